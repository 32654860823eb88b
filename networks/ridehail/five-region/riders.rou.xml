<?xml version='1.0' encoding='UTF-8'?>
<routes>
    <person id="ridehail.rider.0" depart="17" departPos="565.1">
        <ride from="10.3_11.3" to="14.7_13.7" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.1" depart="118" departPos="565.1">
        <ride from="9.1_10.1" to="0.2_1.2" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.2" depart="224" departPos="565.1">
        <ride from="14.4_14.5" to="9.5_9.6" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.3" depart="261" departPos="565.1">
        <ride from="3.3_3.2" to="8.4_9.4" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.4" depart="328" departPos="565.1">
        <ride from="11.1_10.1" to="2.1_2.2" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.5" depart="337" departPos="565.1">
        <ride from="10.4_11.4" to="15.0_14.0" arrivalPos="567.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.6" depart="349" departPos="565.1">
        <ride from="10.3_11.3" to="8.0_7.0" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.7" depart="444" departPos="565.1">
        <ride from="8.1_7.1" to="8.3_7.3" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.8" depart="465" departPos="565.1">
        <ride from="4.5_4.6" to="5.5_5.4" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.9" depart="555" departPos="565.1">
        <ride from="11.6_11.7" to="4.4_4.5" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.10" depart="619" departPos="565.1">
        <ride from="10.3_10.4" to="3.0_4.0" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.11" depart="685" departPos="565.1">
        <ride from="11.1_12.1" to="0.4_1.4" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.12" depart="731" departPos="565.1">
        <ride from="10.1_11.1" to="13.4_13.5" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.13" depart="747" departPos="565.1">
        <ride from="8.0_8.1" to="2.6_2.5" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.14" depart="773" departPos="565.1">
        <ride from="5.3_5.2" to="2.1_1.1" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.15" depart="879" departPos="565.1">
        <ride from="10.1_9.1" to="4.5_4.4" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.16" depart="942" departPos="565.1">
        <ride from="11.2_10.2" to="3.4_3.5" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.17" depart="994" departPos="565.1">
        <ride from="2.2_2.3" to="7.4_8.4" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.18" depart="1010" departPos="565.1">
        <ride from="11.1_12.1" to="2.3_2.2" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.19" depart="1012" departPos="565.1">
        <ride from="11.5_10.5" to="6.3_7.3" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.20" depart="1041" departPos="567.1">
        <ride from="14.0_15.0" to="14.4_14.5" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.21" depart="1061" departPos="565.1">
        <ride from="7.7_6.7" to="1.6_1.7" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.22" depart="1069" departPos="565.1">
        <ride from="12.4_12.5" to="4.2_4.1" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.23" depart="1127" departPos="565.1">
        <ride from="13.5_14.5" to="12.6_12.7" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.24" depart="1202" departPos="565.1">
        <ride from="9.5_9.6" to="15.4_14.4" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.25" depart="1396" departPos="567.1">
        <ride from="0.0_1.0" to="7.1_8.1" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.26" depart="1457" departPos="565.1">
        <ride from="5.6_5.5" to="4.5_4.6" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.27" depart="1472" departPos="565.1">
        <ride from="3.7_3.6" to="9.7_8.7" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.28" depart="1480" departPos="565.1">
        <ride from="12.2_11.2" to="7.7_6.7" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.29" depart="1493" departPos="565.1">
        <ride from="10.5_11.5" to="0.4_0.5" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.30" depart="1514" departPos="565.1">
        <ride from="10.4_10.5" to="1.4_2.4" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.31" depart="1549" departPos="565.1">
        <ride from="12.2_11.2" to="4.0_4.1" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.32" depart="1553" departPos="565.1">
        <ride from="13.7_12.7" to="14.3_14.4" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.33" depart="1584" departPos="565.1">
        <ride from="13.3_13.4" to="6.2_6.1" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.34" depart="1586" departPos="565.1">
        <ride from="12.1_11.1" to="2.2_2.1" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.35" depart="1637" departPos="565.1">
        <ride from="11.2_10.2" to="1.2_1.1" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.36" depart="1638" departPos="565.1">
        <ride from="10.5_10.6" to="2.4_1.4" arrivalPos="565.1" lines="taxi"/>
    </person>
    <person id="ridehail.rider.37" depart="1672" departPos="565.1">
        <ride from="13.6_12.6" to="14.6_13.6" arrivalPos="565.1" lines="taxi"/>
    </person>
</routes>
