"""Takes a name apart into its words, and matches them with the terms of the trade."""

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

from crankcheck.files.patterns import regex

Words: TypeAlias = frozenset[str]

_MAX_LENGTH = 300
_DOTTED = regex(r"\b(?:[a-z][./] ?)+[a-z]\b")
_WORD = regex(r"[^\W\d_]+|[0-9]+(?:st|nd|rd|th|[.,][0-9]+)?|#")


class TradeTerm(NamedTuple):
    """One way to name an input, in words of any order: one of each of `needed`, and none that is not `allowed`."""

    name: str
    needed: tuple[Words, ...]
    allowed: Words

    def matches(self, words: Words) -> bool:
        return words <= self.allowed and not any(words.isdisjoint(choice) for choice in self.needed)


def plain_words(text: str) -> list[str]:
    """In small letters, with O.D. as one word and No1 as two."""
    folded = unicodedata.normalize("NFKC", text[:_MAX_LENGTH]).casefold()
    return _WORD.findall(_DOTTED.sub(lambda dotted: re.sub(r"[./ ]", "", dotted[0]), folded))


def meanings(words: Words, terms: Iterable[TradeTerm]) -> list[str]:
    """The inputs that the words name. A term that needs more of the words wins over one that needs fewer."""
    found = [term for term in terms if term.matches(words)]
    most = max((len(term.needed) for term in found), default=0)
    return list(dict.fromkeys(term.name for term in found if len(term.needed) == most))
