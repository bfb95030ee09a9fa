"""Runs the examples that rules and quantities carry."""

from typing import Any

from crankcheck.evaluate.corners import judge_worst
from crankcheck.evaluate.design import Design, Scope
from crankcheck.evaluate.survey import Outcome
from crankcheck.evaluate.trace import Tracer
from crankcheck.files.problems import InputError, Mistake, Problem, did_you_mean, quoted
from crankcheck.files.tree import Text
from crankcheck.jobs.checking.reasons import why_unchecked
from crankcheck.jobs.checking.wording import word_verdict
from crankcheck.knowledge.model import Example, Knowledge, Quantity, groups_of, instance_key
from crankcheck.language.series import Series
from crankcheck.language.unknown import Unknown
from crankcheck.spec.display import Display
from crankcheck.spec.model import Spec
from crankcheck.spec.values import read_entry
from crankcheck.units.display import Measure, format_value, measure_of_kind
from crankcheck.units.reading import TypedFigure, read_figure

_WITHIN = 0.005


def run_example(example: Example, knowledge: Knowledge) -> Problem | None:
    """None where the example holds."""
    try:
        complaint = _complaint(example, knowledge)
    except InputError as error:
        return error.problems[0]
    return None if complaint is None else example.node.problem(f"{example.subject}: {complaint}")


def _complaint(example: Example, knowledge: Knowledge) -> str | None:
    rule = knowledge.rules.get(example.subject)
    subject = rule or knowledge.quantities[example.subject]
    scope = scope_of(example, subject.collection, knowledge)
    if isinstance(subject, Quantity):
        value = scope[subject.name]
    else:
        verdict = judge_worst(subject, scope)
        value = verdict.value
        if example.status not in (None, verdict.status):
            needs = tuple(sorted(verdict.unknown.needs)) if verdict.unknown is not None else ()
            display, outcome = Display(knowledge, scope.design.spec), Outcome(subject, scope, verdict)
            unit = display.unit(subject.measure) if subject.measure else None
            found = word_verdict(outcome, unit, needs, why_unchecked(outcome, display, Tracer()))
            return f"expected {example.status}, got {verdict.status}. {found}"
    if example.value is None:
        return None if rule or (example.status == "unchecked") == (type(value) is Unknown) else "expected no value."
    if value is None or type(value) is Unknown:
        lack = "" if value is None else f": {value.reason or 'it needs ' + ', '.join(sorted(value.needs))}"
        return f"expected {example.value}, got no value{lack}."
    return _difference(example, example.value, value, subject.measure, knowledge)


def _difference(
    example: Example, expected: Text, value: Any, measure: Measure | None, knowledge: Knowledge
) -> str | None:
    if type(value) is Series:
        if len(value.members) != 1:
            return f"expected {expected}, got a series of {len(value.members)}. Give the example a series of one."
        value = value.members[0]
    if measure is None:
        return None if str(value).lower() == expected.lower() else f"expected {expected}, got {value}."
    figure = _figure(expected, measure, knowledge)
    within = example.within and _figure(example.within, measure_of_kind(knowledge.units, "fraction"), knowledge)
    tolerance = within.value if within else _WITHIN
    if abs(value - figure.value) <= tolerance * abs(figure.value - figure.unit.offset) + 1e-12 * (figure.value == 0):
        return None
    return f"expected {expected}, got {format_value(value, figure.unit, 6)}."


def _figure(text: Text, measure: Measure, knowledge: Knowledge) -> TypedFigure:
    try:
        return read_figure(text, measure, knowledge.units)
    except Mistake as mistake:
        raise InputError(text.problem(f"The example expects {quoted(text)}, {mistake}")) from None


def scope_of(example: Example, collection: str | None, knowledge: Knowledge) -> Scope:
    spec = Spec(example.node.path)

    def in_hand(section: str | None) -> str | None:
        return section and (example.instance or (None if knowledge.parts[section].instances else "example"))

    for typed, node in example.given.items():
        section, _, rest = typed.partition(".")
        named, _, inner = rest.partition(".")
        quantity = knowledge.quantities.get(typed) or knowledge.quantities.get(f"{section}.{inner}")
        if quantity is None or (quantity.name != typed and quantity.collection is None):
            raise InputError(typed.problem(f"The name {typed} is unknown.{did_you_mean(typed, knowledge.quantities)}"))
        instance = in_hand(quantity.collection) if quantity.name == typed else named
        key = instance_key(quantity.name, quantity.collection, instance)
        if isinstance(node, Text) and node.is_null:
            spec.entries.pop(key, None)
        else:
            spec.entries[key] = read_entry(key, instance, quantity, node, knowledge.units)
    for key, entry in spec.entries.items():
        spec.sections.update(dict.fromkeys(groups_of(key), Text(key)))
        names = spec.instances.setdefault(knowledge.quantities[entry.name].collection or "", [])
        if entry.instance and entry.instance not in names:
            names.append(entry.instance)
    return _with_gates_open(Design(knowledge, spec), example).scope(collection, in_hand(collection))


def _with_gates_open(design: Design, example: Example) -> Design:
    """The example's own pack applies, and so does any part that its values do not rule out."""
    knowledge = design.knowledge
    own = knowledge.packs[example.pack].gate
    packs = {pack.gate: pack.gate == own for pack in knowledge.packs.values() if own and pack.gate}
    if knowledge.packs[example.pack].house:
        packs = {own: True} if own else {}
    parts = {p.gate: True for p in knowledge.parts.values() if p.gate and type(design.root[p.gate]) is Unknown}
    return design.changed(packs | parts)
