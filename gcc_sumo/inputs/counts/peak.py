"""Find the peak hour in binned counts."""

import numpy as np
import pandas as pd

from gcc_sumo.inputs.counts.clock import HOUR_S, clock_text, read_stamp, same_day
from gcc_sumo.inputs.counts.selection import Selection, listed
from gcc_sumo.model.counts import Counts, PeakHour, in_order, plain
from sumo_kit.errors import InputError

_QUARTER_S = 900
_SPIKE, _SPIKE_FROM_VEH_H = 5, 600


def peak_counts(
    bins: pd.DataFrame, bin_s: float, selection: Selection, junction: str, source: object
) -> tuple[Counts, pd.Index]:
    """Return the busiest hour of any day, and its bins. These are by date and start in seconds."""
    bins = _chosen(bins, bin_s, selection, source)
    days = [
        _peak(str(date), day.sort_index(), bin_s) for date, day in bins.groupby(level=0, sort=False)
    ]
    peak, volumes, hour = max(
        days, key=lambda d: (min(len(d[2]) * bin_s, HOUR_S), d[0].total_veh_h)
    )
    span_s = len(hour) * bin_s
    warnings = _spikes(bins, bin_s)
    if span_s != HOUR_S:
        warnings.append(
            f"The volumes are those of {span_s / 60:.4g} minutes, scaled to an hour: the bins "
            "make no whole hour."
        )
    counts = Counts(
        intersection=junction,
        volumes=volumes,
        peak_hour=peak,
        peak_hour_factor=peak.factor,
        days=tuple(day[0] for day in days),
        bin_minutes=plain(bin_s / 60),
        counted=in_order(bins.sum().to_dict()),
        warnings=(*warnings, *_gaps(bins, bin_s)),
    )
    return counts, hour


def _chosen(bins: pd.DataFrame, bin_s: float, selection: Selection, source: object) -> pd.DataFrame:
    if (wanted := selection.date) is not None:
        dates = list(bins.index.unique(0))
        fits = [wanted] if wanted in dates else [x for x in dates if same_day(x, wanted)]
        if len(fits) != 1:
            known = f"Choose from: {listed(dates)}." if any(dates) else "The counts have no dates."
            raise InputError(f"{source}: {len(fits)} days fit the date {wanted!r}. {known}")
        bins = bins.loc[fits]
    if selection.period is not None:
        span = read_stamp(selection.period.strip())
        if span is None or span.end_s is None:
            raise InputError(
                f"{source}: the period is {selection.period!r}. Write it as 06:00-10:00."
            )
        starts = bins.index.get_level_values(1)
        inside = (starts >= span.seconds) & (starts + bin_s <= (span.end_s or np.inf))
        if not inside.any():
            raise InputError(
                f"{source}: no bin lies in the period {selection.period}. The counts run from "
                f"{clock_text(starts.min())} to {clock_text(starts.max() + bin_s)}."
            )
        bins = bins[inside]
    return bins


def _peak(
    date: str, day: pd.DataFrame, bin_s: float
) -> tuple[PeakHour, dict[str, float], pd.Index]:
    """Return a day's peak, its volumes, and the bins that they were counted in."""
    starts, totals = day.index.get_level_values(1).to_numpy(), day.sum(axis=1).to_numpy()
    for size in range(min(max(int(HOUR_S // bin_s), 1), len(day)), 0, -1):
        whole = np.isclose(starts[size - 1 :] - starts[: len(day) - size + 1], (size - 1) * bin_s)
        if whole.any():
            break
    first = int(np.argmax(np.where(whole, np.convolve(totals, np.ones(size), "valid"), -1)))
    hour, span_s, factor = totals[first : first + size], size * bin_s, None
    if span_s == HOUR_S and _QUARTER_S % bin_s == 0 and hour.any():
        quarter = np.convolve(hour, np.ones(int(_QUARTER_S // bin_s)), "valid").max()
        factor = round(float(hour.sum() / (4 * quarter)), 3)
    volumes = in_order((day.iloc[first : first + size].sum() * HOUR_S / span_s).to_dict())
    peak = PeakHour(
        date=date or None,
        start=clock_text(starts[first]),
        end=clock_text(starts[first] + span_s),
        total_veh_h=plain(sum(volumes.values())),
        factor=factor,
    )
    return peak, volumes, day.index[first : first + size]


def _spikes(bins: pd.DataFrame, bin_s: float) -> list[str]:
    """Find cells far above the bins on both sides, as a slip of the keyboard is."""
    days = bins.sort_index().groupby(level=0)
    counts, around = days.obj, np.fmax(days.shift(1), days.shift(-1))
    high = (
        (counts > _SPIKE * around) & (counts > 30) & (counts * HOUR_S / bin_s > _SPIKE_FROM_VEH_H)
    )
    found = [
        f"{counts.columns[k]} at {_when(*counts.index[i])} ({counts.iat[i, k]:g})"
        for i, k in np.argwhere(high.to_numpy())[:20]
    ]
    return [f"Implausible, at over {_SPIKE} times the bins around: {listed(found)}."] * bool(found)


def _gaps(bins: pd.DataFrame, bin_s: float) -> list[str]:
    """Find holes under an hour. Longer ones lie between count periods."""
    index = bins.sort_index().index
    steps = np.diff(index.get_level_values(1))
    same = np.diff(index.codes[0]) == 0
    holes = np.flatnonzero(same & (steps > bin_s + 1e-6) & (steps <= HOUR_S))
    found = [_when(index[k][0], index[k][1] + bin_s) for k in holes[:20]]
    return [f"No peak hour can span the missing bins at {listed(found)}."] * bool(found)


def _when(date: str, start_s: float) -> str:
    return f"{date} {clock_text(start_s)}".strip()
