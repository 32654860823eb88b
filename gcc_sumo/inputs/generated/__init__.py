"""Junctions that are built from a scenario file."""
