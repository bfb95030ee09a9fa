"""What compiling gives: plain data that can be cached."""

import pickle
import zlib
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, ClassVar, Generic, Literal, NamedTuple, TypeVar

from crankcheck.files.tree import Fields, Node, Text
from crankcheck.knowledge.selection import Selection
from crankcheck.language.formula import Formula as Formula
from crankcheck.language.names import Sort as Sort
from crankcheck.units.display import Measure
from crankcheck.units.table import Unit, UnitTable

if TYPE_CHECKING:
    from crankcheck.knowledge.measuring import Measuring
    from crankcheck.knowledge.vocabulary import Vocabulary

# The label of a rule that gives none, and whose value is not one name.
UNLABELLED = "The value"
HOUSE = "house"
# The section that says what is to be built. Every part rests on it, and no solver changes what it states.
ENGINE = "engine"
# The section of a spec that holds the maker's figures, and the pack of the rules that are made from them.
LIMITS = "limits"

# In the order of the reports.
Concern = Literal["strength", "wear", "fit", "running", "misprint", "custom"]
LineStyle = Literal["line", "limit", "guide", "faint", "dots"]
_T = TypeVar("_T")


class Packed(Generic[_T]):
    """Bulky data that few commands need, left pickled until one does, so that the cache opens quickly."""

    def __init__(self, value: _T) -> None:
        self._data = zlib.compress(pickle.dumps(value), 1)

    def __getstate__(self) -> dict[str, bytes]:
        return {"_data": self._data}

    @cached_property
    def value(self) -> _T:
        return pickle.loads(zlib.decompress(self._data))  # type: ignore[no-any-return]


class Definition(NamedTuple):
    """A quantity's formula, or an input's default, as one pack gives it. `gate` names the pack's condition.

    An `ordinary` default is listed as assumed, but a required rule may rest on it.
    A `shown` quantity is a figure to show, which no rule reads.
    """

    formula: Formula
    pack: str
    gate: str | None
    sources: tuple[str, ...]
    title: str = ""
    why: str = ""
    exact: bool = True
    seldom_stated: bool = False
    ordinary: bool = False
    shown: bool = False


@dataclass(frozen=True)
class Quantity:
    """A named value. The first definition whose gate holds gives it.

    A curve has `axes`. A table is a `series` whose first column has the measure `by`.
    `kept_by` is set for a curve and for what reads one: it is kept as long as these inputs stay the same.
    `rests_on` has the `bit` of each input that it can depend on. Only an input has a bit.
    `spans_instances` is whether it can read another instance's.
    """

    is_input: ClassVar[bool] = False

    name: str
    title: str
    symbol: str
    sort: Sort
    measure: Measure | None
    series: bool
    collection: str | None
    definitions: tuple[Definition, ...]
    axes: frozenset[str] = frozenset()
    by: Measure | None = None
    kept_by: frozenset[str] | None = None
    is_material: bool = False
    rests_on: int = 0
    bit: int = 0
    spans_instances: bool = False


class Fit(NamedTuple):
    """The names of the size that an ISO fit is of, and of the clearance that it gives."""

    of: str
    gives: str


@dataclass(frozen=True)
class Input(Quantity):
    """A quantity that a spec may state; its definitions are defaults. `choices` maps each spelling to its word.

    `order_of` names the count of the things that it puts in order. Its defaults read the inputs `default_reads`.
    `suitable` are the materials to offer in place of one that is not known.
    """

    is_input: ClassVar[bool] = True

    how_to_measure: str = ""
    choices: dict[str, str] | None = None
    suitable: tuple[str, ...] = ()
    positive: bool = False
    possible: tuple[float | None, float | None] = (None, None)
    plausible: tuple[float | None, float | None] = (None, None)
    sizes: str | None = None
    aliases: tuple[str, ...] = ()
    fit: Fit | None = None
    order_of: str | None = None
    default_reads: frozenset[str] = frozenset()

    @property
    def words(self) -> list[str]:
        return list(dict.fromkeys((self.choices or {}).values()))


