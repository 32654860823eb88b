"""Everyone who would ride at some price. Those who accept the posted one become requests."""

from dataclasses import dataclass

import numpy as np

from ridehail_sumo.model.demand import CURVES
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.tables import Floats, Ints
from sumo_kit.errors import InputError

MAX_RIDERS = 10_000_000


@dataclass(frozen=True)
class Riders:
    """The potential riders of one run, in order of time.

    ``places`` holds two numbers from 0 to 1 for each, which pick the stops within the regions.
    Riders with a ``fare`` pay that, whatever price is posted.
    """

    time_s: Floats
    origin: Ints
    destination: Ints
    valuation: Floats
    patience_s: Floats
    places: Floats
    fare: Floats | None = None

    def accepting(self, prices: Floats, start_s: float, end_s: float) -> Ints:
        """Return the numbers of those who appear in a span of time and would pay its prices."""
        span = slice(*np.searchsorted(self.time_s, [start_s, end_s]))
        asked = prices[self.origin[span], self.destination[span]]
        numbers: Ints = span.start + np.flatnonzero(self.valuation[span] >= asked)
        return numbers


def draw_riders(market: Market, hours: float, seed: int) -> Riders:
    """Draw Poisson riders. A seed gives every engine and every policy the same ones."""
    spans = market.spans(0, hours * 3600)
    means = [part.potential_demand_per_hour * (end - start) / 3600 for start, end, part in spans]
    if (expected := np.sum(means)) > MAX_RIDERS:
        raise InputError(
            f"{market.name}: {hours:g} hours would bring {expected:,.0f} potential riders, and a "
            f"run holds {MAX_RIDERS:,}. Lower --hours or potential_demand_per_hour."
        )
    rng = np.random.default_rng([seed, 0])
    pairs, times = [], []
    for (start_s, end_s, _), mean in zip(spans, means, strict=True):
        pairs.append(rng.permutation(np.repeat(np.arange(mean.size), rng.poisson(mean.ravel()))))
        times.append(np.sort(rng.uniform(start_s, end_s, pairs[-1].size)))
    origin, destination = np.divmod(np.concatenate(pairs), len(market.regions))
    relative = CURVES[market.demand_curve].price(1 - rng.random(origin.size))
    return Riders(
        time_s=np.concatenate(times),
        origin=origin,
        destination=destination,
        valuation=relative * market.willingness_to_pay[origin, destination],
        patience_s=rng.exponential(market.patience_min[origin] * 60),
        places=rng.random((origin.size, 2)),
    )
