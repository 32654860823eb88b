"""Write networks/ridehail: each preset's roads and zones, with 100 taxis and their riders."""

import gzip
import shutil
import tempfile
from pathlib import Path

from ridehail_sumo import PRESETS, run

TARGET = Path(__file__).resolve().parent.parent / "networks" / "ridehail"
PLAIN = ("zones.taz.xml", "taxis.rou.xml", "riders.rou.xml", "display.add.xml", "view.xml")


def main() -> None:
    """Run each preset for half an hour, and keep what opens it in plain SUMO."""
    for preset in PRESETS:
        folder = TARGET / preset
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory() as name:
            out = Path(name) / "run"
            run(preset, out, fleet=100, hours=0.5, report=False)
            for file in PLAIN:
                shutil.copyfile(out / file, folder / file)
            packed = gzip.compress((out / "roads.net.xml").read_bytes(), mtime=0)
            (folder / "roads.net.xml.gz").write_bytes(packed)
            config = (out / "run.sumocfg").read_text(encoding="utf-8")
            config = config.replace("roads.net.xml", "roads.net.xml.gz")
            (folder / f"{preset}.sumocfg").write_text(config, encoding="utf-8")
        print(folder)


if __name__ == "__main__":
    main()
