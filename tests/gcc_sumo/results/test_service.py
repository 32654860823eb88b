import dataclasses

import numpy as np
import pandas as pd
import pytest

from gcc_sumo import Webster, run
from gcc_sumo.controls.base import Designed
from gcc_sumo.results.service import level_of_service, service_table


def test_grades_change_at_the_manuals_limits():
    delays = [0, 10, 10.1, 20, 20.1, 35, 35.1, 55, 55.1, 80, 80.1]
    assert "".join(map(level_of_service, delays)) == "AABBCCDDEEF"


def test_the_table_agrees_with_the_summary_and_with_signal_theory(small, tmp_path):
    signal = Webster().design(small.site)
    result = run(small.site, Designed("webster", signal), out=tmp_path, engine="oracle")
    table = pd.read_csv(tmp_path / "service.csv", index_col="name")
    assert list(table.index[:3]) == ["NBL", "NBT", "NB"]
    assert list(table.volume_veh_h[["NBL", "NBT", "NB", "all"]]) == [300, 1200, 1500, 6000]
    assert table.delay_s["all"] == pytest.approx(result.summary["mean_delay_s"], abs=0.005)
    assert table.v_c["all"] == pytest.approx(1 / result.summary["reserve_capacity"], abs=0.0005)
    stream = signal.streams_for("S_in_0>N_out_0", "car")[0]
    a_cycle = sum(1 + (b - a) // stream.headways_s[stream.id] for a, b in stream.windows_s)
    assert table.capacity_veh_h["NBT"] == round(a_cycle * 3600 / signal.cycle_s)


def test_a_queue_is_counted_in_its_lane(small):
    arrivals = np.arange(20.0)  # due at the line 10 s later, and held there until 100 s
    records = pd.DataFrame({"arrival_s": arrivals, "crossed_s": 100 + arrivals, "delay_s": 9.0})
    records = records.assign(movement="S_in_0>N_out_0", type="car")
    table = service_table(small.site, None, records).set_index("name")
    assert list(table.loc["NBT", ["queue_95_veh", "queue_95_m", "los"]]) == [20, 140, "A"]
    assert (table.queue_95_veh["all"], table.los["SBT"]) == (20, "")
    assert table.capacity_veh_h.isna().all()
    flows = {key: 10 * flow for key, flow in small.site.flows.items()}
    over = service_table(dataclasses.replace(small.site, flows=flows), small.plan, records)
    assert list(over.set_index("name").los[["NBT", "NB"]]) == ["F", "A"]
    records.loc[0, ["crossed_s", "delay_s"]] = np.nan
    assert service_table(small.site, None, records).los.iloc[-1] == "F"
