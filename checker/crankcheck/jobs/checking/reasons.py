"""Says why a rule is not checked, where no input is missing: which condition is not met, or which figures decide."""

from collections.abc import Iterable

from crankcheck.evaluate.design import Scope
from crankcheck.evaluate.survey import Outcome
from crankcheck.evaluate.trace import Tracer, holder_of, reads
from crankcheck.evaluate.verdict import outside_validity
from crankcheck.files.problems import listed
from crankcheck.knowledge.model import Definition, Formula
from crankcheck.language.expression import Expression, Name, Operation
from crankcheck.language.functions import NO_CASE
from crankcheck.language.unknown import Unknown
from crankcheck.spec.display import Display

_MOST_FIGURES = 4


def why_unchecked(outcome: Outcome, display: Display, tracer: Tracer) -> str:
    rule, scope, verdict = outcome
    reason = "" if verdict.unknown is None else verdict.unknown.reason
    if reason and rule.valid and scope[rule.valid] is False:
        return outside_validity(_unmet(scope, Name(rule.valid)) or rule.valid, scope)
    if reason == NO_CASE and (found := _without_case(scope, rule.formulas)):
        figures = _deciding_figures(*found, display, tracer)
        return f"{reason} ({listed(figures)})" if 0 < len(figures) <= _MOST_FIGURES else reason
    return reason


def _unmet(scope: Scope, condition: Expression) -> str | None:
    """The innermost named condition that makes this one false. None where no named one does so."""
    match condition:
        case Name(name):
            holder, quantity = holder_of(scope, name), scope.design.knowledge.quantities[name]
            if quantity.is_input or holder[name] is not False or quantity.title == name:
                return None
            definition = holder.definition(quantity)
            return (isinstance(definition, Definition) and _unmet(holder, definition.formula.expression)) or name
        case Operation("and", terms):
            return next(filter(None, (_unmet(scope, term) for term in terms)), None)
        case Operation("or", (first, *others)) if all(map(_is_inequality, others)):
            # As in `the load is known, or even the least load is too much`. Only the first can be put right.
            return _unmet(scope, first)
    return None


def _is_inequality(expression: Expression) -> bool:
    return isinstance(expression, Operation) and expression.operator in ("<", "<=", ">", ">=")


def _without_case(scope: Scope, formulas: Iterable[Formula]) -> tuple[Scope, Formula] | None:
    """The formula in which no case holds."""
    for formula in formulas:
        if _has_no_case(scope.run(formula)):
            for holder, name in reads(scope, [formula]):
                definition = holder.definition(scope.design.knowledge.quantities[name])
                if _has_no_case(holder[name]) and isinstance(definition, Definition):
                    return _without_case(holder, [definition.formula])
            return scope, formula
    return None


def _has_no_case(value: object) -> bool:
    return type(value) is Unknown and value.reason == NO_CASE


def _deciding_figures(scope: Scope, formula: Formula, display: Display, tracer: Tracer) -> list[str]:
    design = scope.design
    deciding = (pair for pair in reads(scope, [formula]) if pair[1] in formula.names.deciding)
    # Every quantity of a pack rests on the figures that switch the pack on. They do not decide the case.
    behind_packs = {key for gate in design.knowledge.gates for key in tracer.of_name(design.root, gate).stated}
    keys: set[str] = set()
    for holder, name in deciding:
        keys |= {holder.key(name)} if holder.given(name) else tracer.of_name(holder, name).stated - behind_packs
    return [
        f"{key} = {display.text(design.knowledge.quantities[entry.name], design.values[key], key)}"
        for key, entry in design.spec.entries.items()
        if key in keys
    ]
