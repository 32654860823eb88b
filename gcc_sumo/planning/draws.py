"""Random numbers for the compiled searches, alike on every machine and in every library version."""

import numpy as np
from numba import njit

from gcc_sumo.planning.window_queue import Ints


@njit(cache=True)
def seeded(seed: int) -> Ints:
    """Return the state from which `draw` draws."""
    return np.full(1, 1 + (seed + 1) * 1_103_515_245 % 2_147_483_646)


@njit(cache=True)
def draw(state: Ints) -> float:
    """Return a number between 0 and 1, by Park and Miller's generator."""
    state[0] = state[0] * 48_271 % 2_147_483_647
    return float(state[0] / 2_147_483_647)
