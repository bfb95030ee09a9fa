"""Checks one spec: findings with their suggestions, and all that a report says beside them."""

from dataclasses import replace
from typing import NamedTuple

from crankcheck.config.setup import Requirement
from crankcheck.evaluate.design import Design
from crankcheck.evaluate.survey import Outcome, survey, undescribed_parts
from crankcheck.evaluate.verdict import SEVERITY
from crankcheck.files.problems import Problem, listed
from crankcheck.jobs.checking.findings import FindingWriter
from crankcheck.jobs.checking.measurements import measurements_of
from crankcheck.jobs.checking.requirements import unmet_requirements
from crankcheck.jobs.checking.results import Finding, Notice, SpecResult
from crankcheck.jobs.checking.strength import strength_gaps
from crankcheck.jobs.checking.suggestions import Suggester
from crankcheck.jobs.checking.summary import (
    advice_for,
    idle_waivers,
    ignored_rules,
    known_quantities,
    overridden_rules,
    shown_figures,
)
from crankcheck.jobs.checking.unread import unjudged_inputs
from crankcheck.knowledge.model import HOUSE, LIMITS, Concern, Knowledge
from crankcheck.spec.display import Display
from crankcheck.spec.model import Spec

# What may harm the engine comes first. A house rule without a concern is taken to be of that kind.
_TIERS: dict[Concern | None, int] = {"running": 1, "misprint": 1, "custom": 2}


class Options(NamedTuple):
    """`everything` adds the rules that do not apply, and those of the parts that are not described.

    Without `passes`, a rule that passes or is unchecked can only be counted: it has no figures and no assumptions.
    Without `worded_passes`, such a rule has its assumptions, but no figures and no message.
    With `concerns`, the rules of other concerns are left out of the report, but suggestions still heed them.
    """

    units: str | None = None
    everything: bool = False
    passes: bool = True
    worded_passes: bool = True
    quantities: bool = True
    advice: bool = False
    requirements: tuple[Requirement, ...] = ()
    concerns: tuple[str, ...] = ()

    def wants(self, outcome: Outcome) -> bool:
        return not self.concerns or outcome.rule.concern in self.concerns


def check_spec(spec: Spec, knowledge: Knowledge, options: Options) -> SpecResult:
    design = Design(knowledge, spec)
    return result_of(design, survey(design), options)


def result_of(design: Design, outcomes: list[Outcome], options: Options) -> SpecResult:
    spec, knowledge = design.spec, design.knowledge
    display = Display(knowledge, spec, options.units)
    writer = FindingWriter(design, display)
    suggester = Suggester(design, outcomes, display, writer.tracer)
    applying = [outcome for outcome in outcomes if outcome.verdict.status != "not-applicable"]
    pairs = [(outcome, _finding(outcome, writer, options)) for outcome in filter(options.wants, applying)]
    assumed = {key for _, finding in pairs for key in finding.assumed}
    # An assumption that switches a whole pack off is one to report.
    packs = [knowledge.packs[name] for name in {outcome.rule.pack for outcome in outcomes}]
    assumed |= writer.tracer.assumed_by_packs(design.root, packs)
    figures = tuple(shown_figures(design, display, writer.tracer)) if options.passes else ()
    assumed.update(key for figure in figures for key in figure.assumed)
    ignored = (*ignored_rules(design), *dict.fromkeys(each.rule.id for each in applying if not options.wants(each)))
    unread, waiting = unjudged_inputs(design, applying, writer.tracer)
    errors = (
        () if any(finding.status != "unchecked" for _, finding in pairs) else (_nothing_checked(spec, pairs, ignored),)
    )
    if options.everything:
        rest = [outcome for outcome in outcomes if outcome.verdict.status == "not-applicable"]
        pairs += [(outcome, writer.finding(outcome)) for outcome in rest]
        pairs += [
            (outcome, _undescribed(writer.finding(outcome), outcome)) for outcome in survey(design, described=False)
        ]
    pairs = sorted((pair for pair in pairs if options.wants(pair[0])), key=lambda pair: _order(*pair))
    findings = [
        suggester.with_suggestions(finding, outcome) if finding.status in ("warn", "fail") else finding
        for outcome, finding in pairs
    ]
    reported = design.described | {
        each.rule.section for each, _ in pairs if each.rule.pack == LIMITS or each.rule.part == HOUSE
    }
    return SpecResult(
        path=spec.path,
        name=spec.name,
        errors=errors,
        findings=tuple(findings),
        quantities=known_quantities(design, writer.tracer, assumed) if options.quantities else {},
        assumptions=writer.defaults.assumptions(assumed),
        parts={name: part.title for name, part in knowledge.parts.items() if name in reported and "." not in name},
        undescribed=tuple(part for part in undescribed_parts(design) if part not in reported),
        notices=(*(Notice(note.message, note.line) for note in spec.notes), *idle_waivers(design, findings, ignored)),
        advice=advice_for(design) if options.advice else (),
        unmet=tuple(unmet_requirements(options.requirements, design, outcomes, writer)),
        ignored=ignored,
        overridden=overridden_rules(design, outcomes),
        unread=unread,
        waiting=waiting,
        figures=figures,
        measurements=tuple(measurements_of(filter(options.wants, outcomes), display)) if spec.limits else (),
        strength_gaps=tuple(strength_gaps(design, applying)),
    )


def _finding(outcome: Outcome, writer: FindingWriter, options: Options) -> Finding:
    if outcome.verdict.status in ("warn", "fail") or (options.passes and options.worded_passes):
        return writer.finding(outcome)
    return writer.counted(outcome, traced=options.passes)


def _order(outcome: Outcome, finding: Finding) -> tuple[int, int, float, str, str]:
    # Rounded, so that the units of a spec cannot reorder equal findings.
    badness = round(outcome.verdict.badness[1], 7)
    return (-SEVERITY[finding.status], _TIERS.get(finding.concern, 0), -badness, finding.rule, finding.instance or "")


def _undescribed(finding: Finding, outcome: Outcome) -> Finding:
    """Asking for everything must not change the verdict on a spec."""
    if finding.status in ("not-applicable", "unchecked"):
        return finding
    message = f"{finding.title}: not checked, as the spec does not describe {outcome.rule.part}."
    return replace(finding, status="unchecked", message=message, waiver=None)


def _nothing_checked(spec: Spec, pairs: list[tuple[Outcome, Finding]], ignored: tuple[str, ...]) -> Problem:
    nearest = min((finding.needs for _, finding in pairs if finding.needs), key=len, default=())
    remedy = f"To begin, add {listed(nearest)}." if nearest else "Describe a part, with its dimensions."
    if ignored:
        more = f"Select more rules: {len(ignored)} that might apply are ignored."
        remedy = f"{remedy} {more}" if nearest else more
    return Problem(f"No rule could be checked. {remedy}", spec.path, 1 if spec.path else None)
