"""How SUMO is run. None of this changes what the vehicles do."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class SumoOptions:
    """The switches that `gcc_sumo.run` describes."""

    gui: bool = False
    fcd: bool = False
    junction_check: bool = True
    traci: bool = False


HEADLESS = SumoOptions()
