"""The assumptions that stand beside a verdict, on a page or in the terminal."""

from collections.abc import Iterable, Mapping
from typing import Any

Summary = Mapping[str, Any]

_LIMITS = {
    "min_green_s": "green",
    "yellow_s": "yellow",
    "all_red_s": "all-red",
    "walk_s": "walk",
    "pedestrian_clearance_s": "pedestrian clearance",
}


def assumptions_of(summaries: Iterable[Summary]) -> dict[str, str]:
    """Return what some runs assume, by topic. Where their controls differ, each is named."""
    topics: dict[str, dict[str, dict[str, None]]] = {}
    for summary in summaries:
        for topic, text in _of_run(summary).items():
            if text:
                topics.setdefault(topic, {}).setdefault(text, {})[summary["control"]] = None
    return {
        topic: "\n".join(
            f"{', '.join(controls)}: {text}" if len(texts) > 1 else text
            for text, controls in texts.items()
        )
        for topic, texts in topics.items()
    }


def _of_run(summary: Summary) -> dict[str, str | None]:
    """Return nothing for what the summary of an older release does not say."""
    junctions = summary.get("junctions", [summary])

    def stated(key: str) -> str:
        return " ".join(
            dict.fromkeys(x["assumptions"][key] for x in junctions if "assumptions" in x)
        )

    return {
        "Headways": stated("headways"),
        "Turn speeds": _turns(summary),
        "Signal limits": _signal_limits(summary),
        "What the control sees": stated("sight"),
    }


def _turns(summary: Summary) -> str:
    inputs = summary["inputs"]
    limit = inputs.get("turn_limit_m_s2") or inputs["profile"].get("sideways_acceleration_m_s2")
    caps = [f"{limit:g} m/s² sideways"] if limit else []
    if speed := inputs["profile"].get("crossing_speed_m_s"):
        caps.append(f"{speed:g} m/s")
    if not caps:
        return "The network's own speed limits, for everybody."
    return f"The speed limits allow everybody up to {' and '.join(caps)}."


def _signal_limits(summary: Summary) -> str | None:
    if summary.get("engine") == "oracle":
        return "The oracle checks none."
    if (limits := summary.get("signal_limits")) is None:
        return None
    if not limits:
        return "None apply, since no person obeyed a signal."
    times = (
        f"{name} {' to '.join(dict.fromkeys(f'{x:g}' for x in limits[key]))} s"
        for key, name in _LIMITS.items()
        if key in limits
    )
    return f"Checked against these least times: {', '.join(times)}."
