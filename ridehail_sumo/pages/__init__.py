"""The HTML reports of fleets."""
