<?xml version='1.0' encoding='UTF-8'?>
<viewsettings>
    <scheme name="gcc">
        <background backgroundColor="238,240,236"/>
        <edges showLinkDecals="true" showLinkRules="true"/>
        <vehicles vehicleQuality="2" vehicleMode="0" showBlinker="false"/>
    </scheme>
    <viewport zoom="582.06278" x="0" y="0"/>
    <delay value="50"/>
</viewsettings>
