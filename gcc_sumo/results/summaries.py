"""The parts of a summary that designs and runs share."""

from typing import Any

from gcc_sumo.model.site import Site
from gcc_sumo.planning.designs import Design, reserves_of, timetable_of
from gcc_sumo.results.assumptions import design_assumptions


def design_figures(site: Site, designed: Design) -> dict[str, Any]:
    """Return the footprint, the assumptions, and the figures of any timetable."""
    timetable = timetable_of(designed)
    return {
        "cycle_s": timetable and timetable.cycle_s,
        "reserve_capacity": min(reserves_of(site, designed).values(), default=None),
        "longest_hold_s": timetable and max(stream.held_s for stream in timetable.streams),
        "footprint_m2": site.junction.footprint_m2,
        "assumptions": design_assumptions(site, designed),
    }


def described(results: dict[str, Any], site: Site, control: object) -> dict[str, Any]:
    """Add what a reader must know about the figures, and what is needed to repeat them."""
    notes, name = [*results.get("warnings", ()), *site.notes], results["control"]
    if (reserve := results.get("reserve_capacity")) is not None and reserve < 1:
        notes.append(
            f"Demand is over capacity: {name} carries {reserve:.0%} of it on the worst "
            "lane. Queues and delay grow for as long as vehicles keep arriving."
        )
    if outside := results.get("vehicles_queued_outside"):
        notes.append(f"{name}: {outside} vehicles waited to enter the road; delay includes it.")
    if unserved := results.get("vehicles_unserved"):
        notes.append(
            f"{name}: {unserved} vehicles were still queueing when the run was stopped. "
            "The delays leave them out, and so are too low."
        )
    notes += [
        f"{name}: a new plan at {change['at_s']:.0f} s, for a change of {change['because']}."
        for change in results.get("plan_changes", ())
    ]
    return {
        **results,
        "notes": list(dict.fromkeys(notes)),
        "seed": site.seed,
        "inputs": {**site.inputs, "control": control_options(control)},
    }


def control_options(control: object) -> dict[str, Any]:
    """Return a control's settings, as far as a summary can hold them."""
    values = getattr(control, "__dict__", {})
    options = {k: v for k, v in values.items() if isinstance(v, str | int | float)}
    return options | ({"plan": "plan.json"} if "plan" in values else {})
