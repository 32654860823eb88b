<?xml version='1.0' encoding='UTF-8'?>
<net xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">
    <location netOffset="0.00,0.00" convBoundary="0.00,0.00,300.00,150.00" origBoundary="0.00,0.00,300.00,150.00" projParameter="!"/>
    <edge id="A0A1" from="A0" to="A1" priority="-1">
        <lane id="A0A1_0" index="0" speed="13.89" length="150.00" shape="1.60,3.20 1.60,146.80"/>
    </edge>
    <edge id="A0B0" from="A0" to="B0" priority="-1">
        <lane id="A0B0_0" index="0" speed="13.89" length="150.00" shape="3.20,-1.60 142.80,-1.60"/>
    </edge>
    <edge id="A1A0" from="A1" to="A0" priority="-1">
        <lane id="A1A0_0" index="0" speed="13.89" length="150.00" shape="-1.60,146.80 -1.60,3.20"/>
    </edge>
    <edge id="A1B1" from="A1" to="B1" priority="-1">
        <lane id="A1B1_0" index="0" speed="13.89" length="150.00" shape="3.20,148.40 142.80,148.40"/>
    </edge>
    <edge id="B0A0" from="B0" to="A0" priority="-1">
        <lane id="B0A0_0" index="0" speed="13.89" length="150.00" shape="142.80,1.60 3.20,1.60"/>
    </edge>
    <edge id="B0B1" from="B0" to="B1" priority="-1">
        <lane id="B0B1_0" index="0" speed="13.89" length="150.00" shape="151.60,7.20 151.60,142.80"/>
    </edge>
    <edge id="B0C0" from="B0" to="C0" priority="-1">
        <lane id="B0C0_0" index="0" speed="13.89" length="150.00" shape="157.20,-1.60 296.80,-1.60"/>
    </edge>
    <edge id="B1A1" from="B1" to="A1" priority="-1">
        <lane id="B1A1_0" index="0" speed="13.89" length="150.00" shape="142.80,151.60 3.20,151.60"/>
    </edge>
    <edge id="B1B0" from="B1" to="B0" priority="-1">
        <lane id="B1B0_0" index="0" speed="13.89" length="150.00" shape="148.40,142.80 148.40,7.20"/>
    </edge>
    <edge id="B1C1" from="B1" to="C1" priority="-1">
        <lane id="B1C1_0" index="0" speed="13.89" length="150.00" shape="157.20,148.40 296.80,148.40"/>
    </edge>
    <edge id="C0B0" from="C0" to="B0" priority="-1">
        <lane id="C0B0_0" index="0" speed="13.89" length="150.00" shape="296.80,1.60 157.20,1.60"/>
    </edge>
    <edge id="C0C1" from="C0" to="C1" priority="-1">
        <lane id="C0C1_0" index="0" speed="13.89" length="150.00" shape="301.60,3.20 301.60,146.80"/>
    </edge>
    <edge id="C1B1" from="C1" to="B1" priority="-1">
        <lane id="C1B1_0" index="0" speed="13.89" length="150.00" shape="296.80,151.60 157.20,151.60"/>
    </edge>
    <edge id="C1C0" from="C1" to="C0" priority="-1">
        <lane id="C1C0_0" index="0" speed="13.89" length="150.00" shape="298.40,146.80 298.40,3.20"/>
    </edge>
    <junction id="A0" type="priority" x="0.00" y="0.00" incLanes="A1A0_0 B0A0_0" intLanes="" shape="-3.20,3.20 3.20,3.20 3.20,-3.20 -0.36,-2.49 -1.60,-1.60 -2.49,-0.36 -3.02,1.24">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>
    <junction id="A1" type="priority" x="0.00" y="150.00" incLanes="B1A1_0 A0A1_0" intLanes="" shape="3.20,153.20 3.20,146.80 -3.20,146.80 -2.49,150.36 -1.60,151.60 -0.36,152.49 1.24,153.02">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>
    <junction id="B0" type="priority" x="150.00" y="0.00" incLanes="B1B0_0 C0B0_0 A0B0_0" intLanes="" shape="146.80,7.20 153.20,7.20 153.64,4.98 154.20,4.20 154.98,3.64 155.98,3.31 157.20,3.20 157.20,-3.20 142.80,-3.20 142.80,3.20 145.02,3.64 145.80,4.20 146.36,4.98 146.69,5.98">
        <request index="0" response="000010000" foes="100010000"/>
        <request index="1" response="011010000" foes="011110000"/>
        <request index="2" response="010001000" foes="010001000"/>
        <request index="3" response="000000000" foes="010000100"/>
        <request index="4" response="000000000" foes="110000011"/>
        <request index="5" response="001000010" foes="001000010"/>
        <request index="6" response="000000000" foes="000100010"/>
        <request index="7" response="000011000" foes="000011110"/>
        <request index="8" response="000010001" foes="000010001"/>
    </junction>
    <junction id="B1" type="priority" x="150.00" y="150.00" incLanes="C1B1_0 B0B1_0 A1B1_0" intLanes="" shape="157.20,153.20 157.20,146.80 154.98,146.36 154.20,145.80 153.64,145.02 153.31,144.02 153.20,142.80 146.80,142.80 146.36,145.02 145.80,145.80 145.02,146.36 144.02,146.69 142.80,146.80 142.80,153.20">
        <request index="0" response="000000000" foes="100010000"/>
        <request index="1" response="011000000" foes="011110000"/>
        <request index="2" response="010001000" foes="010001000"/>
        <request index="3" response="010000000" foes="010000100"/>
        <request index="4" response="010000011" foes="110000011"/>
        <request index="5" response="001000010" foes="001000010"/>
        <request index="6" response="000000000" foes="000100010"/>
        <request index="7" response="000000000" foes="000011110"/>
        <request index="8" response="000010001" foes="000010001"/>
    </junction>
    <junction id="C0" type="priority" x="300.00" y="0.00" incLanes="C1C0_0 B0C0_0" intLanes="" shape="296.80,3.20 303.20,3.20 302.49,-0.36 301.60,-1.60 300.36,-2.49 298.76,-3.02 296.80,-3.20">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>
    <junction id="C1" type="priority" x="300.00" y="150.00" incLanes="C0C1_0 B1C1_0" intLanes="" shape="303.20,146.80 296.80,146.80 296.80,153.20 300.36,152.49 301.60,151.60 302.49,150.36 303.02,148.76">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>
    <connection from="A0A1" to="A1B1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from="A0B0" to="B0C0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="A0B0" to="B0B1" fromLane="0" toLane="0" dir="l" state="m"/>
    <connection from="A0B0" to="B0A0" fromLane="0" toLane="0" dir="t" state="m"/>
    <connection from="A1A0" to="A0B0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from="A1B1" to="B1B0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from="A1B1" to="B1C1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="A1B1" to="B1A1" fromLane="0" toLane="0" dir="t" state="m"/>
    <connection from="B0A0" to="A0A1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from="B0B1" to="B1C1" fromLane="0" toLane="0" dir="r" state="m"/>
    <connection from="B0B1" to="B1A1" fromLane="0" toLane="0" dir="l" state="m"/>
    <connection from="B0B1" to="B1B0" fromLane="0" toLane="0" dir="t" state="m"/>
    <connection from="B0C0" to="C0C1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from="B1A1" to="A1A0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from="B1B0" to="B0A0" fromLane="0" toLane="0" dir="r" state="m"/>
    <connection from="B1B0" to="B0C0" fromLane="0" toLane="0" dir="l" state="m"/>
    <connection from="B1B0" to="B0B1" fromLane="0" toLane="0" dir="t" state="m"/>
    <connection from="B1C1" to="C1C0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from="C0B0" to="B0B1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from="C0B0" to="B0A0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="C0B0" to="B0C0" fromLane="0" toLane="0" dir="t" state="m"/>
    <connection from="C0C1" to="C1B1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from="C1B1" to="B1A1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="C1B1" to="B1B0" fromLane="0" toLane="0" dir="l" state="m"/>
    <connection from="C1B1" to="B1C1" fromLane="0" toLane="0" dir="t" state="m"/>
    <connection from="C1C0" to="C0B0" fromLane="0" toLane="0" dir="r" state="M"/>
</net>
