"""Follows a table's headings and sub-rows, to find all that stands over each row."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from crankcheck.jobs.importing.labels import LONGEST_LABEL, NOTHING, LabelReader, RowLabel, Units
from crankcheck.jobs.importing.lines import TableLine
from crankcheck.jobs.importing.spanning import with_names_above
from crankcheck.knowledge.words import Words

_ALTERNATIVES = re.compile(r"(?i)[,/&+]|\band\b")
_NOTE = re.compile(r"(?i)(?:notes?|n\.?b|caution|warning|type|page|see)\b|[*†(]|https?:|[A-Z]{2,4}[0-9]{3,}\w*$")
# On a line of its own, this is more often the head of a column than of the rows below it.
_LONE_LIMIT = re.compile(r"(?i)(?:\w+ )*limit")
_MOST_HEADINGS = 5


@dataclass(frozen=True)
class Heading:
    """`choices` are the words of each thing that it names: two for "Pistons and rings".

    It is `bounded` where the layout shows which rows are its own.
    """

    label: RowLabel
    choices: tuple[Words, ...]
    depth: int
    bounded: bool = False

    @property
    def words(self) -> Words:
        return NOTHING.union(*self.choices)


@dataclass(frozen=True)
class PlacedRow:
    """A row with all that it inherits. `before` is the part that the rows above it last named."""

    line: TableLine
    own: tuple[RowLabel, ...]
    headings: tuple[Heading, ...]
    before: Words
    units: tuple[Units, ...]
    # The valve or ring that the row above names, if this row may go on with it.
    last_named: tuple[str, ...] = ()


class Outline:
    def __init__(self, lines: list[TableLine], reader: LabelReader) -> None:
        self._lines, self._reader = with_names_above(lines, reader.vocabulary.instances.values()), reader
        self._parts = reader.vocabulary.parts
        self._has_depth = any(line.figures and line.names and line.depth > 0 for line in lines)
        stated = {units for line in lines if not line.figures and (units := reader.units_stated(line.row.text)[1])}
        # A table's only note of its units may stand at its foot.
        self._units: tuple[Units, ...] = tuple(stated) if len(stated) == 1 else ()
        self.title: str | None = None
        self._begin()

    def _begin(self) -> None:
        self._headings: list[Heading] = []
        self._seen: list[RowLabel] = []
        self._sort: RowLabel | None = None
        self._any_figure = self._after_heading = self._after_description = False
        self._unit_notes = 0
        self._forget_row()

    def _forget_row(self) -> None:
        self._name: RowLabel | None = None
        self._name_depth, self._name_is_heading = 0, False
        self._tail: list[tuple[str, RowLabel]] = []
        self._before = NOTHING
        self._names: list[RowLabel] = []
        self._last_named: tuple[str, ...] = ()

    def rows(self) -> Iterator[PlacedRow]:
        """Each line that has figures, or has words in the place of one."""
        for at, line in enumerate(self._lines):
            if at and line.row.sheet != self._lines[at - 1].row.sheet:
                self._begin()
            following = self._lines[at + 1] if at + 1 < len(self._lines) else None
            if units := self._stated_units(line):
                self._units = tuple(dict.fromkeys((units, *self._units)))
                self._unit_notes += 1
                rest = self._reader.read(self._reader.units_stated(line.row.text)[0])
                if not rest.subject & self._parts and not self._reader.is_foreign(rest.subject):
                    continue
                line = TableLine(line.row, [(line.depth, rest)])
            elif line.figures or line.has_measure:
                self._leave_stacked_headings()
            line, following = self._without_repeat(line), following and self._without_repeat(following)
            is_description, is_listed = self._has_words_for_figure(line), self._after_description
            self._after_description = is_description and bool(line.names[0][1].instances)
            if is_description and not is_listed and self._is_described_instance(line, following):
                self._push(line.names[0][1], line.depth)
            elif line.figures or self._has_words_for_figure(line):
                yield self._row(line)
            elif line.names and not _NOTE.match(line.names[0][1].text) and not self._says_nothing(line):
                self._line_of_words(line, following)

    def _leave_stacked_headings(self) -> None:
        """A PDF's text may have the headings of all a page's tables at its top, each with its note of the units."""
        is_stacked, self._unit_notes = self._unit_notes > 1, 0
        if is_stacked and any(each.words & self._parts for each in self._seen):
            self._headings = [each for each in self._headings if each.words & self._reader.tables.machines]
        self._seen = []

    def _without_repeat(self, line: TableLine) -> TableLine:
        """Under "Ring groove clearance", the row "Maximum clearance" names nothing new."""
        if self._name is None or not self._name_is_heading or len(line.names) != 1:
            return line
        depth, label = line.names[0]
        if label.subject or not (label.role or label.sides) or not label.measure <= self._name.measure:
            return line
        return replace(line, names=[(depth, replace(label, measure=NOTHING))])

    def _says_nothing(self, line: TableLine) -> bool:
        """As a letter from a drawing, and "Ring type Barrel", where the barrel is no cylinder."""
        label = line.names[0][1]
        if label.instances or self._reader.is_foreign(label.words) or not self._headings:
            return False
        first, _, rest = label.text.lower().partition(" ")
        if first in self._reader.tables.described and rest and not line.has_measure:
            # But "Drive sprocket" is a heading.
            return not (" " not in rest and label.subject & self._reader.tables.things)
        before, found, after = label.text.lower().partition(" type ")
        own = NOTHING.union(*(each.words for each in self._headings))
        return len(line.row.text) == 1 or bool(found and after and self._reader.read(before).words <= own)

    def _stated_units(self, line: TableLine) -> Units:
        if line.figures:
            return ()
        labels = [label for _, label in line.names]
        alone = (
            next((label.units for label in labels if label.units), ()) if all(each.is_empty for each in labels) else ()
        )
        return self._reader.units_stated(line.row.text)[1] or alone

    def _has_words_for_figure(self, line: TableLine) -> bool:
        if line.figures or len(line.names) < 2:
            return False
        last = next((label for _, label in reversed(line.names[1:]) if not label.is_empty), RowLabel())
        return bool(last.subject) and not last.measure

    def _is_described_instance(self, line: TableLine, following: TableLine | None) -> bool:
        """As in "Exhaust: chrome plated", over the rows of that valve."""
        return bool(line.names[0][1].instances and not line.has_measure and following and following.has_measure)

    def _line_of_words(self, line: TableLine, following: TableLine | None) -> None:
        line = replace(
            line, names=[each for each in line.names if not each[1].is_empty or each[1].units] or line.names[:1]
        )
        depth, label = line.names[-1]
        if len(line.names) == 1 and self._is_component(label):
            label = replace(label, measure=NOTHING)
        if len(line.names) == 1 and self._is_aside(label):
            if not self._after_heading:
                self._name, self._tail = None, []
        elif len(line.names) > 1 or label.measure:
            if (parts := label.subject & self._parts) and len(line.names) == 1:
                self._headings = [each for each in self._headings if each.depth < depth or self._may_hold(each, parts)]
            self._take_names(line)
            self._name_is_heading = True
            if (
                following
                and following.has_measure
                and self._name
                and (following.depth > depth or self._lacks_part(following))
            ):
                self._push(label, depth)
            self._after_heading = True
        elif label.is_empty:
            if "engine" in label.general or "general" in label.general:
                self._end_section(label)
            elif label.plain & self._reader.tables.fresh and not self._after_heading:
                self._headings = [each for each in self._headings if not each.label.measure]
                self._name, self._tail = None, []
        elif following and self._is_sub_row(following) and self._name and (label.only_qualifies or label.instances):
            self._go_on(label)
        elif not label.words:
            self._sort = label
        elif self._is_title(label):
            self._end_section(label)
        else:
            self._push(label, depth)
            self._after_heading = True

    def _is_component(self, label: RowLabel) -> bool:
        """The "pressure" of an "Oil pressure relief valve" is no measure."""
        last = self._reader.read(label.text.rpartition(" ")[2])
        is_thing = self._reader.is_foreign(last.subject) or last.subject & (self._parts | self._reader.tables.things)
        is_foreign = self._reader.is_foreign(label.subject - self._reader.tables.resized)
        return is_foreign and bool(is_thing) and not self._reader.is_prose(label)

    def _is_sub_row(self, line: TableLine) -> bool:
        """One that has no name of its own, as "Type: slotted" has."""
        return not line.has_measure and not self._has_words_for_figure(line)

    def _is_aside(self, label: RowLabel) -> bool:
        """Prose leaves the headings as they are, unless it turns to another part."""
        if not self._reader.is_prose(label) or self._reader.is_foreign(label.words) or not self._headings:
            return False
        own = NOTHING.union(*(each.words for each in self._headings))
        own = own.union(*(self._reader.tables.within.get(word, ()) for word in own))
        is_new_name = self._after_heading and label.measure and self._name is not None
        return label.subject & (self._parts | self._reader.tables.things) <= own and not is_new_name

    def _may_hold(self, heading: Heading, parts: Words) -> bool:
        """The words "Cylinder bore" on a line of their own end the section of the crankshaft."""
        own = heading.words.union(*(self._reader.tables.within.get(word, ()) for word in heading.words))
        return (
            bool(own & (parts | self._reader.tables.things))
            or self._reader.is_foreign(own)
            or not heading.words & self._parts
        )

    def _lacks_part(self, line: TableLine) -> bool:
        return not any(label.subject & self._parts for _, label in line.names if not label.state)

    def _is_title(self, label: RowLabel) -> bool:
        tables, words = self._reader.tables, label.subject
        if self._reader.is_foreign(words - tables.trims) or words <= tables.trims:
            return False
        things = words & (self._parts | tables.things)
        if "engine" in label.general:
            return things <= {"cylinder", "valve"} and things != words
        return not things and not self._any_figure and not self._headings

    def _end_section(self, label: RowLabel) -> None:
        if not self._any_figure and self.title is None and label.subject and len(label.text) <= LONGEST_LABEL:
            self.title = None if label.text[0].islower() else label.text
        if not self._after_heading:
            self._headings, self._sort = [], None
            self._forget_row()

    def _push(self, label: RowLabel, depth: int, *, bounded: bool = False) -> None:
        label = replace(label, role=None) if self._reader.is_prose(label) else label
        self._seen = [*self._seen[-_MOST_HEADINGS:], label]
        outer = [each for each in self._headings if each.depth <= depth]
        twin = next((at for at, each in enumerate(outer) if _are_twins(each.label, label)), None)
        if twin is not None:
            outer = outer[:twin]
        elif label.subject or label.measure:
            kept = (self._kept(each, label, depth) for each in outer)
            outer = [each for each in kept if each is not None]
        self._headings = [*outer[-_MOST_HEADINGS:], Heading(label, self._choices(label), depth, bounded)]
        if not label.measure:
            self._forget_row()

    def _kept(self, heading: Heading, label: RowLabel, depth: int) -> Heading | None:
        """What remains of a heading when another comes. "Springs" after the rows of "Valves" is still of the valves."""
        if heading.depth < depth or (self._after_heading and not heading.bounded and not heading.label.measure):
            return heading
        tables = self._reader.tables
        if heading.words & tables.machines and heading.label.text.isupper() and not label.text.isupper():
            return heading
        if heading.bounded or label.subject & self._parts or self._reader.is_foreign(label.subject):
            return None
        if self._reader.is_foreign(heading.words):
            return None if label.subject & tables.telling else heading
        parts = tuple(choice & self._parts for choice in heading.choices if choice & self._parts)
        return replace(heading, choices=parts) if parts else None

    def _choices(self, label: RowLabel) -> tuple[Words, ...]:
        whole = label.words.difference(label.instances)
        pieces = [self._reader.read(text) for text in _ALTERNATIVES.split(label.text)]
        named = [each.words.difference(each.instances) for each in pieces if each.subject]
        return tuple(named) if len(named) > 1 and not label.measure else (whole,)

    def _row(self, line: TableLine) -> PlacedRow:
        self._take_names(line)
        name = self._name or RowLabel()
        if self._sort and (self._sort.sides and name.subject & self._parts):
            self._sort = None
        sort = [self._sort] if self._sort else []
        if sort and sort[0].role == "standard" and any(each.unplaced or each.may_be_limit for each in line.figures):
            sort = []
        if sort and _LONE_LIMIT.fullmatch(sort[0].text):
            line, sort = replace(line, figures=[replace(each, unplaced=True) for each in line.figures]), []
        own = (*sort, name, *(label for _, label in self._tail))
        placed = PlacedRow(line, own, tuple(self._headings), self._before, self._units, self._last_named)
        self._any_figure = self._any_figure or bool(line.figures)
        self._after_heading = False
        return placed

    def _take_names(self, line: TableLine) -> None:
        names = line.names
        if self._has_words_for_figure(line):
            names = names[: max((at for at, (_, label) in enumerate(names) if label.measure), default=0) + 1]
        if not names:
            return
        last = max((at for at, (_, label) in enumerate(names) if label.measure), default=None)
        if last is None and not self._goes_on(*names[0]):
            last = max(at for at, (_, label) in enumerate(names) if label.subject or not at)
        if last is not None:
            self._leave_headings(names[0][0])
            for depth, label in names[:last]:
                if label.words:
                    self._push(label, depth, bounded=self._has_depth)
                    self._after_heading = True
            self._new_name(*names[last])
        for at, (_, label) in enumerate(names):
            if last is None or at > last or (at < last and not label.words):
                self._go_on(label)

    def _goes_on(self, depth: int, label: RowLabel) -> bool:
        if self._name is None or (self._reader.is_prose(self._name) and not label.instances):
            return label.only_qualifies
        if label.is_empty and label.general and not label.units:
            # As in a page's heading, "Engine 4.0 L".
            return self._name_is_heading
        return label.only_qualifies or bool(label.instances) or self._name_is_heading or depth > self._name_depth

    def _leave_headings(self, depth: int) -> None:
        ended = [each for each in self._headings if each.bounded and each.depth >= depth]
        if ended:
            self._headings = self._headings[: self._headings.index(ended[0])]
            self._forget_row()
        self._headings = [
            replace(each, bounded=True) if 0 <= each.depth < depth and each.label.measure else each
            for each in self._headings
        ]

    def _new_name(self, depth: int, label: RowLabel) -> None:
        if self._name is not None and self._names_its_own(self._name):
            # "Connecting rod journal" and "crankpin" are one part, but only after the first can "journal" be that part.
            self._before = self._name.subject | (self._name.plain & self._reader.tables.shared)
            # The ovality after a "Crankpin bore" is that of the hole.
            self._before |= (
                self._name.measure & {"bore"} if self._before & self._reader.tables.listed_in_turn else NOTHING
            )
        self._last_named = () if label.subject & self._parts or label.instances else self._named_alone()
        self._names = [*self._names[-1:], label]
        if label.subject & self._parts:
            self._headings = [each for each in self._headings if not each.label.measure or each.depth < depth]
        if label.subject & self._reader.tables.engine_only and self._reader.is_known(label.words):
            self._headings = [each for each in self._headings if self._outlasts(each, label)]
        self._name = replace(label, state=NOTHING, instances=(), role=None, sides=NOTHING)
        self._name_depth, self._name_is_heading, self._tail = depth, False, []
        self._go_on(replace(label, subject=NOTHING, measure=NOTHING, units=(), condition=""))

    def _named_alone(self) -> tuple[str, ...]:
        """The valve or ring of the row above, unless that row ends a pair such as "Inlet lift" and "Exhaust lift"."""
        *earlier, last = self._names or [RowLabel()]
        has_twin = any(each.instances and each.measure == last.measure for each in earlier)
        is_current = all(label.instances == last.instances for kind, label in self._tail if kind == "instance")
        return (last.instances or self._last_named) if is_current and not has_twin else ()

    def _outlasts(self, heading: Heading, label: RowLabel) -> bool:
        """A row of the crankshaft shows that the oil pump's section has ended."""
        is_over = self._reader.is_foreign(heading.words) and not self._reader.is_foreign(label.words)
        return not is_over or heading.bounded or bool(heading.words & (self._reader.tables.machines | self._parts))

    def _names_its_own(self, label: RowLabel) -> bool:
        """After "Crankpin diameter", a "Bearing clearance" leaves the crankpin as the part in hand."""
        tables = self._reader.tables
        if label.subject and label.subject <= tables.resized:
            return False
        is_dependent = label.measure & tables.dependent and not (label.subject and label.measure & tables.sizes)
        return bool(
            label.subject & self._parts
            or (label.subject and not is_dependent)
            or self._reader.is_foreign(label.subject)
        )

    def _go_on(self, label: RowLabel) -> None:
        """A word takes the place of the last one of its kind, and ends all that came after that one."""
        bare = RowLabel(label.text, label.plain)
        which = [("instance", replace(bare, instances=label.instances))] if label.instances else []
        sort = [("sort", replace(bare, role=label.role, sides=label.sides))] if label.role or label.sides else []
        # In "Bottom compression" and "Oil rails", the other words are of that one ring.
        own = label.subject - self._parts if label.instances and self._reader.is_known(label.subject) else NOTHING
        which += [("detail", replace(bare, subject=own))] if own else []
        aspects = [
            *([("subject", replace(bare, subject=label.subject - own))] if label.subject else []),
            *([("state", replace(bare, state=label.state))] if label.state else []),
            *(sort + which if label.role_first else which + sort),
            *([("condition", replace(bare, condition=label.condition))] if label.condition else []),
            *([("units", replace(bare, units=label.units))] if label.units else []),
        ]
        kinds = {kind for kind, _ in aspects} - {"units"}
        first = next((at for at, (kind, _) in enumerate(self._tail) if kind in kinds), len(self._tail))
        ended = [each for each in self._tail[first:] if each[0] == "units"][-1:]
        self._tail[first:] = [*ended, *aspects]
        del self._tail[:-12]


def _are_twins(one: RowLabel, other: RowLabel) -> bool:
    """As "Inlet valve" and "Exhaust valve" are."""
    return bool(one.instances and other.instances) and (one.subject == other.subject or not other.subject)
