<?xml version='1.0' encoding='UTF-8'?>
<routes>
    <vType id="ridehail.taxi" vClass="taxi" sigma="0" speedDev="0.05" color="0,158,115">
        <param key="has.taxi.device" value="true"/>
        <param key="device.taxi.pickUpDuration" value="15"/>
        <param key="device.taxi.dropOffDuration" value="15"/>
    </vType>
    <vehicle id="ridehail.taxi.0" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.11_1.10"/>
        <stop lane="1.11_1.10_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.1" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.9_6.10"/>
        <stop lane="6.9_6.10_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.2" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.10_8.10"/>
        <stop lane="9.10_8.10_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.3" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.4_3.5"/>
        <stop lane="3.4_3.5_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.4" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.4_4.5"/>
        <stop lane="4.4_4.5_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.5" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.6_9.5"/>
        <stop lane="9.6_9.5_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.6" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.0_3.0"/>
        <stop lane="2.0_3.0_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.7" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.1_6.0"/>
        <stop lane="6.1_6.0_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.8" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.0_8.0"/>
        <stop lane="9.0_8.0_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.9" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.9_2.9"/>
        <stop lane="3.9_2.9_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.10" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.10_7.9"/>
        <stop lane="7.10_7.9_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.11" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="11.10_11.11"/>
        <stop lane="11.10_11.11_0" endPos="132.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.12" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.6_2.7"/>
        <stop lane="2.6_2.7_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.13" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.4_4.4"/>
        <stop lane="5.4_4.4_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.14" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="10.5_11.5"/>
        <stop lane="10.5_11.5_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.15" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.1_0.2"/>
        <stop lane="0.1_0.2_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.16" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.2_4.3"/>
        <stop lane="4.2_4.3_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.17" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="10.1_9.1"/>
        <stop lane="10.1_9.1_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.18" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.10_1.10"/>
        <stop lane="2.10_1.10_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.19" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.11_7.11"/>
        <stop lane="6.11_7.11_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.20" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="11.8_11.9"/>
        <stop lane="11.8_11.9_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.21" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.6_2.6"/>
        <stop lane="3.6_2.6_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.22" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.7_4.6"/>
        <stop lane="4.7_4.6_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.23" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="10.6_9.6"/>
        <stop lane="10.6_9.6_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.24" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.2_3.3"/>
        <stop lane="3.2_3.3_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.25" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.2_6.3"/>
        <stop lane="6.2_6.3_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.26" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.0_9.0"/>
        <stop lane="8.0_9.0_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.27" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.11_1.11"/>
        <stop lane="2.11_1.11_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.28" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.11_6.11"/>
        <stop lane="5.11_6.11_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.29" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="10.8_10.9"/>
        <stop lane="10.8_10.9_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.30" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.6_1.5"/>
        <stop lane="1.6_1.5_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.31" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.5_5.4"/>
        <stop lane="5.5_5.4_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.32" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="10.4_11.4"/>
        <stop lane="10.4_11.4_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.33" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.2_3.1"/>
        <stop lane="3.2_3.1_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.34" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.0_5.1"/>
        <stop lane="5.0_5.1_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.35" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="11.3_10.3"/>
        <stop lane="11.3_10.3_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.36" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.9_3.8"/>
        <stop lane="3.9_3.8_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.37" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.9_4.10"/>
        <stop lane="4.9_4.10_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.38" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="10.8_9.8"/>
        <stop lane="10.8_9.8_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.39" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.4_2.4"/>
        <stop lane="1.4_2.4_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.40" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.4_7.4"/>
        <stop lane="6.4_7.4_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.41" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.5_9.5"/>
        <stop lane="8.5_9.5_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.42" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.3_1.2"/>
        <stop lane="1.3_1.2_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.43" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.2_5.2"/>
        <stop lane="6.2_5.2_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.44" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="11.1_11.0"/>
        <stop lane="11.1_11.0_0" endPos="132.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.45" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.11_2.11"/>
        <stop lane="1.11_2.11_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.46" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.11_6.10"/>
        <stop lane="6.11_6.10_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.47" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="10.9_10.10"/>
        <stop lane="10.9_10.10_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.48" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.6_1.7"/>
        <stop lane="1.6_1.7_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.49" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.7_6.6"/>
        <stop lane="6.7_6.6_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.50" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.6_10.6"/>
        <stop lane="9.6_10.6_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.51" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.2_3.2"/>
        <stop lane="2.2_3.2_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.52" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.1_7.1"/>
        <stop lane="6.1_7.1_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.53" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="11.1_10.1"/>
        <stop lane="11.1_10.1_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.54" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.10_2.9"/>
        <stop lane="2.10_2.9_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.55" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.8_5.8"/>
        <stop lane="6.8_5.8_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.56" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="10.10_9.10"/>
        <stop lane="10.10_9.10_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.57" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.5_1.5"/>
        <stop lane="2.5_1.5_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.58" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.6_5.7"/>
        <stop lane="5.6_5.7_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.59" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.5_9.4"/>
        <stop lane="9.5_9.4_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.60" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.1_0.1"/>
        <stop lane="1.1_0.1_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.61" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.2_6.2"/>
        <stop lane="7.2_6.2_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.62" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.2_10.2"/>
        <stop lane="9.2_10.2_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.63" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.10_0.10"/>
        <stop lane="1.10_0.10_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.64" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.9_7.9"/>
        <stop lane="6.9_7.9_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.65" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.8_9.8"/>
        <stop lane="8.8_9.8_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.66" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.4_0.5"/>
        <stop lane="0.4_0.5_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.67" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.6_6.7"/>
        <stop lane="6.6_6.7_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.68" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="11.4_10.4"/>
        <stop lane="11.4_10.4_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.69" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.3_1.3"/>
        <stop lane="0.3_1.3_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.70" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.3_4.2"/>
        <stop lane="4.3_4.2_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.71" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.1_10.1"/>
        <stop lane="9.1_10.1_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.72" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.8_0.8"/>
        <stop lane="1.8_0.8_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.73" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.9_6.9"/>
        <stop lane="7.9_6.9_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.74" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.9_8.8"/>
        <stop lane="8.9_8.8_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.75" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.5_0.5"/>
        <stop lane="1.5_0.5_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.76" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.5_5.5"/>
        <stop lane="6.5_5.5_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.77" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="11.5_10.5"/>
        <stop lane="11.5_10.5_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.78" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.2_1.2"/>
        <stop lane="2.2_1.2_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.79" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.1_7.0"/>
        <stop lane="7.1_7.0_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.80" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.3_8.2"/>
        <stop lane="8.3_8.2_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.81" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.11_2.10"/>
        <stop lane="2.11_2.10_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.82" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.10_4.10"/>
        <stop lane="5.10_4.10_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.83" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.11_8.10"/>
        <stop lane="8.11_8.10_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.84" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.5_1.4"/>
        <stop lane="1.5_1.4_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.85" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.5_6.5"/>
        <stop lane="7.5_6.5_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.86" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="10.6_11.6"/>
        <stop lane="10.6_11.6_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.87" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.1_1.2"/>
        <stop lane="1.1_1.2_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.88" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.2_5.2"/>
        <stop lane="4.2_5.2_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.89" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.1_8.1"/>
        <stop lane="9.1_8.1_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.90" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.10_1.11"/>
        <stop lane="1.10_1.11_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.91" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.11_5.11"/>
        <stop lane="4.11_5.11_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.92" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.10_8.11"/>
        <stop lane="8.10_8.11_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.93" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.7_1.7"/>
        <stop lane="2.7_1.7_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.94" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.4_6.4"/>
        <stop lane="7.4_6.4_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.95" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.7_8.7"/>
        <stop lane="9.7_8.7_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.96" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.2_2.2"/>
        <stop lane="3.2_2.2_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.97" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.0_6.0"/>
        <stop lane="5.0_6.0_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.98" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.0_8.1"/>
        <stop lane="8.0_8.1_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.99" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.8_2.9"/>
        <stop lane="2.8_2.9_0" endPos="130.1" parking="true" triggered="person"/>
    </vehicle>
</routes>
