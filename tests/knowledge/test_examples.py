"""A check compiles the built-in rules without reading their examples."""

import pytest
import yaml

from crankcheck import InputError
from crankcheck.knowledge.folders import RULES, built_in_packs
from crankcheck.knowledge.loading import examples_of, load_knowledge
from crankcheck.knowledge.packs import Problems, read_pack

REPLACED = "stationary/pin.bending-stress"


def _less_examples(file):
    sections = {name: {"__all__": {"examples"}} for name in ("defaults", "quantities", "rules")}
    kept = file.model_dump(exclude={"given": True, **sections}, warnings=False)
    return kept, [key.line for section in sections for key in getattr(file, section)]


@pytest.mark.parametrize("folder", built_in_packs(), ids=lambda folder: folder.name)
def test_nothing_else_is_left_out_or_moved(folder):
    whole, lean = (read_pack(folder, Problems(), house=False, examples=each).files for each in (True, False))
    assert list(map(_less_examples, lean)) == list(map(_less_examples, whole))


def test_every_example_in_the_files_is_found():
    files = (yaml.load(path.read_text("utf-8"), yaml.CBaseLoader) for path in RULES.rglob("*.yaml"))
    sections = (file.get(name, {}) for file in files for name in ("defaults", "quantities", "rules"))
    written = sum(len(entry.get("examples", ())) for section in sections for entry in section.values())
    assert len(examples_of(load_knowledge())) == written


def test_a_replaced_rule_has_only_the_examples_of_its_replacement(house):
    rule = (
        "{title: T, value: pin.diameter, limit: {min: 9 mm}, examples: [{given: {pin.diameter: 8 mm}, status: fail}]}"
    )
    examples = examples_of(load_knowledge(house(f"rules:\n  {REPLACED}: {rule}\n")))
    assert [each.given for each in examples if each.subject == REPLACED] == [{"pin.diameter": "8 mm"}]


def test_a_house_example_that_expects_nothing_is_refused_by_any_command(house):
    rule = "{title: T, value: pin.diameter, limit: {min: 9 mm}, examples: [{given: {pin.diameter: 8 mm}}]}"
    with pytest.raises(InputError, match="expects nothing"):
        load_knowledge(house(f"rules:\n  thick: {rule}\n"))
