<?xml version='1.0' encoding='UTF-8'?>
<routes>
    <flow id="A1-B2" begin="0" end="900" period="exp(0.00833)" departLane="best" departSpeed="max">
        <route edges="A1B1 B1B2"/>
    </flow>
    <flow id="A1-B0" begin="0" end="900" period="exp(0.00833)" departLane="best" departSpeed="max">
        <route edges="A1B1 B1B0"/>
    </flow>
    <flow id="A1-C2" begin="0" end="900" period="exp(0.00783)" departLane="best" departSpeed="max">
        <route edges="A1B1 B1C1 C1C2"/>
    </flow>
    <flow id="A1-C0" begin="0" end="900" period="exp(0.00783)" departLane="best" departSpeed="max">
        <route edges="A1B1 B1C1 C1C0"/>
    </flow>
    <flow id="A1-D2" begin="0" end="900" period="exp(0.00736)" departLane="best" departSpeed="max">
        <route edges="A1B1 B1C1 C1D1 D1D2"/>
    </flow>
    <flow id="A1-D0" begin="0" end="900" period="exp(0.00736)" departLane="best" departSpeed="max">
        <route edges="A1B1 B1C1 C1D1 D1D0"/>
    </flow>
    <flow id="A1-E2" begin="0" end="900" period="exp(0.00692)" departLane="best" departSpeed="max">
        <route edges="A1B1 B1C1 C1D1 D1E1 E1E2"/>
    </flow>
    <flow id="A1-E0" begin="0" end="900" period="exp(0.00692)" departLane="best" departSpeed="max">
        <route edges="A1B1 B1C1 C1D1 D1E1 E1E0"/>
    </flow>
    <flow id="A1-F2" begin="0" end="900" period="exp(0.00651)" departLane="best" departSpeed="max">
        <route edges="A1B1 B1C1 C1D1 D1E1 E1F1 F1F2"/>
    </flow>
    <flow id="A1-F0" begin="0" end="900" period="exp(0.00651)" departLane="best" departSpeed="max">
        <route edges="A1B1 B1C1 C1D1 D1E1 E1F1 F1F0"/>
    </flow>
    <flow id="A1-G1" begin="0" end="900" period="exp(0.20386)" departLane="best" departSpeed="max">
        <route edges="A1B1 B1C1 C1D1 D1E1 E1F1 F1G1"/>
    </flow>
    <flow id="B0-G1" begin="0" end="900" period="exp(0.01389)" departLane="best" departSpeed="max">
        <route edges="B0B1 B1C1 C1D1 D1E1 E1F1 F1G1"/>
    </flow>
    <flow id="B0-A1" begin="0" end="900" period="exp(0.01389)" departLane="best" departSpeed="max">
        <route edges="B0B1 B1A1"/>
    </flow>
    <flow id="B0-B2" begin="0" end="900" period="exp(0.02778)" departLane="best" departSpeed="max">
        <route edges="B0B1 B1B2"/>
    </flow>
    <flow id="C0-G1" begin="0" end="900" period="exp(0.01389)" departLane="best" departSpeed="max">
        <route edges="C0C1 C1D1 D1E1 E1F1 F1G1"/>
    </flow>
    <flow id="C0-A1" begin="0" end="900" period="exp(0.01389)" departLane="best" departSpeed="max">
        <route edges="C0C1 C1B1 B1A1"/>
    </flow>
    <flow id="C0-C2" begin="0" end="900" period="exp(0.02778)" departLane="best" departSpeed="max">
        <route edges="C0C1 C1C2"/>
    </flow>
    <flow id="D0-G1" begin="0" end="900" period="exp(0.01389)" departLane="best" departSpeed="max">
        <route edges="D0D1 D1E1 E1F1 F1G1"/>
    </flow>
    <flow id="D0-A1" begin="0" end="900" period="exp(0.01389)" departLane="best" departSpeed="max">
        <route edges="D0D1 D1C1 C1B1 B1A1"/>
    </flow>
    <flow id="D0-D2" begin="0" end="900" period="exp(0.02778)" departLane="best" departSpeed="max">
        <route edges="D0D1 D1D2"/>
    </flow>
    <flow id="E0-G1" begin="0" end="900" period="exp(0.01389)" departLane="best" departSpeed="max">
        <route edges="E0E1 E1F1 F1G1"/>
    </flow>
    <flow id="E0-A1" begin="0" end="900" period="exp(0.01389)" departLane="best" departSpeed="max">
        <route edges="E0E1 E1D1 D1C1 C1B1 B1A1"/>
    </flow>
    <flow id="E0-E2" begin="0" end="900" period="exp(0.02778)" departLane="best" departSpeed="max">
        <route edges="E0E1 E1E2"/>
    </flow>
    <flow id="F0-G1" begin="0" end="900" period="exp(0.01389)" departLane="best" departSpeed="max">
        <route edges="F0F1 F1G1"/>
    </flow>
    <flow id="F0-A1" begin="0" end="900" period="exp(0.01389)" departLane="best" departSpeed="max">
        <route edges="F0F1 F1E1 E1D1 D1C1 C1B1 B1A1"/>
    </flow>
    <flow id="F0-F2" begin="0" end="900" period="exp(0.02778)" departLane="best" departSpeed="max">
        <route edges="F0F1 F1F2"/>
    </flow>
    <flow id="G1-F2" begin="0" end="900" period="exp(0.00833)" departLane="best" departSpeed="max">
        <route edges="G1F1 F1F2"/>
    </flow>
    <flow id="G1-F0" begin="0" end="900" period="exp(0.00833)" departLane="best" departSpeed="max">
        <route edges="G1F1 F1F0"/>
    </flow>
    <flow id="G1-E2" begin="0" end="900" period="exp(0.00783)" departLane="best" departSpeed="max">
        <route edges="G1F1 F1E1 E1E2"/>
    </flow>
    <flow id="G1-E0" begin="0" end="900" period="exp(0.00783)" departLane="best" departSpeed="max">
        <route edges="G1F1 F1E1 E1E0"/>
    </flow>
    <flow id="G1-D2" begin="0" end="900" period="exp(0.00736)" departLane="best" departSpeed="max">
        <route edges="G1F1 F1E1 E1D1 D1D2"/>
    </flow>
    <flow id="G1-D0" begin="0" end="900" period="exp(0.00736)" departLane="best" departSpeed="max">
        <route edges="G1F1 F1E1 E1D1 D1D0"/>
    </flow>
    <flow id="G1-C2" begin="0" end="900" period="exp(0.00692)" departLane="best" departSpeed="max">
        <route edges="G1F1 F1E1 E1D1 D1C1 C1C2"/>
    </flow>
    <flow id="G1-C0" begin="0" end="900" period="exp(0.00692)" departLane="best" departSpeed="max">
        <route edges="G1F1 F1E1 E1D1 D1C1 C1C0"/>
    </flow>
    <flow id="G1-B2" begin="0" end="900" period="exp(0.00651)" departLane="best" departSpeed="max">
        <route edges="G1F1 F1E1 E1D1 D1C1 C1B1 B1B2"/>
    </flow>
    <flow id="G1-B0" begin="0" end="900" period="exp(0.00651)" departLane="best" departSpeed="max">
        <route edges="G1F1 F1E1 E1D1 D1C1 C1B1 B1B0"/>
    </flow>
    <flow id="G1-A1" begin="0" end="900" period="exp(0.20386)" departLane="best" departSpeed="max">
        <route edges="G1F1 F1E1 E1D1 D1C1 C1B1 B1A1"/>
    </flow>
    <flow id="B2-G1" begin="0" end="900" period="exp(0.01389)" departLane="best" departSpeed="max">
        <route edges="B2B1 B1C1 C1D1 D1E1 E1F1 F1G1"/>
    </flow>
    <flow id="B2-A1" begin="0" end="900" period="exp(0.01389)" departLane="best" departSpeed="max">
        <route edges="B2B1 B1A1"/>
    </flow>
    <flow id="B2-B0" begin="0" end="900" period="exp(0.02778)" departLane="best" departSpeed="max">
        <route edges="B2B1 B1B0"/>
    </flow>
    <flow id="C2-G1" begin="0" end="900" period="exp(0.01389)" departLane="best" departSpeed="max">
        <route edges="C2C1 C1D1 D1E1 E1F1 F1G1"/>
    </flow>
    <flow id="C2-A1" begin="0" end="900" period="exp(0.01389)" departLane="best" departSpeed="max">
        <route edges="C2C1 C1B1 B1A1"/>
    </flow>
    <flow id="C2-C0" begin="0" end="900" period="exp(0.02778)" departLane="best" departSpeed="max">
        <route edges="C2C1 C1C0"/>
    </flow>
    <flow id="D2-G1" begin="0" end="900" period="exp(0.01389)" departLane="best" departSpeed="max">
        <route edges="D2D1 D1E1 E1F1 F1G1"/>
    </flow>
    <flow id="D2-A1" begin="0" end="900" period="exp(0.01389)" departLane="best" departSpeed="max">
        <route edges="D2D1 D1C1 C1B1 B1A1"/>
    </flow>
    <flow id="D2-D0" begin="0" end="900" period="exp(0.02778)" departLane="best" departSpeed="max">
        <route edges="D2D1 D1D0"/>
    </flow>
    <flow id="E2-G1" begin="0" end="900" period="exp(0.01389)" departLane="best" departSpeed="max">
        <route edges="E2E1 E1F1 F1G1"/>
    </flow>
    <flow id="E2-A1" begin="0" end="900" period="exp(0.01389)" departLane="best" departSpeed="max">
        <route edges="E2E1 E1D1 D1C1 C1B1 B1A1"/>
    </flow>
    <flow id="E2-E0" begin="0" end="900" period="exp(0.02778)" departLane="best" departSpeed="max">
        <route edges="E2E1 E1E0"/>
    </flow>
    <flow id="F2-G1" begin="0" end="900" period="exp(0.01389)" departLane="best" departSpeed="max">
        <route edges="F2F1 F1G1"/>
    </flow>
    <flow id="F2-A1" begin="0" end="900" period="exp(0.01389)" departLane="best" departSpeed="max">
        <route edges="F2F1 F1E1 E1D1 D1C1 C1B1 B1A1"/>
    </flow>
    <flow id="F2-F0" begin="0" end="900" period="exp(0.02778)" departLane="best" departSpeed="max">
        <route edges="F2F1 F1F0"/>
    </flow>
</routes>
