"""What compiled formulas call: the operators, cases and tables, and the helpers that the registry is made with.

Each passes an Unknown on, and imports numpy only once it is given an array or a curve.
"""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from itertools import chain
from typing import Any, TypeAlias

from crankcheck.language.batch import Batch, for_each_member
from crankcheck.language.series import Series, memberwise
from crankcheck.language.unknown import NoValueError, Unknown, first_unknown
from crankcheck.language.values import Curve, Several

# A value on a bound is inside it, whatever unit it was typed in.
SLACK = 1e-9
# For a bound of zero, where a share of the bound would forgive nothing.
SLACK_AT_ZERO = 1e-15
MAX_STEPS = 1000
NO_CASE = "the source has no figure for this case"

Later: TypeAlias = Callable[[], Any]


def exceeds(value: float, bound: float) -> bool:
    """The one comparison with a bound. It works on arrays too."""
    return value - bound > SLACK * abs(bound) + SLACK_AT_ZERO


def equal(left: Any, right: Any) -> bool:
    if type(left) is not float and isinstance(left, str | bool):
        return bool(left == right)
    return not (exceeds(left, right) or exceeds(right, left))


def _more(value: Any, bound: Any) -> Any:
    """Most comparisons are of two floats, which need none of the tests for other values."""
    return exceeds(value, bound) if type(value) is type(bound) is float else _more_in_general(value, bound)


def _less(value: Any, bound: Any) -> Any:
    return exceeds(bound, value) if type(value) is type(bound) is float else _less_in_general(value, bound)


def _negate(holds: Any) -> Any:
    return not holds if type(holds) is bool else _negate_in_general(holds)


def _is_among(word: Any, words: tuple[str, ...]) -> Any:
    return word if type(word) is Unknown else word in words


def _differs(left: Any, right: Any) -> Any:
    return exceeds(left, right) | exceeds(right, left)


def elementwise(
    scalar: Callable[..., Any], array: Callable[..., Any], complaint: str = "it takes too large a number"
) -> Callable[..., Any]:
    """A function of numbers, from its form for floats and its form for arrays, which is given numpy first."""

    def call(*arguments: Any) -> Any:
        for argument in arguments:
            if type(argument) is Unknown:
                return first_unknown(*arguments)
            if type(argument) is not float and isinstance(argument, Several):
                return on_several(arguments)
        try:
            return scalar(*arguments)
        except ValueError:
            raise NoValueError(complaint) from None

    def on_several(arguments: tuple[Any, ...]) -> Any:
        kinds = set(map(type, arguments))
        if Unknown in kinds or Series in kinds:
            return memberwise(call, *arguments)
        if Batch in kinds:
            return for_each_member(scalar, *arguments)
        if Curve in kinds:
            from crankcheck.language.pointwise import at_each_point

            return at_each_point(array, arguments)
        from crankcheck.language.arrays import for_each_design

        return for_each_design(array, arguments, complaint)

    return call


def on_series(function: Callable[..., Any]) -> Callable[..., Any]:
    def call(series: Any, *rest: Any) -> Any:
        if (unknown := first_unknown(series, *rest)) is not None:
            return unknown
        # One branch of a formula's cases may give a single number where another gives a series.
        return function(series.members if isinstance(series, Series) else (series,), *rest)

    return call


def on_curves(name: str, *first: Any) -> Callable[..., Any]:
    """The function of this name in `curves`."""

    def call(*arguments: Any) -> Any:
        if (unknown := first_unknown(*arguments)) is not None:
            return unknown
        from crankcheck.language import curves

        return getattr(curves, name)(*first, *arguments)

    return call


def reducer(of_members: Callable[..., Any], numpy_name: str) -> Callable[..., Any]:
    series, curve = on_series(lambda members: of_members(*members)), on_curves("reduced", numpy_name)
    return lambda values, *axes: curve(values, *axes) if axes or type(values) is Curve else series(values)


def keys(table: Any) -> Any:
    if type(table) is Series and table.keys is not None:
        return Series(table.keys)
    return table if type(table) is Unknown else Unknown(reason="it needs a table of two columns")


def steps(count: Any) -> Any:
    if type(count) is Unknown:
        return count
    if not 1 <= count <= MAX_STEPS:
        raise NoValueError(f"steps() counts from 1 to {MAX_STEPS} at most")
    return Series(map(float, range(1, round(count) + 1)))


def _decider(decisive: bool) -> Callable[..., Any]:
    """`and` is decided by one false term and `or` by one true term, even where others are unknown."""

    def decide(value: Any, *terms: Later) -> Any:
        done = 0
        while value is not decisive:
            if type(value) is Unknown:
                return despite(value, terms[done:])
            if type(value) is Curve:
                return by_point(value, terms[done:])
            if done == len(terms):
                return not decisive
            value = terms[done]()
            done += 1
        return decisive

    def despite(unknown: Unknown, rest: tuple[Later, ...]) -> Any:
        for term in rest:
            if (value := _tentative(term)) is decisive:
                return decisive
            if type(value) is Unknown and not value.undefined:
                unknown = value.join(unknown)
        return unknown

    def by_point(holds: Curve, rest: tuple[Later, ...]) -> Any:
        settled = holds if decisive else 1 - holds
        return _cases(settled, lambda: decisive, _otherwise, lambda: decide(not decisive, *rest))

    return decide


def _tentative(branch: Later) -> Any:
    """The value of a branch that may not be taken. An error in it must not fail the rule."""
    try:
        return branch()
    except (ArithmeticError, NoValueError):
        return Unknown()


