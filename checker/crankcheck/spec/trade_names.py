"""Finds the input that a name from the trade stands for: `end play`, `wrist pin O.D.`, `No. 1 ring gap`."""

from collections.abc import Iterable
from difflib import get_close_matches
from functools import cached_property, lru_cache

from crankcheck.knowledge.model import ENGINE, Input, Knowledge, instance_key
from crankcheck.knowledge.words import TradeTerm, Words, meanings, plain_words
from crankcheck.spec.keys import key_tree

# How alike two words must be for one to be a slip for the other: `strok` scores 0.91 against `stroke`.
_SLIP = 0.74


class TradeNames:
    """An input is known by the vocabulary's terms, by the words of its key, and by its title."""

    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge, self.vocabulary = knowledge, knowledge.vocabulary.value
        self.listed = tuple(term for term in self.vocabulary.terms if term.name in knowledge.inputs)

    def words_of_group(self, name: str) -> Words:
        """A section goes by its title, so that `pin` is the piston's and `head` the cylinder's."""
        section, _, rest = name.partition(".")
        title = self._knowledge.parts[section].title if section in self._knowledge.parts else section
        return frozenset().union(*map(self.vocabulary.words_of, [title, *rest.split(".")]))

    def said(self, group: str, path: Iterable[str]) -> Words:
        """The words of a group and of the keys below it. There are none if those keys add none, as `total` does not."""
        around = self.words_of_group(group)
        words = around.union(*map(self.vocabulary.words_of, path))
        return words if words != around else frozenset()

    def sole_meaning(self, group: str, instance: str | None, path: Iterable[str]) -> tuple[Input, str | None] | None:
        """The input that keys below a group name, and its valve or ring. None if either is in doubt."""
        words = self.said(group, path)
        meant = self.meanings(words)
        if len(meant) != 1:
            return None
        chosen = self.chosen(meant[0], words, group, instance)
        part = self._knowledge.parts.get(meant[0].collection or "")
        if len(chosen) > 1 or (not chosen and part is not None and part.instances == ()):
            return None
        return meant[0], next(iter(chosen), None)

    def chosen(self, declared: Input, words: Words, group: str, instance: str | None) -> list[str]:
        """The valves or rings that the words choose, and the one that they stand under."""
        under = [instance] if instance and declared.name.partition(".")[0] == group.partition(".")[0] else []
        return list(dict.fromkeys([*self.instances(declared, words), *under]))

    def meanings(self, words: Words) -> list[Input]:
        names = meanings(words, self._terms) or meanings(words - {ENGINE}, self._terms)
        return [self._knowledge.inputs[name] for name in names]

    def instances(self, declared: Input, words: Words) -> list[str]:
        """The valves or rings that the words choose."""
        return [name for name in self.vocabulary.instances.get(declared.collection or "", ()) if name in words]

    def keys(self, text: str) -> list[str]:
        """Each key that the text names, with any valve or ring in it."""
        return self._keys(self.vocabulary.words_of(text))

    def keys_of_dotted(self, dotted: str) -> list[str]:
        """The same for a text that begins with a section, as pin.outside_diameter does."""
        first, _, rest = dotted.partition(".")
        section = key_tree(self._knowledge).find(first)
        return self._keys(self.words_of_group(section.name if section else first) | self.vocabulary.words_of(rest))

    def search(self, text: str) -> list[str]:
        """The names of the inputs that have all of these words, the closest first."""
        words = self.corrected(text)
        found = [term for term in self._terms if words and words <= term.allowed]
        found.sort(key=lambda term: (not self._needs(term, words), sum(map(words.isdisjoint, term.needed))))
        return list(dict.fromkeys(term.name for term in found))

    def beginning_with(self, words: Words, *, listed_only: bool = False) -> list[str]:
        """The inputs that more words would name. `listed_only` leaves out those that manuals seldom have."""
        terms = self.listed if listed_only else self._terms
        return list(dict.fromkeys(term.name for term in terms if words <= term.allowed and self._needs(term, words)))

    def _needs(self, term: TradeTerm, words: Words) -> bool:
        return not words.difference(*term.needed, *self.vocabulary.instances.values())

    def corrected(self, text: str) -> Words:
        """The usual words for the text, with each slip of spelling put right."""
        mended = (
            word if self.is_word(word) else next(iter(slips(word, self.known)), word) for word in plain_words(text)
        )
        return self.vocabulary.words_of(" ".join(mended))

    def is_word(self, word: str) -> bool:
        return word in self.known or word.removesuffix("s") in self.known

    def _keys(self, words: Words) -> list[str]:
        keys = []
        for declared in self.meanings(words):
            chosen = self.instances(declared, words)
            keys += [instance_key(declared.name, declared.collection, each) for each in chosen] or [declared.name]
        return keys

    @cached_property
    def _terms(self) -> tuple[TradeTerm, ...]:
        own = []
        for name, declared in self._knowledge.inputs.items():
            section = name.partition(".")[0]
            part, titled = self.words_of_group(section), self.vocabulary.words_of(declared.title)
            free = frozenset(self.vocabulary.instances.get(declared.collection or "", ()))
            for words in (self.words_of_group(name), part | (titled - {section})):
                term = TradeTerm(name, tuple(frozenset([word]) for word in sorted(words)), words | free)
                own.append(term)
                # "Mean effective pressure" needs no "engine" before it, but "pressure" does.
                if section == ENGINE and len(words) > 2:
                    own.append(term._replace(needed=tuple(each for each in term.needed if each != {ENGINE})))
        return (*self.listed, *own)

    @cached_property
    def known(self) -> Words:
        """Every plain word that a name may have."""
        in_keys = (word for name in self._knowledge.inputs for word in plain_words(name))
        return self.vocabulary.known.union(in_keys, *(term.allowed for term in self._terms))


@lru_cache(maxsize=8)
def trade_names(knowledge: Knowledge) -> TradeNames:
    return TradeNames(knowledge)


def slips(word: str, known: Iterable[str]) -> list[str]:
    """The words that this one may be a slip for, the likeliest first."""
    return get_close_matches(word[:60], sorted(known), n=3, cutoff=_SLIP)
