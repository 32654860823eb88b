"""Prices, demand and empty trips, in the formats of other tools."""

EXPORT_FORMATS = ("csv", "sumo", "visum", "omx", "geojson")
