"""What can go wrong on the road, and the one rule by which it is blamed on us."""

from dataclasses import dataclass
from typing import Literal

IncidentKind = Literal[
    "collision", "body_overlap", "person_overlap", "kerb_overlap", "teleport", "emergency_braking"
]
INCIDENT_COLUMNS = (
    *("kind", "time_s", "who", "who_is", "other", "other_is"),
    *("junction", "place", "x_m", "y_m", "ours", "because"),
)


@dataclass(frozen=True, kw_only=True)
class Incident:
    """A contact, a teleport or an emergency braking."""

    kind: IncidentKind
    time_s: float
    users: tuple[int, ...]
    """The numbers of those in it. In a contact with a pedestrian, the pedestrian is the last."""
    ordered: bool
    """Whether we had ordered or altered a vehicle in it."""
    point: complex | None
    place: str = ""
    """SUMO's lane or edge, where that is known."""
    braking_m_s2: float = 0.0


def blame(incident: Incident, *, both_protected: bool, at_kerb: bool) -> str | None:
    """Return why an incident is ours, and so fails the run, or None if it is only counted.

    A turn that sweeps the corner on which somebody waits is the network's fault, whoever drives.
    """
    if at_kerb:
        return None
    if incident.ordered:
        return "we had ordered or altered a vehicle in it"
    return "our signal gave a protected right of way to both" if both_protected else None
