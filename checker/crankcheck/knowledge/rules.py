"""Compiles rules and advice."""

import re
from typing import Literal

from crankcheck.files.problems import InputError, Mistake, did_you_mean, quoted
from crankcheck.files.tree import Fields, Items, Node, Text, located
from crankcheck.knowledge.citations import Citations
from crankcheck.knowledge.graph import Graph
from crankcheck.knowledge.model import HOUSE, UNLABELLED, Advice, Bound, Formula, Input, Knowledge, Pack, Rule
from crankcheck.knowledge.shapes import AdviceShape, RuleFile, RuleShape
from crankcheck.language.codegen import compile_formula
from crankcheck.language.expression import (
    Call,
    Cases,
    Constant,
    Expression,
    Name,
    Number,
    Operation,
    Table,
    conjunction,
    names_in,
)
from crankcheck.language.signatures import TRUTH, Type
from crankcheck.language.typecheck import TypeChecker
from crankcheck.units.display import format_number
from crankcheck.units.table import NO_UNIT

_Level = Literal["usual", "limit"]
_Side = Literal["min", "max"]
_ABOUT: tuple[tuple[_Side, Number], ...] = (("min", Number(0.9, "0.9", NO_UNIT)), ("max", Number(1.1, "1.1", NO_UNIT)))
_KEY = re.compile(r"([\w.-]+/)?\w[\w.-]*")


