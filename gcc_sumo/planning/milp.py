"""Build a mixed-integer linear program row by row, for HiGHS."""

import contextlib
import ctypes
import math
import os
import sys
from collections.abc import Iterator, Mapping

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import coo_array

from gcc_sumo.model.junction import Floats

Terms = list[tuple[int, float]]


class Program:
    """A minimisation. A variable is its column number, and a row is (variable, factor) pairs."""

    def __init__(self) -> None:
        self._columns: list[tuple[float, float, float, bool]] = []
        self._entries: list[tuple[int, int, float]] = []
        self._floors: list[float] = []

    def variable(
        self,
        low: float = -math.inf,
        high: float = math.inf,
        *,
        cost: float = 0,
        whole: bool = False,
    ) -> int:
        """Add a variable."""
        self._columns.append((low, high, cost, whole))
        return len(self._columns) - 1

    def at_least(self, terms: Terms, floor: float) -> None:
        """Require a weighted sum to reach `floor`."""
        self._entries += [(len(self._floors), column, factor) for column, factor in terms]
        self._floors.append(floor)

    def solve(
        self, fixed: Mapping[int, float], most_nodes: int, *, proven: bool = False
    ) -> Floats | None:
        """Return the best values found, or None. They are the best of all if `proven` is asked for.

        Effort is limited by nodes and not by time, so a result does not depend on the machine.
        """
        low, high, cost, whole = np.array(self._columns, dtype=float).T
        low[list(fixed)] = high[list(fixed)] = list(fixed.values())
        rows, columns, factors = zip(*self._entries, strict=True)
        places = np.array([rows, columns], dtype=np.int32)  # HiGHS in SciPy < 1.15 takes no other
        matrix = coo_array((factors, tuple(places)), shape=(len(self._floors), len(cost)))
        with _silenced():
            result = milp(
                cost,
                constraints=LinearConstraint(matrix, self._floors),
                integrality=whole,
                bounds=Bounds(low, high),
                options={"node_limit": most_nodes, "mip_rel_gap": 1e-3},
            )
        return None if result.x is None or (proven and not result.success) else np.asarray(result.x)


@contextlib.contextmanager
def _silenced() -> Iterator[None]:
    """Drop the debugging lines that HiGHS prints from C whatever its options say."""
    if os.name != "posix":
        yield
        return
    sys.stdout.flush()
    kept, nowhere = os.dup(1), os.open(os.devnull, os.O_WRONLY)
    os.dup2(nowhere, 1)
    try:
        yield
    finally:
        ctypes.CDLL(None).fflush(None)
        os.dup2(kept, 1)
        os.close(kept)
        os.close(nowhere)
