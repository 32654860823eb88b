<?xml version='1.0' encoding='UTF-8'?>
<routes>
    <vType id="ridehail.taxi" vClass="taxi" speedDev="0.05" color="0,158,115"/>
</routes>
