"""A changed design takes values from the design that it was made from. They must be those that it would find itself."""

import random
from dataclasses import replace

import pytest

from crankcheck.api import read_spec
from crankcheck.evaluate.design import Design
from crankcheck.evaluate.survey import survey
from crankcheck.knowledge.loading import load_knowledge
from support import SPECS


def verdicts(design):
    return [(each.ref, each.verdict.status, each.verdict.value, each.verdict.edges) for each in survey(design)]


@pytest.mark.parametrize(
    "name", ["diesel-engine", "ford-duratec-2-3", "steam-engine", "farm-engine", "star-20-gearbox"]
)
def test_a_chain_of_changes_gives_the_verdicts_of_a_fresh_design(name):
    knowledge, rng = load_knowledge(), random.Random(name)
    spec = read_spec(SPECS / f"{name}.yaml", knowledge)
    design = Design(knowledge, spec)
    keys = [key for key, entry in spec.entries.items() if type(entry.value) is float and not entry.follows]
    for key in rng.sample(keys, 8):
        survey(design)
        value = design.values[key] * 1.25
        design = design.changed({key: value})
        spec = replace(spec, entries=spec.entries | {key: spec.entries[key]._replace(value=value)})
        assert verdicts(design) == verdicts(Design(knowledge, spec)), key


def test_an_input_that_was_not_stated_is_seen_as_given():
    knowledge = load_knowledge()
    design = Design(knowledge, read_spec({"engine": {"type": "spark", "bore": "80 mm"}}, knowledge))
    assert design.root["engine.cycle_is_wanted"] is False
    assert design.changed({"flywheel.inertia": 1.0}).root["engine.cycle_is_wanted"] is True


def test_a_long_chain_of_changes_lets_go_of_the_designs_in_between():
    knowledge = load_knowledge()
    first = design = Design(knowledge, read_spec({"engine": {"bore": "80 mm"}}, knowledge))
    assert first.changed({"engine.bore": 0.09}).origin is first
    for step in range(50):
        design = design.changed({"engine.bore": 0.08 + step / 1000})
    assert design.origin.origin is first