class RuleCompiler:
    """For the rules and advice of one file."""

    def __init__(self, graph: Graph, citations: Citations, pack: Pack, file: RuleFile) -> None:
        self._graph, self._citations, self._pack, self._file = graph, citations, pack, file
        self._knowledge = graph.knowledge

    def rule(self, key: Text, shape: RuleShape) -> Rule:
        rule_id = self._rule_id(key)
        checker = self._graph.checker()
        value = self._graph.parse(shape.value)
        with located(shape.value):
            found = checker.check(value)
            if found.series or found.sort == "word":
                raise Mistake("A rule's value is one number, or a condition.")
        levels: dict[_Level, Node | None] = {"usual": shape.usual, "limit": shape.limit}
        stated = {level: node for level, node in levels.items() if node is not None}
        if not stated:
            raise InputError(key.problem(f"{key} has no bound. Add `usual` or `limit`."))
        demand = _demand(stated) if found == TRUTH else None
        bounds = (
            [] if demand else [b for level, node in stated.items() for b in self._bounds(level, node, found, checker)]
        )
        aim = self._aim(shape, found, checker)
        limits = [expression for _, _, expression in (*bounds, *aim)]
        conditions = self._conditions(shape.when, checker)
        valid = self._validity(shape.valid, checker)
        with located(key):
            collection = checker.collection
            measure = self._graph.measure(shape, found, value, *limits)
        reach = self._graph.reach(*map(names_in, (value, *limits, *conditions, *valid)))
        part = self._part(key, shape.part, collection, reach.inputs)
        when = self._gated(part, conditions)
        behind_when = self._graph.reach(names_in(when))
        sources = self._citations.sources(key, shape.source, self._pack)
        named = self._knowledge.quantities[value.name] if isinstance(value, Name) else None
        return Rule(
            id=rule_id,
            pack=rule_id.partition("/")[0],
            part=part,
            title=shape.title,
            label=shape.label or (self._title(named.name) if named else UNLABELLED),
            value=self._formula(value),
            value_name=named.name if named else None,
            measure=measure,
            bounds=tuple(Bound(level, side, self._formula(expression)) for level, side, expression in bounds),
            demand=demand,
            when=self._formula(when),
            collection=collection,
            inputs=reach.inputs | behind_when.inputs,
            spans_instances=reach.spans_instances or behind_when.spans_instances,
            resize=tuple(self._resizable(name, reach.inputs) for name in shape.resize),
            aim=tuple(Bound(level, side, self._formula(expression)) for level, side, expression in aim),
            shows=tuple(self._related(name, collection, "shows") for name in shape.shows),
            concern=shape.concern,
            gate=self._pack.gate,
            valid=valid[0].name if valid else None,
            gives_way_to=tuple(self._related(name, collection, "gives_way_to") for name in shape.gives_way_to),
            sample_of=shape.sample_of,
            why=shape.why,
            message=shape.message,
            sources=sources,
            citation=self._citations.citation(sources),
            sample=None if shape.sample is None else self._formula(self._sample(shape.sample, found)),
            path=key.path or "",
            line=key.line,
            house=self._pack.house,
            replaces=rule_id in self._knowledge.rules,
        )

    def advice(self, key: Text, shape: AdviceShape) -> Advice:
        checker = self._graph.checker()
        conditions = self._conditions(shape.when, checker)
        with located(key):
            collection = checker.collection
        part = self._part(key, shape.part, collection, None)
        sources = self._citations.sources(key, shape.source, self._pack)
        when = self._formula(self._gated(part, conditions))
        citation = self._citations.citation(sources)
        return Advice(f"{self._pack.name}/{key}", part, shape.text, when, collection, sources, citation)

    def _rule_id(self, key: Text) -> str:
        rules = self._knowledge.rules
        if not _KEY.fullmatch(key):
            raise InputError(key.problem(f"{quoted(key)} is not a rule's key. Write it like pin.bearing-pressure."))
        rule_id = rule_id_of(key, self._pack)
        if "/" in key and key not in rules:
            raise InputError(key.problem(f"There is no rule {key} to replace.{did_you_mean(key, rules)}"))
        if (other := rules.get(rule_id)) and (other.house or not self._pack.house):
            raise InputError(key.problem(f"{rule_id} is also defined at {other.path}:{other.line}. Keep one."))
        return rule_id

    def _title(self, name: str) -> str:
        quantity = self._knowledge.quantities[name]
        return next((d.title for d in quantity.definitions if d.pack == self._pack.name and d.title), quantity.title)

    def _formula(self, expression: Expression) -> Formula:
        return compile_formula(expression, self._knowledge)

    def _conditions(self, own: Node | None, checker: TypeChecker) -> list[Expression]:
        conditions = []
        for node in (self._file.when, own):
            if node is not None:
                conditions.append(self._graph.parse(node))
                with located(node):
                    checker.condition(conditions[-1])
        return conditions

    def _validity(self, name: Text | None, checker: TypeChecker) -> list[Name]:
        if name is None:
            return []
        condition = self._graph.parse(name)
        with located(name):
            if not isinstance(condition, Name):
                raise Mistake("`valid` takes the name of a yes-or-no quantity. Its title tells the user the range.")
            checker.condition(condition)
        return [condition]

    def _gated(self, part: str, conditions: list[Expression]) -> Expression:
        parts = self._knowledge.parts
        gates = [self._pack.gate, *(parts[name].gate for name in {part.partition(".")[0]: 0, part: 0} if name in parts)]
        terms = (*(Name(gate) for gate in gates if gate), *conditions)
        return conjunction(*terms)

    def _aim(self, shape: RuleShape, value: Type, checker: TypeChecker) -> list[tuple[_Level, _Side, Expression]]:
        if shape.aim is None:
            return []
        if value == TRUTH or not shape.resize:
            raise InputError(shape.aim.problem("`aim` is for a rule that has `resize`, and a number as its value."))
        return self._bounds("usual", shape.aim, value, checker, "aim")

    def _bounds(
        self, level: _Level, node: Node, value: Type, checker: TypeChecker, key: str = ""
    ) -> list[tuple[_Level, _Side, Expression]]:
        if not isinstance(node, Fields) or not (set(node) == {"about"} or (node and set(node) <= {"min", "max"})):
            remedy = "Inside braces, quote a formula that has a comma."
            raise InputError(node.problem(f"`{key or level}` takes min, max or both, or about. {remedy}"))
        bounds: list[tuple[_Level, _Side, Expression]] = []
        for side, text in node.items():
            expression = self._graph.parse(text)
            with located(text):
                if checker.alike([value, checker.check(expression, bound=True)], "The value and its bound are").series:
                    raise Mistake("A bound is one number, not a series.")
            if side == "about":
                with located(text):
                    bounds += [(level, end, _scaled(factor, expression, self._knowledge)) for end, factor in _ABOUT]
            else:
                bounds.append((level, "min" if side == "min" else "max", expression))
        ends = {side: end.value for _, side, end in bounds if isinstance(end, Number)}
        if len(ends) == 2 and ends["min"] > ends["max"]:
            raise InputError(node.problem("The min is above the max, so nothing could pass. Swap them."))
        return bounds

    def _part(self, key: Text, own: Text | None, collection: str | None, inputs: frozenset[str] | None) -> str:
        if (stated := own or self._file.part) is not None:
            if stated not in self._graph.groups:
                raise InputError(stated.problem(f"There is no such part.{did_you_mean(stated, self._graph.groups)}"))
            return str(stated)
        word = key.rpartition("/")[2].partition(".")[0]
        # A house rule's key is no promise that it is about that part, and it must not vanish with the part.
        about_it = not self._pack.house or inputs is None or any(name.startswith(f"{word}.") for name in inputs)
        if word in self._knowledge.parts and about_it:
            return word
        if collection is None and not self._pack.house:
            raise InputError(key.problem(f"{word} is not a part. Add `part:`."))
        return collection or HOUSE

    def _resizable(self, name: Text, inputs: frozenset[str]) -> str:
        declared = self._knowledge.quantities.get(name)
        if not isinstance(declared, Input) or declared.sort != "number" or declared.series:
            raise InputError(name.problem(f"{name} is not an input with one number.{did_you_mean(name, inputs)}"))
        if name not in inputs:
            raise InputError(name.problem(f"The rule does not depend on {name}. Take it out of `resize`."))
        return str(name)

    def _related(self, name: Text, collection: str | None, key: str) -> str:
        quantities = self._knowledge.quantities
        if name in self._graph.broken:
            raise InputError()
        if name not in quantities:
            raise InputError(name.problem(f"{name} is not a quantity or an input.{did_you_mean(name, quantities)}"))
        if (own := quantities[name].collection) not in (None, collection):
            message = f"{name} has a value for each of the {own}, and this rule has not. Take it out of `{key}`."
            raise InputError(name.problem(message))
        return str(name)

    def _sample(self, node: Node, value: Type) -> Expression:
        """A list of numbers, or a table of such lists."""
        checker = self._graph.checker()
        with located(node):
            if isinstance(node, Items):
                members = tuple(self._graph.parse(member) for member in node)
                checker.alike([value, *map(checker.check, members)], "The value and its sample are")
                return Call("series", members)
            by, rows = (node.find("by"), node.find("table")) if isinstance(node, Fields) else (None, None)
            if by is None or not isinstance(rows, Fields):
                raise Mistake("A sample is a list of numbers, or a table of lists by a choice.")
            checker.check_choices(rows, checker.check(choice := self._graph.parse(by)).words or frozenset(["a choice"]))
            return Table(choice, tuple((Constant(str(key)), self._sample(row, value)) for key, row in rows.items()))


