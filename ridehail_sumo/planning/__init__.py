"""From a market to a plan of prices and relocation. Pure mathematics: nothing here uses SUMO."""

SIZING_CYCLE_SHARE = 0.04
