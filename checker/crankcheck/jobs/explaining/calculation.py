"""A rule's or a quantity's calculation as one would write it by hand, in plain data for any report to set."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple

from crankcheck.evaluate.design import Design, Scope
from crankcheck.evaluate.survey import Outcome
from crankcheck.jobs.explaining.reduction import Reduction, value_of
from crankcheck.knowledge.model import Definition, Formula, Input
from crankcheck.language.expression import (
    ALWAYS,
    QUESTIONS,
    Call,
    Cases,
    Constant,
    Expression,
    Name,
    Number,
    Operation,
    Table,
    children,
    names_in,
)
from crankcheck.language.notation import Symbol, distinct_symbols
from crankcheck.language.series import Series
from crankcheck.language.unknown import Unknown
from crankcheck.language.values import Curve
from crankcheck.spec.display import Display, extremes_of
from crankcheck.units.display import format_number, measure_of_dimension
from crankcheck.units.table import Unit

Origin = Literal["stated", "assumed", "derived", "catalog", "missing"]

_FIGURES = 4
_STATED_FIGURES = 7
_MOST_FIGURES = 12
# Below this, in the unit shown, a value is the rounding error of a zero.
_NEARLY_ZERO = 1e-11


@dataclass(frozen=True)
class Working:
    """One formula: symbols, numbers, result.

    `formula` is the case or table row that was taken, and `conditions` say why; their names are the keys of steps.
    Where no case or row could be chosen, they all remain. A name in them that has no step is shown as it is.
    `numbers` is the formula with each known value put in, to enough figures to give the result, a series as a call of
    `series`; it is None where it would only repeat the formula or the result, and where curves are involved.
    """

    formula: Expression
    numbers: Expression | None
    conditions: tuple[Expression, ...]
    uses: tuple[str, ...]
    result: Expression | None


@dataclass(frozen=True)
class Step:
    """One named value. `value` is in SI and `shown` in the user's units; both are None where it is not known.

    `nominal` is set where the value is an end of its tolerance. `note` is why it was assumed, or why it is not known.
    A `curve` has no `value`. It is shown, like a very long series, as a call of `span`: its extremes, then its axes.
    A list has a number of `readings`. Its value is their mean, or with `nominal` the reading at the worst place.
    """

    key: str
    name: str
    title: str
    symbol: str
    origin: Origin
    value: Any
    shown: Expression | None
    working: Working | None = None
    line: int | None = None
    nominal: Expression | None = None
    note: str = ""
    sources: tuple[str, ...] = ()
    curve: Curve | None = None
    readings: int = 0

    @property
    def uses(self) -> tuple[str, ...]:
        return self.working.uses if self.working else ()


class WorkedBound(NamedTuple):
    level: Literal["usual", "limit"]
    side: Literal["min", "max"]
    working: Working


@dataclass(frozen=True)
class Calculation:
    """Each step comes after those that it uses. `value`, `bounds` and `when` are a rule's own formulas."""

    steps: dict[str, Step]
    value: Working | None = None
    bounds: tuple[WorkedBound, ...] = ()
    when: Working | None = None

    @property
    def symbols(self) -> dict[str, Symbol]:
        return symbols_of(self.steps.values())


def symbols_of(steps: Iterable[Step]) -> dict[str, Symbol]:
    """A symbol for each key, no two alike. Give the steps of several calculations to set them on one page."""
    return distinct_symbols({step.key: step.symbol for step in steps})