def rule_id_of(key: str, pack: Pack) -> str:
    """A key with a slash names the rule that it replaces."""
    return str(key) if "/" in key else f"{pack.name}/{key}"


def _demand(stated: dict[_Level, Node]) -> _Level:
    level, node = next(iter(stated.items()))
    if len(stated) > 1 or node not in ("true", "True"):
        raise InputError(node.problem("A rule whose value is a condition takes `usual: true` or `limit: true`."))
    return level


def _scaled(factor: Number, expression: Expression, knowledge: Knowledge) -> Expression:
    """Inside each case, so that a `none` stays none."""
    match expression:
        case Constant():
            return expression
        case Number(value, _, unit) if unit.offset or value < 0:
            # On the scale that it was written in, and with the ends the right way round below its zero.
            written = unit.from_si(value)
            end = written + (factor.value - 1) * abs(written)
            return Number(unit.to_si(end), format_number(end, 10), unit)
        case Cases(cases):
            return Cases(tuple((when, _scaled(factor, then, knowledge)) for when, then in cases))
        case Table(by, rows) if isinstance(rows[0][0], Constant):
            return Table(by, tuple((key, _scaled(factor, value, knowledge)) for key, value in rows))
    if _has_arbitrary_zero(expression, knowledge):
        raise Mistake("`about` cannot take a tenth of a temperature that is worked out. Write min and max.")
    return Operation("*", (factor, expression))


def _has_arbitrary_zero(expression: Expression, knowledge: Knowledge) -> bool:
    match expression:
        case Number(_, _, unit):
            return bool(unit.offset)
        case Name(name):
            measure = knowledge.quantities[name].measure
            return measure is not None and bool(measure.units[0].offset)
        case Table(_, rows):
            return any(_has_arbitrary_zero(value, knowledge) for _, value in rows)
        case Operation("+" | "-", parts) | Call("min" | "max", parts):
            return any(_has_arbitrary_zero(part, knowledge) for part in parts)
    return False