def _undecided(condition: Unknown, branches: Iterable[Later]) -> Unknown:
    """Adds the inputs that would be needed whichever branch is taken."""
    common: frozenset[str] | None = None
    for branch in branches:
        value = _tentative(branch)
        if type(value) is not Unknown:
            return condition
        common = value.needs if common is None else common & value.needs
    return condition.join(Unknown(common or frozenset()))


def _otherwise() -> bool:
    return True


def _cases(holds: Any, *later: Later) -> Any:
    """`holds` is the first condition. `later` has its value, and then each further condition and its value."""
    at = 0
    while type(holds) is not Unknown:
        if type(holds) is Curve:
            return _cases_of_curve(holds, later[at:])
        if holds:
            return later[at]()
        if (at := at + 2) > len(later):
            return Unknown(reason=NO_CASE)
        holds = later[at - 1]()
    return _undecided(holds, later[at::2])


def _cases_of_curve(holds: Curve, later: Sequence[Later]) -> Any:
    from crankcheck.language.pointwise import cases_by_point

    conditions = chain([holds], (condition() for condition in later[1::2]))
    return cases_by_point(zip(conditions, later[::2], strict=True), Unknown(reason=NO_CASE))


def _look_up(choice: Any, keys: tuple[Any, ...], figures: Sequence[Any], reason: str) -> Any:
    """In a table whose rows need no working out."""
    if type(choice) is Unknown:
        return choice
    return figures[keys.index(choice)] if choice in keys else Unknown(reason=reason.format(choice))


def _choose(choice: Any, keys: tuple[Any, ...], rows: Sequence[int], values: Sequence[Later], reason: str) -> Any:
    if type(choice) is Unknown:
        return _undecided(choice, values)
    row = _look_up(choice, keys, rows, reason)
    return row if type(row) is Unknown else values[row]()


def _between_rows(at: Any, keys: Sequence[float], values: Sequence[Later], reason: str) -> Any:
    if type(at) is Unknown:
        return _undecided(at, values)
    if type(at) is Curve:
        from crankcheck.language.curves import between_rows

        return between_rows(at, keys, values, reason)
    if exceeds(at, keys[-1]) or exceeds(keys[0], at):
        return Unknown(reason=reason)
    upper = min(bisect_left(keys, at), len(keys) - 1)
    if upper == 0 or equal(at, keys[upper]):
        return values[upper]()
    share = (at - keys[upper - 1]) / (keys[upper] - keys[upper - 1])
    return values[upper - 1]() * (1 - share) + values[upper]() * share


def root(function: Callable[[float], Any], low: Any, high: Any) -> Any:
    if (unknown := first_unknown(low, high)) is not None:
        return unknown.join(_tentative(lambda: function(unknown)))  # type: ignore[arg-type]
    at_low, at_high = function(low), function(high)
    if (unknown := first_unknown(at_low, at_high)) is not None:
        return unknown
    if at_low == 0 or at_high == 0:
        return low if at_low == 0 else high
    if (at_low > 0) == (at_high > 0):
        raise NoValueError("its equation has no root in the possible range")
    for _ in range(52):
        middle = (low + high) / 2
        if type(at_middle := function(middle)) is Unknown:
            return at_middle
        same_side = (at_middle > 0) == (at_low > 0)
        if hasattr(same_side, "choose_between"):
            # In a sweep, each design halves its own range.
            low, high = same_side.choose_between(middle, low), same_side.choose_between(high, middle)
        else:
            low, high = (middle, high) if same_side else (low, middle)
    return (low + high) / 2


def aggregate(combine: Callable[..., Any]) -> Callable[..., Any]:
    def over(scopes: Iterable[Any], formula: Callable[[Any], Any], condition: Callable[[Any], Any]) -> Any:
        values = []
        for scope in scopes:
            holds = condition(scope)
            if type(holds) is Unknown or holds:
                values.append(holds if type(holds) is Unknown else formula(scope))
        if not values:
            return Unknown(reason="the spec describes none of the parts that this is worked out from")
        return combine(*values)

    return over


_more_in_general = elementwise(exceeds, lambda np, a, b: exceeds(a, b))
_less_in_general = elementwise(lambda a, b: exceeds(b, a), lambda np, a, b: exceeds(b, a))
_negate_in_general = elementwise(lambda holds: not holds, lambda np, holds: holds == 0)
_one_of = elementwise(
    lambda value, *members: any(equal(value, member) for member in members),
    lambda np, value, *members: sum(np.logical_not(_differs(value, member)) for member in members) > 0,
)

OPERATORS: dict[str, Callable[..., Any]] = {
    "less": _less,
    "more": _more,
    "at_most": elementwise(lambda a, b: not exceeds(a, b), lambda np, a, b: ~exceeds(a, b)),
    "at_least": elementwise(lambda a, b: not exceeds(b, a), lambda np, a, b: ~exceeds(b, a)),
    "equal": elementwise(equal, lambda np, a, b: ~_differs(a, b)),
    "unequal": elementwise(lambda a, b: not equal(a, b), lambda np, a, b: _differs(a, b)),
    "one_of": _one_of,
    "is_among": _is_among,
    "negate": _negate,
    "power": elementwise(
        math.pow,
        lambda np, a, b: np.power(a, b),
        "it takes a fractional power of a negative number, or divides by zero",
    ),
    "all_of": _decider(decisive=False),
    "any_of": _decider(decisive=True),
    "cases": _cases,
    "otherwise": _otherwise,
    "choose": _choose,
    "look_up": _look_up,
    "between_rows": _between_rows,
    "series": lambda *members: Series(members),
}
