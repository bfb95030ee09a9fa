"""The way in: knowledge from the cache, or freshly compiled. Only compiling imports pydantic, pint and networkx."""

import os
from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path

from crankcheck.files.problems import InputError, Problem
from crankcheck.knowledge.cache import cached, fingerprint
from crankcheck.knowledge.folders import CATALOG, COMPILER_CODE, RULES, files_in, pack_files, passed_over
from crankcheck.knowledge.model import Example, Knowledge


def load_knowledge(house: Sequence[Path] = ()) -> Knowledge:
    """The built-in rules, with those of the house folders."""
    folders = tuple({folder.resolve(): folder for folder in house}.values())
    files: list[Path] = []
    for folder in folders:
        found = pack_files(folder) if folder.is_dir() else []
        if not found:
            problem = Problem("This is not a folder with YAML rule files. Check the path.", str(folder))
            raise InputError(problem, *(passed_over(folder) if folder.is_dir() else ()))
        if odd := [path for path in found if not os.path.isfile(path)]:
            # Reading a link to a pipe or a terminal would never end.
            raise InputError(
                Problem(
                    "This is not an ordinary file. Take it out of the pack.",
                    str(odd[0]),
                    1,
                )
            )
        files += found
    names = [folder.resolve().name for folder in folders]
    loaded = _load(fingerprint(files, f"{_built_in_key()} {names}"), folders)
    if isinstance(loaded, InputError):
        raise InputError(*loaded.problems)
    return loaded


def examples_of(knowledge: Knowledge) -> list[Example]:
    """The built-in ones are read only now, as few commands need them. A rule that is replaced loses its own."""

    def read() -> list[Example]:
        from crankcheck.knowledge.examples import built_in_examples

        return built_in_examples(knowledge.sources.value)

    replaced = {rule.id for rule in (knowledge.rules | knowledge.ignored).values() if rule.replaces}
    built_in = cached(f"crankcheck-examples-{_built_in_key()}", read)
    return [*(example for example in built_in if example.subject not in replaced), *knowledge.house_examples.value]


@cache
def _built_in_key() -> str:
    folders = (*COMPILER_CODE, CATALOG, RULES)
    return fingerprint(sorted(path for each in folders for path in files_in(each, (".py", ".txt", ".yaml", ".yml"))))


@lru_cache(maxsize=8)
def _load(key: str, house: tuple[Path, ...]) -> Knowledge | InputError:
    """Mistakes are kept too, or an editor would compile a broken house rule again at every keystroke."""

    def compile_all() -> Knowledge:
        from crankcheck.knowledge.compiler import Compiler

        if not house:
            return Compiler().knowledge
        # Kept apart, so that editing a house rule does not compile the built-in packs again.
        compiler = cached(f"crankcheck-compiler-{_built_in_key()}", Compiler)
        compiler.add_house_packs(house)
        return compiler.knowledge

    try:
        return cached(f"crankcheck-{key}", compile_all)
    except InputError as error:
        return InputError(*error.problems)
