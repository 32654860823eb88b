"""The audit's results and the assumptions, on the pages and in the terminal."""

import json
from pathlib import Path

import pytest

import gcc_sumo
from gcc_sumo.report.assumptions import assumptions_of
from gcc_sumo.report.console import RUN_ROWS, print_summaries
from gcc_sumo.report.pages.audit import audit_sections, incident_tables
from gcc_sumo.report.pages.tables import count_cell
from gcc_sumo.results.assumptions import design_assumptions

TESTS = Path(__file__).parents[2]
CASE = TESTS / "gcc_sumo/cases/pedestrian-overlap-unreported/case.sumocfg"
RUN = "runs/existing/scale-1/seed-1"


@pytest.fixture(scope="module")
def compared(tmp_path_factory):
    out, options = tmp_path_factory.mktemp("compared"), {"duration_s": 80, "turn_limit_m_s2": 3}
    gcc_sumo.compare_in_place(
        CASE, [gcc_sumo.Existing()], out, junction_ids="A", seeds=1, jobs=1, **options
    )
    return out, json.loads((out / RUN / "summary.json").read_text())


@pytest.mark.parametrize("part", ["", RUN, f"{RUN}/junction-1"])
def test_each_page_has_the_assumptions_and_what_the_audit_found(compared, open_report, part):
    out, summary = compared
    page, incident = open_report(out / part), summary["incidents"][0]
    assumed = page.inner_text("#verdict .assumed")
    for text in "own driver model", "3 m/s² sideways", "yellow 3 s", "walk 7 s", "own detectors":
        assert text in assumed
    assert "signal broke" in page.inner_text("#verdict")

    def row(text):
        return page.locator("tr", has_text=text).first.inner_text()

    assert f"\t{summary['signal_violations']}" in row("Violations of signal limits")
    assert summary["signal_violations"] > 0
    assert f"{summary['max_jerk_m_s3']:.2f} m/s³" in row("Jerk over 1 s")
    listed = row(f"{incident['who']} (human) and {incident['other']} (pedestrian)")
    for text in f"{incident['time_s']:.1f}", incident["place"], "Junction A":
        assert text in listed
    assert page.locator("figure", has_text="pairs under it").count() == 2


def test_the_terminal_has_them_too(compared, capsys):
    print_summaries([compared[1]], RUN_ROWS)
    printed = capsys.readouterr().out
    for text in "violations of signal limits", "allow everybody up to 3 m/s2 sideways":
        assert text in printed


def test_the_controls_incidents_lead_the_list_and_turn_their_count_red(compared):
    theirs = compared[1]["incidents"][0] | {"kind": "collision"}
    ours = theirs | {"ours": True, "because": "we ordered it", "junction": None}
    (table,) = incident_tables([("", x) for x in [theirs] * 30 + [ours]])
    assert [str(row[3]) for row in table.rows[:2]] == [
        "The control we ordered it",
        "Not the control",
    ]
    assert (table.rows[0][2].text, len(table.rows)) == ("Elsewhere", 20)
    assert "20 of 31" in table.caption
    runs = [{"collisions": 0, "collisions_elsewhere": 1, "incidents": [x]} for x in (theirs, ours)]
    cells = [count_cell(runs[:n], "collisions") for n in range(3)]
    assert [(x.text, x.tone) for x in cells] == [("0", "good"), ("1", "warning"), ("2", "bad")]


def test_controls_that_assume_different_things_are_named(small):
    designs = {"gcc": small.plan, "webster": gcc_sumo.Webster().design(small.site)}
    assumed = assumptions_of(
        {"control": name, "inputs": small.site.inputs}
        | {"assumptions": design_assumptions(small.site, designed)}
        for name, designed in designs.items()
    )
    plan, signal = assumed["What the control sees"].splitlines()
    assert plan.startswith("gcc: The position")
    assert signal.startswith("webster: Nothing")
    assert assumed["Headways"].count("and cross at") == 1
    assert assumed["Turn speeds"] == "The speed limits allow everybody up to 10 m/s."


def test_a_summary_of_an_older_release_has_none_of_it_and_still_prints(capsys):
    old = json.loads((TESTS / "released/stored/v1/gcc-run_in_place/summary.json").read_text())
    assert not any(section.blocks for section in audit_sections(old))
    print_summaries([old], RUN_ROWS)
    assert "Signal limits" not in capsys.readouterr().out
