"""A spec, once read."""

from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple, TypeAlias

from crankcheck.files.problems import Problem
from crankcheck.files.tree import Node, Text
from crankcheck.knowledge.model import LIMITS
from crankcheck.spec.size_tolerances import SizeTolerance
from crankcheck.units.table import Unit

Stated: TypeAlias = float | bool | str | tuple[float, ...]


class Where(NamedTuple):
    """The kind of place at which a list's readings are taken. Lists with an equal `Where` go together.

    `alone` is the key of a list that goes with no other. `counted_by` is the input that gives their number.
    `serves` is the title of a kind that it pairs off with, if there are as many of both.
    """

    title: str
    alone: str | None = None
    counted_by: str | None = None
    advice: str = ""
    serves: str | None = None


class Entry(NamedTuple):
    """One value. `key` holds the instance (valves.inlet.lift), and `name` does not (valves.lift).

    `deviations` are the ends of its tolerance less the nominal `value`; `unit` is the one that was typed.
    With `follows`, they change with a nominal size: its own, or that which it is the clearance of.
    A table has its first column in `keys`, and its second in `value`.
    A list has its `readings`, taken `where`, and their mean in `value`.
    """

    key: str
    name: str
    instance: str | None
    value: Stated
    node: Node
    unit: Unit | None = None
    deviations: tuple[float, float] | None = None
    follows: SizeTolerance | None = None
    keys: tuple[float, ...] | None = None
    readings: tuple[float, ...] = ()
    where: Where | None = None


class Ends(NamedTuple):
    min: float | None = None
    max: float | None = None


class Limit(NamedTuple):
    """The maker's figures for one input or quantity. `key`, `name` and `unit` are as in an Entry.

    `typed` has the figures as the spec gives them.
    """

    key: str
    name: str
    instance: str | None
    new: Ends
    worn: Ends
    unit: Unit
    line: int | None
    typed: str

    @property
    def rule_id(self) -> str:
        return f"{LIMITS}/{self.key}"

    @property
    def sides(self) -> set[str]:
        return {side for ends in (self.new, self.worn) for side, end in ends._asdict().items() if end is not None}


class Waiver(NamedTuple):
    rule: str
    reason: str
    key: Text
    instance: str | None = None
    up_to: float | None = None
    until: date | None = None


@dataclass(frozen=True)
class Spec:
    """`sections` maps each described part and sub-part to its key in the file. `notes` are doubts about its text."""

    path: str | None
    name: str | None = None
    entries: dict[str, Entry] = field(default_factory=dict)
    sections: dict[str, Text] = field(default_factory=dict)
    instances: dict[str, list[str]] = field(default_factory=dict)
    waivers: list[Waiver] = field(default_factory=list)
    fixed: set[str] = field(default_factory=set)
    notes: list[Problem] = field(default_factory=list)
    limits: dict[str, Limit] = field(default_factory=dict)

    def is_fixed(self, key: str) -> bool:
        """`fixed` may name an input, that input of every instance, or a whole part. A fit fixes its clearance."""
        if key in self.entries and (follows := self.entries[key].follows) and follows.size_key != key:
            return True
        names = (key, self.entries[key].name) if key in self.entries else (key,)
        return any(f"{name}.".startswith(f"{fixed}.") for fixed in self.fixed for name in names)
