"""Compiles inputs, defaults and quantities, in the order of their dependencies."""

from collections import defaultdict
from dataclasses import dataclass, replace
from functools import cached_property
from graphlib import CycleError, TopologicalSorter

from crankcheck.files.problems import InputError, Mistake, did_you_mean
from crankcheck.files.tree import Node, Placed, Text, located
from crankcheck.knowledge.inputs import check_name, compile_input, declared_measure
from crankcheck.knowledge.model import HOUSE, Definition, Input, Knowledge, Pack, Quantity, gate_name, groups_of
from crankcheck.knowledge.packs import Problems
from crankcheck.knowledge.shapes import DefaultShape, InputShape, QuantityShape, UnitShape
from crankcheck.language.codegen import compile_formula
from crankcheck.language.expression import (
    Expression,
    Name,
    Names,
    Number,
    conjunction,
    defining,
    names_in,
    walk,
)
from crankcheck.language.parser import parse
from crankcheck.language.signatures import TRUTH, Type
from crankcheck.language.typecheck import TypeChecker
from crankcheck.units.dimension import PLAIN
from crankcheck.units.display import Measure, measure_in_unit, measure_of_dimension

MAX_CHAIN = 80

_NO_PACK = Pack("", "", "", None, house=False)


@dataclass(frozen=True)
class Reach:
    """All that a formula can depend on. It reads the `nearest` inputs itself, and not through a default."""

    inputs: frozenset[str] = frozenset()
    spans_instances: bool = False
    depth: int = 0
    nearest: frozenset[str] = frozenset()


@dataclass(frozen=True)
class _Draft:
    key: Placed
    shape: DefaultShape | QuantityShape
    pack: Pack
    expression: Expression
    sources: tuple[str, ...]

    @cached_property
    def names(self) -> Names:
        return names_in(self.expression)