class Calculator:
    """For one design."""

    def __init__(self, design: Design, display: Display) -> None:
        self._design, self._display = design, display
        self._steps: dict[str, Step] = {}

    def of_name(self, scope: Scope, name: str) -> Calculation:
        """At nominal sizes. The last step is the name's own."""
        return Calculation(self._in_order([self._step(scope, name).key]))

    def of_rule(self, outcome: Outcome, *, when: bool = False) -> Calculation:
        """At the corner of the tolerances that the verdict was taken at. `when` adds why the rule applies, or not."""
        rule, scope, verdict = outcome
        corner = dict(verdict.corner)
        there = Calculator(self._design.at(corner), self._display) if corner else self
        scope = there._design.scope(scope.collection, scope.instance)
        unit = self._display.rule_unit(rule, scope)
        applies = there._work(rule.when, scope, None) if when and rule.when.expression != ALWAYS else None
        value, bounds = None, []
        if verdict.status != "not-applicable":
            value = there._work(rule.value, scope, unit)
            bounds = [WorkedBound(b.level, b.side, there._work(b.formula, scope, unit)) for b in rule.bounds]
            bounds = [bound for bound in bounds if bound.working.formula != Constant(None)]
        workings = filter(None, (value, *(bound.working for bound in bounds), applies))
        steps = there._in_order([key for working in workings for key in working.uses])
        return Calculation(steps, value, tuple(bounds), applies)

    def _in_order(self, keys: Iterable[str], found: dict[str, Step] | None = None) -> dict[str, Step]:
        found = {} if found is None else found
        for key in keys:
            if key not in found:
                self._in_order(self._steps[key].uses, found)
                found[key] = self._steps[key]
        return found

    def _step(self, scope: Scope, name: str) -> Step:
        if (key := scope.key(name)) not in self._steps:
            self._steps[key] = self._new_step(scope, name, key)
        return self._steps[key]

    def _new_step(self, scope: Scope, name: str, key: str) -> Step:
        quantity, value = self._design.knowledge.quantities[name], scope[name]
        unit = self._display.unit(quantity.measure, key) if quantity.measure else None
        known = type(value) is not Unknown
        step = Step(key, name, quantity.title, quantity.symbol, "derived", value if known else None, None)
        if isinstance(value, Curve):
            step = replace(step, value=None, curve=value)
        if entry := self._design.spec.entries.get(key):
            moved = type(value) is float and value != entry.value
            nominal = _shown(entry.value, unit, _STATED_FIGURES) if moved else None
            shown = _shown(value, unit, _STATED_FIGURES)
            return replace(
                step, origin="stated", shown=shown, line=entry.node.line, nominal=nominal, readings=len(entry.readings)
            )
        if not known and isinstance(quantity, Input) and not value.undefined:
            return replace(step, origin="missing")
        definition = scope.definition(quantity)
        if not isinstance(definition, Definition):
            return replace(step, note=value.reason)
        working = self._work(definition.formula, scope, unit)
        own_fault = not known and all(self._steps[used].shown is not None for used in working.uses)
        return replace(
            step,
            title=definition.title or quantity.title,
            origin="derived" if definition.exact else "assumed",
            shown=working.result,
            working=working,
            note=value.reason if own_fault else definition.why,
            sources=definition.sources,
        )

    def _property(self, key: str, word: str, which: str) -> Step:
        knowledge = self._design.knowledge
        material = knowledge.materials[word]
        holder = next(
            kin for kin in map(knowledge.materials.__getitem__, knowledge.lineage(word)) if which in kin.properties
        )
        value, unit, sources = holder.properties[which]
        if knowledge.units.kind_of(unit.dimension) and any(unit.dimension) and not unit.offset:
            unit = self._display.unit(measure_of_dimension(knowledge.units, unit.dimension))
        title = f"{material.title}: {which.replace('_', ' ')}"
        return Step(key, key, title, "", "catalog", value, _shown(value, unit, _FIGURES), sources=sources)

    def _work(self, formula: Formula, scope: Scope, unit: Unit | None) -> Working:
        reduction, value = Reduction(), scope.run(formula)
        reduced = reduction.reduce(formula.expression, scope)
        conditions = tuple(dict.fromkeys(reduction.conditions))
        steps = {key: self._step(*held) for key, held in reduction.names.items()}
        for key, held in reduction.properties.items():
            steps[key] = self._steps[key] = self._property(key, *held)
        named = (key for each in (reduced, *conditions) for key in names_in(each).valued if key in steps)
        too_many = isinstance(value, Curve) or any(
            step.curve is not None or extremes_of(step.value) for step in steps.values()
        )
        numbers = _numbers(reduced, steps, value, unit, scope) if children(reduced) and not too_many else None
        return Working(reduced, numbers, conditions, tuple(dict.fromkeys(named)), _shown(value, unit, _FIGURES))


