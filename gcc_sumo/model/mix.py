"""Which vehicles are automated, and which are driven by people."""

import hashlib
from collections.abc import Collection
from dataclasses import dataclass

from gcc_sumo.model.limits import check_range


def vehicle_draw(seed: int, name: str, purpose: str) -> float:
    """Return a number from 0 to under 1 that depends on nothing else, such as the control."""
    digest = hashlib.blake2b(f"{seed} {purpose} {name}".encode(), digest_size=6).digest()
    return int.from_bytes(digest, "big") / 2**48


@dataclass(frozen=True, kw_only=True)
class Mix:
    """A seeded choice of drivers. Whoever is automated at one share is so at every greater one."""

    human_types: Collection[str] = ()
    automated_share: float | None = None
    """Of the vehicles of the other types. None is all."""
    seed: int = 1

    def __post_init__(self) -> None:
        check_range("--automated-share", self.automated_share, 0, 1)

    @property
    def has_humans(self) -> bool:
        """Whether it can give any vehicle a human driver."""
        return bool(self.human_types) or self.automated_share not in (None, 1)

    def is_human(self, name: str, type_id: str) -> bool:
        """Tell whether a person drives a vehicle."""
        share = self.automated_share
        is_drawn = share is not None and vehicle_draw(self.seed, name, "driver") >= share
        return is_drawn or type_id in self.human_types
