"""Runs the examples of a folder or a file of rules, and notes what they leave untested."""

from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from crankcheck.files.problems import InputError, Problem
from crankcheck.jobs.testing.examples import run_example
from crankcheck.jobs.testing.pinning import loose_bounds
from crankcheck.knowledge.folders import RULES
from crankcheck.knowledge.loading import examples_of
from crankcheck.knowledge.model import Example, Knowledge


@dataclass(frozen=True)
class ExampleResults:
    """`notes` never fail a pack."""

    count: int
    failures: list[Problem]
    notes: list[Problem]


def run_examples_in(place: Path, knowledge: Knowledge) -> ExampleResults:
    target = place.resolve()

    def is_here(path: str | None) -> bool:
        return Path(path or "").resolve().is_relative_to(target)

    known = examples_of(knowledge) if target.is_relative_to(RULES) else knowledge.house_examples.value
    examples = [example for example in known if is_here(example.node.path)]
    if not examples:
        raise InputError(Problem("There is no example here. Add `examples:` to a rule.", str(place)))
    failures, holding = [], defaultdict[str, list[Example]](list)
    for example in examples:
        if problem := run_example(example, knowledge):
            failures.append(problem)
        else:
            holding[example.subject].append(example)
    tested = {example.subject for example in examples}
    notes = []
    for rule in (rule for rule in knowledge.rules.values() if is_here(rule.path)):
        if rule.id not in tested:
            notes.append(Problem(f"{rule.id} has no example.", rule.path, rule.line))
        elif lacks := "; ".join(loose_bounds(rule, holding[rule.id], knowledge)):
            notes.append(Problem(f"{rule.id} is not pinned: {lacks}.", rule.path, rule.line))
    return ExampleResults(len(examples), failures, notes)
