"""Records, figures, and the contents of a result folder."""
