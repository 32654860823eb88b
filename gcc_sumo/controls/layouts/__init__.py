"""Searches over the layout of a generated junction, for controls that need their own."""
