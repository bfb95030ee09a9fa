"""What can be said without a spec: formulas with all their cases, and what uses what."""

from collections.abc import Iterable
from functools import cache

from crankcheck.jobs.explaining.calculation import Calculation, Step, WorkedBound, Working
from crankcheck.knowledge.model import Input, Knowledge, Quantity, Rule, is_gate
from crankcheck.language.expression import (
    ALWAYS,
    Cases,
    Expression,
    Name,
    Operation,
    names_in,
)


def outline(thing: Rule | Quantity, knowledge: Knowledge) -> Calculation:
    """Steps without values. An input is `missing`, and its default is told only where it is the subject."""
    steps: dict[str, Step] = {}

    def add(names: Iterable[str]) -> None:
        for name in names:
            if name not in steps:
                quantity = knowledge.quantities[name]
                step = _step(quantity, knowledge, defined=quantity is thing or not isinstance(quantity, Input))
                add(step.uses)
                steps[name] = step

    if isinstance(thing, Quantity):
        add([thing.name])
        return Calculation(steps)
    value, condition = _working(thing.value.expression), ungated(thing.when.expression, knowledge)
    bounds = tuple(WorkedBound(bound.level, bound.side, _working(bound.formula.expression)) for bound in thing.bounds)
    when = None if condition == ALWAYS else _working(condition)
    for working in filter(None, (value, *(bound.working for bound in bounds), when)):
        add(working.uses)
    return Calculation(steps, value, bounds, when)


def ungated(condition: Expression, knowledge: Knowledge) -> Expression:
    """With the conditions of its pack and part written out."""
    match condition:
        case Name(name) if is_gate(name):
            return knowledge.quantities[name].definitions[0].formula.expression
        case Operation("and", terms):
            return Operation("and", tuple(ungated(term, knowledge) for term in terms))
    return condition


def rules_using(name: str, knowledge: Knowledge) -> list[str]:
    """Those that can depend on it, for some engine."""
    if name in knowledge.inputs:
        return [rule.id for rule in knowledge.rules.values() if name in rule.inputs]

    @cache
    def leads_there(other: str) -> bool:
        formulas = (each.formula for each in knowledge.quantities[other].definitions)
        return other == name or any(leads_there(used) for each in formulas for used in each.names.valued)

    return [
        rule.id
        for rule in knowledge.rules.values()
        if any(leads_there(used) for formula in rule.formulas for used in formula.names.valued)
    ]


def _step(quantity: Quantity, knowledge: Knowledge, *, defined: bool) -> Step:
    name, definitions = quantity.name, quantity.definitions
    if not (defined and definitions):
        return Step(name, name, quantity.title, quantity.symbol, "missing", None, None)
    cases = [
        (ungated(Name(each.gate), knowledge) if each.gate else ALWAYS, each.formula.expression) for each in definitions
    ]
    is_plain = len(cases) == 1 and not (isinstance(quantity, Input) and definitions[0].gate)
    return Step(
        name,
        name,
        quantity.title,
        quantity.symbol,
        "derived" if all(each.exact for each in definitions) else "assumed",
        None,
        None,
        _working(cases[0][1] if is_plain else Cases(tuple(cases))),
        note=" ".join(dict.fromkeys(each.why for each in definitions if each.why)),
        sources=tuple(dict.fromkeys(source for each in definitions for source in each.sources)),
    )


def _working(formula: Expression) -> Working:
    return Working(formula, None, (), names_in(formula).valued, None)
