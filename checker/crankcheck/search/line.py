"""The one line search: moves one input until a verdict turns.

A rule can be costly to judge, so the search predicts where a value will meet its bound, and tries the sizes there.
"""

import math
from collections.abc import Callable, Hashable, Iterable, Iterator
from itertools import count
from typing import NamedTuple, TypeAlias

from crankcheck.evaluate.verdict import Edge
from crankcheck.search.variables import Variable

# The longest early steps, without a prediction and with one. Later steps may double the distance.
_BLIND, _PREDICTED = 0.25, 1.0
# Each step adds at least this share to the distance, or a value that only creeps towards its bound would take for ever.
_LEAST_GAIN = 0.03

# For each bound: the value that is held to it, and where the bound lies.
Gauges: TypeAlias = dict[Hashable, tuple[float, float]]


class Probed(NamedTuple):
    """One size of the input. A verdict turns wherever `state` changes. The `gauges` only help to guess where."""

    at: float
    state: Hashable
    gauges: Gauges


Probe: TypeAlias = Callable[[float], Probed]
# Gives the next size that may be tried, past a value and in a direction (1 or -1).
Grid: TypeAlias = Callable[[float, int], float | None]


def gauges_of(value: float | None, edges: Iterable[Edge], owner: Hashable = None) -> Gauges:
    """`owner` tells apart the bounds of several rules."""
    return {} if value is None else {(owner, place, edge.side): (value, edge.at) for place, edge in enumerate(edges)}


def walk(
    probe: Probe,
    start: Probed,
    variable: Variable,
    way: int,
    grid: Grid,
    *,
    behind: Probed | None = None,
    within: float = math.inf,
    stride: Callable[[float], float] | None = None,
) -> Iterator[Probed]:
    """Points further and further from the start. Where the state changes, two in a row are neighbours on the grid.

    Distances are offsets, where 0.1 is about 10 %. It stops once it is no longer `within` that distance. A point from
    `behind` the start gives the first slope. `stride` gives the longest step at each distance.
    """
    last, here, reach = behind or start, start, min(within, variable.reach)
    while (distance := abs(variable.offset(here.at))) < reach * 0.999:
        ahead = [at for at in crossings(last, here).values() if (at - here.at) * way > 0 and variable.can_be(at)]
        predicted = min((abs(variable.offset(at)) - distance for at in ahead), default=None)
        longest = stride(distance) if stride else max(distance, _BLIND if predicted is None else _PREDICTED)
        step = longest if predicted is None else min(max(predicted, distance * _LEAST_GAIN), longest)
        target = variable.ladder.clamped(variable.at(way * min(distance + step, reach)))
        if (size := _first_between(here.at, way * math.inf, _near(grid, target, way))) is None:
            return
        last, here = here, probe(size)
        yield from narrow(probe, last, here, grid)


def narrow(probe: Probe, inner: Probed, end: Probed, grid: Grid) -> Iterator[Probed]:
    """The points on each side of every turn from `inner` to `end`, and then `end`."""
    way = 1 if end.at > inner.at else -1
    while inner.state != end.state:
        outer = end
        for attempt in count(1):
            guesses = [at for at in crossings(inner, outer).values() if (at - inner.at) * (outer.at - at) >= 0]
            # Every third try halves the gap, in case the guesses are poor.
            guess = way * min(way * at for at in guesses) if guesses and attempt % 3 else (inner.at + outer.at) / 2
            if (size := _first_between(inner.at, outer.at, _near(grid, guess, way, inner.at))) is None:
                break
            middle = probe(size)
            inner, outer = (middle, outer) if middle.state == inner.state else (inner, middle)
        yield inner
        if outer is end:
            break
        yield (inner := outer)
    yield end


def crossings(first: Probed, second: Probed) -> dict[Hashable, float]:
    """Where each value would meet its bound: exact for a product of powers, and for a sum that changes sign."""
    places = {}
    for name, (value, bound) in first.gauges.items():
        if (later := second.gauges.get(name)) is None or later == (value, bound):
            continue
        if min(first.at, second.at, value, bound, *later) > 0:
            start, end = math.log(value) - math.log(bound), math.log(later[0]) - math.log(later[1])
            if start != end:
                places[name] = first.at * math.exp(min(start / (start - end) * math.log(second.at / first.at), 50))
        elif (start := value - bound) != (end := later[0] - later[1]):
            places[name] = first.at + (second.at - first.at) * start / (start - end)
    return places


def _near(grid: Grid, value: float, way: int, fallback: float | None = None) -> Iterator[float | None]:
    """The size at or just past the value, the one before that, and the one past the `fallback`."""
    yield grid(value - way * (abs(value) * 1e-7 + 1e-13), way)
    yield grid(value, -way)
    if fallback is not None:
        yield grid(fallback, way)


def _first_between(one: float, other: float, sizes: Iterable[float | None]) -> float | None:
    low, high = (one, other) if one < other else (other, one)
    for size in sizes:
        if size is not None and low < size < high and not (math.isclose(size, low) or math.isclose(size, high)):
            return size
    return None
