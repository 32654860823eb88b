"""Control inside a network, without SUMO: a table of claims, and the invariant that it keeps."""
