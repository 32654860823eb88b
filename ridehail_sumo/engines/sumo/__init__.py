"""The SUMO engine: the only part of the package that talks to a running simulation."""
