"""The HTML reports of junctions."""
