<?xml version='1.0' encoding='UTF-8'?>
<net xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">
    <location netOffset="0.00,0.00" convBoundary="0.00,0.00,1360.00,400.00" origBoundary="0.00,0.00,1360.00,400.00" projParameter="!"/>
    <edge id=":B1_0" function="internal">
        <lane id=":B1_0_0" index="0" speed="6.51" length="9.03" shape="198.40,210.40 198.05,207.95 197.00,206.20 195.25,205.15 192.80,204.80"/>
    </edge>
    <edge id=":B1_1" function="internal">
        <lane id=":B1_1_0" index="0" speed="13.89" length="20.80" shape="198.40,210.40 198.40,189.60"/>
    </edge>
    <edge id=":B1_2" function="internal">
        <lane id=":B1_2_0" index="0" speed="8.67" length="5.56" shape="198.40,210.40 198.95,205.15 199.06,204.89"/>
    </edge>
    <edge id=":B1_14" function="internal">
        <lane id=":B1_14_0" index="0" speed="8.67" length="11.29" shape="199.06,204.89 200.60,201.40 203.35,199.15 207.20,198.40"/>
    </edge>
    <edge id=":B1_3" function="internal">
        <lane id=":B1_3_0" index="0" speed="6.51" length="9.03" shape="207.20,204.80 204.75,205.15 203.00,206.20 201.95,207.95 201.60,210.40"/>
    </edge>
    <edge id=":B1_4" function="internal">
        <lane id=":B1_4_0" index="0" speed="13.89" length="14.40" shape="207.20,204.80 192.80,204.80"/>
        <lane id=":B1_4_1" index="1" speed="13.89" length="14.40" shape="207.20,201.60 192.80,201.60"/>
    </edge>
    <edge id=":B1_6" function="internal">
        <lane id=":B1_6_0" index="0" speed="8.67" length="3.71" shape="207.20,201.60 203.56,200.89"/>
    </edge>
    <edge id=":B1_15" function="internal">
        <lane id=":B1_15_0" index="0" speed="8.67" length="13.14" shape="203.56,200.89 203.35,200.85 200.60,198.60 198.95,194.85 198.40,189.60"/>
    </edge>
    <edge id=":B1_7" function="internal">
        <lane id=":B1_7_0" index="0" speed="6.51" length="9.03" shape="201.60,189.60 201.95,192.05 203.00,193.80 204.75,194.85 207.20,195.20"/>
    </edge>
    <edge id=":B1_8" function="internal">
        <lane id=":B1_8_0" index="0" speed="13.89" length="20.80" shape="201.60,189.60 201.60,210.40"/>
    </edge>
    <edge id=":B1_9" function="internal">
        <lane id=":B1_9_0" index="0" speed="8.67" length="5.56" shape="201.60,189.60 201.05,194.85 200.94,195.11"/>
    </edge>
    <edge id=":B1_16" function="internal">
        <lane id=":B1_16_0" index="0" speed="8.67" length="11.29" shape="200.94,195.11 199.40,198.60 196.65,200.85 192.80,201.60"/>
    </edge>
    <edge id=":B1_10" function="internal">
        <lane id=":B1_10_0" index="0" speed="6.51" length="9.03" shape="192.80,195.20 195.25,194.85 197.00,193.80 198.05,192.05 198.40,189.60"/>
    </edge>
    <edge id=":B1_11" function="internal">
        <lane id=":B1_11_0" index="0" speed="13.89" length="14.40" shape="192.80,195.20 207.20,195.20"/>
        <lane id=":B1_11_1" index="1" speed="13.89" length="14.40" shape="192.80,198.40 207.20,198.40"/>
    </edge>
    <edge id=":B1_13" function="internal">
        <lane id=":B1_13_0" index="0" speed="8.67" length="3.71" shape="192.80,198.40 196.44,199.11"/>
    </edge>
    <edge id=":B1_17" function="internal">
        <lane id=":B1_17_0" index="0" speed="8.67" length="13.14" shape="196.44,199.11 196.65,199.15 199.40,201.40 201.05,205.15 201.60,210.40"/>
    </edge>
    <edge id=":C1_0" function="internal">
        <lane id=":C1_0_0" index="0" speed="6.51" length="9.03" shape="418.40,210.40 418.05,207.95 417.00,206.20 415.25,205.15 412.80,204.80"/>
    </edge>
    <edge id=":C1_1" function="internal">
        <lane id=":C1_1_0" index="0" speed="13.89" length="20.80" shape="418.40,210.40 418.40,189.60"/>
    </edge>
    <edge id=":C1_2" function="internal">
        <lane id=":C1_2_0" index="0" speed="8.67" length="5.56" shape="418.40,210.40 418.95,205.15 419.06,204.89"/>
    </edge>
    <edge id=":C1_14" function="internal">
        <lane id=":C1_14_0" index="0" speed="8.67" length="11.29" shape="419.06,204.89 420.60,201.40 423.35,199.15 427.20,198.40"/>
    </edge>
    <edge id=":C1_3" function="internal">
        <lane id=":C1_3_0" index="0" speed="6.51" length="9.03" shape="427.20,204.80 424.75,205.15 423.00,206.20 421.95,207.95 421.60,210.40"/>
    </edge>
    <edge id=":C1_4" function="internal">
        <lane id=":C1_4_0" index="0" speed="13.89" length="14.40" shape="427.20,204.80 412.80,204.80"/>
        <lane id=":C1_4_1" index="1" speed="13.89" length="14.40" shape="427.20,201.60 412.80,201.60"/>
    </edge>
    <edge id=":C1_6" function="internal">
        <lane id=":C1_6_0" index="0" speed="8.67" length="3.71" shape="427.20,201.60 423.56,200.89"/>
    </edge>
    <edge id=":C1_15" function="internal">
        <lane id=":C1_15_0" index="0" speed="8.67" length="13.14" shape="423.56,200.89 423.35,200.85 420.60,198.60 418.95,194.85 418.40,189.60"/>
    </edge>
    <edge id=":C1_7" function="internal">
        <lane id=":C1_7_0" index="0" speed="6.51" length="9.03" shape="421.60,189.60 421.95,192.05 423.00,193.80 424.75,194.85 427.20,195.20"/>
    </edge>
    <edge id=":C1_8" function="internal">
        <lane id=":C1_8_0" index="0" speed="13.89" length="20.80" shape="421.60,189.60 421.60,210.40"/>
    </edge>
    <edge id=":C1_9" function="internal">
        <lane id=":C1_9_0" index="0" speed="8.67" length="5.56" shape="421.60,189.60 421.05,194.85 420.94,195.11"/>
    </edge>
    <edge id=":C1_16" function="internal">
        <lane id=":C1_16_0" index="0" speed="8.67" length="11.29" shape="420.94,195.11 419.40,198.60 416.65,200.85 412.80,201.60"/>
    </edge>
    <edge id=":C1_10" function="internal">
        <lane id=":C1_10_0" index="0" speed="6.51" length="9.03" shape="412.80,195.20 415.25,194.85 417.00,193.80 418.05,192.05 418.40,189.60"/>
    </edge>
    <edge id=":C1_11" function="internal">
        <lane id=":C1_11_0" index="0" speed="13.89" length="14.40" shape="412.80,195.20 427.20,195.20"/>
        <lane id=":C1_11_1" index="1" speed="13.89" length="14.40" shape="412.80,198.40 427.20,198.40"/>
    </edge>
    <edge id=":C1_13" function="internal">
        <lane id=":C1_13_0" index="0" speed="8.67" length="3.71" shape="412.80,198.40 416.44,199.11"/>
    </edge>
    <edge id=":C1_17" function="internal">
        <lane id=":C1_17_0" index="0" speed="8.67" length="13.14" shape="416.44,199.11 416.65,199.15 419.40,201.40 421.05,205.15 421.60,210.40"/>
    </edge>
    <edge id=":D1_0" function="internal">
        <lane id=":D1_0_0" index="0" speed="6.51" length="9.03" shape="718.40,210.40 718.05,207.95 717.00,206.20 715.25,205.15 712.80,204.80"/>
    </edge>
    <edge id=":D1_1" function="internal">
        <lane id=":D1_1_0" index="0" speed="13.89" length="20.80" shape="718.40,210.40 718.40,189.60"/>
    </edge>
    <edge id=":D1_2" function="internal">
        <lane id=":D1_2_0" index="0" speed="8.67" length="5.56" shape="718.40,210.40 718.95,205.15 719.06,204.89"/>
    </edge>
    <edge id=":D1_14" function="internal">
        <lane id=":D1_14_0" index="0" speed="8.67" length="11.29" shape="719.06,204.89 720.60,201.40 723.35,199.15 727.20,198.40"/>
    </edge>
    <edge id=":D1_3" function="internal">
        <lane id=":D1_3_0" index="0" speed="6.51" length="9.03" shape="727.20,204.80 724.75,205.15 723.00,206.20 721.95,207.95 721.60,210.40"/>
    </edge>
    <edge id=":D1_4" function="internal">
        <lane id=":D1_4_0" index="0" speed="13.89" length="14.40" shape="727.20,204.80 712.80,204.80"/>
        <lane id=":D1_4_1" index="1" speed="13.89" length="14.40" shape="727.20,201.60 712.80,201.60"/>
    </edge>
    <edge id=":D1_6" function="internal">
        <lane id=":D1_6_0" index="0" speed="8.67" length="3.71" shape="727.20,201.60 723.56,200.89"/>
    </edge>
    <edge id=":D1_15" function="internal">
        <lane id=":D1_15_0" index="0" speed="8.67" length="13.14" shape="723.56,200.89 723.35,200.85 720.60,198.60 718.95,194.85 718.40,189.60"/>
    </edge>
    <edge id=":D1_7" function="internal">
        <lane id=":D1_7_0" index="0" speed="6.51" length="9.03" shape="721.60,189.60 721.95,192.05 723.00,193.80 724.75,194.85 727.20,195.20"/>
    </edge>
    <edge id=":D1_8" function="internal">
        <lane id=":D1_8_0" index="0" speed="13.89" length="20.80" shape="721.60,189.60 721.60,210.40"/>
    </edge>
    <edge id=":D1_9" function="internal">
        <lane id=":D1_9_0" index="0" speed="8.67" length="5.56" shape="721.60,189.60 721.05,194.85 720.94,195.11"/>
    </edge>
    <edge id=":D1_16" function="internal">
        <lane id=":D1_16_0" index="0" speed="8.67" length="11.29" shape="720.94,195.11 719.40,198.60 716.65,200.85 712.80,201.60"/>
    </edge>
    <edge id=":D1_10" function="internal">
        <lane id=":D1_10_0" index="0" speed="6.51" length="9.03" shape="712.80,195.20 715.25,194.85 717.00,193.80 718.05,192.05 718.40,189.60"/>
    </edge>
    <edge id=":D1_11" function="internal">
        <lane id=":D1_11_0" index="0" speed="13.89" length="14.40" shape="712.80,195.20 727.20,195.20"/>
        <lane id=":D1_11_1" index="1" speed="13.89" length="14.40" shape="712.80,198.40 727.20,198.40"/>
    </edge>
    <edge id=":D1_13" function="internal">
        <lane id=":D1_13_0" index="0" speed="8.67" length="3.71" shape="712.80,198.40 716.44,199.11"/>
    </edge>
    <edge id=":D1_17" function="internal">
        <lane id=":D1_17_0" index="0" speed="8.67" length="13.14" shape="716.44,199.11 716.65,199.15 719.40,201.40 721.05,205.15 721.60,210.40"/>
    </edge>
    <edge id=":E1_0" function="internal">
        <lane id=":E1_0_0" index="0" speed="6.51" length="9.03" shape="898.40,210.40 898.05,207.95 897.00,206.20 895.25,205.15 892.80,204.80"/>
    </edge>
    <edge id=":E1_1" function="internal">
        <lane id=":E1_1_0" index="0" speed="13.89" length="20.80" shape="898.40,210.40 898.40,189.60"/>
    </edge>
    <edge id=":E1_2" function="internal">
        <lane id=":E1_2_0" index="0" speed="8.67" length="5.56" shape="898.40,210.40 898.95,205.15 899.06,204.89"/>
    </edge>
    <edge id=":E1_14" function="internal">
        <lane id=":E1_14_0" index="0" speed="8.67" length="11.29" shape="899.06,204.89 900.60,201.40 903.35,199.15 907.20,198.40"/>
    </edge>
    <edge id=":E1_3" function="internal">
        <lane id=":E1_3_0" index="0" speed="6.51" length="9.03" shape="907.20,204.80 904.75,205.15 903.00,206.20 901.95,207.95 901.60,210.40"/>
    </edge>
    <edge id=":E1_4" function="internal">
        <lane id=":E1_4_0" index="0" speed="13.89" length="14.40" shape="907.20,204.80 892.80,204.80"/>
        <lane id=":E1_4_1" index="1" speed="13.89" length="14.40" shape="907.20,201.60 892.80,201.60"/>
    </edge>
    <edge id=":E1_6" function="internal">
        <lane id=":E1_6_0" index="0" speed="8.67" length="3.71" shape="907.20,201.60 903.56,200.89"/>
    </edge>
    <edge id=":E1_15" function="internal">
        <lane id=":E1_15_0" index="0" speed="8.67" length="13.14" shape="903.56,200.89 903.35,200.85 900.60,198.60 898.95,194.85 898.40,189.60"/>
    </edge>
    <edge id=":E1_7" function="internal">
        <lane id=":E1_7_0" index="0" speed="6.51" length="9.03" shape="901.60,189.60 901.95,192.05 903.00,193.80 904.75,194.85 907.20,195.20"/>
    </edge>
    <edge id=":E1_8" function="internal">
        <lane id=":E1_8_0" index="0" speed="13.89" length="20.80" shape="901.60,189.60 901.60,210.40"/>
    </edge>
    <edge id=":E1_9" function="internal">
        <lane id=":E1_9_0" index="0" speed="8.67" length="5.56" shape="901.60,189.60 901.05,194.85 900.94,195.11"/>
    </edge>
    <edge id=":E1_16" function="internal">
        <lane id=":E1_16_0" index="0" speed="8.67" length="11.29" shape="900.94,195.11 899.40,198.60 896.65,200.85 892.80,201.60"/>
    </edge>
    <edge id=":E1_10" function="internal">
        <lane id=":E1_10_0" index="0" speed="6.51" length="9.03" shape="892.80,195.20 895.25,194.85 897.00,193.80 898.05,192.05 898.40,189.60"/>
    </edge>
    <edge id=":E1_11" function="internal">
        <lane id=":E1_11_0" index="0" speed="13.89" length="14.40" shape="892.80,195.20 907.20,195.20"/>
        <lane id=":E1_11_1" index="1" speed="13.89" length="14.40" shape="892.80,198.40 907.20,198.40"/>
    </edge>
    <edge id=":E1_13" function="internal">
        <lane id=":E1_13_0" index="0" speed="8.67" length="3.71" shape="892.80,198.40 896.44,199.11"/>
    </edge>
    <edge id=":E1_17" function="internal">
        <lane id=":E1_17_0" index="0" speed="8.67" length="13.14" shape="896.44,199.11 896.65,199.15 899.40,201.40 901.05,205.15 901.60,210.40"/>
    </edge>
    <edge id=":F1_0" function="internal">
        <lane id=":F1_0_0" index="0" speed="6.51" length="9.03" shape="1158.40,210.40 1158.05,207.95 1157.00,206.20 1155.25,205.15 1152.80,204.80"/>
    </edge>
    <edge id=":F1_1" function="internal">
        <lane id=":F1_1_0" index="0" speed="13.89" length="20.80" shape="1158.40,210.40 1158.40,189.60"/>
    </edge>
    <edge id=":F1_2" function="internal">
        <lane id=":F1_2_0" index="0" speed="8.67" length="5.56" shape="1158.40,210.40 1158.95,205.15 1159.06,204.89"/>
    </edge>
    <edge id=":F1_14" function="internal">
        <lane id=":F1_14_0" index="0" speed="8.67" length="11.29" shape="1159.06,204.89 1160.60,201.40 1163.35,199.15 1167.20,198.40"/>
    </edge>
    <edge id=":F1_3" function="internal">
        <lane id=":F1_3_0" index="0" speed="6.51" length="9.03" shape="1167.20,204.80 1164.75,205.15 1163.00,206.20 1161.95,207.95 1161.60,210.40"/>
    </edge>
    <edge id=":F1_4" function="internal">
        <lane id=":F1_4_0" index="0" speed="13.89" length="14.40" shape="1167.20,204.80 1152.80,204.80"/>
        <lane id=":F1_4_1" index="1" speed="13.89" length="14.40" shape="1167.20,201.60 1152.80,201.60"/>
    </edge>
    <edge id=":F1_6" function="internal">
        <lane id=":F1_6_0" index="0" speed="8.67" length="3.71" shape="1167.20,201.60 1163.56,200.89"/>
    </edge>
    <edge id=":F1_15" function="internal">
        <lane id=":F1_15_0" index="0" speed="8.67" length="13.14" shape="1163.56,200.89 1163.35,200.85 1160.60,198.60 1158.95,194.85 1158.40,189.60"/>
    </edge>
    <edge id=":F1_7" function="internal">
        <lane id=":F1_7_0" index="0" speed="6.51" length="9.03" shape="1161.60,189.60 1161.95,192.05 1163.00,193.80 1164.75,194.85 1167.20,195.20"/>
    </edge>
    <edge id=":F1_8" function="internal">
        <lane id=":F1_8_0" index="0" speed="13.89" length="20.80" shape="1161.60,189.60 1161.60,210.40"/>
    </edge>
    <edge id=":F1_9" function="internal">
        <lane id=":F1_9_0" index="0" speed="8.67" length="5.56" shape="1161.60,189.60 1161.05,194.85 1160.94,195.11"/>
    </edge>
    <edge id=":F1_16" function="internal">
        <lane id=":F1_16_0" index="0" speed="8.67" length="11.29" shape="1160.94,195.11 1159.40,198.60 1156.65,200.85 1152.80,201.60"/>
    </edge>
    <edge id=":F1_10" function="internal">
        <lane id=":F1_10_0" index="0" speed="6.51" length="9.03" shape="1152.80,195.20 1155.25,194.85 1157.00,193.80 1158.05,192.05 1158.40,189.60"/>
    </edge>
    <edge id=":F1_11" function="internal">
        <lane id=":F1_11_0" index="0" speed="13.89" length="14.40" shape="1152.80,195.20 1167.20,195.20"/>
        <lane id=":F1_11_1" index="1" speed="13.89" length="14.40" shape="1152.80,198.40 1167.20,198.40"/>
    </edge>
    <edge id=":F1_13" function="internal">
        <lane id=":F1_13_0" index="0" speed="8.67" length="3.71" shape="1152.80,198.40 1156.44,199.11"/>
    </edge>
    <edge id=":F1_17" function="internal">
        <lane id=":F1_17_0" index="0" speed="8.67" length="13.14" shape="1156.44,199.11 1156.65,199.15 1159.40,201.40 1161.05,205.15 1161.60,210.40"/>
    </edge>
    <edge id="A1B1" from="A1" to="B1" priority="-1">
        <lane id="A1B1_0" index="0" speed="13.89" length="192.80" shape="0.00,195.20 192.80,195.20"/>
        <lane id="A1B1_1" index="1" speed="13.89" length="192.80" shape="0.00,198.40 192.80,198.40"/>
    </edge>
    <edge id="B0B1" from="B0" to="B1" priority="-1">
        <lane id="B0B1_0" index="0" speed="13.89" length="189.60" shape="201.60,0.00 201.60,189.60"/>
    </edge>
    <edge id="B1A1" from="B1" to="A1" priority="-1">
        <lane id="B1A1_0" index="0" speed="13.89" length="192.80" shape="192.80,204.80 0.00,204.80"/>
        <lane id="B1A1_1" index="1" speed="13.89" length="192.80" shape="192.80,201.60 0.00,201.60"/>
    </edge>
    <edge id="B1B0" from="B1" to="B0" priority="-1">
        <lane id="B1B0_0" index="0" speed="13.89" length="189.60" shape="198.40,189.60 198.40,0.00"/>
    </edge>
    <edge id="B1B2" from="B1" to="B2" priority="-1">
        <lane id="B1B2_0" index="0" speed="13.89" length="189.60" shape="201.60,210.40 201.60,400.00"/>
    </edge>
    <edge id="B1C1" from="B1" to="C1" priority="-1">
        <lane id="B1C1_0" index="0" speed="13.89" length="205.60" shape="207.20,195.20 412.80,195.20"/>
        <lane id="B1C1_1" index="1" speed="13.89" length="205.60" shape="207.20,198.40 412.80,198.40"/>
    </edge>
    <edge id="B2B1" from="B2" to="B1" priority="-1">
        <lane id="B2B1_0" index="0" speed="13.89" length="189.60" shape="198.40,400.00 198.40,210.40"/>
    </edge>
    <edge id="C0C1" from="C0" to="C1" priority="-1">
        <lane id="C0C1_0" index="0" speed="13.89" length="189.60" shape="421.60,0.00 421.60,189.60"/>
    </edge>
    <edge id="C1B1" from="C1" to="B1" priority="-1">
        <lane id="C1B1_0" index="0" speed="13.89" length="205.60" shape="412.80,204.80 207.20,204.80"/>
        <lane id="C1B1_1" index="1" speed="13.89" length="205.60" shape="412.80,201.60 207.20,201.60"/>
    </edge>
    <edge id="C1C0" from="C1" to="C0" priority="-1">
        <lane id="C1C0_0" index="0" speed="13.89" length="189.60" shape="418.40,189.60 418.40,0.00"/>
    </edge>
    <edge id="C1C2" from="C1" to="C2" priority="-1">
        <lane id="C1C2_0" index="0" speed="13.89" length="189.60" shape="421.60,210.40 421.60,400.00"/>
    </edge>
    <edge id="C1D1" from="C1" to="D1" priority="-1">
        <lane id="C1D1_0" index="0" speed="13.89" length="285.60" shape="427.20,195.20 712.80,195.20"/>
        <lane id="C1D1_1" index="1" speed="13.89" length="285.60" shape="427.20,198.40 712.80,198.40"/>
    </edge>
    <edge id="C2C1" from="C2" to="C1" priority="-1">
        <lane id="C2C1_0" index="0" speed="13.89" length="189.60" shape="418.40,400.00 418.40,210.40"/>
    </edge>
    <edge id="D0D1" from="D0" to="D1" priority="-1">
        <lane id="D0D1_0" index="0" speed="13.89" length="189.60" shape="721.60,0.00 721.60,189.60"/>
    </edge>
    <edge id="D1C1" from="D1" to="C1" priority="-1">
        <lane id="D1C1_0" index="0" speed="13.89" length="285.60" shape="712.80,204.80 427.20,204.80"/>
        <lane id="D1C1_1" index="1" speed="13.89" length="285.60" shape="712.80,201.60 427.20,201.60"/>
    </edge>
    <edge id="D1D0" from="D1" to="D0" priority="-1">
        <lane id="D1D0_0" index="0" speed="13.89" length="189.60" shape="718.40,189.60 718.40,0.00"/>
    </edge>
    <edge id="D1D2" from="D1" to="D2" priority="-1">
        <lane id="D1D2_0" index="0" speed="13.89" length="189.60" shape="721.60,210.40 721.60,400.00"/>
    </edge>
    <edge id="D1E1" from="D1" to="E1" priority="-1">
        <lane id="D1E1_0" index="0" speed="13.89" length="165.60" shape="727.20,195.20 892.80,195.20"/>
        <lane id="D1E1_1" index="1" speed="13.89" length="165.60" shape="727.20,198.40 892.80,198.40"/>
    </edge>
    <edge id="D2D1" from="D2" to="D1" priority="-1">
        <lane id="D2D1_0" index="0" speed="13.89" length="189.60" shape="718.40,400.00 718.40,210.40"/>
    </edge>
    <edge id="E0E1" from="E0" to="E1" priority="-1">
        <lane id="E0E1_0" index="0" speed="13.89" length="189.60" shape="901.60,0.00 901.60,189.60"/>
    </edge>
    <edge id="E1D1" from="E1" to="D1" priority="-1">
        <lane id="E1D1_0" index="0" speed="13.89" length="165.60" shape="892.80,204.80 727.20,204.80"/>
        <lane id="E1D1_1" index="1" speed="13.89" length="165.60" shape="892.80,201.60 727.20,201.60"/>
    </edge>
    <edge id="E1E0" from="E1" to="E0" priority="-1">
        <lane id="E1E0_0" index="0" speed="13.89" length="189.60" shape="898.40,189.60 898.40,0.00"/>
    </edge>
    <edge id="E1E2" from="E1" to="E2" priority="-1">
        <lane id="E1E2_0" index="0" speed="13.89" length="189.60" shape="901.60,210.40 901.60,400.00"/>
    </edge>
    <edge id="E1F1" from="E1" to="F1" priority="-1">
        <lane id="E1F1_0" index="0" speed="13.89" length="245.60" shape="907.20,195.20 1152.80,195.20"/>
        <lane id="E1F1_1" index="1" speed="13.89" length="245.60" shape="907.20,198.40 1152.80,198.40"/>
    </edge>
    <edge id="E2E1" from="E2" to="E1" priority="-1">
        <lane id="E2E1_0" index="0" speed="13.89" length="189.60" shape="898.40,400.00 898.40,210.40"/>
    </edge>
    <edge id="F0F1" from="F0" to="F1" priority="-1">
        <lane id="F0F1_0" index="0" speed="13.89" length="189.60" shape="1161.60,0.00 1161.60,189.60"/>
    </edge>
    <edge id="F1E1" from="F1" to="E1" priority="-1">
        <lane id="F1E1_0" index="0" speed="13.89" length="245.60" shape="1152.80,204.80 907.20,204.80"/>
        <lane id="F1E1_1" index="1" speed="13.89" length="245.60" shape="1152.80,201.60 907.20,201.60"/>
    </edge>
    <edge id="F1F0" from="F1" to="F0" priority="-1">
        <lane id="F1F0_0" index="0" speed="13.89" length="189.60" shape="1158.40,189.60 1158.40,0.00"/>
    </edge>
    <edge id="F1F2" from="F1" to="F2" priority="-1">
        <lane id="F1F2_0" index="0" speed="13.89" length="189.60" shape="1161.60,210.40 1161.60,400.00"/>
    </edge>
    <edge id="F1G1" from="F1" to="G1" priority="-1">
        <lane id="F1G1_0" index="0" speed="13.89" length="192.80" shape="1167.20,195.20 1360.00,195.20"/>
        <lane id="F1G1_1" index="1" speed="13.89" length="192.80" shape="1167.20,198.40 1360.00,198.40"/>
    </edge>
    <edge id="F2F1" from="F2" to="F1" priority="-1">
        <lane id="F2F1_0" index="0" speed="13.89" length="189.60" shape="1158.40,400.00 1158.40,210.40"/>
    </edge>
    <edge id="G1F1" from="G1" to="F1" priority="-1">
        <lane id="G1F1_0" index="0" speed="13.89" length="192.80" shape="1360.00,204.80 1167.20,204.80"/>
        <lane id="G1F1_1" index="1" speed="13.89" length="192.80" shape="1360.00,201.60 1167.20,201.60"/>
    </edge>
    <tlLogic id="B1" type="static" programID="0" offset="0">
        <phase duration="27" state="rrrGGGgrrrGGGg"/>
        <phase duration="3" state="rrryyyyrrryyyy"/>
        <phase duration="27" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
    </tlLogic>
    <tlLogic id="C1" type="static" programID="0" offset="0">
        <phase duration="27" state="rrrGGGgrrrGGGg"/>
        <phase duration="3" state="rrryyyyrrryyyy"/>
        <phase duration="27" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
    </tlLogic>
    <tlLogic id="D1" type="static" programID="0" offset="0">
        <phase duration="27" state="rrrGGGgrrrGGGg"/>
        <phase duration="3" state="rrryyyyrrryyyy"/>
        <phase duration="27" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
    </tlLogic>
    <tlLogic id="E1" type="static" programID="0" offset="0">
        <phase duration="27" state="rrrGGGgrrrGGGg"/>
        <phase duration="3" state="rrryyyyrrryyyy"/>
        <phase duration="27" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
    </tlLogic>
    <tlLogic id="F1" type="static" programID="0" offset="0">
        <phase duration="27" state="rrrGGGgrrrGGGg"/>
        <phase duration="3" state="rrryyyyrrryyyy"/>
        <phase duration="27" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
    </tlLogic>
    <junction id="A1" type="dead_end" x="0.00" y="200.00" incLanes="B1A1_0 B1A1_1" intLanes="" shape="0.00,200.00 0.00,206.40 0.00,200.00"/>
    <junction id="B0" type="dead_end" x="200.00" y="0.00" incLanes="B1B0_0" intLanes="" shape="200.00,0.00 196.80,0.00 200.00,0.00"/>
    <junction id="B1" type="traffic_light" x="200.00" y="200.00" incLanes="B2B1_0 C1B1_0 C1B1_1 B0B1_0 A1B1_0 A1B1_1" intLanes=":B1_0_0 :B1_1_0 :B1_14_0 :B1_3_0 :B1_4_0 :B1_4_1 :B1_15_0 :B1_7_0 :B1_8_0 :B1_16_0 :B1_10_0 :B1_11_0 :B1_11_1 :B1_17_0" shape="196.80,210.40 203.20,210.40 203.64,208.18 204.20,207.40 204.98,206.84 205.98,206.51 207.20,206.40 207.20,193.60 204.98,193.16 204.20,192.60 203.64,191.82 203.31,190.82 203.20,189.60 196.80,189.60 196.36,191.82 195.80,192.60 195.02,193.16 194.02,193.49 192.80,193.60 192.80,206.40 195.02,206.84 195.80,207.40 196.36,208.18 196.69,209.18">
        <request index="0" response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1" response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2" response="11100101110000" foes="11100101110000" cont="1"/>
        <request index="3" response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4" response="00000000000100" foes="10001100000111" cont="0"/>
        <request index="5" response="00001000000100" foes="10001100000111" cont="0"/>
        <request index="6" response="01111000000100" foes="01111100000110" cont="1"/>
        <request index="7" response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8" response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9" response="11100001110010" foes="11100001110010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000110" cont="0"/>
        <request index="12" response="00001000000100" foes="00001111000110" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="1"/>
    </junction>
    <junction id="B2" type="dead_end" x="200.00" y="400.00" incLanes="B1B2_0" intLanes="" shape="200.00,400.00 203.20,400.00 200.00,400.00"/>
    <junction id="C0" type="dead_end" x="420.00" y="0.00" incLanes="C1C0_0" intLanes="" shape="420.00,0.00 416.80,0.00 420.00,0.00"/>
    <junction id="C1" type="traffic_light" x="420.00" y="200.00" incLanes="C2C1_0 D1C1_0 D1C1_1 C0C1_0 B1C1_0 B1C1_1" intLanes=":C1_0_0 :C1_1_0 :C1_14_0 :C1_3_0 :C1_4_0 :C1_4_1 :C1_15_0 :C1_7_0 :C1_8_0 :C1_16_0 :C1_10_0 :C1_11_0 :C1_11_1 :C1_17_0" shape="416.80,210.40 423.20,210.40 423.64,208.18 424.20,207.40 424.98,206.84 425.98,206.51 427.20,206.40 427.20,193.60 424.98,193.16 424.20,192.60 423.64,191.82 423.31,190.82 423.20,189.60 416.80,189.60 416.36,191.82 415.80,192.60 415.02,193.16 414.02,193.49 412.80,193.60 412.80,206.40 415.02,206.84 415.80,207.40 416.36,208.18 416.69,209.18">
        <request index="0" response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1" response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2" response="11100101110000" foes="11100101110000" cont="1"/>
        <request index="3" response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4" response="00000000000100" foes="10001100000111" cont="0"/>
        <request index="5" response="00001000000100" foes="10001100000111" cont="0"/>
        <request index="6" response="01111000000100" foes="01111100000110" cont="1"/>
        <request index="7" response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8" response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9" response="11100001110010" foes="11100001110010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000110" cont="0"/>
        <request index="12" response="00001000000100" foes="00001111000110" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="1"/>
    </junction>
    <junction id="C2" type="dead_end" x="420.00" y="400.00" incLanes="C1C2_0" intLanes="" shape="420.00,400.00 423.20,400.00 420.00,400.00"/>
    <junction id="D0" type="dead_end" x="720.00" y="0.00" incLanes="D1D0_0" intLanes="" shape="720.00,0.00 716.80,0.00 720.00,0.00"/>
    <junction id="D1" type="traffic_light" x="720.00" y="200.00" incLanes="D2D1_0 E1D1_0 E1D1_1 D0D1_0 C1D1_0 C1D1_1" intLanes=":D1_0_0 :D1_1_0 :D1_14_0 :D1_3_0 :D1_4_0 :D1_4_1 :D1_15_0 :D1_7_0 :D1_8_0 :D1_16_0 :D1_10_0 :D1_11_0 :D1_11_1 :D1_17_0" shape="716.80,210.40 723.20,210.40 723.64,208.18 724.20,207.40 724.98,206.84 725.98,206.51 727.20,206.40 727.20,193.60 724.98,193.16 724.20,192.60 723.64,191.82 723.31,190.82 723.20,189.60 716.80,189.60 716.36,191.82 715.80,192.60 715.02,193.16 714.02,193.49 712.80,193.60 712.80,206.40 715.02,206.84 715.80,207.40 716.36,208.18 716.69,209.18">
        <request index="0" response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1" response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2" response="11100101110000" foes="11100101110000" cont="1"/>
        <request index="3" response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4" response="00000000000100" foes="10001100000111" cont="0"/>
        <request index="5" response="00001000000100" foes="10001100000111" cont="0"/>
        <request index="6" response="01111000000100" foes="01111100000110" cont="1"/>
        <request index="7" response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8" response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9" response="11100001110010" foes="11100001110010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000110" cont="0"/>
        <request index="12" response="00001000000100" foes="00001111000110" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="1"/>
    </junction>
    <junction id="D2" type="dead_end" x="720.00" y="400.00" incLanes="D1D2_0" intLanes="" shape="720.00,400.00 723.20,400.00 720.00,400.00"/>
    <junction id="E0" type="dead_end" x="900.00" y="0.00" incLanes="E1E0_0" intLanes="" shape="900.00,0.00 896.80,0.00 900.00,0.00"/>
    <junction id="E1" type="traffic_light" x="900.00" y="200.00" incLanes="E2E1_0 F1E1_0 F1E1_1 E0E1_0 D1E1_0 D1E1_1" intLanes=":E1_0_0 :E1_1_0 :E1_14_0 :E1_3_0 :E1_4_0 :E1_4_1 :E1_15_0 :E1_7_0 :E1_8_0 :E1_16_0 :E1_10_0 :E1_11_0 :E1_11_1 :E1_17_0" shape="896.80,210.40 903.20,210.40 903.64,208.18 904.20,207.40 904.98,206.84 905.98,206.51 907.20,206.40 907.20,193.60 904.98,193.16 904.20,192.60 903.64,191.82 903.31,190.82 903.20,189.60 896.80,189.60 896.36,191.82 895.80,192.60 895.02,193.16 894.02,193.49 892.80,193.60 892.80,206.40 895.02,206.84 895.80,207.40 896.36,208.18 896.69,209.18">
        <request index="0" response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1" response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2" response="11100101110000" foes="11100101110000" cont="1"/>
        <request index="3" response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4" response="00000000000100" foes="10001100000111" cont="0"/>
        <request index="5" response="00001000000100" foes="10001100000111" cont="0"/>
        <request index="6" response="01111000000100" foes="01111100000110" cont="1"/>
        <request index="7" response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8" response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9" response="11100001110010" foes="11100001110010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000110" cont="0"/>
        <request index="12" response="00001000000100" foes="00001111000110" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="1"/>
    </junction>
    <junction id="E2" type="dead_end" x="900.00" y="400.00" incLanes="E1E2_0" intLanes="" shape="900.00,400.00 903.20,400.00 900.00,400.00"/>
    <junction id="F0" type="dead_end" x="1160.00" y="0.00" incLanes="F1F0_0" intLanes="" shape="1160.00,0.00 1156.80,0.00 1160.00,0.00"/>
    <junction id="F1" type="traffic_light" x="1160.00" y="200.00" incLanes="F2F1_0 G1F1_0 G1F1_1 F0F1_0 E1F1_0 E1F1_1" intLanes=":F1_0_0 :F1_1_0 :F1_14_0 :F1_3_0 :F1_4_0 :F1_4_1 :F1_15_0 :F1_7_0 :F1_8_0 :F1_16_0 :F1_10_0 :F1_11_0 :F1_11_1 :F1_17_0" shape="1156.80,210.40 1163.20,210.40 1163.64,208.18 1164.20,207.40 1164.98,206.84 1165.98,206.51 1167.20,206.40 1167.20,193.60 1164.98,193.16 1164.20,192.60 1163.64,191.82 1163.31,190.82 1163.20,189.60 1156.80,189.60 1156.36,191.82 1155.80,192.60 1155.02,193.16 1154.02,193.49 1152.80,193.60 1152.80,206.40 1155.02,206.84 1155.80,207.40 1156.36,208.18 1156.69,209.18">
        <request index="0" response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1" response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2" response="11100101110000" foes="11100101110000" cont="1"/>
        <request index="3" response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4" response="00000000000100" foes="10001100000111" cont="0"/>
        <request index="5" response="00001000000100" foes="10001100000111" cont="0"/>
        <request index="6" response="01111000000100" foes="01111100000110" cont="1"/>
        <request index="7" response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8" response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9" response="11100001110010" foes="11100001110010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000110" cont="0"/>
        <request index="12" response="00001000000100" foes="00001111000110" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="1"/>
    </junction>
    <junction id="F2" type="dead_end" x="1160.00" y="400.00" incLanes="F1F2_0" intLanes="" shape="1160.00,400.00 1163.20,400.00 1160.00,400.00"/>
    <junction id="G1" type="dead_end" x="1360.00" y="200.00" incLanes="F1G1_0 F1G1_1" intLanes="" shape="1360.00,200.00 1360.00,193.60 1360.00,200.00"/>
    <junction id=":B1_14_0" type="internal" x="199.06" y="204.89" incLanes=":B1_2_0 B0B1_0" intLanes=":B1_4_0 :B1_4_1 :B1_6_0 :B1_7_0 :B1_8_0 :B1_11_0 :B1_11_1 :B1_13_0"/>
    <junction id=":B1_15_0" type="internal" x="203.56" y="200.89" incLanes=":B1_6_0 A1B1_0 A1B1_1" intLanes=":B1_1_0 :B1_2_0 :B1_8_0 :B1_9_0 :B1_10_0 :B1_11_0 :B1_11_1"/>
    <junction id=":B1_16_0" type="internal" x="200.94" y="195.11" incLanes=":B1_9_0 B2B1_0" intLanes=":B1_0_0 :B1_1_0 :B1_4_0 :B1_4_1 :B1_6_0 :B1_11_0 :B1_11_1 :B1_13_0"/>
    <junction id=":B1_17_0" type="internal" x="196.44" y="199.11" incLanes=":B1_13_0 C1B1_0 C1B1_1" intLanes=":B1_1_0 :B1_2_0 :B1_3_0 :B1_4_0 :B1_4_1 :B1_8_0 :B1_9_0"/>
    <junction id=":C1_14_0" type="internal" x="419.06" y="204.89" incLanes=":C1_2_0 C0C1_0" intLanes=":C1_4_0 :C1_4_1 :C1_6_0 :C1_7_0 :C1_8_0 :C1_11_0 :C1_11_1 :C1_13_0"/>
    <junction id=":C1_15_0" type="internal" x="423.56" y="200.89" incLanes=":C1_6_0 B1C1_0 B1C1_1" intLanes=":C1_1_0 :C1_2_0 :C1_8_0 :C1_9_0 :C1_10_0 :C1_11_0 :C1_11_1"/>
    <junction id=":C1_16_0" type="internal" x="420.94" y="195.11" incLanes=":C1_9_0 C2C1_0" intLanes=":C1_0_0 :C1_1_0 :C1_4_0 :C1_4_1 :C1_6_0 :C1_11_0 :C1_11_1 :C1_13_0"/>
    <junction id=":C1_17_0" type="internal" x="416.44" y="199.11" incLanes=":C1_13_0 D1C1_0 D1C1_1" intLanes=":C1_1_0 :C1_2_0 :C1_3_0 :C1_4_0 :C1_4_1 :C1_8_0 :C1_9_0"/>
    <junction id=":D1_14_0" type="internal" x="719.06" y="204.89" incLanes=":D1_2_0 D0D1_0" intLanes=":D1_4_0 :D1_4_1 :D1_6_0 :D1_7_0 :D1_8_0 :D1_11_0 :D1_11_1 :D1_13_0"/>
    <junction id=":D1_15_0" type="internal" x="723.56" y="200.89" incLanes=":D1_6_0 C1D1_0 C1D1_1" intLanes=":D1_1_0 :D1_2_0 :D1_8_0 :D1_9_0 :D1_10_0 :D1_11_0 :D1_11_1"/>
    <junction id=":D1_16_0" type="internal" x="720.94" y="195.11" incLanes=":D1_9_0 D2D1_0" intLanes=":D1_0_0 :D1_1_0 :D1_4_0 :D1_4_1 :D1_6_0 :D1_11_0 :D1_11_1 :D1_13_0"/>
    <junction id=":D1_17_0" type="internal" x="716.44" y="199.11" incLanes=":D1_13_0 E1D1_0 E1D1_1" intLanes=":D1_1_0 :D1_2_0 :D1_3_0 :D1_4_0 :D1_4_1 :D1_8_0 :D1_9_0"/>
    <junction id=":E1_14_0" type="internal" x="899.06" y="204.89" incLanes=":E1_2_0 E0E1_0" intLanes=":E1_4_0 :E1_4_1 :E1_6_0 :E1_7_0 :E1_8_0 :E1_11_0 :E1_11_1 :E1_13_0"/>
    <junction id=":E1_15_0" type="internal" x="903.56" y="200.89" incLanes=":E1_6_0 D1E1_0 D1E1_1" intLanes=":E1_1_0 :E1_2_0 :E1_8_0 :E1_9_0 :E1_10_0 :E1_11_0 :E1_11_1"/>
    <junction id=":E1_16_0" type="internal" x="900.94" y="195.11" incLanes=":E1_9_0 E2E1_0" intLanes=":E1_0_0 :E1_1_0 :E1_4_0 :E1_4_1 :E1_6_0 :E1_11_0 :E1_11_1 :E1_13_0"/>
    <junction id=":E1_17_0" type="internal" x="896.44" y="199.11" incLanes=":E1_13_0 F1E1_0 F1E1_1" intLanes=":E1_1_0 :E1_2_0 :E1_3_0 :E1_4_0 :E1_4_1 :E1_8_0 :E1_9_0"/>
    <junction id=":F1_14_0" type="internal" x="1159.06" y="204.89" incLanes=":F1_2_0 F0F1_0" intLanes=":F1_4_0 :F1_4_1 :F1_6_0 :F1_7_0 :F1_8_0 :F1_11_0 :F1_11_1 :F1_13_0"/>
    <junction id=":F1_15_0" type="internal" x="1163.56" y="200.89" incLanes=":F1_6_0 E1F1_0 E1F1_1" intLanes=":F1_1_0 :F1_2_0 :F1_8_0 :F1_9_0 :F1_10_0 :F1_11_0 :F1_11_1"/>
    <junction id=":F1_16_0" type="internal" x="1160.94" y="195.11" incLanes=":F1_9_0 F2F1_0" intLanes=":F1_0_0 :F1_1_0 :F1_4_0 :F1_4_1 :F1_6_0 :F1_11_0 :F1_11_1 :F1_13_0"/>
    <junction id=":F1_17_0" type="internal" x="1156.44" y="199.11" incLanes=":F1_13_0 G1F1_0 G1F1_1" intLanes=":F1_1_0 :F1_2_0 :F1_3_0 :F1_4_0 :F1_4_1 :F1_8_0 :F1_9_0"/>
    <connection from="A1B1" to="B1B0" fromLane="0" toLane="0" via=":B1_10_0" tl="B1" linkIndex="10" dir="r" state="O"/>
    <connection from="A1B1" to="B1C1" fromLane="0" toLane="0" via=":B1_11_0" tl="B1" linkIndex="11" dir="s" state="O"/>
    <connection from="A1B1" to="B1C1" fromLane="1" toLane="1" via=":B1_11_1" tl="B1" linkIndex="12" dir="s" state="O"/>
    <connection from="A1B1" to="B1B2" fromLane="1" toLane="0" via=":B1_13_0" tl="B1" linkIndex="13" dir="l" state="o"/>
    <connection from="B0B1" to="B1C1" fromLane="0" toLane="0" via=":B1_7_0" tl="B1" linkIndex="7" dir="r" state="o"/>
    <connection from="B0B1" to="B1B2" fromLane="0" toLane="0" via=":B1_8_0" tl="B1" linkIndex="8" dir="s" state="o"/>
    <connection from="B0B1" to="B1A1" fromLane="0" toLane="1" via=":B1_9_0" tl="B1" linkIndex="9" dir="l" state="o"/>
    <connection from="B1C1" to="C1C0" fromLane="0" toLane="0" via=":C1_10_0" tl="C1" linkIndex="10" dir="r" state="O"/>
    <connection from="B1C1" to="C1D1" fromLane="0" toLane="0" via=":C1_11_0" tl="C1" linkIndex="11" dir="s" state="O"/>
    <connection from="B1C1" to="C1D1" fromLane="1" toLane="1" via=":C1_11_1" tl="C1" linkIndex="12" dir="s" state="O"/>
    <connection from="B1C1" to="C1C2" fromLane="1" toLane="0" via=":C1_13_0" tl="C1" linkIndex="13" dir="l" state="o"/>
    <connection from="B2B1" to="B1A1" fromLane="0" toLane="0" via=":B1_0_0" tl="B1" linkIndex="0" dir="r" state="o"/>
    <connection from="B2B1" to="B1B0" fromLane="0" toLane="0" via=":B1_1_0" tl="B1" linkIndex="1" dir="s" state="o"/>
    <connection from="B2B1" to="B1C1" fromLane="0" toLane="1" via=":B1_2_0" tl="B1" linkIndex="2" dir="l" state="o"/>
    <connection from="C0C1" to="C1D1" fromLane="0" toLane="0" via=":C1_7_0" tl="C1" linkIndex="7" dir="r" state="o"/>
    <connection from="C0C1" to="C1C2" fromLane="0" toLane="0" via=":C1_8_0" tl="C1" linkIndex="8" dir="s" state="o"/>
    <connection from="C0C1" to="C1B1" fromLane="0" toLane="1" via=":C1_9_0" tl="C1" linkIndex="9" dir="l" state="o"/>
    <connection from="C1B1" to="B1B2" fromLane="0" toLane="0" via=":B1_3_0" tl="B1" linkIndex="3" dir="r" state="O"/>
    <connection from="C1B1" to="B1A1" fromLane="0" toLane="0" via=":B1_4_0" tl="B1" linkIndex="4" dir="s" state="O"/>
    <connection from="C1B1" to="B1A1" fromLane="1" toLane="1" via=":B1_4_1" tl="B1" linkIndex="5" dir="s" state="O"/>
    <connection from="C1B1" to="B1B0" fromLane="1" toLane="0" via=":B1_6_0" tl="B1" linkIndex="6" dir="l" state="o"/>
    <connection from="C1D1" to="D1D0" fromLane="0" toLane="0" via=":D1_10_0" tl="D1" linkIndex="10" dir="r" state="O"/>
    <connection from="C1D1" to="D1E1" fromLane="0" toLane="0" via=":D1_11_0" tl="D1" linkIndex="11" dir="s" state="O"/>
    <connection from="C1D1" to="D1E1" fromLane="1" toLane="1" via=":D1_11_1" tl="D1" linkIndex="12" dir="s" state="O"/>
    <connection from="C1D1" to="D1D2" fromLane="1" toLane="0" via=":D1_13_0" tl="D1" linkIndex="13" dir="l" state="o"/>
    <connection from="C2C1" to="C1B1" fromLane="0" toLane="0" via=":C1_0_0" tl="C1" linkIndex="0" dir="r" state="o"/>
    <connection from="C2C1" to="C1C0" fromLane="0" toLane="0" via=":C1_1_0" tl="C1" linkIndex="1" dir="s" state="o"/>
    <connection from="C2C1" to="C1D1" fromLane="0" toLane="1" via=":C1_2_0" tl="C1" linkIndex="2" dir="l" state="o"/>
    <connection from="D0D1" to="D1E1" fromLane="0" toLane="0" via=":D1_7_0" tl="D1" linkIndex="7" dir="r" state="o"/>
    <connection from="D0D1" to="D1D2" fromLane="0" toLane="0" via=":D1_8_0" tl="D1" linkIndex="8" dir="s" state="o"/>
    <connection from="D0D1" to="D1C1" fromLane="0" toLane="1" via=":D1_9_0" tl="D1" linkIndex="9" dir="l" state="o"/>
    <connection from="D1C1" to="C1C2" fromLane="0" toLane="0" via=":C1_3_0" tl="C1" linkIndex="3" dir="r" state="O"/>
    <connection from="D1C1" to="C1B1" fromLane="0" toLane="0" via=":C1_4_0" tl="C1" linkIndex="4" dir="s" state="O"/>
    <connection from="D1C1" to="C1B1" fromLane="1" toLane="1" via=":C1_4_1" tl="C1" linkIndex="5" dir="s" state="O"/>
    <connection from="D1C1" to="C1C0" fromLane="1" toLane="0" via=":C1_6_0" tl="C1" linkIndex="6" dir="l" state="o"/>
    <connection from="D1E1" to="E1E0" fromLane="0" toLane="0" via=":E1_10_0" tl="E1" linkIndex="10" dir="r" state="O"/>
    <connection from="D1E1" to="E1F1" fromLane="0" toLane="0" via=":E1_11_0" tl="E1" linkIndex="11" dir="s" state="O"/>
    <connection from="D1E1" to="E1F1" fromLane="1" toLane="1" via=":E1_11_1" tl="E1" linkIndex="12" dir="s" state="O"/>
    <connection from="D1E1" to="E1E2" fromLane="1" toLane="0" via=":E1_13_0" tl="E1" linkIndex="13" dir="l" state="o"/>
    <connection from="D2D1" to="D1C1" fromLane="0" toLane="0" via=":D1_0_0" tl="D1" linkIndex="0" dir="r" state="o"/>
    <connection from="D2D1" to="D1D0" fromLane="0" toLane="0" via=":D1_1_0" tl="D1" linkIndex="1" dir="s" state="o"/>
    <connection from="D2D1" to="D1E1" fromLane="0" toLane="1" via=":D1_2_0" tl="D1" linkIndex="2" dir="l" state="o"/>
    <connection from="E0E1" to="E1F1" fromLane="0" toLane="0" via=":E1_7_0" tl="E1" linkIndex="7" dir="r" state="o"/>
    <connection from="E0E1" to="E1E2" fromLane="0" toLane="0" via=":E1_8_0" tl="E1" linkIndex="8" dir="s" state="o"/>
    <connection from="E0E1" to="E1D1" fromLane="0" toLane="1" via=":E1_9_0" tl="E1" linkIndex="9" dir="l" state="o"/>
    <connection from="E1D1" to="D1D2" fromLane="0" toLane="0" via=":D1_3_0" tl="D1" linkIndex="3" dir="r" state="O"/>
    <connection from="E1D1" to="D1C1" fromLane="0" toLane="0" via=":D1_4_0" tl="D1" linkIndex="4" dir="s" state="O"/>
    <connection from="E1D1" to="D1C1" fromLane="1" toLane="1" via=":D1_4_1" tl="D1" linkIndex="5" dir="s" state="O"/>
    <connection from="E1D1" to="D1D0" fromLane="1" toLane="0" via=":D1_6_0" tl="D1" linkIndex="6" dir="l" state="o"/>
    <connection from="E1F1" to="F1F0" fromLane="0" toLane="0" via=":F1_10_0" tl="F1" linkIndex="10" dir="r" state="O"/>
    <connection from="E1F1" to="F1G1" fromLane="0" toLane="0" via=":F1_11_0" tl="F1" linkIndex="11" dir="s" state="O"/>
    <connection from="E1F1" to="F1G1" fromLane="1" toLane="1" via=":F1_11_1" tl="F1" linkIndex="12" dir="s" state="O"/>
    <connection from="E1F1" to="F1F2" fromLane="1" toLane="0" via=":F1_13_0" tl="F1" linkIndex="13" dir="l" state="o"/>
    <connection from="E2E1" to="E1D1" fromLane="0" toLane="0" via=":E1_0_0" tl="E1" linkIndex="0" dir="r" state="o"/>
    <connection from="E2E1" to="E1E0" fromLane="0" toLane="0" via=":E1_1_0" tl="E1" linkIndex="1" dir="s" state="o"/>
    <connection from="E2E1" to="E1F1" fromLane="0" toLane="1" via=":E1_2_0" tl="E1" linkIndex="2" dir="l" state="o"/>
    <connection from="F0F1" to="F1G1" fromLane="0" toLane="0" via=":F1_7_0" tl="F1" linkIndex="7" dir="r" state="o"/>
    <connection from="F0F1" to="F1F2" fromLane="0" toLane="0" via=":F1_8_0" tl="F1" linkIndex="8" dir="s" state="o"/>
    <connection from="F0F1" to="F1E1" fromLane="0" toLane="1" via=":F1_9_0" tl="F1" linkIndex="9" dir="l" state="o"/>
    <connection from="F1E1" to="E1E2" fromLane="0" toLane="0" via=":E1_3_0" tl="E1" linkIndex="3" dir="r" state="O"/>
    <connection from="F1E1" to="E1D1" fromLane="0" toLane="0" via=":E1_4_0" tl="E1" linkIndex="4" dir="s" state="O"/>
    <connection from="F1E1" to="E1D1" fromLane="1" toLane="1" via=":E1_4_1" tl="E1" linkIndex="5" dir="s" state="O"/>
    <connection from="F1E1" to="E1E0" fromLane="1" toLane="0" via=":E1_6_0" tl="E1" linkIndex="6" dir="l" state="o"/>
    <connection from="F2F1" to="F1E1" fromLane="0" toLane="0" via=":F1_0_0" tl="F1" linkIndex="0" dir="r" state="o"/>
    <connection from="F2F1" to="F1F0" fromLane="0" toLane="0" via=":F1_1_0" tl="F1" linkIndex="1" dir="s" state="o"/>
    <connection from="F2F1" to="F1G1" fromLane="0" toLane="1" via=":F1_2_0" tl="F1" linkIndex="2" dir="l" state="o"/>
    <connection from="G1F1" to="F1F2" fromLane="0" toLane="0" via=":F1_3_0" tl="F1" linkIndex="3" dir="r" state="O"/>
    <connection from="G1F1" to="F1E1" fromLane="0" toLane="0" via=":F1_4_0" tl="F1" linkIndex="4" dir="s" state="O"/>
    <connection from="G1F1" to="F1E1" fromLane="1" toLane="1" via=":F1_4_1" tl="F1" linkIndex="5" dir="s" state="O"/>
    <connection from="G1F1" to="F1F0" fromLane="1" toLane="0" via=":F1_6_0" tl="F1" linkIndex="6" dir="l" state="o"/>
    <connection from=":B1_0" to="B1A1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B1_1" to="B1B0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B1_2" to="B1C1" fromLane="0" toLane="1" via=":B1_14_0" dir="l" state="m"/>
    <connection from=":B1_14" to="B1C1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B1_3" to="B1B2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B1_4" to="B1A1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B1_4" to="B1A1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B1_6" to="B1B0" fromLane="0" toLane="0" via=":B1_15_0" dir="l" state="m"/>
    <connection from=":B1_15" to="B1B0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B1_7" to="B1C1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B1_8" to="B1B2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B1_9" to="B1A1" fromLane="0" toLane="1" via=":B1_16_0" dir="l" state="m"/>
    <connection from=":B1_16" to="B1A1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B1_10" to="B1B0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B1_11" to="B1C1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B1_11" to="B1C1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B1_13" to="B1B2" fromLane="0" toLane="0" via=":B1_17_0" dir="l" state="m"/>
    <connection from=":B1_17" to="B1B2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C1_0" to="C1B1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C1_1" to="C1C0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C1_2" to="C1D1" fromLane="0" toLane="1" via=":C1_14_0" dir="l" state="m"/>
    <connection from=":C1_14" to="C1D1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C1_3" to="C1C2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C1_4" to="C1B1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C1_4" to="C1B1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C1_6" to="C1C0" fromLane="0" toLane="0" via=":C1_15_0" dir="l" state="m"/>
    <connection from=":C1_15" to="C1C0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C1_7" to="C1D1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C1_8" to="C1C2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C1_9" to="C1B1" fromLane="0" toLane="1" via=":C1_16_0" dir="l" state="m"/>
    <connection from=":C1_16" to="C1B1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C1_10" to="C1C0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C1_11" to="C1D1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C1_11" to="C1D1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C1_13" to="C1C2" fromLane="0" toLane="0" via=":C1_17_0" dir="l" state="m"/>
    <connection from=":C1_17" to="C1C2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D1_0" to="D1C1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D1_1" to="D1D0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D1_2" to="D1E1" fromLane="0" toLane="1" via=":D1_14_0" dir="l" state="m"/>
    <connection from=":D1_14" to="D1E1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D1_3" to="D1D2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D1_4" to="D1C1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D1_4" to="D1C1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D1_6" to="D1D0" fromLane="0" toLane="0" via=":D1_15_0" dir="l" state="m"/>
    <connection from=":D1_15" to="D1D0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D1_7" to="D1E1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D1_8" to="D1D2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D1_9" to="D1C1" fromLane="0" toLane="1" via=":D1_16_0" dir="l" state="m"/>
    <connection from=":D1_16" to="D1C1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D1_10" to="D1D0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D1_11" to="D1E1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D1_11" to="D1E1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D1_13" to="D1D2" fromLane="0" toLane="0" via=":D1_17_0" dir="l" state="m"/>
    <connection from=":D1_17" to="D1D2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E1_0" to="E1D1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E1_1" to="E1E0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E1_2" to="E1F1" fromLane="0" toLane="1" via=":E1_14_0" dir="l" state="m"/>
    <connection from=":E1_14" to="E1F1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E1_3" to="E1E2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E1_4" to="E1D1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E1_4" to="E1D1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E1_6" to="E1E0" fromLane="0" toLane="0" via=":E1_15_0" dir="l" state="m"/>
    <connection from=":E1_15" to="E1E0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E1_7" to="E1F1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E1_8" to="E1E2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E1_9" to="E1D1" fromLane="0" toLane="1" via=":E1_16_0" dir="l" state="m"/>
    <connection from=":E1_16" to="E1D1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E1_10" to="E1E0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E1_11" to="E1F1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E1_11" to="E1F1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E1_13" to="E1E2" fromLane="0" toLane="0" via=":E1_17_0" dir="l" state="m"/>
    <connection from=":E1_17" to="E1E2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":F1_0" to="F1E1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F1_1" to="F1F0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F1_2" to="F1G1" fromLane="0" toLane="1" via=":F1_14_0" dir="l" state="m"/>
    <connection from=":F1_14" to="F1G1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F1_3" to="F1F2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F1_4" to="F1E1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F1_4" to="F1E1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F1_6" to="F1F0" fromLane="0" toLane="0" via=":F1_15_0" dir="l" state="m"/>
    <connection from=":F1_15" to="F1F0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":F1_7" to="F1G1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F1_8" to="F1F2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F1_9" to="F1E1" fromLane="0" toLane="1" via=":F1_16_0" dir="l" state="m"/>
    <connection from=":F1_16" to="F1E1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F1_10" to="F1F0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F1_11" to="F1G1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F1_11" to="F1G1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F1_13" to="F1F2" fromLane="0" toLane="0" via=":F1_17_0" dir="l" state="m"/>
    <connection from=":F1_17" to="F1F2" fromLane="0" toLane="0" dir="l" state="M"/>
</net>
