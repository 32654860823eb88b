"""Where bodies can touch, and the one rule that keeps them apart."""
