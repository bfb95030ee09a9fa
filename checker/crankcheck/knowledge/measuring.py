"""What a rebuilder measures: where readings are taken, and the work that a bad one calls for."""

from dataclasses import dataclass
from typing import NamedTuple


@dataclass(frozen=True)
class Place:
    """A kind of place, such as a cylinder. `count` names the input that says how many there are."""

    title: str
    count: str | None = None
    advice: str = ""
    serves: str | None = None


class Work(NamedTuple):
    """What to do about a reading that is `over` or `under` the maker's limit."""

    over: str = ""
    under: str = ""


class Measuring(NamedTuple):
    """`places` is by an input's name or its beginning, and `work` by a whole name."""

    places: dict[str, Place]
    work: dict[str, Work]
