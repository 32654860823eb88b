"""How demand answers to price."""

from typing import Protocol

import numpy as np

from ridehail_sumo.model.market import Market
from ridehail_sumo.model.tables import Floats, ratio


class Curve(Protocol):
    """A demand curve, with money in units of the mean willingness to pay."""

    def share(self, price: Floats) -> Floats:
        """Return the share of potential riders who accept a price."""

    def price(self, share: Floats) -> Floats:
        """Return the price that this share accepts."""

    def valuation(self, price: Floats) -> Floats:
        """Return the mean valuation of those who accept a price."""

    def curvature(self, share: Floats, *, welfare: bool) -> Floats:
        """Return the second derivative, in the share, of revenue or of welfare."""


class _Exponential:
    def share(self, price: Floats) -> Floats:
        return np.exp(-price)

    def price(self, share: Floats) -> Floats:
        return np.log(1 / share)

    def valuation(self, price: Floats) -> Floats:
        return price + 1

    def curvature(self, share: Floats, *, welfare: bool) -> Floats:
        return -1 / share


class _Linear:
    def share(self, price: Floats) -> Floats:
        return np.maximum(1 - price / 2, 0)

    def price(self, share: Floats) -> Floats:
        return 2 * (1 - share)

    def valuation(self, price: Floats) -> Floats:
        return 1 + price / 2

    def curvature(self, share: Floats, *, welfare: bool) -> Floats:
        return np.full_like(share, -2 if welfare else -4)


CURVES: dict[str, Curve] = {"exponential": _Exponential(), "linear": _Linear()}


def requests_per_hour(market: Market, prices: Floats) -> Floats:
    """Return each pair's request rate at the posted prices: N lambda."""
    offered = np.isfinite(prices)
    relative = ratio(np.where(offered, prices, 0), market.willingness_to_pay)
    accepting = CURVES[market.demand_curve].share(relative)
    return np.where(offered, market.potential_demand_per_hour * accepting, 0)


def mean_prices(market: Market, prices: Floats) -> Floats:
    """Return the mean price of the rides requested in each region, or NaN where there are none."""
    rates = requests_per_hour(market, prices)
    paid, total = np.sum(rates * np.where(rates > 0, prices, 0), axis=1), rates.sum(axis=1)
    return np.where(total > 0, ratio(paid, total), np.nan)