class Bound(NamedTuple):
    level: Literal["usual", "limit"]
    side: Literal["min", "max"]
    formula: Formula


@dataclass(frozen=True, eq=False)
class Rule:
    """A yes-or-no rule has no bounds and no measure; `demand` is then the level that `no` breaks.

    `inputs` are all that it can depend on, and `spans_instances` is whether it can read another instance's.
    `aim` is where a new size puts the value; it never changes the verdict.
    `override` is the reason that a configuration gives for changing its bounds or severity.
    `gate` names its pack's condition, with which `when` begins.
    `valid` names a yes-or-no quantity. Where that is no, the rule is unchecked.
    `gives_way_to` names the figures for which a maker's own limits take the place of its usual range.
    """

    id: str
    pack: str
    part: str
    title: str
    label: str
    value: Formula
    value_name: str | None
    measure: Measure | None
    bounds: tuple[Bound, ...]
    demand: Literal["usual", "limit"] | None
    when: Formula
    collection: str | None
    inputs: frozenset[str]
    spans_instances: bool
    resize: tuple[str, ...]
    why: str
    message: str
    sources: tuple[str, ...]
    citation: str
    sample: Formula | None
    path: str
    line: int | None
    house: bool
    replaces: bool
    override: str | None = None
    shows: tuple[str, ...] = ()
    aim: tuple[Bound, ...] = ()
    concern: Concern | None = None
    valid: str | None = None
    gives_way_to: tuple[str, ...] = ()
    sample_of: str = ""
    gate: str | None = None

    @property
    def section(self) -> str:
        return self.part.partition(".")[0]

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return (self.when, self.value, *[bound.formula for bound in self.bounds])


class Advice(NamedTuple):
    id: str
    part: str
    text: str
    when: Formula
    collection: str | None
    sources: tuple[str, ...]
    citation: str


class Start(NamedTuple):
    """Where `size` begins with an input. A `slim` one ends as small as its rules allow; an `exact` one follows.

    `instance` names the one ring, say, that it is for.
    """

    name: str
    formula: Formula
    when: Formula
    floor: Formula | None = None
    slim: bool = False
    exact: bool = False
    sizes: str | None = None
    note: str = ""
    sources: tuple[str, ...] = ()
    instance: str | None = None


class Caution(NamedTuple):
    """What `size` must say when it sizes this part. If it is for the part `alone`, it is said only with `--only`."""

    part: str
    when: Formula
    text: str
    alone: bool = False


class NewInstance(NamedTuple):
    """A valve or gear pair that `size` adds, `unless` one of those that there are meets that condition."""

    collection: str
    name: str
    when: Formula
    unless: Formula


class Example(NamedTuple):
    """`subject` is a rule's id, a quantity's name or a defaulted input's name."""

    subject: str
    pack: str
    given: dict[Text, Node]
    node: Fields
    status: str | None
    value: Text | None
    within: Text | None
    instance: str | None
    sources: tuple[str, ...]


class Part(NamedTuple):
    """A section of a spec. `instances` is None for a single part, and empty where the names are free."""

    name: str
    title: str
    aliases: tuple[str, ...] = ()
    optional: bool = False
    gate: str | None = None
    instances: tuple[str, ...] | None = None
    inherit: tuple[str, ...] = ()
    headline: tuple[str, ...] = ()


class FigureGroup(NamedTuple):
    """Figures that a check shows, each as its label and its name. `when` names a yes-or-no quantity."""

    title: str
    when: str | None
    figures: tuple[tuple[str, str], ...]


class PlotScale(NamedTuple):
    title: str
    measure: Measure
    end: Formula | None


class PlotLine(NamedTuple):
    """Without `x` it takes the plot's. Without `y` it stands upright."""

    label: str
    x: Formula | None
    y: Formula | None
    style: LineStyle
    numbered: bool


class Plot(NamedTuple):
    """Its lines follow the axis `along`. `given` holds inputs that have other values for this picture alone."""

    id: str
    title: str
    note: str
    when: Formula
    along: str
    x: Formula
    across: PlotScale
    up: PlotScale
    lines: tuple[PlotLine, ...]
    polar: bool
    given: tuple[tuple[str, Formula], ...]


