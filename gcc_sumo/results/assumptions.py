"""What a design assumes of its vehicles, and what it can see, in a sentence each."""

from gcc_sumo.model.site import Site
from gcc_sumo.planning.designs import Design, Schedule, is_automated, timetable_of
from gcc_sumo.planning.signals.webster import SignalProgram


def design_assumptions(site: Site, designed: Design) -> dict[str, str]:
    """Return the summary's ``assumptions``."""
    return {"headways": _headways(site, designed), "sight": _sight(site, designed)}


def _headways(site: Site, designed: Design) -> str:
    people, profile = "People keep the gaps of their own driver model.", site.profile
    if not is_automated(site, designed) or site.automated_share == 0:
        return people
    text = f"Automated vehicles follow at {profile.following_headway_s:g} s"
    if isinstance(designed, Schedule):
        text += f" and cross at {profile.crossing_headway_s:g} s"
    text += f", from tail to tip (profile {profile.name})."
    if site.profile_changes:
        text += " The scenario changes these during the run."
    return f"{text} {people}" if site.mix.has_humans else text


def _sight(site: Site, designed: Design) -> str:
    if designed is None:
        return "Only what the junction's own detectors report, if it has any."
    demand = " It is designed on the true mean demand." * (timetable_of(designed) is not None)
    if isinstance(designed, SignalProgram):
        if designed.pressure_reach_m:
            return f"The exact queue of each turn, and the queues beyond its exit.{demand}"
        if designed.actuation:
            return f"Vehicles that pass a detector before the stop line.{demand}"
        return f"Nothing, since its timing is fixed.{demand}"
    text, profile = "The position, speed and turn of everybody who approaches", site.profile
    if profile.is_imperfect:
        return (
            f"{text}. Vehicles with slots stray by up to {profile.position_error_m:g} m, and "
            f"commands are up to {profile.latency_s:g} s late.{demand}"
        )
    return f"{text}, with no error or delay.{demand}"
