import dataclasses
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure

import gcc_sumo
from gcc_sumo.report.pages.drawing import View
from gcc_sumo.report.pictures import plot_windows
from sumo_kit.files.xml_files import read_xml

NAME = "<b>a&b</b> =1+1 </script><img src=x>"
TIPS = """() => Object.fromEntries([...document.querySelectorAll('#vehicles rect')]
    .filter(body => body.style.display !== 'none')
    .map(body => [body.textContent, body.transform.baseVal.consolidate().matrix])
    .map(([id, m]) => [id, [m.e, m.f, m.a, m.b]]))"""


@pytest.fixture(scope="module")
def driven(small, tmp_path_factory):
    out, site = tmp_path_factory.mktemp("driven"), gcc_sumo.load_site(small.path, duration_s=12)
    return out, gcc_sumo.run(site, gcc_sumo.GivenPlan(small.plan), out=out, fcd=True)


def slide_to(page, seconds):
    page.locator("#time").evaluate(
        "(s, to) => { s.value = to; s.dispatchEvent(new Event('input')) }", seconds
    )
    return float(page.inner_text("#clock").split()[0]), page.evaluate(TIPS)


def test_the_verdict_leads_a_page_with_every_part(driven, open_report):
    out, result = driven
    page = open_report(out)
    assert f"{result.summary['mean_delay_s']:.1f} s" in page.inner_text(
        "main > :first-child.good h2"
    )
    text = page.inner_text("main")
    for part in "Level of service", "NBL", "Time-space", "Crossing headway", "Fuel", "CO₂":
        assert part in text
    assumed = page.inner_text("#verdict .assumed")
    for part in "cross at 0.57 s", "up to 10 m/s", "no person obeyed", "no error or delay":
        assert part in assumed
    assert page.locator(".tracking").count() == len(result.site.movements)
    assert page.locator(".conflict").count() >= 16
    assert "nan" not in page.content().lower().replace("animation", "")


def test_the_slider_puts_vehicles_where_sumo_had_them(driven, open_report):
    out, result = driven
    page, view = open_report(out), View.of(result.site, 0)
    steps = {round(float(step.get("time")), 2): step for step in read_xml(out / "fcd.xml")}
    frames = [slide_to(page, seconds) for seconds in (2, 5.1)]
    assert frames[0][1] != frames[1][1]
    for clock, tips in frames:
        truth = {car.get("id"): car for car in steps[clock]}
        assert tips
        for name, (x, y, cos, sin) in tips.items():
            car = truth[name]
            assert [x, y] == pytest.approx(view.placed([car.get("x"), car.get("y")]), abs=0.3)
            bearing = np.radians(float(car.get("angle")))
            assert (cos, sin) == pytest.approx((np.sin(bearing), -np.cos(bearing)), abs=0.1)


def test_play_runs_the_clock_until_paused(driven, open_report):
    page = open_report(driven[0])
    before = page.inner_text("#clock")
    page.click("#play")
    page.locator("#clock").filter(has_not_text=before).wait_for()
    page.click("text=Pause")
    assert page.inner_text("#play") == "Play"


def test_names_stay_text_and_an_oracles_run_has_a_replay(small, tmp_path, open_report):
    arrivals = tuple(dataclasses.replace(a, id=f"{NAME}{a.id}") for a in small.site.arrivals)
    site = dataclasses.replace(small.site.noted(NAME), name=NAME, arrivals=arrivals)
    gcc_sumo.run(site, gcc_sumo.GivenPlan(small.plan, NAME), out=tmp_path, engine="oracle")
    page = open_report(tmp_path)
    assert page.title() == page.inner_text("h1") == f"{NAME} under {NAME}"
    assert page.inner_text(".notes") == NAME
    assert page.locator("b, img").count() == 0
    assert {name.startswith(NAME) for name in slide_to(page, 10)[1]} == {True}


def test_a_run_without_vehicles_has_a_report(small, tmp_path, open_report):
    site = dataclasses.replace(small.site, arrivals=())
    gcc_sumo.run(site, gcc_sumo.GivenPlan(small.plan), out=tmp_path, engine="oracle")
    assert open_report(tmp_path).inner_text("#verdict h2").startswith("No vehicle arrived")


def test_a_comparison_has_each_movement_before_and_after(tmp_path, open_report):
    source = Path(__file__).parents[1] / "cases/counts/utdf-round-trip.csv"
    options = {"seeds": 2, "duration_s": 90, "warm_up_s": 20, "jobs": 1, "engine": "oracle"}
    controls = [gcc_sumo.Webster(), gcc_sumo.Webster(name="slower", all_red_s=6)]
    result = gcc_sumo.compare(source, controls, out=tmp_path, **options)
    table = pd.read_csv(tmp_path / "movements.csv").set_index(["control", "name"])
    delays = result.differences.set_index("measure").loc["mean_delay_s"]
    whole = table.loc[("slower", "all"), ["change_s", "change_low_s", "change_high_s"]]
    assert list(whole) == pytest.approx(list(delays[["mean", "low", "high"]]), abs=0.001)
    assert table.street["webster", "EBT"] == "Slate Street"
    text = open_report(tmp_path).inner_text("main")
    for part in (
        "webster → slower",
        "EBT Slate Street",
        "Change (s)",
        "2, from 1 to 2",
        "first 20 s",
    ):
        assert part in text


def test_plots_name_movements_with_their_streets():
    site = gcc_sumo.load_site(Path(__file__).parents[1] / "cases/counts/free-right.csv")
    axes = plot_windows(Figure().subplots(), site, gcc_sumo.Webster().design(site))
    labels = [label.get_text() for label in axes.get_yticklabels()]
    assert (labels[0], labels[3]) == ("NBT (Kiln Road)", "EBT (Meadow Parkway), lane 0")
