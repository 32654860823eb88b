"""A market and a policy in, records out: from SUMO, or from an oracle."""
