<routes>
    <flow id="out" begin="16:00:00" end="18:00:00" vehsPerHour="300" from="0.0_1.0" to="3.3_4.3"/>
    <flow id="back" begin="16:00:00" end="18:00:00" vehsPerHour="200" from="4.3_3.3" to="1.0_0.0"/>
</routes>
