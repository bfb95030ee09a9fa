"""Narrows goals that cannot be met down to those that truly conflict, and finds what would end the conflict."""

from collections.abc import Iterator
from dataclasses import replace

from crankcheck.evaluate.design import Design
from crankcheck.evaluate.trace import Tracer
from crankcheck.jobs.checking.findings import FindingWriter
from crankcheck.jobs.fixing.movable import Movable
from crankcheck.jobs.fixing.results import Conflict, HeldBecause, Release
from crankcheck.search.goals import Goal
from crankcheck.search.solver import Search
from crankcheck.search.strategies import QUICK, best_sizes
from crankcheck.search.trials import NewSizes, Trials
from crankcheck.spec.display import Display
from crankcheck.spec.limit_rules import LimitRule
from crankcheck.units.dimension import si_unit
from crankcheck.units.display import format_value

_PROBES = (0.2, -0.2, 0.5, -0.5, 1.2, -1.2)
_REMEDIES: dict[HeldBecause, str] = {
    "fixed": "take {key} out of `fixed`: {before} → {after}",
    "assumed": "state {key}, if it is really {after} and not the assumed {before}",
    "shared": "give {key} a number of its own in place of the YAML alias: {before} → {after}",
    "unwritable": "type {key} plainly on one line, with no other figure: {before} → {after}",
    "given": "leave {key} out of the brief, or change it: {before} → {after}",
    "fit": "choose another fit, for a mean {key} of {after} in place of {before}",
    "tolerance": "narrow the tolerance of {key}: exactly {after} would do",
}


def with_lapses(trials: Trials, goals: list[Goal]) -> list[Goal]:
    """Lets a warning go unchecked where mending the failures alone takes its rule beyond the source's figures."""
    warnings = [goal for goal in goals if goal.broken and goal.outcome.verdict.status == "warn"]
    failing = any(goal.broken and goal.level == "limit" for goal in goals)
    if not failing or not any(_can_lapse(trials, goal) for goal in warnings):
        return goals
    refs = {goal.ref for goal in warnings}
    sizes, _ = Search(trials, QUICK).run([goal for goal in goals if goal.required and goal.ref not in refs])
    lapsed = [goal for goal, verdict in trials.unmet(warnings, sizes).items() if verdict.status == "unchecked"]
    return [replace(goal, may_lapse=True) if goal in lapsed else goal for goal in goals]


def _can_lapse(trials: Trials, goal: Goal) -> bool:
    probes = (
        {variable: variable.nearest(variable.at(offset))}
        for variable in trials.variables_in(goal)
        for offset in _PROBES
    )
    return any(trials.verdicts([goal], sizes)[0].status == "unchecked" for sizes in probes)


def sizes_or_conflicts(trials: Trials, goals: list[Goal], movable: Movable) -> tuple[NewSizes, list[Conflict]]:
    search, conflicts = Search(trials), list[Conflict]()
    while True:
        sizes, stuck = search.run(goals)
        if not stuck:
            return sizes, conflicts
        for group in stuck:
            # A rule's aim may be in another group than its limit, and have been set aside with that.
            if not (required := [goal for goal in group if goal.required and goal in goals]):
                continue
            core, found = _core(trials, required, sizes)
            if core:
                conflicts.append(_conflict(trials, core, found, movable))
                # Set aside, so that any further conflict comes to light in the same run.
                aside = next(goal.ref for goal in core if goal.broken)
                goals = [goal for goal in goals if goal.ref != aside]
            else:
                search.restart(group, found)
        if conflicts and trials.spent:
            return {}, conflicts


def _core(trials: Trials, goals: list[Goal], sizes: NewSizes) -> tuple[list[Goal], NewSizes]:
    """Adds the worst goal until they cannot be met, then drops each that can be spared. No goals if all were met."""
    core: list[Goal] = []
    while not trials.unmet(core, sizes):
        if not (unmet := trials.unmet(goals, sizes)):
            return [], sizes
        core.append(max(unmet, key=lambda goal: (goal.broken, round(goal.shortfall(unmet[goal]), 8))))
        last = sizes if len(core) > 1 else {}
        sizes = best_sizes(trials, core, last, cheapest=False)
        if last and trials.unmet(core, sizes):
            sizes = best_sizes(trials, core, {}, cheapest=False)
    for goal in core[:-1]:
        if trials.spent:
            break
        rest = [other for other in core if other is not goal]
        if trials.unmet(rest, nearest := best_sizes(trials, rest, {}, cheapest=False)):
            core, sizes = rest, nearest
    return core, sizes


