"""Independent answers to check SUMO against. They share none of its engine's code."""
