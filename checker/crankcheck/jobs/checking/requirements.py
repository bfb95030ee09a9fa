"""Finds the required rules that were not truly checked, so that deleting a line cannot hide a failure."""

from collections.abc import Iterator, Sequence

from crankcheck.config.setup import Requirement
from crankcheck.evaluate.design import Design
from crankcheck.evaluate.rule_ref import RuleRef
from crankcheck.evaluate.survey import Outcome, survey
from crankcheck.files.problems import listed
from crankcheck.jobs.checking.findings import FindingWriter
from crankcheck.jobs.checking.results import Finding, Unmet
from crankcheck.knowledge.model import instance_key
from crankcheck.knowledge.selection import matching
from crankcheck.spec.keys import plain_key

_NAMED = 3


def unmet_requirements(
    requirements: Sequence[Requirement], design: Design, outcomes: list[Outcome], writer: FindingWriter
) -> Iterator[Unmet]:
    """One for each requirement and cause."""
    if not requirements:
        return
    absent = survey(design, described=False)
    top = next((key.line for key in design.spec.sections.values()), None)
    for requirement in requirements:
        if requirement.limits is not None:
            requirement = requirement._replace(
                rules=requirement.rules | matching(requirement.limits, design.knowledge.rules)
            )
        causes: dict[str, list[Finding]] = {}
        applies = False
        for described, group in ((True, outcomes), (False, absent)):
            for outcome in _matching(requirement, group):
                finding = writer.finding(outcome)
                applies |= finding.status != "not-applicable"
                assumed = [key for key in finding.assumed if not writer.defaults.is_ordinary(key)]
                if cause := _cause(outcome, finding, assumed, described, writer.reason(outcome)):
                    causes.setdefault(cause, []).append(finding)
        for cause, findings in causes.items():
            refs = tuple(dict.fromkeys(finding.ref for finding in findings))
            yield Unmet(requirement.text, refs, f"{_subject(refs)} required, but {cause}", findings[0].line)
        if not applies and not causes:
            yield Unmet(requirement.text, (), f"{requirement.text} is required, but {_absence(requirement)}", top)


def _matching(requirement: Requirement, outcomes: list[Outcome]) -> Iterator[Outcome]:
    matched = [outcome for outcome in outcomes if outcome.rule.id in requirement.rules]
    if requirement.instance is None:
        yield from matched
        return
    wanted = plain_key(requirement.instance)
    own = {outcome.rule.id: outcome for outcome in matched if plain_key(outcome.scope.instance or "") == wanted}
    yield from own.values()
    for outcome in matched:
        # A ring with no figures of its own is judged by those of its section.
        rule, scope, _ = outcome
        heirs = scope.design.knowledge.parts[rule.collection].inherit if rule.collection else ()
        if rule.id not in own and scope.instance is None and wanted in heirs:
            yield outcome


def _cause(outcome: Outcome, finding: Finding, assumed: list[str], described: bool, reason: str) -> str | None:
    rule, scope, _ = outcome
    if finding.status == "not-applicable" and not assumed:
        return None
    if not described:
        part = rule.part if rule.section in scope.design.described else rule.section
        return f"the spec does not describe {instance_key(part, scope.collection, scope.instance)}. Describe it."
    if finding.status == "not-applicable":
        # An assumption that switches a rule off hides as much as one that lets it pass.
        return f"left out because of an assumed value. State {listed(assumed)}."
    if finding.status == "unchecked":
        return (
            f"not checked, as {reason}." if reason else f"not checked. Add {listed(finding.needs or ['its inputs'])}."
        )
    return f"checked with an assumed value. State {listed(assumed)}." if assumed else None


def _subject(refs: tuple[RuleRef, ...]) -> str:
    names = [str(ref) for ref in refs]
    if len(names) > _NAMED:
        names[_NAMED - 1 :] = [f"{len(names) - _NAMED + 1} more rules"]
    return f"{listed(names)} {'is' if len(names) == 1 else 'are'}"


def _absence(requirement: Requirement) -> str:
    if not requirement.rules and requirement.limits is not None:
        return "no such limit is in force. Write the maker's figures under `limits`, and do not ignore them."
    if not requirement.rules:
        return "every rule that matches is ignored. Select it, or do not require it."
    return "no rule that matches applies to this design. Describe the part, or do not require the rule."
