"""Each check of the audit fires in both engines, when the controller is sabotaged."""

import dataclasses

import numpy as np
import pytest
import shapely
from shapely import affinity

import gcc_sumo
from gcc_sumo.engines.common import driver
from gcc_sumo.engines.common.audit.auditor import Auditor
from gcc_sumo.engines.common.audit.bodies import Bodies, compare_bodies
from gcc_sumo.engines.common.audit.passage import Promise
from gcc_sumo.engines.in_place.steering import Steering
from gcc_sumo.engines.isolated import engine
from gcc_sumo.planning.conflicts import table, zones
from gcc_sumo.planning.online.bodies import Body
from sumo_kit.files.xml_files import read_xml, write_xml

DEMAND = '<vType id="DEFAULT_VEHTYPE" speedDev="0" sigma="0" tau="0.3"/>' + "".join(
    f'<flow id="{name}" from="{start}" to="{end}" begin="{begin}" end="20" period="1.2" '
    'departSpeed="max"/>'
    for name, start, end, begin in (
        ("east", "left0A0", "A0B0", 0),
        ("up", "bottom0A0", "A0top0", 6),
    )
)
CAUTIOUS = gcc_sumo.PROFILES["cautious"]


@pytest.fixture(params=["alone", "in place"])
def sabotaged(request, street, tmp_path, monkeypatch):
    """Run a controller that keeps laxer limits than the profile to which the audit holds it."""

    def run(crossing_speed_m_s=8, **lax):
        config = street(DEMAND, "--tls.set A0 -L 1 --default.speed 8")
        net = read_xml(path := config.with_name("street.net.xml"))
        for lane in net.xpath("edge[starts-with(@id, ':A0')]/lane"):
            lane.set("speed", str(min(crossing_speed_m_s, float(lane.get("speed")))))
        write_xml(path, net)

        def strict(site, *arguments, **options):
            return Auditor(dataclasses.replace(site, profile=CAUTIOUS), *arguments, **options)

        def passage(**values):
            return real_passage(**values | {"profile": CAUTIOUS})

        real_passage, profile = engine.Passage, CAUTIOUS.model_copy(update=lax)
        for module in ("isolated.engine", "in_place.observer"):
            monkeypatch.setattr(f"gcc_sumo.engines.{module}.Auditor", strict)
            monkeypatch.setattr(f"gcc_sumo.engines.{module}.Passage", passage)
        if request.param == "alone":
            site = gcc_sumo.load_site(config, profile=profile)
            return " | ".join(gcc_sumo.run(site, gcc_sumo.Fair(), tmp_path).failures)
        result = gcc_sumo.run_in_place(config, gcc_sumo.Fair(), tmp_path, profile=profile)
        return " | ".join(result.failures)

    return run


def test_a_controller_at_exactly_the_limits_passes(sabotaged):
    assert sabotaged() == ""


@pytest.mark.parametrize(
    ("lax", "failure"),
    [
        ({"crossing_headway_s": 0.97}, "a crossing headway was 0.9"),
        (
            {"following_headway_s": 0.57, "least_gap_m": 0.5, "crossing_speed_m_s": 6},
            "a following headway was 0.5",
        ),
        ({"following_headway_s": 0.1, "least_gap_m": 0.3, "crossing_speed_m_s": 2}, "a gap was"),
        ({"acceleration_m_s2": 2.05}, "acceleration reached 2.05"),
    ],
    ids=["crossing", "following", "gap", "acceleration"],
)
def test_a_controller_just_past_a_limit_fails(sabotaged, lax, failure):
    assert failure in sabotaged(**lax)


@pytest.mark.parametrize(
    ("change", "failure"),
    [
        (lambda p: dataclasses.replace(p, time_at=lambda at: p.time_at(at) + 0.06), "0.06 s off"),
        (lambda p: dataclasses.replace(p, movement="other"), "left their planned path"),
        (lambda p: None, "entered with no slot"),
    ],
    ids=["schedule", "path", "no-slot"],
)
def test_a_vehicle_that_does_other_than_was_promised_fails(sabotaged, monkeypatch, change, failure):
    promise = Promise
    for module in ("isolated.controller", "in_place.slots"):
        monkeypatch.setattr(f"gcc_sumo.engines.{module}.Promise", lambda *x: change(promise(*x)))
    assert failure in sabotaged()


def test_braking_harder_than_brakes_can_fails(sabotaged, monkeypatch):
    stamped = []

    def then_stamp(send):
        def stamp(self):
            send(self)
            vehicle, name = self._vehicle, "east.0"
            if not stamped and name in vehicle.getIDList() and vehicle.getRoadID(name)[0] == ":":
                stamped.append(True)
                vehicle.setSpeedMode(name, driver.UNCHECKED)
                vehicle.setSpeed(name, vehicle.getSpeed(name) * 0.7)

        return stamp

    for sender in driver.Driver, Steering:
        monkeypatch.setattr(sender, "send", then_stamp(sender.send))
    assert "braking reached" in sabotaged()


def test_a_controller_blind_to_conflicts_fails_the_audit_and_sumos_own_check(
    sabotaged, monkeypatch
):
    def in_line_only(self, other):
        return touches(self, other) if self.way.entry.id == other.way.entry.id else ()

    touches = Body.touches
    monkeypatch.setattr(Body, "touches", in_line_only)
    monkeypatch.setattr(table, "find_zones", lambda *given: zones.find_zones(*given[:3], {}))
    failures = sabotaged()
    assert "bodies overlapped" in failures
    assert "collisions" in failures


def test_overlaps_agree_with_shapely():
    rng, count = np.random.default_rng(0), 150
    tips, angles = rng.uniform(0, 60, (count, 2)), rng.uniform(0, 2 * np.pi, count)
    lengths, widths = rng.uniform(2, 16, count), rng.uniform(1, 2.6, count)
    shapes = [
        affinity.translate(affinity.rotate(shapely.box(-n, -w / 2, 0, w / 2), a, (0, 0), True), *xy)
        for xy, a, n, w in zip(tips, angles, lengths, widths, strict=True)
    ]
    touching = shapely.STRtree(shapes).query(shapes, "intersects").T
    seen = Bodies(np.zeros(count), tips @ [1, 1j], np.exp(1j * angles), lengths, widths)
    found = {tuple(sorted(pair)) for pair in compare_bodies(seen, 1)[0].tolist()}
    assert found == {(a, b) for a, b in touching.tolist() if a < b}
    assert shapely.hausdorff_distance(seen.outlines(np.arange(count)), shapes).max() < 1e-9
