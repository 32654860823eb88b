"""Pages, pictures and the console."""
