"""The shape of rule and catalog files. Scalars stay Text, so that later errors can point at them."""

from pathlib import Path
from typing import Annotated, Any, Literal, TypeVar, get_args, get_origin

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, PlainValidator, ValidationError, model_validator

from crankcheck.files.problems import MAX_PROBLEMS, InputError, Problem, did_you_mean, listed, quoted
from crankcheck.files.tree import Fields, Items, Node, Text
from crankcheck.files.yaml_reader import Document, read_yaml
from crankcheck.knowledge.model import Concern, LineStyle


def _only(wanted: type, message: str) -> PlainValidator:
    def check(value: object) -> object:
        if not isinstance(value, wanted):
            raise ValueError(message)
        return value

    return PlainValidator(check)


Word = Annotated[Text, _only(Text, "must be text on its own")]
Mapping = Annotated[Fields, _only(Fields, "must be a mapping")]
AnyNode = Annotated[Text | Items | Fields, PlainValidator(lambda value: value)]
Words = Annotated[list[Word], BeforeValidator(lambda value: [value] if isinstance(value, Text) else value)]


class Shape(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)


class ExampleShape(Shape):
    node: Mapping
    given: Mapping | None = None
    status: Literal["pass", "warn", "fail", "unchecked", "not-applicable"] | None = None
    value: Word | None = None
    within: Word | None = None
    instance: str | None = None
    source: Words = []
    note: str = ""

    @model_validator(mode="before")
    @classmethod
    def _keep_node(cls, value: object) -> object:
        return {**value, Text("node"): value} if isinstance(value, Fields) else value


class UnitShape(Shape):
    kind: Word | None = None
    unit: Word | None = None


class RangeShape(Shape):
    min: Word | None = None
    max: Word | None = None


class FitShape(Shape):
    of: Word
    gives: Word


class InputShape(UnitShape, RangeShape):
    title: str
    symbol: str = ""
    measure: str = ""
    choices: list[str] | dict[str, list[str]] | None = None
    plausible: RangeShape | None = None
    sizes: Word | None = None
    series: bool = False
    by: Word | None = None
    order_of: Word | None = None
    aliases: list[str] = []
    fit: FitShape | None = None


class Sourced(Shape):
    source: Words = []


class DefaultShape(Sourced):
    when: AnyNode | None = None
    formula: AnyNode
    why: str = ""
    exact: bool = False
    ordinary: bool = False
    seldom_stated: bool = False
    examples: list[ExampleShape] = []


class QuantityShape(Sourced, UnitShape):
    title: str = ""
    symbol: str = ""
    formula: AnyNode
    why: str = ""
    shown: bool = False
    examples: list[ExampleShape] = []


class RuleShape(Sourced, UnitShape):
    title: str
    concern: Concern | None = None
    value: AnyNode
    label: str = ""
    usual: AnyNode | None = None
    limit: AnyNode | None = None
    when: AnyNode | None = None
    valid: Word | None = None
    resize: Words = []
    aim: AnyNode | None = None
    shows: Words = []
    part: Word | None = None
    message: str = ""
    why: str = ""
    gives_way_to: Words = []
    sample: AnyNode | None = None
    sample_of: str = "values in the rule's sample"
    examples: list[ExampleShape] = []


class AdviceShape(Sourced):
    text: str
    when: AnyNode | None = None
    part: Word | None = None


class SizingShape(Sourced):
    start: AnyNode | None = None
    floor: AnyNode | None = None
    unless: AnyNode | None = None
    caution: str = ""
    alone: bool = False
    when: AnyNode | None = None
    slim: bool = False
    exact: bool = False
    sizes: Word | None = None
    note: str = ""

    @model_validator(mode="before")
    @classmethod
    def _bare_start(cls, value: object) -> object:
        return value if isinstance(value, Fields) and "by" not in value else {"start": value}


class PlotScaleShape(UnitShape):
    title: str = ""
    max: AnyNode | None = None


