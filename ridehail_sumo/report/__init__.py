"""What a reader sees: HTML pages, the picture of a run, and the console's tables."""
