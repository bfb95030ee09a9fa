"""Reads the files of a pack's folder."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from crankcheck.files.decoding import read_file
from crankcheck.files.problems import MAX_PROBLEMS, InputError, Problem, too_many_problems
from crankcheck.files.tree import Node
from crankcheck.files.yaml_reader import parse_yaml
from crankcheck.knowledge.folders import pack_files
from crankcheck.knowledge.model import Pack, gate_name
from crankcheck.knowledge.shapes import FigureGroupShape, PackFile, RuleFile, read_shape, shaped

# As the built-in files lay them out: the key, and all the lines that are indented further.
_EXAMPLES = re.compile(r"^(?:    examples:\r?\n(?:    [ -] .*\n)+|given:\r?\n(?:  .*\n)+)", re.MULTILINE)


class Problems(list[Problem]):
    """Gathers mistakes, so that one run reports them all."""

    @contextmanager
    def gathering(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.extend(problem for problem in error.problems if problem not in self)
            if len(self) > MAX_PROBLEMS:
                raise InputError(*self[:MAX_PROBLEMS], too_many_problems(self[-1].path)) from None

    def raise_any(self) -> None:
        if self:
            raise InputError(*sorted(set(self), key=lambda each: (each.path or "", each.line or 0, each.message)))


@dataclass(frozen=True)
class PackSource:
    pack: Pack
    when: Node | None
    files: list[RuleFile]
    figures: dict[str, FigureGroupShape]


def read_pack(folder: Path, problems: Problems, *, house: bool, examples: bool = True) -> PackSource:
    name = folder.resolve().name
    header, files = PackFile(), []
    for path in pack_files(folder):
        with problems.gathering():
            if path.is_file() and not path.stat().st_size:
                raise InputError(Problem("The rule file is empty. Restore it, or delete it.", str(path)))
            if path.stem == "pack" and path.parent == folder:
                header = read_shape(path, PackFile)
            else:
                files.append(read_shape(path, RuleFile) if examples else _without_examples(path))
    gate = None if header.when is None else gate_name("pack", name)
    return PackSource(
        Pack(name, header.title or name, header.description, gate, house), header.when, files, header.figures
    )


def _without_examples(path: Path) -> RuleFile:
    """They are half of a built-in file, and no check needs them. The other lines keep their numbers."""
    text = _EXAMPLES.sub(lambda found: "\n" * found[0].count("\n"), read_file(path).text)
    return shaped(parse_yaml(text, str(path)), RuleFile)
