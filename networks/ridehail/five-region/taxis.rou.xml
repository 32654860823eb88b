<?xml version='1.0' encoding='UTF-8'?>
<routes>
    <vType id="ridehail.taxi" vClass="taxi" sigma="0" speedDev="0.05" color="0,158,115">
        <param key="has.taxi.device" value="true"/>
        <param key="device.taxi.pickUpDuration" value="15"/>
        <param key="device.taxi.dropOffDuration" value="15"/>
    </vType>
    <vehicle id="ridehail.taxi.0" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.3_2.3"/>
        <stop lane="1.3_2.3_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.1" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.7_2.6"/>
        <stop lane="2.7_2.6_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.2" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="13.7_14.7"/>
        <stop lane="13.7_14.7_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.3" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.0_6.0"/>
        <stop lane="7.0_6.0_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.4" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="10.2_10.3"/>
        <stop lane="10.2_10.3_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.5" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.3_1.3"/>
        <stop lane="2.3_1.3_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.6" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.6_1.7"/>
        <stop lane="1.6_1.7_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.7" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="14.2_15.2"/>
        <stop lane="14.2_15.2_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.8" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.0_7.0"/>
        <stop lane="8.0_7.0_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.9" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="10.4_11.4"/>
        <stop lane="10.4_11.4_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.10" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.0_4.0"/>
        <stop lane="3.0_4.0_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.11" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.4_4.5"/>
        <stop lane="4.4_4.5_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.12" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="12.7_13.7"/>
        <stop lane="12.7_13.7_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.13" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.1_6.0"/>
        <stop lane="6.1_6.0_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.14" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="12.1_11.1"/>
        <stop lane="12.1_11.1_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.15" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.4_0.4"/>
        <stop lane="1.4_0.4_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.16" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.5_2.6"/>
        <stop lane="2.5_2.6_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.17" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="14.2_14.3"/>
        <stop lane="14.2_14.3_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.18" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.3_5.2"/>
        <stop lane="5.3_5.2_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.19" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="10.5_10.6"/>
        <stop lane="10.5_10.6_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.20" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.4_1.3"/>
        <stop lane="1.4_1.3_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.21" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.6_3.5"/>
        <stop lane="3.6_3.5_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.22" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="15.6_14.6"/>
        <stop lane="15.6_14.6_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.23" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.5_9.5"/>
        <stop lane="8.5_9.5_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.24" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="12.3_12.4"/>
        <stop lane="12.3_12.4_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.25" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.4_2.3"/>
        <stop lane="2.4_2.3_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.26" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.6_4.7"/>
        <stop lane="4.6_4.7_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.27" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="13.6_14.6"/>
        <stop lane="13.6_14.6_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.28" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.1_7.1"/>
        <stop lane="6.1_7.1_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.29" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="10.4_10.5"/>
        <stop lane="10.4_10.5_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.30" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.1_1.2"/>
        <stop lane="1.1_1.2_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.31" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.7_8.7"/>
        <stop lane="9.7_8.7_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.32" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="14.3_15.3"/>
        <stop lane="14.3_15.3_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.33" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.2_5.3"/>
        <stop lane="5.2_5.3_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.34" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="11.1_12.1"/>
        <stop lane="11.1_12.1_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.35" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.5_0.5"/>
        <stop lane="1.5_0.5_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.36" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.5_4.6"/>
        <stop lane="4.5_4.6_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.37" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="14.6_13.6"/>
        <stop lane="14.6_13.6_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.38" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.0_8.0"/>
        <stop lane="7.0_8.0_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.39" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="11.6_11.7"/>
        <stop lane="11.6_11.7_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.40" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.1_3.2"/>
        <stop lane="3.1_3.2_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.41" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.7_1.6"/>
        <stop lane="1.7_1.6_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.42" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="13.6_12.6"/>
        <stop lane="13.6_12.6_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.43" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.5_9.6"/>
        <stop lane="9.5_9.6_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.44" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="11.3_10.3"/>
        <stop lane="11.3_10.3_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.45" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.1_2.1"/>
        <stop lane="1.1_2.1_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.46" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.6_4.5"/>
        <stop lane="4.6_4.5_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.47" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="14.4_15.4"/>
        <stop lane="14.4_15.4_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.48" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.2_8.2"/>
        <stop lane="7.2_8.2_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.49" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="12.1_12.2"/>
        <stop lane="12.1_12.2_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.50" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.2_4.2"/>
        <stop lane="3.2_4.2_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.51" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.7_5.6"/>
        <stop lane="5.7_5.6_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.52" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="13.2_14.2"/>
        <stop lane="13.2_14.2_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.53" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.1_6.1"/>
        <stop lane="7.1_6.1_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.54" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="12.4_12.5"/>
        <stop lane="12.4_12.5_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.55" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.2_0.3"/>
        <stop lane="0.2_0.3_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.56" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.7_9.7"/>
        <stop lane="8.7_9.7_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.57" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="15.6_15.7"/>
        <stop lane="15.6_15.7_0" endPos="567.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.58" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.0_7.0"/>
        <stop lane="6.0_7.0_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.59" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="11.0_12.0"/>
        <stop lane="11.0_12.0_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.60" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.1_0.2"/>
        <stop lane="0.1_0.2_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.61" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.4_3.5"/>
        <stop lane="3.4_3.5_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.62" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="14.6_15.6"/>
        <stop lane="14.6_15.6_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.63" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.3_8.3"/>
        <stop lane="7.3_8.3_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.64" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="10.1_11.1"/>
        <stop lane="10.1_11.1_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.65" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.1_1.0"/>
        <stop lane="1.1_1.0_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.66" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.6_2.5"/>
        <stop lane="2.6_2.5_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.67" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="14.0_15.0"/>
        <stop lane="14.0_15.0_0" endPos="567.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.68" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.1_6.1"/>
        <stop lane="5.1_6.1_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.69" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="11.3_11.4"/>
        <stop lane="11.3_11.4_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.70" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.3_0.4"/>
        <stop lane="0.3_0.4_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.71" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.5_4.4"/>
        <stop lane="4.5_4.4_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.72" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="15.7_14.7"/>
        <stop lane="15.7_14.7_0" endPos="567.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.73" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.2_7.2"/>
        <stop lane="6.2_7.2_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.74" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="10.6_11.6"/>
        <stop lane="10.6_11.6_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.75" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.0_0.0"/>
        <stop lane="1.0_0.0_0" endPos="567.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.76" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.7_4.6"/>
        <stop lane="4.7_4.6_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.77" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="15.2_14.2"/>
        <stop lane="15.2_14.2_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.78" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.2_6.2"/>
        <stop lane="7.2_6.2_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.79" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="10.3_10.4"/>
        <stop lane="10.3_10.4_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.80" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.2_0.2"/>
        <stop lane="1.2_0.2_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.81" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.7_7.7"/>
        <stop lane="8.7_7.7_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.82" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="13.1_14.1"/>
        <stop lane="13.1_14.1_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.83" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.3_6.3"/>
        <stop lane="7.3_6.3_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.84" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="11.2_11.3"/>
        <stop lane="11.2_11.3_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.85" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.2_2.1"/>
        <stop lane="2.2_2.1_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.86" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.7_0.6"/>
        <stop lane="0.7_0.6_0" endPos="567.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.87" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="15.3_14.3"/>
        <stop lane="15.3_14.3_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.88" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.3_7.3"/>
        <stop lane="6.3_7.3_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.89" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="10.1_9.1"/>
        <stop lane="10.1_9.1_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.90" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.5_1.5"/>
        <stop lane="0.5_1.5_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.91" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.5_5.4"/>
        <stop lane="5.5_5.4_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.92" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="14.1_15.1"/>
        <stop lane="14.1_15.1_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.93" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.4_7.4"/>
        <stop lane="8.4_7.4_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.94" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="11.1_10.1"/>
        <stop lane="11.1_10.1_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.95" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.2_2.2"/>
        <stop lane="3.2_2.2_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.96" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.5_3.4"/>
        <stop lane="3.5_3.4_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.97" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="12.6_13.6"/>
        <stop lane="12.6_13.6_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.98" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.3_6.3"/>
        <stop lane="5.3_6.3_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.99" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="10.0_11.0"/>
        <stop lane="10.0_11.0_0" endPos="565.1" parking="true" triggered="person"/>
    </vehicle>
</routes>
