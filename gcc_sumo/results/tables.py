"""A design as tables."""

import pandas as pd

from gcc_sumo.planning.conflicts.table import Conflicts
from gcc_sumo.planning.plan import Timetable


def window_table(timetable: Timetable) -> pd.DataFrame:
    """Return one row for each entry window."""
    return pd.DataFrame(
        [
            (s.movement, s.size_class, s.group, s.speed_m_s, *window, s.held_s)
            for s in timetable.streams
            for window in s.windows_s
        ],
        columns=["movement", "size_class", "group", "speed_m_s", "start_s", "end_s", "held_s"],
    )


def conflict_table(conflicts: Conflicts) -> pd.DataFrame:
    """Return the times after the first stream's entry in which the second must not enter."""
    ids = [stream.id for stream in conflicts.streams]
    return pd.DataFrame(
        [(ids[zone.a], ids[zone.b], zone.low_s, zone.high_s) for zone in conflicts.zones],
        columns=["first", "second", "forbidden_from_s", "forbidden_to_s"],
    )
