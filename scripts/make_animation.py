"""Film two cycles of `four-leg` in sumo-gui, for the README. On a server, use xvfb-run."""

import tempfile
from pathlib import Path

from PIL import Image

from gcc_sumo import Gcc, load_site
from gcc_sumo.engines.common.options import SumoOptions
from gcc_sumo.engines.isolated.controller import IsolatedController
from gcc_sumo.engines.isolated.files import write_inputs
from gcc_sumo.engines.isolated.route_files import step_length_s
from sumo_kit.sumo.session import sumo_session

TARGET = Path(__file__).resolve().parent.parent / "docs" / "images" / "gcc.gif"
FROM_S, FRAME_S, SPEED_UP = 42, 0.15, 1.5
SIZE = (720, 400)


def main() -> None:
    """Write the animation."""
    site = load_site("four-leg", duration_s=60)
    plan, step_s = Gcc().design(site), step_length_s(site)
    filmed = range(
        round(FROM_S / step_s), round((FROM_S + 2 * plan.cycle_s) / step_s), round(FRAME_S / step_s)
    )
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        config = write_inputs(folder, site, plan, SumoOptions(junction_check=False), begin_s=0)
        with sumo_session(config, gui=True) as sumo:
            controller = IsolatedController(sumo, site, plan)
            for step in range(filmed.stop + 1):
                controller.command(step, sumo.simulation.getArrivedIDList())
                if step in filmed:
                    sumo.gui.screenshot("View #0", f"{step}.png", *SIZE)
                sumo.simulationStep()
        steps = filmed[1:]  # the first picture is taken before the window has its size
        frames = [Image.open(folder / f"{step}.png").convert("RGB") for step in steps]
    palette = frames[len(frames) // 2].quantize(48, Image.Quantize.FASTOCTREE)
    first, *rest = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames)
    first.save(
        TARGET, save_all=True, append_images=rest, duration=1000 * FRAME_S / SPEED_UP, loop=0
    )


if __name__ == "__main__":
    main()
