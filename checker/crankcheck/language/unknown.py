"""The value of a formula that could not be worked out. It absorbs all arithmetic, and gathers its reasons."""

from typing import Any, NoReturn


class NoValueError(ValueError):
    """A formula has no value for this design, as against a fault in working it out."""


class Unknown:
    """`needs` are missing inputs. A `reason` says what the source lacks or, if `undefined`, why there is no value."""

    __slots__ = ("needs", "reason", "undefined")
    # Makes numpy leave `array + unknown` to this class.
    __array_ufunc__ = None

    def __init__(self, needs: frozenset[str] = frozenset(), reason: str = "", *, undefined: bool = False) -> None:
        self.needs, self.reason, self.undefined = needs, reason, undefined

    def join(self, other: Any) -> "Unknown":
        if type(other) is not Unknown or self.undefined:
            return self
        if other.undefined:
            return other
        if other.needs <= self.needs and (self.reason or not other.reason):
            return self
        return Unknown(self.needs | other.needs, self.reason or other.reason)

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = join
    __truediv__ = __rtruediv__ = __pow__ = __rpow__ = join

    def __neg__(self) -> "Unknown":
        return self

    def __bool__(self) -> NoReturn:
        raise TypeError("An unknown value is neither true nor false.")

    def __repr__(self) -> str:
        return f"Unknown({sorted(self.needs)}, {self.reason!r}, undefined={self.undefined})"


def first_unknown(*values: Any) -> Unknown | None:
    """All that is unknown among the values, joined."""
    found = None
    for value in values:
        if type(value) is Unknown:
            found = value if found is None else found.join(value)
    return found
