"""Design a control for each junction that is to run it in place."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from gcc_sumo.controls.base import Control
from gcc_sumo.controls.gcc import GivenPlan
from gcc_sumo.controls.signals import Existing
from gcc_sumo.inputs.places import load_places
from gcc_sumo.inputs.sumo_config import SumoConfig
from gcc_sumo.model.profile import Profile, named_profile
from gcc_sumo.model.surroundings import Place
from gcc_sumo.planning.designs import Schedule
from gcc_sumo.planning.plan import Plan
from gcc_sumo.planning.reservations.batches import Batches
from gcc_sumo.planning.reservations.lending import Lending
from gcc_sumo.runs import Ready, make_ready
from sumo_kit.errors import InputError


@dataclass(frozen=True)
class Setup:
    """A junction in its network, and its checked design. With no schedule it is only watched."""

    place: Place
    ready: Ready
    schedule: Schedule | None


def set_up(
    config: SumoConfig,
    control: Control,
    junction_ids: str | Sequence[str],
    *,
    profile: str | Profile | None,
    human_types: Collection[str],
    scale: float = 1.0,
    seed: int = 1,
) -> list[Setup]:
    """Load, refuse or design. A given plan brings its profile."""
    default = control.plan.profile if isinstance(control, GivenPlan) else named_profile("cautious")
    places = load_places(
        config,
        [junction_ids] if isinstance(junction_ids, str) else junction_ids,
        profile=named_profile(profile) if isinstance(profile, str) else profile or default,
        scale=scale,
        seed=seed,
        controlled=not isinstance(control, Existing),
        human_types=human_types,
    )
    setups = []
    for place in places:
        ready = make_ready(place.site, control)
        designed = ready.designed
        if not (
            designed is None
            or isinstance(designed, Plan | Lending)
            or (isinstance(designed, Batches) and designed.most_vehicles == 1)
        ):
            raise InputError(
                f"{control.name} cannot run in place. Choose gcc, gcc-adaptive, fair, existing or "
                "another control that makes a plan, or leave out --in-place."
            )
        setups.append(Setup(place, ready, designed))
    return setups
