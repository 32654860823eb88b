"""Slots for vehicles as they really turn up: at any speed, and at any distance from the line."""
