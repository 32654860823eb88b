<?xml version='1.0' encoding='UTF-8'?>
<routes>
    <vType id="ridehail.taxi" vClass="taxi" speedDev="0.05" color="0,158,115">
        <param key="has.taxi.device" value="true"/>
        <param key="device.taxi.pickUpDuration" value="15"/>
        <param key="device.taxi.dropOffDuration" value="15"/>
    </vType>
    <vehicle id="ridehail.taxi.0" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="B1C1"/>
        <stop lane="B1C1_0" endPos="75" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.1" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="A1A0"/>
        <stop lane="A1A0_0" endPos="75" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.2" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="C0C1"/>
        <stop lane="C0C1_0" endPos="75" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.3" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="B1B0"/>
        <stop lane="B1B0_0" endPos="75" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.4" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="C1B1"/>
        <stop lane="C1B1_0" endPos="75" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.5" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="A1B1"/>
        <stop lane="A1B1_0" endPos="75" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.6" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="B0C0"/>
        <stop lane="B0C0_0" endPos="75" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.7" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="A0B0"/>
        <stop lane="A0B0_0" endPos="75" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.8" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="C1C0"/>
        <stop lane="C1C0_0" endPos="75" parking="true" triggered="person"/>
    </vehicle>
    <vehicle id="ridehail.taxi.9" type="ridehail.taxi" depart="0" departPos="stop" departLane="0">
        <route edges="A0A1"/>
        <stop lane="A0A1_0" endPos="75" parking="true" triggered="person"/>
    </vehicle>
</routes>
