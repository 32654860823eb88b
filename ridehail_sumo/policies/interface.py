"""What passes between a policy and an engine, and the checks on what a policy answers."""

from collections.abc import Sequence, Sized
from math import inf
from random import Random
from typing import Literal, NamedTuple, Protocol, runtime_checkable

import numpy as np

from ridehail_sumo.model.tables import Floats, Ints, per_pair
from sumo_kit.errors import InputError

After = Literal["start", "ride", "relocation"]


class FreeTaxi(NamedTuple):
    """A taxi that has just become free. Regions are numbered in the market's order.

    ``len(idle[r])`` is the number of other idle taxis in region r at this moment, and
    ``len(waiting[r])`` the number of riders there who have no taxi yet.
    """

    time_s: float
    region: int
    after: After
    idle: Sequence[Sized]
    waiting: Sequence[Sized]


class Move(NamedTuple):
    """Drive empty to another region, unless a rider takes the taxi within ``dwell_s``.

    With no dwell the taxi leaves at once, even if riders are waiting.
    """

    destination: int
    dwell_s: float = 0.0


class Policy(Protocol):
    """What an engine needs of a policy."""

    @property
    def prices(self) -> Floats:
        """The posted price of each pair, or inf where no ride is offered."""

    @property
    def lookahead_s(self) -> float:
        """How long before its arrival in a region a taxi may be booked there. Usually 0."""

    def next_move(self, taxi: FreeTaxi, rng: Random) -> Move | None:
        """Decide where a free taxi goes if nobody takes it. None lets it wait for ever."""


class Trip(NamedTuple):
    """A trip under way. An operator knows when it began, and not when it will end."""

    origin: int
    destination: int
    start_s: float
    has_rider: bool


class FleetState(NamedTuple):
    """The whole fleet at a review: idle taxis and waiting riders by region, and trips under way."""

    time_s: float
    idle: Ints
    waiting: Ints
    trips: Sequence[Trip]


class Orders(NamedTuple):
    """What holds until the next review.

    ``moves[i, j]`` taxis are to drive empty from i to j: idle ones at once, and the rest as they
    come free with no rider waiting. With ``ask_again`` every idle taxi gets a new `next_move`.
    """

    prices: Floats
    next_review_s: float
    moves: Ints | None = None
    ask_again: bool = False


@runtime_checkable
class ReviewingPolicy(Policy, Protocol):
    """A policy that also looks at the whole fleet: at time 0, and then when it asks to."""

    def review(self, state: FleetState) -> Orders:
        """Set prices and order empty trips."""


@runtime_checkable
class LearningPolicy(Protocol):
    """A reviewing policy that also learns from the requests."""

    def see_requests(self, requests: Ints) -> None:
        """Take each region's number of requests since the last review, just before the next."""


def spare_taxis(state: FleetState) -> Ints:
    """Return each region's idle taxis and those on their way there empty, less its queue."""
    coming = [trip.destination for trip in state.trips if not trip.has_rider]
    return (
        state.idle - state.waiting + np.bincount(np.array(coming, int), minlength=len(state.idle))
    )


def orders_for(
    policy: Policy, state: FleetState, regions: Sequence[str], requests: Ints | None = None
) -> Orders:
    """Ask any policy for its orders, and refuse those that cannot be carried out."""
    if requests is not None and isinstance(policy, LearningPolicy):
        policy.see_requests(requests)
    if isinstance(policy, ReviewingPolicy):
        orders = policy.review(state)
    else:
        orders = Orders(policy.prices, inf)
    if not orders.next_review_s >= state.time_s + 1:
        raise InputError(
            f"At {state.time_s:g} s the policy asked for its next review at "
            f"{orders.next_review_s:g} s. Ask for a time at least a second later."
        )
    if orders.moves is not None:
        moves, fleet = np.asarray(orders.moves), state.idle.sum() + len(state.trips)
        square = moves.shape == (len(regions),) * 2 and moves.dtype.kind in "iu"
        if not square or moves.min() < 0 or moves.max() > fleet or moves.trace():
            raise InputError(
                "The policy's moves must be a table of whole numbers from 0 to the fleet, with a "
                "row and a column for each region and 0 on the diagonal."
            )
    return orders._replace(prices=checked_prices(orders.prices, regions))


def destinations_by_region(moves: Ints | None, region_count: int) -> list[list[int]]:
    """Spell out each region's moves, so that any first few of them are a fair mix."""
    lists = []
    for row in np.zeros((region_count, 0), int) if moves is None else np.asarray(moves):
        turns = [((k + 0.5) / row[to], int(to)) for to in row.nonzero()[0] for k in range(row[to])]
        lists.append([to for _, to in sorted(turns)])
    return lists


def checked_prices(prices: Floats, regions: Sequence[str]) -> Floats:
    """Return a policy's prices, or say what is wrong with them."""
    try:
        return per_pair(prices, regions, closable=True)
    except ValueError as error:
        raise InputError(f"The policy's prices: {error}") from error


def check_move(move: Move, origin: int, region_count: int) -> None:
    """Refuse a move that no taxi could make."""
    if move.destination == origin or not (
        0 <= move.destination < region_count and move.dwell_s >= 0
    ):
        raise InputError(
            f"The policy gave {move} to a taxi in region {origin}. The destination must be "
            f"another region from 0 to {region_count - 1}, and dwell_s at least 0."
        )
