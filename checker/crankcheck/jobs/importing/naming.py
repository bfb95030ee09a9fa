"""Finds the input that a row is of, from its own words and from the headings over it."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import product

from crankcheck.files.problems import listed, quoted
from crankcheck.jobs.importing.labels import NOTHING, LabelReader, RowLabel
from crankcheck.jobs.importing.outline import Heading, PlacedRow
from crankcheck.jobs.importing.result import NotTaken
from crankcheck.knowledge.model import ENGINE, Input
from crankcheck.knowledge.words import Words, plain_words

_MOST_CONTEXTS = 32
_LETTER = re.compile(r"(?<![\w.])[A-H](?![\w.])")
_NO_KEY = "No key is known for this row."


@dataclass(frozen=True)
class Meaning:
    """`inputs` has several where only the figure's size can choose. `sides` are min or max, if not part of the name.

    A `variant` is for one journal, bank or grade of several.
    """

    inputs: tuple[Input, ...]
    instances: tuple[str, ...]
    sides: Words
    variant: bool = False


def meaning_of(row: PlacedRow, labels: tuple[RowLabel, ...], reader: LabelReader) -> Meaning:
    """`labels` are the row's own, and then those of one figure. Raises NotTaken."""
    if exact := _exact_key(row, reader):
        return exact
    _refuse_condition(labels, reader)
    labels = (*labels, *_lettered(row, labels, reader))
    sides = next((label.sides for label in reversed(labels) if label.sides), NOTHING)
    chosen = [label.instances for label in (*(each.label for each in row.headings), *labels) if label.instances]
    own_choice = any(label.instances for label in labels)
    instances = chosen[-1] if chosen else row.last_named
    chooser = next((each.label for each in reversed(row.headings) if each.label.instances), None)
    is_unsure = not own_choice and chooser is not None and not reader.is_known(chooser.words - reader.tables.harmless)
    # A heading such as "Exhaust valve" may have ended with no sign.
    # And what holds for "inlet and exhaust" may be of both camshafts.
    may_drop = instances and (not own_choice or set(instances) == set(reader.tables.implied))
    choices = ((instances, ()) if may_drop else (instances,), (sides, NOTHING) if sides else (NOTHING,))
    ways = list(product((NOTHING, reader.tables.harmless), *choices))
    said = NOTHING.union(*(label.words for label in (*(each.label for each in row.headings[-1:]), *labels)))
    variants = frozenset(word for word in said if word in reader.tables.variants or word.isdigit() or "," in word)
    if variants:
        # "No. 1" is the top ring, but also the first journal.
        valves = tuple(each for each in instances if each not in variants)
        ways += product([reader.tables.harmless | variants], dict.fromkeys([instances, valves, ()]), choices[1])
    for harmless, which, named_sides in ways:
        if names := _KeySearch(row, labels, named_sides.union(which), harmless, reader).names():
            if is_unsure and chooser and reader.knowledge.inputs[names[0]].collection:
                cause = f"{quoted(chooser.text)} above may say which valve or ring is meant."
                raise NotTaken("doubtful", f"{cause} Put that in the row.")
            _refuse_stranger(row, labels, reader)
            inputs = tuple(reader.knowledge.inputs[name] for name in names)
            # The "top" of a valve guide is no ring.
            which = tuple(
                each for each in which if each in reader.vocabulary.instances.get(names[0].partition(".")[0], which)
            )
            return Meaning(inputs, which, sides - named_sides, harmless > reader.tables.harmless)
    raise NotTaken("unknown", _why_unknown(row, labels, reader))


def _refuse_condition(labels: tuple[RowLabel, ...], reader: LabelReader) -> None:
    """On a line of its own, "at length 30 mm" is the rest of the row above."""
    for label in labels:
        is_leading = not reader.tables.leading.isdisjoint(plain_words(label.text)[:1]) or label.text.startswith("@")
        if is_leading and label.measure and not label.subject & (reader.vocabulary.parts | reader.tables.fittings):
            raise NotTaken("doubtful", "This may say how the figure above it is tested. Put the two in one row.")


def _refuse_stranger(row: PlacedRow, labels: tuple[RowLabel, ...], reader: LabelReader) -> None:
    """No list has every component. The "Stem diameter" under "Wastegate" is no valve's."""
    heading = next((each for each in reversed(row.headings) if each.label.subject), None)
    if heading is None or len(heading.choices) > 1 or not reader.names_other_thing(heading.label):
        return
    words, tables = NOTHING.union(*(label.words for label in labels)), reader.tables
    enough = reader.vocabulary.parts.union(tables.implied, tables.telling - tables.of_any_machine)
    if words.isdisjoint(enough) and not words >= tables.of_any_machine:
        cause = f"{quoted(heading.label.text)} above may be another component."
        raise NotTaken("doubtful", f"{cause} If it is not, put the part's name in the row.")


