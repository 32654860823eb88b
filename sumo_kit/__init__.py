"""What both products need: starting SUMO, files, sweeps and pages."""

DISTRIBUTION = "gcc-ridehail-sumo"
