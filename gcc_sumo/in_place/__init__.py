"""Control junctions inside a user's own network: in a run of ours, or in the user's own loop."""
