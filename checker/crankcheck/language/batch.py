"""A number at each of a few designs, such as the corners of a rule's tolerances, so that one run serves them all.

It does for a check what the arrays do for a sweep, without the tenth of a second that numpy takes to load.
"""

import operator
from collections.abc import Callable
from itertools import repeat
from math import isfinite
from typing import Any, NoReturn

from crankcheck.language.unknown import Unknown
from crankcheck.language.values import Several


class NotAlikeError(Exception):
    """The designs take different branches, or need more than arithmetic. Each must then be worked out alone."""


def for_each_member(function: Callable[..., Any], *arguments: Any) -> Any:
    """A comparison gives one answer for all the members."""
    columns = []
    for argument in arguments:
        if type(argument) is Batch:
            columns.append(iter(argument.members))
        elif isinstance(argument, Several):
            raise NotAlikeError
        else:
            columns.append(repeat(argument))
    try:
        results = list(map(function, *columns))
    except (ArithmeticError, ValueError):
        # Only some of the designs may have no value.
        raise NotAlikeError from None
    if type(results[0]) is not bool:
        return Batch(results)
    if (not results[0]) in results:
        raise NotAlikeError
    return results[0]


def members_of(value: Any, count: int) -> list[Any]:
    return value.members if type(value) is Batch else [value] * count


def _both_ways(function: Callable[[Any, Any], Any]) -> tuple[Callable[..., Any], Callable[..., Any]]:
    return (
        lambda self, other: other if type(other) is Unknown else for_each_member(function, self, other),
        lambda self, other: for_each_member(function, other, self),
    )


def _refuse(*_: Any, **__: Any) -> NoReturn:
    raise NotAlikeError


class Batch(Several):
    __slots__ = ("members",)
    __array_ufunc__ = None

    def __init__(self, members: list[float]) -> None:
        self.members = members

    __add__, __radd__ = _both_ways(operator.add)
    __sub__, __rsub__ = _both_ways(operator.sub)
    __mul__, __rmul__ = _both_ways(operator.mul)
    __truediv__, __rtruediv__ = _both_ways(operator.truediv)
    __pow__, __rpow__ = _both_ways(operator.pow)
    __lt__, __gt__ = _both_ways(operator.lt)
    __le__, __ge__ = _both_ways(operator.le)
    __eq__ = _both_ways(operator.eq)[0]
    # A hash is asked for where a curve is kept, and each design needs its own curve.
    __hash__ = __bool__ = __float__ = __round__ = __array__ = _refuse

    def __neg__(self) -> "Batch":
        return Batch([-member for member in self.members])

    def __abs__(self) -> "Batch":
        return Batch(list(map(abs, self.members)))

    def is_finite(self) -> bool:
        return all(map(isfinite, self.members)) or _refuse()