def _conflict(trials: Trials, core: list[Goal], nearest: NewSizes, movable: Movable) -> Conflict:
    design, there = trials.design, trials.design_at(nearest)
    writer = FindingWriter(there, Display(design.knowledge, design.spec))
    unmet = trials.unmet(core, nearest)
    outcomes = {goal.ref: goal.outcome for goal in sorted(core, key=lambda goal: goal not in unmet)}.values()
    moved = [each.on(there) for each in outcomes]
    bases = [Tracer().of_formulas(scope, rule.formulas) for rule, scope, _ in (*outcomes, *moved)]
    stated = {key for basis in bases for key in basis.stated}
    held = {key: hold for key, hold in movable.held.items() if key in stated}
    numbers = {
        scope.key(name)
        for rule, own, _ in outcomes
        for name in rule.inputs & design.knowledge.inputs.keys()
        for scope in (design.scopes(design.knowledge.inputs[name].collection) if rule.spans_instances else [own])
        if type(scope[name]) is float
    }
    held |= dict.fromkeys(sorted(numbers & {key for basis in bases for key in basis.assumed}), "assumed")
    releases = (*_tightenings(trials, core), *_releases(trials, core, movable, held))
    known = {key for each in trials.variables for key in each.keys} | {r.input for way in releases for r in way}
    limited = {scope.key(rule.limit.name) for rule, scope, _ in outcomes if isinstance(rule, LimitRule)}
    measured = (stated - known) & (limited | design.readings.keys())
    return Conflict(
        tuple(map(writer.finding, moved)),
        tuple(f"{' = '.join(variable.keys)} {variable.ladder.text(size)}" for variable, size in nearest.items()),
        releases,
        tuple(sorted(stated - known - measured)),
        tuple(sorted(measured)),
    )


def _tightenings(trials: Trials, core: list[Goal]) -> Iterator[tuple[Release, ...]]:
    """Each dimension that would have a size but for its tolerance."""
    design = trials.design
    for variable in trials.variables_in_any(core):
        if (key := variable.keys[0]) not in design.deviations or trials.spent:
            continue
        entries = design.spec.entries | {key: design.spec.entries[key]._replace(deviations=None, follows=None)}
        exact = Design(design.knowledge, replace(design.spec, entries=entries))
        goals = [replace(goal, outcome=goal.outcome.on(exact)) for goal in core]
        freed = Trials(exact, trials.variables)
        sizes = best_sizes(freed, goals, {})
        trials.effort += freed.effort
        if not freed.unmet(goals, sizes):
            size = sizes.get(variable, variable.present)
            text = _REMEDIES["tolerance"].format(key=key, after=variable.ladder.text(size))
            yield (Release(key, "tolerance", size, si_unit(variable.ladder.unit.dimension), text),)


def _releases(
    trials: Trials, core: list[Goal], movable: Movable, held: dict[str, HeldBecause]
) -> list[tuple[Release, ...]]:
    """Each input that would do alone. If no stated one does, those that would together."""

    def releasing(keys: list[str]) -> Iterator[tuple[Release, ...]]:
        freed = Trials(trials.design, movable.variables(keys))
        sizes = best_sizes(freed, core, {}, spared=keys)
        trials.effort += freed.effort
        moved = {variable: size for variable, size in sizes.items() if variable.keys[0] in keys}
        if moved and not freed.unmet(core, sizes):
            way = []
            for variable, size in moved.items():
                key, ladder = variable.keys[0], variable.ladder
                before = format_value(variable.present, ladder.unit, 4 if held[key] == "assumed" else 8)
                text = _REMEDIES[held[key]].format(key=key, before=before, after=ladder.text(size))
                way.append(Release(key, held[key], size, si_unit(ladder.unit.dimension), text))
            yield tuple(way)

    stated = [key for key, hold in held.items() if hold != "assumed"]
    ways = [way for key in stated if not trials.spent for way in releasing([key])]
    if not ways and (len(stated) > 1 or (stated and trials.spent)):
        ways += releasing(stated)
    return ways + [way for key in held if key not in stated and not trials.spent for way in releasing([key])]
