"""Fluid-optimal pricing and relocation of a ride-hailing fleet, in SUMO.

The names in ``__init__.pyi`` are the public interface, and docs/ride-hailing/python.md shows their
use. Each is imported when first used. The modules behind them may change.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