class Graph:
    """Fills `knowledge.quantities`."""

    def __init__(self, knowledge: Knowledge, problems: Problems) -> None:
        self.knowledge = knowledge
        self.groups = set(knowledge.parts)
        self.broken: set[str] = set()
        self._problems = problems
        self._words: dict[str, frozenset[str] | None] = {}
        self._reach: dict[str, Reach] = {}
        self._bits: dict[str, int] = {}
        self._drafts: dict[str, list[_Draft]] = defaultdict(list)

    def checker(self) -> TypeChecker:
        return TypeChecker(self.knowledge, self._words, self.groups)

    def add_input(self, name: Text, shape: InputShape, *, common: bool = False) -> None:
        section = name.partition(".")[0]
        part = self.knowledge.parts.get(section)
        if name in self.knowledge.quantities:
            raise InputError(name.problem(f"The input {name} is declared twice. Keep one."))
        self.broken.add(name)
        if part is None:
            raise InputError(name.problem(f"No section is called {section}. A house input begins with {HOUSE}."))
        collection = None if common or part.instances is None else section
        declared = compile_input(name, shape, collection, self.knowledge)
        if shape.by is not None:
            declared = replace(
                declared, series=True, by=declared_measure(UnitShape(kind=shape.by), self.knowledge.units)
            )
        if shape.order_of is not None:
            if not declared.series or shape.order_of not in self.knowledge.quantities:
                raise InputError(shape.order_of.problem("`order_of` is for a series, and names a count above it."))
            declared = replace(declared, order_of=str(shape.order_of))
        groups = set(groups_of(name))
        if name in self.groups or not groups.isdisjoint(self.knowledge.quantities):
            raise InputError(name.problem(f"{name} makes one name both an input and a group of inputs. Rename it."))
        self.broken.remove(name)
        self.groups |= groups
        bit = self._bits[declared.name] = 1 << len(self._bits)
        self.knowledge.quantities[declared.name] = replace(declared, bit=bit, rests_on=bit)
        self._words[name] = None if declared.choices is None else frozenset(declared.words)
        self._reach[name] = Reach(frozenset([declared.name]), nearest=frozenset([declared.name]))
        if fit := declared.fit:
            self._reach[fit.gives] = replace(self._reach[fit.gives], inputs=self._reach[fit.gives].inputs | {fit.of})
            given = self.knowledge.quantities[fit.gives]
            self.knowledge.quantities[fit.gives] = replace(given, rests_on=given.rests_on | self._bits[fit.of])

    def add_gate(self, name: str, condition: Node) -> None:
        shape = QuantityShape(formula=condition, title=f"The {name.replace(':', ' ')} applies")
        self._add(name, condition, shape, _NO_PACK, ())

    def add_definition(
        self, name: Text, shape: DefaultShape | QuantityShape, pack: Pack, sources: tuple[str, ...]
    ) -> None:
        check_name(name)
        is_input = isinstance(self.knowledge.quantities.get(name), Input)
        if isinstance(shape, QuantityShape) and is_input:
            raise InputError(name.problem(f"{name} is an input. Give it a default, or rename the quantity."))
        if isinstance(shape, DefaultShape) and not is_input and name not in self.broken:
            raise InputError(name.problem(f"{name} is not an input.{did_you_mean(name, self.knowledge.quantities)}"))
        if isinstance(shape, DefaultShape) and shape.when is not None:
            pack = self._narrowed(pack, str(name), shape.when)
        for other in self._drafts[str(name)]:
            if other.pack.gate == pack.gate:
                raise InputError(name.problem(f"{name} is also defined at {other.key.problem('').place}. Keep one."))
        self._add(str(name), name, shape, pack, sources)

    def _narrowed(self, pack: Pack, name: str, condition: Node) -> Pack:
        """The pack, with a gate that holds only where a default's own condition does too."""
        gate = gate_name("pack", f"{pack.name}/{name}")
        self.add_gate(gate, condition)
        if pack.gate:
            own = self._drafts[gate].pop()
            self._drafts[gate].append(replace(own, expression=conjunction(Name(pack.gate), own.expression)))
        return pack._replace(gate=gate)

    def _add(
        self, name: str, key: Placed, shape: DefaultShape | QuantityShape, pack: Pack, sources: tuple[str, ...]
    ) -> None:
        try:
            expression = defining(name, parse(shape.formula, self.knowledge.units))
        except InputError:
            self.broken.add(name)
            raise
        self._drafts[name].append(_Draft(key, shape, pack, expression, sources))

    def compile(self) -> None:
        """Compiles what was added since the last call."""
        self._drafts = {name: drafts for name, drafts in self._drafts.items() if drafts}
        edges = [
            (other, name)
            for name, drafts in self._drafts.items()
            for draft in drafts
            for other in (*draft.names.valued, draft.pack.gate)
            if other is not None and other in self._drafts
        ]
        for name in self._in_order(list(dict.fromkeys(edges))):
            drafts = sorted(self._drafts[name], key=_precedence)
            if name in self.broken or any(self._rests_on_a_mistake(draft.expression) for draft in drafts):
                self.broken.add(name)
                continue
            self.broken.add(name)
            with self._problems.gathering():
                self._compile_quantity(name, drafts)
                self.broken.remove(name)
        self._drafts = defaultdict(list)

    def parse(self, node: Node) -> Expression:
        """Raises an InputError with no problem of its own where the formula reads a name that has one."""
        expression = parse(node, self.knowledge.units)
        if self._rests_on_a_mistake(expression):
            raise InputError()
        return expression

    def _rests_on_a_mistake(self, expression: Expression) -> bool:
        """One mistake gets one message, not one for every formula downstream."""
        return bool(self.broken) and any(isinstance(e, Name) and e.name in self.broken for e in walk(expression))

    def reach(self, *formulas: Names) -> Reach:
        inputs: set[str] = set()
        nearest: set[str] = set()
        spans, depth = False, 0
        for names in formulas:
            inputs.update(names.asked)
            nearest.update(names.stated)
            spans |= names.aggregated
            for reach in (self._reach.get(name) or Reach() for name in names.valued):
                inputs |= reach.inputs
                nearest |= reach.nearest
                spans, depth = spans or reach.spans_instances, max(depth, reach.depth + 1)
        return Reach(frozenset(inputs), spans, depth, frozenset(nearest))

    def measure(self, shape: UnitShape, found: Type, value: Expression, *bounds: Expression) -> Measure | None:
        """How a value is shown: as declared, as the name that it is, as its kind, or in the unit of its bounds."""
        if found.sort != "number":
            return None
        units, dimension = self.knowledge.units, found.dimension or PLAIN
        if declared := declared_measure(shape, units):
            if found.dimension not in (None, declared.dimension):
                raise Mistake(
                    f"The formula gives {units.describe(dimension)}, not {units.describe(declared.dimension)}."
                )
            return declared
        if isinstance(value, Name):
            return self.knowledge.quantities[value.name].measure
        for number in (part for bound in bounds for part in walk(bound) if isinstance(part, Number)):
            telling = number.unit.offset or dimension == PLAIN or not units.kind_of(dimension)
            if telling and number.unit.text and number.unit.dimension == dimension:
                return measure_in_unit(number.unit)
        return measure_of_dimension(units, dimension)

    def _in_order(self, edges: list[tuple[str, str]]) -> list[str]:
        sorter = TopologicalSorter[str](dict.fromkeys(self._drafts, ()))
        for used, user in edges:
            sorter.add(user, used)
        try:
            return list(sorter.static_order())
        except CycleError:
            return self._without_cycles(edges)

    def _without_cycles(self, edges: list[tuple[str, str]]) -> list[str]:
        """Reports each cycle, and orders the rest."""
        import networkx as nx

        graph: nx.DiGraph[str] = nx.DiGraph()
        graph.add_nodes_from(self._drafts)
        graph.add_edges_from(edges)
        for knot in list(nx.strongly_connected_components(graph)):
            first = min(knot)
            if len(knot) > 1 or graph.has_edge(first, first):
                names = [edge[0] for edge in nx.find_cycle(graph.subgraph(knot), first)][::-1]
                route = " -> ".join([*names[:8], *["…"][: len(names) > 8], names[0]])
                message = f"These depend on each other in a cycle: {route}. Make one an input, or use stated()."
                self._problems.append(self._drafts[names[0]][0].shape.formula.problem(message))
                self.broken |= knot
                graph.remove_nodes_from(knot)
        return list(nx.topological_sort(graph))

    def _compile_quantity(self, name: str, drafts: list[_Draft]) -> None:
        declared = self.knowledge.quantities.get(name)
        checker = self.checker()
        types = [checker.type_of(declared)] if declared else []
        for draft in drafts:
            with located(draft.shape.formula):
                types.append(checker.check(draft.expression, curve=not declared or declared.by is not None))
                if declared and len(types[-1].axes) == 1:
                    # A curve along one axis stands in for a table.
                    types[-1] = types[-1]._replace(axes=frozenset(), series=True)
                found = checker.alike(types, f"{name} is declared or defined as")
                collection = checker.collection
                if declared:
                    checker.check_choices(types[-1].words or (), types[0].words)
                    if collection not in (None, declared.collection) or found.series != declared.series:
                        raise Mistake(f"{name} has one value, but this default gives several.")
                elif draft.pack is _NO_PACK and (found != TRUTH or collection):
                    raise Mistake("This must be one condition on the whole engine.")
        gates = [names_in(Name(draft.pack.gate)) for draft in drafts if draft.pack.gate]
        reach = self.reach(*gates, *(draft.names for draft in drafts))
        if reach.depth > MAX_CHAIN:
            raise InputError(drafts[0].key.problem(f"{name} ends a chain of over {MAX_CHAIN} quantities. Shorten it."))
        definitions = tuple(self._definition(draft) for draft in drafts)
        read = (self.knowledge.quantities[used] for draft in drafts for used in draft.names.valued)
        kept_by = reach.nearest if found.axes or any(each.axes for each in read) else None
        rests_on = sum(map(self._bits.__getitem__, reach.inputs))
        if isinstance(declared, Input):
            own = self._reach[name]
            self._reach[name] = replace(reach, inputs=reach.inputs | own.inputs, nearest=own.nearest)
            self.knowledge.quantities[name] = replace(
                declared,
                definitions=definitions,
                kept_by=kept_by,
                default_reads=reach.nearest,
                rests_on=rests_on | declared.rests_on,
                spans_instances=reach.spans_instances,
            )
            return
        shape = drafts[-1].shape
        assert isinstance(shape, QuantityShape)
        with located(shape.formula):
            measure = self.measure(shape, found, drafts[-1].expression)
        self._reach[name], self._words[name] = reach, found.words
        quantity = Quantity(
            name, shape.title or name, shape.symbol, found.sort, measure, found.series, collection, definitions
        )
        self.knowledge.quantities[name] = replace(
            quantity,
            axes=found.axes or quantity.axes,
            kept_by=kept_by,
            rests_on=rests_on,
            spans_instances=reach.spans_instances,
        )

    def _definition(self, draft: _Draft) -> Definition:
        formula, shape = compile_formula(draft.expression, self.knowledge), draft.shape
        definition = Definition(formula, draft.pack.name, draft.pack.gate, draft.sources, why=shape.why)
        if isinstance(shape, DefaultShape):
            return definition._replace(exact=shape.exact, ordinary=shape.ordinary, seldom_stated=shape.seldom_stated)
        return definition._replace(title=shape.title, shown=shape.shown)


def _precedence(draft: _Draft) -> tuple[bool, bool]:
    """A default with its own condition comes first, and a definition with no gate last."""
    return getattr(draft.shape, "when", None) is None, draft.pack.gate is None
