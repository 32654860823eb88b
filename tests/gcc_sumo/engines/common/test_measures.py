"""PET, TTC and comfort: on paths whose answers are known, and beside SUMO's SSM device."""

import numpy as np
import pytest

import gcc_sumo
from gcc_sumo.engines.common.audit.areas import JunctionAreas
from gcc_sumo.engines.common.audit.measures import Measures
from gcc_sumo.engines.common.audit.road_users import RoadUser, RoadUsers, Sightings
from gcc_sumo.model.junction import Junction
from sumo_kit.files.xml_files import read_xml

SQUARE = Junction(id="J", movements={}, outline=((-8, -8), (8, -8), (8, 8), (-8, 8)))


def straight(start, heading, distance_at):
    return lambda t: (distance_at(t), start + heading * distance_at(t), heading + 0 * t)


def measured(*paths, step_s=0.1, until_s=12, batch_s=np.inf):
    """Measure cars of 5 by 2 m. A path gives the odometer, tip and heading at each time."""
    users = RoadUsers(lambda name, is_person: RoadUser(name, "human", 5, 2))
    steps = np.arange(round(until_s / step_s))
    odometers, tips, headings = np.concatenate([path(steps * step_s) for path in paths], axis=1)
    before = np.concatenate([path((steps - 1) * step_s)[0] for path in paths])
    seen = Sightings(
        users=np.repeat([users.number(str(k)) for k in range(len(paths))], len(steps)),
        steps=np.tile(steps, len(paths)),
        tips=tips.astype(complex),
        headings=headings.astype(complex),
        speeds_m_s=(odometers.real - before) / step_s,
        ordered=np.zeros(len(tips), bool),
    )
    measures = Measures(users, JunctionAreas([(SQUARE, ())]), step_s)
    batches = seen.steps * step_s // batch_s
    for batch in np.unique(batches):
        measures.see(seen[(batches == batch) & (np.abs(seen.tips) < 60)])
        measures.values()
    return {(measure, *who): value for (measure, _, who), value in measures.values().items()}


@pytest.mark.parametrize("step_s", [0.1, 1.0])
@pytest.mark.parametrize("later_s", [1.0, 2.37])
def test_pet_runs_from_the_tail_leaving_to_the_tip_arriving(step_s, later_s):
    east = straight(-30, 1, lambda t: 10 * t)
    north = straight(-30j, 1j, lambda t: 10 * (t - later_s))
    found = measured(east, north, step_s=step_s)
    assert found["pet_s", 0, 1] == pytest.approx(later_s - (5 + 2) / 10, abs=0.015)
    assert ("ttc_s", 0, 1) not in found


def test_pet_counts_from_when_one_who_stood_in_the_way_left():
    stands = straight(-30, 1, lambda t: np.minimum(10 * t, 32) + 10 * (t - 20).clip(0))
    north = straight(-30j, 1j, lambda t: 10 * (t - 19))
    assert measured(stands, north, until_s=30)["pet_s", 0, 1] == pytest.approx(
        21.9 - 20.4, abs=0.02
    )


def test_those_who_follow_or_pass_have_no_pet_and_no_ttc():
    leader, follower = (straight(start, 1, lambda t: 10 * t) for start in (-30, -38))
    oncoming = straight(30 + 3.2j, -1, lambda t: 10 * t)
    assert {key[0] for key in measured(leader, follower, oncoming)} == {"braking_m_s2", "jerk_m_s3"}


@pytest.mark.parametrize("step_s", [0.1, 1.0])
def test_ttc_is_the_gap_over_the_closing_speed(step_s):
    leader = straight(0, 1, lambda t: 4 * t)
    follower = straight(-32, 1, lambda t: np.minimum(10 * t, 4 * t + 18))
    found = measured(leader, follower, step_s=step_s)
    assert found["ttc_s", 0, 1] == pytest.approx((27 - 18) / 6, abs=0.01)
    assert found["braking_m_s2", 1] == pytest.approx(6 / step_s)
    assert found["jerk_m_s3", 1] == pytest.approx(6 / step_s)
    assert found["braking_m_s2", 0] == pytest.approx(0, abs=1e-9)


def test_a_turn_is_followed_and_is_no_course_into_the_queue_beyond_it():
    def circle(t):
        turned = np.exp(6j * t / 12)
        return 6 * t, -12j * turned, turned

    found = measured(circle, straight(20 - 12j, -1, lambda t: 0 * t - 5), until_s=3)
    assert found["sideways_m_s2", 0] == pytest.approx(6**2 / 12, rel=0.01)
    assert not {("ttc_s", 0, 1), ("sideways_m_s2", 1)} & found.keys()


def test_batches_and_questions_on_the_way_change_nothing():
    def surging(k):
        return lambda t: 8 * (t - 1.3 * k) + 5 * np.sin(t + k)

    paths = [straight(-50 * 1j**k + 2j * 1j**k, 1j**k, surging(k)) for k in range(56)]
    whole = measured(*paths, until_s=90)
    assert {"pet_s", "ttc_s"} <= {key[0] for key in whole}
    assert measured(*paths, until_s=90, batch_s=7) == pytest.approx(whole, abs=0.02)


def test_pet_and_ttc_agree_with_sumos_ssm_device(street, tmp_path, monkeypatch):
    demand = '<vType id="DEFAULT_VEHTYPE" sigma="0" speedDev="0" decel="7"/>' + "".join(
        f'<flow id="{start}" from="{start}" to="{end}" end="150" period="exp(0.13)" '
        'departSpeed="max"/>'
        for start, end in (("left0A0", "A0B0"), ("bottom0A0", "A0top0"))
    )
    device = {"probability": 1, "measures": "TTC PET", "thresholds": "3 5", "file": "ssm.xml"}
    options = {f"device.ssm.{key}": value for key, value in device.items()}
    config, ours, values = (
        street(demand, "-L 1 --default.speed 9 --tls.set A0 --tls.cycle.time 16", **options),
        {},
        Measures.values,
    )

    def noted(measures):
        for (measure, _, users), value in (found := values(measures)).items():
            ours[measure, frozenset(measures._users[user].name for user in users)] = value
        return found

    monkeypatch.setattr(Measures, "values", noted)
    result = gcc_sumo.run_in_place(config, gcc_sumo.Existing(), tmp_path, junction_ids="A0")
    theirs, types = {}, set()
    for conflict in read_xml(tmp_path / "ssm.xml").iterfind("conflict"):
        pair = frozenset((conflict.get("ego"), conflict.get("foe")))
        for measure, tag, longest_s in (("ttc_s", "minTTC", 2.7), ("pet_s", "PET", 5)):
            if float((node := conflict.find(tag)).get("value").replace("NA", "inf")) < longest_s:
                value = float(node.get("value"))
                theirs[measure, pair] = min(value, theirs.get((measure, pair), value))
                types.add((tag, node.get("type")))
    assert {("minTTC", "2"), ("minTTC", "11"), ("PET", "17")} <= types  # following and crossing
    pets = {key: value for key, value in theirs.items() if key[0] == "pet_s"}
    assert {key: ours[key] for key in ours if key[0] == "pet_s"} == pytest.approx(pets, abs=0.01)
    assert {key: ours.get(key) for key in theirs} == pytest.approx(theirs, abs=0.05)
    listed = result.summary["safety_measures"]["pet_s"]["human-human"]
    assert listed["count"] == sum(listed["histogram"]["counts"]) == len(pets) > 5
    assert result.summary["min_pet_s"] == pytest.approx(min(pets.values()), abs=0.01)
