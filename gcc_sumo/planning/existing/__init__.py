"""A signal as engineers analyse it, and the drivers who agree with their analysis."""
