"""Find, start and join SUMO."""
