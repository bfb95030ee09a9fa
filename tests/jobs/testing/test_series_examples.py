"""An example states one figure, so it can test a series only of one member."""

from pathlib import Path

import pytest

from crankcheck.jobs.testing.examples import run_example
from crankcheck.knowledge.loading import load_knowledge

PACK = """
inputs:
  house.lifts: {{title: Lifts, kind: length, series: true}}
quantities:
  house.doubled:
    title: Doubled lifts
    formula: 2 * house.lifts
    source: A test
    examples:
      - {{given: {{house.lifts: {lifts}}}, value: 6 mm}}
"""


@pytest.mark.parametrize(
    ("lifts", "complaint"),
    [("[3 mm]", None), ("[4 mm]", "got 8 mm"), ("[3 mm, 3 mm]", "got a series of 2")],
)
def test_example_of_a_series(tmp_path: Path, lifts: str, complaint: str | None) -> None:
    (tmp_path / "lifts.yaml").write_text(PACK.format(lifts=lifts))
    knowledge = load_knowledge([tmp_path])
    (example,) = (each for each in knowledge.house_examples.value if each.subject == "house.doubled")
    problem = run_example(example, knowledge)
    if complaint is None:
        assert problem is None
    else:
        assert problem is not None
        assert complaint in problem.message
