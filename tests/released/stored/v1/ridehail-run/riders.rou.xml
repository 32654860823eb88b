<?xml version='1.0' encoding='UTF-8'?>
<routes>
    <person id="ridehail.rider.0" depart="20" departPos="75">
        <ride from="B1A1" to="C1B1" arrivalPos="75" lines="taxi"/>
    </person>
    <person id="ridehail.rider.1" depart="89" departPos="75">
        <ride from="A0B0" to="C1C0" arrivalPos="75" lines="taxi"/>
    </person>
    <person id="ridehail.rider.2" depart="443" departPos="75">
        <ride from="C1B1" to="A0B0" arrivalPos="75" lines="taxi"/>
    </person>
    <person id="ridehail.rider.3" depart="706" departPos="75">
        <ride from="B0B1" to="B1C1" arrivalPos="75" lines="taxi"/>
    </person>
    <person id="ridehail.rider.4" depart="717" departPos="75">
        <ride from="C1C0" to="A1A0" arrivalPos="75" lines="taxi"/>
    </person>
</routes>
