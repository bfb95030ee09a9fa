"""The trade's words for each input. catalog/vocabulary.yaml holds the words."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from crankcheck.knowledge.table_words import TableWords
from crankcheck.knowledge.words import TradeTerm, Words, plain_words


class MaterialChoice(NamedTuple):
    """The materials that a part is usually made of, and the `words` that name one for this part alone."""

    suitable: tuple[str, ...]
    words: dict[str, str]


class Estimate(NamedTuple):
    """A value within some tenfold of an input: `factor`, in SI, times the first that is stated of each of `inputs`."""

    inputs: tuple[tuple[str, ...], ...]
    factor: float


class Proportion(NamedTuple):
    """The least and the most that a length can be in any engine, as shares of the input `of`."""

    of: str
    least: float
    most: float


@dataclass(frozen=True)
class Vocabulary:
    """catalog/vocabulary.yaml explains each field. `phrases` maps a run of plain words to the usual ones."""

    phrases: dict[tuple[str, ...], tuple[str, ...]] = field(default_factory=dict)
    terms: tuple[TradeTerm, ...] = ()
    instances: dict[str, tuple[str, ...]] = field(default_factory=dict)
    materials: dict[str, MaterialChoice] = field(default_factory=dict)
    parts: Words = frozenset()
    general: Words = frozenset()
    foreign: Words = frozenset()
    conditions: dict[str, str] = field(default_factory=dict)
    pairs: dict[str, str] = field(default_factory=dict)
    estimates: dict[str, Estimate] = field(default_factory=dict)
    proportions: dict[str, Proportion] = field(default_factory=dict)
    shrinking: Words = frozenset()
    growing: Words = frozenset()
    tables: TableWords = field(default_factory=TableWords)

    @cached_property
    def known(self) -> Words:
        """Every plain word that has a meaning here."""
        spelt = (word for pair in self.phrases.items() for phrase in pair for word in phrase)
        return frozenset(spelt).union(self.parts, self.general, self.foreign, *(term.allowed for term in self.terms))

    @cached_property
    def _longest_phrase(self) -> int:
        return max(map(len, self.phrases), default=1)

    def words_of(self, text: str) -> Words:
        """The usual words for a name: {gudgeon, od} for `Wrist-pin O.D.`."""
        plain = [self._singular(word) for word in plain_words(text)]
        words: set[str] = set()
        while plain:
            sizes = range(min(self._longest_phrase, len(plain)), 0, -1)
            size = next((size for size in sizes if tuple(plain[:size]) in self.phrases), 1)
            words.update(self.phrases.get(tuple(plain[:size]), plain[:1]))
            del plain[:size]
        return frozenset(words)

    def _singular(self, word: str) -> str:
        stems = (word, word.removesuffix("s"), word.removesuffix("es"))
        return next((stem for stem in stems if stem in self.known), word)
