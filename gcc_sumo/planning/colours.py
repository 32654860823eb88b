"""The colours of movement groups, the same in sumo-gui and in pictures."""

from gcc_sumo.model.site import Site
from gcc_sumo.planning.plan import Timetable

_PALETTE = (
    "#00b4f0",
    "#ff8c1a",
    "#3ccf4e",
    "#f03c96",
    "#f0d800",
    "#a878ff",
    *("#1f77b4", "#ff7f0e", "#2ca02c", "#d62728", "#9467bd"),
    *("#8c564b", "#e377c2", "#7f7f7f", "#bcbd22", "#17becf"),
)


def movement_colours(site: Site, timetable: Timetable | None) -> dict[str, str]:
    """Colour each movement by its group or, where there is no timetable, by its approach."""
    edges = sorted({movement.entry.edge for movement in site.movements.values()})
    groups = {key: edges.index(movement.entry.edge) for key, movement in site.movements.items()}
    groups |= {stream.movement: stream.group for stream in timetable.streams} if timetable else {}
    return {key: _PALETTE[group % len(_PALETTE)] for key, group in groups.items()}
