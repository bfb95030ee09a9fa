"""Compiles catalog/vocabulary.yaml."""

import math
import re
from pathlib import Path

from crankcheck.files.tree import Text, located
from crankcheck.knowledge.shapes import Shape, Word, read_shape
from crankcheck.knowledge.table_words import TableWords
from crankcheck.knowledge.vocabulary import Estimate, MaterialChoice, Proportion, Vocabulary
from crankcheck.knowledge.words import TradeTerm, plain_words
from crankcheck.language.expression import Number
from crankcheck.language.parser import parse_formula
from crankcheck.units.table import UnitTable

_OPTIONAL = re.compile(r"\[(.*?)\]")


class _Materials(Shape):
    keys: list[str]
    suitable: tuple[str, ...]
    words: dict[str, str] | None = None


class _Vocabulary(Shape):
    words: dict[str, list[str]]
    terms: dict[str, list[str]]
    instances: dict[str, tuple[str, ...]]
    materials: list[_Materials]
    parts: frozenset[str]
    general: frozenset[str]
    foreign: frozenset[str]
    conditions: dict[str, str]
    pairs: dict[str, str]
    estimates: dict[str, list[Word]]
    proportions: dict[str, dict[str, tuple[float, float]]]
    shrinking: frozenset[str]
    growing: frozenset[str]
    tables: TableWords


def read_vocabulary(path: Path, units: UnitTable) -> Vocabulary:
    file = read_shape(path, _Vocabulary)
    return Vocabulary(
        phrases={tuple(plain_words(way)): tuple(usual.split()) for usual, ways in file.words.items() for way in ways},
        terms=tuple(_term(name, text, file) for name, texts in file.terms.items() for text in texts),
        instances=file.instances,
        materials={
            key: MaterialChoice(group.suitable, group.words or {}) for group in file.materials for key in group.keys
        },
        parts=file.parts,
        general=file.general,
        foreign=file.foreign,
        conditions=file.conditions,
        pairs=file.pairs,
        estimates={name: _estimate(factors, units) for name, factors in file.estimates.items()},
        proportions={
            name: Proportion(of, *shares)
            for of, lengths in file.proportions.items()
            for name, shares in lengths.items()
        },
        shrinking=file.shrinking,
        growing=file.growing,
        tables=file.tables,
    )


def _term(name: str, text: str, file: _Vocabulary) -> TradeTerm:
    needed = tuple(frozenset(word.split("|")) for word in _OPTIONAL.sub("", text).split())
    optional = " ".join(_OPTIONAL.findall(text)).split()
    return TradeTerm(name, needed, frozenset(optional).union(file.instances.get(name.partition(".")[0], ()), *needed))


def _estimate(factors: list[Text], units: UnitTable) -> Estimate:
    inputs, numbers = [], []
    for text in factors:
        with located(text):
            parsed = parse_formula(text.partition("|")[0], units)
        if isinstance(parsed, Number):
            numbers.append(parsed.value)
        else:
            inputs.append(tuple(text.split("|")))
    return Estimate(tuple(inputs), math.prod(numbers))
