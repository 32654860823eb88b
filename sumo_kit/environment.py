"""Use other libraries without leaving their settings in the caller's environment."""

import contextlib
import os
from collections.abc import Iterator, Mapping


@contextlib.contextmanager
def variables_kept(*names: str) -> Iterator[None]:
    """Put these variables back as they were, after an import that sets them."""
    before = {name: os.environ.get(name) for name in names}
    try:
        yield
    finally:
        for name, value in before.items():
            if value is None:
                os.environ.pop(name, None)
            else:
                os.environ[name] = value


@contextlib.contextmanager
def shown_to_compiled_code(variables: Mapping[str, str]) -> Iterator[None]:
    """Set these variables for a call into C. Python's `os.environ` never shows them."""
    try:
        for name, value in variables.items():
            os.putenv(name, value)
        yield
    finally:
        for name in variables:
            if name in os.environ:
                os.putenv(name, os.environ[name])
            else:
                os.unsetenv(name)
