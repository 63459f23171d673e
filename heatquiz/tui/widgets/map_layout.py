"""Where the stations of the course map go: in rows, each under its prerequisites."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from graphlib import TopologicalSorter
from itertools import pairwise
from statistics import fmean

_LEAST_GAP, _WIDEST_GAP = 1, 4


@dataclass(eq=False)
class Stop:
    """A station, or with no `topic` a place where a line passes through a row."""

    topic: str | None
    width: int
    row: int
    left: int = 0

    @property
    def middle(self) -> int:
        return self.left + self.width // 2


Route = list[Stop]
"""From a prerequisite down to a station, with a stop in every row between."""


def lay_out(
    after: Mapping[str, Sequence[str]], widths: Mapping[str, int], room: int
) -> tuple[list[list[Stop]], list[Route]]:
    """The rows and the lines. A line that finds no room to pass is left out."""
    before = {topic: [each for each in after[topic] if each in after] for topic in after}
    rows: defaultdict[int, list[Stop]] = defaultdict(list)
    stops: dict[str, Stop] = {}

    def fits(row: int, width: int) -> bool:
        return not rows[row] or sum(stop.width + _LEAST_GAP for stop in rows[row]) + width <= room

    order = list(after)
    sorter = TopologicalSorter(before)
    sorter.prepare()
    ready: list[str] = []
    while ready := sorted([*ready, *sorter.get_ready()], key=order.index):
        topic = ready.pop(0)
        row = max((stops[each].row + 1 for each in before[topic]), default=0)
        while not fits(row, widths[topic]):
            row += 1
        stops[topic] = Stop(topic, widths[topic], row)
        rows[row].append(stops[topic])
        sorter.done(topic)
    for topic, stop in stops.items():
        row = min((stops[each].row for each in after if topic in before[each]), default=0) - 1
        if (
            not before[topic]
            and row > stop.row
            and len(rows[stop.row]) > 1
            and fits(row, stop.width)
        ):
            rows[stop.row].remove(stop)
            stop.row = row
            rows[row].append(stop)
    routes = []
    for start, end in ((stops[each], stops[topic]) for topic in after for each in before[topic]):
        between = [Stop(None, 1, row) for row in range(start.row + 1, end.row)]
        if all(fits(stop.row, 1) for stop in between):
            for stop in between:
                rows[stop.row].append(stop)
            routes.append([start, *between, end])
    ordered = [rows[row] for row in sorted(rows) if rows[row]]
    _spread(ordered, routes, room)
    return ordered, routes


def _spread(rows: list[list[Stop]], routes: list[Route], room: int) -> None:
    """Sweeps down and up, drawing each stop towards those that it is joined to."""
    above: defaultdict[Stop, list[Stop]] = defaultdict(list)
    below: defaultdict[Stop, list[Stop]] = defaultdict(list)
    for upper, lower in (pair for route in routes for pair in pairwise(route)):
        above[lower].append(upper)
        below[upper].append(lower)
    for stop in (stop for row in rows for stop in row):
        stop.left = (room - stop.width) // 2
    for sweep, joined in ((rows, above), (rows[::-1], below), (rows, above)):
        for row in sweep:
            wanted = {stop: fmean(each.middle for each in joined[stop] or [stop]) for stop in row}
            if joined is above:
                row.sort(key=lambda stop: round(wanted[stop]) // 2)
            _place(row, wanted, room)
    stops = [stop for row in rows for stop in row]
    if stops:
        shift = (room - max(s.left + s.width for s in stops) - min(s.left for s in stops)) // 2
        for stop in stops:
            stop.left += shift


def _place(row: list[Stop], wanted: Mapping[Stop, float], room: int) -> None:
    """As near to the wanted middles as they get: neighbours that would touch move as one."""
    filled = sum(stop.width for stop in row)
    gap = min((room - filled) // max(len(row) - 1, 1), _WIDEST_GAP)
    offsets, pools = [0], []
    for stop in row:
        pools.append([wanted[stop] - stop.width // 2 - offsets[-1]])
        offsets.append(offsets[-1] + stop.width + gap)
        while len(pools) > 1 and fmean(pools[-2]) > fmean(pools[-1]):
            pools[-2:] = [pools[-2] + pools[-1]]
    starts = [round(fmean(pool)) for pool in pools for _ in pool]
    for stop, start, offset in zip(row, starts, offsets, strict=False):
        stop.left = max(min(start, room - offsets[-1] + gap), 0) + offset
