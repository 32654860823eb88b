"""Design a control for each junction that is to run it in place."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from gcc_sumo.controls.base import Control, Designed
from gcc_sumo.controls.gcc import GccAdaptive, GivenPlan
from gcc_sumo.controls.signals import Existing, Signal
from gcc_sumo.engines.common.audit.narrow_lanes import narrow_lane_notes
from gcc_sumo.engines.in_place.rival_signals import RivalSignal
from gcc_sumo.inputs.network_presets import FOLDER, NAMES, source_path
from gcc_sumo.inputs.sumo.cutout import cut_out
from gcc_sumo.inputs.sumo.network import read_junction
from gcc_sumo.inputs.sumo.refusals import refused_options
from gcc_sumo.inputs.sumo.scenario import UserScenario
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.model.journeys import Journey
from gcc_sumo.model.mix import Mix
from gcc_sumo.model.profile import Profile, named_profile
from gcc_sumo.model.signal_limits import SignalRules
from gcc_sumo.model.site import Site
from gcc_sumo.planning.designs import Schedule, is_automated
from gcc_sumo.planning.reservations.adaptive import AdaptiveOrder
from gcc_sumo.planning.signals.webster import SignalProgram
from gcc_sumo.tasks.choosing import Candidates
from gcc_sumo.tasks.run import CheckedDesign, checked_design
from sumo_kit.errors import InputError
from sumo_kit.sumo.config import SumoConfig, is_config, read_config

MOST_JUNCTIONS = 50
_USUAL_STEP_S = 0.1
_MOST_REASONS = 10
_BRISK_TURN_M_S2 = 5.5  # what netconvert aims at


@dataclass(frozen=True)
class JunctionDesign:
    """A junction in its network, and its checked design. With no schedule it is only watched."""

    zone: ControlZone
    checked: CheckedDesign

    @property
    def schedule(self) -> Schedule | None:
        """What gives the slots, unless a signal or the junction's own rules are in charge."""
        return designed if isinstance(designed := self.checked.designed, Schedule) else None

    @property
    def signal(self) -> RivalSignal:
        """The signal and the drivers of a junction with no schedule."""
        site, designed = self.checked.site, self.checked.designed
        program = designed if isinstance(designed, SignalProgram) else None
        return RivalSignal(self.zone, program, is_automated(site, designed))


@dataclass(frozen=True)
class NetworkDesign:
    """The junctions of a run, and why each other one that ``all`` asked for is left out."""

    scenario: UserScenario
    junctions: list[JunctionDesign]
    refused: dict[str, str]
    together: dict[str, Any] = field(default_factory=dict)
    """The figures and notes of the whole, once it is `coordinated`."""
    journeys: Sequence[Journey] = ()

    @property
    def switched(self) -> list[str]:
        """The signals that we run, and whose programs the user's files change by time of day."""
        ours = {x.zone.signal for x in self.junctions if x.checked.designed is not None}
        return sorted(self.scenario.switched & ours)

    def figures(self, notes: Sequence[str]) -> dict[str, Any]:
        """Return the summary's account of the design and of what was left out, after some notes."""
        listed = [{"junction": key, "reason": reason} for key, reason in self.refused.items()]
        left_out = _reasons(self.refused, "Junction {} keeps its own control: {}")
        dropped = "Left out: the time-of-day programs (WAUT) of signal {}, which the control runs."
        own = [*self.together.get("notes", ()), *map(dropped.format, self.switched)]
        own += narrow_lane_notes([x.zone for x in self.junctions])
        turns = {x.zone.site.junction.id: x.zone.sideways_acceleration_m_s2 for x in self.junctions}
        return self.together | {
            "junctions_refused": listed,
            "turn_limit_m_s2": self.scenario.turn_limit_m_s2,
            "notes": [*notes, *self.scenario.config.notes, *own, *_fast_turns(turns), *left_out],
        }


def config_in_place(source: str | Path, step_length_s: float | None = None) -> SumoConfig:
    """Read a .sumocfg. Unless a step is given, one that is longer than usual is shortened."""
    if not is_config(path := source_path(source)):
        raise InputError(
            f"{source}: --in-place and junctions need a whole network. Give a .sumocfg, or the "
            f"preset {' or '.join(NAMES)}."
        )
    config = read_config(path)
    return replace(config, step_s=step_length_s or min(config.step_s, _USUAL_STEP_S))


