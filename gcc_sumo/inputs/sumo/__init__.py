"""A user's SUMO scenario."""
