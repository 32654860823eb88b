<?xml version='1.0' encoding='UTF-8'?>
<viewsettings>
    <scheme name="gcc">
        <background backgroundColor="238,240,236"/>
        <edges showLinkDecals="true" showLinkRules="true"/>
        <vehicles vehicleQuality="2" vehicleMode="0" showBlinker="false"/>
    </scheme>
    <viewport zoom="234.803922" x="-1.8" y="1.8"/>
    <delay value="25"/>
</viewsettings>
