"""The safety audit of the positions that SUMO reports. It trusts no controller."""
