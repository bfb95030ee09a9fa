"""Dimensions, as exponents of the base units."""

from functools import lru_cache
from typing import TypeAlias

BASE_UNITS = ("kg", "m", "s", "K", "rad")

PhysicalDimension: TypeAlias = tuple[float, ...]
Dimension: TypeAlias = PhysicalDimension

PLAIN: PhysicalDimension = (0, 0, 0, 0, 0)
LENGTH: PhysicalDimension = (0, 1, 0, 0, 0)
ANGLE: PhysicalDimension = (0, 0, 0, 0, 1)
RATE: PhysicalDimension = (0, 0, -1, 0, 0)

_NAMED: dict[PhysicalDimension, str] = {
    (1, 1, -2, 0, 0): "N",
    (1, -1, -2, 0, 0): "Pa",
    (1, 2, -2, 0, 0): "N*m",
    (1, 2, -3, 0, 0): "W",
    (1, 0, -2, 0, 0): "N/m",
    (1, -1, -1, 0, 0): "Pa*s",
    (1, 0, -3, 0, 0): "Pa*m/s",
    (0, -2, 2, 0, 0): "kg/J",
    (0, 2, -2, 0, 0): "J/kg",
}


def _tidy(exponent: float) -> float:
    # Three cube roots must make a whole power again.
    return round(exponent * 720_720) / 720_720


@lru_cache(maxsize=1024)
def product(left: PhysicalDimension, right: PhysicalDimension, exponent: float = 1) -> PhysicalDimension:
    """The dimension of left * right**exponent."""
    return tuple(_tidy(a + b * exponent) for a, b in zip(left, right, strict=True))


def power(base: PhysicalDimension, exponent: float) -> PhysicalDimension:
    return product(PLAIN, base, exponent)


@lru_cache(maxsize=1024)
def si_unit(dimension: PhysicalDimension) -> str:
    """The coherent SI unit; empty for a plain number."""
    if dimension in _NAMED:
        return _NAMED[dimension]
    above, below = (
        [
            unit if abs(exponent) == 1 else f"{unit}{abs(exponent):g}"
            for unit, exponent in zip(BASE_UNITS, dimension, strict=True)
            if exponent * sign > 0
        ]
        for sign in (1, -1)
    )
    if not below:
        return "*".join(above)
    return f"{'*'.join(above) or 1}/" + (below[0] if len(below) == 1 else f"({'*'.join(below)})")
