"""Run a junction alone with slots and human drivers, by the engine that protects people."""

import dataclasses
import math
import tempfile
from collections.abc import Callable
from pathlib import Path

from lxml import etree

from gcc_sumo.engines.common.options import SumoOptions
from gcc_sumo.engines.common.outputs import TRIPS_FILE, driving_figures, read_trip_table
from gcc_sumo.engines.in_place.engine import NetworkRun, run_network
from gcc_sumo.engines.isolated.files import write_inputs
from gcc_sumo.engines.outcome import Outcome
from gcc_sumo.inputs.generated.signalled import with_signal_for_people
from gcc_sumo.inputs.sumo.refusals import refused_options
from gcc_sumo.inputs.sumo.right_of_way import own_states
from gcc_sumo.inputs.sumo.surroundings import Network
from gcc_sumo.model.site import Site
from gcc_sumo.planning.designs import Schedule
from gcc_sumo.results.in_place import network_results
from gcc_sumo.results.records import delay_figures
from sumo_kit.errors import InputError
from sumo_kit.sumo.config import read_config
from sumo_kit.sumo.scenario_files import ScenarioFiles
from sumo_kit.terminal import OnProgress

_NOT_MEASURES = (
    "failures",
    "notes",
    "junction",
    "cyclists",
    "cyclist_delay_s",
    "vehicles_still_waiting",
)


def with_signal(site: Site) -> Site:
    """Return a site with the signal that its human drivers need, the same as our signals get."""
    if site.is_generated:
        return with_signal_for_people(site)
    if not own_states(site):
        raise InputError(
            f"--automated-share needs a signal for the human drivers, and junction "
            f"{site.junction.id} has none. Give it one in netedit."
        )
    return site


def run_mixed(
    site: Site,
    schedule: Schedule,
    folder: Path,
    options: SumoOptions,
    *,
    on_progress: OnProgress,
    on_interruption: Callable[[Outcome], None],
) -> Outcome:
    """Do as `run_sumo` does. The vehicles are in a route file, as they are under a signal."""
    times_s = [arrival.time_s for arrival in site.arrivals] or [0.0]
    (network := Network(etree.fromstring(site.network))).control(site.junction.nodes)
    with tempfile.TemporaryDirectory() as inputs:
        begin_s, end = math.floor(times_s[0]), {"end": math.ceil(times_s[-1]) + 1}
        config = read_config(
            write_inputs(Path(inputs), site, None, options, begin_s=begin_s, changes=end)
        )
        if reason := refused_options(config):
            raise InputError(reason)
        run = run_network(
            config,
            ScenarioFiles(config),
            [(network.zone(site), schedule)],
            folder,
            options,
            seed=site.seed,
            signals=[],
            mix=site.mix,
            on_progress=on_progress,
            on_interruption=lambda run: on_interruption(_crossings(site, run)),
        )
    outcome, trips = _crossings(site, run), read_trip_table(folder)
    index = {arrival.id: k for k, arrival in enumerate(site.arrivals)}
    for _, trip in etree.iterparse(folder / TRIPS_FILE, tag="tripinfo"):
        if (depart_s := float(trip.get("depart"))) >= 0:
            outcome.inserted_s[k := index[trip.get("id")]] = depart_s
            outcome.speed_factors[k] = float(trip.get("speedFactor"))
            if (arrival_s := float(trip.get("arrival"))) >= 0:  # at some time in that step
                outcome.finished_s[k] = arrival_s - config.step_s / 2
    outcome.measures |= driving_figures(trips)
    outcome.measures |= {"step_length_s": config.step_s, "junction_check": options.junction_check}
    return outcome


def _crossings(site: Site, run: NetworkRun) -> Outcome:
    """Return what was seen at the junction, by the site's own arrivals."""
    (result,), overall = network_results(run.controller, [{}], site.duration_s)
    index = {arrival.id: k for k, arrival in enumerate(site.arrivals)}
    records = result.records.set_index(result.records.vehicle.map(index))
    left_out = {*_NOT_MEASURES, *delay_figures(records)}
    # The roads are all the junction's, so what happened further up them counts too.
    overall["collisions"] += overall.pop("collisions_elsewhere")
    measures = {k: v for k, v in (result.summary | overall).items() if k not in left_out}
    outcome = Outcome(
        slot_s=records.slot_s.dropna().to_dict(),
        crossed_s=records.crossed_s.to_dict(),
        driven=records.movement.to_dict(),
        measures=measures | {"sumo_step_s": run.sumo_step_s},
        failures=result.failures,
        wall_s=run.wall_s,
    )
    if (tracks := result.tracks) is None:
        return outcome
    return dataclasses.replace(outcome, tracks=tracks.assign(vehicle=records.index[tracks.vehicle]))
