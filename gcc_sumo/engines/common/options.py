"""How SUMO is run. None of this changes what the vehicles do."""

from dataclasses import dataclass

CONFIG_FILE = "run.sumocfg"
SCREENSHOT_FILE = "gui.png"


@dataclass(frozen=True, kw_only=True)
class SumoOptions:
    """The switches that `gcc_sumo.run` describes."""

    gui: bool = False
    fcd: bool = False
    junction_check: bool = True
    traci: bool = False


HEADLESS = SumoOptions()