def _numbers(
    formula: Expression, steps: dict[str, Step], result: Any, unit: Unit | None, scope: Scope
) -> Expression | None:
    """The formula with its values put in, to as many figures as it takes to give the printed result."""
    for figures in range(_FIGURES, _MOST_FIGURES + 1):
        numbers = _substituted(formula, steps, figures, on_scale=True)
        left = names_in(numbers)
        if type(result) is Unknown or left.valued or left.asked or _agree(value_of(numbers, scope), result, unit):
            break
    return None if numbers == formula else numbers


def _substituted(expression: Expression, steps: dict[str, Step], figures: int, *, on_scale: bool) -> Expression:
    """Puts in the values. A temperature keeps its °C or °F only while `on_scale`; in a product it is put in kelvin."""

    def each(parts: Iterable[Expression], *, on_scale: bool = on_scale) -> tuple[Expression, ...]:
        return tuple(_substituted(part, steps, figures, on_scale=on_scale) for part in parts)

    match expression:
        case Name(key) if key in steps and steps[key].shown is not None:
            step = steps[key]
            sample = step.shown.arguments[0] if isinstance(step.shown, Call) else step.shown
            unit = sample.unit if isinstance(sample, Number) else None
            if unit and unit.offset and not on_scale:
                unit = Unit("K", 1.0, unit.dimension)
            least = _STATED_FIGURES if step.origin == "stated" else _FIGURES
            return _shown(step.value, unit, max(figures, least)) or expression
        case Operation(operator, operands):
            between = operator == "-" and all(_is_temperature(operand, steps) for operand in operands)
            scaled = between or (on_scale and operator not in ("*", "/", "**"))
            return Operation(operator, each(operands, on_scale=scaled))
        case Call(function, arguments) if function not in QUESTIONS:
            return Call(function, each(arguments))
        case Cases(cases):
            return Cases(tuple((each(case)[0], each(case)[1]) for case in cases))
        case Table(by, rows):
            return Table(each([by])[0], tuple((key, each([value])[0]) for key, value in rows))
    return expression


def _is_temperature(expression: Expression, steps: dict[str, Step]) -> bool:
    shown = steps[expression.name].shown if isinstance(expression, Name) and expression.name in steps else expression
    return isinstance(shown, Number) and bool(shown.unit.offset)


def _shown(value: Any, unit: Unit | None, figures: int) -> Expression | None:
    """The value as a literal. A number is rounded, so that working with it gives what a reader would get."""
    if ends := extremes_of(value):
        is_curve = isinstance(value, Curve) and (value.data.ndim > 1 or value.data.tolist() != value.axes[0].points)
        # An axis is not said to vary over itself.
        axes = [Name(axis.name) for axis in value.axes] if is_curve else []
        shown = (_shown(end if unit else bool(end), unit, figures) for end in ends)
        if ends[0] == ends[1]:
            return next(shown)
        return Call("span", (*filter(None, shown), *axes))
    if isinstance(value, Series):
        return Call("series", tuple(filter(None, (_shown(member, unit, figures) for member in value.members))))
    if isinstance(value, str | bool):
        return Constant(value)
    if unit is None or type(value) is not float:
        return None
    text = format_number(number if abs(number := unit.from_si(value)) > _NEARLY_ZERO else 0, figures)
    return Number(unit.to_si(float(text)), text, unit)


def _agree(found: Any, wanted: Any, unit: Unit | None) -> bool:
    if isinstance(found, Series) and isinstance(wanted, Series):
        return all(_agree(*pair, unit) for pair in zip(found.members, wanted.members, strict=True))
    if unit and type(found) is float and type(wanted) is float:
        size = max(abs(unit.from_si(wanted)), _NEARLY_ZERO)
        last_figure = min(1.0, 10.0 ** (math.floor(math.log10(size)) + 1 - _FIGURES))
        return abs(found - wanted) / unit.factor <= max(last_figure / 2, size * 10.0**-_STATED_FIGURES, _NEARLY_ZERO)
    return found is wanted or (isinstance(found, str) and found == wanted)
