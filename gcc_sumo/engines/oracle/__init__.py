"""The analytic simulator, which checks the SUMO engines and shares no code with them."""
