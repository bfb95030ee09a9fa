"""Which rules a design is held to, for which instances, and how each comes out."""

from collections.abc import Iterator
from typing import NamedTuple

from crankcheck.evaluate.corners import judge_worst
from crankcheck.evaluate.design import Design, Scope
from crankcheck.evaluate.limits import is_judged_by, yielded
from crankcheck.evaluate.reach import reach_of_name
from crankcheck.evaluate.rule_ref import RuleRef
from crankcheck.evaluate.verdict import NOT_APPLICABLE, Verdict, judge
from crankcheck.knowledge.model import HOUSE, Rule, instance_key
from crankcheck.spec.limit_rules import LimitRule


class Outcome(NamedTuple):
    rule: Rule
    scope: Scope
    verdict: Verdict

    @property
    def ref(self) -> RuleRef:
        # The id of a limit such as limits/rings.top.gap names its instance already.
        named = type(self.rule) is LimitRule and self.rule.limit.instance
        return RuleRef(self.rule.id, None if named else self.scope.instance)

    def judged_on(self, design: Design) -> Verdict:
        """The same rule and instance, on a changed design."""
        return judge_worst(self.rule, design.scope(self.scope.collection, self.scope.instance))

    def on(self, design: Design) -> "Outcome":
        return Outcome(self.rule, design.scope(self.scope.collection, self.scope.instance), self.judged_on(design))


def survey(design: Design, *, described: bool = True) -> list[Outcome]:
    """Judges the rules of the parts that the spec describes. With `described=False`, it judges all the other rules."""
    outcomes: list[Outcome] = []
    root, parts = design.root, design.described
    limited = bool(design.spec.limits)
    verdict_of = judge_worst if design.deviations or design.readings else judge
    shut = shut_gates(design)

    for rule in design.knowledge.rules.values():
        if limited and type(rule) is LimitRule:
            outcomes += _against_limit(rule, design) if described else ()
            continue
        in_hand = rule.part in parts or rule.part == HOUSE
        if in_hand != described and (described or rule.collection is None):
            continue
        first = len(outcomes)
        for scope in (root,) if rule.collection is None else _instances(rule, design, described):
            if rule.gate in shut:
                outcomes.append(Outcome(rule, scope, NOT_APPLICABLE))
            else:
                own = yielded(rule, scope) if limited and rule.gives_way_to else rule
                outcomes.append(Outcome(own, scope, verdict_of(own, scope)))
        if rule.collection is not None and _base_is_superseded(outcomes[first:]):
            del outcomes[first]
    return outcomes


def _instances(rule: Rule, design: Design, described: bool) -> list[Scope]:
    if not described and not design.scopes(rule.collection):
        return [design.root]
    return [scope for scope in _distinct_scopes(rule, design) if is_described(rule.part, scope) == described]


def shut_gates(design: Design) -> set[str]:
    """The conditions of the packs that do not apply, at any corner or reading. Most rules are behind one of these."""
    root, varying = design.root, design.varying
    return {
        gate
        for gate in design.knowledge.gates
        if root[gate] is False and not (varying and reach_of_name(root, gate) & varying)
    }


def is_described(part: str, scope: Scope) -> bool:
    return part == HOUSE or scope.described(part)


def undescribed_parts(design: Design) -> list[str]:
    """The parts that this engine has and some rule is about, but of which the spec says nothing."""
    parts = design.knowledge.parts
    if all(part.optional for name, part in parts.items() if name in design.described):
        # A gearbox on its own is not an engine that lacks its piston.
        return []
    shut, rules = shut_gates(design), design.knowledge.rules_by_section
    return [
        name
        for name, part in parts.items()
        if not part.optional and name not in design.described
        if any(rule.gate not in shut and design.root.run(rule.when) is not False for rule in rules.get(name, ()))
    ]


def _against_limit(rule: LimitRule, design: Design) -> list[Outcome]:
    """A limit asks for its reading even where the spec does not describe the part."""
    own = rule.limit.instance
    scopes = [design.scope(rule.collection, own)] if own else [*_distinct_scopes(rule, design)] or [design.root]
    found = [Outcome(rule, scope, judge_worst(rule, scope)) for scope in scopes]
    return [each for each in found[_base_is_superseded(found) :] if is_judged_by(rule, each.scope)]


def _distinct_scopes(rule: Rule, design: Design) -> Iterator[Scope]:
    """Leaves out an instance that has no figure of its own for this rule, as it would repeat the section's finding."""
    overriding = rule.collection is not None and design.knowledge.parts[rule.collection].instances
    for scope in design.scopes(rule.collection):
        own = (instance_key(name, scope.collection, scope.instance) in design.values for name in rule.inputs)
        if not overriding or scope.instance is None or any(own):
            yield scope


def _base_is_superseded(found: list[Outcome]) -> bool:
    """A section's own unchecked finding is left out when each instance that inherits from it has a finding."""
    if len(found) < 2 or found[0].scope.instance is not None or found[0].verdict.status != "unchecked":
        return False
    heirs = found[0].scope.design.knowledge.parts[found[0].rule.collection or ""].inherit
    return set(heirs) <= {outcome.scope.instance for outcome in found}
