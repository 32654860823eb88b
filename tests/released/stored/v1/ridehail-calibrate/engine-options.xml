<?xml version='1.0' encoding='UTF-8'?>
<configuration>
    <net-file value="roads.net.xml"/>
    <route-files value="taxis.rou.xml"/>
    <additional-files value="display.add.xml"/>
    <gui-settings-file value="view.xml"/>
    <window-size value="1200,1000"/>
    <seed value="1001"/>
    <collision.action value="warn"/>
    <collision.mingap-factor value="0"/>
    <xml-validation value="never"/>
    <no-step-log value="true"/>
    <device.rerouting.adaptation-interval value="20"/>
    <device.rerouting.adaptation-steps value="15"/>
    <mesosim value="true"/>
    <meso-junction-control value="true"/>
    <vehroute-output value="legs.rou.xml"/>
    <vehroute-output.sorted value="true"/>
    <vehroute-output.last-route value="true"/>
    <vehroute-output.write-unfinished value="true"/>
    <tripinfo-output value="tripinfo.xml"/>
    <tripinfo-output.write-unfinished value="true"/>
    <statistic-output value="statistics.xml"/>
    <error-log value="sumo.log"/>
    <no-warnings value="true"/>
</configuration>
