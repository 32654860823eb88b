<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-24T05:05:32.446443+00:00 by Eclipse SUMO libsumo 1.28.0
<libsumoConfiguration xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/libsumoConfiguration.xsd">

    <input>
        <net-file value="roads.net.xml"/>
        <route-files value="taxis.rou.xml"/>
        <additional-files value="display.add.xml"/>
    </input>

    <output>
        <tripinfo-output value="tripinfo.xml"/>
        <tripinfo-output.write-unfinished value="true"/>
        <vehroute-output value="legs.rou.xml"/>
        <vehroute-output.last-route value="true"/>
        <vehroute-output.sorted value="true"/>
        <vehroute-output.write-unfinished value="true"/>
        <statistic-output value="statistics.xml"/>
    </output>

    <processing>
        <collision.action value="warn"/>
        <collision.mingap-factor value="0"/>
    </processing>

    <routing>
        <device.rerouting.adaptation-steps value="15"/>
        <device.rerouting.adaptation-interval value="20"/>
    </routing>

    <report>
        <xml-validation value="never"/>
        <xml-validation.net value="never"/>
        <xml-validation.routes value="never"/>
        <no-warnings value="true"/>
        <error-log value="sumo.log"/>
        <no-step-log value="true"/>
    </report>

    <mesoscopic>
        <mesosim value="true"/>
        <meso-junction-control value="true"/>
    </mesoscopic>

    <random_number>
        <seed value="1001"/>
    </random_number>

    <gui_only>
        <gui-settings-file value="view.xml"/>
        <window-size value="1200,1000"/>
    </gui_only>

</libsumoConfiguration>
-->

<routes xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/routes_file.xsd">
    <vehicle id="ridehail.taxi.3.occupied.0" type="ridehail.taxi" depart="167.00" departLane="best" departPos="0.00" arrivalPos="75.00" color="0,90,200" arrival="220.00">
        <route edges="B1B0 B0B1 B1C1 C1C0 C0B0"/>
    </vehicle>

    <vehicle id="ridehail.taxi.0.occupied.1" type="ridehail.taxi" depart="566.00" departLane="best" departPos="0.00" arrivalPos="75.00" color="0,90,200" arrival="631.00">
        <route edges="B1C1 C1C0 C0B0 B0A0 A0A1 A1B1"/>
    </vehicle>

</routes>
