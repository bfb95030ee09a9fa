"""Says a verdict in words, in the user's units."""

from collections.abc import Sequence

from crankcheck.evaluate.corners import toleranced_inputs
from crankcheck.evaluate.limits import YieldedRule
from crankcheck.evaluate.places import scope_at
from crankcheck.evaluate.survey import Outcome
from crankcheck.evaluate.verdict import Edge, Verdict
from crankcheck.files.problems import listed, lowered
from crankcheck.jobs.checking.measurements import word_against_limit
from crankcheck.knowledge.model import UNLABELLED, Rule
from crankcheck.language.functions import exceeds
from crankcheck.language.series import Series
from crankcheck.spec.limit_rules import LimitRule
from crankcheck.units.display import format_apart, format_crank_angle, format_number, format_value
from crankcheck.units.table import Unit

_BOUNDS = {
    ("limit", "max"): "the limit of",
    ("limit", "min"): "the lower limit of",
    ("usual", "max"): "the usual maximum of",
    ("usual", "min"): "the usual minimum of",
}


def first_few(texts: Sequence[str], most: int, rest: str = "more") -> list[str]:
    """At most that many items. The last may count those that are left out."""
    return list(texts) if len(texts) <= most else [*texts[: most - 1], f"{len(texts) - most + 1} {rest}"]


def word_verdict(outcome: Outcome, unit: Unit | None, needs: tuple[str, ...], reason: str) -> str:
    rule, verdict = outcome.rule, outcome.verdict
    if verdict.status == "not-applicable" and isinstance(rule, YieldedRule):
        return f"{rule.title}: replaced by the maker's figures in {listed(rule.yielded_to)}."
    if verdict.status == "not-applicable":
        return f"{rule.title}: does not apply to this design."
    if verdict.status == "unchecked":
        return f"{rule.title}: not checked, as {reason or 'it needs ' + listed(needs or ['more inputs'])}."
    if verdict.unknown is not None and verdict.unknown.undefined:
        return " ".join(filter(None, (f"{rule.title}: not met, as {reason}.", rule.message)))
    edge = verdict.decisive
    if unit is None or edge is None or verdict.value is None:
        return f"{rule.title}." if verdict.status == "pass" else rule.message or f"Not met: {rule.title}."
    if isinstance(rule, LimitRule):
        return word_against_limit(outcome, rule.limit, verdict.value, unit)
    comparison = _comparison(rule, verdict, verdict.value, edge, unit)
    if rule.label == UNLABELLED:
        comparison = f"{rule.title}: {lowered(comparison)}"
    sentences = [comparison, _standing(outcome, verdict.value)]
    if verdict.status != "pass":
        sentences += [rule.message, f"Another bound needs {listed(needs)}." if needs else ""]
    return " ".join(filter(None, sentences))


def _comparison(rule: Rule, verdict: Verdict, value: float, edge: Edge, unit: Unit) -> str:
    if rule.measure is not None and rule.measure.from_dead_centre:
        return _timing(rule, verdict, value, edge)
    if verdict.status == "pass":
        bound = f"{_BOUNDS[edge.level, edge.side]} {format_value(edge.at, unit)}"
        return (
            f"{rule.label} is {format_value(value, unit)}, {'within' if edge.side == 'max' else 'not under'} {bound}."
        )
    shown, bound = format_apart(value, edge.at, unit)
    # A share of a temperature, of a percentage or across zero would mislead.
    by = ""
    if not unit.offset and unit.text != "%" and edge.at > 0 and value > 0:
        by = f"{format_number(100 * edge.overrun(value) / edge.at, 2 if edge.excess(value) > 0.1 else 1)} % "
    direction = "over" if edge.side == "max" else "under"
    return f"{rule.label} is {shown}, {by}{direction} {_BOUNDS[edge.level, edge.side]} {bound}."


def _timing(rule: Rule, verdict: Verdict, value: float, edge: Edge) -> str:
    relation = "later than" if edge.side == "max" else "earlier than"
    if verdict.status == "pass":
        relation = f"no {relation}"
    bound = f"the {'usual' if edge.level == 'usual' else 'limit of'} {format_crank_angle(edge.at)}"
    return f"{rule.label} is {format_crank_angle(value)}, {relation} {bound}."


def _standing(outcome: Outcome, value: float) -> str:
    sample = outcome.rule.sample and outcome.scope.run(outcome.rule.sample)
    if not isinstance(sample, Series):
        return ""
    # A sample holds the middles of its members' tolerances.
    middle = _at_the_middle(outcome)
    subject = "That"
    if middle is not None and (exceeds(middle, value) or exceeds(value, middle)):
        subject, value = "Its middle", middle
    below = sum(exceeds(value, member) for member in sample.members)
    above = sum(exceeds(member, value) for member in sample.members)
    side, count = ("above", below) if below >= above else ("below", above)
    share = f"all {count}" if count == len(sample.members) > 2 else f"{count} of {len(sample.members)}"
    return f"{subject} is {side} {share} {outcome.rule.sample_of}."


def _at_the_middle(outcome: Outcome) -> float | None:
    rule, scope = outcome.rule, scope_at(outcome.scope, outcome.verdict.places)
    middles = {key: (low + high) / 2 for key, (low, high) in toleranced_inputs(rule, scope).items()}
    value = scope.design.at(middles).scope(scope.collection, scope.instance).run(rule.value) if middles else None
    return value if isinstance(value, float) else None
