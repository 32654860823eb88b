<?xml version='1.0' encoding='UTF-8'?>
<additional>
    <vType id="car" vClass="passenger" accel="3" decel="3" maxSpeed="55.555556" minGap="0.5" tau="0.05" sigma="0" speedFactor="1" speedDev="0" lcStrategic="-1" lcCooperative="-1" lcSpeedGain="0" lcKeepRight="0" lcOvertakeRight="1" length="4.5" width="1.8">
        <param key="locomotiveLength" value="4.5"/>
    </vType>
</additional>
