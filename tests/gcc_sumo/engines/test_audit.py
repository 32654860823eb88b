"""Each check of the audit, fed with made-up sightings."""

import dataclasses

import numpy as np
import pytest
import shapely
from shapely import affinity

from gcc_sumo.engines.audit.auditor import Auditor
from gcc_sumo.engines.audit.bodies import Bodies, Sighting, compare_bodies
from gcc_sumo.model.site import Arrival

STEP_S = 0.05
EAST, NORTH = "W_in_0>E_out_0", "S_in_0>N_out_0"
# The two cross 5.8 m past the northbound entry line and 16.6 m past the eastbound one.
TOGETHER_S = 1.08


def steady(slot_s):
    return lambda t: 10 * (t - slot_s)


def audit(small, *drives, driven=None):
    """Audit vehicles given as (movement, slot, position over time); return the failures."""
    arrivals = [
        Arrival(id=f"v{i}", time_s=0, movement=d[0], type="car") for i, d in enumerate(drives)
    ]
    site = dataclasses.replace(small.site, arrivals=tuple(arrivals))
    motions = small.plan.motions(site.junction)
    auditor = Auditor(site, STEP_S)
    auditor.promises = {i: (d[1], motions[f"{d[0]}|car"]) for i, d in enumerate(drives)}
    auditor.driven = {0: site.movements[driven]} if driven else {}
    for step in range(200):
        at = np.array([position(step * STEP_S) for _, _, position in drives], dtype=float)
        tips = [site.movements[d[0]].points(x) @ [1, 1j] for d, x in zip(drives, at, strict=True)]
        auditor.see(
            Sighting(
                step=step,
                vehicles=np.arange(len(drives)),
                tips=np.array(tips),
                bearings_deg=np.array([90.0 * (d[0] == EAST) for d in drives]),
                positions_m=at,
            )
        )
    return " ".join(auditor.close(scheduled=True)[1])


def behind(movement, slot_s):
    return (EAST, 2, steady(2)), (movement, slot_s, steady(slot_s))


def test_vehicles_at_exactly_their_headways_pass(small):
    assert audit(small, *behind(NORTH, 2 + TOGETHER_S + 0.45 + 0.57)) == ""
    assert audit(small, *behind(EAST, 2.55)) == ""


@pytest.mark.parametrize(
    ("drives", "failure"),
    [
        (behind(NORTH, 2 + TOGETHER_S), "bodies overlapped, first v0 and v1"),
        (behind(NORTH, 2 + TOGETHER_S + 0.45 + 0.54), "crossing headway was 0.54 s"),
        (behind(EAST, 2.52), "following headway was 0.07 s"),
        (behind(EAST, 2.48), "a gap was 0.30 m"),
        ([(EAST, 2, steady(2.06))], "0.06 s off its schedule"),
        ([(EAST, 2, lambda t: 10 * t - 20 + 2 * max(0, t - 8) ** 2)], "acceleration reached 4"),
        ([(EAST, 2, lambda t: 10 * t - 20 - 2 * max(0, t - 8) ** 2)], "braking reached 4"),
    ],
)
def test_each_check_fires(small, drives, failure):
    assert failure in audit(small, *drives)


def test_a_vehicle_on_another_path_is_caught(small):
    assert "left their planned path" in audit(small, (EAST, 2, steady(2)), driven=NORTH)


def test_overlaps_agree_with_shapely():
    rng, count = np.random.default_rng(0), 150
    tips, angles = rng.uniform(0, 60, (count, 2)), rng.uniform(0, 2 * np.pi, count)
    lengths, widths = rng.uniform(2, 16, count), rng.uniform(1, 2.6, count)
    shapes = [
        affinity.translate(affinity.rotate(shapely.box(-n, -w / 2, 0, w / 2), a, (0, 0), True), *xy)
        for xy, a, n, w in zip(tips, angles, lengths, widths, strict=True)
    ]
    touching = shapely.STRtree(shapes).query(shapes, "intersects").T
    bodies = Bodies(
        step=np.zeros(count),
        tip=tips @ [1, 1j],
        heading=np.exp(1j * angles),
        length_m=lengths,
        width_m=widths,
    )
    found = {tuple(sorted(pair)) for pair in compare_bodies(bodies, 1)[0].tolist()}
    assert found == {(a, b) for a, b in touching.tolist() if a < b}
