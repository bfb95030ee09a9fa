"""What the words of a row, a heading or a column's head say: the figure's name, its unit, and what sort it is."""

import re
from contextlib import suppress
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache
from typing import Literal, TypeAlias

from crankcheck.files.cells import bracketed
from crankcheck.files.problems import Mistake
from crankcheck.knowledge.model import ENGINE, Knowledge
from crankcheck.knowledge.words import Words, meanings, plain_words
from crankcheck.spec.trade_names import trade_names
from crankcheck.units.display import Measure
from crankcheck.units.notation import with_plain_signs
from crankcheck.units.spellings import is_some_unit, read_unit, unit_word

Role = Literal["standard", "worn", "limit", "measured"]
# A unit, and perhaps those of the conversions in brackets after it: ("mm", "in").
Units: TypeAlias = tuple[str, ...]

SIDES = frozenset({"min", "max"})
NOTHING: Words = frozenset()
LONGEST_LABEL = 200

_NUMBERING = re.compile(
    r"^(?:[0-9]{1,2}(?:\.[0-9]{1,2})*[.)]|\(?[a-z]\)|\([0-9]{1,2}\)) +|^[0-9]{1,3}\.?$|\"[A-Z]\"|\([A-H]\)|\[[A-H]\]"
    r"|(?<=[a-z]{3}) [A-H](?= |$)|\([A-Z](?: ?[^\sa-zA-Z0-9()] ?[A-Z])+\)"
)
_FOOTNOTE = re.compile(r"(?<=[^\W\d]{3})[¹²³⁴]+|(?<=[.)])[¹²³⁴]+|\*+[0-9]?(?!\w)|[†‡]| \([1-9]\)$")
_IN_BRACKETS = re.compile(r"(?<=\w\w|\w\)) ?\(((?:[A-Z]?[a-z]+[ ,.-]*)+)\)")
_CONDITION = re.compile(
    r"(?i)(?:@|\bat) ?(?:(?:engine |cranking )?speed of )?([.,]?[0-9][0-9.,]* ?[a-z\"][a-z./]*(?: ?\([0-9.][^()]*\))?)"
)
_ALL_UNITS = re.compile(
    r"(?i)(?:\b(?:all )?(?:dimensions?|measurements?|figures|sizes|clearances|values)(?: are| given| shown)*+ in"
    r"|\bunits?\b(?: in\b(?= \w))?|\bunit(?=mm))[\s:=|]*+([^|]*)"
)
# As alike as "diameter" and "diamater" are.
_SLIP = 0.87
_MODEL = re.compile(r"[0-9]|^[A-Z]{1,3}$")
_LONGEST_UNIT = 30
_UNIT_START = re.compile(r"[^\W\d]|[\"°%]|1?/[a-z]")
_MOST_UNIT_WORDS = 4
_MOST_BITS = 6
_LONGEST_NAME = 4


@dataclass(frozen=True)
class RowLabel:
    """`subject`, `measure`, `state` and `instances` together are the usual words of its name.

    `plain` has the words as typed, and `condition` a figure in the name, as in "power at 4000 rpm".
    """

    text: str = ""
    plain: Words = NOTHING
    subject: Words = NOTHING
    measure: Words = NOTHING
    state: Words = NOTHING
    instances: tuple[str, ...] = ()
    general: Words = NOTHING
    sides: Words = NOTHING
    role: Role | None = None
    role_first: bool = False
    units: Units = ()
    condition: str = ""
    # How many columns of readings there are, if this is the head of one.
    readings: int = 0

    @property
    def words(self) -> Words:
        return self.subject.union(self.measure, self.state, self.instances)

    @property
    def only_qualifies(self) -> bool:
        """As "Exhaust" and "Wear limit" do, which go on from the row above."""
        return not self.subject and not self.measure

    @property
    def is_empty(self) -> bool:
        return not (self.words or self.sides or self.role)


