"""Call libsumo's compiled getters without their Python wrappers, a quarter of each call's time."""

from inspect import isfunction
from types import SimpleNamespace
from typing import Any

_DOMAINS = ("vehicle", "lane", "edge", "person", "trafficlight")


def with_direct_calls(sumo: Any) -> Any:
    """Return what answers as a simulation does. A connection over a socket is left as it is."""
    if (compiled := getattr(sumo, "_libsumo", None)) is None:
        return sumo
    direct = SimpleNamespace(**vars(sumo))
    for name in _DOMAINS:
        domain, own = getattr(sumo, name), {}
        for key in (x for x in dir(domain) if not x.startswith("__")):
            own[key] = call = getattr(domain, key)
            if _only_passes_on(call, f"{name}_{key}"):
                own[key] = getattr(compiled, f"{name}_{key}")
        setattr(direct, name, SimpleNamespace(**own))
    return direct


def _only_passes_on(call: object, target: str) -> bool:
    """Tell whether a function does nothing but give one id to a compiled one."""
    return (
        isfunction(call)
        and call.__code__.co_names == ("_libsumo", target)
        and call.__code__.co_argcount == 1
        and not call.__defaults__
    )
