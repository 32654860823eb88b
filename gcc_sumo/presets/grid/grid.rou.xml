<?xml version='1.0' encoding='UTF-8'?>
<routes>
    <flow id="A1-B5" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="A1B1 B1B2 B2B3 B3B4 B4B5"/>
    </flow>
    <flow id="A1-B0" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="A1B1 B1B0"/>
    </flow>
    <flow id="A1-C5" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="A1B1 B1C1 C1C2 C2C3 C3C4 C4C5"/>
    </flow>
    <flow id="A1-C0" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="A1B1 B1C1 C1C0"/>
    </flow>
    <flow id="A1-D5" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="A1B1 B1C1 C1D1 D1D2 D2D3 D3D4 D4D5"/>
    </flow>
    <flow id="A1-D0" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="A1B1 B1C1 C1D1 D1D0"/>
    </flow>
    <flow id="A1-E5" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="A1B1 B1C1 C1D1 D1E1 E1E2 E2E3 E3E4 E4E5"/>
    </flow>
    <flow id="A1-E0" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="A1B1 B1C1 C1D1 D1E1 E1E0"/>
    </flow>
    <flow id="A1-F1" begin="0" end="900" period="exp(0.07290)" departLane="best" departSpeed="max">
        <route edges="A1B1 B1C1 C1D1 D1E1 E1F1"/>
    </flow>
    <flow id="A2-B5" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="A2B2 B2B3 B3B4 B4B5"/>
    </flow>
    <flow id="A2-B0" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="A2B2 B2B1 B1B0"/>
    </flow>
    <flow id="A2-C5" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="A2B2 B2C2 C2C3 C3C4 C4C5"/>
    </flow>
    <flow id="A2-C0" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="A2B2 B2C2 C2C1 C1C0"/>
    </flow>
    <flow id="A2-D5" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="A2B2 B2C2 C2D2 D2D3 D3D4 D4D5"/>
    </flow>
    <flow id="A2-D0" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="A2B2 B2C2 C2D2 D2D1 D1D0"/>
    </flow>
    <flow id="A2-E5" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="A2B2 B2C2 C2D2 D2E2 E2E3 E3E4 E4E5"/>
    </flow>
    <flow id="A2-E0" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="A2B2 B2C2 C2D2 D2E2 E2E1 E1E0"/>
    </flow>
    <flow id="A2-F2" begin="0" end="900" period="exp(0.07290)" departLane="best" departSpeed="max">
        <route edges="A2B2 B2C2 C2D2 D2E2 E2F2"/>
    </flow>
    <flow id="A3-B5" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="A3B3 B3B4 B4B5"/>
    </flow>
    <flow id="A3-B0" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="A3B3 B3B2 B2B1 B1B0"/>
    </flow>
    <flow id="A3-C5" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="A3B3 B3C3 C3C4 C4C5"/>
    </flow>
    <flow id="A3-C0" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="A3B3 B3C3 C3C2 C2C1 C1C0"/>
    </flow>
    <flow id="A3-D5" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="A3B3 B3C3 C3D3 D3D4 D4D5"/>
    </flow>
    <flow id="A3-D0" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="A3B3 B3C3 C3D3 D3D2 D2D1 D1D0"/>
    </flow>
    <flow id="A3-E5" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="A3B3 B3C3 C3D3 D3E3 E3E4 E4E5"/>
    </flow>
    <flow id="A3-E0" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="A3B3 B3C3 C3D3 D3E3 E3E2 E2E1 E1E0"/>
    </flow>
    <flow id="A3-F3" begin="0" end="900" period="exp(0.07290)" departLane="best" departSpeed="max">
        <route edges="A3B3 B3C3 C3D3 D3E3 E3F3"/>
    </flow>
    <flow id="A4-B5" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="A4B4 B4B5"/>
    </flow>
    <flow id="A4-B0" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="A4B4 B4B3 B3B2 B2B1 B1B0"/>
    </flow>
    <flow id="A4-C5" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="A4B4 B4C4 C4C5"/>
    </flow>
    <flow id="A4-C0" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="A4B4 B4C4 C4C3 C3C2 C2C1 C1C0"/>
    </flow>
    <flow id="A4-D5" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="A4B4 B4C4 C4D4 D4D5"/>
    </flow>
    <flow id="A4-D0" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="A4B4 B4C4 C4D4 D4D3 D3D2 D2D1 D1D0"/>
    </flow>
    <flow id="A4-E5" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="A4B4 B4C4 C4D4 D4E4 E4E5"/>
    </flow>
    <flow id="A4-E0" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="A4B4 B4C4 C4D4 D4E4 E4E3 E3E2 E2E1 E1E0"/>
    </flow>
    <flow id="A4-F4" begin="0" end="900" period="exp(0.07290)" departLane="best" departSpeed="max">
        <route edges="A4B4 B4C4 C4D4 D4E4 E4F4"/>
    </flow>
    <flow id="B0-F1" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="B0B1 B1C1 C1D1 D1E1 E1F1"/>
    </flow>
    <flow id="B0-A1" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="B0B1 B1A1"/>
    </flow>
    <flow id="B0-F2" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="B0B1 B1B2 B2C2 C2D2 D2E2 E2F2"/>
    </flow>
    <flow id="B0-A2" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="B0B1 B1B2 B2A2"/>
    </flow>
    <flow id="B0-F3" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="B0B1 B1B2 B2B3 B3C3 C3D3 D3E3 E3F3"/>
    </flow>
    <flow id="B0-A3" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="B0B1 B1B2 B2B3 B3A3"/>
    </flow>
    <flow id="B0-F4" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="B0B1 B1B2 B2B3 B3B4 B4C4 C4D4 D4E4 E4F4"/>
    </flow>
    <flow id="B0-A4" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="B0B1 B1B2 B2B3 B3B4 B4A4"/>
    </flow>
    <flow id="B0-B5" begin="0" end="900" period="exp(0.07290)" departLane="best" departSpeed="max">
        <route edges="B0B1 B1B2 B2B3 B3B4 B4B5"/>
    </flow>
    <flow id="C0-F1" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="C0C1 C1D1 D1E1 E1F1"/>
    </flow>
    <flow id="C0-A1" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="C0C1 C1B1 B1A1"/>
    </flow>
    <flow id="C0-F2" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="C0C1 C1C2 C2D2 D2E2 E2F2"/>
    </flow>
    <flow id="C0-A2" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="C0C1 C1C2 C2B2 B2A2"/>
    </flow>
    <flow id="C0-F3" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="C0C1 C1C2 C2C3 C3D3 D3E3 E3F3"/>
    </flow>
    <flow id="C0-A3" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="C0C1 C1C2 C2C3 C3B3 B3A3"/>
    </flow>
    <flow id="C0-F4" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="C0C1 C1C2 C2C3 C3C4 C4D4 D4E4 E4F4"/>
    </flow>
    <flow id="C0-A4" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="C0C1 C1C2 C2C3 C3C4 C4B4 B4A4"/>
    </flow>
    <flow id="C0-C5" begin="0" end="900" period="exp(0.07290)" departLane="best" departSpeed="max">
        <route edges="C0C1 C1C2 C2C3 C3C4 C4C5"/>
    </flow>
    <flow id="D0-F1" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="D0D1 D1E1 E1F1"/>
    </flow>
    <flow id="D0-A1" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="D0D1 D1C1 C1B1 B1A1"/>
    </flow>
    <flow id="D0-F2" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="D0D1 D1D2 D2E2 E2F2"/>
    </flow>
    <flow id="D0-A2" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="D0D1 D1D2 D2C2 C2B2 B2A2"/>
    </flow>
    <flow id="D0-F3" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="D0D1 D1D2 D2D3 D3E3 E3F3"/>
    </flow>
    <flow id="D0-A3" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="D0D1 D1D2 D2D3 D3C3 C3B3 B3A3"/>
    </flow>
    <flow id="D0-F4" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="D0D1 D1D2 D2D3 D3D4 D4E4 E4F4"/>
    </flow>
    <flow id="D0-A4" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="D0D1 D1D2 D2D3 D3D4 D4C4 C4B4 B4A4"/>
    </flow>
    <flow id="D0-D5" begin="0" end="900" period="exp(0.07290)" departLane="best" departSpeed="max">
        <route edges="D0D1 D1D2 D2D3 D3D4 D4D5"/>
    </flow>
    <flow id="E0-F1" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="E0E1 E1F1"/>
    </flow>
    <flow id="E0-A1" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="E0E1 E1D1 D1C1 C1B1 B1A1"/>
    </flow>
    <flow id="E0-F2" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="E0E1 E1E2 E2F2"/>
    </flow>
    <flow id="E0-A2" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="E0E1 E1E2 E2D2 D2C2 C2B2 B2A2"/>
    </flow>
    <flow id="E0-F3" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="E0E1 E1E2 E2E3 E3F3"/>
    </flow>
    <flow id="E0-A3" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="E0E1 E1E2 E2E3 E3D3 D3C3 C3B3 B3A3"/>
    </flow>
    <flow id="E0-F4" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="E0E1 E1E2 E2E3 E3E4 E4F4"/>
    </flow>
    <flow id="E0-A4" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="E0E1 E1E2 E2E3 E3E4 E4D4 D4C4 C4B4 B4A4"/>
    </flow>
    <flow id="E0-E5" begin="0" end="900" period="exp(0.07290)" departLane="best" departSpeed="max">
        <route edges="E0E1 E1E2 E2E3 E3E4 E4E5"/>
    </flow>
    <flow id="F1-E5" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="F1E1 E1E2 E2E3 E3E4 E4E5"/>
    </flow>
    <flow id="F1-E0" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="F1E1 E1E0"/>
    </flow>
    <flow id="F1-D5" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="F1E1 E1D1 D1D2 D2D3 D3D4 D4D5"/>
    </flow>
    <flow id="F1-D0" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="F1E1 E1D1 D1D0"/>
    </flow>
    <flow id="F1-C5" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="F1E1 E1D1 D1C1 C1C2 C2C3 C3C4 C4C5"/>
    </flow>
    <flow id="F1-C0" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="F1E1 E1D1 D1C1 C1C0"/>
    </flow>
    <flow id="F1-B5" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="F1E1 E1D1 D1C1 C1B1 B1B2 B2B3 B3B4 B4B5"/>
    </flow>
    <flow id="F1-B0" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="F1E1 E1D1 D1C1 C1B1 B1B0"/>
    </flow>
    <flow id="F1-A1" begin="0" end="900" period="exp(0.07290)" departLane="best" departSpeed="max">
        <route edges="F1E1 E1D1 D1C1 C1B1 B1A1"/>
    </flow>
    <flow id="F2-E5" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="F2E2 E2E3 E3E4 E4E5"/>
    </flow>
    <flow id="F2-E0" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="F2E2 E2E1 E1E0"/>
    </flow>
    <flow id="F2-D5" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="F2E2 E2D2 D2D3 D3D4 D4D5"/>
    </flow>
    <flow id="F2-D0" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="F2E2 E2D2 D2D1 D1D0"/>
    </flow>
    <flow id="F2-C5" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="F2E2 E2D2 D2C2 C2C3 C3C4 C4C5"/>
    </flow>
    <flow id="F2-C0" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="F2E2 E2D2 D2C2 C2C1 C1C0"/>
    </flow>
    <flow id="F2-B5" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="F2E2 E2D2 D2C2 C2B2 B2B3 B3B4 B4B5"/>
    </flow>
    <flow id="F2-B0" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="F2E2 E2D2 D2C2 C2B2 B2B1 B1B0"/>
    </flow>
    <flow id="F2-A2" begin="0" end="900" period="exp(0.07290)" departLane="best" departSpeed="max">
        <route edges="F2E2 E2D2 D2C2 C2B2 B2A2"/>
    </flow>
    <flow id="F3-E5" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="F3E3 E3E4 E4E5"/>
    </flow>
    <flow id="F3-E0" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="F3E3 E3E2 E2E1 E1E0"/>
    </flow>
    <flow id="F3-D5" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="F3E3 E3D3 D3D4 D4D5"/>
    </flow>
    <flow id="F3-D0" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="F3E3 E3D3 D3D2 D2D1 D1D0"/>
    </flow>
    <flow id="F3-C5" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="F3E3 E3D3 D3C3 C3C4 C4C5"/>
    </flow>
    <flow id="F3-C0" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="F3E3 E3D3 D3C3 C3C2 C2C1 C1C0"/>
    </flow>
    <flow id="F3-B5" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="F3E3 E3D3 D3C3 C3B3 B3B4 B4B5"/>
    </flow>
    <flow id="F3-B0" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="F3E3 E3D3 D3C3 C3B3 B3B2 B2B1 B1B0"/>
    </flow>
    <flow id="F3-A3" begin="0" end="900" period="exp(0.07290)" departLane="best" departSpeed="max">
        <route edges="F3E3 E3D3 D3C3 C3B3 B3A3"/>
    </flow>
    <flow id="F4-E5" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="F4E4 E4E5"/>
    </flow>
    <flow id="F4-E0" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="F4E4 E4E3 E3E2 E2E1 E1E0"/>
    </flow>
    <flow id="F4-D5" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="F4E4 E4D4 D4D5"/>
    </flow>
    <flow id="F4-D0" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="F4E4 E4D4 D4D3 D3D2 D2D1 D1D0"/>
    </flow>
    <flow id="F4-C5" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="F4E4 E4D4 D4C4 C4C5"/>
    </flow>
    <flow id="F4-C0" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="F4E4 E4D4 D4C4 C4C3 C3C2 C2C1 C1C0"/>
    </flow>
    <flow id="F4-B5" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="F4E4 E4D4 D4C4 C4B4 B4B5"/>
    </flow>
    <flow id="F4-B0" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="F4E4 E4D4 D4C4 C4B4 B4B3 B3B2 B2B1 B1B0"/>
    </flow>
    <flow id="F4-A4" begin="0" end="900" period="exp(0.07290)" departLane="best" departSpeed="max">
        <route edges="F4E4 E4D4 D4C4 C4B4 B4A4"/>
    </flow>
    <flow id="B5-F4" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="B5B4 B4C4 C4D4 D4E4 E4F4"/>
    </flow>
    <flow id="B5-A4" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="B5B4 B4A4"/>
    </flow>
    <flow id="B5-F3" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="B5B4 B4B3 B3C3 C3D3 D3E3 E3F3"/>
    </flow>
    <flow id="B5-A3" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="B5B4 B4B3 B3A3"/>
    </flow>
    <flow id="B5-F2" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="B5B4 B4B3 B3B2 B2C2 C2D2 D2E2 E2F2"/>
    </flow>
    <flow id="B5-A2" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="B5B4 B4B3 B3B2 B2A2"/>
    </flow>
    <flow id="B5-F1" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="B5B4 B4B3 B3B2 B2B1 B1C1 C1D1 D1E1 E1F1"/>
    </flow>
    <flow id="B5-A1" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="B5B4 B4B3 B3B2 B2B1 B1A1"/>
    </flow>
    <flow id="B5-B0" begin="0" end="900" period="exp(0.07290)" departLane="best" departSpeed="max">
        <route edges="B5B4 B4B3 B3B2 B2B1 B1B0"/>
    </flow>
    <flow id="C5-F4" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="C5C4 C4D4 D4E4 E4F4"/>
    </flow>
    <flow id="C5-A4" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="C5C4 C4B4 B4A4"/>
    </flow>
    <flow id="C5-F3" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="C5C4 C4C3 C3D3 D3E3 E3F3"/>
    </flow>
    <flow id="C5-A3" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="C5C4 C4C3 C3B3 B3A3"/>
    </flow>
    <flow id="C5-F2" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="C5C4 C4C3 C3C2 C2D2 D2E2 E2F2"/>
    </flow>
    <flow id="C5-A2" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="C5C4 C4C3 C3C2 C2B2 B2A2"/>
    </flow>
    <flow id="C5-F1" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="C5C4 C4C3 C3C2 C2C1 C1D1 D1E1 E1F1"/>
    </flow>
    <flow id="C5-A1" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="C5C4 C4C3 C3C2 C2C1 C1B1 B1A1"/>
    </flow>
    <flow id="C5-C0" begin="0" end="900" period="exp(0.07290)" departLane="best" departSpeed="max">
        <route edges="C5C4 C4C3 C3C2 C2C1 C1C0"/>
    </flow>
    <flow id="D5-F4" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="D5D4 D4E4 E4F4"/>
    </flow>
    <flow id="D5-A4" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="D5D4 D4C4 C4B4 B4A4"/>
    </flow>
    <flow id="D5-F3" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="D5D4 D4D3 D3E3 E3F3"/>
    </flow>
    <flow id="D5-A3" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="D5D4 D4D3 D3C3 C3B3 B3A3"/>
    </flow>
    <flow id="D5-F2" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="D5D4 D4D3 D3D2 D2E2 E2F2"/>
    </flow>
    <flow id="D5-A2" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="D5D4 D4D3 D3D2 D2C2 C2B2 B2A2"/>
    </flow>
    <flow id="D5-F1" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="D5D4 D4D3 D3D2 D2D1 D1E1 E1F1"/>
    </flow>
    <flow id="D5-A1" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="D5D4 D4D3 D3D2 D2D1 D1C1 C1B1 B1A1"/>
    </flow>
    <flow id="D5-D0" begin="0" end="900" period="exp(0.07290)" departLane="best" departSpeed="max">
        <route edges="D5D4 D4D3 D3D2 D2D1 D1D0"/>
    </flow>
    <flow id="E5-F4" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="E5E4 E4F4"/>
    </flow>
    <flow id="E5-A4" begin="0" end="900" period="exp(0.00556)" departLane="best" departSpeed="max">
        <route edges="E5E4 E4D4 D4C4 C4B4 B4A4"/>
    </flow>
    <flow id="E5-F3" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="E5E4 E4E3 E3F3"/>
    </flow>
    <flow id="E5-A3" begin="0" end="900" period="exp(0.00500)" departLane="best" departSpeed="max">
        <route edges="E5E4 E4E3 E3D3 D3C3 C3B3 B3A3"/>
    </flow>
    <flow id="E5-F2" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="E5E4 E4E3 E3E2 E2F2"/>
    </flow>
    <flow id="E5-A2" begin="0" end="900" period="exp(0.00450)" departLane="best" departSpeed="max">
        <route edges="E5E4 E4E3 E3E2 E2D2 D2C2 C2B2 B2A2"/>
    </flow>
    <flow id="E5-F1" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="E5E4 E4E3 E3E2 E2E1 E1F1"/>
    </flow>
    <flow id="E5-A1" begin="0" end="900" period="exp(0.00405)" departLane="best" departSpeed="max">
        <route edges="E5E4 E4E3 E3E2 E2E1 E1D1 D1C1 C1B1 B1A1"/>
    </flow>
    <flow id="E5-E0" begin="0" end="900" period="exp(0.07290)" departLane="best" departSpeed="max">
        <route edges="E5E4 E4E3 E3E2 E2E1 E1E0"/>
    </flow>
</routes>
