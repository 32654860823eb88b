<?xml version='1.0' encoding='UTF-8'?>
<additional>
    <vType id="car.gap1.5.tau0.49" vClass="passenger" accel="2" decel="3" maxSpeed="55.555556" minGap="1.5" tau="0.49" sigma="0" speedFactor="1" speedDev="0" lcStrategic="-1" lcCooperative="-1" lcSpeedGain="0" lcKeepRight="0" lcOvertakeRight="1" length="4.5" width="1.8">
        <param key="locomotiveLength" value="4.5"/>
    </vType>
    <vType id="truck.gap1.5.tau0.49" vClass="truck" accel="1.3" decel="3" maxSpeed="36.111111" minGap="1.5" tau="0.49" sigma="0" speedFactor="1" speedDev="0" lcStrategic="-1" lcCooperative="-1" lcSpeedGain="0" lcKeepRight="0" lcOvertakeRight="1" length="10.0" width="2.4">
        <param key="locomotiveLength" value="10"/>
    </vType>
    <vType id="car.gap1.5.tau0.28" vClass="passenger" accel="2" decel="3" maxSpeed="55.555556" minGap="1.5" tau="0.28" sigma="0" speedFactor="1" speedDev="0" lcStrategic="-1" lcCooperative="-1" lcSpeedGain="0" lcKeepRight="0" lcOvertakeRight="1" length="4.5" width="1.8">
        <param key="locomotiveLength" value="4.5"/>
    </vType>
    <vType id="truck.gap1.5.tau0.28" vClass="truck" accel="1.3" decel="3" maxSpeed="36.111111" minGap="1.5" tau="0.28" sigma="0" speedFactor="1" speedDev="0" lcStrategic="-1" lcCooperative="-1" lcSpeedGain="0" lcKeepRight="0" lcOvertakeRight="1" length="10.0" width="2.4">
        <param key="locomotiveLength" value="10"/>
    </vType>
    <vType id="car.gap1.5.tau0.35" vClass="passenger" accel="2" decel="3" maxSpeed="55.555556" minGap="1.5" tau="0.35" sigma="0" speedFactor="1" speedDev="0" lcStrategic="-1" lcCooperative="-1" lcSpeedGain="0" lcKeepRight="0" lcOvertakeRight="1" length="4.5" width="1.8">
        <param key="locomotiveLength" value="4.5"/>
    </vType>
    <vType id="truck.gap1.5.tau0.35" vClass="truck" accel="1.3" decel="3" maxSpeed="36.111111" minGap="1.5" tau="0.35" sigma="0" speedFactor="1" speedDev="0" lcStrategic="-1" lcCooperative="-1" lcSpeedGain="0" lcKeepRight="0" lcOvertakeRight="1" length="10.0" width="2.4">
        <param key="locomotiveLength" value="10"/>
    </vType>
</additional>
