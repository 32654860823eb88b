"""Vehicles that stray from their paths and get their commands late."""

import numpy as np
import pytest

import gcc_sumo
from gcc_sumo.planning.dispatcher import Dispatcher
from gcc_sumo.planning.trajectories.tracking import as_driven

ERRORS = {"position_error_m": 0.5, "latency_s": 0.2}
FLAGS = ("--position-error", 0.5, "--latency", 0.2)


@pytest.mark.parametrize("on_road", [False, True])
def test_vehicles_stray_within_their_bounds(small, on_road):
    profile, ahead_m, behind_m = small.site.profile.with_errors(**ERRORS), [], []
    for slot, planned in Dispatcher(small.site, small.plan, 0.05):
        driven = as_driven(planned, slot.motion, profile, 1, str(slot.vehicle), on_road=on_road)
        times_s = driven.times_s
        ahead_m.append((driven.positions - planned.position_at(times_s)).max())
        behind_m.append((planned.position_at(times_s) - driven.positions).max())
        assert (planned.position_at(times_s - 0.2) - driven.positions).max() <= 0.5 + 1e-9
        assert driven.speeds.min() > -1e-9
        if on_road:
            assert driven.positions[0] == pytest.approx(planned.positions[0])
        else:
            assert np.abs(np.diff(driven.speeds)).max() / 0.05 < 3.001
    assert 0.2 < max(ahead_m) <= 0.5 + 1e-9
    assert max(behind_m) > 0.7


def test_margins_keep_imperfect_vehicles_apart_and_without_them_the_audit_fires(cli, small):
    run = ("run", small.path, "--control", "fair", "--duration", 30, "--no-junction-check", *FLAGS)
    safe = cli(*run)
    assert (safe.status, safe.summary["body_overlaps"]) == (0, 0)
    assert 0.1 < safe.summary["max_schedule_error_s"] < 0.26
    unsafe = cli(*run, "--no-margins")
    assert unsafe.status == 1
    assert unsafe.summary["body_overlaps"] > 0


def test_in_place_margins_keep_the_headways(street, loop):
    config, found = street(street.flows(end=40), "--tls.set A0 -L 1", scale=2), []
    for margins in (True, False):
        profile = gcc_sumo.PROFILES["cautious"].with_errors(1, 0.4, margins=margins)
        with loop(config, profile=profile) as run:
            found.append(run.finish().failures)
    assert found[0] == []
    assert "headway was" in found[1][0]


def test_the_checker_refuses_a_plan_without_the_margins_and_they_cost_capacity(small):
    site = gcc_sumo.load_site(small.path, duration_s=40, **ERRORS)
    assert any("can cross less than" in fault for fault in gcc_sumo.check_plan(small.plan, site))
    plan = gcc_sumo.Gcc(max_cycle_s=12).design(site)
    assert gcc_sumo.check_plan(plan, site) == []
    own, usual = (x.streams[0].headways_s[x.streams[0].id] for x in (plan, small.plan))
    assert own == pytest.approx(usual + 0.2 + 2 * 0.5 / 10, abs=0.01)


def test_the_oracle_has_the_margins_and_the_lateness_of_sumo(small, tmp_path):
    site = gcc_sumo.load_site(small.path, duration_s=15, **ERRORS)
    driven, queued = (
        gcc_sumo.run(site, gcc_sumo.Fair(), tmp_path / engine, engine=engine).records
        for engine in ("sumo", "oracle")
    )
    assert (driven.crossed_s - queued.crossed_s).abs().max() < 0.06


def test_a_signal_is_not_made_worse(small):
    site = gcc_sumo.Webster().prepare(gcc_sumo.load_site(small.path, duration_s=40, **ERRORS))
    assert gcc_sumo.Webster().design(site) == gcc_sumo.Webster().design(small.site)
    assert "no position error" in site.notes[0]


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (("--latency", -1), "--latency is -1"),
        (("--position-error", "nan"), "--position-error is nan"),
        (("--no-margins",), "--no-margins needs --position-error"),
        ((*FLAGS, "--no-margins", "--engine", "oracle"), "--no-margins needs --engine sumo"),
    ],
)
def test_bad_flags_are_refused(cli, small, flags, message):
    result = cli("run", small.path, *flags)
    assert result.status == 2
    assert message in " ".join(result.stderr.split())
