"""Turns a checked expression into Python: a function of a scope `s`.

The functions that it calls are those of the registry, so the same code runs on floats, curves and arrays.
"""

import marshal
import pickle
from collections.abc import Mapping
from functools import lru_cache
from itertools import chain
from typing import Any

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
from crankcheck.language.formula import Formula
from crankcheck.language.names import KnownNames
from crankcheck.units.display import format_value

_FUNCTIONS = {"<": "less", "<=": "at_most", ">": "more", ">=": "at_least", "==": "equal", "!=": "unequal"}


def compile_formula(expression: Expression, known: KnownNames) -> Formula:
    return _formula(f"lambda s: {_Writer(known).write(expression)}", expression)


@lru_cache(maxsize=2**13)
def _formula(source: str, expression: Expression) -> Formula:
    """Many rules have the same condition or bound. They share one formula, which is compiled and traced once."""
    (code,) = compile(source, "<formula>", "eval").co_consts
    return Formula(marshal.dumps((code, *names_in(expression))), pickle.dumps(expression))


def aggregated_collection(arguments: tuple[Expression, ...], known: KnownNames) -> str:
    """The collection that a total(), greatest() or least() with these arguments runs over."""
    quantities = known.quantities
    names = [part.name for argument in arguments for part in walk(argument) if isinstance(part, Name)]
    found = (quantities[name].collection for name in names if name in quantities)
    return next(filter(None, found), None) or next(
        section
        for name in names
        if name not in quantities and known.parts[section := name.partition(".")[0]].instances is not None
    )


def _is_word(expression: Expression) -> bool:
    return isinstance(expression, Constant) and isinstance(expression.value, str)


class _Writer:
    def __init__(self, known: KnownNames) -> None:
        self._known = known

    def write(self, expression: Expression) -> str:
        match expression:
            case Number(value) | Constant(value):
                return f"({value!r})"
            case Name(name):
                return f"s[{name!r}]"
            case RootVariable():
                return "x"
            case Operation(operator, operands):
                return self._operation(operator, operands)
            case Call(function, arguments, axis_name) if axis_name:
                return self._call(function, (*arguments, Constant(axis_name)))
            case Call(function, arguments):
                return self._call(function, arguments)
            case Cases(cases):
                return self._in_turn("cases", *chain(*cases))
            case Table():
                return self._table(expression)
        raise AssertionError(expression)

    def _later(self, expression: Expression) -> str:
        return "otherwise" if expression == ALWAYS else f"lambda: {self.write(expression)}"

    def _in_turn(self, function: str, first: Expression, *rest: Expression) -> str:
        """The function works out only those of the rest that it needs."""
        return f"{function}({', '.join([self.write(first), *map(self._later, rest)])})"

    def _operation(self, operator: str, operands: tuple[Expression, ...]) -> str:
        if operator in ("and", "or"):
            return self._in_turn("all_of" if operator == "and" else "any_of", *operands)
        first, *rest = map(self.write, operands)
        if operator in ("==", "!=", "in") and all(map(_is_word, operands[1:])):
            among = f"is_among({first}, ({', '.join(rest)},))"
            return f"negate({among})" if operator == "!=" else among
        if operator in ("neg", "not"):
            return f"(-{first})" if operator == "neg" else f"negate({first})"
        if operator == "in":
            return f"one_of({', '.join([first, *rest])})"
        if operator in _FUNCTIONS:
            return f"{_FUNCTIONS[operator]}({first}, {rest[0]})"
        if operator == "**" and not (isinstance(operands[1], Number) and operands[1].value.is_integer()):
            # Python's own power of a negative number is complex.
            return f"power({first}, {rest[0]})"
        return f"({first} {operator} {rest[0]})"

    def _call(self, function: str, arguments: tuple[Expression, ...]) -> str:
        match function, arguments:
            case "given" | "stated" | "tolerance" | "described", (Name(name),):
                return f"s.{function}({name!r})"
            case "name", _:
                return "s.name()"
            case "is_a", (material, *families):
                wanted = {family.value for family in families if isinstance(family, Constant)}
                members = tuple(name for name in self._known.materials if wanted & {*self._known.lineage(name)})
                return f"is_among({self.write(material)}, {members!r})"
            case "root", (formula, low, high):
                return f"root(lambda x: {self.write(formula)}, {self.write(low)}, {self.write(high)})"
            case "property", (material, Constant(str(key))):
                found = ((name, each.properties.get(key)) for name, each in self._known.materials.items())
                rows = {name: Number(figure[0], "", figure[1]) for name, figure in found if figure}
                return self._choice(material, rows, f"the catalog has no {key.replace('_', ' ')} for {{}}")
        if function in AGGREGATES:
            formula, condition = (*arguments, ALWAYS)[:2]
            scopes = f"s.each({aggregated_collection(arguments, self._known)!r})"
            return f"{function}({scopes}, lambda s: {self.write(formula)}, lambda s: {self.write(condition)})"
        return f"{function}({', '.join(map(self.write, arguments))})"

    def _table(self, table: Table) -> str:
        subject = table.by.name if isinstance(table.by, Name) else "this case"
        numbers = [key for key, _ in table.rows if isinstance(key, Number)]
        if not numbers:
            rows = {key.value: value for key, value in table.rows}
            return self._choice(table.by, rows, f"the source has no figure for {subject}: {{}}")
        ends = " to ".join(format_value(key.value, key.unit) for key in (numbers[0], numbers[-1]))
        reason = f"{subject} is outside the source's table, which runs from {ends}"
        values = "".join(f"{self._later(value)}, " for _, value in table.rows)
        return f"between_rows({self.write(table.by)}, {tuple(key.value for key in numbers)!r}, ({values}), {reason!r})"

    def _choice(self, by: Expression, rows: Mapping[Any, Expression], reason: str) -> str:
        keys: dict[object, int] = {key: index for index, key in enumerate(rows)}
        quantity = self._known.quantities.get(by.name) if isinstance(by, Name) else None
        if quantity is None or not quantity.is_input or quantity.is_material:
            for name in self._known.materials:
                if nearest := next((kin for kin in self._known.lineage(name) if kin in rows), None):
                    keys[name] = keys[nearest]
        # Python keeps a tuple of constants ready, where it would build a dict at each call.
        choice, values = f"{self.write(by)}, {tuple(keys)!r}", list(rows.values())
        if all(isinstance(value, Number | Constant) for value in values):
            figures = "".join(f"{self.write(values[row])}, " for row in keys.values())
            return f"look_up({choice}, ({figures}), {reason!r})"
        later = "".join(f"{self._later(value)}, " for value in values)
        return f"choose({choice}, {tuple(keys.values())!r}, ({later}), {reason!r})"
