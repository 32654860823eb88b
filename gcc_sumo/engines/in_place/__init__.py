"""Junctions inside a user's network, where vehicles turn up in any state and can be held up."""
