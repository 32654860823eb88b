<?xml version='1.0' encoding='UTF-8'?>
<net xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="1.20" junctionCornerDetail="5" walkingareas="true" limitTurnSpeed="5.50" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">
    <location netOffset="0.00,0.00" convBoundary="0.00,0.00,380.00,260.00" origBoundary="0.00,0.00,380.00,260.00" projParameter="!"/>
    <edge id=":A0_0" function="internal">
        <lane id=":A0_0_0" index="0" disallow="pedestrian" speed="6.51" length="4.75" shape="128.40,137.20 128.05,134.75 127.00,133.00 126.80,132.88"/>
    </edge>
    <edge id=":A0_1" function="internal">
        <lane id=":A0_1_0" index="0" disallow="pedestrian" speed="13.89" length="14.40" shape="128.40,137.20 128.40,122.80"/>
    </edge>
    <edge id=":A0_2" function="internal">
        <lane id=":A0_2_0" index="0" disallow="pedestrian" speed="8.00" length="4.07" shape="128.40,137.20 128.95,133.35 129.04,133.20"/>
    </edge>
    <edge id=":A0_12" function="internal">
        <lane id=":A0_12_0" index="0" disallow="pedestrian" speed="6.51" length="4.28" shape="126.80,132.88 125.25,131.95 122.80,131.60"/>
    </edge>
    <edge id=":A0_13" function="internal">
        <lane id=":A0_13_0" index="0" disallow="pedestrian" speed="8.00" length="10.13" shape="129.04,133.20 130.60,130.60 133.35,128.95 137.20,128.40"/>
    </edge>
    <edge id=":A0_3" function="internal">
        <lane id=":A0_3_0" index="0" disallow="pedestrian" speed="6.51" length="4.75" shape="137.20,131.60 134.75,131.95 133.00,133.00 132.88,133.20"/>
    </edge>
    <edge id=":A0_4" function="internal">
        <lane id=":A0_4_0" index="0" disallow="pedestrian" speed="13.89" length="14.40" shape="137.20,131.60 122.80,131.60"/>
    </edge>
    <edge id=":A0_5" function="internal">
        <lane id=":A0_5_0" index="0" disallow="pedestrian" speed="8.00" length="4.07" shape="137.20,131.60 133.35,131.05 133.20,130.96"/>
    </edge>
    <edge id=":A0_14" function="internal">
        <lane id=":A0_14_0" index="0" disallow="pedestrian" speed="6.51" length="4.28" shape="132.88,133.20 131.95,134.75 131.60,137.20"/>
    </edge>
    <edge id=":A0_15" function="internal">
        <lane id=":A0_15_0" index="0" disallow="pedestrian" speed="8.00" length="10.13" shape="133.20,130.96 130.60,129.40 128.95,126.65 128.40,122.80"/>
    </edge>
    <edge id=":A0_6" function="internal">
        <lane id=":A0_6_0" index="0" disallow="pedestrian" speed="6.51" length="4.75" shape="131.60,122.80 131.95,125.25 133.00,127.00 133.20,127.12"/>
    </edge>
    <edge id=":A0_7" function="internal">
        <lane id=":A0_7_0" index="0" disallow="pedestrian" speed="13.89" length="14.40" shape="131.60,122.80 131.60,137.20"/>
    </edge>
    <edge id=":A0_8" function="internal">
        <lane id=":A0_8_0" index="0" disallow="pedestrian" speed="8.00" length="4.07" shape="131.60,122.80 131.05,126.65 130.96,126.80"/>
    </edge>
    <edge id=":A0_16" function="internal">
        <lane id=":A0_16_0" index="0" disallow="pedestrian" speed="6.51" length="4.28" shape="133.20,127.12 134.75,128.05 137.20,128.40"/>
    </edge>
    <edge id=":A0_17" function="internal">
        <lane id=":A0_17_0" index="0" disallow="pedestrian" speed="8.00" length="10.13" shape="130.96,126.80 129.40,129.40 126.65,131.05 122.80,131.60"/>
    </edge>
    <edge id=":A0_9" function="internal">
        <lane id=":A0_9_0" index="0" disallow="pedestrian" speed="6.51" length="4.75" shape="122.80,128.40 125.25,128.05 127.00,127.00 127.12,126.80"/>
    </edge>
    <edge id=":A0_10" function="internal">
        <lane id=":A0_10_0" index="0" disallow="pedestrian" speed="13.89" length="14.40" shape="122.80,128.40 137.20,128.40"/>
    </edge>
    <edge id=":A0_11" function="internal">
        <lane id=":A0_11_0" index="0" disallow="pedestrian" speed="8.00" length="4.07" shape="122.80,128.40 126.65,128.95 126.80,129.04"/>
    </edge>
    <edge id=":A0_18" function="internal">
        <lane id=":A0_18_0" index="0" disallow="pedestrian" speed="6.51" length="4.28" shape="127.12,126.80 128.05,125.25 128.40,122.80"/>
    </edge>
    <edge id=":A0_19" function="internal">
        <lane id=":A0_19_0" index="0" disallow="pedestrian" speed="8.00" length="10.13" shape="126.80,129.04 129.40,130.60 131.05,133.35 131.60,137.20"/>
    </edge>
    <edge id=":A0_c0" function="crossing" crossingEdges="A0top0 top0A0">
        <lane id=":A0_c0_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="4.00" shape="133.20,135.20 126.80,135.20" outlineShape="133.30,137.20 126.70,137.20 126.69,135.98 126.36,134.98 125.80,134.20 125.02,133.64 124.69,133.53 126.80,133.20 133.20,133.20 135.31,133.53 134.98,133.64 134.20,134.20 133.64,134.98 133.31,135.98"/>
    </edge>
    <edge id=":A0_c1" function="crossing" crossingEdges="A0B0 B0A0">
        <lane id=":A0_c1_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="4.00" shape="135.20,126.80 135.20,133.20" outlineShape="137.20,126.70 137.20,133.30 135.98,133.31 134.98,133.64 134.20,134.20 133.64,134.98 133.53,135.31 133.20,133.20 133.20,126.80 133.53,124.69 133.64,125.02 134.20,125.80 134.98,126.36 135.98,126.69"/>
    </edge>
    <edge id=":A0_c2" function="crossing" crossingEdges="A0bottom0 bottom0A0">
        <lane id=":A0_c2_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="4.00" shape="126.80,124.80 133.20,124.80" outlineShape="126.70,122.80 133.30,122.80 133.31,124.02 133.64,125.02 134.20,125.80 134.98,126.36 135.31,126.47 133.20,126.80 126.80,126.80 124.69,126.47 125.02,126.36 125.80,125.80 126.36,125.02 126.69,124.02"/>
    </edge>
    <edge id=":A0_c3" function="crossing" crossingEdges="A0left0 left0A0">
        <lane id=":A0_c3_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="4.00" shape="124.80,133.20 124.80,126.80" outlineShape="122.80,133.30 122.80,126.70 124.02,126.69 125.02,126.36 125.80,125.80 126.36,125.02 126.47,124.69 126.80,126.80 126.80,133.20 126.47,135.31 126.36,134.98 125.80,134.20 125.02,133.64 124.02,133.31"/>
    </edge>
    <edge id=":A0_w0" function="walkingarea">
        <lane id=":A0_w0_0" index="0" allow="pedestrian" speed="2.78" length="3.30" width="4.00" shape="122.80,133.20 122.80,135.20 124.80,137.20 126.80,137.20 126.69,135.98 126.36,134.98 125.80,134.20 125.02,133.64 124.02,133.31"/>
    </edge>
    <edge id=":A0_w1" function="walkingarea">
        <lane id=":A0_w1_0" index="0" allow="pedestrian" speed="2.78" length="3.30" width="4.00" shape="133.20,137.20 135.20,137.20 137.20,135.20 137.20,133.20 135.98,133.31 134.98,133.64 134.20,134.20 133.64,134.98 133.31,135.98"/>
    </edge>
    <edge id=":A0_w2" function="walkingarea">
        <lane id=":A0_w2_0" index="0" allow="pedestrian" speed="2.78" length="3.30" width="4.00" shape="137.20,126.80 137.20,124.80 135.20,122.80 133.20,122.80 133.31,124.02 133.64,125.02 134.20,125.80 134.98,126.36 135.98,126.69"/>
    </edge>
    <edge id=":A0_w3" function="walkingarea">
        <lane id=":A0_w3_0" index="0" allow="pedestrian" speed="2.78" length="3.30" width="4.00" shape="126.80,122.80 124.80,122.80 122.80,124.80 122.80,126.80 124.02,126.69 125.02,126.36 125.80,125.80 126.36,125.02 126.69,124.02"/>
    </edge>
    <edge id=":B0_0" function="internal">
        <lane id=":B0_0_0" index="0" disallow="pedestrian" speed="6.51" length="4.75" shape="248.40,137.20 248.05,134.75 247.00,133.00 246.80,132.88"/>
    </edge>
    <edge id=":B0_1" function="internal">
        <lane id=":B0_1_0" index="0" disallow="pedestrian" speed="13.89" length="14.40" shape="248.40,137.20 248.40,122.80"/>
    </edge>
    <edge id=":B0_2" function="internal">
        <lane id=":B0_2_0" index="0" disallow="pedestrian" speed="8.00" length="4.07" shape="248.40,137.20 248.95,133.35 249.04,133.20"/>
    </edge>
    <edge id=":B0_12" function="internal">
        <lane id=":B0_12_0" index="0" disallow="pedestrian" speed="6.51" length="4.28" shape="246.80,132.88 245.25,131.95 242.80,131.60"/>
    </edge>
    <edge id=":B0_13" function="internal">
        <lane id=":B0_13_0" index="0" disallow="pedestrian" speed="8.00" length="10.13" shape="249.04,133.20 250.60,130.60 253.35,128.95 257.20,128.40"/>
    </edge>
    <edge id=":B0_3" function="internal">
        <lane id=":B0_3_0" index="0" disallow="pedestrian" speed="6.51" length="4.75" shape="257.20,131.60 254.75,131.95 253.00,133.00 252.88,133.20"/>
    </edge>
    <edge id=":B0_4" function="internal">
        <lane id=":B0_4_0" index="0" disallow="pedestrian" speed="13.89" length="14.40" shape="257.20,131.60 242.80,131.60"/>
    </edge>
    <edge id=":B0_5" function="internal">
        <lane id=":B0_5_0" index="0" disallow="pedestrian" speed="8.00" length="4.07" shape="257.20,131.60 253.35,131.05 253.20,130.96"/>
    </edge>
    <edge id=":B0_14" function="internal">
        <lane id=":B0_14_0" index="0" disallow="pedestrian" speed="6.51" length="4.28" shape="252.88,133.20 251.95,134.75 251.60,137.20"/>
    </edge>
    <edge id=":B0_15" function="internal">
        <lane id=":B0_15_0" index="0" disallow="pedestrian" speed="8.00" length="10.13" shape="253.20,130.96 250.60,129.40 248.95,126.65 248.40,122.80"/>
    </edge>
    <edge id=":B0_6" function="internal">
        <lane id=":B0_6_0" index="0" disallow="pedestrian" speed="6.51" length="4.75" shape="251.60,122.80 251.95,125.25 253.00,127.00 253.20,127.12"/>
    </edge>
    <edge id=":B0_7" function="internal">
        <lane id=":B0_7_0" index="0" disallow="pedestrian" speed="13.89" length="14.40" shape="251.60,122.80 251.60,137.20"/>
    </edge>
    <edge id=":B0_8" function="internal">
        <lane id=":B0_8_0" index="0" disallow="pedestrian" speed="8.00" length="4.07" shape="251.60,122.80 251.05,126.65 250.96,126.80"/>
    </edge>
    <edge id=":B0_16" function="internal">
        <lane id=":B0_16_0" index="0" disallow="pedestrian" speed="6.51" length="4.28" shape="253.20,127.12 254.75,128.05 257.20,128.40"/>
    </edge>
    <edge id=":B0_17" function="internal">
        <lane id=":B0_17_0" index="0" disallow="pedestrian" speed="8.00" length="10.13" shape="250.96,126.80 249.40,129.40 246.65,131.05 242.80,131.60"/>
    </edge>
    <edge id=":B0_9" function="internal">
        <lane id=":B0_9_0" index="0" disallow="pedestrian" speed="6.51" length="4.75" shape="242.80,128.40 245.25,128.05 247.00,127.00 247.12,126.80"/>
    </edge>
    <edge id=":B0_10" function="internal">
        <lane id=":B0_10_0" index="0" disallow="pedestrian" speed="13.89" length="14.40" shape="242.80,128.40 257.20,128.40"/>
    </edge>
    <edge id=":B0_11" function="internal">
        <lane id=":B0_11_0" index="0" disallow="pedestrian" speed="8.00" length="4.07" shape="242.80,128.40 246.65,128.95 246.80,129.04"/>
    </edge>
    <edge id=":B0_18" function="internal">
        <lane id=":B0_18_0" index="0" disallow="pedestrian" speed="6.51" length="4.28" shape="247.12,126.80 248.05,125.25 248.40,122.80"/>
    </edge>
    <edge id=":B0_19" function="internal">
        <lane id=":B0_19_0" index="0" disallow="pedestrian" speed="8.00" length="10.13" shape="246.80,129.04 249.40,130.60 251.05,133.35 251.60,137.20"/>
    </edge>
    <edge id=":B0_c0" function="crossing" crossingEdges="B0top1 top1B0">
        <lane id=":B0_c0_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="4.00" shape="253.20,135.20 246.80,135.20" outlineShape="253.30,137.20 246.70,137.20 242.80,133.20 242.80,135.20 244.80,137.20 246.80,137.20 242.80,133.20 257.20,133.20 255.98,133.31 254.98,133.64 254.20,134.20 253.64,134.98 253.31,135.98"/>
    </edge>
    <edge id=":B0_c1" function="crossing" crossingEdges="B0right0 right0B0">
        <lane id=":B0_c1_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="4.00" shape="255.20,126.80 255.20,133.20" outlineShape="257.20,126.70 257.20,133.30 255.98,133.31 254.98,133.64 254.20,134.20 253.64,134.98 253.53,135.31 253.20,133.20 253.20,126.80 253.53,124.69 253.64,125.02 254.20,125.80 254.98,126.36 255.98,126.69"/>
    </edge>
    <edge id=":B0_c2" function="crossing" crossingEdges="B0bottom1 bottom1B0">
        <lane id=":B0_c2_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="4.00" shape="246.80,124.80 253.20,124.80" outlineShape="246.70,122.80 253.30,122.80 257.20,126.80 257.20,124.80 255.20,122.80 253.20,122.80 257.20,126.80 242.80,126.80 244.02,126.69 245.02,126.36 245.80,125.80 246.36,125.02 246.69,124.02"/>
    </edge>
    <edge id=":B0_c3" function="crossing" crossingEdges="B0A0 A0B0">
        <lane id=":B0_c3_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="4.00" shape="244.80,133.20 244.80,126.80" outlineShape="242.80,133.30 242.80,126.70 244.02,126.69 245.02,126.36 245.80,125.80 246.36,125.02 246.47,124.69 246.80,126.80 246.80,133.20 246.47,135.31 246.36,134.98 245.80,134.20 245.02,133.64 244.02,133.31"/>
    </edge>
    <edge id=":B0_w0" function="walkingarea">
        <lane id=":B0_w0_0" index="0" allow="pedestrian" speed="2.78" length="3.30" width="4.00" shape="242.80,133.20 242.80,135.20 244.80,137.20 246.80,137.20 246.69,135.98 246.36,134.98 245.80,134.20 245.02,133.64 244.02,133.31"/>
    </edge>
    <edge id=":B0_w1" function="walkingarea">
        <lane id=":B0_w1_0" index="0" allow="pedestrian" speed="2.78" length="3.30" width="4.00" shape="253.20,137.20 255.20,137.20 257.20,135.20 257.20,133.20 255.98,133.31 254.98,133.64 254.20,134.20 253.64,134.98 253.31,135.98"/>
    </edge>
    <edge id=":B0_w2" function="walkingarea">
        <lane id=":B0_w2_0" index="0" allow="pedestrian" speed="2.78" length="3.30" width="4.00" shape="257.20,126.80 257.20,124.80 255.20,122.80 253.20,122.80 253.31,124.02 253.64,125.02 254.20,125.80 254.98,126.36 255.98,126.69"/>
    </edge>
    <edge id=":B0_w3" function="walkingarea">
        <lane id=":B0_w3_0" index="0" allow="pedestrian" speed="2.78" length="3.30" width="4.00" shape="246.80,122.80 244.80,122.80 242.80,124.80 242.80,126.80 244.02,126.69 245.02,126.36 245.80,125.80 246.36,125.02 246.69,124.02"/>
    </edge>
    <edge id="A0B0" from="A0" to="B0" priority="-1">
        <lane id="A0B0_0" index="0" allow="pedestrian" speed="13.89" length="105.60" width="2.00" shape="137.20,125.80 242.80,125.80"/>
        <lane id="A0B0_1" index="1" disallow="pedestrian" speed="13.89" length="105.60" shape="137.20,128.40 242.80,128.40"/>
    </edge>
    <edge id="A0bottom0" from="A0" to="bottom0" priority="-1">
        <lane id="A0bottom0_0" index="0" allow="pedestrian" speed="13.89" length="122.80" width="2.00" shape="125.80,122.80 125.80,0.00"/>
        <lane id="A0bottom0_1" index="1" disallow="pedestrian" speed="13.89" length="122.80" shape="128.40,122.80 128.40,0.00"/>
    </edge>
    <edge id="A0left0" from="A0" to="left0" priority="-1">
        <lane id="A0left0_0" index="0" allow="pedestrian" speed="13.89" length="122.80" width="2.00" shape="122.80,134.20 0.00,134.20"/>
        <lane id="A0left0_1" index="1" disallow="pedestrian" speed="13.89" length="122.80" shape="122.80,131.60 0.00,131.60"/>
    </edge>
    <edge id="A0top0" from="A0" to="top0" priority="-1">
        <lane id="A0top0_0" index="0" allow="pedestrian" speed="13.89" length="122.80" width="2.00" shape="134.20,137.20 134.20,260.00"/>
        <lane id="A0top0_1" index="1" disallow="pedestrian" speed="13.89" length="122.80" shape="131.60,137.20 131.60,260.00"/>
    </edge>
    <edge id="B0A0" from="B0" to="A0" priority="-1">
        <lane id="B0A0_0" index="0" allow="pedestrian" speed="13.89" length="105.60" width="2.00" shape="242.80,134.20 137.20,134.20"/>
        <lane id="B0A0_1" index="1" disallow="pedestrian" speed="13.89" length="105.60" shape="242.80,131.60 137.20,131.60"/>
    </edge>
    <edge id="B0bottom1" from="B0" to="bottom1" priority="-1">
        <lane id="B0bottom1_0" index="0" allow="pedestrian" speed="13.89" length="122.80" width="2.00" shape="245.80,122.80 245.80,0.00"/>
        <lane id="B0bottom1_1" index="1" disallow="pedestrian" speed="13.89" length="122.80" shape="248.40,122.80 248.40,0.00"/>
    </edge>
    <edge id="B0right0" from="B0" to="right0" priority="-1">
        <lane id="B0right0_0" index="0" allow="pedestrian" speed="13.89" length="122.80" width="2.00" shape="257.20,125.80 380.00,125.80"/>
        <lane id="B0right0_1" index="1" disallow="pedestrian" speed="13.89" length="122.80" shape="257.20,128.40 380.00,128.40"/>
    </edge>
    <edge id="B0top1" from="B0" to="top1" priority="-1">
        <lane id="B0top1_0" index="0" allow="pedestrian" speed="13.89" length="122.80" width="2.00" shape="254.20,137.20 254.20,260.00"/>
        <lane id="B0top1_1" index="1" disallow="pedestrian" speed="13.89" length="122.80" shape="251.60,137.20 251.60,260.00"/>
    </edge>
    <edge id="bottom0A0" from="bottom0" to="A0" priority="-1">
        <lane id="bottom0A0_0" index="0" allow="pedestrian" speed="13.89" length="122.80" width="2.00" shape="134.20,0.00 134.20,122.80"/>
        <lane id="bottom0A0_1" index="1" disallow="pedestrian" speed="13.89" length="122.80" shape="131.60,0.00 131.60,122.80"/>
    </edge>
    <edge id="bottom1B0" from="bottom1" to="B0" priority="-1">
        <lane id="bottom1B0_0" index="0" allow="pedestrian" speed="13.89" length="122.80" width="2.00" shape="254.20,0.00 254.20,122.80"/>
        <lane id="bottom1B0_1" index="1" disallow="pedestrian" speed="13.89" length="122.80" shape="251.60,0.00 251.60,122.80"/>
    </edge>
    <edge id="left0A0" from="left0" to="A0" priority="-1">
        <lane id="left0A0_0" index="0" allow="pedestrian" speed="13.89" length="122.80" width="2.00" shape="0.00,125.80 122.80,125.80"/>
        <lane id="left0A0_1" index="1" disallow="pedestrian" speed="13.89" length="122.80" shape="0.00,128.40 122.80,128.40"/>
    </edge>
    <edge id="right0B0" from="right0" to="B0" priority="-1">
        <lane id="right0B0_0" index="0" allow="pedestrian" speed="13.89" length="122.80" width="2.00" shape="380.00,134.20 257.20,134.20"/>
        <lane id="right0B0_1" index="1" disallow="pedestrian" speed="13.89" length="122.80" shape="380.00,131.60 257.20,131.60"/>
    </edge>
    <edge id="top0A0" from="top0" to="A0" priority="-1">
        <lane id="top0A0_0" index="0" allow="pedestrian" speed="13.89" length="122.80" width="2.00" shape="125.80,260.00 125.80,137.20"/>
        <lane id="top0A0_1" index="1" disallow="pedestrian" speed="13.89" length="122.80" shape="128.40,260.00 128.40,137.20"/>
    </edge>
    <edge id="top1B0" from="top1" to="B0" priority="-1">
        <lane id="top1B0_0" index="0" allow="pedestrian" speed="13.89" length="122.80" width="2.00" shape="245.80,260.00 245.80,137.20"/>
        <lane id="top1B0_1" index="1" disallow="pedestrian" speed="13.89" length="122.80" shape="248.40,260.00 248.40,137.20"/>
    </edge>
    <tlLogic id="A0" type="static" programID="0" offset="0">
        <phase duration="22" state="gGgrrrgGgrrrrGrG"/>
        <phase duration="5" state="gGgrrrgGgrrrrrrr"/>
        <phase duration="3" state="yyyrrryyyrrrrrrr"/>
        <phase duration="22" state="rrrgGgrrrgGgGrGr"/>
        <phase duration="5" state="rrrgGgrrrgGgrrrr"/>
        <phase duration="3" state="rrryyyrrryyyrrrr"/>
    </tlLogic>
    <tlLogic id="B0" type="static" programID="0" offset="0">
        <phase duration="22" state="gGgrrrgGgrrrrGrG"/>
        <phase duration="5" state="gGgrrrgGgrrrrrrr"/>
        <phase duration="3" state="yyyrrryyyrrrrrrr"/>
        <phase duration="22" state="rrrgGgrrrgGgGrGr"/>
        <phase duration="5" state="rrrgGgrrrgGgrrrr"/>
        <phase duration="3" state="rrryyyrrryyyrrrr"/>
    </tlLogic>
    <junction id="A0" type="traffic_light" x="130.00" y="130.00" incLanes="top0A0_0 top0A0_1 B0A0_0 B0A0_1 bottom0A0_0 bottom0A0_1 left0A0_0 left0A0_1 :A0_w1_0 :A0_w2_0 :A0_w3_0 :A0_w0_0" intLanes=":A0_12_0 :A0_1_0 :A0_13_0 :A0_14_0 :A0_4_0 :A0_15_0 :A0_16_0 :A0_7_0 :A0_17_0 :A0_18_0 :A0_10_0 :A0_19_0 :A0_c0_0 :A0_c1_0 :A0_c2_0 :A0_c3_0" shape="124.80,137.20 135.20,137.20 135.42,136.09 135.70,135.70 136.09,135.42 136.59,135.26 137.20,135.20 137.20,124.80 136.09,124.58 135.70,124.30 135.42,123.91 135.26,123.41 135.20,122.80 124.80,122.80 124.58,123.91 124.30,124.30 123.91,124.58 123.41,124.74 122.80,124.80 122.80,135.20 123.91,135.42 124.30,135.70 124.58,136.09 124.74,136.59">
        <request index="0" response="1001000000000000" foes="1001000100010000" cont="1"/>
        <request index="1" response="0101101000100000" foes="0101111100110000" cont="0"/>
        <request index="2" response="0011100011100000" foes="0011110111110000" cont="1"/>
        <request index="3" response="0011000010000000" foes="0011100010000000" cont="1"/>
        <request index="4" response="1010000110000111" foes="1010100110000111" cont="0"/>
        <request index="5" response="0110111110000110" foes="0110111110000110" cont="1"/>
        <request index="6" response="0110000000000000" foes="0110010000000100" cont="1"/>
        <request index="7" response="0101100000101000" foes="0101110000111100" cont="0"/>
        <request index="8" response="1100100000100111" foes="1100110000110111" cont="1"/>
        <request index="9" response="1100000000000010" foes="1100000000100010" cont="1"/>
        <request index="10" response="1010000111000110" foes="1010000111100110" cont="0"/>
        <request index="11" response="1001000110011110" foes="1001000110111110" cont="1"/>
        <request index="12" response="0000000000000000" foes="0000100010001111" cont="0"/>
        <request index="13" response="0000000000000000" foes="0000010001111100" cont="0"/>
        <request index="14" response="0000000000000000" foes="0000001111100010" cont="0"/>
        <request index="15" response="0000000000000000" foes="0000111100010001" cont="0"/>
    </junction>
    <junction id="B0" type="traffic_light" x="250.00" y="130.00" incLanes="top1B0_0 top1B0_1 right0B0_0 right0B0_1 bottom1B0_0 bottom1B0_1 A0B0_0 A0B0_1 :B0_w1_0 :B0_w2_0 :B0_w3_0 :B0_w0_0" intLanes=":B0_12_0 :B0_1_0 :B0_13_0 :B0_14_0 :B0_4_0 :B0_15_0 :B0_16_0 :B0_7_0 :B0_17_0 :B0_18_0 :B0_10_0 :B0_19_0 :B0_c0_0 :B0_c1_0 :B0_c2_0 :B0_c3_0" shape="244.80,137.20 255.20,137.20 255.42,136.09 255.70,135.70 256.09,135.42 256.59,135.26 257.20,135.20 257.20,124.80 256.09,124.58 255.70,124.30 255.42,123.91 255.26,123.41 255.20,122.80 244.80,122.80 244.58,123.91 244.30,124.30 243.91,124.58 243.41,124.74 242.80,124.80 242.80,135.20 243.91,135.42 244.30,135.70 244.58,136.09 244.74,136.59">
        <request index="0" response="1001000000000000" foes="1001000100010000" cont="1"/>
        <request index="1" response="0101101000100000" foes="0101111100110000" cont="0"/>
        <request index="2" response="0011100011100000" foes="0011110111110000" cont="1"/>
        <request index="3" response="0011000010000000" foes="0011100010000000" cont="1"/>
        <request index="4" response="1010000110000111" foes="1010100110000111" cont="0"/>
        <request index="5" response="0110011110000110" foes="0110111110000110" cont="1"/>
        <request index="6" response="0110000000000000" foes="0110010000000100" cont="1"/>
        <request index="7" response="0101100000101000" foes="0101110000111100" cont="0"/>
        <request index="8" response="1100100000100111" foes="1100110000110111" cont="1"/>
        <request index="9" response="1100000000000010" foes="1100000000100010" cont="1"/>
        <request index="10" response="1010000111000110" foes="1010000111100110" cont="0"/>
        <request index="11" response="1001000110111110" foes="1001000110111110" cont="1"/>
        <request index="12" response="0000000000000000" foes="0000100010001111" cont="0"/>
        <request index="13" response="0000000000000000" foes="0000010001111100" cont="0"/>
        <request index="14" response="0000000000000000" foes="0000001111100010" cont="0"/>
        <request index="15" response="0000000000000000" foes="0000111100010001" cont="0"/>
    </junction>
    <junction id="bottom0" type="dead_end" x="130.00" y="0.00" incLanes="A0bottom0_0 A0bottom0_1" intLanes="" shape="130.00,0.00 124.80,0.00 130.00,0.00" fringe="outer"/>
    <junction id="bottom1" type="dead_end" x="250.00" y="0.00" incLanes="B0bottom1_0 B0bottom1_1" intLanes="" shape="250.00,0.00 244.80,0.00 250.00,0.00" fringe="outer"/>
    <junction id="left0" type="dead_end" x="0.00" y="130.00" incLanes="A0left0_0 A0left0_1" intLanes="" shape="0.00,130.00 0.00,135.20 0.00,130.00" fringe="outer"/>
    <junction id="right0" type="dead_end" x="380.00" y="130.00" incLanes="B0right0_0 B0right0_1" intLanes="" shape="380.00,130.00 380.00,124.80 380.00,130.00" fringe="outer"/>
    <junction id="top0" type="dead_end" x="130.00" y="260.00" incLanes="A0top0_0 A0top0_1" intLanes="" shape="130.00,260.00 135.20,260.00 130.00,260.00" fringe="outer"/>
    <junction id="top1" type="dead_end" x="250.00" y="260.00" incLanes="B0top1_0 B0top1_1" intLanes="" shape="250.00,260.00 255.20,260.00 250.00,260.00" fringe="outer"/>
    <junction id=":A0_12_0" type="internal" x="126.80" y="132.88" incLanes=":A0_0_0" intLanes=":A0_4_0 :A0_8_0 :A0_c0_0 :A0_c3_0"/>
    <junction id=":A0_13_0" type="internal" x="129.04" y="133.20" incLanes=":A0_2_0 bottom0A0_1" intLanes=":A0_4_0 :A0_5_0 :A0_6_0 :A0_7_0 :A0_10_0 :A0_11_0 :A0_c0_0 :A0_c1_0"/>
    <junction id=":A0_14_0" type="internal" x="132.88" y="133.20" incLanes=":A0_3_0" intLanes=":A0_7_0 :A0_11_0 :A0_c0_0 :A0_c1_0"/>
    <junction id=":A0_15_0" type="internal" x="133.20" y="130.96" incLanes=":A0_5_0 left0A0_1" intLanes=":A0_1_0 :A0_2_0 :A0_7_0 :A0_8_0 :A0_9_0 :A0_10_0 :A0_c1_0 :A0_c2_0"/>
    <junction id=":A0_16_0" type="internal" x="133.20" y="127.12" incLanes=":A0_6_0" intLanes=":A0_2_0 :A0_10_0 :A0_c1_0 :A0_c2_0"/>
    <junction id=":A0_17_0" type="internal" x="130.96" y="126.80" incLanes=":A0_8_0 top0A0_1" intLanes=":A0_0_0 :A0_1_0 :A0_4_0 :A0_5_0 :A0_10_0 :A0_11_0 :A0_c2_0 :A0_c3_0"/>
    <junction id=":A0_18_0" type="internal" x="127.12" y="126.80" incLanes=":A0_9_0" intLanes=":A0_1_0 :A0_5_0 :A0_c2_0 :A0_c3_0"/>
    <junction id=":A0_19_0" type="internal" x="126.80" y="129.04" incLanes=":A0_11_0 B0A0_1" intLanes=":A0_1_0 :A0_2_0 :A0_3_0 :A0_4_0 :A0_7_0 :A0_8_0 :A0_c0_0 :A0_c3_0"/>
    <junction id=":B0_12_0" type="internal" x="246.80" y="132.88" incLanes=":B0_0_0" intLanes=":B0_4_0 :B0_8_0 :B0_c0_0 :B0_c3_0"/>
    <junction id=":B0_13_0" type="internal" x="249.04" y="133.20" incLanes=":B0_2_0 bottom1B0_1" intLanes=":B0_4_0 :B0_5_0 :B0_6_0 :B0_7_0 :B0_10_0 :B0_11_0 :B0_c0_0 :B0_c1_0"/>
    <junction id=":B0_14_0" type="internal" x="252.88" y="133.20" incLanes=":B0_3_0" intLanes=":B0_7_0 :B0_11_0 :B0_c0_0 :B0_c1_0"/>
    <junction id=":B0_15_0" type="internal" x="253.20" y="130.96" incLanes=":B0_5_0 A0B0_1" intLanes=":B0_1_0 :B0_2_0 :B0_7_0 :B0_8_0 :B0_9_0 :B0_10_0 :B0_c1_0 :B0_c2_0"/>
    <junction id=":B0_16_0" type="internal" x="253.20" y="127.12" incLanes=":B0_6_0" intLanes=":B0_2_0 :B0_10_0 :B0_c1_0 :B0_c2_0"/>
    <junction id=":B0_17_0" type="internal" x="250.96" y="126.80" incLanes=":B0_8_0 top1B0_1" intLanes=":B0_0_0 :B0_1_0 :B0_4_0 :B0_5_0 :B0_10_0 :B0_11_0 :B0_c2_0 :B0_c3_0"/>
    <junction id=":B0_18_0" type="internal" x="247.12" y="126.80" incLanes=":B0_9_0" intLanes=":B0_1_0 :B0_5_0 :B0_c2_0 :B0_c3_0"/>
    <junction id=":B0_19_0" type="internal" x="246.80" y="129.04" incLanes=":B0_11_0 right0B0_1" intLanes=":B0_1_0 :B0_2_0 :B0_3_0 :B0_4_0 :B0_7_0 :B0_8_0 :B0_c0_0 :B0_c3_0"/>
    <connection from="A0B0" to="B0bottom1" fromLane="1" toLane="1" via=":B0_9_0" tl="B0" linkIndex="9" dir="r" state="o"/>
    <connection from="A0B0" to="B0right0" fromLane="1" toLane="1" via=":B0_10_0" tl="B0" linkIndex="10" dir="s" state="o"/>
    <connection from="A0B0" to="B0top1" fromLane="1" toLane="1" via=":B0_11_0" tl="B0" linkIndex="11" dir="l" state="o"/>
    <connection from="B0A0" to="A0top0" fromLane="1" toLane="1" via=":A0_3_0" tl="A0" linkIndex="3" dir="r" state="o"/>
    <connection from="B0A0" to="A0left0" fromLane="1" toLane="1" via=":A0_4_0" tl="A0" linkIndex="4" dir="s" state="o"/>
    <connection from="B0A0" to="A0bottom0" fromLane="1" toLane="1" via=":A0_5_0" tl="A0" linkIndex="5" dir="l" state="o"/>
    <connection from="bottom0A0" to="A0B0" fromLane="1" toLane="1" via=":A0_6_0" tl="A0" linkIndex="6" dir="r" state="o"/>
    <connection from="bottom0A0" to="A0top0" fromLane="1" toLane="1" via=":A0_7_0" tl="A0" linkIndex="7" dir="s" state="o"/>
    <connection from="bottom0A0" to="A0left0" fromLane="1" toLane="1" via=":A0_8_0" tl="A0" linkIndex="8" dir="l" state="o"/>
    <connection from="bottom1B0" to="B0right0" fromLane="1" toLane="1" via=":B0_6_0" tl="B0" linkIndex="6" dir="r" state="o"/>
    <connection from="bottom1B0" to="B0top1" fromLane="1" toLane="1" via=":B0_7_0" tl="B0" linkIndex="7" dir="s" state="o"/>
    <connection from="bottom1B0" to="B0A0" fromLane="1" toLane="1" via=":B0_8_0" tl="B0" linkIndex="8" dir="l" state="o"/>
    <connection from="left0A0" to="A0bottom0" fromLane="1" toLane="1" via=":A0_9_0" tl="A0" linkIndex="9" dir="r" state="o"/>
    <connection from="left0A0" to="A0B0" fromLane="1" toLane="1" via=":A0_10_0" tl="A0" linkIndex="10" dir="s" state="o"/>
    <connection from="left0A0" to="A0top0" fromLane="1" toLane="1" via=":A0_11_0" tl="A0" linkIndex="11" dir="l" state="o"/>
    <connection from="right0B0" to="B0top1" fromLane="1" toLane="1" via=":B0_3_0" tl="B0" linkIndex="3" dir="r" state="o"/>
    <connection from="right0B0" to="B0A0" fromLane="1" toLane="1" via=":B0_4_0" tl="B0" linkIndex="4" dir="s" state="o"/>
    <connection from="right0B0" to="B0bottom1" fromLane="1" toLane="1" via=":B0_5_0" tl="B0" linkIndex="5" dir="l" state="o"/>
    <connection from="top0A0" to="A0left0" fromLane="1" toLane="1" via=":A0_0_0" tl="A0" linkIndex="0" dir="r" state="o"/>
    <connection from="top0A0" to="A0bottom0" fromLane="1" toLane="1" via=":A0_1_0" tl="A0" linkIndex="1" dir="s" state="o"/>
    <connection from="top0A0" to="A0B0" fromLane="1" toLane="1" via=":A0_2_0" tl="A0" linkIndex="2" dir="l" state="o"/>
    <connection from="top1B0" to="B0A0" fromLane="1" toLane="1" via=":B0_0_0" tl="B0" linkIndex="0" dir="r" state="o"/>
    <connection from="top1B0" to="B0bottom1" fromLane="1" toLane="1" via=":B0_1_0" tl="B0" linkIndex="1" dir="s" state="o"/>
    <connection from="top1B0" to="B0right0" fromLane="1" toLane="1" via=":B0_2_0" tl="B0" linkIndex="2" dir="l" state="o"/>
    <connection from=":A0_0" to="A0left0" fromLane="0" toLane="1" via=":A0_12_0" dir="r" state="m"/>
    <connection from=":A0_12" to="A0left0" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":A0_1" to="A0bottom0" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":A0_2" to="A0B0" fromLane="0" toLane="1" via=":A0_13_0" dir="l" state="m"/>
    <connection from=":A0_13" to="A0B0" fromLane="0" toLane="1" dir="l" state="m"/>
    <connection from=":A0_3" to="A0top0" fromLane="0" toLane="1" via=":A0_14_0" dir="r" state="m"/>
    <connection from=":A0_14" to="A0top0" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":A0_4" to="A0left0" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":A0_5" to="A0bottom0" fromLane="0" toLane="1" via=":A0_15_0" dir="l" state="m"/>
    <connection from=":A0_15" to="A0bottom0" fromLane="0" toLane="1" dir="l" state="m"/>
    <connection from=":A0_6" to="A0B0" fromLane="0" toLane="1" via=":A0_16_0" dir="r" state="m"/>
    <connection from=":A0_16" to="A0B0" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":A0_7" to="A0top0" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":A0_8" to="A0left0" fromLane="0" toLane="1" via=":A0_17_0" dir="l" state="m"/>
    <connection from=":A0_17" to="A0left0" fromLane="0" toLane="1" dir="l" state="m"/>
    <connection from=":A0_9" to="A0bottom0" fromLane="0" toLane="1" via=":A0_18_0" dir="r" state="m"/>
    <connection from=":A0_18" to="A0bottom0" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":A0_10" to="A0B0" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":A0_11" to="A0top0" fromLane="0" toLane="1" via=":A0_19_0" dir="l" state="m"/>
    <connection from=":A0_19" to="A0top0" fromLane="0" toLane="1" dir="l" state="m"/>
    <connection from=":B0_0" to="B0A0" fromLane="0" toLane="1" via=":B0_12_0" dir="r" state="m"/>
    <connection from=":B0_12" to="B0A0" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":B0_1" to="B0bottom1" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":B0_2" to="B0right0" fromLane="0" toLane="1" via=":B0_13_0" dir="l" state="m"/>
    <connection from=":B0_13" to="B0right0" fromLane="0" toLane="1" dir="l" state="m"/>
    <connection from=":B0_3" to="B0top1" fromLane="0" toLane="1" via=":B0_14_0" dir="r" state="m"/>
    <connection from=":B0_14" to="B0top1" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":B0_4" to="B0A0" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":B0_5" to="B0bottom1" fromLane="0" toLane="1" via=":B0_15_0" dir="l" state="m"/>
    <connection from=":B0_15" to="B0bottom1" fromLane="0" toLane="1" dir="l" state="m"/>
    <connection from=":B0_6" to="B0right0" fromLane="0" toLane="1" via=":B0_16_0" dir="r" state="m"/>
    <connection from=":B0_16" to="B0right0" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":B0_7" to="B0top1" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":B0_8" to="B0A0" fromLane="0" toLane="1" via=":B0_17_0" dir="l" state="m"/>
    <connection from=":B0_17" to="B0A0" fromLane="0" toLane="1" dir="l" state="m"/>
    <connection from=":B0_9" to="B0bottom1" fromLane="0" toLane="1" via=":B0_18_0" dir="r" state="m"/>
    <connection from=":B0_18" to="B0bottom1" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":B0_10" to="B0right0" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":B0_11" to="B0top1" fromLane="0" toLane="1" via=":B0_19_0" dir="l" state="m"/>
    <connection from=":B0_19" to="B0top1" fromLane="0" toLane="1" dir="l" state="m"/>
    <connection from=":A0_c0" to=":A0_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A0_c1" to=":A0_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A0_c2" to=":A0_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A0_c3" to=":A0_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A0_w0" to=":A0_c3" fromLane="0" toLane="0" tl="A0" linkIndex="15" dir="s" state="M"/>
    <connection from=":A0_w0" to="A0left0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="top0A0" to=":A0_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A0_w1" to=":A0_c0" fromLane="0" toLane="0" tl="A0" linkIndex="12" dir="s" state="M"/>
    <connection from=":A0_w1" to="A0top0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="B0A0" to=":A0_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A0_w2" to=":A0_c1" fromLane="0" toLane="0" tl="A0" linkIndex="13" dir="s" state="M"/>
    <connection from=":A0_w2" to="A0B0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="bottom0A0" to=":A0_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A0_w3" to=":A0_c2" fromLane="0" toLane="0" tl="A0" linkIndex="14" dir="s" state="M"/>
    <connection from=":A0_w3" to="A0bottom0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="left0A0" to=":A0_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B0_c0" to=":B0_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B0_c1" to=":B0_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B0_c2" to=":B0_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B0_c3" to=":B0_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B0_w0" to=":B0_c3" fromLane="0" toLane="0" tl="B0" linkIndex="15" dir="s" state="M"/>
    <connection from=":B0_w0" to="B0A0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="top1B0" to=":B0_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B0_w1" to=":B0_c0" fromLane="0" toLane="0" tl="B0" linkIndex="12" dir="s" state="M"/>
    <connection from=":B0_w1" to="B0top1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="right0B0" to=":B0_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B0_w2" to=":B0_c1" fromLane="0" toLane="0" tl="B0" linkIndex="13" dir="s" state="M"/>
    <connection from=":B0_w2" to="B0right0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="bottom1B0" to=":B0_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B0_w3" to=":B0_c2" fromLane="0" toLane="0" tl="B0" linkIndex="14" dir="s" state="M"/>
    <connection from=":B0_w3" to="B0bottom1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="A0B0" to=":B0_w3" fromLane="0" toLane="0" dir="s" state="M"/>
</net>
