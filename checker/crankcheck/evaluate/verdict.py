"""Judges one rule at one set of values."""

from functools import lru_cache
from math import inf, isfinite
from typing import Any, Literal, NamedTuple, TypeAlias

from crankcheck.evaluate.design import Scope
from crankcheck.evaluate.places import Places
from crankcheck.files.problems import lowered
from crankcheck.knowledge.model import Rule
from crankcheck.language.batch import members_of
from crankcheck.language.functions import exceeds
from crankcheck.language.unknown import Unknown, first_unknown

Status: TypeAlias = Literal["pass", "warn", "fail", "unchecked", "not-applicable", "waived"]

SEVERITY: dict[Status, int] = {"not-applicable": 0, "pass": 1, "unchecked": 2, "waived": 3, "warn": 4, "fail": 5}
_CROSSED = {"fail": "limit", "warn": "usual"}


class Edge(NamedTuple):
    """A bound, worked out."""

    level: Literal["usual", "limit"]
    side: Literal["min", "max"]
    at: float

    def crossed_by(self, value: float) -> bool:
        return exceeds(value, self.at) if self.side == "max" else exceeds(-value, -self.at)

    def overrun(self, value: float) -> float:
        """How far outside the value is, in SI; negative inside."""
        return value - self.at if self.side == "max" else self.at - value

    def utilisation(self, value: float) -> float | None:
        """1 on the bound and more outside it. None where a sign makes the ratio meaningless."""
        if self.at <= 0 or value < 0 or (value == 0 and self.side == "min"):
            return None
        ratio = value / self.at if self.side == "max" else self.at / value
        return min(ratio, 1e9)

    def excess(self, value: float) -> float:
        """The overrun as a plain number that can be compared between rules."""
        used = self.utilisation(value)
        return used - 1 if used is not None else self.overrun(value) / (abs(self.at) or abs(value) or 1)


class Verdict(NamedTuple):
    """`corner` holds the toleranced inputs' values where the verdict is the worst of several.

    Where the rule reads lists, `places` is the worst place, and `corner` holds the readings there too.
    """

    status: Status
    value: float | None = None
    edges: tuple[Edge, ...] = ()
    unknown: Unknown | None = None
    corner: tuple[tuple[str, float], ...] = ()
    places: Places = ()

    @property
    def decisive(self) -> Edge | None:
        """The bound that was crossed, else the nearest one."""
        if (value := self.value) is None:
            return None
        level = _CROSSED.get(self.status)
        edges = [edge for edge in self.edges if edge.level == level] if level else self.edges
        return edges[0] if len(edges) == 1 else max(edges, key=lambda edge: edge.excess(value), default=None)

    @property
    def badness(self) -> tuple[int, float, float]:
        """Sorts verdicts, the worst last."""
        edge = self.decisive
        if edge is None or self.value is None:
            return (SEVERITY[self.status], float(self.status in ("warn", "fail")), 0.0)
        return (SEVERITY[self.status], edge.excess(self.value), edge.overrun(self.value))


# The bounds that could be worked out, and what is unknown of the rest.
_Bounds: TypeAlias = tuple[tuple[Edge, ...], Unknown | None]

NOT_APPLICABLE = Verdict("not-applicable")
_NO_BOUND = Unknown(reason="the source sets no bound for this case")


def is_number(value: object) -> bool:
    """A float, or in a sweep an array of them."""
    return value is not None and type(value) is not Unknown and type(value) is not bool


def judge(rule: Rule, scope: Scope) -> Verdict:
    """Judges at the scope's own values. `judge_worst` also tries the ends of their tolerances."""
    always, bounds, low, high = _constants(rule)
    applies = always or rule.when.run(scope)
    if applies is False:
        return NOT_APPLICABLE
    if rule.valid and scope[rule.valid] is False:
        return Verdict("unchecked", unknown=Unknown(reason=outside_validity(rule.valid, scope)))
    value = scope[rule.value_name] if rule.value_name else None
    if type(value) is not float or not isfinite(value):
        value = rule.value.run(scope)
    edges, unknown = bounds or _bounds(rule, scope)
    if applies is True and type(value) is float and low <= value <= high:
        return Verdict("pass", value, edges)
    return _decide(rule, applies, value, edges, unknown)


def judge_batch(rule: Rule, scope: Scope, count: int) -> list[Verdict]:
    """For a scope whose inputs may each be a Batch of `count` numbers. Raises NotAlikeError."""
    applies = rule.when.run(scope)
    if applies is False or (rule.valid and scope[rule.valid] is False):
        return [judge(rule, scope)] * count
    value, (edges, unknown) = rule.value.run(scope), _bounds(rule, scope)
    ends = [[Edge(level, side, end) for end in members_of(at, count)] for level, side, at in edges]
    rows = zip(members_of(value, count), *ends, strict=True)
    return [_decide(rule, applies, row[0], row[1:], unknown) for row in rows]


def _decide(rule: Rule, applies: Any, value: Any, edges: tuple[Edge, ...], unknown: Unknown | None) -> Verdict:
    number = value
    if applies is not True or type(value) is not float:
        number, unknown = value if is_number(value) else None, first_unknown(applies, value, unknown)
        if type(applies) is Unknown and not applies.undefined:
            # The rule may not apply, so it must not fail, even if its formula has no value.
            return Verdict("unchecked", unknown=applies if unknown is None or unknown.undefined else unknown)
    if unknown is not None and unknown.undefined:
        return Verdict("fail", number, edges, unknown)
    crossed = rule.demand if value is False else None
    if number is not None:
        for edge in edges:
            if crossed != "limit" and edge.crossed_by(number):
                crossed = edge.level
    if crossed:
        return Verdict("fail" if crossed == "limit" else "warn", number, edges, unknown)
    if unknown is None and (edges or rule.demand):
        return Verdict("pass", number, edges)
    return Verdict("unchecked", number, edges, _NO_BOUND if unknown is None else unknown)


def outside_validity(name: str, scope: Scope) -> str:
    """The reason for a rule that is unchecked because this yes-or-no quantity is no."""
    return f"it holds only where {lowered(scope.design.knowledge.quantities[name].title)}"


def _bounds(rule: Rule, scope: Scope | None) -> _Bounds:
    edges, unknown = [], None
    for bound in rule.bounds:
        end = bound.formula.run(scope)
        if type(end) is Unknown:
            unknown = first_unknown(unknown, end)
        elif end is not None:
            edges.append(Edge(bound.level, bound.side, end))
    return tuple(edges), unknown


@lru_cache(maxsize=2**12)
def _constants(rule: Rule) -> tuple[bool, _Bounds | None, float, float]:
    """What is the same for every design: whether the rule always applies, its bounds, and the range inside them all."""
    always = rule.when.is_constant and rule.when.run(None) is True
    if all(bound.formula.is_constant for bound in rule.bounds):
        edges, unknown = _bounds(rule, None)
        if edges and unknown is None:
            lows, highs = ([edge.at for edge in edges if edge.side == side] for side in ("min", "max"))
            return always, (edges, None), max(lows, default=-inf), min(highs, default=inf)
    return always, None, inf, -inf
