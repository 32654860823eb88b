"""Trajectories that bring a vehicle to its slot."""
