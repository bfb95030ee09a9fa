"""Finds the parts whose strength was not checked, since a row of passes would suggest that it was."""

from collections.abc import Iterator

from crankcheck.evaluate.design import Design
from crankcheck.evaluate.survey import Outcome
from crankcheck.evaluate.verdict import Verdict, judge
from crankcheck.jobs.checking.findings import missing_inputs
from crankcheck.jobs.checking.results import StrengthGap
from crankcheck.knowledge.model import ENGINE, Rule


def strength_gaps(design: Design, outcomes: list[Outcome]) -> Iterator[StrengthGap]:
    """Only for a kind of part that has a strength rule in some pack. The engine as a whole is no part."""
    checked = {
        rule.section
        for rule, _, verdict in outcomes
        if rule.concern == "strength" and verdict.status in ("pass", "warn", "fail")
    }
    wanting = design.described - checked - {ENGINE}
    for part in (part for part in design.knowledge.parts if part in wanting):
        if rules := [rule for rule in design.knowledge.rules_by_section.get(part, ()) if rule.concern == "strength"]:
            yield StrengthGap(part, _least_to_add(design, rules))


def _least_to_add(design: Design, rules: list[Rule]) -> tuple[str, ...]:
    verdicts = (judge(rule, scope) for rule in rules for scope in design.scopes(rule.collection))
    return min((missing_inputs(design, each) for each in verdicts if _lacks_only_inputs(each)), key=len, default=())


def _lacks_only_inputs(verdict: Verdict) -> bool:
    unknown = verdict.unknown
    return verdict.status == "unchecked" and unknown is not None and bool(unknown.needs) and not unknown.reason
