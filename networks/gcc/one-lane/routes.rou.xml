<?xml version='1.0' encoding='UTF-8'?>
<routes>
    <route id="E_in_0.to.N_out_0" edges="E_in N_out" color="#3ccf4e"/>
    <route id="E_in_0.to.W_out_0" edges="E_in W_out" color="#f03c96"/>
    <route id="E_in_0.to.S_out_0" edges="E_in S_out" color="#ff8c1a"/>
    <route id="N_in_0.to.W_out_0" edges="N_in W_out" color="#00b4f0"/>
    <route id="N_in_0.to.S_out_0" edges="N_in S_out" color="#00b4f0"/>
    <route id="N_in_0.to.E_out_0" edges="N_in E_out" color="#3ccf4e"/>
    <route id="S_in_0.to.E_out_0" edges="S_in E_out" color="#00b4f0"/>
    <route id="S_in_0.to.N_out_0" edges="S_in N_out" color="#00b4f0"/>
    <route id="S_in_0.to.W_out_0" edges="S_in W_out" color="#3ccf4e"/>
    <route id="W_in_0.to.S_out_0" edges="W_in S_out" color="#3ccf4e"/>
    <route id="W_in_0.to.E_out_0" edges="W_in E_out" color="#f03c96"/>
    <route id="W_in_0.to.N_out_0" edges="W_in N_out" color="#ff8c1a"/>
    <vehicle id="E_in_0.0" type="car.gap1.5.tau0.49" route="E_in_0.to.W_out_0" depart="1.3" departLane="0" departPos="1.06394" departSpeed="max" arrivalLane="0"/>
    <vehicle id="S_in_0.0" type="car.gap1.5.tau0.49" route="S_in_0.to.N_out_0" depart="2.3" departLane="0" departPos="0.985485" departSpeed="max" arrivalLane="0"/>
    <vehicle id="N_in_0.0" type="car.gap1.5.tau0.49" route="N_in_0.to.S_out_0" depart="4.1" departLane="0" departPos="0.591229" departSpeed="max" arrivalLane="0"/>
    <vehicle id="W_in_0.0" type="car.gap1.5.tau0.49" route="W_in_0.to.E_out_0" depart="4.6" departLane="0" departPos="0.110647" departSpeed="max" arrivalLane="0"/>
    <vehicle id="E_in_0.1" type="car.gap1.5.tau0.49" route="E_in_0.to.W_out_0" depart="6.9" departLane="0" departPos="0.37014" departSpeed="max" arrivalLane="0"/>
    <vehicle id="W_in_0.1" type="car.gap1.5.tau0.49" route="W_in_0.to.E_out_0" depart="7.1" departLane="0" departPos="0.938657" departSpeed="max" arrivalLane="0"/>
    <vehicle id="N_in_0.1" type="car.gap1.5.tau0.49" route="N_in_0.to.S_out_0" depart="7.9" departLane="0" departPos="0.584639" departSpeed="max" arrivalLane="0"/>
    <vehicle id="W_in_0.2" type="car.gap1.5.tau0.3" route="W_in_0.to.N_out_0" depart="8.7" departLane="0" departPos="1.177608" departSpeed="max" arrivalLane="0"/>
    <vehicle id="W_in_0.3" type="car.gap1.5.tau0.3" route="W_in_0.to.N_out_0" depart="14.2" departLane="0" departPos="0.639817" departSpeed="max" arrivalLane="0"/>
    <vehicle id="E_in_0.2" type="car.gap1.5.tau0.3" route="E_in_0.to.S_out_0" depart="16.3" departLane="0" departPos="0.047368" departSpeed="max" arrivalLane="0"/>
    <vehicle id="E_in_0.3" type="car.gap1.5.tau0.3" route="E_in_0.to.S_out_0" depart="19.4" departLane="0" departPos="1.287861" departSpeed="max" arrivalLane="0"/>
    <vehicle id="S_in_0.1" type="car.gap1.5.tau0.49" route="S_in_0.to.N_out_0" depart="21.7" departLane="0" departPos="0.640265" departSpeed="max" arrivalLane="0"/>
    <vehicle id="N_in_0.2" type="car.gap1.5.tau0.49" route="N_in_0.to.S_out_0" depart="26.5" departLane="0" departPos="1.207743" departSpeed="max" arrivalLane="0"/>
    <vehicle id="W_in_0.4" type="car.gap1.5.tau0.49" route="W_in_0.to.E_out_0" depart="28.2" departLane="0" departPos="0.383144" departSpeed="max" arrivalLane="0"/>
    <vehicle id="N_in_0.3" type="car.gap1.5.tau0.49" route="N_in_0.to.S_out_0" depart="28.6" departLane="0" departPos="1.045684" departSpeed="max" arrivalLane="0"/>
    <vehicle id="E_in_0.4" type="car.gap1.5.tau0.49" route="E_in_0.to.W_out_0" depart="30.8" departLane="0" departPos="1.291806" departSpeed="max" arrivalLane="0"/>
    <vehicle id="W_in_0.5" type="car.gap1.5.tau0.3" route="W_in_0.to.N_out_0" depart="31.2" departLane="0" departPos="0.354362" departSpeed="max" arrivalLane="0"/>
    <vehicle id="N_in_0.4" type="car.gap1.5.tau0.49" route="N_in_0.to.S_out_0" depart="32.7" departLane="0" departPos="1.011081" departSpeed="max" arrivalLane="0"/>
    <vehicle id="S_in_0.2" type="car.gap1.5.tau0.49" route="S_in_0.to.N_out_0" depart="33.9" departLane="0" departPos="1.359729" departSpeed="max" arrivalLane="0"/>
    <vehicle id="E_in_0.5" type="car.gap1.5.tau0.3" route="E_in_0.to.S_out_0" depart="34.5" departLane="0" departPos="0.196378" departSpeed="max" arrivalLane="0"/>
    <vehicle id="W_in_0.6" type="car.gap1.5.tau0.3" route="W_in_0.to.N_out_0" depart="37.3" departLane="0" departPos="0.479124" departSpeed="max" arrivalLane="0"/>
    <vehicle id="W_in_0.7" type="car.gap1.5.tau0.49" route="W_in_0.to.E_out_0" depart="41" departLane="0" departPos="0.565274" departSpeed="max" arrivalLane="0"/>
    <vehicle id="E_in_0.6" type="car.gap1.5.tau0.49" route="E_in_0.to.W_out_0" depart="43.2" departLane="0" departPos="0.998239" departSpeed="max" arrivalLane="0"/>
    <vehicle id="W_in_0.8" type="car.gap1.5.tau0.49" route="W_in_0.to.E_out_0" depart="44.4" departLane="0" departPos="0.26669" departSpeed="max" arrivalLane="0"/>
    <vehicle id="E_in_0.7" type="car.gap1.5.tau0.49" route="E_in_0.to.W_out_0" depart="45.3" departLane="0" departPos="0.149872" departSpeed="max" arrivalLane="0"/>
    <vehicle id="N_in_0.5" type="car.gap1.5.tau0.49" route="N_in_0.to.S_out_0" depart="46.9" departLane="0" departPos="1.021788" departSpeed="max" arrivalLane="0"/>
    <vehicle id="E_in_0.8" type="car.gap1.5.tau0.49" route="E_in_0.to.W_out_0" depart="47.2" departLane="0" departPos="0.661742" departSpeed="max" arrivalLane="0"/>
    <vehicle id="N_in_0.6" type="car.gap1.5.tau0.49" route="N_in_0.to.S_out_0" depart="49.7" departLane="0" departPos="0.410172" departSpeed="max" arrivalLane="0"/>
    <vehicle id="W_in_0.9" type="car.gap1.5.tau0.49" route="W_in_0.to.E_out_0" depart="52.1" departLane="0" departPos="0.235674" departSpeed="max" arrivalLane="0"/>
    <vehicle id="W_in_0.10" type="car.gap1.5.tau0.25" route="W_in_0.to.S_out_0" depart="53.8" departLane="0" departPos="0.941182" departSpeed="max" arrivalLane="0"/>
    <vehicle id="E_in_0.9" type="car.gap1.5.tau0.49" route="E_in_0.to.W_out_0" depart="53.9" departLane="0" departPos="1.06888" departSpeed="max" arrivalLane="0"/>
    <vehicle id="E_in_0.10" type="car.gap1.5.tau0.49" route="E_in_0.to.W_out_0" depart="56" departLane="0" departPos="0.002023" departSpeed="max" arrivalLane="0"/>
    <vehicle id="E_in_0.11" type="car.gap1.5.tau0.3" route="E_in_0.to.S_out_0" depart="59.1" departLane="0" departPos="0.857888" departSpeed="max" arrivalLane="0"/>
    <vehicle id="N_in_0.7" type="car.gap1.5.tau0.49" route="N_in_0.to.S_out_0" depart="59.9" departLane="0" departPos="0.009143" departSpeed="max" arrivalLane="0"/>
</routes>
