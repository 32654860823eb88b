"""Slots and protected windows for those who turn up in any state."""
