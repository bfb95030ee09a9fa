"""Turns outcomes into findings."""

from functools import cached_property

from crankcheck.evaluate.corners import judge_each_place
from crankcheck.evaluate.design import Design
from crankcheck.evaluate.places import place_name, place_names, scope_at
from crankcheck.evaluate.survey import Outcome
from crankcheck.evaluate.trace import InputsBehind, Tracer
from crankcheck.evaluate.verdict import Verdict
from crankcheck.evaluate.waiver_terms import is_expired
from crankcheck.evaluate.waiving import covering_waiver, waivers_of
from crankcheck.files.problems import listed
from crankcheck.jobs.checking.defaults import Defaults
from crankcheck.jobs.checking.measurements import word_work
from crankcheck.jobs.checking.reasons import why_unchecked
from crankcheck.jobs.checking.results import Finding, Range, Waived
from crankcheck.jobs.checking.wording import first_few, word_verdict
from crankcheck.knowledge.model import instance_key
from crankcheck.language.unknown import Unknown
from crankcheck.spec.display import Display
from crankcheck.spec.limit_rules import LimitRule
from crankcheck.units.dimension import si_unit
from crankcheck.units.display import format_value
from crankcheck.units.table import Unit

_OPEN = Range()
_ASSUMPTIONS_NAMED = 3
_PLACES_NAMED = 8
_JUDGED = ("pass", "warn", "fail")


def missing_inputs(design: Design, verdict: Verdict) -> tuple[str, ...]:
    """Less those inputs that would have a default once the others were given."""
    if verdict.unknown is None:
        return ()
    needs = set(verdict.unknown.needs)
    for key in sorted(needs):
        if (lacked := design.default_needs.get(key)) and lacked <= verdict.unknown.needs - {key}:
            needs.remove(key)
    return tuple(sorted(needs or verdict.unknown.needs))


