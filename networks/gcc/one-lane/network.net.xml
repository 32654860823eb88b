<?xml version='1.0' encoding='UTF-8'?>
<net xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="1.20" junctionCornerDetail="5" junctionLinkDetail="16" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">
    <location netOffset="0.0000,0.0000" convBoundary="-259.6000,-259.6000,259.6000,259.6000" origBoundary="-259.6000,-259.6000,259.6000,259.6000" projParameter="!"/>
    <edge id=":centre_0" function="internal">
        <lane id=":centre_0_0" index="0" speed="4.33" length="12.6554" width="3.6000" shape="-1.8000,9.6000 -1.8347,8.5947 -1.9387,7.6587 -2.1120,6.7920 -2.3547,5.9947 -2.6667,5.2667 -3.0480,4.6080 -3.4987,4.0187 -4.0187,3.4987 -4.6080,3.0480 -5.2667,2.6667 -5.9947,2.3547 -6.7920,2.1120 -7.6587,1.9387 -8.5947,1.8347 -9.6000,1.8000"/>
    </edge>
    <edge id=":centre_1" function="internal">
        <lane id=":centre_1_0" index="0" speed="13.89" length="19.2000" width="3.6000" shape="-1.8000,9.6000 -1.8000,-9.6000"/>
    </edge>
    <edge id=":centre_2" function="internal">
        <lane id=":centre_2_0" index="0" speed="5.08" length="18.4963" width="3.6000" shape="-1.8000,9.6000 -1.7493,8.1307 -1.5973,6.7627 -1.3440,5.4960 -0.9893,4.3307 -0.5333,3.2667 0.0240,2.3040 0.6827,1.4427 1.4427,0.6827 2.3040,0.0240 3.2667,-0.5333 4.3307,-0.9893 5.4960,-1.3440 6.7627,-1.5973 8.1307,-1.7493 9.6000,-1.8000"/>
    </edge>
    <edge id=":centre_3" function="internal">
        <lane id=":centre_3_0" index="0" speed="4.33" length="12.6554" width="3.6000" shape="9.6000,1.8000 8.5947,1.8347 7.6587,1.9387 6.7920,2.1120 5.9947,2.3547 5.2667,2.6667 4.6080,3.0480 4.0187,3.4987 3.4987,4.0187 3.0480,4.6080 2.6667,5.2667 2.3547,5.9947 2.1120,6.7920 1.9387,7.6587 1.8347,8.5947 1.8000,9.6000"/>
    </edge>
    <edge id=":centre_4" function="internal">
        <lane id=":centre_4_0" index="0" speed="13.89" length="19.2000" width="3.6000" shape="9.6000,1.8000 -9.6000,1.8000"/>
    </edge>
    <edge id=":centre_5" function="internal">
        <lane id=":centre_5_0" index="0" speed="5.08" length="18.4963" width="3.6000" shape="9.6000,1.8000 8.1307,1.7493 6.7627,1.5973 5.4960,1.3440 4.3307,0.9893 3.2667,0.5333 2.3040,-0.0240 1.4427,-0.6827 0.6827,-1.4427 0.0240,-2.3040 -0.5333,-3.2667 -0.9893,-4.3307 -1.3440,-5.4960 -1.5973,-6.7627 -1.7493,-8.1307 -1.8000,-9.6000"/>
    </edge>
    <edge id=":centre_6" function="internal">
        <lane id=":centre_6_0" index="0" speed="4.33" length="12.6554" width="3.6000" shape="1.8000,-9.6000 1.8347,-8.5947 1.9387,-7.6587 2.1120,-6.7920 2.3547,-5.9947 2.6667,-5.2667 3.0480,-4.6080 3.4987,-4.0187 4.0187,-3.4987 4.6080,-3.0480 5.2667,-2.6667 5.9947,-2.3547 6.7920,-2.1120 7.6587,-1.9387 8.5947,-1.8347 9.6000,-1.8000"/>
    </edge>
    <edge id=":centre_7" function="internal">
        <lane id=":centre_7_0" index="0" speed="13.89" length="19.2000" width="3.6000" shape="1.8000,-9.6000 1.8000,9.6000"/>
    </edge>
    <edge id=":centre_8" function="internal">
        <lane id=":centre_8_0" index="0" speed="5.08" length="18.4963" width="3.6000" shape="1.8000,-9.6000 1.7493,-8.1307 1.5973,-6.7627 1.3440,-5.4960 0.9893,-4.3307 0.5333,-3.2667 -0.0240,-2.3040 -0.6827,-1.4427 -1.4427,-0.6827 -2.3040,-0.0240 -3.2667,0.5333 -4.3307,0.9893 -5.4960,1.3440 -6.7627,1.5973 -8.1307,1.7493 -9.6000,1.8000"/>
    </edge>
    <edge id=":centre_9" function="internal">
        <lane id=":centre_9_0" index="0" speed="4.33" length="12.6554" width="3.6000" shape="-9.6000,-1.8000 -8.5947,-1.8347 -7.6587,-1.9387 -6.7920,-2.1120 -5.9947,-2.3547 -5.2667,-2.6667 -4.6080,-3.0480 -4.0187,-3.4987 -3.4987,-4.0187 -3.0480,-4.6080 -2.6667,-5.2667 -2.3547,-5.9947 -2.1120,-6.7920 -1.9387,-7.6587 -1.8347,-8.5947 -1.8000,-9.6000"/>
    </edge>
    <edge id=":centre_10" function="internal">
        <lane id=":centre_10_0" index="0" speed="13.89" length="19.2000" width="3.6000" shape="-9.6000,-1.8000 9.6000,-1.8000"/>
    </edge>
    <edge id=":centre_11" function="internal">
        <lane id=":centre_11_0" index="0" speed="5.08" length="18.4963" width="3.6000" shape="-9.6000,-1.8000 -8.1307,-1.7493 -6.7627,-1.5973 -5.4960,-1.3440 -4.3307,-0.9893 -3.2667,-0.5333 -2.3040,0.0240 -1.4427,0.6827 -0.6827,1.4427 -0.0240,2.3040 0.5333,3.2667 0.9893,4.3307 1.3440,5.4960 1.5973,6.7627 1.7493,8.1307 1.8000,9.6000"/>
    </edge>
    <edge id="E_in" from="E_in" to="centre" priority="-1" shape="259.6000,0.0000 9.6000,0.0000">
        <lane id="E_in_0" index="0" speed="13.8900" length="250.0000" width="3.6000" shape="259.6000,1.8000 9.6000,1.8000"/>
    </edge>
    <edge id="E_out" from="centre" to="E_out" priority="-1" shape="9.6000,0.0000 129.6000,0.0000">
        <lane id="E_out_0" index="0" speed="13.8900" length="120.0000" width="3.6000" shape="9.6000,-1.8000 129.6000,-1.8000"/>
    </edge>
    <edge id="N_in" from="N_in" to="centre" priority="-1" shape="0.0000,259.6000 0.0000,9.6000">
        <lane id="N_in_0" index="0" speed="13.8900" length="250.0000" width="3.6000" shape="-1.8000,259.6000 -1.8000,9.6000"/>
    </edge>
    <edge id="N_out" from="centre" to="N_out" priority="-1" shape="0.0000,9.6000 0.0000,129.6000">
        <lane id="N_out_0" index="0" speed="13.8900" length="120.0000" width="3.6000" shape="1.8000,9.6000 1.8000,129.6000"/>
    </edge>
    <edge id="S_in" from="S_in" to="centre" priority="-1" shape="0.0000,-259.6000 0.0000,-9.6000">
        <lane id="S_in_0" index="0" speed="13.8900" length="250.0000" width="3.6000" shape="1.8000,-259.6000 1.8000,-9.6000"/>
    </edge>
    <edge id="S_out" from="centre" to="S_out" priority="-1" shape="0.0000,-9.6000 0.0000,-129.6000">
        <lane id="S_out_0" index="0" speed="13.8900" length="120.0000" width="3.6000" shape="-1.8000,-9.6000 -1.8000,-129.6000"/>
    </edge>
    <edge id="W_in" from="W_in" to="centre" priority="-1" shape="-259.6000,0.0000 -9.6000,0.0000">
        <lane id="W_in_0" index="0" speed="13.8900" length="250.0000" width="3.6000" shape="-259.6000,-1.8000 -9.6000,-1.8000"/>
    </edge>
    <edge id="W_out" from="centre" to="W_out" priority="-1" shape="-9.6000,0.0000 -129.6000,0.0000">
        <lane id="W_out_0" index="0" speed="13.8900" length="120.0000" width="3.6000" shape="-9.6000,1.8000 -129.6000,1.8000"/>
    </edge>
    <tlLogic id="centre" type="static" programID="webster" offset="0">
        <phase duration="19.1" state="GGGrrrrrrrrr"/>
        <phase duration="3.7" state="yyyrrrrrrrrr"/>
        <phase duration="14.9" state="rrrGGGrrrrrr"/>
        <phase duration="3.7" state="rrryyyrrrrrr"/>
        <phase duration="14.9" state="rrrrrrGGGrrr"/>
        <phase duration="3.7" state="rrrrrryyyrrr"/>
        <phase duration="19.1" state="rrrrrrrrrGGG"/>
        <phase duration="3.7" state="rrrrrrrrryyy"/>
    </tlLogic>
    <junction id="E_in" type="dead_end" x="259.6000" y="0.0000" incLanes="" intLanes="" shape="259.6000,0.0000 259.6000,3.6000"/>
    <junction id="E_out" type="dead_end" x="129.6000" y="0.0000" incLanes="E_out_0" intLanes="" shape="129.6000,-3.6000 129.6000,0.0000"/>
    <junction id="N_in" type="dead_end" x="0.0000" y="259.6000" incLanes="" intLanes="" shape="0.0000,259.6000 -3.6000,259.6000"/>
    <junction id="N_out" type="dead_end" x="0.0000" y="129.6000" incLanes="N_out_0" intLanes="" shape="3.6000,129.6000 0.0000,129.6000"/>
    <junction id="S_in" type="dead_end" x="0.0000" y="-259.6000" incLanes="" intLanes="" shape="0.0000,-259.6000 3.6000,-259.6000"/>
    <junction id="S_out" type="dead_end" x="0.0000" y="-129.6000" incLanes="S_out_0" intLanes="" shape="-3.6000,-129.6000 0.0000,-129.6000"/>
    <junction id="W_in" type="dead_end" x="-259.6000" y="0.0000" incLanes="" intLanes="" shape="-259.6000,0.0000 -259.6000,-3.6000"/>
    <junction id="W_out" type="dead_end" x="-129.6000" y="0.0000" incLanes="W_out_0" intLanes="" shape="-129.6000,3.6000 -129.6000,0.0000"/>
    <junction id="centre" type="traffic_light" x="0.0000" y="0.0000" incLanes="N_in_0 E_in_0 S_in_0 W_in_0" intLanes=":centre_0_0 :centre_1_0 :centre_2_0 :centre_3_0 :centre_4_0 :centre_5_0 :centre_6_0 :centre_7_0 :centre_8_0 :centre_9_0 :centre_10_0 :centre_11_0" shape="-3.6000,9.6000 3.6000,9.6000 9.6000,3.6000 9.6000,-3.6000 3.6000,-9.6000 -3.6000,-9.6000 -9.6000,-3.6000 -9.6000,3.6000" customShape="1">
        <request index="0" response="000000000000" foes="000100010000" cont="0"/>
        <request index="1" response="000000000000" foes="111100110000" cont="0"/>
        <request index="2" response="000011000000" foes="110011110000" cont="0"/>
        <request index="3" response="000010000000" foes="100010000000" cont="0"/>
        <request index="4" response="000110000111" foes="100110000111" cont="0"/>
        <request index="5" response="011110000110" foes="011110000110" cont="0"/>
        <request index="6" response="000000000000" foes="010000000100" cont="0"/>
        <request index="7" response="000000000000" foes="110000111100" cont="0"/>
        <request index="8" response="000000000011" foes="110000110011" cont="0"/>
        <request index="9" response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110011110" foes="000110011110" cont="0"/>
    </junction>
    <connection from="E_in" to="N_out" fromLane="0" toLane="0" contPos="0.0000" via=":centre_3_0" dir="r" state="o" tl="centre" linkIndex="0"/>
    <connection from="E_in" to="W_out" fromLane="0" toLane="0" contPos="0.0000" via=":centre_4_0" dir="s" state="o" tl="centre" linkIndex="1"/>
    <connection from="E_in" to="S_out" fromLane="0" toLane="0" contPos="0.0000" via=":centre_5_0" dir="l" state="o" tl="centre" linkIndex="2"/>
    <connection from="N_in" to="W_out" fromLane="0" toLane="0" contPos="0.0000" via=":centre_0_0" dir="r" state="o" tl="centre" linkIndex="3"/>
    <connection from="N_in" to="S_out" fromLane="0" toLane="0" contPos="0.0000" via=":centre_1_0" dir="s" state="o" tl="centre" linkIndex="4"/>
    <connection from="N_in" to="E_out" fromLane="0" toLane="0" contPos="0.0000" via=":centre_2_0" dir="l" state="o" tl="centre" linkIndex="5"/>
    <connection from="S_in" to="E_out" fromLane="0" toLane="0" contPos="0.0000" via=":centre_6_0" dir="r" state="o" tl="centre" linkIndex="6"/>
    <connection from="S_in" to="N_out" fromLane="0" toLane="0" contPos="0.0000" via=":centre_7_0" dir="s" state="o" tl="centre" linkIndex="7"/>
    <connection from="S_in" to="W_out" fromLane="0" toLane="0" contPos="0.0000" via=":centre_8_0" dir="l" state="o" tl="centre" linkIndex="8"/>
    <connection from="W_in" to="S_out" fromLane="0" toLane="0" contPos="0.0000" via=":centre_9_0" dir="r" state="o" tl="centre" linkIndex="9"/>
    <connection from="W_in" to="E_out" fromLane="0" toLane="0" contPos="0.0000" via=":centre_10_0" dir="s" state="o" tl="centre" linkIndex="10"/>
    <connection from="W_in" to="N_out" fromLane="0" toLane="0" contPos="0.0000" via=":centre_11_0" dir="l" state="o" tl="centre" linkIndex="11"/>
    <connection from=":centre_0" to="W_out" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":centre_1" to="S_out" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_2" to="E_out" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":centre_3" to="N_out" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":centre_4" to="W_out" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_5" to="S_out" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":centre_6" to="E_out" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":centre_7" to="N_out" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_8" to="W_out" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":centre_9" to="S_out" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":centre_10" to="E_out" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_11" to="N_out" fromLane="0" toLane="0" dir="l" state="M"/>
</net>
