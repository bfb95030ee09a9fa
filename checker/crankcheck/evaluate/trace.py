"""Finds the inputs that a value really rested on. A formula that branches is run again, to see what it reads."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from crankcheck.evaluate.design import Scope
from crankcheck.knowledge.model import Definition, Formula, Input, Pack
from crankcheck.language.unknown import Unknown


class InputsBehind(NamedTuple):
    """The keys of the inputs behind a value: those that the spec states, and those that were assumed."""

    stated: frozenset[str] = frozenset()
    assumed: frozenset[str] = frozenset()


_NOTHING = InputsBehind()


def reads(scope: Scope, formulas: Iterable[Formula]) -> list[tuple[Scope, str]]:
    """Each name that the formulas read for this design, in order, with the scope that holds its value."""
    seen = {
        (holder.instance, name): (holder, name) for each in formulas for holder, name in run_watched(scope, each)[1]
    }
    return list(seen.values())


def run_watched(scope: Scope, formula: Formula) -> tuple[Any, list[tuple[Scope, str]]]:
    """The formula's value, and each name as it is read."""
    seen: list[tuple[Scope, str]] = []
    return formula.run(_Watcher(scope, seen)), seen


class Tracer:
    """Remembers what it has traced, so it serves one design only. `of_origin` is the tracer of that one's origin."""

    def __init__(self, of_origin: "Tracer | None" = None) -> None:
        self._of_origin = of_origin
        self._known: dict[tuple[str | None, str], InputsBehind] = {}
        self._formulas: dict[tuple[str | None, str | None, Formula], InputsBehind] = {}

    def of_formulas(self, scope: Scope, formulas: Iterable[Formula]) -> InputsBehind:
        return _merged([self._of_formula(scope, formula) for formula in formulas])

    def of_name(self, scope: Scope, name: str) -> InputsBehind:
        if (behind := self._known.get((scope.instance, name))) is None:
            behind = self._known[scope.instance, name] = self._trace(scope, name)
        return behind

    def assumed_by_packs(self, root: Scope, packs: Iterable[Pack]) -> frozenset[str]:
        """The defaults that decide whether these packs apply."""
        return frozenset(key for pack in packs if pack.gate for key in self.of_name(root, pack.gate).assumed)

    def _of_formula(self, scope: Scope, formula: Formula) -> InputsBehind:
        if (behind := self._formulas.get((scope.collection, scope.instance, formula))) is None:
            if formula.names.branching:
                parts = [self.of_name(holder, name) for holder, name in run_watched(scope, formula)[1]]
            else:
                parts = [self.of_name(holder_of(scope, name), name) for name in formula.names.valued]
            behind = self._formulas[scope.collection, scope.instance, formula] = _merged(parts)
        return behind

    def _trace(self, scope: Scope, name: str) -> InputsBehind:
        key, quantity = scope.key(name), scope.design.knowledge.quantities[name]
        if key in scope.design.values:
            return InputsBehind(stated=frozenset([key]))
        if self._of_origin and (origin := scope.design.origin_of(quantity)):
            return self._of_origin.of_name(origin.scope(scope.collection, scope.instance), name)
        definition = scope.definition(quantity)
        if not isinstance(definition, Definition) or (isinstance(quantity, Input) and type(scope[name]) is Unknown):
            return _NOTHING
        parts = [self._of_formula(scope, definition.formula)]
        if definition.gate:
            parts.append(self.of_name(scope.design.root, definition.gate))
        if not definition.exact:
            parts.append(InputsBehind(assumed=frozenset([key])))
        return _merged(parts)


def holder_of(scope: Scope, name: str) -> Scope:
    """The scope in which the name has its value."""
    return scope if scope.instance is None or scope.design.knowledge.quantities[name].collection else scope.design.root


def _merged(parts: list[InputsBehind]) -> InputsBehind:
    if len(parts) <= 1:
        return parts[0] if parts else _NOTHING
    stated, assumed = parts[0]
    for other in parts[1:]:
        stated, assumed = stated | other.stated, assumed | other.assumed
    return InputsBehind(stated, assumed)


class _Watcher:
    """Stands in for a scope, and notes each name that a formula reads."""

    def __init__(self, scope: Scope, seen: list[tuple[Scope, str]]) -> None:
        self._scope, self._seen = scope, seen
        self.given, self.described, self.name = scope.given, scope.described, scope.name

    def __getitem__(self, name: str) -> Any:
        holder = holder_of(self._scope, name)
        self._seen.append((holder, name))
        return holder[name]

    def stated(self, name: str) -> Any:
        return self[name] if self.given(name) else self._scope.stated(name)

    def tolerance(self, name: str) -> Any:
        self.stated(name)
        return self._scope.tolerance(name)

    def each(self, collection: str) -> list["_Watcher"]:
        return [_Watcher(scope, self._seen) for scope in self._scope.each(collection)]