def _lettered(row: PlacedRow, labels: tuple[RowLabel, ...], reader: LabelReader) -> Iterator[RowLabel]:
    """Under "Cam dimensions", the letter of "Intake A" is all that names the size."""
    around = (*(each.label for each in row.headings[-1:]), *labels)
    letters = _LETTER.findall(row.line.row.text) or [each for label in labels for each in _LETTER.findall(label.text)]
    if letters and not any(label.measure for label in around):
        for word, names in reader.tables.lettered.items():
            if any(word in label.subject for label in around) and letters[-1] in names:
                yield reader.read(names[letters[-1]])


def _exact_key(row: PlacedRow, reader: LabelReader) -> Meaning | None:
    """A row may be named by a spec's own key."""
    if len(row.line.names) != 1:
        return None
    key = row.line.names[0][1].text.partition(" ")[0].strip(":")
    first, _, rest = key.partition(".")
    instance, _, below = rest.partition(".")
    if declared := reader.knowledge.inputs.get(key):
        return (
            Meaning((declared,), (), NOTHING)
            if not declared.collection or first in reader.vocabulary.instances
            else None
        )
    if instance in reader.vocabulary.instances.get(first, ()) and (
        declared := reader.knowledge.inputs.get(f"{first}.{below}")
    ):
        return Meaning((declared,), (instance,), NOTHING)
    return None


