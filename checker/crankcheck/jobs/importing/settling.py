"""Weighs the claims against each other, and keeps for each key one value and one service limit."""

import json
import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import groupby

from crankcheck.files.problems import listed, quoted
from crankcheck.jobs.importing.bore import FEWEST_WITNESSES, WIDEST_SIZE, Sizes, ruling_sizes
from crankcheck.jobs.importing.claims import ROUNDING, Claim, are_alike, first_figure, several_meanings
from crankcheck.jobs.importing.columns import NO_COLUMN
from crankcheck.jobs.importing.figures import FigureWriter, Written
from crankcheck.jobs.importing.labels import LabelReader, Role
from crankcheck.jobs.importing.lines import APART
from crankcheck.jobs.importing.result import NotTaken
from crankcheck.jobs.importing.rows import TableRow
from crankcheck.jobs.importing.unnamed import rows_that_lost_a_name
from crankcheck.knowledge.model import Input, instance_key
from crankcheck.knowledge.words import plain_words
from crankcheck.units.dimension import LENGTH

# A limit further from the size than this factor is the wear that is allowed, and no size.
_FURTHEST_LIMIT = 4
# No clearance is allowed to wear to this many times its greatest size when new.
_MOST_WEAR = 30
# Of rows with their figures on other lines, this many may be out of proportion for each one that is not.
_MOST_STRAYS = 0.5
# In radians. A wider range is that of a camshaft with variable timing.
_WIDEST_TIMING = 0.2


@dataclass
class Settled:
    """One key: its `value`, and the `new` and `worn` of its limits. Each has the rows that it came from."""

    key: str
    # The keys from which `check` works this one out, if the spec does not state it.
    follows: tuple[str, ...] = ()
    value: tuple[str, list[TableRow]] | None = None
    limits: dict[str, tuple[str, list[TableRow]]] = field(default_factory=dict)


