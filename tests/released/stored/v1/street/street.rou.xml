<?xml version='1.0' encoding='UTF-8'?>
<routes>
    <vType id="bus" vClass="bus">
        <param key="gcc.human" value="true"/>
    </vType>
    <flow id="cars0" from="left0A0" to="B0right0" period="exp(0.1111)" begin="0" end="900" departSpeed="max"/>
    <flow id="cars1" from="right0B0" to="A0left0" period="exp(0.0833)" begin="0" end="900" departSpeed="max"/>
    <flow id="cars2" from="bottom0A0" to="A0top0" period="exp(0.0556)" begin="0" end="900" departSpeed="max"/>
    <flow id="cars3" from="top0A0" to="A0bottom0" period="exp(0.0417)" begin="0" end="900" departSpeed="max"/>
    <flow id="cars4" from="bottom1B0" to="A0left0" period="exp(0.0278)" begin="0" end="900" departSpeed="max"/>
    <flow id="cars5" from="top1B0" to="B0bottom1" period="exp(0.0417)" begin="0" end="900" departSpeed="max"/>
    <flow id="bus" type="bus" from="left0A0" to="B0right0" period="300" begin="0" end="900" departSpeed="max"/>
    <personFlow id="walkers" period="120" departPos="-30" begin="0" end="900">
        <walk from="bottom0A0" to="A0top0" arrivalPos="20"/>
    </personFlow>
</routes>
