<?xml version='1.0' encoding='UTF-8'?>
<routes>
    <person id="ridehail.rider.0" depart="6" departPos="132.1">
        <ride from="10.11_11.11" to="5.7_4.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.1" depart="8" departPos="130.1">
        <ride from="3.6_3.7" to="10.4_10.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.2" depart="13" departPos="132.1">
        <ride from="11.0_11.1" to="7.4_7.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.3" depart="14" departPos="130.1">
        <ride from="4.6_5.6" to="6.0_5.0" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.4" depart="15" departPos="130.1">
        <ride from="3.5_3.6" to="5.6_4.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.5" depart="16" departPos="130.1">
        <ride from="10.6_10.7" to="6.0_5.0" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.6" depart="21" departPos="130.1">
        <ride from="7.10_6.10" to="6.5_7.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.7" depart="32" departPos="130.1">
        <ride from="6.4_6.5" to="4.6_4.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.8" depart="38" departPos="130.1">
        <ride from="0.6_0.5" to="8.11_9.11" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.9" depart="44" departPos="130.1">
        <ride from="6.0_7.0" to="11.3_10.3" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.10" depart="45" departPos="130.1">
        <ride from="3.0_2.0" to="7.1_7.0" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.11" depart="48" departPos="130.1">
        <ride from="2.0_3.0" to="3.5_3.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.12" depart="53" departPos="132.1">
        <ride from="0.11_0.10" to="6.6_5.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.13" depart="54" departPos="130.1">
        <ride from="10.2_10.1" to="4.0_4.1" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.14" depart="55" departPos="130.1">
        <ride from="9.8_9.9" to="3.6_2.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.15" depart="57" departPos="130.1">
        <ride from="7.1_7.2" to="8.6_9.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.16" depart="59" departPos="130.1">
        <ride from="10.5_9.5" to="4.7_5.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.17" depart="60" departPos="130.1">
        <ride from="5.5_5.6" to="3.4_3.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.18" depart="64" departPos="130.1">
        <ride from="10.0_10.1" to="5.1_5.2" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.19" depart="70" departPos="130.1">
        <ride from="5.2_6.2" to="5.5_4.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.20" depart="79" departPos="130.1">
        <ride from="10.10_9.10" to="7.8_6.8" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.21" depart="84" departPos="130.1">
        <ride from="2.5_2.6" to="4.5_4.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.22" depart="91" departPos="130.1">
        <ride from="4.9_5.9" to="8.5_8.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.23" depart="94" departPos="130.1">
        <ride from="9.10_10.10" to="5.10_5.11" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.24" depart="95" departPos="130.1">
        <ride from="6.7_6.6" to="7.5_7.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.25" depart="99" departPos="130.1">
        <ride from="11.2_11.3" to="11.6_10.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.26" depart="101" departPos="130.1">
        <ride from="4.5_4.4" to="0.1_1.1" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.27" depart="103" departPos="130.1">
        <ride from="2.1_3.1" to="0.1_0.0" arrivalPos="132.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.28" depart="115" departPos="130.1">
        <ride from="9.3_9.2" to="9.9_8.9" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.29" depart="145" departPos="130.1">
        <ride from="6.11_6.10" to="10.5_9.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.30" depart="150" departPos="132.1">
        <ride from="11.0_11.1" to="4.5_5.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.31" depart="151" departPos="130.1">
        <ride from="3.11_2.11" to="6.9_6.8" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.32" depart="160" departPos="130.1">
        <ride from="8.5_8.4" to="9.7_9.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.33" depart="174" departPos="130.1">
        <ride from="2.0_2.1" to="6.7_7.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.34" depart="175" departPos="130.1">
        <ride from="9.1_9.2" to="10.5_10.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.35" depart="177" departPos="130.1">
        <ride from="2.2_3.2" to="4.5_4.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.36" depart="183" departPos="130.1">
        <ride from="9.6_9.5" to="5.5_5.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.37" depart="196" departPos="130.1">
        <ride from="10.1_10.2" to="5.1_6.1" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.38" depart="197" departPos="130.1">
        <ride from="6.2_6.1" to="4.10_4.9" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.39" depart="199" departPos="130.1">
        <ride from="0.9_0.10" to="5.5_4.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.40" depart="204" departPos="130.1">
        <ride from="3.6_2.6" to="4.5_5.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.41" depart="214" departPos="130.1">
        <ride from="3.9_2.9" to="0.3_1.3" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.42" depart="219" departPos="130.1">
        <ride from="4.9_4.8" to="9.4_9.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.43" depart="225" departPos="130.1">
        <ride from="6.10_6.9" to="6.2_6.1" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.44" depart="226" departPos="130.1">
        <ride from="8.10_8.11" to="7.5_6.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.45" depart="235" departPos="130.1">
        <ride from="3.5_3.4" to="5.0_4.0" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.46" depart="237" departPos="130.1">
        <ride from="5.0_5.1" to="6.5_5.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.47" depart="238" departPos="130.1">
        <ride from="6.7_5.7" to="5.10_6.10" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.48" depart="243" departPos="130.1">
        <ride from="1.6_0.6" to="7.4_7.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.49" depart="254" departPos="130.1">
        <ride from="0.7_1.7" to="5.4_6.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.50" depart="254" departPos="130.1">
        <ride from="8.11_9.11" to="5.11_4.11" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.51" depart="264" departPos="130.1">
        <ride from="3.4_2.4" to="7.8_6.8" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.52" depart="264" departPos="130.1">
        <ride from="3.2_2.2" to="2.6_1.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.53" depart="271" departPos="130.1">
        <ride from="5.10_5.11" to="7.0_6.0" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.54" depart="277" departPos="130.1">
        <ride from="3.1_2.1" to="4.5_4.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.55" depart="284" departPos="130.1">
        <ride from="5.8_6.8" to="6.1_7.1" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.56" depart="298" departPos="130.1">
        <ride from="10.6_11.6" to="6.6_6.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.57" depart="301" departPos="130.1">
        <ride from="4.8_5.8" to="5.1_6.1" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.58" depart="303" departPos="130.1">
        <ride from="0.2_0.3" to="9.6_10.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.59" depart="313" departPos="130.1">
        <ride from="2.11_3.11" to="6.2_6.1" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.60" depart="315" departPos="130.1">
        <ride from="8.9_8.8" to="6.4_5.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.61" depart="334" departPos="132.1">
        <ride from="1.0_0.0" to="5.6_5.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.62" depart="335" departPos="130.1">
        <ride from="3.3_3.2" to="6.8_7.8" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.63" depart="335" departPos="130.1">
        <ride from="3.11_3.10" to="0.10_0.11" arrivalPos="132.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.64" depart="337" departPos="130.1">
        <ride from="0.10_0.9" to="6.5_5.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.65" depart="344" departPos="130.1">
        <ride from="8.6_9.6" to="5.2_5.3" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.66" depart="353" departPos="130.1">
        <ride from="11.10_10.10" to="6.4_7.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.67" depart="354" departPos="130.1">
        <ride from="6.8_7.8" to="6.5_7.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.68" depart="358" departPos="130.1">
        <ride from="10.1_9.1" to="11.4_11.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.69" depart="362" departPos="130.1">
        <ride from="8.2_8.3" to="6.7_5.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.70" depart="362" departPos="130.1">
        <ride from="0.8_0.9" to="7.8_7.9" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.71" depart="374" departPos="130.1">
        <ride from="3.5_3.6" to="6.6_6.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.72" depart="379" departPos="130.1">
        <ride from="9.10_10.10" to="6.5_5.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.73" depart="386" departPos="130.1">
        <ride from="5.5_6.5" to="6.4_7.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.74" depart="392" departPos="130.1">
        <ride from="5.8_4.8" to="6.7_7.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.75" depart="394" departPos="130.1">
        <ride from="10.4_10.5" to="0.6_1.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.76" depart="396" departPos="130.1">
        <ride from="6.10_6.9" to="4.1_4.0" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.77" depart="396" departPos="130.1">
        <ride from="8.9_8.8" to="7.6_7.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.78" depart="400" departPos="130.1">
        <ride from="7.8_6.8" to="6.6_7.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.79" depart="400" departPos="130.1">
        <ride from="6.2_6.3" to="4.4_4.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.80" depart="400" departPos="130.1">
        <ride from="4.9_5.9" to="6.8_6.9" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.81" depart="403" departPos="130.1">
        <ride from="9.5_10.5" to="5.0_6.0" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.82" depart="409" departPos="130.1">
        <ride from="11.5_11.4" to="3.4_2.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.83" depart="422" departPos="130.1">
        <ride from="3.2_2.2" to="5.11_5.10" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.84" depart="423" departPos="130.1">
        <ride from="3.6_3.7" to="3.5_3.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.85" depart="428" departPos="130.1">
        <ride from="1.4_0.4" to="6.11_6.10" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.86" depart="441" departPos="130.1">
        <ride from="10.1_11.1" to="0.4_1.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.87" depart="446" departPos="130.1">
        <ride from="7.2_7.1" to="3.6_3.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.88" depart="447" departPos="130.1">
        <ride from="4.11_4.10" to="5.3_4.3" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.89" depart="472" departPos="130.1">
        <ride from="7.9_6.9" to="8.5_8.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.90" depart="473" departPos="130.1">
        <ride from="4.3_5.3" to="1.7_0.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.91" depart="478" departPos="130.1">
        <ride from="5.11_6.11" to="11.5_10.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.92" depart="481" departPos="130.1">
        <ride from="4.10_5.10" to="6.8_5.8" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.93" depart="485" departPos="130.1">
        <ride from="5.10_4.10" to="7.2_6.2" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.94" depart="485" departPos="130.1">
        <ride from="3.0_2.0" to="5.10_6.10" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.95" depart="493" departPos="130.1">
        <ride from="1.10_1.11" to="4.4_5.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.96" depart="500" departPos="130.1">
        <ride from="1.11_2.11" to="1.5_1.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.97" depart="501" departPos="130.1">
        <ride from="1.6_2.6" to="6.5_6.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.98" depart="501" departPos="130.1">
        <ride from="6.10_6.9" to="6.7_6.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.99" depart="502" departPos="132.1">
        <ride from="1.0_0.0" to="1.7_2.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.100" depart="502" departPos="130.1">
        <ride from="6.10_6.9" to="5.4_4.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.101" depart="521" departPos="130.1">
        <ride from="5.7_6.7" to="10.11_11.11" arrivalPos="132.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.102" depart="528" departPos="130.1">
        <ride from="10.1_10.2" to="9.6_8.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.103" depart="529" departPos="130.1">
        <ride from="10.2_10.1" to="4.5_4.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.104" depart="531" departPos="130.1">
        <ride from="4.11_5.11" to="0.7_0.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.105" depart="532" departPos="130.1">
        <ride from="8.5_9.5" to="4.11_4.10" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.106" depart="532" departPos="130.1">
        <ride from="3.2_3.3" to="0.10_0.11" arrivalPos="132.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.107" depart="533" departPos="130.1">
        <ride from="11.5_11.4" to="5.6_5.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.108" depart="533" departPos="130.1">
        <ride from="10.8_9.8" to="9.4_10.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.109" depart="544" departPos="130.1">
        <ride from="10.9_9.9" to="8.8_8.9" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.110" depart="545" departPos="130.1">
        <ride from="1.0_2.0" to="0.4_1.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.111" depart="549" departPos="130.1">
        <ride from="3.1_2.1" to="1.1_1.0" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.112" depart="550" departPos="130.1">
        <ride from="4.11_4.10" to="5.4_6.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.113" depart="553" departPos="130.1">
        <ride from="11.7_11.6" to="7.8_6.8" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.114" depart="556" departPos="130.1">
        <ride from="6.0_7.0" to="6.4_7.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.115" depart="560" departPos="130.1">
        <ride from="3.6_3.5" to="10.1_11.1" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.116" depart="570" departPos="130.1">
        <ride from="9.0_10.0" to="5.5_6.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.117" depart="575" departPos="130.1">
        <ride from="6.0_7.0" to="3.6_2.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.118" depart="576" departPos="130.1">
        <ride from="2.5_3.5" to="7.7_6.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.119" depart="577" departPos="130.1">
        <ride from="8.4_8.5" to="0.7_0.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.120" depart="583" departPos="130.1">
        <ride from="2.0_1.0" to="10.2_10.3" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.121" depart="584" departPos="130.1">
        <ride from="3.9_3.8" to="6.8_6.9" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.122" depart="590" departPos="130.1">
        <ride from="9.5_9.6" to="5.1_5.2" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.123" depart="591" departPos="130.1">
        <ride from="9.2_9.3" to="4.9_5.9" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.124" depart="594" departPos="130.1">
        <ride from="9.5_8.5" to="7.5_6.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.125" depart="597" departPos="130.1">
        <ride from="0.7_0.6" to="5.6_5.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.126" depart="601" departPos="130.1">
        <ride from="3.4_3.5" to="2.1_1.1" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.127" depart="604" departPos="130.1">
        <ride from="11.6_11.7" to="6.4_6.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.128" depart="605" departPos="130.1">
        <ride from="11.3_10.3" to="3.7_2.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.129" depart="608" departPos="130.1">
        <ride from="11.8_10.8" to="2.10_1.10" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.130" depart="611" departPos="130.1">
        <ride from="9.11_10.11" to="2.6_1.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.131" depart="617" departPos="130.1">
        <ride from="4.10_5.10" to="7.10_6.10" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.132" depart="625" departPos="130.1">
        <ride from="7.3_6.3" to="5.6_5.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.133" depart="625" departPos="130.1">
        <ride from="7.2_7.3" to="5.2_5.1" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.134" depart="626" departPos="130.1">
        <ride from="6.3_6.2" to="2.6_2.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.135" depart="627" departPos="130.1">
        <ride from="5.5_4.5" to="4.4_5.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.136" depart="633" departPos="130.1">
        <ride from="8.9_9.9" to="2.4_3.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.137" depart="634" departPos="130.1">
        <ride from="3.10_3.11" to="4.4_4.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.138" depart="639" departPos="130.1">
        <ride from="10.4_9.4" to="6.5_6.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.139" depart="642" departPos="130.1">
        <ride from="2.7_1.7" to="2.6_1.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.140" depart="648" departPos="130.1">
        <ride from="0.6_0.5" to="6.6_7.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.141" depart="664" departPos="130.1">
        <ride from="10.6_10.7" to="11.1_10.1" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.142" depart="671" departPos="130.1">
        <ride from="7.8_7.9" to="6.5_6.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.143" depart="687" departPos="130.1">
        <ride from="0.5_0.6" to="10.10_10.9" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.144" depart="699" departPos="130.1">
        <ride from="6.5_6.4" to="6.4_6.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.145" depart="707" departPos="130.1">
        <ride from="3.4_2.4" to="2.2_1.2" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.146" depart="714" departPos="130.1">
        <ride from="3.10_3.11" to="11.7_10.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.147" depart="728" departPos="130.1">
        <ride from="2.7_1.7" to="4.9_5.9" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.148" depart="731" departPos="130.1">
        <ride from="9.9_9.8" to="6.7_6.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.149" depart="733" departPos="130.1">
        <ride from="9.3_9.2" to="4.6_4.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.150" depart="748" departPos="130.1">
        <ride from="0.9_1.9" to="0.6_0.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.151" depart="750" departPos="130.1">
        <ride from="10.6_10.7" to="10.9_9.9" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.152" depart="759" departPos="130.1">
        <ride from="9.5_9.4" to="3.5_3.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.153" depart="766" departPos="130.1">
        <ride from="8.2_8.1" to="5.1_5.2" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.154" depart="779" departPos="130.1">
        <ride from="4.11_4.10" to="6.5_6.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.155" depart="788" departPos="130.1">
        <ride from="6.2_5.2" to="7.7_6.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.156" depart="794" departPos="130.1">
        <ride from="1.9_1.8" to="7.7_6.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.157" depart="795" departPos="130.1">
        <ride from="1.6_2.6" to="7.7_7.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.158" depart="797" departPos="130.1">
        <ride from="11.5_11.6" to="10.6_10.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.159" depart="798" departPos="130.1">
        <ride from="10.3_11.3" to="10.7_10.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.160" depart="801" departPos="130.1">
        <ride from="10.1_11.1" to="8.2_9.2" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.161" depart="804" departPos="130.1">
        <ride from="10.2_9.2" to="5.6_5.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.162" depart="807" departPos="132.1">
        <ride from="11.0_11.1" to="7.3_7.2" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.163" depart="811" departPos="132.1">
        <ride from="0.11_1.11" to="7.6_7.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.164" depart="817" departPos="130.1">
        <ride from="7.5_7.6" to="8.7_9.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.165" depart="817" departPos="130.1">
        <ride from="11.7_11.6" to="6.8_6.9" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.166" depart="836" departPos="130.1">
        <ride from="9.3_8.3" to="7.5_7.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.167" depart="840" departPos="130.1">
        <ride from="10.9_10.10" to="10.7_10.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.168" depart="841" departPos="130.1">
        <ride from="3.2_3.3" to="7.11_6.11" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.169" depart="841" departPos="130.1">
        <ride from="10.6_11.6" to="2.5_2.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.170" depart="847" departPos="130.1">
        <ride from="2.6_3.6" to="6.4_5.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.171" depart="847" departPos="130.1">
        <ride from="2.6_1.6" to="9.4_8.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.172" depart="852" departPos="130.1">
        <ride from="2.11_3.11" to="4.7_4.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.173" depart="858" departPos="130.1">
        <ride from="9.0_9.1" to="2.5_1.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.174" depart="860" departPos="130.1">
        <ride from="1.8_1.9" to="0.10_0.9" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.175" depart="865" departPos="130.1">
        <ride from="5.3_5.2" to="9.5_9.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.176" depart="865" departPos="130.1">
        <ride from="10.10_10.11" to="3.6_3.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.177" depart="867" departPos="130.1">
        <ride from="7.7_6.7" to="0.2_1.2" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.178" depart="872" departPos="130.1">
        <ride from="3.2_2.2" to="9.4_8.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.179" depart="883" departPos="130.1">
        <ride from="7.11_7.10" to="10.4_9.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.180" depart="894" departPos="130.1">
        <ride from="1.6_1.7" to="8.11_8.10" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.181" depart="896" departPos="130.1">
        <ride from="2.9_2.8" to="7.5_6.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.182" depart="909" departPos="130.1">
        <ride from="5.6_4.6" to="4.4_4.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.183" depart="909" departPos="130.1">
        <ride from="1.8_2.8" to="6.6_6.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.184" depart="923" departPos="130.1">
        <ride from="10.2_10.1" to="1.7_2.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.185" depart="934" departPos="130.1">
        <ride from="0.8_1.8" to="0.7_1.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.186" depart="949" departPos="130.1">
        <ride from="4.8_4.9" to="8.10_9.10" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.187" depart="956" departPos="130.1">
        <ride from="10.7_9.7" to="8.2_9.2" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.188" depart="962" departPos="130.1">
        <ride from="3.4_2.4" to="5.5_6.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.189" depart="981" departPos="130.1">
        <ride from="11.6_11.7" to="5.11_6.11" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.190" depart="1011" departPos="130.1">
        <ride from="8.2_8.1" to="11.9_11.8" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.191" depart="1029" departPos="130.1">
        <ride from="10.3_9.3" to="5.7_5.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.192" depart="1030" departPos="130.1">
        <ride from="7.4_7.5" to="2.5_1.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.193" depart="1031" departPos="130.1">
        <ride from="6.10_6.9" to="5.7_4.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.194" depart="1033" departPos="132.1">
        <ride from="0.1_0.0" to="7.5_7.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.195" depart="1035" departPos="130.1">
        <ride from="9.6_9.7" to="6.0_6.1" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.196" depart="1041" departPos="130.1">
        <ride from="7.9_7.8" to="6.6_6.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.197" depart="1050" departPos="130.1">
        <ride from="3.11_2.11" to="6.8_7.8" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.198" depart="1061" departPos="130.1">
        <ride from="5.11_6.11" to="6.6_6.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.199" depart="1065" departPos="130.1">
        <ride from="5.6_5.5" to="4.3_4.2" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.200" depart="1068" departPos="130.1">
        <ride from="2.0_1.0" to="7.4_7.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.201" depart="1077" departPos="130.1">
        <ride from="6.1_5.1" to="6.5_7.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.202" depart="1081" departPos="130.1">
        <ride from="11.5_11.6" to="9.5_8.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.203" depart="1093" departPos="130.1">
        <ride from="7.1_7.0" to="11.10_10.10" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.204" depart="1110" departPos="130.1">
        <ride from="6.8_7.8" to="4.6_4.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.205" depart="1121" departPos="130.1">
        <ride from="7.2_7.3" to="1.4_1.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.206" depart="1129" departPos="130.1">
        <ride from="9.9_10.9" to="10.4_11.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.207" depart="1130" departPos="130.1">
        <ride from="2.1_2.2" to="5.4_5.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.208" depart="1143" departPos="130.1">
        <ride from="2.6_1.6" to="5.7_5.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.209" depart="1149" departPos="130.1">
        <ride from="7.8_6.8" to="1.6_1.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.210" depart="1163" departPos="130.1">
        <ride from="8.5_9.5" to="1.3_0.3" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.211" depart="1164" departPos="130.1">
        <ride from="10.10_10.11" to="6.4_5.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.212" depart="1166" departPos="130.1">
        <ride from="1.5_1.4" to="10.6_9.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.213" depart="1178" departPos="130.1">
        <ride from="7.7_6.7" to="5.5_4.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.214" depart="1182" departPos="130.1">
        <ride from="4.5_4.6" to="6.6_6.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.215" depart="1183" departPos="130.1">
        <ride from="2.7_2.6" to="9.6_9.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.216" depart="1183" departPos="130.1">
        <ride from="9.11_9.10" to="8.6_8.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.217" depart="1192" departPos="130.1">
        <ride from="0.9_0.10" to="6.7_7.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.218" depart="1193" departPos="130.1">
        <ride from="10.6_9.6" to="6.5_5.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.219" depart="1211" departPos="130.1">
        <ride from="2.8_1.8" to="0.7_1.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.220" depart="1219" departPos="130.1">
        <ride from="4.6_5.6" to="4.5_5.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.221" depart="1224" departPos="130.1">
        <ride from="9.9_9.10" to="5.4_5.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.222" depart="1225" departPos="130.1">
        <ride from="5.2_5.1" to="6.2_7.2" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.223" depart="1225" departPos="130.1">
        <ride from="11.5_10.5" to="6.11_5.11" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.224" depart="1227" departPos="130.1">
        <ride from="3.2_3.1" to="7.6_7.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.225" depart="1237" departPos="130.1">
        <ride from="11.2_11.3" to="2.1_3.1" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.226" depart="1242" departPos="130.1">
        <ride from="0.6_0.5" to="2.7_1.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.227" depart="1255" departPos="130.1">
        <ride from="11.9_10.9" to="10.6_9.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.228" depart="1261" departPos="130.1">
        <ride from="3.1_3.0" to="4.6_5.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.229" depart="1266" departPos="130.1">
        <ride from="2.10_3.10" to="10.9_10.10" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.230" depart="1269" departPos="130.1">
        <ride from="2.3_3.3" to="6.8_7.8" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.231" depart="1270" departPos="130.1">
        <ride from="8.10_9.10" to="7.6_7.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.232" depart="1271" departPos="130.1">
        <ride from="3.8_2.8" to="9.4_8.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.233" depart="1281" departPos="130.1">
        <ride from="9.7_9.6" to="0.6_0.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.234" depart="1281" departPos="130.1">
        <ride from="5.3_5.2" to="10.1_9.1" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.235" depart="1282" departPos="130.1">
        <ride from="1.6_1.7" to="2.6_3.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.236" depart="1285" departPos="130.1">
        <ride from="10.5_9.5" to="2.7_2.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.237" depart="1294" departPos="130.1">
        <ride from="2.1_1.1" to="5.4_5.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.238" depart="1297" departPos="130.1">
        <ride from="9.11_10.11" to="7.10_7.11" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.239" depart="1299" departPos="130.1">
        <ride from="8.1_8.0" to="7.1_7.2" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.240" depart="1300" departPos="130.1">
        <ride from="2.10_2.11" to="11.4_10.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.241" depart="1305" departPos="130.1">
        <ride from="5.10_6.10" to="6.11_6.10" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.242" depart="1314" departPos="130.1">
        <ride from="1.6_0.6" to="5.11_5.10" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.243" depart="1317" departPos="130.1">
        <ride from="5.5_4.5" to="2.0_1.0" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.244" depart="1319" departPos="130.1">
        <ride from="6.2_7.2" to="7.6_7.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.245" depart="1322" departPos="130.1">
        <ride from="8.10_8.11" to="5.5_6.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.246" depart="1337" departPos="130.1">
        <ride from="0.5_0.4" to="6.4_7.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.247" depart="1340" departPos="130.1">
        <ride from="6.10_5.10" to="8.6_8.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.248" depart="1341" departPos="130.1">
        <ride from="0.7_0.6" to="4.0_4.1" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.249" depart="1341" departPos="130.1">
        <ride from="1.10_1.11" to="1.1_1.2" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.250" depart="1346" departPos="130.1">
        <ride from="5.1_4.1" to="4.4_4.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.251" depart="1356" departPos="130.1">
        <ride from="7.1_7.2" to="4.10_4.11" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.252" depart="1372" departPos="130.1">
        <ride from="9.9_9.8" to="6.6_5.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.253" depart="1377" departPos="132.1">
        <ride from="11.0_11.1" to="9.0_10.0" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.254" depart="1383" departPos="130.1">
        <ride from="11.10_10.10" to="9.5_8.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.255" depart="1388" departPos="130.1">
        <ride from="4.1_4.0" to="10.7_9.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.256" depart="1395" departPos="130.1">
        <ride from="0.9_0.10" to="5.6_6.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.257" depart="1404" departPos="130.1">
        <ride from="10.2_11.2" to="11.5_11.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.258" depart="1405" departPos="130.1">
        <ride from="4.11_4.10" to="6.2_7.2" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.259" depart="1408" departPos="130.1">
        <ride from="6.1_7.1" to="3.7_3.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.260" depart="1410" departPos="130.1">
        <ride from="1.3_0.3" to="1.10_1.9" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.261" depart="1410" departPos="130.1">
        <ride from="1.10_2.10" to="6.2_6.3" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.262" depart="1422" departPos="130.1">
        <ride from="2.6_1.6" to="7.11_6.11" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.263" depart="1429" departPos="130.1">
        <ride from="2.1_3.1" to="6.4_5.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.264" depart="1438" departPos="130.1">
        <ride from="8.2_8.1" to="1.5_2.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.265" depart="1443" departPos="130.1">
        <ride from="2.10_1.10" to="2.7_3.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.266" depart="1443" departPos="130.1">
        <ride from="4.5_4.4" to="9.7_9.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.267" depart="1454" departPos="130.1">
        <ride from="2.10_2.9" to="0.6_1.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.268" depart="1454" departPos="130.1">
        <ride from="2.5_1.5" to="1.5_1.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.269" depart="1463" departPos="130.1">
        <ride from="4.1_5.1" to="10.4_11.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.270" depart="1469" departPos="130.1">
        <ride from="3.10_3.9" to="5.5_5.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.271" depart="1482" departPos="130.1">
        <ride from="8.3_8.2" to="6.9_5.9" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.272" depart="1489" departPos="130.1">
        <ride from="7.7_6.7" to="5.6_5.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.273" depart="1500" departPos="130.1">
        <ride from="6.10_5.10" to="8.1_9.1" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.274" depart="1504" departPos="130.1">
        <ride from="0.5_0.6" to="5.7_5.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.275" depart="1505" departPos="130.1">
        <ride from="10.7_10.6" to="5.11_6.11" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.276" depart="1510" departPos="130.1">
        <ride from="7.11_6.11" to="6.0_6.1" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.277" depart="1514" departPos="132.1">
        <ride from="10.0_11.0" to="6.6_6.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.278" depart="1520" departPos="130.1">
        <ride from="10.0_9.0" to="9.1_9.0" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.279" depart="1525" departPos="130.1">
        <ride from="5.5_5.6" to="4.0_5.0" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.280" depart="1525" departPos="130.1">
        <ride from="0.4_0.5" to="5.6_6.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.281" depart="1531" departPos="130.1">
        <ride from="3.1_3.2" to="5.6_6.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.282" depart="1549" departPos="130.1">
        <ride from="2.1_2.0" to="5.2_5.3" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.283" depart="1550" departPos="130.1">
        <ride from="6.11_5.11" to="6.5_5.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.284" depart="1560" departPos="130.1">
        <ride from="7.2_7.1" to="9.1_9.2" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.285" depart="1571" departPos="130.1">
        <ride from="1.7_1.6" to="1.0_1.1" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.286" depart="1579" departPos="130.1">
        <ride from="1.7_2.7" to="7.7_6.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.287" depart="1589" departPos="130.1">
        <ride from="6.8_7.8" to="2.6_1.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.288" depart="1594" departPos="130.1">
        <ride from="10.6_10.5" to="6.6_6.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.289" depart="1599" departPos="130.1">
        <ride from="1.9_2.9" to="4.6_4.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.290" depart="1601" departPos="130.1">
        <ride from="1.8_0.8" to="6.6_6.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.291" depart="1614" departPos="130.1">
        <ride from="7.8_7.9" to="2.7_3.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.292" depart="1625" departPos="130.1">
        <ride from="6.1_7.1" to="4.5_4.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.293" depart="1625" departPos="130.1">
        <ride from="2.5_1.5" to="1.5_1.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.294" depart="1634" departPos="130.1">
        <ride from="7.1_6.1" to="6.5_6.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.295" depart="1635" departPos="130.1">
        <ride from="0.5_0.4" to="9.3_10.3" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.296" depart="1644" departPos="132.1">
        <ride from="0.0_0.1" to="1.1_1.2" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.297" depart="1646" departPos="130.1">
        <ride from="0.9_0.10" to="11.6_11.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.298" depart="1647" departPos="130.1">
        <ride from="6.5_7.5" to="5.0_6.0" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.299" depart="1662" departPos="130.1">
        <ride from="10.6_10.5" to="1.4_1.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.300" depart="1674" departPos="130.1">
        <ride from="5.10_4.10" to="5.5_6.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.301" depart="1680" departPos="132.1">
        <ride from="0.10_0.11" to="6.1_7.1" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.302" depart="1692" departPos="130.1">
        <ride from="10.1_9.1" to="6.7_5.7" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.303" depart="1705" departPos="130.1">
        <ride from="7.10_7.11" to="2.9_1.9" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.304" depart="1708" departPos="130.1">
        <ride from="11.8_11.9" to="10.10_11.10" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.305" depart="1713" departPos="130.1">
        <ride from="4.10_5.10" to="1.9_1.8" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.306" depart="1715" departPos="130.1">
        <ride from="3.11_3.10" to="6.4_7.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.307" depart="1717" departPos="130.1">
        <ride from="11.1_10.1" to="6.1_6.2" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.308" depart="1731" departPos="130.1">
        <ride from="9.6_8.6" to="0.6_0.5" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.309" depart="1731" departPos="130.1">
        <ride from="2.2_3.2" to="11.6_10.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.310" depart="1743" departPos="130.1">
        <ride from="1.10_1.9" to="5.8_4.8" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.311" depart="1744" departPos="130.1">
        <ride from="4.10_5.10" to="6.4_7.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.312" depart="1746" departPos="130.1">
        <ride from="1.11_1.10" to="4.2_4.3" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.313" depart="1751" departPos="130.1">
        <ride from="10.3_10.2" to="8.6_9.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.314" depart="1753" departPos="130.1">
        <ride from="7.10_7.9" to="8.5_8.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.315" depart="1754" departPos="130.1">
        <ride from="2.6_1.6" to="1.9_1.10" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.316" depart="1758" departPos="130.1">
        <ride from="2.10_2.11" to="6.10_5.10" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.317" depart="1769" departPos="130.1">
        <ride from="1.1_2.1" to="2.2_2.1" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.318" depart="1772" departPos="130.1">
        <ride from="2.1_1.1" to="6.5_6.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.319" depart="1782" departPos="130.1">
        <ride from="3.4_2.4" to="4.4_5.4" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.320" depart="1783" departPos="130.1">
        <ride from="10.11_9.11" to="9.6_8.6" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.321" depart="1784" departPos="130.1">
        <ride from="2.3_3.3" to="6.9_7.9" arrivalPos="130.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.322" depart="1790" departPos="130.1">
        <ride from="7.3_6.3" to="1.11_0.11" arrivalPos="132.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.323" depart="1793" departPos="130.1">
        <ride from="6.1_6.2" to="6.5_5.5" arrivalPos="130.1" lines="taxi"/>
    </person>
</routes>
