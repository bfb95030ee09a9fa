"""The static type of a value, and the signatures that say what type a function gives."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeAlias

from crankcheck.files.problems import Mistake
from crankcheck.language.names import Sort
from crankcheck.units.dimension import ANGLE, PLAIN, PhysicalDimension, power, product
from crankcheck.units.table import UnitTable


class Type(NamedTuple):
    """A number's `dimension` is None where any will do: a bare 0. A word's `words` are None where it is free text.

    A curve has `axes`. The name of an axis also has that name as its `axis`.
    A table from a spec is a series, and `by` is the dimension of its first column.
    """

    sort: Sort
    dimension: PhysicalDimension | None = None
    series: bool = False
    words: frozenset[str] | None = None
    axes: frozenset[str] = frozenset()
    axis: str | None = None
    by: PhysicalDimension | None = None


TRUTH = Type("truth")


def describe(found: Type, units: UnitTable) -> str:
    if found.sort == "number":
        return units.describe(found.dimension or PLAIN)
    return "a choice" if found.sort == "word" else "a yes or no"


def shaped_like(result: Type, types: Sequence[Type]) -> Type:
    """The result is a series if any of the types is, and has all their axes."""
    series, axes = any(each.series for each in types), frozenset[str]().union(*(each.axes for each in types))
    if series and axes:
        raise Mistake("This mixes a series and a curve. Make the series a curve with along().")
    return Type(result.sort, result.dimension, series, result.words, axes)


def alike(types: Sequence[Type], subject: str, units: UnitTable) -> Type:
    result = types[0]
    for other in types[1:]:
        if result.sort != other.sort or len({result.dimension, other.dimension} - {None}) > 1:
            both = f"{describe(result, units)} and {describe(other, units)}"
            raise Mistake(f"{subject} {both}. The dimensions must agree: check the units.")
        words = None if result.words is None or other.words is None else result.words | other.words
        result = Type(result.sort, result.dimension or other.dimension, words=words)
    return shaped_like(result, types)


class Arguments(NamedTuple):
    """The types of the arguments of one call. They are all numbers."""

    function: str
    types: list[Type]
    units: UnitTable

    def alike(self, *types: Type) -> Type:
        return alike(types, f"{self.function}() is given", self.units)

    def expect(self, found: Type, dimension: PhysicalDimension | None) -> None:
        if found.dimension not in (dimension, None):
            wanted = self.units.describe(dimension or PLAIN)
            raise Mistake(f"{self.function}() takes {wanted}, but is given {describe(found, self.units)}.")

    def single(self, *types: Type) -> None:
        if any(each.series or each.axes for each in types):
            raise Mistake(f"{self.function}() takes one number there, not a series or a curve.")

    def axis(self, found: Type) -> str:
        if found.axis is None:
            raise Mistake(f"{self.function}() takes the name of an axis there: a quantity made by axis() or the like.")
        return found.axis

    def without(self, curve: Type, *axes: Type) -> Type:
        """What is left of a curve that has these axes."""
        for name in map(self.axis, axes):
            if name not in curve.axes:
                raise Mistake(f"{self.function}() is given a value that does not vary along {name}.")
        return Type("number", curve.dimension, axes=curve.axes - {each.axis for each in axes})


Signature: TypeAlias = Callable[[Arguments], Type]


def same_dimension(call: Arguments) -> Type:
    return call.alike(*call.types)


def converts(takes: PhysicalDimension, gives: PhysicalDimension) -> Signature:
    def signature(call: Arguments) -> Type:
        call.expect(call.types[0], takes)
        return shaped_like(Type("number", gives), call.types)

    return signature


def to_the_power(exponent: float) -> Signature:
    return lambda call: shaped_like(Type("number", power(call.types[0].dimension or PLAIN, exponent)), call.types)


def of_series(*, series: bool = False, dimension: PhysicalDimension | None = None) -> Signature:
    def signature(call: Arguments) -> Type:
        if not call.types[0].series:
            raise Mistake(f"{call.function}() takes a series.")
        call.single(*call.types[1:])
        return Type("number", dimension or call.alike(*call.types).dimension, series)

    return signature


def counts_to(call: Arguments) -> Type:
    call.single(*call.types)
    call.expect(call.types[0], PLAIN)
    return Type("number", PLAIN, series=True)


def makes_axis(call: Arguments) -> Type:
    """The type checker adds the axis itself, as only it knows the name."""
    *ends, count = call.types
    call.single(*call.types)
    call.expect(count, PLAIN)
    return Type("number", (call.alike(*ends).dimension if ends else None) or PLAIN)


def reduces(call: Arguments) -> Type:
    value, *axes = call.types
    if axes:
        return call.without(value, *axes)
    if not value.series and not value.axes:
        raise Mistake(f"{call.function}() takes a series or a curve.")
    return Type("number", value.dimension)


def adds_up(call: Arguments) -> Type:
    if len(call.types) == 1 and call.types[0].axes:
        raise Mistake("The sum() of a curve needs the axis to add along, as in sum(curve, axis).")
    return reduces(call)


def finds_position(call: Arguments) -> Type:
    return call.without(*call.types)._replace(dimension=call.types[1].dimension)


def reads_at(call: Arguments) -> Type:
    curve, axis, position = call.types
    call.expect(position, axis.dimension)
    rest = call.without(curve, axis)
    return shaped_like(rest, [rest, _not_a_series(call, position)])


def shifts(call: Arguments) -> Type:
    curve, axis, delay, *copies = call.types
    shifted = shaped_like(curve, [reads_at(call._replace(types=[curve, axis, delay])), axis])
    if any(each.axis == axis.axis for each in copies):
        raise Mistake(f"{call.function}() takes two different axes: one to shift along, and one for the copies.")
    return call.without(shifted, *copies)


def integrates(exponent: int, *, keeps_axis: bool) -> Signature:
    def signature(call: Arguments) -> Type:
        curve, axis = call.types
        rest = call.without(curve, axis)
        dimension = product(curve.dimension or PLAIN, axis.dimension or PLAIN, exponent)
        return Type("number", dimension, axes=curve.axes if keeps_axis else rest.axes)

    return signature


def takes_wave(dimension: PhysicalDimension | None = None) -> Signature:
    def signature(call: Arguments) -> Type:
        curve, axis, order = call.types
        rest = call.without(curve, axis)
        call.expect(axis, ANGLE)
        call.expect(order, PLAIN)
        return shaped_like(Type("number", dimension or curve.dimension), [rest, _not_a_series(call, order)])

    return signature


def adds_waves(call: Arguments) -> Type:
    amplitude, lag, orders, axis = call.types
    for found, dimension in ((lag, ANGLE), (orders, PLAIN), (axis, ANGLE)):
        call.expect(found, dimension)
    rest = call.without(shaped_like(amplitude, [amplitude, lag]), orders)
    if call.axis(axis) in rest.axes:
        raise Mistake(f"waves() takes amplitudes and phases that do not vary along {axis.axis}.")
    return shaped_like(rest, [rest, axis])


def lays_along(call: Arguments) -> Type:
    series, axis = call.types
    if not series.series:
        raise Mistake("along() takes a series.")
    return Type("number", series.dimension, axes=frozenset([call.axis(axis)]))


def table_keys(call: Arguments) -> Type:
    if call.types[0].by is None:
        raise Mistake(f"{call.function}() takes an input that is a table.")
    return Type("number", call.types[0].by, series=True)


def reads_table(call: Arguments) -> Type:
    table, position, *period = call.types
    for found in (position, *period):
        call.expect(found, table_keys(call).dimension)
    call.single(*period)
    return shaped_like(table, [_not_a_series(call, position)])


def _not_a_series(call: Arguments, found: Type) -> Type:
    if found.series:
        raise Mistake(f"{call.function}() cannot take a series there. Make it a curve with along().")
    return found
