"""Read origin-destination matrices in the formats of transport planning."""
