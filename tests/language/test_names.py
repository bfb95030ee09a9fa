"""The names that a formula reads, and how."""

import pytest

from crankcheck.knowledge.loading import load_knowledge
from crankcheck.language.expression import Names, names_in
from crankcheck.language.parser import parse_formula

PLAIN = Names((), (), (), (), branching=False, aggregated=False)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("b * a + sqrt(b)", {"valued": ("b", "a")}),
        ("a if c > 0 else b", {"valued": ("c", "a", "b"), "deciding": ("c",), "branching": True}),
        ("stated(a) + tolerance(b)", {"valued": ("b",), "asked": ("a",), "stated": ("a",), "branching": True}),
        ("given(a) and b > 1", {"valued": ("b",), "asked": ("a",), "deciding": ("a", "b"), "branching": True}),
        ("described(rod)", {"branching": True}),
        ("a * total(b)", {"valued": ("a", "b"), "deciding": ("b",), "branching": True, "aggregated": True}),
        ("root(x - a, 0, 1)", {"valued": ("a",), "deciding": ("a",), "branching": True}),
    ],
)
def test_names(formula, expected):
    assert names_in(parse_formula(formula, load_knowledge().units)) == PLAIN._replace(**expected)
