"""Print what was read of engineers' files."""

from collections.abc import Mapping

from gcc_sumo.model.compass import LEG_OF, TURN_DEG
from gcc_sumo.model.counts import Counts, PeakHour
from sumo_kit.terminal import print_table


def print_counts(counts: Counts) -> None:
    """Print a junction's peak hour, volumes, lanes, phases and warnings."""
    print(f"Intersection {counts.intersection}" + f": {counts.name}" * bool(counts.name))
    figures = [f"{counts.total_veh_h:,.0f} veh/h"] if counts.volumes else []
    if counts.peak_hour:
        figures.insert(0, f"Peak hour {_when(counts.peak_hour)}")
    if counts.peak_hour_factor:
        figures.append(f"peak-hour factor {counts.peak_hour_factor:.3f}")
    if counts.heavy_share:
        figures.append(f"{counts.heavy_share:.1%} heavy vehicles")
    if counts.bin_minutes:
        figures.append(f"from bins of {counts.bin_minutes:g} min")
    if figures:
        print(", ".join(figures))
    _print_volumes(counts)
    if len(counts.days) > 1:
        print_table(
            ["day", "peak hour", "veh/h"],
            ([d.date or "", f"{d.start}-{d.end}", f"{d.total_veh_h:,.0f}"] for d in counts.days),
        )
    if signal := counts.signal:
        kind = "Actuated" if signal.is_actuated else "Fixed-time"
        print(f"{kind} signal, cycle {signal.cycle_s:g} s")
        print_table(
            ["phase", "ring", "start", "green", "yellow", "red", "protected", "permitted"],
            (
                [
                    *(
                        f"{x:g}"
                        for x in (p.number, p.ring, start, p.green_s, p.yellow_s, p.all_red_s)
                    ),
                    *(" ".join(codes) for codes in (p.protected, p.permitted)),
                ]
                for start, p in signal.timeline()
            ),
        )
    for warning in counts.warnings:
        print(f"Warning: {warning}")


def print_overview(found: Mapping[str, Counts], faults: Mapping[str, str]) -> None:
    """Print a line for each of a file's junctions, and then the warnings and the faults."""
    print_table(
        ["intersection", "name", "peak hour", "veh/h", "factor", "cycle (s)"],
        (
            [
                key,
                x.name,
                _when(x.peak_hour) if x.peak_hour else "-",
                f"{x.total_veh_h:,.0f}" if x.volumes else "-",
                f"{x.peak_hour_factor:.3f}" if x.peak_hour_factor else "-",
                f"{x.signal.cycle_s:g}" if x.signal else "-",
            ]
            for key, x in found.items()
        ),
    )
    common = set.intersection(*({*counts.warnings} for counts in found.values()))
    lines = (
        f"Warning{'' if w in common else f' ({key})'}: {w}"
        for key, x in found.items()
        for w in x.warnings
    )
    for line in (*dict.fromkeys(lines), *(f"Not read ({key}): {x}" for key, x in faults.items())):
        print(line)
    print("Give --intersection to see one.")


def _print_volumes(counts: Counts) -> None:
    volumes, layout = counts.volumes, counts.layout
    codes = [*volumes, *(layout.targets if layout else ())]
    if not all(code[:2] in LEG_OF and code[2:] in TURN_DEG for code in codes):
        print_table(["turn", "veh/h"], ([code, f"{v:,.0f}"] for code, v in volumes.items()))
        return
    turns = [turn for turn in TURN_DEG if any(code[2:] == turn for code in volumes)]
    rows = []
    for direction in (d for d in LEG_OF if any(code[:2] == d for code in codes)):
        road = layout.legs.get(LEG_OF[direction]) if layout else None
        row = [
            f"{direction} {road.street if road else counts.streets.get(direction, '')}".strip(),
            *(f"{volumes[c]:,.0f}" if (c := direction + t) in volumes else "-" for t in turns),
        ]
        if layout:
            row.append(
                " | ".join("".join(c[2:] for c in lane) for lane in (road.lanes if road else ()))
            )
        rows.append(row)
    print_table(["approach", *turns, *["lanes, from the left"] * bool(layout)], rows)


def _when(peak: PeakHour) -> str:
    return f"{peak.date or ''} {peak.start}-{peak.end}".strip()
