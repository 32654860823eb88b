"""Write networks/gcc: each example junction under its Webster signal, ready for sumo-gui."""

import sys
from pathlib import Path

from gcc_sumo import Webster, load_site
from gcc_sumo.engines.sumo.files import write_inputs
from gcc_sumo.engines.sumo.options import HEADLESS
from gcc_sumo.inputs.scenario import presets

FOLDER = Path(__file__).resolve().parent.parent / "networks" / "gcc"


def write_examples(folder: Path) -> None:
    """Write a subfolder for every preset and every scenario in networks/gcc."""
    for name, source in {**presets(), **{p.stem: p for p in FOLDER.glob("*.toml")}}.items():
        site = load_site(source, duration_s=60)
        (folder / name).mkdir(parents=True, exist_ok=True)
        write_inputs(folder / name, site, Webster().design(site), HEADLESS, begin_s=0)


if __name__ == "__main__":
    write_examples(Path(sys.argv[1]) if len(sys.argv) > 1 else FOLDER)
