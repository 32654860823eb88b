<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-24T05:05:16.735712+00:00 by Eclipse SUMO libsumo 1.28.0
<libsumoConfiguration xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/libsumoConfiguration.xsd">

    <input>
        <net-file value="inputs/1/street.net.xml"/>
        <route-files value="inputs/1/street.rou.xml"/>
    </input>

    <output>
        <precision value="4"/>
        <tripinfo-output value="tripinfo.xml"/>
        <tripinfo-output.write-unfinished value="true"/>
        <collision-output value="collisions.xml"/>
        <statistic-output value="statistics.xml"/>
    </output>

    <time>
        <begin value="0"/>
        <step-length value="0.1"/>
    </time>

    <processing>
        <collision.action value="warn"/>
        <collision.check-junctions value="true"/>
        <collision.mingap-factor value="0"/>
        <scale value="1"/>
    </processing>

    <report>
        <xml-validation value="never"/>
        <xml-validation.net value="never"/>
        <xml-validation.routes value="never"/>
        <no-warnings value="true"/>
        <error-log value="sumo.log"/>
        <no-step-log value="true"/>
    </report>

    <emissions>
        <device.emissions.probability value="1"/>
        <device.emissions.deterministic value="true"/>
    </emissions>

    <random_number>
        <seed value="1"/>
    </random_number>

    <gui_only>
        <gui-settings-file value="view.xml"/>
    </gui_only>

</libsumoConfiguration>
-->

<statistics xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/statistic_file.xsd">
    <performance clockBegin="1798088716.736" clockEnd="1798088717.010" clockDuration="0.274" traciDuration="0.000" realTimeFactor="200.7299" vehicleUpdatesPerSecond="7328.4672" personUpdatesPerSecond="1857.6642" begin="0.000" end="55.000" duration="55.000"/>
    <vehicles loaded="6" inserted="6" running="0" waiting="0"/>
    <teleports total="0" jam="0" yield="0" wrongLane="0"/>
    <safety collisions="0" emergencyStops="0" emergencyBraking="0"/>
    <persons loaded="8" running="0" jammed="0"/>
    <personTeleports total="0" abortWait="0" wrongDest="0"/>
    <vehicleTripStatistics count="6" routeLength="313.7333" speed="10.0233" duration="33.4660" waitingTime="4.7830" timeLoss="11.1790" departDelay="0.1370" departDelayWaiting="0.0000" totalTravelTime="200.800" totalDepartDelay="0.823"/>
    <pedestrianStatistics number="1" routeLength="64.8855" duration="50.9000" timeLoss="4.9000"/>
    <rideStatistics number="0"/>
    <transportStatistics number="0"/>
</statistics>