class LabelReader:
    """Made for one table, as `IN` is the inlet only where the table also has `EX`."""

    def __init__(self, knowledge: Knowledge, whole_text: str) -> None:
        self.knowledge, self.names = knowledge, trade_names(knowledge)
        self.vocabulary = self.names.vocabulary
        self.tables = self.vocabulary.tables
        self._instances = frozenset(name for names in self.vocabulary.instances.values() for name in names)
        self._own = SIDES | self._instances | self.tables.measures | self.vocabulary.parts
        self._usual = self.tables.harmless.union(
            self.tables.variants, *(each.allowed for each in self.vocabulary.terms)
        )
        self._sorts = NOTHING.union(*(self.tables.columns[each] for each in ("standard", "worn", "limit", "service")))
        self._general = self.vocabulary.general | self.tables.columns["unit"] | self.tables.columns["system"]
        self._asides = re.compile("|".join(self.tables.asides), re.IGNORECASE)
        self._spellings = [(re.compile(pattern), spelling) for pattern, spelling in self.tables.spellings.items()]
        capitals = self.tables.capitals
        found = all(re.search(rf"\b(?:{short}H?|{short.title()}h?)\b", whole_text) for short in capitals)
        self.capitals = capitals if found else {}
        initials = re.findall(r"[a-z]{3} ([A-Za-z])[a-z]{3}", whole_text)
        self.is_in_small_letters = sum(map(str.islower, initials)) * 2 > len(initials)
        inputs = (knowledge.inputs[term.name] for term in self.names.listed)
        self._measures = list(dict.fromkeys(each.measure for each in inputs if each.measure))
        self._unit_word = unit_word(knowledge.units)
        self.read, self.is_unit, self.meanings = cache(self._read), cache(self._is_unit), cache(self._meanings)

    def _meanings(self, words: Words, harmless: Words) -> list[str]:
        """The inputs that the words name, if no more than the `harmless` ones are left over."""
        if not self.is_known(words - harmless):
            return []
        spare = words & harmless
        terms = self.names.listed
        return meanings(words, (term._replace(allowed=term.allowed | spare) for term in terms) if spare else terms)

    def _read(self, typed: str) -> RowLabel:
        if len(typed) > LONGEST_LABEL:
            return RowLabel(typed, subject=frozenset({"…"}))
        text = _FOOTNOTE.sub("", _NUMBERING.sub("", with_plain_signs(typed).strip()))
        text = _IN_BRACKETS.sub(self._without_aside, self._asides.sub(" ", self._with_whole_words(text)))
        condition = _CONDITION.search(text)
        text, units = self._without_units(self._spelt_out(_CONDITION.sub(" ", text).strip()))
        plain = [word.removesuffix("s") for word in plain_words(text)]
        words = self.vocabulary.words_of(text)
        if units and words and words.isdisjoint(self.tables.measures):
            # In "Maximum b.h.p." the unit is also the name.
            words |= self.vocabulary.words_of(units[0]) & self.tables.measures
        general = frozenset(word for word in words if {word, word.removesuffix("s")} & self._general)
        name = frozenset(word for word in words if word.removesuffix("s") not in self._sorts) - SIDES - general
        measure, state, instances = name & self.tables.measures, name & self.tables.states, name & self._instances
        subject = name - measure - state - instances
        is_limit = self.says("worn", plain) or self.says("limit", plain)
        if is_limit and self.says("standard", plain) and re.search(r"(?i)\b(?:and|or(?! new))\b|[&/]", text):
            # Such as "Standard and wear limit": a figure under it could be either.
            subject |= {"standard"}
        return RowLabel(
            typed,
            frozenset(plain),
            subject,
            measure,
            state,
            self._in_order(instances, text),
            general,
            words & SIDES,
            # "Replace the piston" is a sentence, and no head for limits.
            None if plain[1:2] == ["the"] else self._role([*plain, *words], general),
            bool(plain) and plain[0] in self._sorts,
            units,
            condition[1] if condition else "",
        )

    def _with_whole_words(self, text: str) -> str:
        """Scanned text has spaces inside its words, as in "Com pression"."""
        kept, bits = [], text.split(" ")
        while bits:
            count = next((count for count in range(_MOST_BITS, 1, -1) if self._is_broken_word(bits[:count])), 1)
            kept.append(self._without_slip("".join(bits[:count]).replace("-", "") if count > 1 else bits[0]))
            del bits[:count]
        return " ".join(kept)

    def _is_broken_word(self, bits: list[str]) -> bool:
        bare = [bit.strip("(:,.)").removesuffix("-") for bit in bits]
        if not all(bare) or not ("".join(bare)[1:].islower() or "".join(bare).isupper()):
            return False
        return self._is_word("".join(bare).lower()) and not all(self._is_word(bit.lower()) for bit in bare)

    def _without_aside(self, bracket: re.Match[str]) -> str:
        """Words in brackets that name nothing and alter nothing are a remark: "Ring gap (in a gauge)"."""
        plain, words = plain_words(bracket[1]), self.vocabulary.words_of(bracket[1]) - self.tables.harmless
        named = (
            (self.vocabulary.known - self._general) | self.tables.things | self.tables.measures | self.tables.variants
        )
        counts = words & named or not self.tables.altering.isdisjoint(plain) or self._role(plain, NOTHING)
        return bracket[0] if counts or self.units_in(bracket[1].removeprefix("in ")) else " "

    def _without_slip(self, word: str) -> str:
        small = word.lower()
        alike = [each for each in self.tables.unmistakable if each[:2] == small[:2] and abs(len(each) - len(small)) < 2]
        is_slip = alike and small.isalpha() and not self._is_word(small)
        return next(iter(get_close_matches(small, sorted(alike), 1, _SLIP)), word) if is_slip else word

    def _is_word(self, word: str) -> bool:
        return any(word in words or word.removesuffix("s") in words for words in (self.vocabulary.known, self._sorts))

    def respelt(self, text: str) -> str:
        for pattern, spelling in self._spellings:
            text = pattern.sub(spelling, text)
        return text

    def is_note(self, text: str) -> bool:
        return len(text) < LONGEST_LABEL and any(re.fullmatch(each, text, re.IGNORECASE) for each in self.tables.notes)

    def is_prose(self, label: RowLabel) -> bool:
        """A sentence or a description, which is no heading and no name."""
        words = label.text.split()
        strange = label.words - self.vocabulary.known - self.tables.things - self.tables.harmless
        if not strange or label.text.endswith(":") or label.text.isupper() or label.text.istitle():
            return False
        if words[0].lower() in self.tables.openers or words[0].islower() or words[0].isdigit():
            return len(words) > 2
        return len(strange) > 2 and len(words) > 4

    def names_other_thing(self, label: RowLabel) -> bool:
        """Whether it is a short name with a word that no input has. A model's name is none."""
        is_name = len(label.text.split()) <= _LONGEST_NAME and not _MODEL.search(label.text)
        return is_name and ENGINE not in label.general and not label.subject <= self._usual

    def says(self, sort: str, plain: Words | list[str]) -> bool:
        """Whether one of the words is that of this sort of column."""
        return not self.tables.columns[sort].isdisjoint(plain)

    def _role(self, plain: list[str], general: Words) -> Role | None:
        is_service = self.says("service", plain)
        if self.says("worn", plain) or (is_service and self.says("limit", plain)):
            return "worn"
        if self.says("limit", plain):
            return "limit"
        if self.says("standard", plain):
            return "standard"
        return "worn" if is_service and general <= self.tables.columns["service"] else None

    def _in_order(self, instances: Words, text: str) -> tuple[str, ...]:
        """As they are printed, for "Exhaust/inlet 30/35"."""
        if len(instances) < 2:
            return tuple(instances)
        first = self.vocabulary.words_of(text.partition("/")[0])
        return tuple(sorted(instances, key=lambda each: (each not in first, each)))

    def _spelt_out(self, text: str) -> str:
        for short, word in self.capitals.items():
            last = rf"(?:{short}|{short.title()})\.?(?=[):]*$| ?[/&] ?[A-Z])"
            text = re.sub(rf"(?:^|(?<=[ (/&])){last}|^{short}\.?(?= [A-Za-z])|\b{short}(?= [A-Z]?[a-z])", word, text)
        return text

    def _without_units(self, text: str) -> tuple[str, Units]:
        """They stand last or in brackets, though a word such as "Intake" may follow them."""
        for cut in (len(text), *(gap.start() for gap in reversed(list(re.finditer(" ", text))))):
            start, rest = text[:cut], text[cut:]
            if self.vocabulary.words_of(rest) & self.tables.measures:
                break
            if found := self._units_at_end(start):
                return found[0] + rest, found[1]
        for inside, (begin, stop) in bracketed(text):
            if units := self.units_in(inside.removeprefix("in ")):
                return f"{text[:begin]} {text[stop:]}", units
        return text, ()

    def _units_at_end(self, text: str) -> tuple[str, Units] | None:
        for gap in list(re.finditer(r"^|[\s,_:]+", text))[-6:]:
            before, end = text[: gap.start()], text[gap.end() :]
            first = re.split(r" ?[(\[]", end)[0].rstrip(".: ")
            if self._may_be_unit(first, before + gap[0], end) and (units := self.units_in(end.rstrip(": "))):
                return before, units
        return None

    def _may_be_unit(self, word: str, before: str, end: str) -> bool:
        """A lone letter may name a size in a drawing, and `in` may be a word."""
        if word.lower() == "in":
            return not before.strip() or before.rstrip().endswith((",", ":")) or end.strip() != word or "_" in before
        if (len(word) < 2 and word not in ("N", "g", "°", '"')) or re.search(r"(?i)\bat\b|^in |(?<!m)[0-9] ?$", word):
            return False
        named = NOTHING if "/" in word else self.vocabulary.words_of(word) & (self._own | self.tables.things)
        return not re.search(r"[0-9] ?$", before) and (
            not named or (bool(before.strip()) and named <= self.tables.measures - {"power"})
        )

    def units_in(self, text: str) -> Units:
        """Of a text that is nothing but a unit, or several as in `mm (in)` and `kW/rpm`."""
        parts = re.split(r"\) ?/|[()\[\],]", text)
        first, *others = [each.strip(" .") for each in parts if each.strip(" .")] or [""]
        if len(pair := re.split(" ?[/@] ?", first)) == 2 and all(map(self.is_unit, pair)):
            # N/mm is a spring's rate, or its load and its length.
            first, *others = [first, *pair] if self.is_unit(first) else pair
        return (first, *others) if all(map(self.is_unit, (first, *others))) else ()

    def units_stated(self, text: str) -> tuple[str, Units]:
        """Of "Unit: mm (in)" and "All dimensions in inches", with what stands before that."""
        found = _ALL_UNITS.search(text[:LONGEST_LABEL])
        words = found[1].split()[:4] if found else []
        ways = (" ".join(words[:count]) for count in range(len(words), 0, -1))
        units = next(filter(None, map(self.units_in, ways)), ())
        return (text[: found.start()].strip(" (|,"), units) if found and units else (text, ())

    def _is_unit(self, text: str) -> bool:
        words = re.findall(r"[^\W\d_]+", text)
        if len(words) > _MOST_UNIT_WORDS or not all(map(self._unit_word.fullmatch, words)):
            return False
        if not 0 < len(text) < _LONGEST_UNIT or not _UNIT_START.match(text):
            return False
        # A word that is no unit at all is slow to refuse, so that is found out once and not for each measure.
        return is_some_unit(text, self.knowledge.units) and any(self.fits(text, each) for each in self._measures)

    def fits(self, unit: str, measure: Measure) -> bool:
        if not _UNIT_START.match(unit):
            return False
        with suppress(Mistake):
            read_unit(unit, measure, self.knowledge.units)
            return True
        return False

    def is_known(self, words: Words) -> bool:
        return words <= self.vocabulary.known

    def is_foreign(self, words: Words) -> bool:
        return not words.isdisjoint(self.vocabulary.foreign)