class _KeySearch:
    """The `harmless` words may be left over."""

    def __init__(
        self, row: PlacedRow, labels: tuple[RowLabel, ...], extra: Words, harmless: Words, reader: LabelReader
    ) -> None:
        self._harmless = harmless
        self._reader, self._tables, self._parts = reader, reader.tables, reader.vocabulary.parts
        self._subject = NOTHING.union(*(label.subject for label in labels))
        self._words = extra.union(self._subject, *(label.measure | label.state for label in labels))
        self._of_valve = any(each.measure and each.subject == set(reader.tables.implied.values()) for each in labels)
        self._says_engine = any(ENGINE in label.general for label in labels)
        self._headings = [each for each in row.headings if each.words]
        self._before = row.before
        self._text = " ".join(label.text for label in labels).lower()
        names = (*labels, *(each.label for each in self._headings[-1:] if not self._subject))
        self._is_fit = any(len(each.subject) > 1 and each.plain & reader.tables.linking for each in names)
        self._plain = NOTHING.union(
            *(label.plain for label in labels), *(each.label.plain for each in self._headings[-1:])
        )

    def names(self) -> list[str]:
        if self._reader.is_foreign(self._subject):
            return []
        if foreign := foreign_heading(self._headings, self._reader):
            ends_it = self._tables.anywhere & self._subject or self._tables.engine_only & self._subject.union(
                *(each.words for each in self._headings[self._headings.index(foreign) + 1 :])
            )
            if foreign.words & self._tables.machines or not ends_it:
                return []
            self._headings = self._headings[self._headings.index(foreign) + 1 :]
        under = next(filter(None, map(self._matches, self._contexts())), [])
        if self._of_valve and under:
            # Under "Valve guides", the "Valve clearance" may be the stem's or the lash.
            return list(dict.fromkeys([*under, *self._matches([NOTHING])]))
        return under if self._subject & self._parts or not self._before else self._after_row(under)

    def _contexts(self) -> Iterator[list[Words]]:
        """What may be added to the row's words, the fullest first."""
        if not self._headings:
            yield [NOTHING]
            return
        *outer, nearest = self._headings
        if len(nearest.choices) > 1 and any(choice <= self._subject for choice in nearest.choices):
            yield [NOTHING]
        elif self._of_valve and nearest.words.isdisjoint(self._subject):
            # Under "Push rods", the "Valve length" is still the valve's.
            yield [NOTHING]
        yield self._combined(self._headings)
        # The "Inlet valve" under "Valve seat inserts" is no valve.
        binding = [
            each
            for each in outer
            if len(each.choices) == 1 and each.words & nearest.words & self._parts and each.words - self._parts
        ]
        yield self._combined([*binding, nearest])
        if nearest.label.measure and not nearest.label.subject and self._words & self._tables.measures:
            # Such as "Runout", whose figure was not copied.
            yield self._combined(outer)
        if self._has_own_thing and not binding:
            # A row under "Inner springs" is not of every spring.
            which = nearest.words & self._tables.variants
            yield [choice & self._parts | which for choice in nearest.choices if choice & self._parts]
            yield [frozenset([part]) for word in nearest.words for part in self._tables.within.get(word, ())]
            if not nearest.words & self._parts:
                yield [choice | which for each in outer for choice in each.choices]
        if self._stands_alone:
            yield [NOTHING]

    @property
    def _has_own_thing(self) -> bool:
        """As "Spring free length" has, and "Outer diameter" has not."""
        return bool(self._words & self._tables.fittings)

    @property
    def _stands_alone(self) -> bool:
        if self._says_engine or self._words & self._tables.telling or self._subject & self._parts:
            return True
        return not any(
            each.words & self._reader.vocabulary.known or each.words & self._tables.things for each in self._headings
        )

    def _combined(self, headings: list[Heading]) -> list[Words]:
        """Under "Crankshaft and balancer", a row with no name of its own may be of either."""
        if not self._subject and any(
            len(each.choices) > 1 and self._reader.is_foreign(each.words) for each in headings
        ):
            return []
        # "Crankshaft" under "Crankshaft and rods" makes the choice.
        parts = headings[-1].words & self._parts if headings else NOTHING
        ways = product(*([one for one in each.choices if one & parts] or each.choices for each in headings))
        return [NOTHING.union(*way) for way, _ in zip(ways, range(_MOST_CONTEXTS), strict=False)]

    def _matches(self, contexts: Iterable[Words]) -> list[str]:
        found: list[str] = []
        for context in contexts:
            words = self._words | context
            ways = [words, words | {ENGINE}] if self._says_engine else [words]
            if self._subject or words & self._tables.telling or words.isdisjoint(self._tables.vague):
                ways.append(words.union(self._tables.implied[word] for word in words if word in self._tables.implied))
            if self._is_fit and words.isdisjoint(self._tables.measures):
                ways.append(words | {"clearance"})
            is_round = words & self._tables.round and ("bearing" not in words or self._plain & self._tables.shared)
            if is_round and words.isdisjoint(self._tables.measures):
                ways.append(words | {"diameter"})
            names = next(filter(None, (self._reader.meanings(way, self._harmless) for way in ways)), [])
            if names and not any(map(self._is_allowed, names)) and "oil" in self._plain:
                # The "oil clearance" of a part is that in its bore.
                names = self._reader.meanings(words | {"bore"}, self._harmless)
            found += [name for name in names if name not in self._tables.named_in_full or words == self._words]
        return list(filter(self._is_allowed, dict.fromkeys(found)))

    def _is_allowed(self, name: str) -> bool:
        is_misread = name in self._tables.never and re.search(self._tables.never[name], self._text)
        return not is_misread and self._plain.isdisjoint(self._tables.against.get(name, ()))

    def _after_row(self, under: list[str]) -> list[str]:
        """For a row that names no part. It may be of the heading's part, or of that in the row above."""
        around, tables = self._combined(self._headings), self._tables
        is_dependent = bool(self._words & tables.dependent)
        shared = self._subject & tables.shared
        if under and shared - self._before and not self._is_stranger(self._before):
            return under
        carried = self._matches(self._before | each for each in ([*around, NOTHING] if is_dependent else around))
        if is_dependent and carried and (not under or (self._before & tables.listed_in_turn and not shared)):
            return carried
        if (
            not (under and self._headings)
            and self._words <= tables.sizes | tables.lengths
            and self._before & self._parts
        ):
            # After "Camshaft end play", a "Bore" with no heading may be the camshaft's.
            return list(dict.fromkeys([*under, *self._matches([self._before - tables.harmless])]))
        if not under or not self._headings or self._words & self._tables.telling:
            return under
        if not is_dependent and self._headings[-1].bounded:
            return under
        if not self._subject and self._is_stranger(self._before):
            heading, row = quoted(self._headings[-1].label.text), "the part in the row above"
            raise NotTaken("doubtful", f"This could belong to {heading} or to {row}. Put the part's name in the row.")
        return list(dict.fromkeys([*under, *carried]))

    def _is_stranger(self, subject: Words) -> bool:
        heads = NOTHING.union(*(each.words for each in self._headings))
        own = heads.union(*(self._tables.within.get(word, ()) for word in heads))
        # After "Valve guide bore", an "Installed height" under "Valve springs" may be the guide's.
        fittings = subject & self._tables.fittings - own if own & self._tables.fittings else NOTHING
        return self._reader.is_foreign(subject) or bool(subject & self._parts - own or fittings) or "shaft" in subject


def foreign_heading(headings: Iterable[Heading], reader: LabelReader) -> Heading | None:
    """The last one that names something foreign, and no part of the engine beside it."""
    for heading in reversed(list(headings)):
        own = [each for each in heading.choices if not reader.is_foreign(each) and each & reader.vocabulary.parts]
        if reader.is_foreign(heading.words) and (not own or heading.words & reader.tables.machines):
            return heading
    return None


def _why_unknown(row: PlacedRow, labels: tuple[RowLabel, ...], reader: LabelReader) -> str:
    if heading := foreign_heading(row.headings, reader):
        return f"It stands under {quoted(heading.label.text)}, for which there are no keys."
    words = NOTHING.union(*(label.words for label in labels))
    if not words:
        return "The figure has no name."
    if row.headings and not words & reader.vocabulary.parts:
        return f"No key is known for this row under {quoted(row.headings[-1].label.text)}."
    near = reader.names.beginning_with(words, listed_only=True)
    if 0 < len(near) <= 3:
        return f"The row does not say enough. It may be {listed(near, 'or')}."
    return _NO_KEY
