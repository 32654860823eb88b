"""Neighbouring junctions, planned together."""
