"""The tree of a formula. Evaluation, explanations and MathML all come from it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeAlias

from crankcheck.units.table import Unit


@dataclass(frozen=True)
class Number:
    """`text` is the number as written, without its unit; `value` is in SI."""

    value: float
    text: str
    unit: Unit


@dataclass(frozen=True)
class Constant:
    """A choice, a truth value, or None for `no such bound`."""

    value: str | bool | None


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class RootVariable:
    """The x of root()."""


@dataclass(frozen=True)
class Operation:
    """Arithmetic, a comparison, `and`, `or`, `not`, `in` (the rest of the operands), or `neg`."""

    operator: str
    operands: tuple["Expression", ...]


@dataclass(frozen=True)
class Call:
    """A call that makes an axis holds its name, which is that of the quantity that the call defines."""

    function: str
    arguments: tuple["Expression", ...]
    axis_name: str = ""


@dataclass(frozen=True)
class Cases:
    """The first whose condition holds."""

    cases: tuple[tuple["Expression", "Expression"], ...]


@dataclass(frozen=True)
class Table:
    """Keys are all choices, or all numbers in rising order."""

    by: "Expression"
    rows: tuple[tuple[Number | Constant, "Expression"], ...]


Expression: TypeAlias = Number | Constant | Name | RootVariable | Operation | Call | Cases | Table

ALWAYS = Constant(True)
NO_BOUND = Constant(None)

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
AGGREGATES = ("total", "greatest", "least")
# These take a name itself, not its value.
QUESTIONS = ("given", "stated", "tolerance", "described", "name")
NEW_AXES = ("axis", "periodic_axis", "places")


class Names(NamedTuple):
    """Those that a formula works out (`valued`), and the inputs of which it only asks what the spec says (`asked`).

    Of the `stated` ones among these it asks the value, and not only whether there is one.
    It reads all the valued ones unless it is `branching`. The `deciding` ones then stand in its conditions.
    It is `aggregated` if it can read those of other instances.
    """

    valued: tuple[str, ...]
    asked: tuple[str, ...]
    stated: tuple[str, ...]
    deciding: tuple[str, ...]
    branching: bool
    aggregated: bool


def children(expression: Expression) -> tuple[Expression, ...]:
    if isinstance(expression, Operation):
        return expression.operands
    if isinstance(expression, Call):
        return expression.arguments
    if isinstance(expression, Cases):
        return tuple(part for case in expression.cases for part in case)
    if isinstance(expression, Table):
        return (expression.by, *(value for _, value in expression.rows))
    return ()


def walk(expression: Expression) -> Iterator[Expression]:
    waiting = [expression]
    while waiting:
        yield (current := waiting.pop())
        waiting += reversed(children(current))


def names_in(expression: Expression) -> Names:
    valued: dict[str, None] = {}
    asked: dict[str, None] = {}
    stated: dict[str, None] = {}
    deciding: dict[str, None] = {}
    branching = aggregated = False
    waiting = [(expression, False)]
    while waiting:
        part, decides = waiting.pop()
        if type(part) is Call and part.function in QUESTIONS:
            branching = True
            if part.function in ("described", "name"):
                continue
        match part:
            case Number() | Constant():
                continue
            case Name(name):
                valued[name] = None
            case Call("given" | "stated" as function, (Name(name),)):
                asked[name] = None
                if function == "stated":
                    stated[name] = None
            case _:
                parts = [(each, _chooses(part, index)) for index, each in enumerate(children(part))]
                branching |= any(chooses for _, chooses in parts)
                aggregated |= type(part) is Call and part.function in AGGREGATES
                waiting += [(each, decides or chooses) for each, chooses in reversed(parts)]
                continue
        if decides:
            deciding[name] = None
    return Names(tuple(valued), tuple(asked), tuple(stated), tuple(deciding), branching, aggregated)


def _chooses(expression: Expression, index: int) -> bool:
    """Whether this one of its children decides which of the others are worked out."""
    match expression:
        case Cases():
            return index % 2 == 0
        case Table():
            return index == 0
        case Operation(operator):
            return operator in ("and", "or")
    return isinstance(expression, Call) and expression.function in (*AGGREGATES, "root")


def defining(name: str, expression: Expression) -> Expression:
    """The expression as the formula of this quantity."""
    if isinstance(expression, Call) and expression.function in NEW_AXES:
        return replace(expression, axis_name=name)
    return expression


def is_condition(expression: Expression | None) -> bool:
    return isinstance(expression, Operation) and expression.operator in (*COMPARISONS, "in", "and", "or", "not")


def conjunction(*terms: Expression) -> Expression:
    return Operation("and", terms) if len(terms) > 1 else (*terms, ALWAYS)[0]
