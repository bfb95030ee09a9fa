"""Checks the names, dimensions and choices of an expression, and finds its type."""

from collections.abc import Iterable, Mapping
from itertools import pairwise

from crankcheck.files.problems import Mistake, did_you_mean, listed, quoted
from crankcheck.language.expression import (
    AGGREGATES,
    COMPARISONS,
    NEW_AXES,
    QUESTIONS,
    Call,
    Cases,
    Constant,
    Expression,
    Name,
    Number,
    Operation,
    RootVariable,
    Table,
    walk,
)
from crankcheck.language.names import KnownNames, Named
from crankcheck.language.registry import FUNCTIONS
from crankcheck.language.signatures import TRUTH, Arguments, Type, alike, describe, shaped_like
from crankcheck.units.dimension import PLAIN, power, product


class TypeChecker:
    """`collections` gathers the collections whose instance in hand the checked expressions read."""

    def __init__(self, known: KnownNames, words: Mapping[str, frozenset[str] | None], groups: set[str]) -> None:
        self._known, self._words, self._groups = known, words, groups
        self._variable: Type | None = None
        self.collections: set[str] = set()

    @property
    def collection(self) -> str | None:
        if len(self.collections) > 1:
            raise Mistake(f"This mixes {listed(sorted(self.collections))}. Use total(), greatest() or least() for one.")
        return next(iter(self.collections), None)

    def check(self, expression: Expression, *, bound: bool = False, curve: bool = False) -> Type:
        """`bound` allows `none`. `curve` allows the result to be one, as a quantity may be and nothing else."""
        found = self._type(expression, bound=bound)
        if found.axes and not curve:
            over = listed(sorted(found.axes))
            raise Mistake(f"This is a curve over {over}, and one value is wanted. Use highest(), mean() or at().")
        return found

    def _type(self, expression: Expression, *, bound: bool = False) -> Type:
        match expression:
            case Number(value, _, unit):
                return Type("number", None if value == 0 and not unit.text else unit.dimension)
            case Constant(None):
                if not bound:
                    raise Mistake("`none` can only stand for a whole bound.")
                return Type("number")
            case Constant(value):
                return Type("word", words=frozenset([value])) if isinstance(value, str) else TRUTH
            case Name(name):
                return self.type_of(self._quantity(name))
            case RootVariable():
                if self._variable is None:
                    raise Mistake("x has a meaning only inside root(). To multiply, write *.")
                return self._variable
            case Operation(operator, operands):
                return self._operation(operator, operands)
            case Call():
                return self._call(expression)
            case Cases(cases):
                conditions = [self._truth(condition) for condition, _ in cases]
                found = self.alike([self._type(then, bound=bound) for _, then in cases], "The cases give")
                return _chosen_by(found, conditions)
            case Table(_, rows):
                by = self._table_key(expression)
                values = [self._type(value, bound=bound and by.sort != "number") for _, value in rows]
                return _chosen_by(self.alike(values, "The rows give"), [by])
        raise AssertionError(expression)

    def condition(self, expression: Expression) -> None:
        if self._truth(expression).axes:
            raise Mistake("This condition is a curve, and one answer is wanted. Compare highest() or lowest().")

    def type_of(self, quantity: Named) -> Type:
        dimension, by = (each.dimension if each else None for each in (quantity.measure, quantity.by))
        words, axis = self._words.get(quantity.name), quantity.name if quantity.name in quantity.axes else None
        return Type(quantity.sort, dimension, quantity.series, words, quantity.axes, axis, by)

    def alike(self, types: list[Type], subject: str) -> Type:
        return alike(types, subject, self._known.units)

    def describe(self, found: Type) -> str:
        return describe(found, self._known.units)

    def check_choices(self, typed: Iterable[str], known: frozenset[str] | None) -> None:
        for word in typed:
            if known is not None and word not in known:
                raise Mistake(f"{quoted(word)} is not one of the choices: {listed(sorted(known), 'or')}.")

    def _quantity(self, name: str) -> Named:
        quantities = self._known.quantities
        if name not in quantities:
            remedy = did_you_mean(name, quantities) or " Declare it under inputs or quantities."
            raise Mistake(f"The name {name} is unknown.{remedy}")
        if collection := quantities[name].collection:
            self.collections.add(collection)
        return quantities[name]

    def _number(self, expression: Expression) -> Type:
        if (found := self._type(expression)).sort != "number":
            raise Mistake(f"A number is wanted, but this is {self.describe(found)}.")
        return found

    def _truth(self, expression: Expression) -> Type:
        if (found := self._type(expression)).sort != "truth":
            raise Mistake(f"A condition is wanted, but this is {self.describe(found)}. Compare it with something.")
        return found

    def _operation(self, operator: str, operands: tuple[Expression, ...]) -> Type:
        if operator in ("and", "or", "not"):
            return shaped_like(TRUTH, [self._truth(operand) for operand in operands])
        if operator in (*COMPARISONS, "in"):
            return self._comparison(operator, operands)
        types = [self._number(operand) for operand in operands]
        if operator in ("+", "-", "neg"):
            return self.alike(types, "This adds or subtracts")
        left, right = types
        if operator != "**":
            sign = 1 if operator == "*" else -1
            return shaped_like(Type("number", product(left.dimension or PLAIN, right.dimension or PLAIN, sign)), types)
        exponent = _constant(operands[1])
        if right.dimension not in (PLAIN, None) or (exponent is None and left.dimension not in (PLAIN, None)):
            raise Mistake("An exponent is a plain number, and a fixed one where the base has a dimension.")
        return shaped_like(Type("number", power(left.dimension or PLAIN, exponent or 0)), types)

    def _comparison(self, operator: str, operands: tuple[Expression, ...]) -> Type:
        check = self._type if operator in ("==", "!=", "in") else self._number
        types = [check(operand) for operand in operands]
        if self.alike(types, "This compares").series:
            raise Mistake("A series cannot be compared. Use highest() or lowest().")
        typed = [part.value for part in operands if isinstance(part, Constant) and isinstance(part.value, str)]
        for operand, found in zip(operands, types, strict=True):
            if not isinstance(operand, Constant):
                self.check_choices(typed, found.words)
        return shaped_like(TRUTH, types)

    def _table_key(self, table: Table) -> Type:
        keys = [key for key, _ in table.rows]
        by = self._type(table.by)
        if self.alike([by, *map(self._type, keys)], "The table's `by` and its keys are").series:
            raise Mistake("A table cannot be read by a series.")
        if by.axes and by.sort != "number":
            raise Mistake("A table cannot be read by a yes or no that is a curve. Use cases.")
        self.check_choices([k.value for k in keys if isinstance(k, Constant) and isinstance(k.value, str)], by.words)
        if any(a >= b for a, b in pairwise(key.value for key in keys if isinstance(key, Number))):
            raise Mistake("The table's keys must rise. Put its rows in order.")
        return by

    def _call(self, call: Call) -> Type:
        name, arguments = call.function, call.arguments
        if (function := FUNCTIONS.get(name)) is None:
            raise Mistake(f"{quoted(name)} is not a function of the language.{did_you_mean(name, FUNCTIONS)}")
        fewest, most = function.argument_counts
        if not fewest <= len(arguments) <= most:
            takes = fewest if fewest == most else f"{fewest} or {most if most == fewest + 1 else 'more'}"
            raise Mistake(f"{name}() takes {takes} arguments, not {len(arguments)}. Write {function.written}.")
        if name in NEW_AXES and not call.axis_name:
            raise Mistake(f"{name}() must be the whole formula of a quantity. The axis takes that quantity's name.")
        if function.signature is not None:
            found = function.signature(Arguments(name, list(map(self._number, arguments)), self._known.units))
            return found._replace(axes=frozenset([call.axis_name])) if call.axis_name else found
        if name in QUESTIONS:
            return self._question(name, arguments[0])
        if name == "property":
            return self._property(*arguments)
        return self._is_a(*arguments) if name == "is_a" else self._repeated(name, arguments)

    def _question(self, function: str, argument: Expression) -> Type:
        name = argument.name if isinstance(argument, Name) else ""
        if function in ("given", "stated", "tolerance"):
            if not name or not (quantity := self._quantity(name)).is_input:
                raise Mistake(f"{function}() takes the name of an input.")
            if function == "tolerance" and (quantity.sort != "number" or quantity.series):
                raise Mistake("tolerance() takes an input that holds one number.")
            return TRUTH if function == "given" else self.type_of(quantity)
        if name not in self._groups:
            raise Mistake(f"{function}() takes the name of a part.{did_you_mean(name, self._groups)}")
        section = name.partition(".")[0]
        has_instances = self._known.parts[section].instances is not None
        if function == "name" and (name != section or not has_instances):
            raise Mistake("name() takes a part that has named instances.")
        if has_instances and (function == "name" or name != section):
            self.collections.add(section)
        return TRUTH if function == "described" else Type("word")

    def _is_a(self, material: Expression, *families: Expression) -> Type:
        words = self._type(material).words
        if words is None or not all(isinstance(family, Constant) for family in families):
            raise Mistake("is_a() takes a material and the quoted names of materials.")
        named = [str(family.value) for family in families if isinstance(family, Constant)]
        self.check_choices([*words, *named], frozenset(self._known.materials))
        return TRUTH

    def _property(self, material: Expression, name: Expression) -> Type:
        materials = self._known.materials
        found = self._type(material)
        if found.words is None or not isinstance(name, Constant):
            raise Mistake("property() takes a material and the quoted name of a property.")
        self.check_choices(found.words, frozenset(materials))
        units = {key: unit for each in materials.values() for key, (_, unit, _) in each.properties.items()}
        if name.value not in units:
            raise Mistake(f"No material has this property.{did_you_mean(str(name.value), units)}")
        return Type("number", units[str(name.value)].dimension)

    def _repeated(self, function: str, arguments: tuple[Expression, ...]) -> Type:
        """root() and the aggregates evaluate their argument many times, so nesting them could hang a check."""
        inner = {part.function for argument in arguments for part in walk(argument) if isinstance(part, Call)}
        if inner & {*AGGREGATES, "root"}:
            raise Mistake(f"{function}() cannot hold another root or total. Name that one as a quantity.")
        if function == "root":
            self._variable = result = self.alike([self._number(end) for end in arguments[1:]], "The ends are")
            types = [result, self._number(arguments[0])]
            self._variable = None
        else:
            outer, self.collections = self.collections, set()
            types = [result := self._number(arguments[0])]
            for condition in arguments[1:]:
                self.condition(condition)
            if self.collection is None:
                raise Mistake(f"{function}() works over named instances, but this formula reads none.")
            self.collections = outer
        if any(each.series or each.axes for each in types):
            raise Mistake(f"{function}() cannot take a series or a curve.")
        return result


def _chosen_by(found: Type, choosers: list[Type]) -> Type:
    """Where a curve chooses the case or the row, the result is a curve."""
    if found.sort == "word" and any(each.axes for each in choosers):
        raise Mistake("A curve holds numbers, or yes and no. It cannot hold choices.")
    return shaped_like(found, [found, *choosers])


def _constant(expression: Expression) -> float | None:
    match expression:
        case Number(value, _, _):
            return value if abs(value) < 1e3 else None
        case Operation("neg", (operand,)):
            return None if (value_of := _constant(operand)) is None else -value_of
        case Operation("/", (left, right)):
            above, below = _constant(left), _constant(right)
            return above / below if above is not None and below and abs(below) > 1e-3 else None
    return None