class Pack(NamedTuple):
    name: str
    title: str
    description: str
    gate: str | None
    house: bool
    figures: tuple[FigureGroup, ...] = ()


class Material(NamedTuple):
    """`properties` maps a name to its value in SI, its unit, and its sources."""

    title: str
    family: str | None
    aliases: tuple[str, ...]
    properties: dict[str, tuple[float, Unit, tuple[str, ...]]]


@dataclass(frozen=True)
class Source:
    """A passage of a book, or another reference (whose `book` is None)."""

    id: str
    short: str
    cite: str
    statement: str
    correction: str = ""
    book: str | None = None
    chapter: str = ""
    at: str = ""
    kind: str = ""
    omitted: str = ""
    url: str = ""


class SizeSeries(NamedTuple):
    """Sizes that can be made or bought: `listed` ones with their labels, or `steps` of (from this size, step)."""

    listed: tuple[tuple[float, str], ...] = ()
    steps: tuple[tuple[float, float], ...] = ()


@dataclass(frozen=True, eq=False)
class Knowledge:
    """`ignored` holds the rules that a configuration or a flag took out of `rules`.

    `selections` are the choices that did so. They are kept for the rules that a spec's `limits` will add.
    """

    units: UnitTable
    parts: dict[str, Part]
    materials: dict[str, Material]
    sizes: dict[str, SizeSeries]
    sources: Packed[dict[str, Source]]
    synonyms: dict[str, str]
    vocabulary: "Packed[Vocabulary]"
    measuring: "Packed[Measuring]"
    selections: tuple[Selection, ...] = ()
    packs: dict[str, Pack] = field(default_factory=dict)
    quantities: dict[str, Quantity] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    ignored: dict[str, Rule] = field(default_factory=dict)
    advice: Packed[list[Advice]] = field(default_factory=lambda: Packed([]))
    house_examples: Packed[list[Example]] = field(default_factory=lambda: Packed([]))
    sizing: Packed[list[Start | NewInstance | Caution]] = field(default_factory=lambda: Packed([]))
    plots: Packed[list[Plot]] = field(default_factory=lambda: Packed([]))

    @cached_property
    def inputs(self) -> dict[str, Input]:
        return {name: quantity for name, quantity in self.quantities.items() if isinstance(quantity, Input)}

    @cached_property
    def gates(self) -> frozenset[str]:
        """The conditions of the packs that have a rule in force."""
        return frozenset(rule.gate for rule in self.rules.values() if rule.gate)

    @cached_property
    def rules_by_section(self) -> dict[str, list[Rule]]:
        sections: dict[str, list[Rule]] = {}
        for rule in self.rules.values():
            sections.setdefault(rule.section, []).append(rule)
        return sections

    @cached_property
    def altered_rules(self) -> list[Rule]:
        """Those that a house rule replaces, or a configuration overrides."""
        return [rule for rule in self.rules.values() if rule.replaces or rule.override]

    def lineage(self, material: str) -> list[str]:
        """The material, its family, that one's family, and so on."""
        family = self.materials[material].family
        return [material, *(self.lineage(family) if family else ())]


def gate_name(owner: Literal["pack", "part"], name: str) -> str:
    """The name of the quantity that says whether a pack or part applies. No formula can spell it."""
    return f"{owner}:{name}"


def is_gate(name: str) -> bool:
    return name.startswith(("pack:", "part:"))


def instance_key(name: str, collection: str | None, instance: str | None) -> str:
    """`valves.lift` of the inlet is `valves.inlet.lift`."""
    if instance is None or collection is None:
        return name
    section, dot, rest = name.partition(".")
    return f"{section}.{instance}{dot}{rest}" if section == collection else f"{name}[{instance}]"


def groups_of(key: str) -> list[str]:
    """`rod.bolts.count` lies in `rod.bolts` and in `rod`."""
    return [key.rsplit(".", count)[0] for count in range(1, key.count(".") + 1)]
