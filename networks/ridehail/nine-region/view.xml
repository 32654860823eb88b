<?xml version='1.0' encoding='UTF-8'?>
<viewsettings>
    <viewport zoom="80" x="8131.486755" y="6254.958468"/>
    <scheme name="ridehail">
        <background backgroundColor="white"/>
        <edges laneShowBorders="false" showLinkDecals="false">
            <colorScheme name="uniform">
                <entry color="170,170,170" name="road"/>
            </colorScheme>
        </edges>
        <vehicles vehicleQuality="0" showBlinker="false" vehicle_minSize="0" vehicle_constantSize="true" vehicle_exaggeration="1"/>
        <persons person_minSize="0" person_constantSize="true" person_exaggeration="0.5"/>
        <pois poi_minSize="0" poi_constantSize="true" poi_exaggeration="1.2" poiType_show="true" poiType_size="70" poiType_color="black"/>
    </scheme>
    <delay value="30"/>
</viewsettings>
