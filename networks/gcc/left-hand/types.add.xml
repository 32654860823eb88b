<?xml version='1.0' encoding='UTF-8'?>
<additional>
    <vType id="car.gap1.5.tau0.49" vClass="passenger" accel="2" decel="3" maxSpeed="55.555556" minGap="1.5" tau="0.49" sigma="0" speedFactor="1" speedDev="0" lcStrategic="-1" lcCooperative="-1" lcSpeedGain="0" lcKeepRight="0" lcOvertakeRight="1" length="5.0" width="1.8">
        <param key="locomotiveLength" value="5"/>
    </vType>
    <vType id="bus.gap1.5.tau0.49" vClass="bus" accel="1.2" decel="3" maxSpeed="27.777778" minGap="1.5" tau="0.49" sigma="0" speedFactor="1" speedDev="0" lcStrategic="-1" lcCooperative="-1" lcSpeedGain="0" lcKeepRight="0" lcOvertakeRight="1" length="12.0" width="2.5">
        <param key="locomotiveLength" value="12"/>
    </vType>
    <vType id="car.gap1.5.tau0.26" vClass="passenger" accel="2" decel="3" maxSpeed="55.555556" minGap="1.5" tau="0.26" sigma="0" speedFactor="1" speedDev="0" lcStrategic="-1" lcCooperative="-1" lcSpeedGain="0" lcKeepRight="0" lcOvertakeRight="1" length="5.0" width="1.8">
        <param key="locomotiveLength" value="5"/>
    </vType>
    <vType id="bus.gap1.5.tau0.26" vClass="bus" accel="1.2" decel="3" maxSpeed="27.777778" minGap="1.5" tau="0.26" sigma="0" speedFactor="1" speedDev="0" lcStrategic="-1" lcCooperative="-1" lcSpeedGain="0" lcKeepRight="0" lcOvertakeRight="1" length="12.0" width="2.5">
        <param key="locomotiveLength" value="12"/>
    </vType>
    <vType id="car.gap1.5.tau0.3" vClass="passenger" accel="2" decel="3" maxSpeed="55.555556" minGap="1.5" tau="0.3" sigma="0" speedFactor="1" speedDev="0" lcStrategic="-1" lcCooperative="-1" lcSpeedGain="0" lcKeepRight="0" lcOvertakeRight="1" length="5.0" width="1.8">
        <param key="locomotiveLength" value="5"/>
    </vType>
    <vType id="bus.gap1.5.tau0.3" vClass="bus" accel="1.2" decel="3" maxSpeed="27.777778" minGap="1.5" tau="0.3" sigma="0" speedFactor="1" speedDev="0" lcStrategic="-1" lcCooperative="-1" lcSpeedGain="0" lcKeepRight="0" lcOvertakeRight="1" length="12.0" width="2.5">
        <param key="locomotiveLength" value="12"/>
    </vType>
    <vType id="car.gap1.5.tau0.31" vClass="passenger" accel="2" decel="3" maxSpeed="55.555556" minGap="1.5" tau="0.31" sigma="0" speedFactor="1" speedDev="0" lcStrategic="-1" lcCooperative="-1" lcSpeedGain="0" lcKeepRight="0" lcOvertakeRight="1" length="5.0" width="1.8">
        <param key="locomotiveLength" value="5"/>
    </vType>
    <vType id="bus.gap1.5.tau0.31" vClass="bus" accel="1.2" decel="3" maxSpeed="27.777778" minGap="1.5" tau="0.31" sigma="0" speedFactor="1" speedDev="0" lcStrategic="-1" lcCooperative="-1" lcSpeedGain="0" lcKeepRight="0" lcOvertakeRight="1" length="12.0" width="2.5">
        <param key="locomotiveLength" value="12"/>
    </vType>
    <vType id="car.gap1.5.tau0.35" vClass="passenger" accel="2" decel="3" maxSpeed="55.555556" minGap="1.5" tau="0.35" sigma="0" speedFactor="1" speedDev="0" lcStrategic="-1" lcCooperative="-1" lcSpeedGain="0" lcKeepRight="0" lcOvertakeRight="1" length="5.0" width="1.8">
        <param key="locomotiveLength" value="5"/>
    </vType>
    <vType id="bus.gap1.5.tau0.35" vClass="bus" accel="1.2" decel="3" maxSpeed="27.777778" minGap="1.5" tau="0.35" sigma="0" speedFactor="1" speedDev="0" lcStrategic="-1" lcCooperative="-1" lcSpeedGain="0" lcKeepRight="0" lcOvertakeRight="1" length="12.0" width="2.5">
        <param key="locomotiveLength" value="12"/>
    </vType>
</additional>
