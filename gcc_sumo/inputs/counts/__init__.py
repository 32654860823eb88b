"""Read engineers' files: turning counts, Synchro UTDF, GMNS and SUMO edge relations."""
