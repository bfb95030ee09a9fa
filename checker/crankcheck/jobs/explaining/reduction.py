"""Cuts a formula down to what one design made of it: the case that held, the table's row, the valves summed."""

import math
from functools import reduce
from typing import Any

from crankcheck.evaluate.design import Scope
from crankcheck.evaluate.trace import holder_of
from crankcheck.knowledge.model import instance_key, is_gate
from crankcheck.language.codegen import aggregated_collection, compile_formula
from crankcheck.language.expression import (
    AGGREGATES,
    ALWAYS,
    Call,
    Cases,
    Constant,
    Expression,
    Name,
    Number,
    Operation,
    RootVariable,
    Table,
    names_in,
    walk,
)
from crankcheck.units.table import NO_UNIT

_OPPOSITES = {"<": ">=", ">=": "<", ">": "<=", "<=": ">", "==": "!=", "!=": "=="}


def value_of(expression: Expression, scope: Scope) -> Any:
    return compile_formula(expression, scope.design.knowledge).run(scope)


class Reduction:
    """In what `reduce` gives, a name is a key such as valves.inlet.lift.

    `names` and `properties` say what those keys stand for, and `conditions` why each case or row was taken.
    """

    def __init__(self) -> None:
        self.names: dict[str, tuple[Scope, str]] = {}
        self.properties: dict[str, tuple[str, str]] = {}
        self.conditions: list[Expression] = []

    def reduce(self, expression: Expression, scope: Scope) -> Expression:
        match expression:
            case Name(name) if is_gate(name):
                gate = scope.design.knowledge.quantities[name].definitions[0].formula.expression
                return self.reduce(gate, scope.design.root)
            case Name(name):
                return self._name(name, scope)
            case Operation("and" | "or" as operator, terms):
                decisive = next((term for term in terms if _decided(term, scope) is (operator == "or")), None)
                return self.reduce(decisive, scope) if decisive else Operation(operator, self._each(terms, scope))
            case Operation(operator, operands):
                return Operation(operator, self._each(operands, scope))
            case Call():
                return self._call(expression, scope)
            case Cases():
                return self._cases(expression, scope)
            case Table():
                return self._table(expression, scope)
        return expression

    def _each(self, expressions: tuple[Expression, ...], scope: Scope) -> tuple[Expression, ...]:
        return tuple(self.reduce(expression, scope) for expression in expressions)

    def _name(self, name: str, scope: Scope) -> Name:
        holder = holder_of(scope, name)
        self.names[key := holder.key(name)] = (holder, name)
        return Name(key)

    def _call(self, call: Call, scope: Scope) -> Expression:
        match call.function, call.arguments:
            case "stated", (Name(name),) if scope.given(name):
                return self._name(name, scope)
            case "given" | "stated" | "tolerance", (Name(name),):
                return Call(call.function, (Name(scope.key(name)),))
            case "described", (Name(part),) if part.partition(".")[0] == scope.collection:
                return Call("described", (Name(instance_key(part, scope.collection, scope.instance)),))
            case "described", _:
                return call
            case "name", _:
                return Constant(scope.name())
            case "property", (material, Constant(str(which))) if type(_decided(call, scope)) is float:
                word = value_of(material, scope)
                self.conditions.append(Operation("==", (self.reduce(material, scope), Constant(word))))
                self.properties[key := f"{word}.{which}"] = (word, which)
                return Name(key)
        if call.function in AGGREGATES:
            return self._aggregate(call, scope)
        return Call(call.function, self._each(call.arguments, scope))

    def _aggregate(self, call: Call, scope: Scope) -> Expression:
        formula, condition = (*call.arguments, ALWAYS)[:2]
        knowledge, terms = scope.design.knowledge, []
        for member in scope.each(aggregated_collection(call.arguments, knowledge)):
            holds = _decided(condition, member)
            if holds is True:
                terms.append(self.reduce(formula, member))
            elif holds is not False:
                terms.append(self.reduce(Cases(((condition, formula),)), member))
        if not terms:
            return call
        if call.function == "total" or len(terms) == 1:
            return reduce(lambda left, right: Operation("+", (left, right)), terms)
        return Call("max" if call.function == "greatest" else "min", tuple(terms))

    def _cases(self, cases: Cases, scope: Scope) -> Expression:
        passed: list[Expression] = []
        for index, (when, then) in enumerate(cases.cases):
            holds = _decided(when, scope)
            if holds is True:
                # An earlier case that did not hold is mentioned only if it reads a name that this one does not.
                self._note([_opposite(each) for each in passed if not _asked(each) <= _asked(when)] + [when], scope)
                return self.reduce(then, scope)
            if holds is not False:
                self._note([_opposite(each) for each in passed], scope)
                return Cases(tuple((self.reduce(w, scope), self.reduce(t, scope)) for w, t in cases.cases[index:]))
            passed.append(when)
        return Cases(tuple((self.reduce(when, scope), then) for when, then in cases.cases))

    def _note(self, conditions: list[Expression], scope: Scope) -> None:
        self.conditions += [self.reduce(each, scope) for each in conditions if each != ALWAYS]

    def _table(self, table: Table, scope: Scope) -> Expression:
        # A copy of the table whose values are 0, 1, 2, … gives the row that is read, or a place between two rows.
        numbered = tuple((key, Number(float(n), str(n), NO_UNIT)) for n, (key, _) in enumerate(table.rows))
        place, by = _decided(Table(table.by, numbered), scope), self.reduce(table.by, scope)
        if type(place) is not float:
            return Table(by, tuple((key, self.reduce(value, scope)) for key, value in table.rows))
        if math.isclose(place, round(place), abs_tol=1e-8):
            key, value = table.rows[round(place)]
            choice = key if isinstance(key, Number) else Constant(value_of(table.by, scope))
            self.conditions.append(Operation("==", (by, choice)))
            return self.reduce(value, scope)
        (start, low), (end, high) = table.rows[int(place) : int(place) + 2]
        low, high = self._each((low, high), scope)
        share = Operation("/", (Operation("-", (by, start)), Operation("-", (end, start))))
        return Operation("+", (low, Operation("*", (Operation("-", (high, low)), share))))


def _decided(expression: Expression, scope: Scope) -> Any:
    """Its value, or None if it reads the x of a root() that lies outside it."""
    roots = [part for part in walk(expression) if isinstance(part, Call) and part.function == "root"]
    free = not roots and any(isinstance(part, RootVariable) for part in walk(expression))
    return None if free else value_of(expression, scope)


def _asked(condition: Expression) -> set[str]:
    names = names_in(condition)
    return {*names.valued, *names.asked}


def _opposite(condition: Expression) -> Expression:
    match condition:
        case Operation("not", (operand,)):
            return operand
        case Operation("and" | "or" as operator, terms):
            return Operation("or" if operator == "and" else "and", tuple(map(_opposite, terms)))
        case Operation(operator, operands) if operator in _OPPOSITES:
            return Operation(_OPPOSITES[operator], operands)
    return Operation("not", (condition,))
