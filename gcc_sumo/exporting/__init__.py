"""Write a result folder for other tools: SUMO, Synchro UTDF, GMNS and spreadsheets."""
