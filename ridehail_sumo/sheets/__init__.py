"""Users' tables of trips or cells: which column holds what, and how its cells are written."""
