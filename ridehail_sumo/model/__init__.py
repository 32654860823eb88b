"""Frozen data: the market, its demand and riders, a plan, and the options of a run."""
