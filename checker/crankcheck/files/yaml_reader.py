"""Builds a tree from the YAML parser's events, within limits that keep a hostile file harmless."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import yaml

from crankcheck.files.decoding import read_file
from crankcheck.files.problems import MAX_PROBLEMS, InputError, Problem, quoted, too_many_problems
from crankcheck.files.tidying import lines_of, tidied, usual_slip
from crankcheck.files.tree import Fields, Items, Node, Placed, Text, split_at_comma

MAX_DEPTH = 40
MAX_NODES = 100_000

_TOO_DEEP = f"This is nested more than {MAX_DEPTH} levels deep. Use fewer levels."
_COMMENT = re.compile(r" +#[^\r\n]*")
_Loader: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_P = TypeVar("_P", bound=Placed)


class Document(NamedTuple):
    """`problems` are those that still left a tree to read, such as a repeated key."""

    root: Node | None
    problems: Sequence[Problem] = ()


def read_yaml(path: Path) -> Document:
    return parse_yaml(read_file(path).text, str(path))


def parse_yaml(text: str, path: str) -> Document:
    try:
        return _Builder(text, path).document()
    except yaml.MarkedYAMLError as error:
        raise InputError(_syntax_problem(error, text, path)) from None
    except (yaml.YAMLError, UnicodeError):
        found = yaml.reader.Reader.NON_PRINTABLE.search(tidied(text))
        line = found and len(lines_of(text[: found.start()]))
        raise InputError(
            Problem("This holds a control character. Remove it, if it is a text file.", path, line)
        ) from None


def _syntax_problem(error: yaml.MarkedYAMLError, text: str, path: str) -> Problem:
    mark, opening = error.problem_mark, error.context_mark
    line, column = (mark.line + 1, mark.column + 1) if mark else (None, None)
    if "nesting depth" in (error.problem or ""):
        return Problem(_TOO_DEEP, path, line, column)
    if slip := usual_slip(lines_of(text), line or 0):
        return Problem(slip[1], path, slip[0])
    # An unclosed quote or bracket, or a line with no colon, is noticed only further on.
    if opening and mark and opening.line < mark.line and re.search("flow|quoted|simple key", error.context or ""):
        line, column = opening.line + 1, opening.column + 1
    message = f"This is not valid YAML: {error.problem}. Check the indentation, colons, quotes and brackets."
    return Problem(message, path, line, column)


class _Builder:
    def __init__(self, text: str, path: str) -> None:
        self._typed, self._tidy = text, tidied(text)
        self._next = _Loader(self._tidy).get_event
        self._untouched = self._tidy == text
        self._path = path
        self._anchors: dict[str, tuple[Node, int]] = {}
        self._size = 0
        self._problems: list[Problem] = []

    def document(self) -> Document:
        self._next()
        if isinstance(self._next(), yaml.StreamEndEvent):
            return Document(None)
        root = self._node(self._next(), 0)
        self._next()
        while not isinstance(event := self._next(), yaml.StreamEndEvent):
            # A closing --- begins an empty document, which loses nothing.
            if getattr(self._next(), "value", None) != "":
                raise self._refusal(event, "A second YAML document begins here. Put it in a file of its own.")
            self._next()
        return Document(root, self._problems)

    def _node(self, event: Any, depth: int) -> Node:
        size_before = self._size
        self._size += 1
        node: Node
        if (kind := type(event)) is yaml.ScalarEvent:
            node, mark = Text(event.value if self._untouched else self._as_typed(event)), event.start_mark
            node.path, node.line, node.column = self._path, mark.line + 1, mark.column + 1
            node.span = (mark.index, event.end_mark.index)
            if event.style:
                node.plain = False
            elif comment := _COMMENT.match(self._tidy, event.end_mark.index):
                node.comment = comment[0]
        elif kind is yaml.AliasEvent:
            return self._alias(event)
        elif depth >= MAX_DEPTH:
            raise self._refusal(event, _TOO_DEEP)
        elif kind is yaml.MappingStartEvent:
            node = self._fields(event, depth + 1)
        else:
            node = self._placed(Items(), event)
            while type(item := self._next()) is not yaml.SequenceEndEvent:
                node.append(self._node(item, depth + 1))
        self._check_size(event)
        if event.anchor:
            self._anchors[event.anchor] = (node, self._size - size_before)
        return node

    def _as_typed(self, event: Any) -> str:
        start = self._tidy.find(event.value, event.start_mark.index, event.end_mark.index)
        return str(event.value) if start < 0 else self._typed[start : start + len(event.value)]

    def _alias(self, event: Any) -> Node:
        if event.anchor not in self._anchors:
            raise self._refusal(event, f"No finished anchor is called {quoted(event.anchor)}. Define it above.")
        node, size = self._anchors[event.anchor]
        self._size += size
        self._check_size(event)
        return node

    def _fields(self, start: Any, depth: int) -> Fields:
        fields = self._placed(Fields(), start)
        fields.flow = bool(start.flow_style)
        merged: list[Node] = []
        lines: dict[str, int | None] = {}
        last: tuple[Node, Node] | None = None
        while type(event := self._next()) is not yaml.MappingEndEvent:
            key, value = self._node(event, depth), self._node(self._next(), depth)
            if fields.flow and last and value == "" and split_at_comma(last[1], key):
                self._refuse_split(fields, *last, key)
            elif not isinstance(key, Text):
                self._problems.append(key.problem("A key must be a word. Check the brackets and colons."))
            elif key == "<<":
                merged += value if isinstance(value, Items) else [value]
            elif key in lines:
                self._problems.append(
                    key.problem(f"{quoted(key)} is given twice, on lines {lines[key]} and {key.line}. Keep one.")
                )
            else:
                fields[key], lines[key] = value, key.line
            last = key, value
        for other in merged:
            if isinstance(other, Fields):
                fields.update({key: value for key, value in other.items() if key not in fields})
            else:
                self._problems.append(other.problem("Only a mapping can be merged with <<."))
        return fields

    def _refuse_split(self, fields: Fields, key: Node, whole: Node, decimals: Node) -> None:
        """The half that is left is dropped, so that it earns no second message."""
        if isinstance(key, Text) and fields.pop(key, None) is not None:
            message = f"{key} is {quoted(f'{whole},{decimals}')}, but inside braces a comma ends a value."
            self._problems.append(whole.problem(f"{message} Write a decimal point, or put the figure in quotes."))

    def _check_size(self, event: Any) -> None:
        if len(self._problems) > MAX_PROBLEMS:
            raise InputError(*self._problems[:MAX_PROBLEMS], too_many_problems(self._path))
        if self._size > MAX_NODES:
            raise self._refusal(event, f"The file expands to more than {MAX_NODES} values. Split it.")

    def _placed(self, node: _P, event: Any) -> _P:
        mark = event.start_mark
        node.path, node.line, node.column = self._path, mark.line + 1, mark.column + 1
        return node

    def _refusal(self, event: Any, message: str) -> InputError:
        return InputError(self._placed(Placed(), event).problem(message))
