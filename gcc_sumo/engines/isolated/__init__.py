"""One junction on straight roads, where every arrival is known and nothing disturbs a vehicle."""
