"""The audit sees vehicles where SUMO has them, even between fixes."""

import numpy as np
import pytest

import gcc_sumo
from gcc_sumo.engines.common.audit.tracker import Tracker


@pytest.mark.parametrize("control", [gcc_sumo.Fair(), gcc_sumo.Webster()], ids=["slots", "signal"])
def test_every_trace_agrees_with_sumo(control, scenarios, monkeypatch, tmp_path):
    site, truth, errors = gcc_sumo.load_site(scenarios.random(3), duration_s=30), {}, []
    look, traces = Tracker.look, Tracker.traces

    def noted(tracker, time_s, **options):
        for name, passage in tracker.followed.items():
            tip, angle = tracker._vehicle.getPosition(name), tracker._vehicle.getAngle(name)
            truth[passage.number, time_s] = complex(*tip), np.exp(1j * np.radians(90 - angle))
        return look(tracker, time_s, **options)

    def compared(tracker):
        seen = traces(tracker)
        for *key, tip, heading in zip(
            seen.vehicles, seen.times_s, seen.tips, seen.headings, strict=True
        ):
            errors.append(np.abs(np.subtract((tip, heading), truth[tuple(key)])))
        return seen

    monkeypatch.setattr("gcc_sumo.engines.common.audit.tracker._BATCH", 777)
    monkeypatch.setattr(Tracker, "look", noted)
    monkeypatch.setattr(Tracker, "traces", compared)
    gcc_sumo.run(site, control, out=tmp_path)
    assert len(errors) == len(truth) > 1000
    assert (np.max(errors, axis=0) < (1e-4, np.radians(1e-2))).all()
