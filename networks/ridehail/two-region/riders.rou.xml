<?xml version='1.0' encoding='UTF-8'?>
<routes>
    <person id="ridehail.rider.0" depart="43" departPos="367.1">
        <ride from="7.0_6.0" to="4.0_4.1" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.1" depart="72" departPos="367.1">
        <ride from="7.1_7.2" to="0.3_1.3" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.2" depart="117" departPos="367.1">
        <ride from="1.2_1.1" to="6.1_6.0" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.3" depart="126" departPos="369.1">
        <ride from="0.4_0.3" to="6.4_6.3" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.4" depart="130" departPos="367.1">
        <ride from="1.3_1.4" to="6.3_7.3" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.5" depart="132" departPos="367.1">
        <ride from="3.4_3.3" to="7.1_7.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.6" depart="154" departPos="367.1">
        <ride from="9.1_8.1" to="1.3_1.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.7" depart="156" departPos="367.1">
        <ride from="2.2_1.2" to="5.3_5.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.8" depart="156" departPos="367.1">
        <ride from="2.3_3.3" to="5.2_6.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.9" depart="168" departPos="367.1">
        <ride from="7.4_8.4" to="0.4_0.3" arrivalPos="369.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.10" depart="197" departPos="367.1">
        <ride from="3.2_4.2" to="6.1_5.1" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.11" depart="211" departPos="367.1">
        <ride from="7.2_7.1" to="1.4_0.4" arrivalPos="369.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.12" depart="292" departPos="367.1">
        <ride from="3.2_2.2" to="9.2_8.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.13" depart="296" departPos="367.1">
        <ride from="9.3_9.2" to="0.1_0.0" arrivalPos="369.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.14" depart="307" departPos="367.1">
        <ride from="3.1_3.2" to="9.4_8.4" arrivalPos="369.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.15" depart="311" departPos="367.1">
        <ride from="8.3_7.3" to="2.4_2.3" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.16" depart="315" departPos="367.1">
        <ride from="2.3_2.2" to="5.0_5.1" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.17" depart="345" departPos="367.1">
        <ride from="4.0_3.0" to="6.2_6.3" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.18" depart="349" departPos="367.1">
        <ride from="2.2_3.2" to="9.2_8.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.19" depart="356" departPos="367.1">
        <ride from="8.4_8.3" to="2.1_2.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.20" depart="358" departPos="367.1">
        <ride from="3.3_4.3" to="9.2_9.1" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.21" depart="400" departPos="369.1">
        <ride from="0.4_1.4" to="6.2_5.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.22" depart="407" departPos="367.1">
        <ride from="0.1_1.1" to="6.2_6.1" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.23" depart="476" departPos="367.1">
        <ride from="1.1_2.1" to="9.0_9.1" arrivalPos="369.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.24" depart="529" departPos="367.1">
        <ride from="3.1_2.1" to="8.3_8.4" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.25" depart="585" departPos="367.1">
        <ride from="7.2_7.1" to="1.3_1.4" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.26" depart="593" departPos="369.1">
        <ride from="1.0_0.0" to="5.2_6.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.27" depart="653" departPos="367.1">
        <ride from="8.3_8.4" to="2.2_1.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.28" depart="697" departPos="367.1">
        <ride from="7.3_6.3" to="2.0_3.0" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.29" depart="698" departPos="367.1">
        <ride from="6.4_5.4" to="0.1_0.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.30" depart="705" departPos="367.1">
        <ride from="0.3_1.3" to="8.3_9.3" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.31" depart="709" departPos="369.1">
        <ride from="0.4_1.4" to="6.3_7.3" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.32" depart="732" departPos="367.1">
        <ride from="3.3_3.4" to="8.1_9.1" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.33" depart="751" departPos="367.1">
        <ride from="8.1_7.1" to="1.4_1.3" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.34" depart="762" departPos="369.1">
        <ride from="0.0_0.1" to="8.3_8.4" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.35" depart="766" departPos="367.1">
        <ride from="7.4_7.3" to="0.3_0.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.36" depart="771" departPos="367.1">
        <ride from="2.3_1.3" to="8.1_8.0" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.37" depart="828" departPos="367.1">
        <ride from="2.4_1.4" to="5.3_5.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.38" depart="850" departPos="367.1">
        <ride from="5.1_5.0" to="1.1_2.1" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.39" depart="857" departPos="367.1">
        <ride from="8.3_8.2" to="4.0_4.1" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.40" depart="921" departPos="367.1">
        <ride from="1.1_1.0" to="5.2_5.3" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.41" depart="956" departPos="367.1">
        <ride from="0.1_0.2" to="8.0_8.1" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.42" depart="991" departPos="367.1">
        <ride from="2.2_3.2" to="6.1_6.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.43" depart="1002" departPos="369.1">
        <ride from="1.0_0.0" to="7.0_6.0" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.44" depart="1004" departPos="369.1">
        <ride from="0.4_0.3" to="8.4_7.4" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.45" depart="1027" departPos="367.1">
        <ride from="2.1_2.0" to="7.2_8.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.46" depart="1038" departPos="367.1">
        <ride from="3.3_4.3" to="6.2_6.1" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.47" depart="1043" departPos="367.1">
        <ride from="2.2_1.2" to="5.1_5.0" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.48" depart="1052" departPos="369.1">
        <ride from="9.3_9.4" to="0.1_0.0" arrivalPos="369.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.49" depart="1053" departPos="367.1">
        <ride from="8.4_8.3" to="1.3_1.4" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.50" depart="1055" departPos="367.1">
        <ride from="3.1_3.0" to="9.2_8.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.51" depart="1100" departPos="367.1">
        <ride from="2.0_2.1" to="7.4_7.3" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.52" depart="1124" departPos="367.1">
        <ride from="2.4_2.3" to="9.2_8.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.53" depart="1136" departPos="367.1">
        <ride from="2.0_3.0" to="8.3_8.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.54" depart="1162" departPos="367.1">
        <ride from="2.2_2.3" to="9.3_9.4" arrivalPos="369.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.55" depart="1208" departPos="367.1">
        <ride from="3.3_2.3" to="5.4_5.3" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.56" depart="1244" departPos="367.1">
        <ride from="3.2_3.1" to="6.3_7.3" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.57" depart="1251" departPos="367.1">
        <ride from="1.3_1.4" to="9.2_9.3" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.58" depart="1275" departPos="367.1">
        <ride from="6.1_6.2" to="4.0_4.1" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.59" depart="1279" departPos="369.1">
        <ride from="0.0_0.1" to="6.0_7.0" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.60" depart="1283" departPos="367.1">
        <ride from="2.0_2.1" to="7.1_6.1" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.61" depart="1306" departPos="367.1">
        <ride from="2.0_3.0" to="8.1_8.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.62" depart="1306" departPos="367.1">
        <ride from="1.2_1.3" to="5.4_5.3" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.63" depart="1307" departPos="367.1">
        <ride from="1.0_2.0" to="5.0_6.0" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.64" depart="1347" departPos="367.1">
        <ride from="2.1_1.1" to="6.2_6.3" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.65" depart="1363" departPos="367.1">
        <ride from="9.2_9.1" to="3.4_3.3" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.66" depart="1378" departPos="367.1">
        <ride from="3.3_4.3" to="7.1_8.1" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.67" depart="1391" departPos="367.1">
        <ride from="0.1_1.1" to="6.3_6.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.68" depart="1400" departPos="367.1">
        <ride from="0.2_1.2" to="7.3_7.4" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.69" depart="1420" departPos="367.1">
        <ride from="3.2_3.3" to="8.1_9.1" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.70" depart="1441" departPos="367.1">
        <ride from="0.1_1.1" to="5.0_6.0" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.71" depart="1463" departPos="367.1">
        <ride from="5.2_5.1" to="1.3_1.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.72" depart="1467" departPos="367.1">
        <ride from="3.0_4.0" to="7.0_7.1" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.73" depart="1477" departPos="367.1">
        <ride from="9.2_9.1" to="3.1_3.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.74" depart="1478" departPos="367.1">
        <ride from="3.1_3.0" to="8.2_7.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.75" depart="1479" departPos="367.1">
        <ride from="7.3_7.2" to="2.1_3.1" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.76" depart="1479" departPos="367.1">
        <ride from="4.3_4.4" to="7.3_8.3" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.77" depart="1506" departPos="367.1">
        <ride from="6.3_6.4" to="1.1_2.1" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.78" depart="1506" departPos="367.1">
        <ride from="3.3_3.4" to="6.3_5.3" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.79" depart="1533" departPos="367.1">
        <ride from="5.1_5.2" to="4.0_3.0" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.80" depart="1553" departPos="367.1">
        <ride from="4.3_4.2" to="5.3_5.4" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.81" depart="1563" departPos="367.1">
        <ride from="3.1_2.1" to="6.3_6.4" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.82" depart="1578" departPos="367.1">
        <ride from="5.0_5.1" to="4.4_3.4" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.83" depart="1599" departPos="367.1">
        <ride from="2.2_3.2" to="5.0_6.0" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.84" depart="1617" departPos="367.1">
        <ride from="8.3_8.2" to="4.2_3.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.85" depart="1643" departPos="367.1">
        <ride from="2.1_2.2" to="7.1_7.0" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.86" depart="1644" departPos="367.1">
        <ride from="1.3_1.2" to="6.2_6.3" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.87" depart="1647" departPos="367.1">
        <ride from="1.2_0.2" to="5.2_5.1" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.88" depart="1685" departPos="367.1">
        <ride from="2.2_1.2" to="8.4_9.4" arrivalPos="369.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.89" depart="1688" departPos="369.1">
        <ride from="1.0_0.0" to="5.4_5.3" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.90" depart="1698" departPos="367.1">
        <ride from="1.1_1.2" to="9.0_9.1" arrivalPos="369.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.91" depart="1725" departPos="367.1">
        <ride from="9.2_9.3" to="4.0_4.1" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.92" depart="1753" departPos="367.1">
        <ride from="1.0_2.0" to="7.4_7.3" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.93" depart="1755" departPos="367.1">
        <ride from="9.1_9.2" to="2.3_1.3" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.94" depart="1767" departPos="369.1">
        <ride from="0.0_0.1" to="8.3_8.2" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.95" depart="1770" departPos="367.1">
        <ride from="4.3_4.2" to="9.0_8.0" arrivalPos="369.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.96" depart="1783" departPos="367.1">
        <ride from="3.2_3.3" to="7.2_7.1" arrivalPos="367.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.97" depart="1789" departPos="367.1">
        <ride from="1.3_2.3" to="8.4_9.4" arrivalPos="369.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.98" depart="1794" departPos="367.1">
        <ride from="2.1_3.1" to="5.3_5.2" arrivalPos="367.1" lines="taxi"/>
    </person>
</routes>
