"""The defaults that a design took, by the key that would replace each."""

from collections.abc import Iterable
from functools import cached_property

from crankcheck.evaluate.design import Design, Scope
from crankcheck.jobs.checking.results import Assumption
from crankcheck.jobs.checking.summary import every_instance
from crankcheck.knowledge.model import Definition, Quantity
from crankcheck.language.values import Curve
from crankcheck.spec.display import Display


class Defaults:
    def __init__(self, design: Design, display: Display) -> None:
        self._design, self._display = design, display

    def assumptions(self, keys: Iterable[str]) -> tuple[Assumption, ...]:
        found = []
        for key in sorted(keys):
            if (place := self._place(key)) and (definition := _default_at(*place)):
                scope, declared = place
                text = self._display.text(declared, value := scope[declared.name])
                is_curve = isinstance(value, Curve) and declared.measure is not None
                found.append(Assumption(key, f"a curve from {text}" if is_curve else text, definition.why))
        return tuple(found)

    def is_ordinary(self, key: str) -> bool:
        """Whether a required rule may rest on it."""
        definition = (place := self._place(key)) and _default_at(*place)
        return definition is not None and definition.ordinary

    def _place(self, key: str) -> tuple[Scope, Quantity] | None:
        declared = self._design.knowledge.inputs.get(key)
        if declared and declared.collection is None:
            return self._design.root, declared
        return self._of_instances.get(key)

    @cached_property
    def _of_instances(self) -> dict[str, tuple[Scope, Quantity]]:
        defaulted = (each for each in self._design.knowledge.inputs.values() if each.collection and each.definitions)
        return {key: (scope, declared) for key, scope, declared in every_instance(self._design, defaulted)}


def _default_at(scope: Scope, declared: Quantity) -> Definition | None:
    return found if isinstance(found := scope.definition(declared), Definition) else None
