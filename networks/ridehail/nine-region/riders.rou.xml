<?xml version='1.0' encoding='UTF-8'?>
<routes>
    <person id="ridehail.rider.0" depart="21" departPos="615.1">
        <ride from="7.10_6.10" to="4.5_4.6" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.1" depart="27" departPos="615.1">
        <ride from="11.5_11.4" to="13.3_13.2" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.2" depart="28" departPos="615.1">
        <ride from="13.4_13.3" to="12.1_12.2" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.3" depart="44" departPos="615.1">
        <ride from="11.1_10.1" to="12.3_12.2" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.4" depart="50" departPos="615.1">
        <ride from="6.5_7.5" to="5.4_5.5" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.5" depart="54" departPos="615.1">
        <ride from="6.5_6.4" to="11.3_12.3" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.6" depart="128" departPos="615.1">
        <ride from="5.8_4.8" to="9.8_9.9" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.7" depart="135" departPos="615.1">
        <ride from="10.2_11.2" to="6.0_7.0" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.8" depart="135" departPos="615.1">
        <ride from="9.1_8.1" to="7.1_8.1" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.9" depart="223" departPos="615.1">
        <ride from="12.2_12.3" to="9.1_8.1" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.10" depart="225" departPos="615.1">
        <ride from="7.3_6.3" to="6.5_6.6" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.11" depart="234" departPos="615.1">
        <ride from="13.3_13.4" to="10.3_10.2" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.12" depart="239" departPos="615.1">
        <ride from="10.2_10.3" to="11.2_11.3" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.13" depart="269" departPos="615.1">
        <ride from="8.7_8.6" to="7.5_6.5" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.14" depart="274" departPos="615.1">
        <ride from="10.2_10.1" to="11.1_10.1" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.15" depart="276" departPos="615.1">
        <ride from="8.5_8.4" to="6.6_5.6" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.16" depart="278" departPos="615.1">
        <ride from="13.3_12.3" to="11.2_11.1" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.17" depart="298" departPos="615.1">
        <ride from="3.10_2.10" to="1.10_0.10" arrivalPos="617.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.18" depart="328" departPos="615.1">
        <ride from="9.10_10.10" to="11.5_11.4" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.19" depart="344" departPos="615.1">
        <ride from="13.3_13.2" to="13.2_13.3" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.20" depart="354" departPos="615.1">
        <ride from="7.4_7.5" to="6.4_6.5" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.21" depart="358" departPos="615.1">
        <ride from="6.9_7.9" to="6.5_5.5" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.22" depart="359" departPos="615.1">
        <ride from="9.1_8.1" to="11.0_11.1" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.23" depart="389" departPos="615.1">
        <ride from="11.3_10.3" to="6.6_7.6" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.24" depart="396" departPos="615.1">
        <ride from="10.1_11.1" to="5.0_6.0" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.25" depart="400" departPos="615.1">
        <ride from="7.5_7.6" to="10.0_10.1" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.26" depart="415" departPos="615.1">
        <ride from="4.0_5.0" to="11.6_10.6" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.27" depart="416" departPos="615.1">
        <ride from="7.0_6.0" to="10.1_11.1" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.28" depart="435" departPos="615.1">
        <ride from="10.1_10.2" to="13.3_13.4" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.29" depart="437" departPos="615.1">
        <ride from="5.6_5.5" to="7.4_7.5" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.30" depart="438" departPos="615.1">
        <ride from="4.10_5.10" to="5.9_4.9" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.31" depart="445" departPos="615.1">
        <ride from="12.2_12.3" to="11.2_10.2" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.32" depart="445" departPos="615.1">
        <ride from="10.9_9.9" to="5.5_5.4" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.33" depart="452" departPos="615.1">
        <ride from="11.1_12.1" to="5.0_6.0" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.34" depart="467" departPos="615.1">
        <ride from="10.0_10.1" to="13.2_13.3" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.35" depart="487" departPos="617.1">
        <ride from="13.1_13.0" to="10.3_10.2" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.36" depart="487" departPos="615.1">
        <ride from="6.0_7.0" to="9.2_9.3" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.37" depart="507" departPos="615.1">
        <ride from="11.4_12.4" to="6.2_7.2" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.38" depart="537" departPos="615.1">
        <ride from="10.10_11.10" to="9.1_8.1" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.39" depart="569" departPos="615.1">
        <ride from="3.6_4.6" to="0.7_0.8" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.40" depart="633" departPos="615.1">
        <ride from="6.5_6.6" to="5.10_6.10" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.41" depart="640" departPos="615.1">
        <ride from="6.1_6.0" to="9.0_9.1" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.42" depart="640" departPos="615.1">
        <ride from="12.3_13.3" to="13.3_13.4" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.43" depart="656" departPos="615.1">
        <ride from="8.3_8.2" to="5.1_6.1" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.44" depart="658" departPos="615.1">
        <ride from="9.9_8.9" to="7.8_6.8" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.45" depart="667" departPos="615.1">
        <ride from="10.10_11.10" to="11.10_11.9" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.46" depart="685" departPos="615.1">
        <ride from="12.3_13.3" to="11.2_11.3" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.47" depart="726" departPos="615.1">
        <ride from="4.0_5.0" to="10.1_10.2" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.48" depart="750" departPos="615.1">
        <ride from="8.2_8.3" to="10.3_11.3" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.49" depart="778" departPos="615.1">
        <ride from="12.1_11.1" to="12.3_12.2" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.50" depart="783" departPos="615.1">
        <ride from="11.5_10.5" to="11.3_12.3" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.51" depart="790" departPos="615.1">
        <ride from="12.1_11.1" to="12.9_12.8" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.52" depart="811" departPos="615.1">
        <ride from="12.0_12.1" to="5.6_5.5" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.53" depart="821" departPos="615.1">
        <ride from="6.1_6.0" to="11.1_12.1" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.54" depart="827" departPos="615.1">
        <ride from="12.9_12.8" to="5.5_5.6" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.55" depart="835" departPos="615.1">
        <ride from="11.1_12.1" to="13.3_13.4" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.56" depart="836" departPos="615.1">
        <ride from="5.0_5.1" to="13.2_13.3" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.57" depart="845" departPos="617.1">
        <ride from="13.10_13.9" to="9.8_10.8" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.58" depart="850" departPos="615.1">
        <ride from="5.5_5.6" to="7.4_7.5" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.59" depart="851" departPos="615.1">
        <ride from="6.5_7.5" to="10.6_9.6" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.60" depart="856" departPos="615.1">
        <ride from="13.1_12.1" to="10.2_10.3" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.61" depart="872" departPos="615.1">
        <ride from="7.8_8.8" to="0.7_0.8" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.62" depart="892" departPos="615.1">
        <ride from="8.5_7.5" to="6.1_6.2" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.63" depart="918" departPos="615.1">
        <ride from="7.1_7.2" to="6.5_5.5" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.64" depart="930" departPos="615.1">
        <ride from="12.1_12.0" to="7.1_6.1" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.65" depart="947" departPos="615.1">
        <ride from="11.3_12.3" to="11.1_10.1" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.66" depart="961" departPos="615.1">
        <ride from="8.1_9.1" to="4.5_4.4" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.67" depart="989" departPos="615.1">
        <ride from="11.6_11.5" to="4.10_5.10" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.68" depart="1018" departPos="615.1">
        <ride from="12.1_11.1" to="11.3_11.2" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.69" depart="1047" departPos="615.1">
        <ride from="11.5_11.6" to="6.0_7.0" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.70" depart="1066" departPos="615.1">
        <ride from="9.5_8.5" to="4.10_4.9" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.71" depart="1075" departPos="615.1">
        <ride from="11.2_10.2" to="12.1_12.0" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.72" depart="1098" departPos="615.1">
        <ride from="13.1_13.2" to="10.2_10.3" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.73" depart="1100" departPos="615.1">
        <ride from="5.6_6.6" to="6.8_6.9" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.74" depart="1131" departPos="615.1">
        <ride from="7.1_8.1" to="10.7_9.7" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.75" depart="1162" departPos="615.1">
        <ride from="9.2_9.3" to="7.1_6.1" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.76" depart="1170" departPos="615.1">
        <ride from="12.5_13.5" to="6.0_7.0" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.77" depart="1175" departPos="615.1">
        <ride from="12.2_12.1" to="11.1_11.0" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.78" depart="1184" departPos="615.1">
        <ride from="11.8_11.9" to="8.6_8.5" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.79" depart="1194" departPos="615.1">
        <ride from="6.9_6.8" to="5.9_5.10" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.80" depart="1195" departPos="615.1">
        <ride from="0.1_1.1" to="6.10_5.10" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.81" depart="1198" departPos="615.1">
        <ride from="11.6_12.6" to="12.9_13.9" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.82" depart="1198" departPos="615.1">
        <ride from="1.8_2.8" to="1.4_0.4" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.83" depart="1217" departPos="615.1">
        <ride from="10.4_11.4" to="10.0_11.0" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.84" depart="1228" departPos="615.1">
        <ride from="7.9_7.8" to="7.5_6.5" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.85" depart="1240" departPos="615.1">
        <ride from="11.2_12.2" to="12.2_12.3" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.86" depart="1270" departPos="617.1">
        <ride from="13.1_13.0" to="13.1_13.2" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.87" depart="1275" departPos="615.1">
        <ride from="11.2_11.3" to="13.4_13.3" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.88" depart="1275" departPos="615.1">
        <ride from="5.6_6.6" to="12.2_12.3" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.89" depart="1283" departPos="615.1">
        <ride from="7.4_6.4" to="4.10_5.10" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.90" depart="1289" departPos="615.1">
        <ride from="5.1_5.0" to="8.2_8.1" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.91" depart="1326" departPos="615.1">
        <ride from="12.10_11.10" to="7.8_7.9" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.92" depart="1349" departPos="615.1">
        <ride from="6.3_7.3" to="7.6_7.5" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.93" depart="1352" departPos="615.1">
        <ride from="3.10_2.10" to="1.10_2.10" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.94" depart="1359" departPos="615.1">
        <ride from="11.3_11.2" to="6.6_5.6" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.95" depart="1361" departPos="615.1">
        <ride from="4.2_4.3" to="0.10_1.10" arrivalPos="617.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.96" depart="1366" departPos="615.1">
        <ride from="12.3_11.3" to="12.1_12.2" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.97" depart="1371" departPos="615.1">
        <ride from="4.9_4.8" to="9.9_9.8" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.98" depart="1371" departPos="615.1">
        <ride from="4.4_4.3" to="4.2_5.2" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.99" depart="1375" departPos="615.1">
        <ride from="11.4_11.5" to="10.3_11.3" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.100" depart="1381" departPos="615.1">
        <ride from="11.0_10.0" to="11.3_10.3" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.101" depart="1394" departPos="615.1">
        <ride from="1.7_0.7" to="0.9_0.10" arrivalPos="617.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.102" depart="1396" departPos="615.1">
        <ride from="7.5_6.5" to="6.6_7.6" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.103" depart="1421" departPos="617.1">
        <ride from="12.0_13.0" to="0.10_0.9" arrivalPos="617.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.104" depart="1431" departPos="615.1">
        <ride from="12.9_13.9" to="8.6_7.6" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.105" depart="1444" departPos="615.1">
        <ride from="11.3_10.3" to="6.6_5.6" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.106" depart="1465" departPos="615.1">
        <ride from="9.9_10.9" to="10.9_10.10" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.107" depart="1471" departPos="615.1">
        <ride from="9.10_8.10" to="11.9_12.9" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.108" depart="1480" departPos="615.1">
        <ride from="2.7_2.8" to="6.4_6.3" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.109" depart="1515" departPos="615.1">
        <ride from="8.6_7.6" to="6.4_6.3" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.110" depart="1521" departPos="615.1">
        <ride from="5.5_5.4" to="12.9_12.8" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.111" depart="1522" departPos="615.1">
        <ride from="8.10_9.10" to="7.5_7.4" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.112" depart="1541" departPos="615.1">
        <ride from="12.2_13.2" to="12.1_12.2" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.113" depart="1545" departPos="615.1">
        <ride from="11.8_11.9" to="9.9_9.8" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.114" depart="1564" departPos="615.1">
        <ride from="8.8_7.8" to="12.6_12.5" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.115" depart="1595" departPos="615.1">
        <ride from="1.8_0.8" to="5.9_5.8" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.116" depart="1601" departPos="615.1">
        <ride from="5.0_5.1" to="12.0_13.0" arrivalPos="617.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.117" depart="1609" departPos="615.1">
        <ride from="3.5_3.4" to="7.5_6.5" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.118" depart="1641" departPos="615.1">
        <ride from="11.5_10.5" to="5.0_6.0" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.119" depart="1642" departPos="615.1">
        <ride from="12.1_12.0" to="7.1_6.1" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.120" depart="1732" departPos="615.1">
        <ride from="2.8_2.7" to="0.10_0.9" arrivalPos="617.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.121" depart="1776" departPos="615.1">
        <ride from="11.3_10.3" to="4.9_4.8" arrivalPos="615.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.122" depart="1791" departPos="617.1">
        <ride from="13.1_13.0" to="12.3_11.3" arrivalPos="615.1" lines="taxi"/>
    </person>
</routes>
