"""Figures and checks from records, by the same code for every engine and policy."""
