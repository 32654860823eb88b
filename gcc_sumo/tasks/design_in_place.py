"""Design a control for each junction that is to run it in place."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from gcc_sumo.controls.base import Control
from gcc_sumo.controls.gcc import GivenPlan
from gcc_sumo.controls.signals import Existing
from gcc_sumo.inputs.sumo.config import SumoConfig
from gcc_sumo.inputs.sumo.control_zones import load_zones
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.model.profile import Profile, named_profile
from gcc_sumo.planning.designs import Schedule
from gcc_sumo.planning.plan import Plan
from gcc_sumo.planning.reservations.batches import Batches
from gcc_sumo.planning.reservations.lending import SlotLending
from gcc_sumo.tasks.run import CheckedDesign, checked_design
from sumo_kit.errors import InputError


@dataclass(frozen=True)
class JunctionDesign:
    """A junction in its network, and its checked design. With no schedule it is only watched."""

    zone: ControlZone
    checked: CheckedDesign
    schedule: Schedule | None


def design_junctions(
    config: SumoConfig,
    control: Control,
    junction_ids: str | Sequence[str],
    *,
    profile: str | Profile | None,
    human_types: Collection[str],
    scale: float = 1.0,
    seed: int = 1,
) -> list[JunctionDesign]:
    """Load, refuse or design. A given plan brings its profile."""
    default = control.plan.profile if isinstance(control, GivenPlan) else named_profile("cautious")
    zones = load_zones(
        config,
        [junction_ids] if isinstance(junction_ids, str) else junction_ids,
        profile=named_profile(profile) if isinstance(profile, str) else profile or default,
        scale=scale,
        seed=seed,
        controlled=not isinstance(control, Existing),
        human_types=human_types,
    )
    designs = []
    for zone in zones:
        checked = checked_design(zone.site, control)
        designed = checked.designed
        if not (
            designed is None
            or isinstance(designed, Plan | SlotLending)
            or (isinstance(designed, Batches) and designed.most_vehicles == 1)
        ):
            raise InputError(
                f"{control.name} cannot run in place. Choose gcc, gcc-adaptive, fair, existing or "
                "another control that makes a plan, or leave out --in-place."
            )
        designs.append(JunctionDesign(zone, checked, designed))
    return designs
