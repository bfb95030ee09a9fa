"""What a result says beside its findings: quantities, assumptions, notices and advice."""

from collections.abc import Iterable, Iterator
from functools import cache

from crankcheck.evaluate.design import Design, Scope
from crankcheck.evaluate.rule_ref import RuleRef
from crankcheck.evaluate.survey import Outcome, is_described
from crankcheck.evaluate.trace import Tracer
from crankcheck.jobs.checking.results import Finding, Hint, Notice, Override, ShownFigure, Value
from crankcheck.knowledge.model import Quantity, instance_key, is_gate
from crankcheck.language.series import Series
from crankcheck.language.unknown import Unknown
from crankcheck.spec.display import Display
from crankcheck.units.dimension import si_unit


def known_quantities(design: Design, tracer: Tracer, assumed: set[str]) -> dict[str, Value]:
    """Leaves out curves, tables, and the constants of parts that the spec does not describe."""
    known = {}
    stated = {entry.name for entry in design.spec.entries.values()}
    quantities = (each for each in design.knowledge.quantities.values() if not each.axes and each.by is None)
    candidates = (each for each in quantities if each.definitions or each.name in stated)
    for key, scope, quantity in every_instance(design, candidates):
        value = scope[quantity.name]
        if type(value) is Unknown:
            continue
        basis = tracer.of_name(scope, quantity.name)
        if key in assumed or is_described(key.partition(".")[0], scope) or (basis.stated and key not in basis.assumed):
            unit = si_unit(quantity.measure.dimension) if quantity.measure else None
            known[key] = Value(value.members if type(value) is Series else value, unit, tuple(sorted(basis.assumed)))
    return known


def shown_figures(design: Design, display: Display, tracer: Tracer) -> Iterator[ShownFigure]:
    """Those that can be worked out."""
    root = design.root
    for group in (group for pack in design.knowledge.packs.values() for group in pack.figures):
        if group.when is None or root[group.when] is True:
            for label, name in group.figures:
                if type(value := root[name]) is not Unknown:
                    text = display.text(design.knowledge.quantities[name], value)
                    yield ShownFigure(group.title, label, name, text, tuple(sorted(tracer.of_name(root, name).assumed)))


def idle_waivers(design: Design, findings: list[Finding], ignored: tuple[str, ...]) -> Iterator[Notice]:
    for waiver in design.spec.waivers:
        statuses = {f.status for f in findings if f.rule == waiver.rule and waiver.instance in (None, f.instance)}
        in_force = waiver.rule in design.knowledge.rules and waiver.rule not in ignored
        if in_force and not statuses & {"waived", "warn", "fail"}:
            why = "is not checked" if "unchecked" in statuses else "passes" if "pass" in statuses else "does not apply"
            remedy = "" if "unchecked" in statuses else " It is no longer needed: remove it."
            subject = RuleRef(waiver.rule, waiver.instance)
            yield Notice(f"The waiver of {subject} is unused, as the rule {why}.{remedy}", waiver.key.line)


def ignored_rules(design: Design) -> tuple[str, ...]:
    return tuple(
        rule.id
        for rule in design.knowledge.ignored.values()
        if rule.collection is not None or is_described(rule.part, design.root)
        if any(is_described(rule.part, s) and s.run(rule.when) is not False for s in design.scopes(rule.collection))
    )


def overridden_rules(design: Design, outcomes: list[Outcome]) -> tuple[Override, ...]:
    """A replacement counts even where it does not apply, since the rule that it replaced might have."""
    applying = {each.rule.id for each in outcomes if each.rule.override and each.verdict.status != "not-applicable"}
    return tuple(
        Override(rule.id, rule.override or f"Replaced by the house rule at {rule.path}:{rule.line}.")
        for rule in design.knowledge.altered_rules
        if rule.replaces or rule.id in applying
    )


def advice_for(design: Design) -> tuple[Hint, ...]:
    return tuple(
        Hint(advice.id, advice.part.partition(".")[0], advice.text, advice.sources, advice.citation)
        for advice in design.knowledge.advice.value
        if any(
            is_described(advice.part, scope) and scope.run(advice.when) is not False
            for scope in design.scopes(advice.collection)
        )
    )


def every_instance(design: Design, quantities: Iterable[Quantity]) -> Iterator[tuple[str, Scope, Quantity]]:
    scopes = cache(design.scopes)
    for quantity in quantities:
        if quantity.collection is not None:
            for scope in scopes(quantity.collection):
                yield instance_key(quantity.name, quantity.collection, scope.instance), scope, quantity
        elif not is_gate(quantity.name):
            yield quantity.name, design.root, quantity