class FindingWriter:
    """For one design."""

    def __init__(self, design: Design, display: Display) -> None:
        self._design, self._display = design, display
        self.tracer, self.defaults = Tracer(), Defaults(design, display)

    def finding(self, outcome: Outcome) -> Finding:
        rule, scope, verdict = outcome
        basis = self._basis(outcome)
        needs = missing_inputs(self._design, verdict)
        unit = self._display.rule_unit(rule, scope)
        corner = self._telling_corner(outcome)
        waiver = covering_waiver(outcome, verdict)
        sentences = [
            word_verdict(outcome, unit, needs, self.reason(outcome)),
            self._word_shown(outcome, basis),
            self._word_worst(outcome, corner),
        ]
        if verdict.status in ("warn", "fail"):
            sentences += [
                word_work(outcome),
                self._word_assumed(basis.assumed),
                "" if waiver else _word_lapse(outcome, unit),
            ]
        if rule.override and verdict.status in ("pass", "warn", "fail"):
            sentences.append(f"Overridden: {rule.override.rstrip('.')}.")
        edge = verdict.decisive
        has_scale = rule.measure is not None and not rule.measure.arbitrary_zero
        return Finding(
            rule=rule.id,
            instance=outcome.ref.instance,
            status="waived" if waiver else verdict.status,
            title=rule.title,
            part=rule.section,
            line=self._line(outcome, basis),
            message=" ".join(filter(None, sentences)),
            value=verdict.value,
            unit=si_unit(rule.measure.dimension) if rule.measure else None,
            usual=_range(verdict, "usual"),
            limit=_range(verdict, "limit"),
            utilisation=edge.utilisation(verdict.value) if edge and verdict.value is not None and has_scale else None,
            needs=needs,
            assumed=tuple(sorted(basis.assumed)),
            waiver=Waived(waiver.reason, verdict.status) if waiver else None,
            sources=rule.sources,
            citation=f"house rule that replaces ours; {rule.citation}".rstrip("; ") if rule.replaces else rule.citation,
            corner=corner,
            concern=rule.concern,
            place=place_name(verdict.places) if verdict.places and verdict.status in _JUDGED else None,
        )

    def reason(self, outcome: Outcome) -> str:
        """Why the rule has no value or no bound. It is empty if only inputs are missing."""
        return why_unchecked(outcome, self._display, self.tracer)

    def counted(self, outcome: Outcome, *, traced: bool) -> Finding:
        """Enough of an unbroken rule for a report that only counts them. Words take most of the time."""
        rule, _, verdict = outcome
        assumed = tuple(sorted(self._basis(outcome).assumed)) if traced else ()
        return Finding(
            rule.id, outcome.ref.instance, verdict.status, rule.title, rule.section, None, rule.title, None, None,
            _OPEN, _OPEN, None, missing_inputs(self._design, verdict), assumed, None, rule.sources, rule.citation, {},
            concern=rule.concern,
        )  # fmt: skip

    def _basis(self, outcome: Outcome) -> InputsBehind:
        rule, scope, verdict = outcome
        # At its worst place a rule may take another branch than at the mean of the readings.
        tracer = Tracer() if verdict.places else self.tracer
        scope = scope_at(scope, verdict.places)
        if verdict.status == "not-applicable":
            return tracer.of_formulas(scope, [rule.when])
        basis = tracer.of_formulas(scope, rule.formulas)
        # That the source covers this engine may itself be assumed.
        return (
            basis._replace(assumed=basis.assumed | tracer.of_name(scope, rule.valid).assumed) if rule.valid else basis
        )

    @cached_property
    def _behind_packs(self) -> frozenset[str]:
        """The defaults that say which packs apply. Every finding rests on them, so none repeats them."""
        return self.tracer.assumed_by_packs(self._design.root, self._design.knowledge.packs.values())

    def _word_assumed(self, keys: frozenset[str]) -> str:
        texts = [f"{each.input} = {each.text}" for each in self.defaults.assumptions(keys - self._behind_packs)]
        return f"This assumes {listed(first_few(texts, _ASSUMPTIONS_NAMED, 'more figures'))}." if texts else ""

    def _line(self, outcome: Outcome, basis: InputsBehind) -> int | None:
        rule, scope, _ = outcome
        spec = self._design.spec
        for key in map(scope.key, (rule.limit.name, *rule.resize) if isinstance(rule, LimitRule) else rule.resize):
            if key in basis.stated:
                return spec.entries[key].node.line
        if isinstance(rule, LimitRule):
            return rule.line
        sections = (instance_key(part, scope.collection, scope.instance) for part in (rule.part, rule.section))
        places = (spec.sections[key] for key in (*sections, rule.section, *spec.sections) if key in spec.sections)
        if rule.section not in spec.sections and basis.stated:
            # A house rule may have no section. The engine's own figures, which say least about it, usually come first.
            return max(spec.entries[key].node.line or 0 for key in basis.stated) or None
        return next((place.line for place in places), None)

    def _telling_corner(self, outcome: Outcome) -> dict[str, float]:
        """The worst corner, less the inputs that make no difference there."""
        if not (corner := dict(outcome.verdict.corner)):
            return {}
        there = self._design.at(corner).scope(outcome.scope.collection, outcome.scope.instance)
        tracer = Tracer(self.tracer if there.design.origin is self._design else None)
        stated = tracer.of_formulas(there, outcome.rule.formulas).stated
        return {key: value for key, value in corner.items() if key in stated}

    def _word_shown(self, outcome: Outcome, basis: InputsBehind) -> str:
        """The related quantities that are known, at the verdict's own corner."""
        rule, scope, verdict = outcome
        if not rule.shows or verdict.status in ("unchecked", "not-applicable"):
            return ""
        scope = self._design.at(dict(verdict.corner)).scope(scope.collection, scope.instance)
        sentences = []
        for name in rule.shows:
            if type(value := scope[name]) is not Unknown:
                quantity = self._design.knowledge.quantities[name]
                further = sorted(Tracer().of_name(scope, name).assumed - basis.assumed)
                caveat = f", with {listed(further)} assumed" if further else ""
                sentences.append(f"{quantity.title} is {self._display.text(quantity, value, scope.key(name))}{caveat}.")
        return " ".join(sentences)

    def _word_worst(self, outcome: Outcome, corner: dict[str, float]) -> str:
        rule, scope, verdict = outcome
        if not verdict.places:
            return f"Worst corner of the tolerances: {self._word_figures(corner)}." if corner else ""
        if verdict.status not in _JUDGED:
            return ""
        # The message has just given the reading itself.
        figures = self._word_figures(
            {k: at for k, at in corner.items() if not rule.value_name or k != scope.key(rule.value_name)}
        )
        worst = f"The worst is {place_name(verdict.places)}{f', with {figures}' if figures else ''}."
        if verdict.status == "pass":
            return worst
        others = [each for each in judge_each_place(rule, scope) if each.places != verdict.places]
        sentences = [worst]
        for status in ("fail", "warn"):
            if alike := [each.places for each in others if each.status == status]:
                named = place_names(alike) if len(alike) <= _PLACES_NAMED else f"{len(alike)} other places"
                sentences.append(f"It also {status}s for {named}.")
        return " ".join(sentences)

    def _word_figures(self, corner: dict[str, float]) -> str:
        quantities, entries = self._design.knowledge.quantities, self._design.spec.entries
        texts = [f"{key} {self._display.text(quantities[entries[key].name], at, key, 7)}" for key, at in corner.items()]
        return listed(texts) if texts else ""


def _range(verdict: Verdict, level: str) -> Range:
    """An overridden severity can leave two bounds on one side, of which the tighter counts."""
    low = high = None
    for edge in verdict.edges:
        if edge.level == level and edge.side == "min":
            low = edge.at if low is None else max(low, edge.at)
        elif edge.level == level:
            high = edge.at if high is None else min(high, edge.at)
    return _OPEN if low is None and high is None else Range(low, high)


def _word_lapse(outcome: Outcome, unit: Unit | None) -> str:
    for waiver in waivers_of(outcome):
        if is_expired(waiver):
            return f"Its waiver expired on {waiver.until}."
        if waiver.up_to is not None and unit is not None:
            return f"Its waiver holds only up to {format_value(waiver.up_to, unit)}."
    return ""
