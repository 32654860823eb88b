"""The SUMO engine for junctions in place: it acts between the steps of a whole network."""
