"""The animated replay."""

import json
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd
from markupsafe import Markup

from gcc_sumo.engines.common.recorder import REPLAY_S
from gcc_sumo.model.site import Site
from gcc_sumo.planning.colours import movement_colours
from gcc_sumo.planning.designs import Design, timetable_of
from gcc_sumo.report.pages.drawing import View
from sumo_kit.pages.page import Figure
from sumo_kit.pages.svg import tag

_ROAD_M = 32
_MODEL_FRAME_S = 0.25
_TRACK_COLUMNS = ("time_s", "vehicle", "x_m", "y_m", "bearing_deg", "position_m")
_CONTROLS = Markup(
    '<div class="controls"><button id="play" type="button">Play</button>'
    '<input id="time" type="range" aria-label="Time" min="0" max="{length:.2f}" step="0.05" '
    'value="{shown:.2f}"><output id="clock" for="time"></output></div>'
)


def replay_figure(
    site: Site, designed: Design, tracks: pd.DataFrame, caption: str
) -> Figure | None:
    """Return the replay, stopped at a busy moment; None if nothing comes into view."""
    view, colours = View.of(site, _ROAD_M), movement_colours(site, timetable_of(designed))
    xy = view.placed(tracks[["x_m", "y_m"]])
    near = np.abs(xy).max(axis=1) < view.reach_m + max(t.length_m for t in site.types.values())
    seen, xy = tracks[near], xy[near]
    if len(times := np.unique(seen.time_s)) < 2:
        return None
    frame_s = float(np.diff(np.unique(tracks.time_s)).min().round(4))
    frames = np.rint((seen.time_s.to_numpy() - times[0]) / frame_s).astype(int)
    who, numbers = np.unique(seen.vehicle, return_inverse=True)
    arrivals = [site.arrivals[vehicle] for vehicle in who]
    data = {
        "start_s": float(times[0]),
        "frame_s": frame_s,
        "vehicles": [
            [
                a.id,
                site.types[a.type].length_m,
                site.types[a.type].width_m,
                colours.get(a.movement, "#fff"),
            ]
            for a in arrivals
        ],
        "tracks": list(_packed(numbers, frames, xy, seen.bearing_deg.to_numpy())),
    }
    inside = np.abs(xy).max(axis=1) < view.reach_m - _ROAD_M
    busiest = np.bincount(frames, weights=inside + 0.01)[: 1 + 2 * frames.max() // 3].argmax()
    # A "<" in a vehicle's id could end the script element, so it is written as an escape.
    stored = json.dumps(data, separators=(",", ":")).replace("<", "\\u003c")
    script = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")
    parts = [
        view.svg("Replay", tag("g", id="vehicles", stroke="#10161d", stroke_width=0.12)),
        _CONTROLS.format(length=times[-1] - times[0], shown=busiest * frame_s),
        tag("script", Markup(stored), id="tracks", type="application/json"),
        tag("script", Markup(script)),
    ]
    return Figure("Replay", Markup().join(parts), caption=caption)


def modelled_tracks(site: Site, designed: Design, records: pd.DataFrame) -> pd.DataFrame | None:
    """Return the busiest minute of an oracle's run: each vehicle's motion from its slot on."""
    crossings = np.sort(records.crossed_s.dropna())
    if designed is None or not len(crossings):
        return None
    counts = np.searchsorted(crossings, crossings + REPLAY_S) - np.arange(len(crossings))
    clock = np.floor(crossings[counts.argmax()]) + np.arange(0, REPLAY_S, _MODEL_FRAME_S)
    shown = records[(records.finished_s > clock[0]) & (records.crossed_s < clock[-1])]
    motions, parts = designed.motions(site.junction).values(), []
    for (key, kind), own in shown.groupby(["movement", "type"]):
        ways = [m for m in motions if m.movement.id == key and kind in m.size.types]
        taken_s = (own.finished_s - own.crossed_s).to_numpy()
        chosen = np.abs(taken_s[:, None] - [way.exit_time_s for way in ways]).argmin(axis=1)
        since = clock - own.crossed_s.to_numpy()[:, None]
        for k, way in enumerate(ways):
            row, frame = np.nonzero(
                (since >= 0) & (since <= way.exit_time_s) & (chosen == k)[:, None]
            )
            at = way.position_at(since[row, frame])
            tip = way.movement.points(at)
            east, north = (tip - way.movement.points(at - site.types[kind].length_m)).T
            bearing = np.degrees(np.arctan2(east, north))
            parts.append(np.c_[clock[frame], own.index.to_numpy()[row], tip, bearing, at])
    if not parts:
        return None
    return pd.DataFrame(np.concatenate(parts), columns=_TRACK_COLUMNS).astype({"vehicle": int})


def _packed(
    vehicles: np.ndarray, frames: np.ndarray, xy: np.ndarray, bearings_deg: np.ndarray
) -> Iterator[list[int]]:
    """Yield each unbroken stretch of a vehicle's frames, as replay.js reads it."""
    order = np.lexsort((frames, vehicles))
    breaks = (np.diff(vehicles[order]) != 0) | (np.diff(frames[order]) != 1)
    for rows in np.split(order, np.flatnonzero(breaks) + 1):
        angles = np.unwrap(bearings_deg[rows] - 90, period=360)
        values = np.rint(np.column_stack([10 * xy[rows], angles])).astype(int)
        yield [int(vehicles[rows[0]]), int(frames[rows[0]]), *values.ravel().tolist()]
