<?xml version='1.0' encoding='UTF-8'?>
<net xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">
    <location netOffset="0.00,0.00" convBoundary="0.00,0.00,1000.00,1000.00" origBoundary="0.00,0.00,1000.00,1000.00" projParameter="!"/>
    <edge id=":B1_0" function="internal">
        <lane id=":B1_0_0" index="0" speed="6.51" length="9.03" shape="198.40,207.20 198.05,204.75 197.00,203.00 195.25,201.95 192.80,201.60"/>
    </edge>
    <edge id=":B1_1" function="internal">
        <lane id=":B1_1_0" index="0" speed="13.89" length="14.40" shape="198.40,207.20 198.40,192.80"/>
    </edge>
    <edge id=":B1_2" function="internal">
        <lane id=":B1_2_0" index="0" speed="8.00" length="4.07" shape="198.40,207.20 198.95,203.35 199.04,203.20"/>
    </edge>
    <edge id=":B1_12" function="internal">
        <lane id=":B1_12_0" index="0" speed="8.00" length="10.13" shape="199.04,203.20 200.60,200.60 203.35,198.95 207.20,198.40"/>
    </edge>
    <edge id=":B1_3" function="internal">
        <lane id=":B1_3_0" index="0" speed="6.51" length="9.03" shape="207.20,201.60 204.75,201.95 203.00,203.00 201.95,204.75 201.60,207.20"/>
    </edge>
    <edge id=":B1_4" function="internal">
        <lane id=":B1_4_0" index="0" speed="13.89" length="14.40" shape="207.20,201.60 192.80,201.60"/>
    </edge>
    <edge id=":B1_5" function="internal">
        <lane id=":B1_5_0" index="0" speed="8.00" length="4.07" shape="207.20,201.60 203.35,201.05 203.20,200.96"/>
    </edge>
    <edge id=":B1_13" function="internal">
        <lane id=":B1_13_0" index="0" speed="8.00" length="10.13" shape="203.20,200.96 200.60,199.40 198.95,196.65 198.40,192.80"/>
    </edge>
    <edge id=":B1_6" function="internal">
        <lane id=":B1_6_0" index="0" speed="6.51" length="9.03" shape="201.60,192.80 201.95,195.25 203.00,197.00 204.75,198.05 207.20,198.40"/>
    </edge>
    <edge id=":B1_7" function="internal">
        <lane id=":B1_7_0" index="0" speed="13.89" length="14.40" shape="201.60,192.80 201.60,207.20"/>
    </edge>
    <edge id=":B1_8" function="internal">
        <lane id=":B1_8_0" index="0" speed="8.00" length="4.07" shape="201.60,192.80 201.05,196.65 200.96,196.80"/>
    </edge>
    <edge id=":B1_14" function="internal">
        <lane id=":B1_14_0" index="0" speed="8.00" length="10.13" shape="200.96,196.80 199.40,199.40 196.65,201.05 192.80,201.60"/>
    </edge>
    <edge id=":B1_9" function="internal">
        <lane id=":B1_9_0" index="0" speed="6.51" length="9.03" shape="192.80,198.40 195.25,198.05 197.00,197.00 198.05,195.25 198.40,192.80"/>
    </edge>
    <edge id=":B1_10" function="internal">
        <lane id=":B1_10_0" index="0" speed="13.89" length="14.40" shape="192.80,198.40 207.20,198.40"/>
    </edge>
    <edge id=":B1_11" function="internal">
        <lane id=":B1_11_0" index="0" speed="8.00" length="4.07" shape="192.80,198.40 196.65,198.95 196.80,199.04"/>
    </edge>
    <edge id=":B1_15" function="internal">
        <lane id=":B1_15_0" index="0" speed="8.00" length="10.13" shape="196.80,199.04 199.40,200.60 201.05,203.35 201.60,207.20"/>
    </edge>
    <edge id=":B2_0" function="internal">
        <lane id=":B2_0_0" index="0" speed="6.51" length="9.03" shape="198.40,407.20 198.05,404.75 197.00,403.00 195.25,401.95 192.80,401.60"/>
    </edge>
    <edge id=":B2_1" function="internal">
        <lane id=":B2_1_0" index="0" speed="13.89" length="14.40" shape="198.40,407.20 198.40,392.80"/>
    </edge>
    <edge id=":B2_2" function="internal">
        <lane id=":B2_2_0" index="0" speed="8.00" length="4.07" shape="198.40,407.20 198.95,403.35 199.04,403.20"/>
    </edge>
    <edge id=":B2_12" function="internal">
        <lane id=":B2_12_0" index="0" speed="8.00" length="10.13" shape="199.04,403.20 200.60,400.60 203.35,398.95 207.20,398.40"/>
    </edge>
    <edge id=":B2_3" function="internal">
        <lane id=":B2_3_0" index="0" speed="6.51" length="9.03" shape="207.20,401.60 204.75,401.95 203.00,403.00 201.95,404.75 201.60,407.20"/>
    </edge>
    <edge id=":B2_4" function="internal">
        <lane id=":B2_4_0" index="0" speed="13.89" length="14.40" shape="207.20,401.60 192.80,401.60"/>
    </edge>
    <edge id=":B2_5" function="internal">
        <lane id=":B2_5_0" index="0" speed="8.00" length="4.07" shape="207.20,401.60 203.35,401.05 203.20,400.96"/>
    </edge>
    <edge id=":B2_13" function="internal">
        <lane id=":B2_13_0" index="0" speed="8.00" length="10.13" shape="203.20,400.96 200.60,399.40 198.95,396.65 198.40,392.80"/>
    </edge>
    <edge id=":B2_6" function="internal">
        <lane id=":B2_6_0" index="0" speed="6.51" length="9.03" shape="201.60,392.80 201.95,395.25 203.00,397.00 204.75,398.05 207.20,398.40"/>
    </edge>
    <edge id=":B2_7" function="internal">
        <lane id=":B2_7_0" index="0" speed="13.89" length="14.40" shape="201.60,392.80 201.60,407.20"/>
    </edge>
    <edge id=":B2_8" function="internal">
        <lane id=":B2_8_0" index="0" speed="8.00" length="4.07" shape="201.60,392.80 201.05,396.65 200.96,396.80"/>
    </edge>
    <edge id=":B2_14" function="internal">
        <lane id=":B2_14_0" index="0" speed="8.00" length="10.13" shape="200.96,396.80 199.40,399.40 196.65,401.05 192.80,401.60"/>
    </edge>
    <edge id=":B2_9" function="internal">
        <lane id=":B2_9_0" index="0" speed="6.51" length="9.03" shape="192.80,398.40 195.25,398.05 197.00,397.00 198.05,395.25 198.40,392.80"/>
    </edge>
    <edge id=":B2_10" function="internal">
        <lane id=":B2_10_0" index="0" speed="13.89" length="14.40" shape="192.80,398.40 207.20,398.40"/>
    </edge>
    <edge id=":B2_11" function="internal">
        <lane id=":B2_11_0" index="0" speed="8.00" length="4.07" shape="192.80,398.40 196.65,398.95 196.80,399.04"/>
    </edge>
    <edge id=":B2_15" function="internal">
        <lane id=":B2_15_0" index="0" speed="8.00" length="10.13" shape="196.80,399.04 199.40,400.60 201.05,403.35 201.60,407.20"/>
    </edge>
    <edge id=":B3_0" function="internal">
        <lane id=":B3_0_0" index="0" speed="6.51" length="9.03" shape="198.40,607.20 198.05,604.75 197.00,603.00 195.25,601.95 192.80,601.60"/>
    </edge>
    <edge id=":B3_1" function="internal">
        <lane id=":B3_1_0" index="0" speed="13.89" length="14.40" shape="198.40,607.20 198.40,592.80"/>
    </edge>
    <edge id=":B3_2" function="internal">
        <lane id=":B3_2_0" index="0" speed="8.00" length="4.07" shape="198.40,607.20 198.95,603.35 199.04,603.20"/>
    </edge>
    <edge id=":B3_12" function="internal">
        <lane id=":B3_12_0" index="0" speed="8.00" length="10.13" shape="199.04,603.20 200.60,600.60 203.35,598.95 207.20,598.40"/>
    </edge>
    <edge id=":B3_3" function="internal">
        <lane id=":B3_3_0" index="0" speed="6.51" length="9.03" shape="207.20,601.60 204.75,601.95 203.00,603.00 201.95,604.75 201.60,607.20"/>
    </edge>
    <edge id=":B3_4" function="internal">
        <lane id=":B3_4_0" index="0" speed="13.89" length="14.40" shape="207.20,601.60 192.80,601.60"/>
    </edge>
    <edge id=":B3_5" function="internal">
        <lane id=":B3_5_0" index="0" speed="8.00" length="4.07" shape="207.20,601.60 203.35,601.05 203.20,600.96"/>
    </edge>
    <edge id=":B3_13" function="internal">
        <lane id=":B3_13_0" index="0" speed="8.00" length="10.13" shape="203.20,600.96 200.60,599.40 198.95,596.65 198.40,592.80"/>
    </edge>
    <edge id=":B3_6" function="internal">
        <lane id=":B3_6_0" index="0" speed="6.51" length="9.03" shape="201.60,592.80 201.95,595.25 203.00,597.00 204.75,598.05 207.20,598.40"/>
    </edge>
    <edge id=":B3_7" function="internal">
        <lane id=":B3_7_0" index="0" speed="13.89" length="14.40" shape="201.60,592.80 201.60,607.20"/>
    </edge>
    <edge id=":B3_8" function="internal">
        <lane id=":B3_8_0" index="0" speed="8.00" length="4.07" shape="201.60,592.80 201.05,596.65 200.96,596.80"/>
    </edge>
    <edge id=":B3_14" function="internal">
        <lane id=":B3_14_0" index="0" speed="8.00" length="10.13" shape="200.96,596.80 199.40,599.40 196.65,601.05 192.80,601.60"/>
    </edge>
    <edge id=":B3_9" function="internal">
        <lane id=":B3_9_0" index="0" speed="6.51" length="9.03" shape="192.80,598.40 195.25,598.05 197.00,597.00 198.05,595.25 198.40,592.80"/>
    </edge>
    <edge id=":B3_10" function="internal">
        <lane id=":B3_10_0" index="0" speed="13.89" length="14.40" shape="192.80,598.40 207.20,598.40"/>
    </edge>
    <edge id=":B3_11" function="internal">
        <lane id=":B3_11_0" index="0" speed="8.00" length="4.07" shape="192.80,598.40 196.65,598.95 196.80,599.04"/>
    </edge>
    <edge id=":B3_15" function="internal">
        <lane id=":B3_15_0" index="0" speed="8.00" length="10.13" shape="196.80,599.04 199.40,600.60 201.05,603.35 201.60,607.20"/>
    </edge>
    <edge id=":B4_0" function="internal">
        <lane id=":B4_0_0" index="0" speed="6.51" length="9.03" shape="198.40,807.20 198.05,804.75 197.00,803.00 195.25,801.95 192.80,801.60"/>
    </edge>
    <edge id=":B4_1" function="internal">
        <lane id=":B4_1_0" index="0" speed="13.89" length="14.40" shape="198.40,807.20 198.40,792.80"/>
    </edge>
    <edge id=":B4_2" function="internal">
        <lane id=":B4_2_0" index="0" speed="8.00" length="4.07" shape="198.40,807.20 198.95,803.35 199.04,803.20"/>
    </edge>
    <edge id=":B4_12" function="internal">
        <lane id=":B4_12_0" index="0" speed="8.00" length="10.13" shape="199.04,803.20 200.60,800.60 203.35,798.95 207.20,798.40"/>
    </edge>
    <edge id=":B4_3" function="internal">
        <lane id=":B4_3_0" index="0" speed="6.51" length="9.03" shape="207.20,801.60 204.75,801.95 203.00,803.00 201.95,804.75 201.60,807.20"/>
    </edge>
    <edge id=":B4_4" function="internal">
        <lane id=":B4_4_0" index="0" speed="13.89" length="14.40" shape="207.20,801.60 192.80,801.60"/>
    </edge>
    <edge id=":B4_5" function="internal">
        <lane id=":B4_5_0" index="0" speed="8.00" length="4.07" shape="207.20,801.60 203.35,801.05 203.20,800.96"/>
    </edge>
    <edge id=":B4_13" function="internal">
        <lane id=":B4_13_0" index="0" speed="8.00" length="10.13" shape="203.20,800.96 200.60,799.40 198.95,796.65 198.40,792.80"/>
    </edge>
    <edge id=":B4_6" function="internal">
        <lane id=":B4_6_0" index="0" speed="6.51" length="9.03" shape="201.60,792.80 201.95,795.25 203.00,797.00 204.75,798.05 207.20,798.40"/>
    </edge>
    <edge id=":B4_7" function="internal">
        <lane id=":B4_7_0" index="0" speed="13.89" length="14.40" shape="201.60,792.80 201.60,807.20"/>
    </edge>
    <edge id=":B4_8" function="internal">
        <lane id=":B4_8_0" index="0" speed="8.00" length="4.07" shape="201.60,792.80 201.05,796.65 200.96,796.80"/>
    </edge>
    <edge id=":B4_14" function="internal">
        <lane id=":B4_14_0" index="0" speed="8.00" length="10.13" shape="200.96,796.80 199.40,799.40 196.65,801.05 192.80,801.60"/>
    </edge>
    <edge id=":B4_9" function="internal">
        <lane id=":B4_9_0" index="0" speed="6.51" length="9.03" shape="192.80,798.40 195.25,798.05 197.00,797.00 198.05,795.25 198.40,792.80"/>
    </edge>
    <edge id=":B4_10" function="internal">
        <lane id=":B4_10_0" index="0" speed="13.89" length="14.40" shape="192.80,798.40 207.20,798.40"/>
    </edge>
    <edge id=":B4_11" function="internal">
        <lane id=":B4_11_0" index="0" speed="8.00" length="4.07" shape="192.80,798.40 196.65,798.95 196.80,799.04"/>
    </edge>
    <edge id=":B4_15" function="internal">
        <lane id=":B4_15_0" index="0" speed="8.00" length="10.13" shape="196.80,799.04 199.40,800.60 201.05,803.35 201.60,807.20"/>
    </edge>
    <edge id=":C1_0" function="internal">
        <lane id=":C1_0_0" index="0" speed="6.51" length="9.03" shape="398.40,207.20 398.05,204.75 397.00,203.00 395.25,201.95 392.80,201.60"/>
    </edge>
    <edge id=":C1_1" function="internal">
        <lane id=":C1_1_0" index="0" speed="13.89" length="14.40" shape="398.40,207.20 398.40,192.80"/>
    </edge>
    <edge id=":C1_2" function="internal">
        <lane id=":C1_2_0" index="0" speed="8.00" length="4.07" shape="398.40,207.20 398.95,203.35 399.04,203.20"/>
    </edge>
    <edge id=":C1_12" function="internal">
        <lane id=":C1_12_0" index="0" speed="8.00" length="10.13" shape="399.04,203.20 400.60,200.60 403.35,198.95 407.20,198.40"/>
    </edge>
    <edge id=":C1_3" function="internal">
        <lane id=":C1_3_0" index="0" speed="6.51" length="9.03" shape="407.20,201.60 404.75,201.95 403.00,203.00 401.95,204.75 401.60,207.20"/>
    </edge>
    <edge id=":C1_4" function="internal">
        <lane id=":C1_4_0" index="0" speed="13.89" length="14.40" shape="407.20,201.60 392.80,201.60"/>
    </edge>
    <edge id=":C1_5" function="internal">
        <lane id=":C1_5_0" index="0" speed="8.00" length="4.07" shape="407.20,201.60 403.35,201.05 403.20,200.96"/>
    </edge>
    <edge id=":C1_13" function="internal">
        <lane id=":C1_13_0" index="0" speed="8.00" length="10.13" shape="403.20,200.96 400.60,199.40 398.95,196.65 398.40,192.80"/>
    </edge>
    <edge id=":C1_6" function="internal">
        <lane id=":C1_6_0" index="0" speed="6.51" length="9.03" shape="401.60,192.80 401.95,195.25 403.00,197.00 404.75,198.05 407.20,198.40"/>
    </edge>
    <edge id=":C1_7" function="internal">
        <lane id=":C1_7_0" index="0" speed="13.89" length="14.40" shape="401.60,192.80 401.60,207.20"/>
    </edge>
    <edge id=":C1_8" function="internal">
        <lane id=":C1_8_0" index="0" speed="8.00" length="4.07" shape="401.60,192.80 401.05,196.65 400.96,196.80"/>
    </edge>
    <edge id=":C1_14" function="internal">
        <lane id=":C1_14_0" index="0" speed="8.00" length="10.13" shape="400.96,196.80 399.40,199.40 396.65,201.05 392.80,201.60"/>
    </edge>
    <edge id=":C1_9" function="internal">
        <lane id=":C1_9_0" index="0" speed="6.51" length="9.03" shape="392.80,198.40 395.25,198.05 397.00,197.00 398.05,195.25 398.40,192.80"/>
    </edge>
    <edge id=":C1_10" function="internal">
        <lane id=":C1_10_0" index="0" speed="13.89" length="14.40" shape="392.80,198.40 407.20,198.40"/>
    </edge>
    <edge id=":C1_11" function="internal">
        <lane id=":C1_11_0" index="0" speed="8.00" length="4.07" shape="392.80,198.40 396.65,198.95 396.80,199.04"/>
    </edge>
    <edge id=":C1_15" function="internal">
        <lane id=":C1_15_0" index="0" speed="8.00" length="10.13" shape="396.80,199.04 399.40,200.60 401.05,203.35 401.60,207.20"/>
    </edge>
    <edge id=":C2_0" function="internal">
        <lane id=":C2_0_0" index="0" speed="6.51" length="9.03" shape="398.40,407.20 398.05,404.75 397.00,403.00 395.25,401.95 392.80,401.60"/>
    </edge>
    <edge id=":C2_1" function="internal">
        <lane id=":C2_1_0" index="0" speed="13.89" length="14.40" shape="398.40,407.20 398.40,392.80"/>
    </edge>
    <edge id=":C2_2" function="internal">
        <lane id=":C2_2_0" index="0" speed="8.00" length="4.07" shape="398.40,407.20 398.95,403.35 399.04,403.20"/>
    </edge>
    <edge id=":C2_12" function="internal">
        <lane id=":C2_12_0" index="0" speed="8.00" length="10.13" shape="399.04,403.20 400.60,400.60 403.35,398.95 407.20,398.40"/>
    </edge>
    <edge id=":C2_3" function="internal">
        <lane id=":C2_3_0" index="0" speed="6.51" length="9.03" shape="407.20,401.60 404.75,401.95 403.00,403.00 401.95,404.75 401.60,407.20"/>
    </edge>
    <edge id=":C2_4" function="internal">
        <lane id=":C2_4_0" index="0" speed="13.89" length="14.40" shape="407.20,401.60 392.80,401.60"/>
    </edge>
    <edge id=":C2_5" function="internal">
        <lane id=":C2_5_0" index="0" speed="8.00" length="4.07" shape="407.20,401.60 403.35,401.05 403.20,400.96"/>
    </edge>
    <edge id=":C2_13" function="internal">
        <lane id=":C2_13_0" index="0" speed="8.00" length="10.13" shape="403.20,400.96 400.60,399.40 398.95,396.65 398.40,392.80"/>
    </edge>
    <edge id=":C2_6" function="internal">
        <lane id=":C2_6_0" index="0" speed="6.51" length="9.03" shape="401.60,392.80 401.95,395.25 403.00,397.00 404.75,398.05 407.20,398.40"/>
    </edge>
    <edge id=":C2_7" function="internal">
        <lane id=":C2_7_0" index="0" speed="13.89" length="14.40" shape="401.60,392.80 401.60,407.20"/>
    </edge>
    <edge id=":C2_8" function="internal">
        <lane id=":C2_8_0" index="0" speed="8.00" length="4.07" shape="401.60,392.80 401.05,396.65 400.96,396.80"/>
    </edge>
    <edge id=":C2_14" function="internal">
        <lane id=":C2_14_0" index="0" speed="8.00" length="10.13" shape="400.96,396.80 399.40,399.40 396.65,401.05 392.80,401.60"/>
    </edge>
    <edge id=":C2_9" function="internal">
        <lane id=":C2_9_0" index="0" speed="6.51" length="9.03" shape="392.80,398.40 395.25,398.05 397.00,397.00 398.05,395.25 398.40,392.80"/>
    </edge>
    <edge id=":C2_10" function="internal">
        <lane id=":C2_10_0" index="0" speed="13.89" length="14.40" shape="392.80,398.40 407.20,398.40"/>
    </edge>
    <edge id=":C2_11" function="internal">
        <lane id=":C2_11_0" index="0" speed="8.00" length="4.07" shape="392.80,398.40 396.65,398.95 396.80,399.04"/>
    </edge>
    <edge id=":C2_15" function="internal">
        <lane id=":C2_15_0" index="0" speed="8.00" length="10.13" shape="396.80,399.04 399.40,400.60 401.05,403.35 401.60,407.20"/>
    </edge>
    <edge id=":C3_0" function="internal">
        <lane id=":C3_0_0" index="0" speed="6.51" length="9.03" shape="398.40,607.20 398.05,604.75 397.00,603.00 395.25,601.95 392.80,601.60"/>
    </edge>
    <edge id=":C3_1" function="internal">
        <lane id=":C3_1_0" index="0" speed="13.89" length="14.40" shape="398.40,607.20 398.40,592.80"/>
    </edge>
    <edge id=":C3_2" function="internal">
        <lane id=":C3_2_0" index="0" speed="8.00" length="4.07" shape="398.40,607.20 398.95,603.35 399.04,603.20"/>
    </edge>
    <edge id=":C3_12" function="internal">
        <lane id=":C3_12_0" index="0" speed="8.00" length="10.13" shape="399.04,603.20 400.60,600.60 403.35,598.95 407.20,598.40"/>
    </edge>
    <edge id=":C3_3" function="internal">
        <lane id=":C3_3_0" index="0" speed="6.51" length="9.03" shape="407.20,601.60 404.75,601.95 403.00,603.00 401.95,604.75 401.60,607.20"/>
    </edge>
    <edge id=":C3_4" function="internal">
        <lane id=":C3_4_0" index="0" speed="13.89" length="14.40" shape="407.20,601.60 392.80,601.60"/>
    </edge>
    <edge id=":C3_5" function="internal">
        <lane id=":C3_5_0" index="0" speed="8.00" length="4.07" shape="407.20,601.60 403.35,601.05 403.20,600.96"/>
    </edge>
    <edge id=":C3_13" function="internal">
        <lane id=":C3_13_0" index="0" speed="8.00" length="10.13" shape="403.20,600.96 400.60,599.40 398.95,596.65 398.40,592.80"/>
    </edge>
    <edge id=":C3_6" function="internal">
        <lane id=":C3_6_0" index="0" speed="6.51" length="9.03" shape="401.60,592.80 401.95,595.25 403.00,597.00 404.75,598.05 407.20,598.40"/>
    </edge>
    <edge id=":C3_7" function="internal">
        <lane id=":C3_7_0" index="0" speed="13.89" length="14.40" shape="401.60,592.80 401.60,607.20"/>
    </edge>
    <edge id=":C3_8" function="internal">
        <lane id=":C3_8_0" index="0" speed="8.00" length="4.07" shape="401.60,592.80 401.05,596.65 400.96,596.80"/>
    </edge>
    <edge id=":C3_14" function="internal">
        <lane id=":C3_14_0" index="0" speed="8.00" length="10.13" shape="400.96,596.80 399.40,599.40 396.65,601.05 392.80,601.60"/>
    </edge>
    <edge id=":C3_9" function="internal">
        <lane id=":C3_9_0" index="0" speed="6.51" length="9.03" shape="392.80,598.40 395.25,598.05 397.00,597.00 398.05,595.25 398.40,592.80"/>
    </edge>
    <edge id=":C3_10" function="internal">
        <lane id=":C3_10_0" index="0" speed="13.89" length="14.40" shape="392.80,598.40 407.20,598.40"/>
    </edge>
    <edge id=":C3_11" function="internal">
        <lane id=":C3_11_0" index="0" speed="8.00" length="4.07" shape="392.80,598.40 396.65,598.95 396.80,599.04"/>
    </edge>
    <edge id=":C3_15" function="internal">
        <lane id=":C3_15_0" index="0" speed="8.00" length="10.13" shape="396.80,599.04 399.40,600.60 401.05,603.35 401.60,607.20"/>
    </edge>
    <edge id=":C4_0" function="internal">
        <lane id=":C4_0_0" index="0" speed="6.51" length="9.03" shape="398.40,807.20 398.05,804.75 397.00,803.00 395.25,801.95 392.80,801.60"/>
    </edge>
    <edge id=":C4_1" function="internal">
        <lane id=":C4_1_0" index="0" speed="13.89" length="14.40" shape="398.40,807.20 398.40,792.80"/>
    </edge>
    <edge id=":C4_2" function="internal">
        <lane id=":C4_2_0" index="0" speed="8.00" length="4.07" shape="398.40,807.20 398.95,803.35 399.04,803.20"/>
    </edge>
    <edge id=":C4_12" function="internal">
        <lane id=":C4_12_0" index="0" speed="8.00" length="10.13" shape="399.04,803.20 400.60,800.60 403.35,798.95 407.20,798.40"/>
    </edge>
    <edge id=":C4_3" function="internal">
        <lane id=":C4_3_0" index="0" speed="6.51" length="9.03" shape="407.20,801.60 404.75,801.95 403.00,803.00 401.95,804.75 401.60,807.20"/>
    </edge>
    <edge id=":C4_4" function="internal">
        <lane id=":C4_4_0" index="0" speed="13.89" length="14.40" shape="407.20,801.60 392.80,801.60"/>
    </edge>
    <edge id=":C4_5" function="internal">
        <lane id=":C4_5_0" index="0" speed="8.00" length="4.07" shape="407.20,801.60 403.35,801.05 403.20,800.96"/>
    </edge>
    <edge id=":C4_13" function="internal">
        <lane id=":C4_13_0" index="0" speed="8.00" length="10.13" shape="403.20,800.96 400.60,799.40 398.95,796.65 398.40,792.80"/>
    </edge>
    <edge id=":C4_6" function="internal">
        <lane id=":C4_6_0" index="0" speed="6.51" length="9.03" shape="401.60,792.80 401.95,795.25 403.00,797.00 404.75,798.05 407.20,798.40"/>
    </edge>
    <edge id=":C4_7" function="internal">
        <lane id=":C4_7_0" index="0" speed="13.89" length="14.40" shape="401.60,792.80 401.60,807.20"/>
    </edge>
    <edge id=":C4_8" function="internal">
        <lane id=":C4_8_0" index="0" speed="8.00" length="4.07" shape="401.60,792.80 401.05,796.65 400.96,796.80"/>
    </edge>
    <edge id=":C4_14" function="internal">
        <lane id=":C4_14_0" index="0" speed="8.00" length="10.13" shape="400.96,796.80 399.40,799.40 396.65,801.05 392.80,801.60"/>
    </edge>
    <edge id=":C4_9" function="internal">
        <lane id=":C4_9_0" index="0" speed="6.51" length="9.03" shape="392.80,798.40 395.25,798.05 397.00,797.00 398.05,795.25 398.40,792.80"/>
    </edge>
    <edge id=":C4_10" function="internal">
        <lane id=":C4_10_0" index="0" speed="13.89" length="14.40" shape="392.80,798.40 407.20,798.40"/>
    </edge>
    <edge id=":C4_11" function="internal">
        <lane id=":C4_11_0" index="0" speed="8.00" length="4.07" shape="392.80,798.40 396.65,798.95 396.80,799.04"/>
    </edge>
    <edge id=":C4_15" function="internal">
        <lane id=":C4_15_0" index="0" speed="8.00" length="10.13" shape="396.80,799.04 399.40,800.60 401.05,803.35 401.60,807.20"/>
    </edge>
    <edge id=":D1_0" function="internal">
        <lane id=":D1_0_0" index="0" speed="6.51" length="9.03" shape="598.40,207.20 598.05,204.75 597.00,203.00 595.25,201.95 592.80,201.60"/>
    </edge>
    <edge id=":D1_1" function="internal">
        <lane id=":D1_1_0" index="0" speed="13.89" length="14.40" shape="598.40,207.20 598.40,192.80"/>
    </edge>
    <edge id=":D1_2" function="internal">
        <lane id=":D1_2_0" index="0" speed="8.00" length="4.07" shape="598.40,207.20 598.95,203.35 599.04,203.20"/>
    </edge>
    <edge id=":D1_12" function="internal">
        <lane id=":D1_12_0" index="0" speed="8.00" length="10.13" shape="599.04,203.20 600.60,200.60 603.35,198.95 607.20,198.40"/>
    </edge>
    <edge id=":D1_3" function="internal">
        <lane id=":D1_3_0" index="0" speed="6.51" length="9.03" shape="607.20,201.60 604.75,201.95 603.00,203.00 601.95,204.75 601.60,207.20"/>
    </edge>
    <edge id=":D1_4" function="internal">
        <lane id=":D1_4_0" index="0" speed="13.89" length="14.40" shape="607.20,201.60 592.80,201.60"/>
    </edge>
    <edge id=":D1_5" function="internal">
        <lane id=":D1_5_0" index="0" speed="8.00" length="4.07" shape="607.20,201.60 603.35,201.05 603.20,200.96"/>
    </edge>
    <edge id=":D1_13" function="internal">
        <lane id=":D1_13_0" index="0" speed="8.00" length="10.13" shape="603.20,200.96 600.60,199.40 598.95,196.65 598.40,192.80"/>
    </edge>
    <edge id=":D1_6" function="internal">
        <lane id=":D1_6_0" index="0" speed="6.51" length="9.03" shape="601.60,192.80 601.95,195.25 603.00,197.00 604.75,198.05 607.20,198.40"/>
    </edge>
    <edge id=":D1_7" function="internal">
        <lane id=":D1_7_0" index="0" speed="13.89" length="14.40" shape="601.60,192.80 601.60,207.20"/>
    </edge>
    <edge id=":D1_8" function="internal">
        <lane id=":D1_8_0" index="0" speed="8.00" length="4.07" shape="601.60,192.80 601.05,196.65 600.96,196.80"/>
    </edge>
    <edge id=":D1_14" function="internal">
        <lane id=":D1_14_0" index="0" speed="8.00" length="10.13" shape="600.96,196.80 599.40,199.40 596.65,201.05 592.80,201.60"/>
    </edge>
    <edge id=":D1_9" function="internal">
        <lane id=":D1_9_0" index="0" speed="6.51" length="9.03" shape="592.80,198.40 595.25,198.05 597.00,197.00 598.05,195.25 598.40,192.80"/>
    </edge>
    <edge id=":D1_10" function="internal">
        <lane id=":D1_10_0" index="0" speed="13.89" length="14.40" shape="592.80,198.40 607.20,198.40"/>
    </edge>
    <edge id=":D1_11" function="internal">
        <lane id=":D1_11_0" index="0" speed="8.00" length="4.07" shape="592.80,198.40 596.65,198.95 596.80,199.04"/>
    </edge>
    <edge id=":D1_15" function="internal">
        <lane id=":D1_15_0" index="0" speed="8.00" length="10.13" shape="596.80,199.04 599.40,200.60 601.05,203.35 601.60,207.20"/>
    </edge>
    <edge id=":D2_0" function="internal">
        <lane id=":D2_0_0" index="0" speed="6.51" length="9.03" shape="598.40,407.20 598.05,404.75 597.00,403.00 595.25,401.95 592.80,401.60"/>
    </edge>
    <edge id=":D2_1" function="internal">
        <lane id=":D2_1_0" index="0" speed="13.89" length="14.40" shape="598.40,407.20 598.40,392.80"/>
    </edge>
    <edge id=":D2_2" function="internal">
        <lane id=":D2_2_0" index="0" speed="8.00" length="4.07" shape="598.40,407.20 598.95,403.35 599.04,403.20"/>
    </edge>
    <edge id=":D2_12" function="internal">
        <lane id=":D2_12_0" index="0" speed="8.00" length="10.13" shape="599.04,403.20 600.60,400.60 603.35,398.95 607.20,398.40"/>
    </edge>
    <edge id=":D2_3" function="internal">
        <lane id=":D2_3_0" index="0" speed="6.51" length="9.03" shape="607.20,401.60 604.75,401.95 603.00,403.00 601.95,404.75 601.60,407.20"/>
    </edge>
    <edge id=":D2_4" function="internal">
        <lane id=":D2_4_0" index="0" speed="13.89" length="14.40" shape="607.20,401.60 592.80,401.60"/>
    </edge>
    <edge id=":D2_5" function="internal">
        <lane id=":D2_5_0" index="0" speed="8.00" length="4.07" shape="607.20,401.60 603.35,401.05 603.20,400.96"/>
    </edge>
    <edge id=":D2_13" function="internal">
        <lane id=":D2_13_0" index="0" speed="8.00" length="10.13" shape="603.20,400.96 600.60,399.40 598.95,396.65 598.40,392.80"/>
    </edge>
    <edge id=":D2_6" function="internal">
        <lane id=":D2_6_0" index="0" speed="6.51" length="9.03" shape="601.60,392.80 601.95,395.25 603.00,397.00 604.75,398.05 607.20,398.40"/>
    </edge>
    <edge id=":D2_7" function="internal">
        <lane id=":D2_7_0" index="0" speed="13.89" length="14.40" shape="601.60,392.80 601.60,407.20"/>
    </edge>
    <edge id=":D2_8" function="internal">
        <lane id=":D2_8_0" index="0" speed="8.00" length="4.07" shape="601.60,392.80 601.05,396.65 600.96,396.80"/>
    </edge>
    <edge id=":D2_14" function="internal">
        <lane id=":D2_14_0" index="0" speed="8.00" length="10.13" shape="600.96,396.80 599.40,399.40 596.65,401.05 592.80,401.60"/>
    </edge>
    <edge id=":D2_9" function="internal">
        <lane id=":D2_9_0" index="0" speed="6.51" length="9.03" shape="592.80,398.40 595.25,398.05 597.00,397.00 598.05,395.25 598.40,392.80"/>
    </edge>
    <edge id=":D2_10" function="internal">
        <lane id=":D2_10_0" index="0" speed="13.89" length="14.40" shape="592.80,398.40 607.20,398.40"/>
    </edge>
    <edge id=":D2_11" function="internal">
        <lane id=":D2_11_0" index="0" speed="8.00" length="4.07" shape="592.80,398.40 596.65,398.95 596.80,399.04"/>
    </edge>
    <edge id=":D2_15" function="internal">
        <lane id=":D2_15_0" index="0" speed="8.00" length="10.13" shape="596.80,399.04 599.40,400.60 601.05,403.35 601.60,407.20"/>
    </edge>
    <edge id=":D3_0" function="internal">
        <lane id=":D3_0_0" index="0" speed="6.51" length="9.03" shape="598.40,607.20 598.05,604.75 597.00,603.00 595.25,601.95 592.80,601.60"/>
    </edge>
    <edge id=":D3_1" function="internal">
        <lane id=":D3_1_0" index="0" speed="13.89" length="14.40" shape="598.40,607.20 598.40,592.80"/>
    </edge>
    <edge id=":D3_2" function="internal">
        <lane id=":D3_2_0" index="0" speed="8.00" length="4.07" shape="598.40,607.20 598.95,603.35 599.04,603.20"/>
    </edge>
    <edge id=":D3_12" function="internal">
        <lane id=":D3_12_0" index="0" speed="8.00" length="10.13" shape="599.04,603.20 600.60,600.60 603.35,598.95 607.20,598.40"/>
    </edge>
    <edge id=":D3_3" function="internal">
        <lane id=":D3_3_0" index="0" speed="6.51" length="9.03" shape="607.20,601.60 604.75,601.95 603.00,603.00 601.95,604.75 601.60,607.20"/>
    </edge>
    <edge id=":D3_4" function="internal">
        <lane id=":D3_4_0" index="0" speed="13.89" length="14.40" shape="607.20,601.60 592.80,601.60"/>
    </edge>
    <edge id=":D3_5" function="internal">
        <lane id=":D3_5_0" index="0" speed="8.00" length="4.07" shape="607.20,601.60 603.35,601.05 603.20,600.96"/>
    </edge>
    <edge id=":D3_13" function="internal">
        <lane id=":D3_13_0" index="0" speed="8.00" length="10.13" shape="603.20,600.96 600.60,599.40 598.95,596.65 598.40,592.80"/>
    </edge>
    <edge id=":D3_6" function="internal">
        <lane id=":D3_6_0" index="0" speed="6.51" length="9.03" shape="601.60,592.80 601.95,595.25 603.00,597.00 604.75,598.05 607.20,598.40"/>
    </edge>
    <edge id=":D3_7" function="internal">
        <lane id=":D3_7_0" index="0" speed="13.89" length="14.40" shape="601.60,592.80 601.60,607.20"/>
    </edge>
    <edge id=":D3_8" function="internal">
        <lane id=":D3_8_0" index="0" speed="8.00" length="4.07" shape="601.60,592.80 601.05,596.65 600.96,596.80"/>
    </edge>
    <edge id=":D3_14" function="internal">
        <lane id=":D3_14_0" index="0" speed="8.00" length="10.13" shape="600.96,596.80 599.40,599.40 596.65,601.05 592.80,601.60"/>
    </edge>
    <edge id=":D3_9" function="internal">
        <lane id=":D3_9_0" index="0" speed="6.51" length="9.03" shape="592.80,598.40 595.25,598.05 597.00,597.00 598.05,595.25 598.40,592.80"/>
    </edge>
    <edge id=":D3_10" function="internal">
        <lane id=":D3_10_0" index="0" speed="13.89" length="14.40" shape="592.80,598.40 607.20,598.40"/>
    </edge>
    <edge id=":D3_11" function="internal">
        <lane id=":D3_11_0" index="0" speed="8.00" length="4.07" shape="592.80,598.40 596.65,598.95 596.80,599.04"/>
    </edge>
    <edge id=":D3_15" function="internal">
        <lane id=":D3_15_0" index="0" speed="8.00" length="10.13" shape="596.80,599.04 599.40,600.60 601.05,603.35 601.60,607.20"/>
    </edge>
    <edge id=":D4_0" function="internal">
        <lane id=":D4_0_0" index="0" speed="6.51" length="9.03" shape="598.40,807.20 598.05,804.75 597.00,803.00 595.25,801.95 592.80,801.60"/>
    </edge>
    <edge id=":D4_1" function="internal">
        <lane id=":D4_1_0" index="0" speed="13.89" length="14.40" shape="598.40,807.20 598.40,792.80"/>
    </edge>
    <edge id=":D4_2" function="internal">
        <lane id=":D4_2_0" index="0" speed="8.00" length="4.07" shape="598.40,807.20 598.95,803.35 599.04,803.20"/>
    </edge>
    <edge id=":D4_12" function="internal">
        <lane id=":D4_12_0" index="0" speed="8.00" length="10.13" shape="599.04,803.20 600.60,800.60 603.35,798.95 607.20,798.40"/>
    </edge>
    <edge id=":D4_3" function="internal">
        <lane id=":D4_3_0" index="0" speed="6.51" length="9.03" shape="607.20,801.60 604.75,801.95 603.00,803.00 601.95,804.75 601.60,807.20"/>
    </edge>
    <edge id=":D4_4" function="internal">
        <lane id=":D4_4_0" index="0" speed="13.89" length="14.40" shape="607.20,801.60 592.80,801.60"/>
    </edge>
    <edge id=":D4_5" function="internal">
        <lane id=":D4_5_0" index="0" speed="8.00" length="4.07" shape="607.20,801.60 603.35,801.05 603.20,800.96"/>
    </edge>
    <edge id=":D4_13" function="internal">
        <lane id=":D4_13_0" index="0" speed="8.00" length="10.13" shape="603.20,800.96 600.60,799.40 598.95,796.65 598.40,792.80"/>
    </edge>
    <edge id=":D4_6" function="internal">
        <lane id=":D4_6_0" index="0" speed="6.51" length="9.03" shape="601.60,792.80 601.95,795.25 603.00,797.00 604.75,798.05 607.20,798.40"/>
    </edge>
    <edge id=":D4_7" function="internal">
        <lane id=":D4_7_0" index="0" speed="13.89" length="14.40" shape="601.60,792.80 601.60,807.20"/>
    </edge>
    <edge id=":D4_8" function="internal">
        <lane id=":D4_8_0" index="0" speed="8.00" length="4.07" shape="601.60,792.80 601.05,796.65 600.96,796.80"/>
    </edge>
    <edge id=":D4_14" function="internal">
        <lane id=":D4_14_0" index="0" speed="8.00" length="10.13" shape="600.96,796.80 599.40,799.40 596.65,801.05 592.80,801.60"/>
    </edge>
    <edge id=":D4_9" function="internal">
        <lane id=":D4_9_0" index="0" speed="6.51" length="9.03" shape="592.80,798.40 595.25,798.05 597.00,797.00 598.05,795.25 598.40,792.80"/>
    </edge>
    <edge id=":D4_10" function="internal">
        <lane id=":D4_10_0" index="0" speed="13.89" length="14.40" shape="592.80,798.40 607.20,798.40"/>
    </edge>
    <edge id=":D4_11" function="internal">
        <lane id=":D4_11_0" index="0" speed="8.00" length="4.07" shape="592.80,798.40 596.65,798.95 596.80,799.04"/>
    </edge>
    <edge id=":D4_15" function="internal">
        <lane id=":D4_15_0" index="0" speed="8.00" length="10.13" shape="596.80,799.04 599.40,800.60 601.05,803.35 601.60,807.20"/>
    </edge>
    <edge id=":E1_0" function="internal">
        <lane id=":E1_0_0" index="0" speed="6.51" length="9.03" shape="798.40,207.20 798.05,204.75 797.00,203.00 795.25,201.95 792.80,201.60"/>
    </edge>
    <edge id=":E1_1" function="internal">
        <lane id=":E1_1_0" index="0" speed="13.89" length="14.40" shape="798.40,207.20 798.40,192.80"/>
    </edge>
    <edge id=":E1_2" function="internal">
        <lane id=":E1_2_0" index="0" speed="8.00" length="4.07" shape="798.40,207.20 798.95,203.35 799.04,203.20"/>
    </edge>
    <edge id=":E1_12" function="internal">
        <lane id=":E1_12_0" index="0" speed="8.00" length="10.13" shape="799.04,203.20 800.60,200.60 803.35,198.95 807.20,198.40"/>
    </edge>
    <edge id=":E1_3" function="internal">
        <lane id=":E1_3_0" index="0" speed="6.51" length="9.03" shape="807.20,201.60 804.75,201.95 803.00,203.00 801.95,204.75 801.60,207.20"/>
    </edge>
    <edge id=":E1_4" function="internal">
        <lane id=":E1_4_0" index="0" speed="13.89" length="14.40" shape="807.20,201.60 792.80,201.60"/>
    </edge>
    <edge id=":E1_5" function="internal">
        <lane id=":E1_5_0" index="0" speed="8.00" length="4.07" shape="807.20,201.60 803.35,201.05 803.20,200.96"/>
    </edge>
    <edge id=":E1_13" function="internal">
        <lane id=":E1_13_0" index="0" speed="8.00" length="10.13" shape="803.20,200.96 800.60,199.40 798.95,196.65 798.40,192.80"/>
    </edge>
    <edge id=":E1_6" function="internal">
        <lane id=":E1_6_0" index="0" speed="6.51" length="9.03" shape="801.60,192.80 801.95,195.25 803.00,197.00 804.75,198.05 807.20,198.40"/>
    </edge>
    <edge id=":E1_7" function="internal">
        <lane id=":E1_7_0" index="0" speed="13.89" length="14.40" shape="801.60,192.80 801.60,207.20"/>
    </edge>
    <edge id=":E1_8" function="internal">
        <lane id=":E1_8_0" index="0" speed="8.00" length="4.07" shape="801.60,192.80 801.05,196.65 800.96,196.80"/>
    </edge>
    <edge id=":E1_14" function="internal">
        <lane id=":E1_14_0" index="0" speed="8.00" length="10.13" shape="800.96,196.80 799.40,199.40 796.65,201.05 792.80,201.60"/>
    </edge>
    <edge id=":E1_9" function="internal">
        <lane id=":E1_9_0" index="0" speed="6.51" length="9.03" shape="792.80,198.40 795.25,198.05 797.00,197.00 798.05,195.25 798.40,192.80"/>
    </edge>
    <edge id=":E1_10" function="internal">
        <lane id=":E1_10_0" index="0" speed="13.89" length="14.40" shape="792.80,198.40 807.20,198.40"/>
    </edge>
    <edge id=":E1_11" function="internal">
        <lane id=":E1_11_0" index="0" speed="8.00" length="4.07" shape="792.80,198.40 796.65,198.95 796.80,199.04"/>
    </edge>
    <edge id=":E1_15" function="internal">
        <lane id=":E1_15_0" index="0" speed="8.00" length="10.13" shape="796.80,199.04 799.40,200.60 801.05,203.35 801.60,207.20"/>
    </edge>
    <edge id=":E2_0" function="internal">
        <lane id=":E2_0_0" index="0" speed="6.51" length="9.03" shape="798.40,407.20 798.05,404.75 797.00,403.00 795.25,401.95 792.80,401.60"/>
    </edge>
    <edge id=":E2_1" function="internal">
        <lane id=":E2_1_0" index="0" speed="13.89" length="14.40" shape="798.40,407.20 798.40,392.80"/>
    </edge>
    <edge id=":E2_2" function="internal">
        <lane id=":E2_2_0" index="0" speed="8.00" length="4.07" shape="798.40,407.20 798.95,403.35 799.04,403.20"/>
    </edge>
    <edge id=":E2_12" function="internal">
        <lane id=":E2_12_0" index="0" speed="8.00" length="10.13" shape="799.04,403.20 800.60,400.60 803.35,398.95 807.20,398.40"/>
    </edge>
    <edge id=":E2_3" function="internal">
        <lane id=":E2_3_0" index="0" speed="6.51" length="9.03" shape="807.20,401.60 804.75,401.95 803.00,403.00 801.95,404.75 801.60,407.20"/>
    </edge>
    <edge id=":E2_4" function="internal">
        <lane id=":E2_4_0" index="0" speed="13.89" length="14.40" shape="807.20,401.60 792.80,401.60"/>
    </edge>
    <edge id=":E2_5" function="internal">
        <lane id=":E2_5_0" index="0" speed="8.00" length="4.07" shape="807.20,401.60 803.35,401.05 803.20,400.96"/>
    </edge>
    <edge id=":E2_13" function="internal">
        <lane id=":E2_13_0" index="0" speed="8.00" length="10.13" shape="803.20,400.96 800.60,399.40 798.95,396.65 798.40,392.80"/>
    </edge>
    <edge id=":E2_6" function="internal">
        <lane id=":E2_6_0" index="0" speed="6.51" length="9.03" shape="801.60,392.80 801.95,395.25 803.00,397.00 804.75,398.05 807.20,398.40"/>
    </edge>
    <edge id=":E2_7" function="internal">
        <lane id=":E2_7_0" index="0" speed="13.89" length="14.40" shape="801.60,392.80 801.60,407.20"/>
    </edge>
    <edge id=":E2_8" function="internal">
        <lane id=":E2_8_0" index="0" speed="8.00" length="4.07" shape="801.60,392.80 801.05,396.65 800.96,396.80"/>
    </edge>
    <edge id=":E2_14" function="internal">
        <lane id=":E2_14_0" index="0" speed="8.00" length="10.13" shape="800.96,396.80 799.40,399.40 796.65,401.05 792.80,401.60"/>
    </edge>
    <edge id=":E2_9" function="internal">
        <lane id=":E2_9_0" index="0" speed="6.51" length="9.03" shape="792.80,398.40 795.25,398.05 797.00,397.00 798.05,395.25 798.40,392.80"/>
    </edge>
    <edge id=":E2_10" function="internal">
        <lane id=":E2_10_0" index="0" speed="13.89" length="14.40" shape="792.80,398.40 807.20,398.40"/>
    </edge>
    <edge id=":E2_11" function="internal">
        <lane id=":E2_11_0" index="0" speed="8.00" length="4.07" shape="792.80,398.40 796.65,398.95 796.80,399.04"/>
    </edge>
    <edge id=":E2_15" function="internal">
        <lane id=":E2_15_0" index="0" speed="8.00" length="10.13" shape="796.80,399.04 799.40,400.60 801.05,403.35 801.60,407.20"/>
    </edge>
    <edge id=":E3_0" function="internal">
        <lane id=":E3_0_0" index="0" speed="6.51" length="9.03" shape="798.40,607.20 798.05,604.75 797.00,603.00 795.25,601.95 792.80,601.60"/>
    </edge>
    <edge id=":E3_1" function="internal">
        <lane id=":E3_1_0" index="0" speed="13.89" length="14.40" shape="798.40,607.20 798.40,592.80"/>
    </edge>
    <edge id=":E3_2" function="internal">
        <lane id=":E3_2_0" index="0" speed="8.00" length="4.07" shape="798.40,607.20 798.95,603.35 799.04,603.20"/>
    </edge>
    <edge id=":E3_12" function="internal">
        <lane id=":E3_12_0" index="0" speed="8.00" length="10.13" shape="799.04,603.20 800.60,600.60 803.35,598.95 807.20,598.40"/>
    </edge>
    <edge id=":E3_3" function="internal">
        <lane id=":E3_3_0" index="0" speed="6.51" length="9.03" shape="807.20,601.60 804.75,601.95 803.00,603.00 801.95,604.75 801.60,607.20"/>
    </edge>
    <edge id=":E3_4" function="internal">
        <lane id=":E3_4_0" index="0" speed="13.89" length="14.40" shape="807.20,601.60 792.80,601.60"/>
    </edge>
    <edge id=":E3_5" function="internal">
        <lane id=":E3_5_0" index="0" speed="8.00" length="4.07" shape="807.20,601.60 803.35,601.05 803.20,600.96"/>
    </edge>
    <edge id=":E3_13" function="internal">
        <lane id=":E3_13_0" index="0" speed="8.00" length="10.13" shape="803.20,600.96 800.60,599.40 798.95,596.65 798.40,592.80"/>
    </edge>
    <edge id=":E3_6" function="internal">
        <lane id=":E3_6_0" index="0" speed="6.51" length="9.03" shape="801.60,592.80 801.95,595.25 803.00,597.00 804.75,598.05 807.20,598.40"/>
    </edge>
    <edge id=":E3_7" function="internal">
        <lane id=":E3_7_0" index="0" speed="13.89" length="14.40" shape="801.60,592.80 801.60,607.20"/>
    </edge>
    <edge id=":E3_8" function="internal">
        <lane id=":E3_8_0" index="0" speed="8.00" length="4.07" shape="801.60,592.80 801.05,596.65 800.96,596.80"/>
    </edge>
    <edge id=":E3_14" function="internal">
        <lane id=":E3_14_0" index="0" speed="8.00" length="10.13" shape="800.96,596.80 799.40,599.40 796.65,601.05 792.80,601.60"/>
    </edge>
    <edge id=":E3_9" function="internal">
        <lane id=":E3_9_0" index="0" speed="6.51" length="9.03" shape="792.80,598.40 795.25,598.05 797.00,597.00 798.05,595.25 798.40,592.80"/>
    </edge>
    <edge id=":E3_10" function="internal">
        <lane id=":E3_10_0" index="0" speed="13.89" length="14.40" shape="792.80,598.40 807.20,598.40"/>
    </edge>
    <edge id=":E3_11" function="internal">
        <lane id=":E3_11_0" index="0" speed="8.00" length="4.07" shape="792.80,598.40 796.65,598.95 796.80,599.04"/>
    </edge>
    <edge id=":E3_15" function="internal">
        <lane id=":E3_15_0" index="0" speed="8.00" length="10.13" shape="796.80,599.04 799.40,600.60 801.05,603.35 801.60,607.20"/>
    </edge>
    <edge id=":E4_0" function="internal">
        <lane id=":E4_0_0" index="0" speed="6.51" length="9.03" shape="798.40,807.20 798.05,804.75 797.00,803.00 795.25,801.95 792.80,801.60"/>
    </edge>
    <edge id=":E4_1" function="internal">
        <lane id=":E4_1_0" index="0" speed="13.89" length="14.40" shape="798.40,807.20 798.40,792.80"/>
    </edge>
    <edge id=":E4_2" function="internal">
        <lane id=":E4_2_0" index="0" speed="8.00" length="4.07" shape="798.40,807.20 798.95,803.35 799.04,803.20"/>
    </edge>
    <edge id=":E4_12" function="internal">
        <lane id=":E4_12_0" index="0" speed="8.00" length="10.13" shape="799.04,803.20 800.60,800.60 803.35,798.95 807.20,798.40"/>
    </edge>
    <edge id=":E4_3" function="internal">
        <lane id=":E4_3_0" index="0" speed="6.51" length="9.03" shape="807.20,801.60 804.75,801.95 803.00,803.00 801.95,804.75 801.60,807.20"/>
    </edge>
    <edge id=":E4_4" function="internal">
        <lane id=":E4_4_0" index="0" speed="13.89" length="14.40" shape="807.20,801.60 792.80,801.60"/>
    </edge>
    <edge id=":E4_5" function="internal">
        <lane id=":E4_5_0" index="0" speed="8.00" length="4.07" shape="807.20,801.60 803.35,801.05 803.20,800.96"/>
    </edge>
    <edge id=":E4_13" function="internal">
        <lane id=":E4_13_0" index="0" speed="8.00" length="10.13" shape="803.20,800.96 800.60,799.40 798.95,796.65 798.40,792.80"/>
    </edge>
    <edge id=":E4_6" function="internal">
        <lane id=":E4_6_0" index="0" speed="6.51" length="9.03" shape="801.60,792.80 801.95,795.25 803.00,797.00 804.75,798.05 807.20,798.40"/>
    </edge>
    <edge id=":E4_7" function="internal">
        <lane id=":E4_7_0" index="0" speed="13.89" length="14.40" shape="801.60,792.80 801.60,807.20"/>
    </edge>
    <edge id=":E4_8" function="internal">
        <lane id=":E4_8_0" index="0" speed="8.00" length="4.07" shape="801.60,792.80 801.05,796.65 800.96,796.80"/>
    </edge>
    <edge id=":E4_14" function="internal">
        <lane id=":E4_14_0" index="0" speed="8.00" length="10.13" shape="800.96,796.80 799.40,799.40 796.65,801.05 792.80,801.60"/>
    </edge>
    <edge id=":E4_9" function="internal">
        <lane id=":E4_9_0" index="0" speed="6.51" length="9.03" shape="792.80,798.40 795.25,798.05 797.00,797.00 798.05,795.25 798.40,792.80"/>
    </edge>
    <edge id=":E4_10" function="internal">
        <lane id=":E4_10_0" index="0" speed="13.89" length="14.40" shape="792.80,798.40 807.20,798.40"/>
    </edge>
    <edge id=":E4_11" function="internal">
        <lane id=":E4_11_0" index="0" speed="8.00" length="4.07" shape="792.80,798.40 796.65,798.95 796.80,799.04"/>
    </edge>
    <edge id=":E4_15" function="internal">
        <lane id=":E4_15_0" index="0" speed="8.00" length="10.13" shape="796.80,799.04 799.40,800.60 801.05,803.35 801.60,807.20"/>
    </edge>
    <edge id="A1B1" from="A1" to="B1" priority="-1">
        <lane id="A1B1_0" index="0" speed="13.89" length="192.80" shape="0.00,198.40 192.80,198.40"/>
    </edge>
    <edge id="A2B2" from="A2" to="B2" priority="-1">
        <lane id="A2B2_0" index="0" speed="13.89" length="192.80" shape="0.00,398.40 192.80,398.40"/>
    </edge>
    <edge id="A3B3" from="A3" to="B3" priority="-1">
        <lane id="A3B3_0" index="0" speed="13.89" length="192.80" shape="0.00,598.40 192.80,598.40"/>
    </edge>
    <edge id="A4B4" from="A4" to="B4" priority="-1">
        <lane id="A4B4_0" index="0" speed="13.89" length="192.80" shape="0.00,798.40 192.80,798.40"/>
    </edge>
    <edge id="B0B1" from="B0" to="B1" priority="-1">
        <lane id="B0B1_0" index="0" speed="13.89" length="192.80" shape="201.60,0.00 201.60,192.80"/>
    </edge>
    <edge id="B1A1" from="B1" to="A1" priority="-1">
        <lane id="B1A1_0" index="0" speed="13.89" length="192.80" shape="192.80,201.60 0.00,201.60"/>
    </edge>
    <edge id="B1B0" from="B1" to="B0" priority="-1">
        <lane id="B1B0_0" index="0" speed="13.89" length="192.80" shape="198.40,192.80 198.40,0.00"/>
    </edge>
    <edge id="B1B2" from="B1" to="B2" priority="-1">
        <lane id="B1B2_0" index="0" speed="13.89" length="185.60" shape="201.60,207.20 201.60,392.80"/>
    </edge>
    <edge id="B1C1" from="B1" to="C1" priority="-1">
        <lane id="B1C1_0" index="0" speed="13.89" length="185.60" shape="207.20,198.40 392.80,198.40"/>
    </edge>
    <edge id="B2A2" from="B2" to="A2" priority="-1">
        <lane id="B2A2_0" index="0" speed="13.89" length="192.80" shape="192.80,401.60 0.00,401.60"/>
    </edge>
    <edge id="B2B1" from="B2" to="B1" priority="-1">
        <lane id="B2B1_0" index="0" speed="13.89" length="185.60" shape="198.40,392.80 198.40,207.20"/>
    </edge>
    <edge id="B2B3" from="B2" to="B3" priority="-1">
        <lane id="B2B3_0" index="0" speed="13.89" length="185.60" shape="201.60,407.20 201.60,592.80"/>
    </edge>
    <edge id="B2C2" from="B2" to="C2" priority="-1">
        <lane id="B2C2_0" index="0" speed="13.89" length="185.60" shape="207.20,398.40 392.80,398.40"/>
    </edge>
    <edge id="B3A3" from="B3" to="A3" priority="-1">
        <lane id="B3A3_0" index="0" speed="13.89" length="192.80" shape="192.80,601.60 0.00,601.60"/>
    </edge>
    <edge id="B3B2" from="B3" to="B2" priority="-1">
        <lane id="B3B2_0" index="0" speed="13.89" length="185.60" shape="198.40,592.80 198.40,407.20"/>
    </edge>
    <edge id="B3B4" from="B3" to="B4" priority="-1">
        <lane id="B3B4_0" index="0" speed="13.89" length="185.60" shape="201.60,607.20 201.60,792.80"/>
    </edge>
    <edge id="B3C3" from="B3" to="C3" priority="-1">
        <lane id="B3C3_0" index="0" speed="13.89" length="185.60" shape="207.20,598.40 392.80,598.40"/>
    </edge>
    <edge id="B4A4" from="B4" to="A4" priority="-1">
        <lane id="B4A4_0" index="0" speed="13.89" length="192.80" shape="192.80,801.60 0.00,801.60"/>
    </edge>
    <edge id="B4B3" from="B4" to="B3" priority="-1">
        <lane id="B4B3_0" index="0" speed="13.89" length="185.60" shape="198.40,792.80 198.40,607.20"/>
    </edge>
    <edge id="B4B5" from="B4" to="B5" priority="-1">
        <lane id="B4B5_0" index="0" speed="13.89" length="192.80" shape="201.60,807.20 201.60,1000.00"/>
    </edge>
    <edge id="B4C4" from="B4" to="C4" priority="-1">
        <lane id="B4C4_0" index="0" speed="13.89" length="185.60" shape="207.20,798.40 392.80,798.40"/>
    </edge>
    <edge id="B5B4" from="B5" to="B4" priority="-1">
        <lane id="B5B4_0" index="0" speed="13.89" length="192.80" shape="198.40,1000.00 198.40,807.20"/>
    </edge>
    <edge id="C0C1" from="C0" to="C1" priority="-1">
        <lane id="C0C1_0" index="0" speed="13.89" length="192.80" shape="401.60,0.00 401.60,192.80"/>
    </edge>
    <edge id="C1B1" from="C1" to="B1" priority="-1">
        <lane id="C1B1_0" index="0" speed="13.89" length="185.60" shape="392.80,201.60 207.20,201.60"/>
    </edge>
    <edge id="C1C0" from="C1" to="C0" priority="-1">
        <lane id="C1C0_0" index="0" speed="13.89" length="192.80" shape="398.40,192.80 398.40,0.00"/>
    </edge>
    <edge id="C1C2" from="C1" to="C2" priority="-1">
        <lane id="C1C2_0" index="0" speed="13.89" length="185.60" shape="401.60,207.20 401.60,392.80"/>
    </edge>
    <edge id="C1D1" from="C1" to="D1" priority="-1">
        <lane id="C1D1_0" index="0" speed="13.89" length="185.60" shape="407.20,198.40 592.80,198.40"/>
    </edge>
    <edge id="C2B2" from="C2" to="B2" priority="-1">
        <lane id="C2B2_0" index="0" speed="13.89" length="185.60" shape="392.80,401.60 207.20,401.60"/>
    </edge>
    <edge id="C2C1" from="C2" to="C1" priority="-1">
        <lane id="C2C1_0" index="0" speed="13.89" length="185.60" shape="398.40,392.80 398.40,207.20"/>
    </edge>
    <edge id="C2C3" from="C2" to="C3" priority="-1">
        <lane id="C2C3_0" index="0" speed="13.89" length="185.60" shape="401.60,407.20 401.60,592.80"/>
    </edge>
    <edge id="C2D2" from="C2" to="D2" priority="-1">
        <lane id="C2D2_0" index="0" speed="13.89" length="185.60" shape="407.20,398.40 592.80,398.40"/>
    </edge>
    <edge id="C3B3" from="C3" to="B3" priority="-1">
        <lane id="C3B3_0" index="0" speed="13.89" length="185.60" shape="392.80,601.60 207.20,601.60"/>
    </edge>
    <edge id="C3C2" from="C3" to="C2" priority="-1">
        <lane id="C3C2_0" index="0" speed="13.89" length="185.60" shape="398.40,592.80 398.40,407.20"/>
    </edge>
    <edge id="C3C4" from="C3" to="C4" priority="-1">
        <lane id="C3C4_0" index="0" speed="13.89" length="185.60" shape="401.60,607.20 401.60,792.80"/>
    </edge>
    <edge id="C3D3" from="C3" to="D3" priority="-1">
        <lane id="C3D3_0" index="0" speed="13.89" length="185.60" shape="407.20,598.40 592.80,598.40"/>
    </edge>
    <edge id="C4B4" from="C4" to="B4" priority="-1">
        <lane id="C4B4_0" index="0" speed="13.89" length="185.60" shape="392.80,801.60 207.20,801.60"/>
    </edge>
    <edge id="C4C3" from="C4" to="C3" priority="-1">
        <lane id="C4C3_0" index="0" speed="13.89" length="185.60" shape="398.40,792.80 398.40,607.20"/>
    </edge>
    <edge id="C4C5" from="C4" to="C5" priority="-1">
        <lane id="C4C5_0" index="0" speed="13.89" length="192.80" shape="401.60,807.20 401.60,1000.00"/>
    </edge>
    <edge id="C4D4" from="C4" to="D4" priority="-1">
        <lane id="C4D4_0" index="0" speed="13.89" length="185.60" shape="407.20,798.40 592.80,798.40"/>
    </edge>
    <edge id="C5C4" from="C5" to="C4" priority="-1">
        <lane id="C5C4_0" index="0" speed="13.89" length="192.80" shape="398.40,1000.00 398.40,807.20"/>
    </edge>
    <edge id="D0D1" from="D0" to="D1" priority="-1">
        <lane id="D0D1_0" index="0" speed="13.89" length="192.80" shape="601.60,0.00 601.60,192.80"/>
    </edge>
    <edge id="D1C1" from="D1" to="C1" priority="-1">
        <lane id="D1C1_0" index="0" speed="13.89" length="185.60" shape="592.80,201.60 407.20,201.60"/>
    </edge>
    <edge id="D1D0" from="D1" to="D0" priority="-1">
        <lane id="D1D0_0" index="0" speed="13.89" length="192.80" shape="598.40,192.80 598.40,0.00"/>
    </edge>
    <edge id="D1D2" from="D1" to="D2" priority="-1">
        <lane id="D1D2_0" index="0" speed="13.89" length="185.60" shape="601.60,207.20 601.60,392.80"/>
    </edge>
    <edge id="D1E1" from="D1" to="E1" priority="-1">
        <lane id="D1E1_0" index="0" speed="13.89" length="185.60" shape="607.20,198.40 792.80,198.40"/>
    </edge>
    <edge id="D2C2" from="D2" to="C2" priority="-1">
        <lane id="D2C2_0" index="0" speed="13.89" length="185.60" shape="592.80,401.60 407.20,401.60"/>
    </edge>
    <edge id="D2D1" from="D2" to="D1" priority="-1">
        <lane id="D2D1_0" index="0" speed="13.89" length="185.60" shape="598.40,392.80 598.40,207.20"/>
    </edge>
    <edge id="D2D3" from="D2" to="D3" priority="-1">
        <lane id="D2D3_0" index="0" speed="13.89" length="185.60" shape="601.60,407.20 601.60,592.80"/>
    </edge>
    <edge id="D2E2" from="D2" to="E2" priority="-1">
        <lane id="D2E2_0" index="0" speed="13.89" length="185.60" shape="607.20,398.40 792.80,398.40"/>
    </edge>
    <edge id="D3C3" from="D3" to="C3" priority="-1">
        <lane id="D3C3_0" index="0" speed="13.89" length="185.60" shape="592.80,601.60 407.20,601.60"/>
    </edge>
    <edge id="D3D2" from="D3" to="D2" priority="-1">
        <lane id="D3D2_0" index="0" speed="13.89" length="185.60" shape="598.40,592.80 598.40,407.20"/>
    </edge>
    <edge id="D3D4" from="D3" to="D4" priority="-1">
        <lane id="D3D4_0" index="0" speed="13.89" length="185.60" shape="601.60,607.20 601.60,792.80"/>
    </edge>
    <edge id="D3E3" from="D3" to="E3" priority="-1">
        <lane id="D3E3_0" index="0" speed="13.89" length="185.60" shape="607.20,598.40 792.80,598.40"/>
    </edge>
    <edge id="D4C4" from="D4" to="C4" priority="-1">
        <lane id="D4C4_0" index="0" speed="13.89" length="185.60" shape="592.80,801.60 407.20,801.60"/>
    </edge>
    <edge id="D4D3" from="D4" to="D3" priority="-1">
        <lane id="D4D3_0" index="0" speed="13.89" length="185.60" shape="598.40,792.80 598.40,607.20"/>
    </edge>
    <edge id="D4D5" from="D4" to="D5" priority="-1">
        <lane id="D4D5_0" index="0" speed="13.89" length="192.80" shape="601.60,807.20 601.60,1000.00"/>
    </edge>
    <edge id="D4E4" from="D4" to="E4" priority="-1">
        <lane id="D4E4_0" index="0" speed="13.89" length="185.60" shape="607.20,798.40 792.80,798.40"/>
    </edge>
    <edge id="D5D4" from="D5" to="D4" priority="-1">
        <lane id="D5D4_0" index="0" speed="13.89" length="192.80" shape="598.40,1000.00 598.40,807.20"/>
    </edge>
    <edge id="E0E1" from="E0" to="E1" priority="-1">
        <lane id="E0E1_0" index="0" speed="13.89" length="192.80" shape="801.60,0.00 801.60,192.80"/>
    </edge>
    <edge id="E1D1" from="E1" to="D1" priority="-1">
        <lane id="E1D1_0" index="0" speed="13.89" length="185.60" shape="792.80,201.60 607.20,201.60"/>
    </edge>
    <edge id="E1E0" from="E1" to="E0" priority="-1">
        <lane id="E1E0_0" index="0" speed="13.89" length="192.80" shape="798.40,192.80 798.40,0.00"/>
    </edge>
    <edge id="E1E2" from="E1" to="E2" priority="-1">
        <lane id="E1E2_0" index="0" speed="13.89" length="185.60" shape="801.60,207.20 801.60,392.80"/>
    </edge>
    <edge id="E1F1" from="E1" to="F1" priority="-1">
        <lane id="E1F1_0" index="0" speed="13.89" length="192.80" shape="807.20,198.40 1000.00,198.40"/>
    </edge>
    <edge id="E2D2" from="E2" to="D2" priority="-1">
        <lane id="E2D2_0" index="0" speed="13.89" length="185.60" shape="792.80,401.60 607.20,401.60"/>
    </edge>
    <edge id="E2E1" from="E2" to="E1" priority="-1">
        <lane id="E2E1_0" index="0" speed="13.89" length="185.60" shape="798.40,392.80 798.40,207.20"/>
    </edge>
    <edge id="E2E3" from="E2" to="E3" priority="-1">
        <lane id="E2E3_0" index="0" speed="13.89" length="185.60" shape="801.60,407.20 801.60,592.80"/>
    </edge>
    <edge id="E2F2" from="E2" to="F2" priority="-1">
        <lane id="E2F2_0" index="0" speed="13.89" length="192.80" shape="807.20,398.40 1000.00,398.40"/>
    </edge>
    <edge id="E3D3" from="E3" to="D3" priority="-1">
        <lane id="E3D3_0" index="0" speed="13.89" length="185.60" shape="792.80,601.60 607.20,601.60"/>
    </edge>
    <edge id="E3E2" from="E3" to="E2" priority="-1">
        <lane id="E3E2_0" index="0" speed="13.89" length="185.60" shape="798.40,592.80 798.40,407.20"/>
    </edge>
    <edge id="E3E4" from="E3" to="E4" priority="-1">
        <lane id="E3E4_0" index="0" speed="13.89" length="185.60" shape="801.60,607.20 801.60,792.80"/>
    </edge>
    <edge id="E3F3" from="E3" to="F3" priority="-1">
        <lane id="E3F3_0" index="0" speed="13.89" length="192.80" shape="807.20,598.40 1000.00,598.40"/>
    </edge>
    <edge id="E4D4" from="E4" to="D4" priority="-1">
        <lane id="E4D4_0" index="0" speed="13.89" length="185.60" shape="792.80,801.60 607.20,801.60"/>
    </edge>
    <edge id="E4E3" from="E4" to="E3" priority="-1">
        <lane id="E4E3_0" index="0" speed="13.89" length="185.60" shape="798.40,792.80 798.40,607.20"/>
    </edge>
    <edge id="E4E5" from="E4" to="E5" priority="-1">
        <lane id="E4E5_0" index="0" speed="13.89" length="192.80" shape="801.60,807.20 801.60,1000.00"/>
    </edge>
    <edge id="E4F4" from="E4" to="F4" priority="-1">
        <lane id="E4F4_0" index="0" speed="13.89" length="192.80" shape="807.20,798.40 1000.00,798.40"/>
    </edge>
    <edge id="E5E4" from="E5" to="E4" priority="-1">
        <lane id="E5E4_0" index="0" speed="13.89" length="192.80" shape="798.40,1000.00 798.40,807.20"/>
    </edge>
    <edge id="F1E1" from="F1" to="E1" priority="-1">
        <lane id="F1E1_0" index="0" speed="13.89" length="192.80" shape="1000.00,201.60 807.20,201.60"/>
    </edge>
    <edge id="F2E2" from="F2" to="E2" priority="-1">
        <lane id="F2E2_0" index="0" speed="13.89" length="192.80" shape="1000.00,401.60 807.20,401.60"/>
    </edge>
    <edge id="F3E3" from="F3" to="E3" priority="-1">
        <lane id="F3E3_0" index="0" speed="13.89" length="192.80" shape="1000.00,601.60 807.20,601.60"/>
    </edge>
    <edge id="F4E4" from="F4" to="E4" priority="-1">
        <lane id="F4E4_0" index="0" speed="13.89" length="192.80" shape="1000.00,801.60 807.20,801.60"/>
    </edge>
    <tlLogic id="B1" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGgrrr"/>
        <phase duration="3" state="yyyrrryyyrrr"/>
        <phase duration="27" state="rrrGGgrrrGGg"/>
        <phase duration="3" state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="B2" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGgrrr"/>
        <phase duration="3" state="yyyrrryyyrrr"/>
        <phase duration="27" state="rrrGGgrrrGGg"/>
        <phase duration="3" state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="B3" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGgrrr"/>
        <phase duration="3" state="yyyrrryyyrrr"/>
        <phase duration="27" state="rrrGGgrrrGGg"/>
        <phase duration="3" state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="B4" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGgrrr"/>
        <phase duration="3" state="yyyrrryyyrrr"/>
        <phase duration="27" state="rrrGGgrrrGGg"/>
        <phase duration="3" state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="C1" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGgrrr"/>
        <phase duration="3" state="yyyrrryyyrrr"/>
        <phase duration="27" state="rrrGGgrrrGGg"/>
        <phase duration="3" state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="C2" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGgrrr"/>
        <phase duration="3" state="yyyrrryyyrrr"/>
        <phase duration="27" state="rrrGGgrrrGGg"/>
        <phase duration="3" state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="C3" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGgrrr"/>
        <phase duration="3" state="yyyrrryyyrrr"/>
        <phase duration="27" state="rrrGGgrrrGGg"/>
        <phase duration="3" state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="C4" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGgrrr"/>
        <phase duration="3" state="yyyrrryyyrrr"/>
        <phase duration="27" state="rrrGGgrrrGGg"/>
        <phase duration="3" state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="D1" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGgrrr"/>
        <phase duration="3" state="yyyrrryyyrrr"/>
        <phase duration="27" state="rrrGGgrrrGGg"/>
        <phase duration="3" state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="D2" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGgrrr"/>
        <phase duration="3" state="yyyrrryyyrrr"/>
        <phase duration="27" state="rrrGGgrrrGGg"/>
        <phase duration="3" state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="D3" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGgrrr"/>
        <phase duration="3" state="yyyrrryyyrrr"/>
        <phase duration="27" state="rrrGGgrrrGGg"/>
        <phase duration="3" state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="D4" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGgrrr"/>
        <phase duration="3" state="yyyrrryyyrrr"/>
        <phase duration="27" state="rrrGGgrrrGGg"/>
        <phase duration="3" state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="E1" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGgrrr"/>
        <phase duration="3" state="yyyrrryyyrrr"/>
        <phase duration="27" state="rrrGGgrrrGGg"/>
        <phase duration="3" state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="E2" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGgrrr"/>
        <phase duration="3" state="yyyrrryyyrrr"/>
        <phase duration="27" state="rrrGGgrrrGGg"/>
        <phase duration="3" state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="E3" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGgrrr"/>
        <phase duration="3" state="yyyrrryyyrrr"/>
        <phase duration="27" state="rrrGGgrrrGGg"/>
        <phase duration="3" state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="E4" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGgrrr"/>
        <phase duration="3" state="yyyrrryyyrrr"/>
        <phase duration="27" state="rrrGGgrrrGGg"/>
        <phase duration="3" state="rrryyyrrryyy"/>
    </tlLogic>
    <junction id="A1" type="dead_end" x="0.00" y="200.00" incLanes="B1A1_0" intLanes="" shape="0.00,200.00 0.00,203.20 0.00,200.00"/>
    <junction id="A2" type="dead_end" x="0.00" y="400.00" incLanes="B2A2_0" intLanes="" shape="0.00,400.00 0.00,403.20 0.00,400.00"/>
    <junction id="A3" type="dead_end" x="0.00" y="600.00" incLanes="B3A3_0" intLanes="" shape="0.00,600.00 0.00,603.20 0.00,600.00"/>
    <junction id="A4" type="dead_end" x="0.00" y="800.00" incLanes="B4A4_0" intLanes="" shape="0.00,800.00 0.00,803.20 0.00,800.00"/>
    <junction id="B0" type="dead_end" x="200.00" y="0.00" incLanes="B1B0_0" intLanes="" shape="200.00,0.00 196.80,0.00 200.00,0.00"/>
    <junction id="B1" type="traffic_light" x="200.00" y="200.00" incLanes="B2B1_0 C1B1_0 B0B1_0 A1B1_0" intLanes=":B1_0_0 :B1_1_0 :B1_12_0 :B1_3_0 :B1_4_0 :B1_13_0 :B1_6_0 :B1_7_0 :B1_14_0 :B1_9_0 :B1_10_0 :B1_15_0" shape="196.80,207.20 203.20,207.20 203.64,204.98 204.20,204.20 204.98,203.64 205.98,203.31 207.20,203.20 207.20,196.80 204.98,196.36 204.20,195.80 203.64,195.02 203.31,194.02 203.20,192.80 196.80,192.80 196.36,195.02 195.80,195.80 195.02,196.36 194.02,196.69 192.80,196.80 192.80,203.20 195.02,203.64 195.80,204.20 196.36,204.98 196.69,205.98">
        <request index="0" response="000000000000" foes="000100010000" cont="0"/>
        <request index="1" response="100000100000" foes="111100110000" cont="0"/>
        <request index="2" response="100011100000" foes="110111110000" cont="1"/>
        <request index="3" response="000010000000" foes="100010000000" cont="0"/>
        <request index="4" response="000110000111" foes="100110000111" cont="0"/>
        <request index="5" response="011110000110" foes="111110000110" cont="1"/>
        <request index="6" response="000000000000" foes="010000000100" cont="0"/>
        <request index="7" response="100000100000" foes="110000111100" cont="0"/>
        <request index="8" response="100000100111" foes="110000110111" cont="1"/>
        <request index="9" response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="B2" type="traffic_light" x="200.00" y="400.00" incLanes="B3B2_0 C2B2_0 B1B2_0 A2B2_0" intLanes=":B2_0_0 :B2_1_0 :B2_12_0 :B2_3_0 :B2_4_0 :B2_13_0 :B2_6_0 :B2_7_0 :B2_14_0 :B2_9_0 :B2_10_0 :B2_15_0" shape="196.80,407.20 203.20,407.20 203.64,404.98 204.20,404.20 204.98,403.64 205.98,403.31 207.20,403.20 207.20,396.80 204.98,396.36 204.20,395.80 203.64,395.02 203.31,394.02 203.20,392.80 196.80,392.80 196.36,395.02 195.80,395.80 195.02,396.36 194.02,396.69 192.80,396.80 192.80,403.20 195.02,403.64 195.80,404.20 196.36,404.98 196.69,405.98">
        <request index="0" response="000000000000" foes="000100010000" cont="0"/>
        <request index="1" response="100000100000" foes="111100110000" cont="0"/>
        <request index="2" response="100011100000" foes="110111110000" cont="1"/>
        <request index="3" response="000010000000" foes="100010000000" cont="0"/>
        <request index="4" response="000110000111" foes="100110000111" cont="0"/>
        <request index="5" response="011110000110" foes="111110000110" cont="1"/>
        <request index="6" response="000000000000" foes="010000000100" cont="0"/>
        <request index="7" response="100000100000" foes="110000111100" cont="0"/>
        <request index="8" response="100000100111" foes="110000110111" cont="1"/>
        <request index="9" response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="B3" type="traffic_light" x="200.00" y="600.00" incLanes="B4B3_0 C3B3_0 B2B3_0 A3B3_0" intLanes=":B3_0_0 :B3_1_0 :B3_12_0 :B3_3_0 :B3_4_0 :B3_13_0 :B3_6_0 :B3_7_0 :B3_14_0 :B3_9_0 :B3_10_0 :B3_15_0" shape="196.80,607.20 203.20,607.20 203.64,604.98 204.20,604.20 204.98,603.64 205.98,603.31 207.20,603.20 207.20,596.80 204.98,596.36 204.20,595.80 203.64,595.02 203.31,594.02 203.20,592.80 196.80,592.80 196.36,595.02 195.80,595.80 195.02,596.36 194.02,596.69 192.80,596.80 192.80,603.20 195.02,603.64 195.80,604.20 196.36,604.98 196.69,605.98">
        <request index="0" response="000000000000" foes="000100010000" cont="0"/>
        <request index="1" response="100000100000" foes="111100110000" cont="0"/>
        <request index="2" response="100011100000" foes="110111110000" cont="1"/>
        <request index="3" response="000010000000" foes="100010000000" cont="0"/>
        <request index="4" response="000110000111" foes="100110000111" cont="0"/>
        <request index="5" response="011110000110" foes="111110000110" cont="1"/>
        <request index="6" response="000000000000" foes="010000000100" cont="0"/>
        <request index="7" response="100000100000" foes="110000111100" cont="0"/>
        <request index="8" response="100000100111" foes="110000110111" cont="1"/>
        <request index="9" response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="B4" type="traffic_light" x="200.00" y="800.00" incLanes="B5B4_0 C4B4_0 B3B4_0 A4B4_0" intLanes=":B4_0_0 :B4_1_0 :B4_12_0 :B4_3_0 :B4_4_0 :B4_13_0 :B4_6_0 :B4_7_0 :B4_14_0 :B4_9_0 :B4_10_0 :B4_15_0" shape="196.80,807.20 203.20,807.20 203.64,804.98 204.20,804.20 204.98,803.64 205.98,803.31 207.20,803.20 207.20,796.80 204.98,796.36 204.20,795.80 203.64,795.02 203.31,794.02 203.20,792.80 196.80,792.80 196.36,795.02 195.80,795.80 195.02,796.36 194.02,796.69 192.80,796.80 192.80,803.20 195.02,803.64 195.80,804.20 196.36,804.98 196.69,805.98">
        <request index="0" response="000000000000" foes="000100010000" cont="0"/>
        <request index="1" response="100000100000" foes="111100110000" cont="0"/>
        <request index="2" response="100011100000" foes="110111110000" cont="1"/>
        <request index="3" response="000010000000" foes="100010000000" cont="0"/>
        <request index="4" response="000110000111" foes="100110000111" cont="0"/>
        <request index="5" response="011110000110" foes="111110000110" cont="1"/>
        <request index="6" response="000000000000" foes="010000000100" cont="0"/>
        <request index="7" response="100000100000" foes="110000111100" cont="0"/>
        <request index="8" response="100000100111" foes="110000110111" cont="1"/>
        <request index="9" response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="B5" type="dead_end" x="200.00" y="1000.00" incLanes="B4B5_0" intLanes="" shape="200.00,1000.00 203.20,1000.00 200.00,1000.00"/>
    <junction id="C0" type="dead_end" x="400.00" y="0.00" incLanes="C1C0_0" intLanes="" shape="400.00,0.00 396.80,0.00 400.00,0.00"/>
    <junction id="C1" type="traffic_light" x="400.00" y="200.00" incLanes="C2C1_0 D1C1_0 C0C1_0 B1C1_0" intLanes=":C1_0_0 :C1_1_0 :C1_12_0 :C1_3_0 :C1_4_0 :C1_13_0 :C1_6_0 :C1_7_0 :C1_14_0 :C1_9_0 :C1_10_0 :C1_15_0" shape="396.80,207.20 403.20,207.20 403.64,204.98 404.20,204.20 404.98,203.64 405.98,203.31 407.20,203.20 407.20,196.80 404.98,196.36 404.20,195.80 403.64,195.02 403.31,194.02 403.20,192.80 396.80,192.80 396.36,195.02 395.80,195.80 395.02,196.36 394.02,196.69 392.80,196.80 392.80,203.20 395.02,203.64 395.80,204.20 396.36,204.98 396.69,205.98">
        <request index="0" response="000000000000" foes="000100010000" cont="0"/>
        <request index="1" response="100000100000" foes="111100110000" cont="0"/>
        <request index="2" response="100011100000" foes="110111110000" cont="1"/>
        <request index="3" response="000010000000" foes="100010000000" cont="0"/>
        <request index="4" response="000110000111" foes="100110000111" cont="0"/>
        <request index="5" response="011110000110" foes="111110000110" cont="1"/>
        <request index="6" response="000000000000" foes="010000000100" cont="0"/>
        <request index="7" response="100000100000" foes="110000111100" cont="0"/>
        <request index="8" response="100000100111" foes="110000110111" cont="1"/>
        <request index="9" response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="C2" type="traffic_light" x="400.00" y="400.00" incLanes="C3C2_0 D2C2_0 C1C2_0 B2C2_0" intLanes=":C2_0_0 :C2_1_0 :C2_12_0 :C2_3_0 :C2_4_0 :C2_13_0 :C2_6_0 :C2_7_0 :C2_14_0 :C2_9_0 :C2_10_0 :C2_15_0" shape="396.80,407.20 403.20,407.20 403.64,404.98 404.20,404.20 404.98,403.64 405.98,403.31 407.20,403.20 407.20,396.80 404.98,396.36 404.20,395.80 403.64,395.02 403.31,394.02 403.20,392.80 396.80,392.80 396.36,395.02 395.80,395.80 395.02,396.36 394.02,396.69 392.80,396.80 392.80,403.20 395.02,403.64 395.80,404.20 396.36,404.98 396.69,405.98">
        <request index="0" response="000000000000" foes="000100010000" cont="0"/>
        <request index="1" response="100000100000" foes="111100110000" cont="0"/>
        <request index="2" response="100011100000" foes="110111110000" cont="1"/>
        <request index="3" response="000010000000" foes="100010000000" cont="0"/>
        <request index="4" response="000110000111" foes="100110000111" cont="0"/>
        <request index="5" response="011110000110" foes="111110000110" cont="1"/>
        <request index="6" response="000000000000" foes="010000000100" cont="0"/>
        <request index="7" response="100000100000" foes="110000111100" cont="0"/>
        <request index="8" response="100000100111" foes="110000110111" cont="1"/>
        <request index="9" response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="C3" type="traffic_light" x="400.00" y="600.00" incLanes="C4C3_0 D3C3_0 C2C3_0 B3C3_0" intLanes=":C3_0_0 :C3_1_0 :C3_12_0 :C3_3_0 :C3_4_0 :C3_13_0 :C3_6_0 :C3_7_0 :C3_14_0 :C3_9_0 :C3_10_0 :C3_15_0" shape="396.80,607.20 403.20,607.20 403.64,604.98 404.20,604.20 404.98,603.64 405.98,603.31 407.20,603.20 407.20,596.80 404.98,596.36 404.20,595.80 403.64,595.02 403.31,594.02 403.20,592.80 396.80,592.80 396.36,595.02 395.80,595.80 395.02,596.36 394.02,596.69 392.80,596.80 392.80,603.20 395.02,603.64 395.80,604.20 396.36,604.98 396.69,605.98">
        <request index="0" response="000000000000" foes="000100010000" cont="0"/>
        <request index="1" response="100000100000" foes="111100110000" cont="0"/>
        <request index="2" response="100011100000" foes="110111110000" cont="1"/>
        <request index="3" response="000010000000" foes="100010000000" cont="0"/>
        <request index="4" response="000110000111" foes="100110000111" cont="0"/>
        <request index="5" response="011110000110" foes="111110000110" cont="1"/>
        <request index="6" response="000000000000" foes="010000000100" cont="0"/>
        <request index="7" response="100000100000" foes="110000111100" cont="0"/>
        <request index="8" response="100000100111" foes="110000110111" cont="1"/>
        <request index="9" response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="C4" type="traffic_light" x="400.00" y="800.00" incLanes="C5C4_0 D4C4_0 C3C4_0 B4C4_0" intLanes=":C4_0_0 :C4_1_0 :C4_12_0 :C4_3_0 :C4_4_0 :C4_13_0 :C4_6_0 :C4_7_0 :C4_14_0 :C4_9_0 :C4_10_0 :C4_15_0" shape="396.80,807.20 403.20,807.20 403.64,804.98 404.20,804.20 404.98,803.64 405.98,803.31 407.20,803.20 407.20,796.80 404.98,796.36 404.20,795.80 403.64,795.02 403.31,794.02 403.20,792.80 396.80,792.80 396.36,795.02 395.80,795.80 395.02,796.36 394.02,796.69 392.80,796.80 392.80,803.20 395.02,803.64 395.80,804.20 396.36,804.98 396.69,805.98">
        <request index="0" response="000000000000" foes="000100010000" cont="0"/>
        <request index="1" response="100000100000" foes="111100110000" cont="0"/>
        <request index="2" response="100011100000" foes="110111110000" cont="1"/>
        <request index="3" response="000010000000" foes="100010000000" cont="0"/>
        <request index="4" response="000110000111" foes="100110000111" cont="0"/>
        <request index="5" response="011110000110" foes="111110000110" cont="1"/>
        <request index="6" response="000000000000" foes="010000000100" cont="0"/>
        <request index="7" response="100000100000" foes="110000111100" cont="0"/>
        <request index="8" response="100000100111" foes="110000110111" cont="1"/>
        <request index="9" response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="C5" type="dead_end" x="400.00" y="1000.00" incLanes="C4C5_0" intLanes="" shape="400.00,1000.00 403.20,1000.00 400.00,1000.00"/>
    <junction id="D0" type="dead_end" x="600.00" y="0.00" incLanes="D1D0_0" intLanes="" shape="600.00,0.00 596.80,0.00 600.00,0.00"/>
    <junction id="D1" type="traffic_light" x="600.00" y="200.00" incLanes="D2D1_0 E1D1_0 D0D1_0 C1D1_0" intLanes=":D1_0_0 :D1_1_0 :D1_12_0 :D1_3_0 :D1_4_0 :D1_13_0 :D1_6_0 :D1_7_0 :D1_14_0 :D1_9_0 :D1_10_0 :D1_15_0" shape="596.80,207.20 603.20,207.20 603.64,204.98 604.20,204.20 604.98,203.64 605.98,203.31 607.20,203.20 607.20,196.80 604.98,196.36 604.20,195.80 603.64,195.02 603.31,194.02 603.20,192.80 596.80,192.80 596.36,195.02 595.80,195.80 595.02,196.36 594.02,196.69 592.80,196.80 592.80,203.20 595.02,203.64 595.80,204.20 596.36,204.98 596.69,205.98">
        <request index="0" response="000000000000" foes="000100010000" cont="0"/>
        <request index="1" response="100000100000" foes="111100110000" cont="0"/>
        <request index="2" response="100011100000" foes="110111110000" cont="1"/>
        <request index="3" response="000010000000" foes="100010000000" cont="0"/>
        <request index="4" response="000110000111" foes="100110000111" cont="0"/>
        <request index="5" response="011110000110" foes="111110000110" cont="1"/>
        <request index="6" response="000000000000" foes="010000000100" cont="0"/>
        <request index="7" response="100000100000" foes="110000111100" cont="0"/>
        <request index="8" response="100000100111" foes="110000110111" cont="1"/>
        <request index="9" response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="D2" type="traffic_light" x="600.00" y="400.00" incLanes="D3D2_0 E2D2_0 D1D2_0 C2D2_0" intLanes=":D2_0_0 :D2_1_0 :D2_12_0 :D2_3_0 :D2_4_0 :D2_13_0 :D2_6_0 :D2_7_0 :D2_14_0 :D2_9_0 :D2_10_0 :D2_15_0" shape="596.80,407.20 603.20,407.20 603.64,404.98 604.20,404.20 604.98,403.64 605.98,403.31 607.20,403.20 607.20,396.80 604.98,396.36 604.20,395.80 603.64,395.02 603.31,394.02 603.20,392.80 596.80,392.80 596.36,395.02 595.80,395.80 595.02,396.36 594.02,396.69 592.80,396.80 592.80,403.20 595.02,403.64 595.80,404.20 596.36,404.98 596.69,405.98">
        <request index="0" response="000000000000" foes="000100010000" cont="0"/>
        <request index="1" response="100000100000" foes="111100110000" cont="0"/>
        <request index="2" response="100011100000" foes="110111110000" cont="1"/>
        <request index="3" response="000010000000" foes="100010000000" cont="0"/>
        <request index="4" response="000110000111" foes="100110000111" cont="0"/>
        <request index="5" response="011110000110" foes="111110000110" cont="1"/>
        <request index="6" response="000000000000" foes="010000000100" cont="0"/>
        <request index="7" response="100000100000" foes="110000111100" cont="0"/>
        <request index="8" response="100000100111" foes="110000110111" cont="1"/>
        <request index="9" response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="D3" type="traffic_light" x="600.00" y="600.00" incLanes="D4D3_0 E3D3_0 D2D3_0 C3D3_0" intLanes=":D3_0_0 :D3_1_0 :D3_12_0 :D3_3_0 :D3_4_0 :D3_13_0 :D3_6_0 :D3_7_0 :D3_14_0 :D3_9_0 :D3_10_0 :D3_15_0" shape="596.80,607.20 603.20,607.20 603.64,604.98 604.20,604.20 604.98,603.64 605.98,603.31 607.20,603.20 607.20,596.80 604.98,596.36 604.20,595.80 603.64,595.02 603.31,594.02 603.20,592.80 596.80,592.80 596.36,595.02 595.80,595.80 595.02,596.36 594.02,596.69 592.80,596.80 592.80,603.20 595.02,603.64 595.80,604.20 596.36,604.98 596.69,605.98">
        <request index="0" response="000000000000" foes="000100010000" cont="0"/>
        <request index="1" response="100000100000" foes="111100110000" cont="0"/>
        <request index="2" response="100011100000" foes="110111110000" cont="1"/>
        <request index="3" response="000010000000" foes="100010000000" cont="0"/>
        <request index="4" response="000110000111" foes="100110000111" cont="0"/>
        <request index="5" response="011110000110" foes="111110000110" cont="1"/>
        <request index="6" response="000000000000" foes="010000000100" cont="0"/>
        <request index="7" response="100000100000" foes="110000111100" cont="0"/>
        <request index="8" response="100000100111" foes="110000110111" cont="1"/>
        <request index="9" response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="D4" type="traffic_light" x="600.00" y="800.00" incLanes="D5D4_0 E4D4_0 D3D4_0 C4D4_0" intLanes=":D4_0_0 :D4_1_0 :D4_12_0 :D4_3_0 :D4_4_0 :D4_13_0 :D4_6_0 :D4_7_0 :D4_14_0 :D4_9_0 :D4_10_0 :D4_15_0" shape="596.80,807.20 603.20,807.20 603.64,804.98 604.20,804.20 604.98,803.64 605.98,803.31 607.20,803.20 607.20,796.80 604.98,796.36 604.20,795.80 603.64,795.02 603.31,794.02 603.20,792.80 596.80,792.80 596.36,795.02 595.80,795.80 595.02,796.36 594.02,796.69 592.80,796.80 592.80,803.20 595.02,803.64 595.80,804.20 596.36,804.98 596.69,805.98">
        <request index="0" response="000000000000" foes="000100010000" cont="0"/>
        <request index="1" response="100000100000" foes="111100110000" cont="0"/>
        <request index="2" response="100011100000" foes="110111110000" cont="1"/>
        <request index="3" response="000010000000" foes="100010000000" cont="0"/>
        <request index="4" response="000110000111" foes="100110000111" cont="0"/>
        <request index="5" response="011110000110" foes="111110000110" cont="1"/>
        <request index="6" response="000000000000" foes="010000000100" cont="0"/>
        <request index="7" response="100000100000" foes="110000111100" cont="0"/>
        <request index="8" response="100000100111" foes="110000110111" cont="1"/>
        <request index="9" response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="D5" type="dead_end" x="600.00" y="1000.00" incLanes="D4D5_0" intLanes="" shape="600.00,1000.00 603.20,1000.00 600.00,1000.00"/>
    <junction id="E0" type="dead_end" x="800.00" y="0.00" incLanes="E1E0_0" intLanes="" shape="800.00,0.00 796.80,0.00 800.00,0.00"/>
    <junction id="E1" type="traffic_light" x="800.00" y="200.00" incLanes="E2E1_0 F1E1_0 E0E1_0 D1E1_0" intLanes=":E1_0_0 :E1_1_0 :E1_12_0 :E1_3_0 :E1_4_0 :E1_13_0 :E1_6_0 :E1_7_0 :E1_14_0 :E1_9_0 :E1_10_0 :E1_15_0" shape="796.80,207.20 803.20,207.20 803.64,204.98 804.20,204.20 804.98,203.64 805.98,203.31 807.20,203.20 807.20,196.80 804.98,196.36 804.20,195.80 803.64,195.02 803.31,194.02 803.20,192.80 796.80,192.80 796.36,195.02 795.80,195.80 795.02,196.36 794.02,196.69 792.80,196.80 792.80,203.20 795.02,203.64 795.80,204.20 796.36,204.98 796.69,205.98">
        <request index="0" response="000000000000" foes="000100010000" cont="0"/>
        <request index="1" response="100000100000" foes="111100110000" cont="0"/>
        <request index="2" response="100011100000" foes="110111110000" cont="1"/>
        <request index="3" response="000010000000" foes="100010000000" cont="0"/>
        <request index="4" response="000110000111" foes="100110000111" cont="0"/>
        <request index="5" response="011110000110" foes="111110000110" cont="1"/>
        <request index="6" response="000000000000" foes="010000000100" cont="0"/>
        <request index="7" response="100000100000" foes="110000111100" cont="0"/>
        <request index="8" response="100000100111" foes="110000110111" cont="1"/>
        <request index="9" response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="E2" type="traffic_light" x="800.00" y="400.00" incLanes="E3E2_0 F2E2_0 E1E2_0 D2E2_0" intLanes=":E2_0_0 :E2_1_0 :E2_12_0 :E2_3_0 :E2_4_0 :E2_13_0 :E2_6_0 :E2_7_0 :E2_14_0 :E2_9_0 :E2_10_0 :E2_15_0" shape="796.80,407.20 803.20,407.20 803.64,404.98 804.20,404.20 804.98,403.64 805.98,403.31 807.20,403.20 807.20,396.80 804.98,396.36 804.20,395.80 803.64,395.02 803.31,394.02 803.20,392.80 796.80,392.80 796.36,395.02 795.80,395.80 795.02,396.36 794.02,396.69 792.80,396.80 792.80,403.20 795.02,403.64 795.80,404.20 796.36,404.98 796.69,405.98">
        <request index="0" response="000000000000" foes="000100010000" cont="0"/>
        <request index="1" response="100000100000" foes="111100110000" cont="0"/>
        <request index="2" response="100011100000" foes="110111110000" cont="1"/>
        <request index="3" response="000010000000" foes="100010000000" cont="0"/>
        <request index="4" response="000110000111" foes="100110000111" cont="0"/>
        <request index="5" response="011110000110" foes="111110000110" cont="1"/>
        <request index="6" response="000000000000" foes="010000000100" cont="0"/>
        <request index="7" response="100000100000" foes="110000111100" cont="0"/>
        <request index="8" response="100000100111" foes="110000110111" cont="1"/>
        <request index="9" response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="E3" type="traffic_light" x="800.00" y="600.00" incLanes="E4E3_0 F3E3_0 E2E3_0 D3E3_0" intLanes=":E3_0_0 :E3_1_0 :E3_12_0 :E3_3_0 :E3_4_0 :E3_13_0 :E3_6_0 :E3_7_0 :E3_14_0 :E3_9_0 :E3_10_0 :E3_15_0" shape="796.80,607.20 803.20,607.20 803.64,604.98 804.20,604.20 804.98,603.64 805.98,603.31 807.20,603.20 807.20,596.80 804.98,596.36 804.20,595.80 803.64,595.02 803.31,594.02 803.20,592.80 796.80,592.80 796.36,595.02 795.80,595.80 795.02,596.36 794.02,596.69 792.80,596.80 792.80,603.20 795.02,603.64 795.80,604.20 796.36,604.98 796.69,605.98">
        <request index="0" response="000000000000" foes="000100010000" cont="0"/>
        <request index="1" response="100000100000" foes="111100110000" cont="0"/>
        <request index="2" response="100011100000" foes="110111110000" cont="1"/>
        <request index="3" response="000010000000" foes="100010000000" cont="0"/>
        <request index="4" response="000110000111" foes="100110000111" cont="0"/>
        <request index="5" response="011110000110" foes="111110000110" cont="1"/>
        <request index="6" response="000000000000" foes="010000000100" cont="0"/>
        <request index="7" response="100000100000" foes="110000111100" cont="0"/>
        <request index="8" response="100000100111" foes="110000110111" cont="1"/>
        <request index="9" response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="E4" type="traffic_light" x="800.00" y="800.00" incLanes="E5E4_0 F4E4_0 E3E4_0 D4E4_0" intLanes=":E4_0_0 :E4_1_0 :E4_12_0 :E4_3_0 :E4_4_0 :E4_13_0 :E4_6_0 :E4_7_0 :E4_14_0 :E4_9_0 :E4_10_0 :E4_15_0" shape="796.80,807.20 803.20,807.20 803.64,804.98 804.20,804.20 804.98,803.64 805.98,803.31 807.20,803.20 807.20,796.80 804.98,796.36 804.20,795.80 803.64,795.02 803.31,794.02 803.20,792.80 796.80,792.80 796.36,795.02 795.80,795.80 795.02,796.36 794.02,796.69 792.80,796.80 792.80,803.20 795.02,803.64 795.80,804.20 796.36,804.98 796.69,805.98">
        <request index="0" response="000000000000" foes="000100010000" cont="0"/>
        <request index="1" response="100000100000" foes="111100110000" cont="0"/>
        <request index="2" response="100011100000" foes="110111110000" cont="1"/>
        <request index="3" response="000010000000" foes="100010000000" cont="0"/>
        <request index="4" response="000110000111" foes="100110000111" cont="0"/>
        <request index="5" response="011110000110" foes="111110000110" cont="1"/>
        <request index="6" response="000000000000" foes="010000000100" cont="0"/>
        <request index="7" response="100000100000" foes="110000111100" cont="0"/>
        <request index="8" response="100000100111" foes="110000110111" cont="1"/>
        <request index="9" response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="E5" type="dead_end" x="800.00" y="1000.00" incLanes="E4E5_0" intLanes="" shape="800.00,1000.00 803.20,1000.00 800.00,1000.00"/>
    <junction id="F1" type="dead_end" x="1000.00" y="200.00" incLanes="E1F1_0" intLanes="" shape="1000.00,200.00 1000.00,196.80 1000.00,200.00"/>
    <junction id="F2" type="dead_end" x="1000.00" y="400.00" incLanes="E2F2_0" intLanes="" shape="1000.00,400.00 1000.00,396.80 1000.00,400.00"/>
    <junction id="F3" type="dead_end" x="1000.00" y="600.00" incLanes="E3F3_0" intLanes="" shape="1000.00,600.00 1000.00,596.80 1000.00,600.00"/>
    <junction id="F4" type="dead_end" x="1000.00" y="800.00" incLanes="E4F4_0" intLanes="" shape="1000.00,800.00 1000.00,796.80 1000.00,800.00"/>
    <junction id=":B1_12_0" type="internal" x="199.04" y="203.20" incLanes=":B1_2_0 B0B1_0" intLanes=":B1_4_0 :B1_5_0 :B1_6_0 :B1_7_0 :B1_10_0 :B1_11_0"/>
    <junction id=":B1_13_0" type="internal" x="203.20" y="200.96" incLanes=":B1_5_0 A1B1_0" intLanes=":B1_1_0 :B1_2_0 :B1_7_0 :B1_8_0 :B1_9_0 :B1_10_0"/>
    <junction id=":B1_14_0" type="internal" x="200.96" y="196.80" incLanes=":B1_8_0 B2B1_0" intLanes=":B1_0_0 :B1_1_0 :B1_4_0 :B1_5_0 :B1_10_0 :B1_11_0"/>
    <junction id=":B1_15_0" type="internal" x="196.80" y="199.04" incLanes=":B1_11_0 C1B1_0" intLanes=":B1_1_0 :B1_2_0 :B1_3_0 :B1_4_0 :B1_7_0 :B1_8_0"/>
    <junction id=":B2_12_0" type="internal" x="199.04" y="403.20" incLanes=":B2_2_0 B1B2_0" intLanes=":B2_4_0 :B2_5_0 :B2_6_0 :B2_7_0 :B2_10_0 :B2_11_0"/>
    <junction id=":B2_13_0" type="internal" x="203.20" y="400.96" incLanes=":B2_5_0 A2B2_0" intLanes=":B2_1_0 :B2_2_0 :B2_7_0 :B2_8_0 :B2_9_0 :B2_10_0"/>
    <junction id=":B2_14_0" type="internal" x="200.96" y="396.80" incLanes=":B2_8_0 B3B2_0" intLanes=":B2_0_0 :B2_1_0 :B2_4_0 :B2_5_0 :B2_10_0 :B2_11_0"/>
    <junction id=":B2_15_0" type="internal" x="196.80" y="399.04" incLanes=":B2_11_0 C2B2_0" intLanes=":B2_1_0 :B2_2_0 :B2_3_0 :B2_4_0 :B2_7_0 :B2_8_0"/>
    <junction id=":B3_12_0" type="internal" x="199.04" y="603.20" incLanes=":B3_2_0 B2B3_0" intLanes=":B3_4_0 :B3_5_0 :B3_6_0 :B3_7_0 :B3_10_0 :B3_11_0"/>
    <junction id=":B3_13_0" type="internal" x="203.20" y="600.96" incLanes=":B3_5_0 A3B3_0" intLanes=":B3_1_0 :B3_2_0 :B3_7_0 :B3_8_0 :B3_9_0 :B3_10_0"/>
    <junction id=":B3_14_0" type="internal" x="200.96" y="596.80" incLanes=":B3_8_0 B4B3_0" intLanes=":B3_0_0 :B3_1_0 :B3_4_0 :B3_5_0 :B3_10_0 :B3_11_0"/>
    <junction id=":B3_15_0" type="internal" x="196.80" y="599.04" incLanes=":B3_11_0 C3B3_0" intLanes=":B3_1_0 :B3_2_0 :B3_3_0 :B3_4_0 :B3_7_0 :B3_8_0"/>
    <junction id=":B4_12_0" type="internal" x="199.04" y="803.20" incLanes=":B4_2_0 B3B4_0" intLanes=":B4_4_0 :B4_5_0 :B4_6_0 :B4_7_0 :B4_10_0 :B4_11_0"/>
    <junction id=":B4_13_0" type="internal" x="203.20" y="800.96" incLanes=":B4_5_0 A4B4_0" intLanes=":B4_1_0 :B4_2_0 :B4_7_0 :B4_8_0 :B4_9_0 :B4_10_0"/>
    <junction id=":B4_14_0" type="internal" x="200.96" y="796.80" incLanes=":B4_8_0 B5B4_0" intLanes=":B4_0_0 :B4_1_0 :B4_4_0 :B4_5_0 :B4_10_0 :B4_11_0"/>
    <junction id=":B4_15_0" type="internal" x="196.80" y="799.04" incLanes=":B4_11_0 C4B4_0" intLanes=":B4_1_0 :B4_2_0 :B4_3_0 :B4_4_0 :B4_7_0 :B4_8_0"/>
    <junction id=":C1_12_0" type="internal" x="399.04" y="203.20" incLanes=":C1_2_0 C0C1_0" intLanes=":C1_4_0 :C1_5_0 :C1_6_0 :C1_7_0 :C1_10_0 :C1_11_0"/>
    <junction id=":C1_13_0" type="internal" x="403.20" y="200.96" incLanes=":C1_5_0 B1C1_0" intLanes=":C1_1_0 :C1_2_0 :C1_7_0 :C1_8_0 :C1_9_0 :C1_10_0"/>
    <junction id=":C1_14_0" type="internal" x="400.96" y="196.80" incLanes=":C1_8_0 C2C1_0" intLanes=":C1_0_0 :C1_1_0 :C1_4_0 :C1_5_0 :C1_10_0 :C1_11_0"/>
    <junction id=":C1_15_0" type="internal" x="396.80" y="199.04" incLanes=":C1_11_0 D1C1_0" intLanes=":C1_1_0 :C1_2_0 :C1_3_0 :C1_4_0 :C1_7_0 :C1_8_0"/>
    <junction id=":C2_12_0" type="internal" x="399.04" y="403.20" incLanes=":C2_2_0 C1C2_0" intLanes=":C2_4_0 :C2_5_0 :C2_6_0 :C2_7_0 :C2_10_0 :C2_11_0"/>
    <junction id=":C2_13_0" type="internal" x="403.20" y="400.96" incLanes=":C2_5_0 B2C2_0" intLanes=":C2_1_0 :C2_2_0 :C2_7_0 :C2_8_0 :C2_9_0 :C2_10_0"/>
    <junction id=":C2_14_0" type="internal" x="400.96" y="396.80" incLanes=":C2_8_0 C3C2_0" intLanes=":C2_0_0 :C2_1_0 :C2_4_0 :C2_5_0 :C2_10_0 :C2_11_0"/>
    <junction id=":C2_15_0" type="internal" x="396.80" y="399.04" incLanes=":C2_11_0 D2C2_0" intLanes=":C2_1_0 :C2_2_0 :C2_3_0 :C2_4_0 :C2_7_0 :C2_8_0"/>
    <junction id=":C3_12_0" type="internal" x="399.04" y="603.20" incLanes=":C3_2_0 C2C3_0" intLanes=":C3_4_0 :C3_5_0 :C3_6_0 :C3_7_0 :C3_10_0 :C3_11_0"/>
    <junction id=":C3_13_0" type="internal" x="403.20" y="600.96" incLanes=":C3_5_0 B3C3_0" intLanes=":C3_1_0 :C3_2_0 :C3_7_0 :C3_8_0 :C3_9_0 :C3_10_0"/>
    <junction id=":C3_14_0" type="internal" x="400.96" y="596.80" incLanes=":C3_8_0 C4C3_0" intLanes=":C3_0_0 :C3_1_0 :C3_4_0 :C3_5_0 :C3_10_0 :C3_11_0"/>
    <junction id=":C3_15_0" type="internal" x="396.80" y="599.04" incLanes=":C3_11_0 D3C3_0" intLanes=":C3_1_0 :C3_2_0 :C3_3_0 :C3_4_0 :C3_7_0 :C3_8_0"/>
    <junction id=":C4_12_0" type="internal" x="399.04" y="803.20" incLanes=":C4_2_0 C3C4_0" intLanes=":C4_4_0 :C4_5_0 :C4_6_0 :C4_7_0 :C4_10_0 :C4_11_0"/>
    <junction id=":C4_13_0" type="internal" x="403.20" y="800.96" incLanes=":C4_5_0 B4C4_0" intLanes=":C4_1_0 :C4_2_0 :C4_7_0 :C4_8_0 :C4_9_0 :C4_10_0"/>
    <junction id=":C4_14_0" type="internal" x="400.96" y="796.80" incLanes=":C4_8_0 C5C4_0" intLanes=":C4_0_0 :C4_1_0 :C4_4_0 :C4_5_0 :C4_10_0 :C4_11_0"/>
    <junction id=":C4_15_0" type="internal" x="396.80" y="799.04" incLanes=":C4_11_0 D4C4_0" intLanes=":C4_1_0 :C4_2_0 :C4_3_0 :C4_4_0 :C4_7_0 :C4_8_0"/>
    <junction id=":D1_12_0" type="internal" x="599.04" y="203.20" incLanes=":D1_2_0 D0D1_0" intLanes=":D1_4_0 :D1_5_0 :D1_6_0 :D1_7_0 :D1_10_0 :D1_11_0"/>
    <junction id=":D1_13_0" type="internal" x="603.20" y="200.96" incLanes=":D1_5_0 C1D1_0" intLanes=":D1_1_0 :D1_2_0 :D1_7_0 :D1_8_0 :D1_9_0 :D1_10_0"/>
    <junction id=":D1_14_0" type="internal" x="600.96" y="196.80" incLanes=":D1_8_0 D2D1_0" intLanes=":D1_0_0 :D1_1_0 :D1_4_0 :D1_5_0 :D1_10_0 :D1_11_0"/>
    <junction id=":D1_15_0" type="internal" x="596.80" y="199.04" incLanes=":D1_11_0 E1D1_0" intLanes=":D1_1_0 :D1_2_0 :D1_3_0 :D1_4_0 :D1_7_0 :D1_8_0"/>
    <junction id=":D2_12_0" type="internal" x="599.04" y="403.20" incLanes=":D2_2_0 D1D2_0" intLanes=":D2_4_0 :D2_5_0 :D2_6_0 :D2_7_0 :D2_10_0 :D2_11_0"/>
    <junction id=":D2_13_0" type="internal" x="603.20" y="400.96" incLanes=":D2_5_0 C2D2_0" intLanes=":D2_1_0 :D2_2_0 :D2_7_0 :D2_8_0 :D2_9_0 :D2_10_0"/>
    <junction id=":D2_14_0" type="internal" x="600.96" y="396.80" incLanes=":D2_8_0 D3D2_0" intLanes=":D2_0_0 :D2_1_0 :D2_4_0 :D2_5_0 :D2_10_0 :D2_11_0"/>
    <junction id=":D2_15_0" type="internal" x="596.80" y="399.04" incLanes=":D2_11_0 E2D2_0" intLanes=":D2_1_0 :D2_2_0 :D2_3_0 :D2_4_0 :D2_7_0 :D2_8_0"/>
    <junction id=":D3_12_0" type="internal" x="599.04" y="603.20" incLanes=":D3_2_0 D2D3_0" intLanes=":D3_4_0 :D3_5_0 :D3_6_0 :D3_7_0 :D3_10_0 :D3_11_0"/>
    <junction id=":D3_13_0" type="internal" x="603.20" y="600.96" incLanes=":D3_5_0 C3D3_0" intLanes=":D3_1_0 :D3_2_0 :D3_7_0 :D3_8_0 :D3_9_0 :D3_10_0"/>
    <junction id=":D3_14_0" type="internal" x="600.96" y="596.80" incLanes=":D3_8_0 D4D3_0" intLanes=":D3_0_0 :D3_1_0 :D3_4_0 :D3_5_0 :D3_10_0 :D3_11_0"/>
    <junction id=":D3_15_0" type="internal" x="596.80" y="599.04" incLanes=":D3_11_0 E3D3_0" intLanes=":D3_1_0 :D3_2_0 :D3_3_0 :D3_4_0 :D3_7_0 :D3_8_0"/>
    <junction id=":D4_12_0" type="internal" x="599.04" y="803.20" incLanes=":D4_2_0 D3D4_0" intLanes=":D4_4_0 :D4_5_0 :D4_6_0 :D4_7_0 :D4_10_0 :D4_11_0"/>
    <junction id=":D4_13_0" type="internal" x="603.20" y="800.96" incLanes=":D4_5_0 C4D4_0" intLanes=":D4_1_0 :D4_2_0 :D4_7_0 :D4_8_0 :D4_9_0 :D4_10_0"/>
    <junction id=":D4_14_0" type="internal" x="600.96" y="796.80" incLanes=":D4_8_0 D5D4_0" intLanes=":D4_0_0 :D4_1_0 :D4_4_0 :D4_5_0 :D4_10_0 :D4_11_0"/>
    <junction id=":D4_15_0" type="internal" x="596.80" y="799.04" incLanes=":D4_11_0 E4D4_0" intLanes=":D4_1_0 :D4_2_0 :D4_3_0 :D4_4_0 :D4_7_0 :D4_8_0"/>
    <junction id=":E1_12_0" type="internal" x="799.04" y="203.20" incLanes=":E1_2_0 E0E1_0" intLanes=":E1_4_0 :E1_5_0 :E1_6_0 :E1_7_0 :E1_10_0 :E1_11_0"/>
    <junction id=":E1_13_0" type="internal" x="803.20" y="200.96" incLanes=":E1_5_0 D1E1_0" intLanes=":E1_1_0 :E1_2_0 :E1_7_0 :E1_8_0 :E1_9_0 :E1_10_0"/>
    <junction id=":E1_14_0" type="internal" x="800.96" y="196.80" incLanes=":E1_8_0 E2E1_0" intLanes=":E1_0_0 :E1_1_0 :E1_4_0 :E1_5_0 :E1_10_0 :E1_11_0"/>
    <junction id=":E1_15_0" type="internal" x="796.80" y="199.04" incLanes=":E1_11_0 F1E1_0" intLanes=":E1_1_0 :E1_2_0 :E1_3_0 :E1_4_0 :E1_7_0 :E1_8_0"/>
    <junction id=":E2_12_0" type="internal" x="799.04" y="403.20" incLanes=":E2_2_0 E1E2_0" intLanes=":E2_4_0 :E2_5_0 :E2_6_0 :E2_7_0 :E2_10_0 :E2_11_0"/>
    <junction id=":E2_13_0" type="internal" x="803.20" y="400.96" incLanes=":E2_5_0 D2E2_0" intLanes=":E2_1_0 :E2_2_0 :E2_7_0 :E2_8_0 :E2_9_0 :E2_10_0"/>
    <junction id=":E2_14_0" type="internal" x="800.96" y="396.80" incLanes=":E2_8_0 E3E2_0" intLanes=":E2_0_0 :E2_1_0 :E2_4_0 :E2_5_0 :E2_10_0 :E2_11_0"/>
    <junction id=":E2_15_0" type="internal" x="796.80" y="399.04" incLanes=":E2_11_0 F2E2_0" intLanes=":E2_1_0 :E2_2_0 :E2_3_0 :E2_4_0 :E2_7_0 :E2_8_0"/>
    <junction id=":E3_12_0" type="internal" x="799.04" y="603.20" incLanes=":E3_2_0 E2E3_0" intLanes=":E3_4_0 :E3_5_0 :E3_6_0 :E3_7_0 :E3_10_0 :E3_11_0"/>
    <junction id=":E3_13_0" type="internal" x="803.20" y="600.96" incLanes=":E3_5_0 D3E3_0" intLanes=":E3_1_0 :E3_2_0 :E3_7_0 :E3_8_0 :E3_9_0 :E3_10_0"/>
    <junction id=":E3_14_0" type="internal" x="800.96" y="596.80" incLanes=":E3_8_0 E4E3_0" intLanes=":E3_0_0 :E3_1_0 :E3_4_0 :E3_5_0 :E3_10_0 :E3_11_0"/>
    <junction id=":E3_15_0" type="internal" x="796.80" y="599.04" incLanes=":E3_11_0 F3E3_0" intLanes=":E3_1_0 :E3_2_0 :E3_3_0 :E3_4_0 :E3_7_0 :E3_8_0"/>
    <junction id=":E4_12_0" type="internal" x="799.04" y="803.20" incLanes=":E4_2_0 E3E4_0" intLanes=":E4_4_0 :E4_5_0 :E4_6_0 :E4_7_0 :E4_10_0 :E4_11_0"/>
    <junction id=":E4_13_0" type="internal" x="803.20" y="800.96" incLanes=":E4_5_0 D4E4_0" intLanes=":E4_1_0 :E4_2_0 :E4_7_0 :E4_8_0 :E4_9_0 :E4_10_0"/>
    <junction id=":E4_14_0" type="internal" x="800.96" y="796.80" incLanes=":E4_8_0 E5E4_0" intLanes=":E4_0_0 :E4_1_0 :E4_4_0 :E4_5_0 :E4_10_0 :E4_11_0"/>
    <junction id=":E4_15_0" type="internal" x="796.80" y="799.04" incLanes=":E4_11_0 F4E4_0" intLanes=":E4_1_0 :E4_2_0 :E4_3_0 :E4_4_0 :E4_7_0 :E4_8_0"/>
    <connection from="A1B1" to="B1B0" fromLane="0" toLane="0" via=":B1_9_0" tl="B1" linkIndex="9" dir="r" state="o"/>
    <connection from="A1B1" to="B1C1" fromLane="0" toLane="0" via=":B1_10_0" tl="B1" linkIndex="10" dir="s" state="o"/>
    <connection from="A1B1" to="B1B2" fromLane="0" toLane="0" via=":B1_11_0" tl="B1" linkIndex="11" dir="l" state="o"/>
    <connection from="A2B2" to="B2B1" fromLane="0" toLane="0" via=":B2_9_0" tl="B2" linkIndex="9" dir="r" state="o"/>
    <connection from="A2B2" to="B2C2" fromLane="0" toLane="0" via=":B2_10_0" tl="B2" linkIndex="10" dir="s" state="o"/>
    <connection from="A2B2" to="B2B3" fromLane="0" toLane="0" via=":B2_11_0" tl="B2" linkIndex="11" dir="l" state="o"/>
    <connection from="A3B3" to="B3B2" fromLane="0" toLane="0" via=":B3_9_0" tl="B3" linkIndex="9" dir="r" state="o"/>
    <connection from="A3B3" to="B3C3" fromLane="0" toLane="0" via=":B3_10_0" tl="B3" linkIndex="10" dir="s" state="o"/>
    <connection from="A3B3" to="B3B4" fromLane="0" toLane="0" via=":B3_11_0" tl="B3" linkIndex="11" dir="l" state="o"/>
    <connection from="A4B4" to="B4B3" fromLane="0" toLane="0" via=":B4_9_0" tl="B4" linkIndex="9" dir="r" state="o"/>
    <connection from="A4B4" to="B4C4" fromLane="0" toLane="0" via=":B4_10_0" tl="B4" linkIndex="10" dir="s" state="o"/>
    <connection from="A4B4" to="B4B5" fromLane="0" toLane="0" via=":B4_11_0" tl="B4" linkIndex="11" dir="l" state="o"/>
    <connection from="B0B1" to="B1C1" fromLane="0" toLane="0" via=":B1_6_0" tl="B1" linkIndex="6" dir="r" state="O"/>
    <connection from="B0B1" to="B1B2" fromLane="0" toLane="0" via=":B1_7_0" tl="B1" linkIndex="7" dir="s" state="O"/>
    <connection from="B0B1" to="B1A1" fromLane="0" toLane="0" via=":B1_8_0" tl="B1" linkIndex="8" dir="l" state="o"/>
    <connection from="B1B2" to="B2C2" fromLane="0" toLane="0" via=":B2_6_0" tl="B2" linkIndex="6" dir="r" state="O"/>
    <connection from="B1B2" to="B2B3" fromLane="0" toLane="0" via=":B2_7_0" tl="B2" linkIndex="7" dir="s" state="O"/>
    <connection from="B1B2" to="B2A2" fromLane="0" toLane="0" via=":B2_8_0" tl="B2" linkIndex="8" dir="l" state="o"/>
    <connection from="B1C1" to="C1C0" fromLane="0" toLane="0" via=":C1_9_0" tl="C1" linkIndex="9" dir="r" state="o"/>
    <connection from="B1C1" to="C1D1" fromLane="0" toLane="0" via=":C1_10_0" tl="C1" linkIndex="10" dir="s" state="o"/>
    <connection from="B1C1" to="C1C2" fromLane="0" toLane="0" via=":C1_11_0" tl="C1" linkIndex="11" dir="l" state="o"/>
    <connection from="B2B1" to="B1A1" fromLane="0" toLane="0" via=":B1_0_0" tl="B1" linkIndex="0" dir="r" state="O"/>
    <connection from="B2B1" to="B1B0" fromLane="0" toLane="0" via=":B1_1_0" tl="B1" linkIndex="1" dir="s" state="O"/>
    <connection from="B2B1" to="B1C1" fromLane="0" toLane="0" via=":B1_2_0" tl="B1" linkIndex="2" dir="l" state="o"/>
    <connection from="B2B3" to="B3C3" fromLane="0" toLane="0" via=":B3_6_0" tl="B3" linkIndex="6" dir="r" state="O"/>
    <connection from="B2B3" to="B3B4" fromLane="0" toLane="0" via=":B3_7_0" tl="B3" linkIndex="7" dir="s" state="O"/>
    <connection from="B2B3" to="B3A3" fromLane="0" toLane="0" via=":B3_8_0" tl="B3" linkIndex="8" dir="l" state="o"/>
    <connection from="B2C2" to="C2C1" fromLane="0" toLane="0" via=":C2_9_0" tl="C2" linkIndex="9" dir="r" state="o"/>
    <connection from="B2C2" to="C2D2" fromLane="0" toLane="0" via=":C2_10_0" tl="C2" linkIndex="10" dir="s" state="o"/>
    <connection from="B2C2" to="C2C3" fromLane="0" toLane="0" via=":C2_11_0" tl="C2" linkIndex="11" dir="l" state="o"/>
    <connection from="B3B2" to="B2A2" fromLane="0" toLane="0" via=":B2_0_0" tl="B2" linkIndex="0" dir="r" state="O"/>
    <connection from="B3B2" to="B2B1" fromLane="0" toLane="0" via=":B2_1_0" tl="B2" linkIndex="1" dir="s" state="O"/>
    <connection from="B3B2" to="B2C2" fromLane="0" toLane="0" via=":B2_2_0" tl="B2" linkIndex="2" dir="l" state="o"/>
    <connection from="B3B4" to="B4C4" fromLane="0" toLane="0" via=":B4_6_0" tl="B4" linkIndex="6" dir="r" state="O"/>
    <connection from="B3B4" to="B4B5" fromLane="0" toLane="0" via=":B4_7_0" tl="B4" linkIndex="7" dir="s" state="O"/>
    <connection from="B3B4" to="B4A4" fromLane="0" toLane="0" via=":B4_8_0" tl="B4" linkIndex="8" dir="l" state="o"/>
    <connection from="B3C3" to="C3C2" fromLane="0" toLane="0" via=":C3_9_0" tl="C3" linkIndex="9" dir="r" state="o"/>
    <connection from="B3C3" to="C3D3" fromLane="0" toLane="0" via=":C3_10_0" tl="C3" linkIndex="10" dir="s" state="o"/>
    <connection from="B3C3" to="C3C4" fromLane="0" toLane="0" via=":C3_11_0" tl="C3" linkIndex="11" dir="l" state="o"/>
    <connection from="B4B3" to="B3A3" fromLane="0" toLane="0" via=":B3_0_0" tl="B3" linkIndex="0" dir="r" state="O"/>
    <connection from="B4B3" to="B3B2" fromLane="0" toLane="0" via=":B3_1_0" tl="B3" linkIndex="1" dir="s" state="O"/>
    <connection from="B4B3" to="B3C3" fromLane="0" toLane="0" via=":B3_2_0" tl="B3" linkIndex="2" dir="l" state="o"/>
    <connection from="B4C4" to="C4C3" fromLane="0" toLane="0" via=":C4_9_0" tl="C4" linkIndex="9" dir="r" state="o"/>
    <connection from="B4C4" to="C4D4" fromLane="0" toLane="0" via=":C4_10_0" tl="C4" linkIndex="10" dir="s" state="o"/>
    <connection from="B4C4" to="C4C5" fromLane="0" toLane="0" via=":C4_11_0" tl="C4" linkIndex="11" dir="l" state="o"/>
    <connection from="B5B4" to="B4A4" fromLane="0" toLane="0" via=":B4_0_0" tl="B4" linkIndex="0" dir="r" state="O"/>
    <connection from="B5B4" to="B4B3" fromLane="0" toLane="0" via=":B4_1_0" tl="B4" linkIndex="1" dir="s" state="O"/>
    <connection from="B5B4" to="B4C4" fromLane="0" toLane="0" via=":B4_2_0" tl="B4" linkIndex="2" dir="l" state="o"/>
    <connection from="C0C1" to="C1D1" fromLane="0" toLane="0" via=":C1_6_0" tl="C1" linkIndex="6" dir="r" state="O"/>
    <connection from="C0C1" to="C1C2" fromLane="0" toLane="0" via=":C1_7_0" tl="C1" linkIndex="7" dir="s" state="O"/>
    <connection from="C0C1" to="C1B1" fromLane="0" toLane="0" via=":C1_8_0" tl="C1" linkIndex="8" dir="l" state="o"/>
    <connection from="C1B1" to="B1B2" fromLane="0" toLane="0" via=":B1_3_0" tl="B1" linkIndex="3" dir="r" state="o"/>
    <connection from="C1B1" to="B1A1" fromLane="0" toLane="0" via=":B1_4_0" tl="B1" linkIndex="4" dir="s" state="o"/>
    <connection from="C1B1" to="B1B0" fromLane="0" toLane="0" via=":B1_5_0" tl="B1" linkIndex="5" dir="l" state="o"/>
    <connection from="C1C2" to="C2D2" fromLane="0" toLane="0" via=":C2_6_0" tl="C2" linkIndex="6" dir="r" state="O"/>
    <connection from="C1C2" to="C2C3" fromLane="0" toLane="0" via=":C2_7_0" tl="C2" linkIndex="7" dir="s" state="O"/>
    <connection from="C1C2" to="C2B2" fromLane="0" toLane="0" via=":C2_8_0" tl="C2" linkIndex="8" dir="l" state="o"/>
    <connection from="C1D1" to="D1D0" fromLane="0" toLane="0" via=":D1_9_0" tl="D1" linkIndex="9" dir="r" state="o"/>
    <connection from="C1D1" to="D1E1" fromLane="0" toLane="0" via=":D1_10_0" tl="D1" linkIndex="10" dir="s" state="o"/>
    <connection from="C1D1" to="D1D2" fromLane="0" toLane="0" via=":D1_11_0" tl="D1" linkIndex="11" dir="l" state="o"/>
    <connection from="C2B2" to="B2B3" fromLane="0" toLane="0" via=":B2_3_0" tl="B2" linkIndex="3" dir="r" state="o"/>
    <connection from="C2B2" to="B2A2" fromLane="0" toLane="0" via=":B2_4_0" tl="B2" linkIndex="4" dir="s" state="o"/>
    <connection from="C2B2" to="B2B1" fromLane="0" toLane="0" via=":B2_5_0" tl="B2" linkIndex="5" dir="l" state="o"/>
    <connection from="C2C1" to="C1B1" fromLane="0" toLane="0" via=":C1_0_0" tl="C1" linkIndex="0" dir="r" state="O"/>
    <connection from="C2C1" to="C1C0" fromLane="0" toLane="0" via=":C1_1_0" tl="C1" linkIndex="1" dir="s" state="O"/>
    <connection from="C2C1" to="C1D1" fromLane="0" toLane="0" via=":C1_2_0" tl="C1" linkIndex="2" dir="l" state="o"/>
    <connection from="C2C3" to="C3D3" fromLane="0" toLane="0" via=":C3_6_0" tl="C3" linkIndex="6" dir="r" state="O"/>
    <connection from="C2C3" to="C3C4" fromLane="0" toLane="0" via=":C3_7_0" tl="C3" linkIndex="7" dir="s" state="O"/>
    <connection from="C2C3" to="C3B3" fromLane="0" toLane="0" via=":C3_8_0" tl="C3" linkIndex="8" dir="l" state="o"/>
    <connection from="C2D2" to="D2D1" fromLane="0" toLane="0" via=":D2_9_0" tl="D2" linkIndex="9" dir="r" state="o"/>
    <connection from="C2D2" to="D2E2" fromLane="0" toLane="0" via=":D2_10_0" tl="D2" linkIndex="10" dir="s" state="o"/>
    <connection from="C2D2" to="D2D3" fromLane="0" toLane="0" via=":D2_11_0" tl="D2" linkIndex="11" dir="l" state="o"/>
    <connection from="C3B3" to="B3B4" fromLane="0" toLane="0" via=":B3_3_0" tl="B3" linkIndex="3" dir="r" state="o"/>
    <connection from="C3B3" to="B3A3" fromLane="0" toLane="0" via=":B3_4_0" tl="B3" linkIndex="4" dir="s" state="o"/>
    <connection from="C3B3" to="B3B2" fromLane="0" toLane="0" via=":B3_5_0" tl="B3" linkIndex="5" dir="l" state="o"/>
    <connection from="C3C2" to="C2B2" fromLane="0" toLane="0" via=":C2_0_0" tl="C2" linkIndex="0" dir="r" state="O"/>
    <connection from="C3C2" to="C2C1" fromLane="0" toLane="0" via=":C2_1_0" tl="C2" linkIndex="1" dir="s" state="O"/>
    <connection from="C3C2" to="C2D2" fromLane="0" toLane="0" via=":C2_2_0" tl="C2" linkIndex="2" dir="l" state="o"/>
    <connection from="C3C4" to="C4D4" fromLane="0" toLane="0" via=":C4_6_0" tl="C4" linkIndex="6" dir="r" state="O"/>
    <connection from="C3C4" to="C4C5" fromLane="0" toLane="0" via=":C4_7_0" tl="C4" linkIndex="7" dir="s" state="O"/>
    <connection from="C3C4" to="C4B4" fromLane="0" toLane="0" via=":C4_8_0" tl="C4" linkIndex="8" dir="l" state="o"/>
    <connection from="C3D3" to="D3D2" fromLane="0" toLane="0" via=":D3_9_0" tl="D3" linkIndex="9" dir="r" state="o"/>
    <connection from="C3D3" to="D3E3" fromLane="0" toLane="0" via=":D3_10_0" tl="D3" linkIndex="10" dir="s" state="o"/>
    <connection from="C3D3" to="D3D4" fromLane="0" toLane="0" via=":D3_11_0" tl="D3" linkIndex="11" dir="l" state="o"/>
    <connection from="C4B4" to="B4B5" fromLane="0" toLane="0" via=":B4_3_0" tl="B4" linkIndex="3" dir="r" state="o"/>
    <connection from="C4B4" to="B4A4" fromLane="0" toLane="0" via=":B4_4_0" tl="B4" linkIndex="4" dir="s" state="o"/>
    <connection from="C4B4" to="B4B3" fromLane="0" toLane="0" via=":B4_5_0" tl="B4" linkIndex="5" dir="l" state="o"/>
    <connection from="C4C3" to="C3B3" fromLane="0" toLane="0" via=":C3_0_0" tl="C3" linkIndex="0" dir="r" state="O"/>
    <connection from="C4C3" to="C3C2" fromLane="0" toLane="0" via=":C3_1_0" tl="C3" linkIndex="1" dir="s" state="O"/>
    <connection from="C4C3" to="C3D3" fromLane="0" toLane="0" via=":C3_2_0" tl="C3" linkIndex="2" dir="l" state="o"/>
    <connection from="C4D4" to="D4D3" fromLane="0" toLane="0" via=":D4_9_0" tl="D4" linkIndex="9" dir="r" state="o"/>
    <connection from="C4D4" to="D4E4" fromLane="0" toLane="0" via=":D4_10_0" tl="D4" linkIndex="10" dir="s" state="o"/>
    <connection from="C4D4" to="D4D5" fromLane="0" toLane="0" via=":D4_11_0" tl="D4" linkIndex="11" dir="l" state="o"/>
    <connection from="C5C4" to="C4B4" fromLane="0" toLane="0" via=":C4_0_0" tl="C4" linkIndex="0" dir="r" state="O"/>
    <connection from="C5C4" to="C4C3" fromLane="0" toLane="0" via=":C4_1_0" tl="C4" linkIndex="1" dir="s" state="O"/>
    <connection from="C5C4" to="C4D4" fromLane="0" toLane="0" via=":C4_2_0" tl="C4" linkIndex="2" dir="l" state="o"/>
    <connection from="D0D1" to="D1E1" fromLane="0" toLane="0" via=":D1_6_0" tl="D1" linkIndex="6" dir="r" state="O"/>
    <connection from="D0D1" to="D1D2" fromLane="0" toLane="0" via=":D1_7_0" tl="D1" linkIndex="7" dir="s" state="O"/>
    <connection from="D0D1" to="D1C1" fromLane="0" toLane="0" via=":D1_8_0" tl="D1" linkIndex="8" dir="l" state="o"/>
    <connection from="D1C1" to="C1C2" fromLane="0" toLane="0" via=":C1_3_0" tl="C1" linkIndex="3" dir="r" state="o"/>
    <connection from="D1C1" to="C1B1" fromLane="0" toLane="0" via=":C1_4_0" tl="C1" linkIndex="4" dir="s" state="o"/>
    <connection from="D1C1" to="C1C0" fromLane="0" toLane="0" via=":C1_5_0" tl="C1" linkIndex="5" dir="l" state="o"/>
    <connection from="D1D2" to="D2E2" fromLane="0" toLane="0" via=":D2_6_0" tl="D2" linkIndex="6" dir="r" state="O"/>
    <connection from="D1D2" to="D2D3" fromLane="0" toLane="0" via=":D2_7_0" tl="D2" linkIndex="7" dir="s" state="O"/>
    <connection from="D1D2" to="D2C2" fromLane="0" toLane="0" via=":D2_8_0" tl="D2" linkIndex="8" dir="l" state="o"/>
    <connection from="D1E1" to="E1E0" fromLane="0" toLane="0" via=":E1_9_0" tl="E1" linkIndex="9" dir="r" state="o"/>
    <connection from="D1E1" to="E1F1" fromLane="0" toLane="0" via=":E1_10_0" tl="E1" linkIndex="10" dir="s" state="o"/>
    <connection from="D1E1" to="E1E2" fromLane="0" toLane="0" via=":E1_11_0" tl="E1" linkIndex="11" dir="l" state="o"/>
    <connection from="D2C2" to="C2C3" fromLane="0" toLane="0" via=":C2_3_0" tl="C2" linkIndex="3" dir="r" state="o"/>
    <connection from="D2C2" to="C2B2" fromLane="0" toLane="0" via=":C2_4_0" tl="C2" linkIndex="4" dir="s" state="o"/>
    <connection from="D2C2" to="C2C1" fromLane="0" toLane="0" via=":C2_5_0" tl="C2" linkIndex="5" dir="l" state="o"/>
    <connection from="D2D1" to="D1C1" fromLane="0" toLane="0" via=":D1_0_0" tl="D1" linkIndex="0" dir="r" state="O"/>
    <connection from="D2D1" to="D1D0" fromLane="0" toLane="0" via=":D1_1_0" tl="D1" linkIndex="1" dir="s" state="O"/>
    <connection from="D2D1" to="D1E1" fromLane="0" toLane="0" via=":D1_2_0" tl="D1" linkIndex="2" dir="l" state="o"/>
    <connection from="D2D3" to="D3E3" fromLane="0" toLane="0" via=":D3_6_0" tl="D3" linkIndex="6" dir="r" state="O"/>
    <connection from="D2D3" to="D3D4" fromLane="0" toLane="0" via=":D3_7_0" tl="D3" linkIndex="7" dir="s" state="O"/>
    <connection from="D2D3" to="D3C3" fromLane="0" toLane="0" via=":D3_8_0" tl="D3" linkIndex="8" dir="l" state="o"/>
    <connection from="D2E2" to="E2E1" fromLane="0" toLane="0" via=":E2_9_0" tl="E2" linkIndex="9" dir="r" state="o"/>
    <connection from="D2E2" to="E2F2" fromLane="0" toLane="0" via=":E2_10_0" tl="E2" linkIndex="10" dir="s" state="o"/>
    <connection from="D2E2" to="E2E3" fromLane="0" toLane="0" via=":E2_11_0" tl="E2" linkIndex="11" dir="l" state="o"/>
    <connection from="D3C3" to="C3C4" fromLane="0" toLane="0" via=":C3_3_0" tl="C3" linkIndex="3" dir="r" state="o"/>
    <connection from="D3C3" to="C3B3" fromLane="0" toLane="0" via=":C3_4_0" tl="C3" linkIndex="4" dir="s" state="o"/>
    <connection from="D3C3" to="C3C2" fromLane="0" toLane="0" via=":C3_5_0" tl="C3" linkIndex="5" dir="l" state="o"/>
    <connection from="D3D2" to="D2C2" fromLane="0" toLane="0" via=":D2_0_0" tl="D2" linkIndex="0" dir="r" state="O"/>
    <connection from="D3D2" to="D2D1" fromLane="0" toLane="0" via=":D2_1_0" tl="D2" linkIndex="1" dir="s" state="O"/>
    <connection from="D3D2" to="D2E2" fromLane="0" toLane="0" via=":D2_2_0" tl="D2" linkIndex="2" dir="l" state="o"/>
    <connection from="D3D4" to="D4E4" fromLane="0" toLane="0" via=":D4_6_0" tl="D4" linkIndex="6" dir="r" state="O"/>
    <connection from="D3D4" to="D4D5" fromLane="0" toLane="0" via=":D4_7_0" tl="D4" linkIndex="7" dir="s" state="O"/>
    <connection from="D3D4" to="D4C4" fromLane="0" toLane="0" via=":D4_8_0" tl="D4" linkIndex="8" dir="l" state="o"/>
    <connection from="D3E3" to="E3E2" fromLane="0" toLane="0" via=":E3_9_0" tl="E3" linkIndex="9" dir="r" state="o"/>
    <connection from="D3E3" to="E3F3" fromLane="0" toLane="0" via=":E3_10_0" tl="E3" linkIndex="10" dir="s" state="o"/>
    <connection from="D3E3" to="E3E4" fromLane="0" toLane="0" via=":E3_11_0" tl="E3" linkIndex="11" dir="l" state="o"/>
    <connection from="D4C4" to="C4C5" fromLane="0" toLane="0" via=":C4_3_0" tl="C4" linkIndex="3" dir="r" state="o"/>
    <connection from="D4C4" to="C4B4" fromLane="0" toLane="0" via=":C4_4_0" tl="C4" linkIndex="4" dir="s" state="o"/>
    <connection from="D4C4" to="C4C3" fromLane="0" toLane="0" via=":C4_5_0" tl="C4" linkIndex="5" dir="l" state="o"/>
    <connection from="D4D3" to="D3C3" fromLane="0" toLane="0" via=":D3_0_0" tl="D3" linkIndex="0" dir="r" state="O"/>
    <connection from="D4D3" to="D3D2" fromLane="0" toLane="0" via=":D3_1_0" tl="D3" linkIndex="1" dir="s" state="O"/>
    <connection from="D4D3" to="D3E3" fromLane="0" toLane="0" via=":D3_2_0" tl="D3" linkIndex="2" dir="l" state="o"/>
    <connection from="D4E4" to="E4E3" fromLane="0" toLane="0" via=":E4_9_0" tl="E4" linkIndex="9" dir="r" state="o"/>
    <connection from="D4E4" to="E4F4" fromLane="0" toLane="0" via=":E4_10_0" tl="E4" linkIndex="10" dir="s" state="o"/>
    <connection from="D4E4" to="E4E5" fromLane="0" toLane="0" via=":E4_11_0" tl="E4" linkIndex="11" dir="l" state="o"/>
    <connection from="D5D4" to="D4C4" fromLane="0" toLane="0" via=":D4_0_0" tl="D4" linkIndex="0" dir="r" state="O"/>
    <connection from="D5D4" to="D4D3" fromLane="0" toLane="0" via=":D4_1_0" tl="D4" linkIndex="1" dir="s" state="O"/>
    <connection from="D5D4" to="D4E4" fromLane="0" toLane="0" via=":D4_2_0" tl="D4" linkIndex="2" dir="l" state="o"/>
    <connection from="E0E1" to="E1F1" fromLane="0" toLane="0" via=":E1_6_0" tl="E1" linkIndex="6" dir="r" state="O"/>
    <connection from="E0E1" to="E1E2" fromLane="0" toLane="0" via=":E1_7_0" tl="E1" linkIndex="7" dir="s" state="O"/>
    <connection from="E0E1" to="E1D1" fromLane="0" toLane="0" via=":E1_8_0" tl="E1" linkIndex="8" dir="l" state="o"/>
    <connection from="E1D1" to="D1D2" fromLane="0" toLane="0" via=":D1_3_0" tl="D1" linkIndex="3" dir="r" state="o"/>
    <connection from="E1D1" to="D1C1" fromLane="0" toLane="0" via=":D1_4_0" tl="D1" linkIndex="4" dir="s" state="o"/>
    <connection from="E1D1" to="D1D0" fromLane="0" toLane="0" via=":D1_5_0" tl="D1" linkIndex="5" dir="l" state="o"/>
    <connection from="E1E2" to="E2F2" fromLane="0" toLane="0" via=":E2_6_0" tl="E2" linkIndex="6" dir="r" state="O"/>
    <connection from="E1E2" to="E2E3" fromLane="0" toLane="0" via=":E2_7_0" tl="E2" linkIndex="7" dir="s" state="O"/>
    <connection from="E1E2" to="E2D2" fromLane="0" toLane="0" via=":E2_8_0" tl="E2" linkIndex="8" dir="l" state="o"/>
    <connection from="E2D2" to="D2D3" fromLane="0" toLane="0" via=":D2_3_0" tl="D2" linkIndex="3" dir="r" state="o"/>
    <connection from="E2D2" to="D2C2" fromLane="0" toLane="0" via=":D2_4_0" tl="D2" linkIndex="4" dir="s" state="o"/>
    <connection from="E2D2" to="D2D1" fromLane="0" toLane="0" via=":D2_5_0" tl="D2" linkIndex="5" dir="l" state="o"/>
    <connection from="E2E1" to="E1D1" fromLane="0" toLane="0" via=":E1_0_0" tl="E1" linkIndex="0" dir="r" state="O"/>
    <connection from="E2E1" to="E1E0" fromLane="0" toLane="0" via=":E1_1_0" tl="E1" linkIndex="1" dir="s" state="O"/>
    <connection from="E2E1" to="E1F1" fromLane="0" toLane="0" via=":E1_2_0" tl="E1" linkIndex="2" dir="l" state="o"/>
    <connection from="E2E3" to="E3F3" fromLane="0" toLane="0" via=":E3_6_0" tl="E3" linkIndex="6" dir="r" state="O"/>
    <connection from="E2E3" to="E3E4" fromLane="0" toLane="0" via=":E3_7_0" tl="E3" linkIndex="7" dir="s" state="O"/>
    <connection from="E2E3" to="E3D3" fromLane="0" toLane="0" via=":E3_8_0" tl="E3" linkIndex="8" dir="l" state="o"/>
    <connection from="E3D3" to="D3D4" fromLane="0" toLane="0" via=":D3_3_0" tl="D3" linkIndex="3" dir="r" state="o"/>
    <connection from="E3D3" to="D3C3" fromLane="0" toLane="0" via=":D3_4_0" tl="D3" linkIndex="4" dir="s" state="o"/>
    <connection from="E3D3" to="D3D2" fromLane="0" toLane="0" via=":D3_5_0" tl="D3" linkIndex="5" dir="l" state="o"/>
    <connection from="E3E2" to="E2D2" fromLane="0" toLane="0" via=":E2_0_0" tl="E2" linkIndex="0" dir="r" state="O"/>
    <connection from="E3E2" to="E2E1" fromLane="0" toLane="0" via=":E2_1_0" tl="E2" linkIndex="1" dir="s" state="O"/>
    <connection from="E3E2" to="E2F2" fromLane="0" toLane="0" via=":E2_2_0" tl="E2" linkIndex="2" dir="l" state="o"/>
    <connection from="E3E4" to="E4F4" fromLane="0" toLane="0" via=":E4_6_0" tl="E4" linkIndex="6" dir="r" state="O"/>
    <connection from="E3E4" to="E4E5" fromLane="0" toLane="0" via=":E4_7_0" tl="E4" linkIndex="7" dir="s" state="O"/>
    <connection from="E3E4" to="E4D4" fromLane="0" toLane="0" via=":E4_8_0" tl="E4" linkIndex="8" dir="l" state="o"/>
    <connection from="E4D4" to="D4D5" fromLane="0" toLane="0" via=":D4_3_0" tl="D4" linkIndex="3" dir="r" state="o"/>
    <connection from="E4D4" to="D4C4" fromLane="0" toLane="0" via=":D4_4_0" tl="D4" linkIndex="4" dir="s" state="o"/>
    <connection from="E4D4" to="D4D3" fromLane="0" toLane="0" via=":D4_5_0" tl="D4" linkIndex="5" dir="l" state="o"/>
    <connection from="E4E3" to="E3D3" fromLane="0" toLane="0" via=":E3_0_0" tl="E3" linkIndex="0" dir="r" state="O"/>
    <connection from="E4E3" to="E3E2" fromLane="0" toLane="0" via=":E3_1_0" tl="E3" linkIndex="1" dir="s" state="O"/>
    <connection from="E4E3" to="E3F3" fromLane="0" toLane="0" via=":E3_2_0" tl="E3" linkIndex="2" dir="l" state="o"/>
    <connection from="E5E4" to="E4D4" fromLane="0" toLane="0" via=":E4_0_0" tl="E4" linkIndex="0" dir="r" state="O"/>
    <connection from="E5E4" to="E4E3" fromLane="0" toLane="0" via=":E4_1_0" tl="E4" linkIndex="1" dir="s" state="O"/>
    <connection from="E5E4" to="E4F4" fromLane="0" toLane="0" via=":E4_2_0" tl="E4" linkIndex="2" dir="l" state="o"/>
    <connection from="F1E1" to="E1E2" fromLane="0" toLane="0" via=":E1_3_0" tl="E1" linkIndex="3" dir="r" state="o"/>
    <connection from="F1E1" to="E1D1" fromLane="0" toLane="0" via=":E1_4_0" tl="E1" linkIndex="4" dir="s" state="o"/>
    <connection from="F1E1" to="E1E0" fromLane="0" toLane="0" via=":E1_5_0" tl="E1" linkIndex="5" dir="l" state="o"/>
    <connection from="F2E2" to="E2E3" fromLane="0" toLane="0" via=":E2_3_0" tl="E2" linkIndex="3" dir="r" state="o"/>
    <connection from="F2E2" to="E2D2" fromLane="0" toLane="0" via=":E2_4_0" tl="E2" linkIndex="4" dir="s" state="o"/>
    <connection from="F2E2" to="E2E1" fromLane="0" toLane="0" via=":E2_5_0" tl="E2" linkIndex="5" dir="l" state="o"/>
    <connection from="F3E3" to="E3E4" fromLane="0" toLane="0" via=":E3_3_0" tl="E3" linkIndex="3" dir="r" state="o"/>
    <connection from="F3E3" to="E3D3" fromLane="0" toLane="0" via=":E3_4_0" tl="E3" linkIndex="4" dir="s" state="o"/>
    <connection from="F3E3" to="E3E2" fromLane="0" toLane="0" via=":E3_5_0" tl="E3" linkIndex="5" dir="l" state="o"/>
    <connection from="F4E4" to="E4E5" fromLane="0" toLane="0" via=":E4_3_0" tl="E4" linkIndex="3" dir="r" state="o"/>
    <connection from="F4E4" to="E4D4" fromLane="0" toLane="0" via=":E4_4_0" tl="E4" linkIndex="4" dir="s" state="o"/>
    <connection from="F4E4" to="E4E3" fromLane="0" toLane="0" via=":E4_5_0" tl="E4" linkIndex="5" dir="l" state="o"/>
    <connection from=":B1_0" to="B1A1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B1_1" to="B1B0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B1_2" to="B1C1" fromLane="0" toLane="0" via=":B1_12_0" dir="l" state="m"/>
    <connection from=":B1_12" to="B1C1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B1_3" to="B1B2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B1_4" to="B1A1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B1_5" to="B1B0" fromLane="0" toLane="0" via=":B1_13_0" dir="l" state="m"/>
    <connection from=":B1_13" to="B1B0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B1_6" to="B1C1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B1_7" to="B1B2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B1_8" to="B1A1" fromLane="0" toLane="0" via=":B1_14_0" dir="l" state="m"/>
    <connection from=":B1_14" to="B1A1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B1_9" to="B1B0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B1_10" to="B1C1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B1_11" to="B1B2" fromLane="0" toLane="0" via=":B1_15_0" dir="l" state="m"/>
    <connection from=":B1_15" to="B1B2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B2_0" to="B2A2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B2_1" to="B2B1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B2_2" to="B2C2" fromLane="0" toLane="0" via=":B2_12_0" dir="l" state="m"/>
    <connection from=":B2_12" to="B2C2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B2_3" to="B2B3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B2_4" to="B2A2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B2_5" to="B2B1" fromLane="0" toLane="0" via=":B2_13_0" dir="l" state="m"/>
    <connection from=":B2_13" to="B2B1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B2_6" to="B2C2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B2_7" to="B2B3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B2_8" to="B2A2" fromLane="0" toLane="0" via=":B2_14_0" dir="l" state="m"/>
    <connection from=":B2_14" to="B2A2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B2_9" to="B2B1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B2_10" to="B2C2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B2_11" to="B2B3" fromLane="0" toLane="0" via=":B2_15_0" dir="l" state="m"/>
    <connection from=":B2_15" to="B2B3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B3_0" to="B3A3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B3_1" to="B3B2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B3_2" to="B3C3" fromLane="0" toLane="0" via=":B3_12_0" dir="l" state="m"/>
    <connection from=":B3_12" to="B3C3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B3_3" to="B3B4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B3_4" to="B3A3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B3_5" to="B3B2" fromLane="0" toLane="0" via=":B3_13_0" dir="l" state="m"/>
    <connection from=":B3_13" to="B3B2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B3_6" to="B3C3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B3_7" to="B3B4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B3_8" to="B3A3" fromLane="0" toLane="0" via=":B3_14_0" dir="l" state="m"/>
    <connection from=":B3_14" to="B3A3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B3_9" to="B3B2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B3_10" to="B3C3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B3_11" to="B3B4" fromLane="0" toLane="0" via=":B3_15_0" dir="l" state="m"/>
    <connection from=":B3_15" to="B3B4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B4_0" to="B4A4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B4_1" to="B4B3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B4_2" to="B4C4" fromLane="0" toLane="0" via=":B4_12_0" dir="l" state="m"/>
    <connection from=":B4_12" to="B4C4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B4_3" to="B4B5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B4_4" to="B4A4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B4_5" to="B4B3" fromLane="0" toLane="0" via=":B4_13_0" dir="l" state="m"/>
    <connection from=":B4_13" to="B4B3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B4_6" to="B4C4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B4_7" to="B4B5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B4_8" to="B4A4" fromLane="0" toLane="0" via=":B4_14_0" dir="l" state="m"/>
    <connection from=":B4_14" to="B4A4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B4_9" to="B4B3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B4_10" to="B4C4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B4_11" to="B4B5" fromLane="0" toLane="0" via=":B4_15_0" dir="l" state="m"/>
    <connection from=":B4_15" to="B4B5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C1_0" to="C1B1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C1_1" to="C1C0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C1_2" to="C1D1" fromLane="0" toLane="0" via=":C1_12_0" dir="l" state="m"/>
    <connection from=":C1_12" to="C1D1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C1_3" to="C1C2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C1_4" to="C1B1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C1_5" to="C1C0" fromLane="0" toLane="0" via=":C1_13_0" dir="l" state="m"/>
    <connection from=":C1_13" to="C1C0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C1_6" to="C1D1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C1_7" to="C1C2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C1_8" to="C1B1" fromLane="0" toLane="0" via=":C1_14_0" dir="l" state="m"/>
    <connection from=":C1_14" to="C1B1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C1_9" to="C1C0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C1_10" to="C1D1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C1_11" to="C1C2" fromLane="0" toLane="0" via=":C1_15_0" dir="l" state="m"/>
    <connection from=":C1_15" to="C1C2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C2_0" to="C2B2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C2_1" to="C2C1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C2_2" to="C2D2" fromLane="0" toLane="0" via=":C2_12_0" dir="l" state="m"/>
    <connection from=":C2_12" to="C2D2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C2_3" to="C2C3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C2_4" to="C2B2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C2_5" to="C2C1" fromLane="0" toLane="0" via=":C2_13_0" dir="l" state="m"/>
    <connection from=":C2_13" to="C2C1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C2_6" to="C2D2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C2_7" to="C2C3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C2_8" to="C2B2" fromLane="0" toLane="0" via=":C2_14_0" dir="l" state="m"/>
    <connection from=":C2_14" to="C2B2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C2_9" to="C2C1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C2_10" to="C2D2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C2_11" to="C2C3" fromLane="0" toLane="0" via=":C2_15_0" dir="l" state="m"/>
    <connection from=":C2_15" to="C2C3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C3_0" to="C3B3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C3_1" to="C3C2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C3_2" to="C3D3" fromLane="0" toLane="0" via=":C3_12_0" dir="l" state="m"/>
    <connection from=":C3_12" to="C3D3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C3_3" to="C3C4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C3_4" to="C3B3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C3_5" to="C3C2" fromLane="0" toLane="0" via=":C3_13_0" dir="l" state="m"/>
    <connection from=":C3_13" to="C3C2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C3_6" to="C3D3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C3_7" to="C3C4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C3_8" to="C3B3" fromLane="0" toLane="0" via=":C3_14_0" dir="l" state="m"/>
    <connection from=":C3_14" to="C3B3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C3_9" to="C3C2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C3_10" to="C3D3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C3_11" to="C3C4" fromLane="0" toLane="0" via=":C3_15_0" dir="l" state="m"/>
    <connection from=":C3_15" to="C3C4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C4_0" to="C4B4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C4_1" to="C4C3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C4_2" to="C4D4" fromLane="0" toLane="0" via=":C4_12_0" dir="l" state="m"/>
    <connection from=":C4_12" to="C4D4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C4_3" to="C4C5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C4_4" to="C4B4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C4_5" to="C4C3" fromLane="0" toLane="0" via=":C4_13_0" dir="l" state="m"/>
    <connection from=":C4_13" to="C4C3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C4_6" to="C4D4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C4_7" to="C4C5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C4_8" to="C4B4" fromLane="0" toLane="0" via=":C4_14_0" dir="l" state="m"/>
    <connection from=":C4_14" to="C4B4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C4_9" to="C4C3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C4_10" to="C4D4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C4_11" to="C4C5" fromLane="0" toLane="0" via=":C4_15_0" dir="l" state="m"/>
    <connection from=":C4_15" to="C4C5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D1_0" to="D1C1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D1_1" to="D1D0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D1_2" to="D1E1" fromLane="0" toLane="0" via=":D1_12_0" dir="l" state="m"/>
    <connection from=":D1_12" to="D1E1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D1_3" to="D1D2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D1_4" to="D1C1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D1_5" to="D1D0" fromLane="0" toLane="0" via=":D1_13_0" dir="l" state="m"/>
    <connection from=":D1_13" to="D1D0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D1_6" to="D1E1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D1_7" to="D1D2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D1_8" to="D1C1" fromLane="0" toLane="0" via=":D1_14_0" dir="l" state="m"/>
    <connection from=":D1_14" to="D1C1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D1_9" to="D1D0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D1_10" to="D1E1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D1_11" to="D1D2" fromLane="0" toLane="0" via=":D1_15_0" dir="l" state="m"/>
    <connection from=":D1_15" to="D1D2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D2_0" to="D2C2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D2_1" to="D2D1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D2_2" to="D2E2" fromLane="0" toLane="0" via=":D2_12_0" dir="l" state="m"/>
    <connection from=":D2_12" to="D2E2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D2_3" to="D2D3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D2_4" to="D2C2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D2_5" to="D2D1" fromLane="0" toLane="0" via=":D2_13_0" dir="l" state="m"/>
    <connection from=":D2_13" to="D2D1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D2_6" to="D2E2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D2_7" to="D2D3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D2_8" to="D2C2" fromLane="0" toLane="0" via=":D2_14_0" dir="l" state="m"/>
    <connection from=":D2_14" to="D2C2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D2_9" to="D2D1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D2_10" to="D2E2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D2_11" to="D2D3" fromLane="0" toLane="0" via=":D2_15_0" dir="l" state="m"/>
    <connection from=":D2_15" to="D2D3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D3_0" to="D3C3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D3_1" to="D3D2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D3_2" to="D3E3" fromLane="0" toLane="0" via=":D3_12_0" dir="l" state="m"/>
    <connection from=":D3_12" to="D3E3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D3_3" to="D3D4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D3_4" to="D3C3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D3_5" to="D3D2" fromLane="0" toLane="0" via=":D3_13_0" dir="l" state="m"/>
    <connection from=":D3_13" to="D3D2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D3_6" to="D3E3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D3_7" to="D3D4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D3_8" to="D3C3" fromLane="0" toLane="0" via=":D3_14_0" dir="l" state="m"/>
    <connection from=":D3_14" to="D3C3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D3_9" to="D3D2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D3_10" to="D3E3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D3_11" to="D3D4" fromLane="0" toLane="0" via=":D3_15_0" dir="l" state="m"/>
    <connection from=":D3_15" to="D3D4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D4_0" to="D4C4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D4_1" to="D4D3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D4_2" to="D4E4" fromLane="0" toLane="0" via=":D4_12_0" dir="l" state="m"/>
    <connection from=":D4_12" to="D4E4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D4_3" to="D4D5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D4_4" to="D4C4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D4_5" to="D4D3" fromLane="0" toLane="0" via=":D4_13_0" dir="l" state="m"/>
    <connection from=":D4_13" to="D4D3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D4_6" to="D4E4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D4_7" to="D4D5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D4_8" to="D4C4" fromLane="0" toLane="0" via=":D4_14_0" dir="l" state="m"/>
    <connection from=":D4_14" to="D4C4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D4_9" to="D4D3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D4_10" to="D4E4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D4_11" to="D4D5" fromLane="0" toLane="0" via=":D4_15_0" dir="l" state="m"/>
    <connection from=":D4_15" to="D4D5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E1_0" to="E1D1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E1_1" to="E1E0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E1_2" to="E1F1" fromLane="0" toLane="0" via=":E1_12_0" dir="l" state="m"/>
    <connection from=":E1_12" to="E1F1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E1_3" to="E1E2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E1_4" to="E1D1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E1_5" to="E1E0" fromLane="0" toLane="0" via=":E1_13_0" dir="l" state="m"/>
    <connection from=":E1_13" to="E1E0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E1_6" to="E1F1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E1_7" to="E1E2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E1_8" to="E1D1" fromLane="0" toLane="0" via=":E1_14_0" dir="l" state="m"/>
    <connection from=":E1_14" to="E1D1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E1_9" to="E1E0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E1_10" to="E1F1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E1_11" to="E1E2" fromLane="0" toLane="0" via=":E1_15_0" dir="l" state="m"/>
    <connection from=":E1_15" to="E1E2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E2_0" to="E2D2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E2_1" to="E2E1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E2_2" to="E2F2" fromLane="0" toLane="0" via=":E2_12_0" dir="l" state="m"/>
    <connection from=":E2_12" to="E2F2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E2_3" to="E2E3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E2_4" to="E2D2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E2_5" to="E2E1" fromLane="0" toLane="0" via=":E2_13_0" dir="l" state="m"/>
    <connection from=":E2_13" to="E2E1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E2_6" to="E2F2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E2_7" to="E2E3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E2_8" to="E2D2" fromLane="0" toLane="0" via=":E2_14_0" dir="l" state="m"/>
    <connection from=":E2_14" to="E2D2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E2_9" to="E2E1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E2_10" to="E2F2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E2_11" to="E2E3" fromLane="0" toLane="0" via=":E2_15_0" dir="l" state="m"/>
    <connection from=":E2_15" to="E2E3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E3_0" to="E3D3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E3_1" to="E3E2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E3_2" to="E3F3" fromLane="0" toLane="0" via=":E3_12_0" dir="l" state="m"/>
    <connection from=":E3_12" to="E3F3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E3_3" to="E3E4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E3_4" to="E3D3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E3_5" to="E3E2" fromLane="0" toLane="0" via=":E3_13_0" dir="l" state="m"/>
    <connection from=":E3_13" to="E3E2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E3_6" to="E3F3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E3_7" to="E3E4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E3_8" to="E3D3" fromLane="0" toLane="0" via=":E3_14_0" dir="l" state="m"/>
    <connection from=":E3_14" to="E3D3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E3_9" to="E3E2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E3_10" to="E3F3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E3_11" to="E3E4" fromLane="0" toLane="0" via=":E3_15_0" dir="l" state="m"/>
    <connection from=":E3_15" to="E3E4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E4_0" to="E4D4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E4_1" to="E4E3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E4_2" to="E4F4" fromLane="0" toLane="0" via=":E4_12_0" dir="l" state="m"/>
    <connection from=":E4_12" to="E4F4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E4_3" to="E4E5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E4_4" to="E4D4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E4_5" to="E4E3" fromLane="0" toLane="0" via=":E4_13_0" dir="l" state="m"/>
    <connection from=":E4_13" to="E4E3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E4_6" to="E4F4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E4_7" to="E4E5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E4_8" to="E4D4" fromLane="0" toLane="0" via=":E4_14_0" dir="l" state="m"/>
    <connection from=":E4_14" to="E4D4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E4_9" to="E4E3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E4_10" to="E4F4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E4_11" to="E4E5" fromLane="0" toLane="0" via=":E4_15_0" dir="l" state="m"/>
    <connection from=":E4_15" to="E4E5" fromLane="0" toLane="0" dir="l" state="M"/>
</net>
