"""Periodic plans, fitted to a junction as it stands."""