class PlotLineShape(Shape):
    x: AnyNode | None = None
    y: AnyNode | None = None
    style: LineStyle = "line"
    numbered: bool = False

    @model_validator(mode="before")
    @classmethod
    def _bare_height(cls, value: object) -> object:
        return value if isinstance(value, Fields) and "by" not in value else {"y": value}


class PlotShape(Shape):
    title: str
    note: str = ""
    when: AnyNode | None = None
    x: AnyNode
    along: Word | None = None
    across: PlotScaleShape = Field(default_factory=PlotScaleShape)
    up: PlotScaleShape = Field(default_factory=PlotScaleShape)
    lines: dict[Word, PlotLineShape]
    polar: bool = False
    given: dict[Word, AnyNode] = {}


class RuleFile(Shape):
    part: Word | None = None
    when: AnyNode | None = None
    given: Mapping | None = None
    inputs: dict[Word, InputShape] = {}
    defaults: dict[Word, DefaultShape] = {}
    quantities: dict[Word, QuantityShape] = {}
    rules: dict[Word, RuleShape] = {}
    advice: dict[Word, AdviceShape] = {}
    sizing: dict[Word, SizingShape] = {}
    plots: dict[Word, PlotShape] = {}


class FigureGroupShape(Shape):
    when: Word | None = None
    show: dict[str, Word]


class PackFile(Shape):
    figures: dict[str, FigureGroupShape] = {}
    title: str = ""
    description: str = ""
    when: AnyNode | None = None


_S = TypeVar("_S", bound=Shape)


def read_shape(path: Path, shape: type[_S]) -> _S:
    return shaped(read_yaml(path), shape)


def shaped(document: Document, shape: type[_S]) -> _S:
    if document.problems:
        raise InputError(*document.problems)
    root = Fields() if document.root is None else document.root
    try:
        return shape.model_validate(root)
    except ValidationError as error:
        details = error.errors(include_url=False)[: MAX_PROBLEMS + 1]
        raise InputError(*dict.fromkeys(_problem(root, shape, detail) for detail in details)) from None


def _problem(root: Node, shape: type[Shape], detail: Any) -> Problem:
    """Follows pydantic's path through the tree, to the deepest key that exists."""
    node, place, trail = root, root, []
    for step in detail["loc"]:
        if isinstance(node, Fields) and step in node:
            place = next(key for key in node if key == step)
            node = node[step]
            trail.append(str(step))
        elif isinstance(node, Items) and isinstance(step, int):
            place = node = node[step]
    subject = quoted(trail[-1]) if trail else "The file"
    if detail["type"] == "missing":
        return place.problem(f"{subject} has no `{detail['loc'][-1]}`. Add one.")
    if detail["type"] == "extra_forbidden":
        known = _keys_at(shape, detail["loc"][:-1])
        # What follows a comma inside braces becomes a key with no value.
        if isinstance(node, Text) and node.is_null:
            remedy = " Inside braces, quote text that has a comma."
        else:
            remedy = did_you_mean(trail[-1], known) or f" The keys here are {listed(known or ['none'])}."
        return place.problem(f"{subject} is not a key here.{remedy}")
    if detail["type"] in ("model_type", "dict_type"):
        return place.problem(f"{subject} must be a mapping of keys to values.")
    cause = detail["msg"].removeprefix("Value error, ").replace("Input should be", "must be")
    return place.problem(f"{subject} {cause}.")


def _keys_at(annotation: Any, steps: tuple[str | int, ...]) -> list[str]:
    """Those of the shape at the end of pydantic's path."""
    if get_origin(annotation) in (dict, list):
        return _keys_at(get_args(annotation)[-1], steps[1:])
    if not (isinstance(annotation, type) and issubclass(annotation, Shape)):
        return [key for each in get_args(annotation) for key in _keys_at(each, steps)]
    if steps:
        return _keys_at(annotation.model_fields[str(steps[0])].annotation, steps[1:])
    return [key for key in annotation.model_fields if key != "node"]
