<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-24T05:05:32.446073+00:00 by Eclipse SUMO libsumo 1.28.0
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

<statistics xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/statistic_file.xsd">
    <performance clockBegin="1798088732.45" clockEnd="1798088732.47" clockDuration="0.02" traciDuration="0.00" realTimeFactor="31304.35" vehicleUpdatesPerSecond="5130.43" personUpdatesPerSecond="0.00" begin="0.00" end="720.00" duration="720.00"/>
    <vehicles loaded="2" inserted="2" running="0" waiting="0"/>
    <teleports total="0" jam="0" yield="0" wrongLane="0"/>
    <safety collisions="0" emergencyStops="0" emergencyBraking="0"/>
    <persons loaded="0" running="0" jammed="0"/>
    <personTeleports total="0" abortWait="0" wrongDest="0"/>
    <vehicleTripStatistics count="2" routeLength="750.00" speed="12.71" duration="59.00" waitingTime="0.00" timeLoss="0.00" departDelay="0.00" departDelayWaiting="0.00" totalTravelTime="118.00" totalDepartDelay="0.00"/>
    <pedestrianStatistics number="0" routeLength="0.00" duration="0.00" timeLoss="0.00"/>
    <rideStatistics number="0"/>
    <transportStatistics number="0"/>
</statistics>
