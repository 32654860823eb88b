"""Signal programs."""
