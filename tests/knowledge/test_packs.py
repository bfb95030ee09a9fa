"""The built-in packs, held to their own examples and to the project's standards."""

from collections import defaultdict

import pytest

from crankcheck.jobs.testing.examples import run_example
from crankcheck.jobs.testing.pinning import loose_bounds
from crankcheck.knowledge.coverage import coverage, read_by_rules
from crankcheck.knowledge.loading import examples_of, load_knowledge
from crankcheck.knowledge.model import is_gate

KNOWLEDGE = load_knowledge()
EXAMPLES = defaultdict(list)
for example in examples_of(KNOWLEDGE):
    EXAMPLES[example.subject].append(example)


@pytest.mark.parametrize("subject", EXAMPLES)
def test_examples_hold(subject):
    assert [str(problem) for each in EXAMPLES[subject] if (problem := run_example(each, KNOWLEDGE))] == []


@pytest.mark.parametrize("rule", KNOWLEDGE.rules)
def test_every_bound_is_pinned(rule):
    assert list(loose_bounds(KNOWLEDGE.rules[rule], EXAMPLES.get(rule, []), KNOWLEDGE)) == []


def test_every_rule_has_a_concern():
    assert [rule.id for rule in KNOWLEDGE.rules.values() if rule.concern is None] == []


def test_a_quantity_is_marked_as_shown_if_and_only_if_no_rule_reads_it():
    read = read_by_rules(KNOWLEDGE)
    derived = {name: each for name, each in KNOWLEDGE.quantities.items() if name not in KNOWLEDGE.inputs}
    marked = {name for name, each in derived.items() if any(definition.shown for definition in each.definitions)}
    assert marked == {name for name in derived if name not in read and not is_gate(name)}


def test_every_rule_has_an_example_that_passes_and_one_that_does_not():
    statuses = {rule: {example.status for example in EXAMPLES.get(rule, [])} for rule in KNOWLEDGE.rules}
    assert [rule for rule, seen in statuses.items() if "pass" not in seen or not seen & {"warn", "fail"}] == []


def test_every_rule_says_why_and_what():
    unexplained = [
        rule.id
        for rule in KNOWLEDGE.rules.values()
        if not rule.why or (not rule.message if rule.demand else rule.label == "The value")
    ]
    assert unexplained == []


def test_no_rule_resizes_the_engine_itself():
    assert [rule.id for rule in KNOWLEDGE.rules.values() if any(n.startswith("engine.") for n in rule.resize)] == []


def test_every_assumption_gives_its_reason():
    defaults = [(name, each) for name, declared in KNOWLEDGE.inputs.items() for each in declared.definitions]
    assert [name for name, default in defaults if not default.exact and not default.why] == []


def test_no_passage_is_pending():
    assert [passage.source.id for passage in coverage(KNOWLEDGE) if passage.status == "pending"] == []
