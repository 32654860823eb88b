"""A design in, times out. Only these modules talk to a running SUMO."""
