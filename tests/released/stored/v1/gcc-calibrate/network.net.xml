<?xml version='1.0' encoding='UTF-8'?>
<net xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="1.20" junctionCornerDetail="5" junctionLinkDetail="16" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">
    <location netOffset="0.0000,0.0000" convBoundary="-87.6000,-84.0000,104.0000,107.6000" origBoundary="-87.6000,-84.0000,104.0000,107.6000" projParameter="!"/>
    <edge id=":centre_0" function="internal">
        <lane id=":centre_0_0" index="0" speed="10.00" length="11.6000" width="3.6000" shape="-1.8000,7.6000 -1.8000,-4.0000"/>
    </edge>
    <edge id=":centre_1" function="internal">
        <lane id=":centre_1_0" index="0" speed="10.00" length="11.6000" width="3.6000" shape="4.0000,1.8000 -7.6000,1.8000"/>
    </edge>
    <edge id="E_in" from="E_in" to="centre" priority="-1" shape="104.0000,0.0000 4.0000,0.0000">
        <lane id="E_in_0" index="0" speed="10.0000" length="100.0000" width="3.6000" shape="104.0000,1.8000 4.0000,1.8000"/>
    </edge>
    <edge id="N_in" from="N_in" to="centre" priority="-1" shape="0.0000,107.6000 0.0000,7.6000">
        <lane id="N_in_0" index="0" speed="10.0000" length="100.0000" width="3.6000" shape="-1.8000,107.6000 -1.8000,7.6000"/>
    </edge>
    <edge id="S_out" from="centre" to="S_out" priority="-1" shape="0.0000,-4.0000 0.0000,-84.0000">
        <lane id="S_out_0" index="0" speed="10.0000" length="80.0000" width="3.6000" shape="-1.8000,-4.0000 -1.8000,-84.0000"/>
    </edge>
    <edge id="W_out" from="centre" to="W_out" priority="-1" shape="-7.6000,0.0000 -87.6000,0.0000">
        <lane id="W_out_0" index="0" speed="10.0000" length="80.0000" width="3.6000" shape="-7.6000,1.8000 -87.6000,1.8000"/>
    </edge>
    <tlLogic id="centre" type="static" programID="webster" offset="0">
        <phase duration="9.6" state="Gr"/>
        <phase duration="2" state="yr"/>
        <phase duration="9.6" state="rG"/>
        <phase duration="2" state="ry"/>
        <phase duration="9.6" state="Gr"/>
        <phase duration="2" state="yr"/>
        <phase duration="9.6" state="rG"/>
        <phase duration="2" state="ry"/>
        <phase duration="9.6" state="Gr"/>
        <phase duration="2" state="yr"/>
        <phase duration="9.6" state="rG"/>
        <phase duration="2" state="ry"/>
        <phase duration="4" state="Gr"/>
        <phase duration="2" state="yr"/>
        <phase duration="4" state="rG"/>
        <phase duration="2" state="ry"/>
        <phase duration="4.6" state="Gr"/>
        <phase duration="2" state="yr"/>
        <phase duration="4.6" state="rG"/>
        <phase duration="2" state="ry"/>
    </tlLogic>
    <junction id="E_in" type="dead_end" x="104.0000" y="0.0000" incLanes="" intLanes="" shape="104.0000,0.0000 104.0000,3.6000"/>
    <junction id="N_in" type="dead_end" x="0.0000" y="107.6000" incLanes="" intLanes="" shape="0.0000,107.6000 -3.6000,107.6000"/>
    <junction id="S_out" type="dead_end" x="0.0000" y="-84.0000" incLanes="S_out_0" intLanes="" shape="-3.6000,-84.0000 0.0000,-84.0000"/>
    <junction id="W_out" type="dead_end" x="-87.6000" y="0.0000" incLanes="W_out_0" intLanes="" shape="-87.6000,3.6000 -87.6000,0.0000"/>
    <junction id="centre" type="traffic_light" x="0.0000" y="0.0000" incLanes="N_in_0 E_in_0" intLanes=":centre_0_0 :centre_1_0" shape="-3.6000,7.6000 0.0000,7.6000 4.0000,3.6000 4.0000,0.0000 0.0000,-4.0000 -3.6000,-4.0000 -7.6000,0.0000 -7.6000,3.6000" customShape="1">
        <request index="0" response="00" foes="10" cont="0"/>
        <request index="1" response="01" foes="01" cont="0"/>
    </junction>
    <connection from="E_in" to="W_out" fromLane="0" toLane="0" contPos="0.0000" via=":centre_1_0" dir="s" state="o" tl="centre" linkIndex="0"/>
    <connection from="N_in" to="S_out" fromLane="0" toLane="0" contPos="0.0000" via=":centre_0_0" dir="s" state="o" tl="centre" linkIndex="1"/>
    <connection from=":centre_0" to="S_out" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_1" to="W_out" fromLane="0" toLane="0" dir="s" state="M"/>
</net>
