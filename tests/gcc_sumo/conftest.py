import functools
import json
import sys
from types import SimpleNamespace

import numpy as np
import pytest
import tomli_w

import gcc_sumo
from gcc_sumo import cli as command_line
from sumo_kit.sumo.programs import run_program


def crossroads(**changes):
    """A small, busy junction: a through and a left lane on each of four short legs."""
    legs = [
        {
            "name": name,
            "bearing_deg": bearing,
            "lanes": ["through", "left"],
            "exit_lanes": 2,
            "demand_veh_h": {"through": 1200, "left": 300},
        }
        for name, bearing in zip("NESW", (0, 90, 180, 270), strict=True)
    ]
    settings = {"profile": "dissertation", "speed_limit_m_s": 10, "approach_length_m": 100}
    return {**settings, "legs": legs, **changes}


def random_layout(seed):
    """3 to 6 legs at odd angles, with shared lanes, either hand, and sometimes buses."""
    rng = np.random.default_rng(seed)
    count, hand = 3 + seed % 4, ["right", "left"][int(rng.random() < 0.4)]
    bearings = (np.arange(count) + rng.uniform(-0.2, 0.2, count)) * 360 / count
    legs = []
    for i, bearing in enumerate(bearings):
        turns = [f"L{(i - k) % count}" for k in range(1, count)][:: 1 if hand == "right" else -1]
        turns = [turn for turn in turns if rng.random() < 2 / (count - 1)] or turns[:1]
        lanes = np.array_split(turns, rng.integers(1, min(2, len(turns)) + 1))
        legs.append(
            {
                "name": f"L{i}",
                "bearing_deg": float(bearing),
                "lanes": ["+".join(lane) for lane in lanes],
                "demand_veh_h": {turn: float(rng.integers(60, 300)) for turn in turns},
            }
        )
    bus = {"name": "bus", "share": 0.1, "vehicle_class": "bus"}
    return {
        "profile": ["cautious", "dissertation"][int(rng.integers(2))],
        "drive_on": hand,
        "median_m": float(rng.choice([0, 3])),
        "corner_radius_m": float(rng.choice([6, 12])),
        "vehicles": [{"name": "car", "share": 0.9}, bus] if seed % 3 == 0 else [{"name": "car"}],
        "legs": legs,
    }


@pytest.fixture(scope="session")
def scenarios(tmp_path_factory):
    """Write scenario files: `crossroads(**changes)`, `random(seed)` or `of(table)`."""

    def write(table):
        path = tmp_path_factory.mktemp("scenario") / "site.toml"
        path.write_text(tomli_w.dumps(table))
        return path

    return SimpleNamespace(
        of=write,
        table=crossroads,
        crossroads=lambda **changes: write(crossroads(**changes)),
        random=lambda seed: write(random_layout(seed)),
    )


@pytest.fixture(scope="session")
def small(scenarios):
    """The crossroads for 40 s, with its file and its plan."""
    path = scenarios.crossroads()
    site = gcc_sumo.load_site(path, duration_s=40)
    return SimpleNamespace(path=path, site=site, plan=gcc_sumo.Gcc().design(site))


@pytest.fixture(scope="session")
def preset():
    return functools.cache(lambda name, **options: gcc_sumo.load_site(name, **options))


@pytest.fixture
def cli(monkeypatch, capsys, tmp_path):
    """Run a gcc-sumo command with --out, and return its status, output and summary."""

    def call(*arguments, out=tmp_path / "out"):
        monkeypatch.setattr(sys, "argv", ["gcc-sumo", *map(str, arguments), "--out", str(out)])
        with pytest.raises(SystemExit) as ended:
            command_line.main()
        printed, file = capsys.readouterr(), out / "summary.json"
        return SimpleNamespace(
            status=ended.value.code,
            stdout=printed.out,
            stderr=printed.err,
            out=out,
            summary=json.loads(file.read_text()) if file.exists() else None,
        )

    return call


@pytest.fixture
def users_network(tmp_path):
    """Build a user's own grid with SUMO's tools; return a function that adds demand to it."""
    folder = tmp_path / "my nets, 2026"
    folder.mkdir()

    def build(demand, *options, begin=0, end=120):
        grid = "--grid --grid.number 3 --grid.length 60 -L 2 --no-turnarounds -o grid.net.xml"
        run_program("netgenerate", [*grid.split(), *options], cwd=folder)
        (folder / "demand.rou.xml").write_text(f"<routes>{demand}</routes>")
        config = folder / "grid.sumocfg"
        config.write_text(
            '<configuration><input><net-file value="grid.net.xml"/>'
            '<route-files value="demand.rou.xml"/></input>'
            f'<time><begin value="{begin}"/><end value="{end}"/></time></configuration>'
        )
        return config

    return build
