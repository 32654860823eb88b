"""From trip records or a matrix to a market."""
