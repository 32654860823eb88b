<?xml version='1.0' encoding='UTF-8'?>
<routes>
    <vType id="ridehail.taxi" vClass="taxi" sigma="0" speedDev="0.05" color="0,158,115">
        <param key="has.taxi.device" value="true"/>
        <param key="device.taxi.pickUpDuration" value="15"/>
        <param key="device.taxi.dropOffDuration" value="15"/>
    </vType>
    <vehicle id="ridehail.taxi.0" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.5_1.5"/>
        <stop lane="0.5_1.5_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.1" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.9_3.8"/>
        <stop lane="3.9_3.8_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.2" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.4_4.3"/>
        <stop lane="4.4_4.3_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.3" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="12.4_11.4"/>
        <stop lane="12.4_11.4_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.4" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.8_7.9"/>
        <stop lane="7.8_7.9_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.5" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.7_8.6"/>
        <stop lane="8.7_8.6_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.6" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="12.9_11.9"/>
        <stop lane="12.9_11.9_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.7" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.1_7.1"/>
        <stop lane="8.1_7.1_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.8" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="12.3_11.3"/>
        <stop lane="12.3_11.3_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.9" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.2_2.3"/>
        <stop lane="2.2_2.3_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.10" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.8_0.9"/>
        <stop lane="0.8_0.9_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.11" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.4_3.3"/>
        <stop lane="3.4_3.3_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.12" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="13.7_12.7"/>
        <stop lane="13.7_12.7_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.13" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.8_5.7"/>
        <stop lane="5.8_5.7_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.14" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.6_5.5"/>
        <stop lane="5.6_5.5_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.15" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="10.8_10.9"/>
        <stop lane="10.8_10.9_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.16" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.0_5.0"/>
        <stop lane="6.0_5.0_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.17" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="10.2_10.3"/>
        <stop lane="10.2_10.3_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.18" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.2_1.1"/>
        <stop lane="1.2_1.1_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.19" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.7_1.7"/>
        <stop lane="2.7_1.7_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.20" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.5_3.6"/>
        <stop lane="3.5_3.6_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.21" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="11.6_11.7"/>
        <stop lane="11.6_11.7_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.22" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.10_4.9"/>
        <stop lane="4.10_4.9_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.23" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.4_6.3"/>
        <stop lane="6.4_6.3_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.24" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.8_9.9"/>
        <stop lane="9.8_9.9_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.25" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.2_8.1"/>
        <stop lane="8.2_8.1_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.26" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="12.0_12.1"/>
        <stop lane="12.0_12.1_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.27" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.3_1.2"/>
        <stop lane="1.3_1.2_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.28" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.7_3.7"/>
        <stop lane="2.7_3.7_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.29" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.6_2.5"/>
        <stop lane="2.6_2.5_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.30" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="13.5_12.5"/>
        <stop lane="13.5_12.5_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.31" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.10_4.10"/>
        <stop lane="5.10_4.10_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.32" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.4_6.4"/>
        <stop lane="5.4_6.4_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.33" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.8_10.8"/>
        <stop lane="9.8_10.8_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.34" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.1_6.2"/>
        <stop lane="6.1_6.2_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.35" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="11.3_11.2"/>
        <stop lane="11.3_11.2_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.36" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.1_3.0"/>
        <stop lane="3.1_3.0_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.37" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.9_2.10"/>
        <stop lane="2.9_2.10_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.38" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.2_3.3"/>
        <stop lane="3.2_3.3_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.39" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="12.6_12.5"/>
        <stop lane="12.6_12.5_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.40" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.9_4.8"/>
        <stop lane="4.9_4.8_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.41" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.5_7.6"/>
        <stop lane="7.5_7.6_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.42" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="12.10_13.10"/>
        <stop lane="12.10_13.10_0" endPos="617.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.43" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.1_9.1"/>
        <stop lane="8.1_9.1_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.44" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="11.2_10.2"/>
        <stop lane="11.2_10.2_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.45" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.0_0.0"/>
        <stop lane="1.0_0.0_0" endPos="617.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.46" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.7_2.8"/>
        <stop lane="2.7_2.8_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.47" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.2_4.2"/>
        <stop lane="3.2_4.2_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.48" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="13.6_13.7"/>
        <stop lane="13.6_13.7_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.49" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.7_5.8"/>
        <stop lane="5.7_5.8_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.50" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.6_8.5"/>
        <stop lane="8.6_8.5_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.51" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="13.9_12.9"/>
        <stop lane="13.9_12.9_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.52" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.1_8.2"/>
        <stop lane="8.1_8.2_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.53" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="11.1_12.1"/>
        <stop lane="11.1_12.1_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.54" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.2_2.2"/>
        <stop lane="1.2_2.2_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.55" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.9_0.8"/>
        <stop lane="0.9_0.8_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.56" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.5_2.4"/>
        <stop lane="2.5_2.4_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.57" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="11.5_12.5"/>
        <stop lane="11.5_12.5_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.58" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.10_7.10"/>
        <stop lane="6.10_7.10_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.59" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.5_9.5"/>
        <stop lane="8.5_9.5_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.60" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="11.8_10.8"/>
        <stop lane="11.8_10.8_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.61" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.2_8.2"/>
        <stop lane="9.2_8.2_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.62" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="13.1_13.0"/>
        <stop lane="13.1_13.0_0" endPos="617.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.63" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.1_2.2"/>
        <stop lane="2.1_2.2_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.64" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.10_3.9"/>
        <stop lane="3.10_3.9_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.65" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.3_3.3"/>
        <stop lane="4.3_3.3_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.66" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="11.4_10.4"/>
        <stop lane="11.4_10.4_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.67" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.9_6.8"/>
        <stop lane="6.9_6.8_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.68" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.5_6.4"/>
        <stop lane="6.5_6.4_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.69" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="10.9_9.9"/>
        <stop lane="10.9_9.9_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.70" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.0_7.0"/>
        <stop lane="6.0_7.0_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.71" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="12.3_13.3"/>
        <stop lane="12.3_13.3_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.72" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.3_1.3"/>
        <stop lane="0.3_1.3_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.73" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.7_0.8"/>
        <stop lane="0.7_0.8_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.74" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.3_4.4"/>
        <stop lane="4.3_4.4_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.75" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="11.6_10.6"/>
        <stop lane="11.6_10.6_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.76" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.8_6.8"/>
        <stop lane="5.8_6.8_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.77" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.5_7.5"/>
        <stop lane="6.5_7.5_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.78" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="13.10_13.9"/>
        <stop lane="13.10_13.9_0" endPos="617.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.79" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.1_9.0"/>
        <stop lane="9.1_9.0_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.80" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="12.2_12.1"/>
        <stop lane="12.2_12.1_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.81" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.0_1.1"/>
        <stop lane="1.0_1.1_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.82" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.8_3.9"/>
        <stop lane="3.8_3.9_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.83" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.2_4.1"/>
        <stop lane="4.2_4.1_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.84" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="12.4_12.5"/>
        <stop lane="12.4_12.5_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.85" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.8_7.8"/>
        <stop lane="6.8_7.8_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.86" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.4_5.4"/>
        <stop lane="6.4_5.4_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.87" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="11.8_12.8"/>
        <stop lane="11.8_12.8_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.88" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.0_6.1"/>
        <stop lane="6.0_6.1_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.89" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="13.0_12.0"/>
        <stop lane="13.0_12.0_0" endPos="617.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.90" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.3_1.4"/>
        <stop lane="1.3_1.4_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.91" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.7_1.8"/>
        <stop lane="1.7_1.8_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.92" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.6_4.6"/>
        <stop lane="3.6_4.6_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.93" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="10.4_10.5"/>
        <stop lane="10.4_10.5_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.94" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.7_5.7"/>
        <stop lane="6.7_5.7_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.95" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.5_8.5"/>
        <stop lane="9.5_8.5_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.96" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.9_8.9"/>
        <stop lane="9.9_8.9_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.97" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.1_7.1"/>
        <stop lane="6.1_7.1_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.98" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="12.0_11.0"/>
        <stop lane="12.0_11.0_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.99" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.4_0.3"/>
        <stop lane="0.4_0.3_0" endPos="615.1" parking="true" triggered="person"/>
    </vehicle>
</routes>
