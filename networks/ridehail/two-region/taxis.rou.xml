<?xml version='1.0' encoding='UTF-8'?>
<routes>
    <vType id="ridehail.taxi" vClass="taxi" sigma="0" speedDev="0.05" color="0,158,115">
        <param key="has.taxi.device" value="true"/>
        <param key="device.taxi.pickUpDuration" value="15"/>
        <param key="device.taxi.dropOffDuration" value="15"/>
    </vType>
    <vehicle id="ridehail.taxi.0" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.4_2.4"/>
        <stop lane="1.4_2.4_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.1" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.0_6.0"/>
        <stop lane="7.0_6.0_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.2" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.4_3.4"/>
        <stop lane="2.4_3.4_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.3" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.3_6.3"/>
        <stop lane="5.3_6.3_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.4" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.2_2.2"/>
        <stop lane="3.2_2.2_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.5" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.2_8.1"/>
        <stop lane="8.2_8.1_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.6" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.0_1.0"/>
        <stop lane="2.0_1.0_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.7" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.1_5.1"/>
        <stop lane="6.1_5.1_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.8" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.0_2.1"/>
        <stop lane="2.0_2.1_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.9" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.4_6.4"/>
        <stop lane="7.4_6.4_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.10" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.1_3.0"/>
        <stop lane="3.1_3.0_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.11" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.2_8.2"/>
        <stop lane="9.2_8.2_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.12" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.2_1.1"/>
        <stop lane="1.2_1.1_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.13" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.4_9.3"/>
        <stop lane="9.4_9.3_0" endPos="369.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.14" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.1_2.0"/>
        <stop lane="2.1_2.0_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.15" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.4_9.4"/>
        <stop lane="8.4_9.4_0" endPos="369.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.16" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.2_4.2"/>
        <stop lane="3.2_4.2_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.17" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.0_6.1"/>
        <stop lane="6.0_6.1_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.18" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.2_1.3"/>
        <stop lane="1.2_1.3_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.19" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.0_9.1"/>
        <stop lane="9.0_9.1_0" endPos="369.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.20" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.4_2.4"/>
        <stop lane="3.4_2.4_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.21" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.4_5.3"/>
        <stop lane="5.4_5.3_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.22" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.2_0.3"/>
        <stop lane="0.2_0.3_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.23" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.1_6.1"/>
        <stop lane="7.1_6.1_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.24" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.1_0.2"/>
        <stop lane="0.1_0.2_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.25" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.2_8.2"/>
        <stop lane="7.2_8.2_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.26" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.2_0.2"/>
        <stop lane="1.2_0.2_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.27" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.4_7.4"/>
        <stop lane="6.4_7.4_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.28" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.3_0.4"/>
        <stop lane="0.3_0.4_0" endPos="369.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.29" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.0_8.0"/>
        <stop lane="9.0_8.0_0" endPos="369.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.30" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.1_0.1"/>
        <stop lane="1.1_0.1_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.31" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.0_7.0"/>
        <stop lane="6.0_7.0_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.32" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.2_2.2"/>
        <stop lane="1.2_2.2_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.33" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.1_6.2"/>
        <stop lane="6.1_6.2_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.34" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.3_3.3"/>
        <stop lane="2.3_3.3_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.35" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.3_7.3"/>
        <stop lane="8.3_7.3_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.36" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.0_2.0"/>
        <stop lane="1.0_2.0_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.37" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.4_8.4"/>
        <stop lane="9.4_8.4_0" endPos="369.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.38" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.3_3.2"/>
        <stop lane="3.3_3.2_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.39" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.1_9.1"/>
        <stop lane="8.1_9.1_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.40" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.3_4.4"/>
        <stop lane="4.3_4.4_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.41" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.1_8.0"/>
        <stop lane="8.1_8.0_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.42" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.4_3.4"/>
        <stop lane="4.4_3.4_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.43" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.1_5.2"/>
        <stop lane="5.1_5.2_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.44" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.2_4.1"/>
        <stop lane="4.2_4.1_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.45" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.4_8.3"/>
        <stop lane="8.4_8.3_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.46" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.1_2.2"/>
        <stop lane="2.1_2.2_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.47" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.2_9.3"/>
        <stop lane="9.2_9.3_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.48" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.3_1.3"/>
        <stop lane="0.3_1.3_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.49" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.4_8.4"/>
        <stop lane="7.4_8.4_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.50" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.1_0.0"/>
        <stop lane="0.1_0.0_0" endPos="369.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.51" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.0_7.0"/>
        <stop lane="8.0_7.0_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.52" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.1_3.2"/>
        <stop lane="3.1_3.2_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.53" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.0_9.0"/>
        <stop lane="8.0_9.0_0" endPos="369.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.54" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.0_3.0"/>
        <stop lane="4.0_3.0_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.55" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.0_7.1"/>
        <stop lane="7.0_7.1_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.56" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.3_4.3"/>
        <stop lane="3.3_4.3_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.57" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.3_7.3"/>
        <stop lane="6.3_7.3_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.58" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.2_0.1"/>
        <stop lane="0.2_0.1_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.59" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.3_5.3"/>
        <stop lane="6.3_5.3_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.60" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.0_3.1"/>
        <stop lane="3.0_3.1_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.61" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.2_6.2"/>
        <stop lane="5.2_6.2_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.62" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.1_2.1"/>
        <stop lane="1.1_2.1_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.63" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.2_7.1"/>
        <stop lane="7.2_7.1_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.64" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.3_3.4"/>
        <stop lane="3.3_3.4_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.65" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.4_6.3"/>
        <stop lane="6.4_6.3_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.66" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.2_3.3"/>
        <stop lane="3.2_3.3_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.67" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.3_9.2"/>
        <stop lane="9.3_9.2_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.68" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.1_4.2"/>
        <stop lane="4.1_4.2_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.69" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.2_7.2"/>
        <stop lane="6.2_7.2_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.70" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.1_4.1"/>
        <stop lane="3.1_4.1_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.71" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.2_8.3"/>
        <stop lane="8.2_8.3_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.72" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.3_0.3"/>
        <stop lane="1.3_0.3_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.73" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.2_6.3"/>
        <stop lane="6.2_6.3_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.74" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.0_4.0"/>
        <stop lane="3.0_4.0_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.75" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.3_7.4"/>
        <stop lane="7.3_7.4_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.76" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.0_4.1"/>
        <stop lane="4.0_4.1_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.77" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.1_9.2"/>
        <stop lane="9.1_9.2_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.78" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.1_1.1"/>
        <stop lane="0.1_1.1_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.79" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.3_6.4"/>
        <stop lane="6.3_6.4_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.80" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.0_0.0"/>
        <stop lane="1.0_0.0_0" endPos="369.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.81" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.0_8.0"/>
        <stop lane="7.0_8.0_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.82" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.3_4.2"/>
        <stop lane="4.3_4.2_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.83" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="6.0_5.0"/>
        <stop lane="6.0_5.0_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.84" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.1_1.0"/>
        <stop lane="1.1_1.0_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.85" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.4_7.3"/>
        <stop lane="7.4_7.3_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.86" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="1.3_1.4"/>
        <stop lane="1.3_1.4_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.87" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.2_5.3"/>
        <stop lane="5.2_5.3_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.88" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.0_1.0"/>
        <stop lane="0.0_1.0_0" endPos="369.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.89" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.3_8.3"/>
        <stop lane="7.3_8.3_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.90" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.0_0.1"/>
        <stop lane="0.0_0.1_0" endPos="369.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.91" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="8.3_9.3"/>
        <stop lane="8.3_9.3_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.92" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="4.3_3.3"/>
        <stop lane="4.3_3.3_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.93" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="9.3_8.3"/>
        <stop lane="9.3_8.3_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.94" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="0.4_0.3"/>
        <stop lane="0.4_0.3_0" endPos="369.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.95" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.2_6.2"/>
        <stop lane="7.2_6.2_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.96" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="3.4_4.4"/>
        <stop lane="3.4_4.4_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.97" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="5.2_5.1"/>
        <stop lane="5.2_5.1_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.98" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="2.1_3.1"/>
        <stop lane="2.1_3.1_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.99" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="7.1_7.2"/>
        <stop lane="7.1_7.2_0" endPos="367.1" parking="true" triggered="person"/>
    </vehicle>
</routes>