def design_junctions(
    config: SumoConfig,
    control: Control,
    junction_ids: str | Sequence[str],
    *,
    profile: str | Profile | None,
    human_types: Collection[str],
    scale: float = 1.0,
    seed: int = 1,
    automated_share: float | None = None,
    turn_limit_m_s2: float | None = None,
    signal_rules: SignalRules | None = None,
) -> NetworkDesign:
    """Load, refuse or design. A given plan brings its profile.

    Lane limits alone set the speed in a junction, for a profile would bind only those with slots.

    A signal of ours times one node, where the network's own stands, and not a whole region.

    Under `Existing` a junction that is named is only watched, and so is never refused.
    """
    names = [junction_ids] if isinstance(junction_ids, str) else junction_ids
    names = names or ["all"] * (config.folder.parent == FOLDER)
    if len(names) > MOST_JUNCTIONS:
        raise InputError(f"--junction is given {len(names)} times. The limit is {MOST_JUNCTIONS}.")
    controlled = not isinstance(control, Existing)
    if controlled and (reason := refused_options(config)):
        raise InputError(reason)
    default = control.plan.profile if isinstance(control, GivenPlan) else named_profile("cautious")
    driving = named_profile(profile) if isinstance(profile, str) else profile or default
    scenario = UserScenario(config, seed, turn_limit_m_s2)
    mix = Mix(human_types=human_types, automated_share=automated_share, seed=seed)
    if isinstance(control, Signal) or _is_for_one_node(control, scenario):
        scenario.take_apart()
    every = any(map(scenario.means_many, names))
    named = [key for x in names if not scenario.means_many(x) for key in scenario.named(x)]
    named = named if names else scenario.named(None)
    many = [key for x in names if scenario.means_many(x) for key in scenario.named(x)]
    if not (wanted := list(dict.fromkeys(many + named))):
        raise scenario.choose(
            "--junction all takes signalised junctions, and every adds those where paths cross "
            "or merge. There is none",
            [],
        )
    candidates = Candidates(scenario, driving, scale, mix, signal_rules)
    designs: dict[str, CheckedDesign] = {}
    while True:
        refused = candidates.settle(wanted) if every else {}
        if not (ids := [key for key in wanted if key not in refused or key in named]):
            reasons = "\n".join(_reasons(refused, "{}: {}"))
            raise InputError(f"no junction can be controlled.\n{reasons}")
        for key in named:
            zone = candidates.zone(key)
            if controlled and (reason := candidates.refusals.reason(zone, ids)):
                raise InputError(f"junction {key} cannot be controlled safely: {reason}")
        if not (pending := [key for key in ids if key not in designs]):
            break
        for key in pending:
            try:
                if isinstance(control, Signal):
                    _check_signal(scenario, candidates.zone(key), control)
                checked = _checked(candidates.zone(key).site, control)
            except InputError as error:
                if key in named:
                    raise
                candidates.refuse(key, f"{control.name} has no design for it: {error}")
            else:
                designs[key] = checked
    zones = zip(ids, candidates.zones(ids), strict=True)
    junctions = [JunctionDesign(zone, designs[key]) for key, zone in zones]
    return NetworkDesign(scenario, junctions, {k: v for k, v in refused.items() if k not in ids})


def _is_for_one_node(control: Control, scenario: UserScenario) -> bool:
    if not isinstance(control, GivenPlan) or control.plan.junction not in scenario.region_of:
        return False
    nodes = scenario.region_of[control.plan.junction]
    region = read_junction(cut_out(scenario.network.excerpt(nodes), *nodes), nodes[0])
    return control.plan.is_for_part_of(region)


def _checked(site: Site, control: Control) -> CheckedDesign:
    """Design a control. In place, the adaptive order consults no plan, and so gets none."""
    if not isinstance(control, GccAdaptive):
        return checked_design(site, control)
    designed = Designed(control.name, AdaptiveOrder(site, None, None))
    return replace(checked_design(site, designed), control=control)


def _check_signal(scenario: UserScenario, zone: ControlZone, control: Control) -> None:
    """Refuse a junction whose signal cannot simply be given a program for its motor traffic."""
    own, remedy = zone.site.junction.id, "Use existing, or leave out --in-place."
    if zone.signal is None:
        raise InputError(f"{control.name} needs a signal, and junction {own} has none. {remedy}")
    if others := {key for key, _ in scenario.network.signals[zone.signal]} - {own}:
        raise InputError(
            f"{control.name} times one junction, and signal {zone.signal} also runs "
            f"{min(others)}. {remedy}"
        )


def _fast_turns(sideways_m_s2: dict[str, float]) -> list[str]:
    """Return a note on the junctions whose speed limits allow turns that few people would take."""
    fast = [key for key, own in sideways_m_s2.items() if round(own, 1) > _BRISK_TURN_M_S2]
    if not fast:
        return []
    worst = max(fast, key=sideways_m_s2.__getitem__)
    others = f", and over {_BRISK_TURN_M_S2:g} at {len(fast) - 1} more" * (len(fast) > 1)
    return [
        f"Everybody turns at the network's speed limits, which allow {sideways_m_s2[worst]:.1f} "
        f"m/s2 sideways at junction {worst}{others}. --turn-limit 3 gives comfortable turns."
    ]


def _reasons(refused: dict[str, str], form: str) -> list[str]:
    """Return the first few reasons in full, and then the names of the other junctions."""
    lines = [form.format(*pair) for pair in refused.items()][:_MOST_REASONS]
    rest = ", ".join(list(refused)[_MOST_REASONS:])
    return lines + [f"Also left out, as the command junctions explains: {rest}."] * bool(rest)
