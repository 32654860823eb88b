"""What both SUMO engines share: the driver, the audit and SUMO's outputs."""
