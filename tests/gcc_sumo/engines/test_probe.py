"""The audit sees vehicles where SUMO has them, even between fixes."""

import numpy as np
import pytest

import gcc_sumo
from gcc_sumo.engines.sumo.probe import Probe


@pytest.mark.parametrize("control", [gcc_sumo.Fair(), gcc_sumo.Webster()], ids=["slots", "signal"])
def test_every_sighting_agrees_with_sumo(control, scenarios, monkeypatch, tmp_path):
    site, look, errors = gcc_sumo.load_site(scenarios.random(3), duration_s=30), Probe.look, []

    def compared(probe, step):
        seen, vehicle = look(probe, step), probe._sumo.vehicle
        for index, tip, bearing in zip(seen.vehicles, seen.tips, seen.bearings_deg, strict=True):
            name = site.arrivals[index].id
            turn = (bearing - vehicle.getAngle(name) + 180) % 360 - 180
            errors.append((abs(tip - complex(*vehicle.getPosition(name))), abs(turn)))
        return seen

    monkeypatch.setattr(Probe, "look", compared)
    gcc_sumo.run(site, control, out=tmp_path)
    assert len(errors) > 1000
    assert (np.max(errors, axis=0) < (1e-4, 1e-2)).all()
