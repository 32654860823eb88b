import numpy as np
import pytest
from scipy import stats

from sumo_kit.intervals import SHARE
from sumo_kit.pages.comparison import summary_table
from sumo_kit.pages.comparison_chart import measure_figure
from sumo_kit.sweeps.grid import Measure

COMMON = [10.0, 50.0, 20.0, 80.0]  # what a seed does to every arm alike
LEAD = [1.0, 1.2, 0.9, 1.1]


def by_table(table):
    return lambda folder, *, arm, level, seed: {"x": table[arm, level][seed]}


def test_pairing_shows_a_lead_that_the_means_hide(sweep):
    a, b = np.add(COMMON, LEAD).tolist(), COMMON
    result = sweep(by_table({("a", 1): a, ("b", 1): b}), seeds=4)
    (difference,) = result.differences.itertuples()
    assert (difference.arm, difference.baseline, difference.verdict) == ("b", "a", "lower")
    assert (difference.low, difference.high) == pytest.approx(
        stats.ttest_rel(b, a).confidence_interval()
    )
    assert tuple(result.means[["low", "high"]].iloc[1]) == pytest.approx(
        stats.ttest_1samp(b, 0).confidence_interval()
    )
    assert result.means.low.max() < result.means.high.min()
    assert result.summary["verdict"] == "b has the lowest cost."


def test_the_verdict_names_a_best_only_where_it_leads_every_other(sweep):
    worse, noisy = np.add(COMMON, LEAD).tolist(), np.add(COMMON, [30, -20, 9, -7]).tolist()
    table = {("a", 1): COMMON, ("b", 1): worse, ("c", 1): worse}
    table |= {("a", 2): worse, ("b", 2): COMMON, ("c", 2): worse}
    table |= {("a", 3): COMMON, ("b", 3): worse, ("c", 3): noisy}
    result = sweep(by_table(table), arms=("a", "b", "c"), levels=(1, 2, 3), seeds=4)
    assert result.summary["verdict"] == (
        "a has the lowest cost at scale 1; b at 2; elsewhere no arm is clearly ahead."
    )


def test_a_missing_run_drops_its_pair_and_an_unsafe_arm_is_never_best(sweep):
    def work(folder, *, arm, level, seed):
        if arm == "a":
            return {"x": None if seed == 1 else COMMON[seed] + LEAD[seed]}
        return {"x": COMMON[seed], "failures": ["a collision"] * (seed == 0)}

    result = sweep(work, seeds=4)
    assert tuple(result.differences[["pairs", "mean"]].iloc[0]) == pytest.approx((3, -1))
    assert list(result.means.unsafe_runs) == [0, 1]
    assert result.summary["findings"][0]["best"] is None


def test_one_seed_gives_no_limits_and_no_winner(sweep):
    summary = sweep(by_table({("a", 1): [1], ("b", 1): [9]}), seeds=1).summary
    assert summary["verdict"].startswith("One seed cannot tell")
    assert [row["low"] for row in summary["means"] + summary["differences"]] == [None] * 3


def test_limits_stay_within_what_is_possible_in_the_tables_and_on_the_page(sweep):
    share = Measure("x", "Lost", "%", possible=SHARE)
    table = {("a", 1): [0.1, 0.9], ("b", 1): [0.9, 0.1], ("c", 1): [0.5, 0.51]}
    result = sweep(by_table(table), arms=("a", "b", "c"), seeds=2, measures=(share,))
    assert result.means[["low", "high"]].to_numpy()[:2].tolist() == [[0, 1], [0, 1]]
    assert result.differences[["low", "high"]].to_numpy()[0].tolist() == [-1, 1]
    cells = [str(row[-1]) for row in summary_table(result).rows]
    assert cells == ["50.0 (0.0 to 100.0)", "50.0 (0.0 to 100.0)", "50.5 ±6.4"]


@pytest.mark.parametrize(("most", "is_log"), [(30, False), (500, True)])
def test_a_log_scale_says_why(sweep, most, is_log):
    result = sweep(by_table({("a", 1): [1], ("a", 2): [most]}), arms=("a",), levels=(1, 2), seeds=1)
    figure = measure_figure(result, result.grid.measures[0], "demand", None)
    assert ("log scale" in figure.drawing) == is_log
    assert ("the largest mean is 500 times the smallest" in figure.caption) == is_log
