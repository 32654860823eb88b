"""Graph Coloring Control of a junction in SUMO.

The names in ``__init__.pyi`` are the public interface; docs/junctions/python.md shows their use.
Each is imported when first used, so that a command loads only the libraries that it needs.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
