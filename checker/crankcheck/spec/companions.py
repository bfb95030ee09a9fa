"""One value that fills two keys: a figure at a condition (62 bhp at 5,250 rpm), or bore by stroke."""

import math

from crankcheck.files.problems import InputError, listed, quoted
from crankcheck.files.tree import Node, Text
from crankcheck.knowledge.model import Input, Knowledge
from crankcheck.knowledge.words import plain_words
from crankcheck.spec.model import Entry
from crankcheck.units.two_figures import at_condition, one_by_other, states_condition

# Two statements of one figure may differ by this share, as when one is converted and rounded.
_ROUNDING = 0.002


class Half(Text):
    """One of two figures in a value. It has no span, so nothing rewrites it: the two were measured together."""

    @classmethod
    def of(cls, figure: str, whole: Node) -> "Half":
        half = cls(figure)
        half.path, half.line, half.column = whole.path, whole.line, whole.column
        return half


def two_figures(key: str, declared: Input, text: Text, knowledge: Knowledge) -> tuple[Text, Input, Text] | None:
    """The input's own part of the text, the other input that the text fills, and that one's part."""
    vocabulary, units = knowledge.vocabulary.value, knowledge.units
    if declared.measure is None:
        return None
    if (other := knowledge.inputs.get(vocabulary.pairs.get(declared.name, ""))) and (
        halves := one_by_other(text, declared.measure, units)
    ):
        return Half.of(halves[0], text), other, Half.of(halves[1], text)
    other = knowledge.inputs.get(vocabulary.conditions.get(declared.name, ""))
    if other and other.measure and (halves := at_condition(text, declared.measure, other.measure, units)):
        return Half.of(halves[0], text), other, Half.of(halves[1], text)
    if states_condition(text):
        raise InputError(text.problem(f"{key} is {quoted(text)}, {_bad_condition(declared, other, knowledge)}"))
    return None


def check_pair(typed: str, declared: Input, node: Node, knowledge: Knowledge) -> None:
    """A key that names both of a pair, as `bore x stroke` does, takes both sizes and in the usual order."""
    other = knowledge.vocabulary.value.pairs.get(declared.name, "")
    first, second = (name.rpartition(".")[2] for name in (declared.name, other))
    words = plain_words(typed)
    if second not in words:
        return
    if first in words[words.index(second) :]:
        remedy = f"Write {declared.name} and {other}, each with its own size."
        raise InputError(node.problem(f"{quoted(typed)} has the {second} first, and manuals have it last. {remedy}"))
    if not (isinstance(node, Text) and two_figures(declared.name, declared, node, knowledge)):
        raise InputError(node.problem(f"{quoted(typed)} takes two sizes. Write them like 57 x 58.6 mm."))


def agreed(stated: Entry, companion: Entry) -> Entry:
    """`companion` came with another key's figure, and `stated` under its own key or with a third.

    The figure then stands in two places, so `fix` may not rewrite it in one.
    """
    if not isinstance(stated.value, float) or not isinstance(companion.value, float):
        return stated
    if stated.readings:
        remedy = "Give the other size under its own key."
        raise InputError(companion.node.problem(f"{stated.key} is given here, and as a list of readings. {remedy}"))
    low, high = (stated.value + each for each in stated.deviations or (0.0, 0.0))
    if not low <= companion.value <= high and not math.isclose(stated.value, companion.value, rel_tol=_ROUNDING):
        line = f" on line {stated.node.line}" if stated.node.line else ""
        figures = f"{quoted(str(companion.node))} here, but {quoted(str(stated.node))}{line}"
        raise InputError(companion.node.problem(f"{stated.key} is {figures}. Keep one, or make them agree."))
    return stated._replace(node=Half.of(str(stated.node), stated.node))


def _bad_condition(declared: Input, condition: Input | None, knowledge: Knowledge) -> str:
    assert declared.measure is not None
    if condition and condition.measure:
        units = (each.units[0].text for each in (declared.measure, condition.measure))
        return "which cannot be read as a figure at a condition. Give each its unit, as in … {} at … {}.".format(*units)
    group = declared.name.rpartition(".")[0]
    able = [knowledge.inputs[name] for name in knowledge.vocabulary.value.conditions if name in knowledge.inputs]
    near = [
        each.name.rpartition(".")[2]
        for each in able
        if each.measure == declared.measure and each.name.rpartition(".")[0] == group
    ]
    instead = f", or use the key {listed(near, 'or')} if that is what you mean" if near else ""
    return f"but this key takes no condition. Write the figure alone{instead}."
