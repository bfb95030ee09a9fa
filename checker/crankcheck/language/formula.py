"""A compiled formula, and how it is run."""

import marshal
import pickle
from collections.abc import Callable
from math import isfinite
from types import FunctionType
from typing import Any

from crankcheck.language.expression import Expression, Names
from crankcheck.language.registry import CALLABLES
from crankcheck.language.unknown import NoValueError, Unknown
from crankcheck.language.values import is_finite

_GLOBALS = {**CALLABLES, "__builtins__": {}}
_TOO_LARGE = "the result is too large for a number"
_NO_NUMBERS = frozenset([bool, str, Unknown])


class Formula:
    """Most formulas are not needed for any one engine, so each stays as bytes until it is.

    `code` is the marshalled Python function of the expression, with its Names. `pickled` is the expression.
    """

    __slots__ = ("_expression", "_function", "_names", "code", "pickled")

    def __init__(self, code: bytes, pickled: bytes) -> None:
        self.code, self.pickled = code, pickled
        self._function: Callable[[Any], Any] | None = None
        self._names: Names | None = None
        self._expression: Expression | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        return Formula, (self.code, self.pickled)

    @property
    def expression(self) -> Expression:
        if self._expression is None:
            self._expression = pickle.loads(self.pickled)
        return self._expression

    @property
    def names(self) -> Names:
        return self._names or self._unpack()[1]

    @property
    def is_constant(self) -> bool:
        return not (self.names.valued or self.names.branching)

    def run(self, scope: Any, subject: str = "the formula") -> Any:
        """`scope` gives the values of its names. Where the formula has no value, the result is an Unknown."""
        try:
            value = (self._function or self._unpack()[0])(scope)
            if isfinite(value) if type(value) is float else type(value) in _NO_NUMBERS or is_finite(value):
                return value
            cause = _TOO_LARGE
        except ZeroDivisionError:
            cause = "it divides by zero"
        except OverflowError:
            cause = _TOO_LARGE
        except NoValueError as error:
            # Any other ValueError is a fault of ours or of numpy's, and must not pass for a failed design.
            cause = str(error)
        except RecursionError:
            cause = "its formulas are nested too deeply"
        return Unknown(reason=f"{subject} has no value for this design: {cause}", undefined=True)

    def _unpack(self) -> tuple[Callable[[Any], Any], Names]:
        code, *names = marshal.loads(self.code)
        # The code was generated from a checked tree; no text of the user's is in it but quoted choices and names.
        function = self._function = FunctionType(code, _GLOBALS)
        self._names = Names._make(names)
        return function, self._names
