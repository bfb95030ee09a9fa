"""One input of a design, moved alone: the nearest size at which a rule passes, and the last that does no harm."""

import math
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache, partial
from itertools import chain, pairwise
from operator import attrgetter

from crankcheck.evaluate.design import Design
from crankcheck.evaluate.survey import Outcome
from crankcheck.evaluate.verdict import Edge, Verdict
from crankcheck.search.goals import aimed
from crankcheck.search.harm import CHECKED, harm
from crankcheck.search.line import Probed, crossings, gauges_of, narrow, walk
from crankcheck.search.sizes import FINENESS, Ladder
from crankcheck.search.variables import Variable, followers


class MovedInput:
    """The searches start from `present`, which need not be the design's own value of `key`."""

    def __init__(self, design: Design, key: str, present: float, ladder: Ladder) -> None:
        self.variable = Variable((key,), (ladder.declared.name,), present, ladder)
        self._design, self._own = design, design.values.get(key)
        # Rules that are judged at one size share the quantities that they work out.
        self.design_at = lru_cache(maxsize=4)(lambda value: design.changed({key: value}))

    def verdict(self, outcome: Outcome, value: float) -> Verdict:
        if value == self._own and outcome.scope.design is self._design:
            return outcome.verdict
        return outcome.judged_on(self.design_at(value))

    def mending(self, outcome: Outcome) -> float | None:
        """The nearest size that reaches the rule's aim, or else the nearest at which it passes."""
        target = aimed(outcome)
        size = self._nearest_passing(target)
        return self._nearest_passing(outcome) if size is None and target is not outcome else size

    def last_harmless(self, outcomes: list[Outcome], way: int) -> float | None:
        """The last size, down (-1) or up (1), at which no rule is worse. None if no rule would ever stop it."""
        present = self.variable.present
        judged = [(each, before) for each in outcomes if (before := self.verdict(each, present)).status in CHECKED]

        def probe(size: float) -> Probed:
            point = Probed(size, False, {})
            for index, (outcome, before) in enumerate(judged):
                after = before if size == present else self.verdict(outcome, size)
                point.gauges.update(gauges_of(after.value, after.edges, index))
                if harm(before, after):
                    return point._replace(state=True)
            return point

        points = walk(probe, start := probe(present), self.variable, way, self.variable.ladder.next_size)
        return next((good.at for good, point in pairwise(chain([start], points)) if point.state), None)

    def _nearest_passing(self, outcome: Outcome) -> float | None:
        @cache
        def probe(size: float) -> Probed:
            verdict = self.verdict(outcome, size)
            return Probed(size, state_of(verdict), gauges_of(verdict.value, _innermost(verdict.edges)))

        def refined(inner: Probed, points: Iterable[Probed], finenesses: tuple[int, ...]) -> Iterator[Probed]:
            """Where the verdict turns and still does not pass, it may pass at a finer size in between."""
            for outer in points:
                if finenesses and outer.state not in (inner.state, "pass"):
                    finer = narrow(probe, inner, outer, partial(ladder.next_size, fineness=finenesses[0]))
                    yield from refined(inner, finer, finenesses[1:])
                yield (inner := outer)

        variable, ladder, start = self.variable, self.variable.ladder, probe(self.variable.present)
        # One size up gives the slope. The way that it points is searched first, and the other only as far as that went.
        above = probe(ladder.roundest(start.at, 1) or start.at)
        way = -1 if any(at < start.at for at in crossings(start, above).values()) else 1
        # Long steps can pass over a narrow range, so short ones are tried before it is said that no size helps.
        for stride in (None, lambda distance: max(0.1, distance / 3)):
            best, within = None, math.inf
            for each in (way, -way):
                points = walk(probe, start, variable, each, ladder.roundest, behind=above, within=within, stride=stride)
                size = next((point.at for point in refined(start, points, FINENESS[1:]) if point.state == "pass"), None)
                if size is not None and abs(variable.offset(size)) < within:
                    best, within = size, abs(variable.offset(size))
            if best is not None:
                break
        return best


def _innermost(edges: tuple[Edge, ...]) -> list[Edge]:
    """The bound on each side that a value must keep to if it is to pass."""
    if len(edges) < 2:
        return list(edges)
    lows, highs = ([edge for edge in edges if edge.side == side] for side in ("min", "max"))
    return [*sorted(lows, key=attrgetter("at"))[-1:], *sorted(highs, key=attrgetter("at"))[:1]]


def state_of(verdict: Verdict) -> str:
    """Tells too low from too high, so that a narrow range between them is not stepped over."""
    if verdict.status in ("warn", "fail"):
        return edge.side if (edge := verdict.decisive) and verdict.unknown is None else "broken"
    return verdict.status


def readers(outcomes: list[Outcome], design: Design, key: str, name: str) -> list[Outcome]:
    """Those that can depend on the input, or on a clearance that a fit makes follow it. `name` has no instance."""
    found = [outcome for outcome in outcomes if name in outcome.rule.inputs]
    for follower in followers(design, key):
        found += [each for each in outcomes if follower.name in each.rule.inputs and name not in each.rule.inputs]
    return [each for each in found if key == name or each.rule.spans_instances or each.scope.key(name) == key]
