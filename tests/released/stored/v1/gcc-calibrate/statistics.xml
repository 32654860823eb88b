<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-24T05:05:20.595821+00:00 by Eclipse SUMO libsumo 1.28.0
<libsumoConfiguration xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/libsumoConfiguration.xsd">

    <input>
        <net-file value="network.net.xml"/>
        <route-files value="routes.rou.xml"/>
        <additional-files value="types.add.xml"/>
    </input>

    <output>
        <precision value="4"/>
        <tripinfo-output value="tripinfo.xml"/>
        <collision-output value="collisions.xml"/>
        <statistic-output value="statistics.xml"/>
    </output>

    <time>
        <begin value="0"/>
        <step-length value="0.05"/>
    </time>

    <processing>
        <collision.action value="warn"/>
        <collision.check-junctions value="true"/>
        <collision.mingap-factor value="0"/>
        <time-to-teleport value="-1"/>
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
        <window-size value="1280,960"/>
        <window-pos value="0,0"/>
    </gui_only>

</libsumoConfiguration>
-->

<statistics xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/statistic_file.xsd">
    <performance clockBegin="1798088720.596" clockEnd="1798088721.688" clockDuration="1.092" traciDuration="0.000" realTimeFactor="103.6172" vehicleUpdatesPerSecond="96152.0147" personUpdatesPerSecond="0.0000" begin="0.000" end="113.150" duration="113.150"/>
    <vehicles loaded="210" inserted="189" running="52" waiting="21"/>
    <teleports total="0" jam="0" yield="0" wrongLane="0"/>
    <safety collisions="0" emergencyStops="0" emergencyBraking="0"/>
    <persons loaded="0" running="0" jammed="0"/>
    <personTeleports total="0" abortWait="0" wrongDest="0"/>
    <vehicleTripStatistics count="137" routeLength="191.3774" speed="6.3576" duration="31.4020" waitingTime="8.2610" timeLoss="12.2630" departDelay="4.6970" departDelayWaiting="-1.0000" totalTravelTime="4302.100" totalDepartDelay="643.550"/>
    <pedestrianStatistics number="0" routeLength="0.0000" duration="0.0000" timeLoss="0.0000"/>
    <rideStatistics number="0"/>
    <transportStatistics number="0"/>
</statistics>
