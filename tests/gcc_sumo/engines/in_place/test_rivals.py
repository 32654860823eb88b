"""Signals, batches and the adaptive order inside a user's network."""

import dataclasses

import pytest

import gcc_sumo
from sumo_kit.files.xml_files import read_xml


def in_place(config, control, out):
    result = gcc_sumo.run_in_place(config, control, out, junction_ids="A0", junction_check=False)
    assert (result.failures, result.summary["vehicles_unserved"]) == ([], 0)
    return result.summary


@dataclasses.dataclass(frozen=True)
class Untuned:
    control: gcc_sumo.Control
    name = "untuned"

    def design(self, site):
        return self.control.design(site)


def test_designed_signals_beat_the_signal_as_it_is_whoever_drives(street, tmp_path):
    config = street(street.flows(end=60), "--tls.set A0")
    controls = {
        "existing": gcc_sumo.Existing(),
        "automated": gcc_sumo.Existing(drivers="automated"),
        "actuated": gcc_sumo.Actuated(max_gap_s=2),
        "pressure": Untuned(gcc_sumo.MaxPressure()),
    }
    loss = {k: in_place(config, c, tmp_path / k)["mean_time_loss_s"] for k, c in controls.items()}
    assert max(loss["actuated"], loss["pressure"]) < min(loss["automated"], loss["existing"])
    assert read_xml(tmp_path / "actuated" / "signals.add.xml")[0].get("type") == "actuated"
    assert (tmp_path / "actuated" / "junction-1" / "signal.json").is_file()


def test_a_signal_that_also_runs_another_junction_is_refused(street, tmp_path):
    config = street(street.flows(), "--tls.set A0,B0 --tls.join --tls.join-dist 120")
    with pytest.raises(gcc_sumo.InputError, match="also runs B0"):
        in_place(config, gcc_sumo.Webster(), tmp_path)


def test_attach_refuses_a_signal(street, loop):
    refused = pytest.raises(gcc_sumo.InputError, match="Use run_in_place")
    with refused, loop(street(street.flows()), control=gcc_sumo.Webster()):
        pass


def test_another_order_loses_less_time_than_first_come_first_served(street, tmp_path):
    demand = street.flows(end=60, names=["east", "north", "south"]).replace("exp(0.1", "exp(0.4")
    config = street(demand, "--tls.set A0 -L 1")
    fair, batch, adaptive = (
        in_place(config, control, tmp_path / control.name)["junctions"][0]["mean_delay_s"]
        for control in (gcc_sumo.Fair(), gcc_sumo.Batch(batch_size=16), gcc_sumo.GccAdaptive())
    )
    assert adaptive < 0.9 * fair
    assert batch != fair
