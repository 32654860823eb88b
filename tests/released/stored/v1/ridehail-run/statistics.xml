<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-24T05:05:31.108860+00:00 by Eclipse SUMO libsumo 1.28.0
<libsumoConfiguration xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/libsumoConfiguration.xsd">

    <input>
        <net-file value="roads.net.xml"/>
        <route-files value="taxis.rou.xml"/>
        <additional-files value="display.add.xml"/>
    </input>

    <output>
        <tripinfo-output value="tripinfo.xml"/>
        <tripinfo-output.write-unfinished value="true"/>
        <statistic-output value="statistics.xml"/>
    </output>

    <processing>
        <collision.action value="warn"/>
        <collision.mingap-factor value="0"/>
    </processing>

    <routing>
        <routing-algorithm value="astar"/>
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

    <taxi_device>
        <device.taxi.dispatch-algorithm value="traci"/>
        <device.taxi.dispatch-period value="1"/>
    </taxi_device>

    <random_number>
        <seed value="0"/>
    </random_number>

    <gui_only>
        <gui-settings-file value="view.xml"/>
        <window-size value="1200,1000"/>
    </gui_only>

</libsumoConfiguration>
-->

<statistics xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/statistic_file.xsd">
    <performance clockBegin="1798088731.11" clockEnd="1798088731.14" clockDuration="0.03" traciDuration="0.00" realTimeFactor="25714.29" vehicleUpdatesPerSecond="257142.86" personUpdatesPerSecond="10107.14" begin="0.00" end="720.00" duration="720.00"/>
    <vehicles loaded="10" inserted="10" running="10" waiting="0"/>
    <teleports total="0" jam="0" yield="0" wrongLane="0"/>
    <safety collisions="0" emergencyStops="0" emergencyBraking="0"/>
    <persons loaded="5" running="0" jammed="0"/>
    <personTeleports total="0" abortWait="0" wrongDest="0"/>
    <vehicleTripStatistics count="10" routeLength="340.26" speed="6.12" duration="720.00" waitingTime="1.70" timeLoss="4.75" departDelay="0.00" departDelayWaiting="0.00" totalTravelTime="7200.00" totalDepartDelay="0.00"/>
    <pedestrianStatistics number="0" routeLength="0.00" duration="0.00" timeLoss="0.00"/>
    <rideStatistics number="5" waitingTime="15.00" routeLength="330.00" duration="38.20" bus="0" train="0" taxi="3" bike="0" aborted="2"/>
    <transportStatistics number="0"/>
</statistics>
