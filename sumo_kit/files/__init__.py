"""Read files as people save them, and write results whole or not at all."""
