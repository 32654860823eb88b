"""Keep many small matrix products on one thread.

On a busy machine BLAS's threads wait for each other far longer than such a product takes.
"""

import contextlib
from functools import cache

from sumo_kit.environment import variables_kept

with variables_kept("KMP_DUPLICATE_LIB_OK"):
    from threadpoolctl import ThreadpoolController

_pools = cache(lambda: ThreadpoolController().select(user_api="blas"))


def one_thread() -> contextlib.AbstractContextManager[object]:
    """Limit the BLAS libraries of NumPy and SciPy within a ``with`` block."""
    import scipy.linalg  # noqa: F401 - the pools are looked for once, so both must be loaded

    limit: contextlib.AbstractContextManager[object] = _pools().limit(limits=1)
    return limit