class Settler:
    def __init__(self, reader: LabelReader, writer: FigureWriter) -> None:
        self._vocabulary, self._tables, self._writer = reader.vocabulary, reader.tables, writer
        self._reader, self._inputs = reader, reader.knowledge.inputs
        self.left: list[tuple[TableRow, NotTaken]] = []
        self._refused: list[Claim] = []
        self._values: dict[str, Claim] = {}
        self._has_standards = False

    def settle(self, claims: list[Claim], refused: list[Claim]) -> list[Settled]:
        self._refused += refused
        claims = self._without_unnamed(self._without_strays(claims))
        self._has_standards = any(claim.role == "standard" for claim in claims)
        by_key: dict[str, list[Claim]] = defaultdict(list)
        sizes = ruling_sizes(claims, self._reader)
        sure = {claim.key: claim for claim in reversed(claims) if not claim.others and not claim.variant}
        # After a figure that is of something else, the rest of its row may be in the wrong columns.
        spoilt: set[tuple[TableRow, str]] = set()
        for claim in claims:
            if (claim.row, claim.key) in spoilt:
                self._refused.append(claim)
                continue
            try:
                chosen = self._in_proportion(claim, sizes, sure)
                by_key[chosen.key].append(chosen)
            except NotTaken as reason:
                self.left.append((claim.row, reason))
                spoilt.add((claim.row, claim.key))
        strays = {row for row, _ in spoilt if row.joined}
        kept = {each.row: None for own in by_key.values() for each in own}
        if len(strays) > max(len(kept) * _MOST_STRAYS, FEWEST_WITNESSES):
            # So many figures are under the wrong name that the others fit theirs by chance.
            self.left += [(row, NotTaken("doubtful", APART)) for row in kept]
            return []
        settled = [self._key(key, each) for key, each in by_key.items()]
        misfits = self._misfits()
        for each in settled:
            each.follows = self._sources(each.key)
        return [each for each in settled if (each.value or each.limits) and each.key not in misfits]

    def _sources(self, key: str) -> tuple[str, ...]:
        claim = self._values.get(key)
        if claim is None or not claim.declared.name.endswith("clearance"):
            return ()
        inputs = (self._inputs[name] for name in sorted(claim.declared.default_reads) if name in self._inputs)
        keys = (
            instance_key(each.name, each.collection, claim.instance if each.collection else None) for each in inputs
        )
        stated = tuple(each for each in keys if each in self._values)
        return stated if len(stated) > 1 else ()

    def _without_strays(self, claims: list[Claim]) -> list[Claim]:
        """A PDF's column of inches may come loose, and land under another row's name."""
        lengths = [
            (each, figure.unit.factor)
            for each in claims
            if (figure := each.written.figure) and figure.unit.dimension == LENGTH
        ]
        first = {claim.row: unit for claim, unit in reversed(lengths)}
        usual, count = next(iter(Counter(first.values()).most_common(1)), (0.0, 0))
        if count < FEWEST_WITNESSES * max(len(first) - count, 1):
            return claims
        strays = {row for row, unit in first.items() if row.joined and unit != usual and "(" not in row.text}
        reason = "The figure is on a line of its own, and not in the table's usual unit. It may be of another row."
        self.left += [(row, NotTaken("doubtful", reason)) for row in first if row in strays]
        return [each for each in claims if each.row not in strays]

    def _without_unnamed(self, claims: list[Claim]) -> list[Claim]:
        lost = rows_that_lost_a_name(claims, self._refused, self._reader)
        self.left += lost.items()
        # It may be the second figure of a valve that is named, so it still casts doubt on that one.
        self._refused += [each for each in claims if each.row in lost]
        return [each for each in claims if each.row not in lost]

    def _misfits(self) -> set[str]:
        """The keys of parts that cannot go into each other. It is not known which of the two is wrong."""
        found = set()
        for inner in self._values.values():
            for name, (least, most) in self._tables.fitting.get(inner.declared.name, {}).items():
                outer = self._values.get(replace(inner, declared=self._inputs[name]).key)
                if outer is None or not inner.written.figure or not outer.written.figure:
                    continue
                if not least <= inner.written.figure.value / outer.written.figure.value <= most:
                    reason = f"{inner.key} and {outer.key} do not fit each other. Check the part that each row is of."
                    self.left += [(each.row, NotTaken("doubtful", reason)) for each in (inner, outer)]
                    found |= {inner.key, outer.key}
        return found

    def _in_proportion(self, claim: Claim, sizes: Sizes, sure: dict[str, Claim]) -> Claim:
        inputs = [claim.declared, *claim.others]
        possible = [each for each in inputs if self._may_be(each, claim.written, sizes)]
        if not possible:
            of = self._vocabulary.proportions[claim.declared.name].of
            cause = f"{quoted(claim.written.text)} is out of all proportion for {claim.key}, beside {of}."
            raise NotTaken("doubtful", f"{cause} Check the part and the unit.")
        # A ring's "thickness" is not its width where another row gives that.
        open_keys = [each for each in possible if replace(claim, declared=each).key not in sure]
        if len({each.name.rpartition(".")[0] for each in possible}) == 1:
            snug = [each for each in open_keys if self._is_snug(replace(claim, declared=each), sure)]
            possible = snug or open_keys or possible
        if len(possible) > 1 or possible[0].measure != claim.declared.measure:
            raise several_meanings(claim, possible if len(possible) > 1 else inputs)
        if possible[0].collection != claim.declared.collection:
            raise several_meanings(claim, inputs)
        return replace(claim, declared=possible[0], others=())

    def _is_snug(self, claim: Claim, sure: dict[str, Claim]) -> bool:
        """A ring's "thickness" that just goes into its groove is its width."""
        names = self._tables.fitting.get(claim.declared.name, {})
        outer = (sure.get(replace(claim, declared=self._inputs[name]).key) for name in names)
        sizes = [each.written.figure.value for each in outer if each and each.written.figure]
        own = claim.written.figure
        return own is not None and any(size * (1 - WIDEST_SIZE) < own.value < size for size in sizes)

    def _may_be(self, declared: Input, written: Written, sizes: Sizes) -> bool:
        proportion = self._vocabulary.proportions.get(declared.name)
        if proportion is None or written.figure is None:
            return True
        least, most = sizes[proportion.of]
        return proportion.least * least <= written.figure.value <= proportion.most * most

    def _key(self, key: str, claims: list[Claim]) -> Settled:
        sorts: dict[str, list[Claim]] = defaultdict(list)
        roles = {claim.role for claim in claims}
        ranged = {each.row for each in claims if each.is_range}
        by_row = groupby(claims, key=lambda claim: claim.row)
        for claim in self._with_ranges([each for _, own in by_row for each in self._with_conversions(list(own))]):
            try:
                sorts[self._sort(claim, roles, ranged)].append(claim)
            except NotTaken as reason:
                self.left.append((claim.row, reason))
        standard, new, worn = (
            self._unrivalled(self._agreed(key, self._for_all(key, self._firmest(sorts[each]))))
            for each in ("standard", "new", "worn")
        )
        if standard:
            self._values[key] = standard
        measured = self._measured(key, sorts["measured"])
        settled = Settled(key)
        if value := measured or standard:
            settled.value = value.written.text, self._rows(value, claims)
        if worn:
            try:
                # Of two rival standard figures, one may be of another row, and the limit with it.
                for rival in () if standard else sorts["standard"]:
                    self._worn(worn, rival)
                settled.limits["worn"] = self._worn(worn, standard), self._rows(worn, claims)
            except NotTaken as reason:
                self.left.append((worn.row, reason))
        if standard and (measured or settled.limits):
            settled.limits = {"new": (standard.written.text, self._rows(standard, claims)), **settled.limits}
        elif new and not standard:
            settled.limits = {"new": (f"{new.side} {new.written.text}", [new.row]), **settled.limits}
        elif new:
            self.left.append((new.row, NotTaken("doubtful", f"{key} has a standard figure already.")))
        return settled

    def _firmest(self, claims: list[Claim]) -> list[Claim]:
        """A "preferred" figure lies inside the standard one, which is the one to check against."""
        return [each for each in claims if self._tables.columns["aim"].isdisjoint(plain_words(each.row.text))] or claims

    def _for_all(self, key: str, claims: list[Claim]) -> list[Claim]:
        """Figures for single journals or grades count where all agree. A range over them all is no tolerance."""
        variants = [each for each in claims if each.variant]
        if not variants or (len(claims) > 1 and all(are_alike(variants[0], each) for each in claims)):
            return claims
        # A nominal size holds for every grade, but a range beside the grades may be one of them.
        kept = [each for each in claims if not each.variant and not each.is_range and _are_near(each, variants[0])]
        reason = f"{key} is given for one grade, journal, bank or spring of several. Type in the figure of your part."
        self.left += [(each.row, NotTaken("doubtful", reason)) for each in claims if each not in kept]
        return kept

    def _unrivalled(self, claim: Claim | None) -> Claim | None:
        """A second figure for a key casts doubt on the first, even if the second was refused."""
        if claim is None:
            return None
        for other in self._refused:
            is_rival = (other.key, other.side, other.role or "standard") == (
                claim.key,
                claim.side,
                claim.role or "standard",
            )
            if is_rival and not are_alike(claim, other) and not are_alike(other, claim):
                reason = f"{claim.key} has another figure in {other.row.place}. Keep only the one for your engine."
                self.left.append((claim.row, NotTaken("doubtful", reason)))
                return None
        return claim

    def _rows(self, claim: Claim, claims: list[Claim]) -> list[TableRow]:
        """With that of the range's other end."""
        ends = (
            [each.row for each in claims if each.side and each.role == claim.role]
            if claim.side is None and claim not in claims
            else []
        )
        return list(dict.fromkeys([claim.row, *ends]))

    def _with_conversions(self, claims: list[Claim]) -> list[Claim]:
        """A row may have a column for each system of units. The two must then agree."""
        kept: list[Claim] = []
        for claim in claims:
            at = next((at for at, each in enumerate(kept) if _is_conversion(each, claim)), None)
            if at is None:
                kept.append(claim)
                continue
            first = kept.pop(at)
            try:
                both = self._writer.checked(f"{first.written.text} ({claim.written.text})", claim.declared, claim.key)
                kept.insert(at, replace(first, written=both))
            except NotTaken as reason:
                self.left.append((claim.row, reason))
                self._refused.append(first)
        return kept

    def _with_ranges(self, claims: list[Claim]) -> list[Claim]:
        """A minimum and a maximum of one sort are the ends of a range."""
        kept = list(claims)
        for role in {claim.role for claim in claims}:
            lows, highs = (
                [each for each in claims if each.role == role and each.side == side] for side in ("min", "max")
            )
            if len(lows) != 1 or len(highs) != 1 or not lows[0].written.figure or not highs[0].written.figure:
                continue
            kept = [each for each in kept if each not in (*lows, *highs)]
            text = " .. ".join(first_figure(each.written.text) for each in (*lows, *highs))
            try:
                if lows[0].written.figure.value > highs[0].written.figure.value:
                    raise NotTaken("misprinted", f"The minimum of {lows[0].key} is above its maximum. Check both.")
                kept.append(
                    replace(
                        lows[0],
                        written=self._writer.checked(text, lows[0].declared, lows[0].key),
                        side=None,
                        unplaced=False,
                    )
                )
            except NotTaken as reason:
                self.left += [(each.row, reason) for each in (*lows, *highs)]
        return kept

    def _sort(self, claim: Claim, roles: set[Role | None], ranged: set[TableRow]) -> str:
        """`roles` are those of all the claims for its key, and `ranged` the rows in which it has a range."""
        is_range, wears = claim.is_range, self._wears(claim.declared)
        if claim.role == "measured":
            return "measured"
        if claim.role == "limit" and is_range and None not in roles and not self._has_standards:
            return "standard"
        if claim.role in ("worn", "limit"):
            return "worn"
        if claim.side and not is_range:
            has_limit = roles & {"worn", "limit"}
            # "Standard 0.04 - 0.05, Maximum 0.15" has the word of the first figure over both.
            is_free = claim.role is None or claim.row in ranged
            return "worn" if is_free and claim.side == wears and not has_limit else "new"
        if claim.unplaced and not is_range and wears:
            if _last_word(claim.declared) not in self._tables.faults:
                raise NotTaken("doubtful", NO_COLUMN)
            return "worn"
        self._check_spread(claim)
        return "standard"

    def _check_spread(self, claim: Claim) -> None:
        figure = claim.written.figure
        if (
            figure
            and claim.declared.name in self._tables.differing
            and figure.ends[1] - figure.ends[0] > _WIDEST_TIMING
        ):
            raise NotTaken(
                "doubtful", "The timing varies as the engine runs. Type in the setting that you want checked."
            )
        if figure and figure.deviations and figure.ends[0] > 0 and _last_word(claim.declared) in self._tables.faults:
            cause = f"{claim.key} is best at nothing, so {quoted(claim.written.text)} may be of another row."
            raise NotTaken("doubtful", f"{cause} If it is not, write the larger figure alone.")
        is_size = re.search(r"(?:diameter|bore|stroke|length|lift)$", claim.declared.name)
        if (
            is_size
            and figure
            and figure.ends[1] - figure.ends[0] > figure.value * WIDEST_SIZE
            and ("/" in claim.written.text or is_size[0] in ("diameter", "bore", "stroke"))
        ):
            cause = f"{quoted(claim.written.text)} is too wide for one size, so it may be two, or misprinted."
            raise NotTaken("doubtful", f"{cause} Give each a row.")

    def _wears(self, declared: Input) -> str | None:
        """The side that has the service limit."""
        word = declared.name if declared.name in self._vocabulary.growing else _last_word(declared)
        return "min" if word in self._vocabulary.shrinking else "max" if word in self._vocabulary.growing else None

    def _agreed(self, key: str, claims: list[Claim]) -> Claim | None:
        if not claims:
            return None
        closest = next((each for each in claims if each.is_range), claims[0])
        if all(are_alike(closest, each) for each in claims):
            return closest
        rows = list(dict.fromkeys(each.row for each in claims))
        if len(rows) == 1:
            reason = f"The row has several figures for {key}. Keep only the column of your engine."
        else:
            reason = f"{key} has different figures, in {listed(_places(rows))}. Keep only the one for your engine."
        self.left += [(row, NotTaken("doubtful", reason)) for row in rows]
        return None

    def _measured(self, key: str, claims: list[Claim]) -> Claim | None:
        """A column for each cylinder gives a list, in which each reading must keep its place."""
        if not claims or not claims[0].readings:
            return self._agreed(key, claims)
        rows = dict.fromkeys(each.row for each in claims)
        if len(rows) == 1 and len(claims) == claims[0].readings:
            texts = (each.written.text for each in claims)
            listing = ", ".join(
                json.dumps(text, ensure_ascii=False) if re.search(r"[^\w .]", text) else text for text in texts
            )
            return replace(claims[0], written=Written(f"[{listing}]"))
        self.left += [
            (row, NotTaken("doubtful", f"{key} needs one reading in each column, in one row.")) for row in rows
        ]
        return None

    def _worn(self, worn: Claim, standard: Claim | None) -> str:
        text, limit = worn.written.text, worn.written.figure
        if limit is None or worn.declared.measure is None:
            raise NotTaken(
                "doubtful",
                f"The limit {quoted(text)} could be read in more than one way. Write one figure with its unit.",
            )
        wears = self._wears(worn.declared)
        size = standard and standard.written.figure
        if limit.deviations:
            if size is None:
                raise NotTaken("doubtful", f"{quoted(text)} could be the standard range or the service limits.")
            return text
        side = wears or worn.side
        if size:
            low, high = size.ends
            beyond = "min" if limit.value < low * (1 - 1e-9) else "max" if limit.value > high * (1 + 1e-9) else None
            is_size = wears != "max" or _last_word(worn.declared).endswith("bore")
            if is_size and not size.value / _FURTHEST_LIMIT < limit.value < size.value * _FURTHEST_LIMIT:
                raise NotTaken(
                    "doubtful", f"The limit {quoted(text)} may be the wear that is allowed. Give it as a size."
                )
            if limit.value > high * _MOST_WEAR > 0:
                raise NotTaken("doubtful", f"{quoted(text)} is too far from the standard figure to be its limit.")
            if beyond and side and beyond != side and not (worn.side == beyond and (not is_size or not wears)):
                cause = f"The limit {quoted(text)} lies on the wrong side of the standard figure for a worn part."
                raise NotTaken("misprinted", f"{cause} Check both.")
            side = beyond or side
        if side is None:
            raise NotTaken("doubtful", f"The limit {quoted(text)} could be a minimum or a maximum. Say which.")
        return f"min {text.lstrip('ø⌀∅ ')}" if side == "min" else text


def _last_word(declared: Input) -> str:
    return declared.name.rpartition(".")[2]


def _is_conversion(first: Claim, other: Claim) -> bool:
    one, two = first.written.figure, other.written.figure
    if first.row is not other.row or (first.role, first.side) != (other.role, other.side) or not one or not two:
        return False
    return one.unit.factor != two.unit.factor and "(" not in first.written.text + other.written.text


def _are_near(first: Claim, other: Claim) -> bool:
    one, two = first.written.figure, other.written.figure
    return one is not None and two is not None and math.isclose(one.value, two.value, rel_tol=ROUNDING)


def _places(rows: Iterable[TableRow]) -> list[str]:
    places = [row.place for row in rows]
    return [*places[:3], "others"] if len(places) > 4 else places
