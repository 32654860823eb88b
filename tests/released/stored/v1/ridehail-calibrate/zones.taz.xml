<?xml version='1.0' encoding='UTF-8'?>
<additional>
    <taz id="1" edges="B0C0 B1C1 C0B0 C0C1 C1B1 C1C0"/>
    <taz id="2" edges="A0A1 A0B0 A1A0 A1B1 B0A0 B0B1 B1A1 B1B0"/>
</additional>
