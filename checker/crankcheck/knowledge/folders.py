"""Where rules and the catalog are found."""

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from crankcheck.files.names import SUFFIXES, intended_yaml_name
from crankcheck.files.problems import InputError, Problem

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries them inside the package; a checkout keeps them at its top.
_DATA = _PACKAGE if (_PACKAGE / "catalog").is_dir() else _PACKAGE.parent.parent

CATALOG = _DATA / "catalog"
RULES = _DATA / "rules"
EXAMPLE_SPECS = _DATA / "specs"
COMPILER_CODE = tuple(_PACKAGE / layer for layer in ("files", "units", "language", "knowledge"))


class _Listing(NamedTuple):
    files: list[Path]
    passed_over: list[Problem]


def built_in_packs() -> list[Path]:
    return sorted(folder for folder in RULES.iterdir() if folder.is_dir())


def pack_files(folder: Path) -> list[Path]:
    """At any depth and through links, less the hidden ones. Raises InputError where a folder cannot be read."""
    return sorted(_list_pack(folder).files)


def passed_over(folder: Path) -> list[Problem]:
    """A note for each thing in a pack that may hold rules, but is not read."""
    return _list_pack(folder).passed_over


def _list_pack(top: Path) -> _Listing:
    def refuse(error: OSError) -> None:
        message = f"Cannot read this folder of rules: {error.strerror}. Check its permissions."
        raise InputError(Problem(message, error.filename))

    listing, visited, pack = _Listing([], []), set(), top.resolve()
    for name, folders, files in os.walk(top, onerror=refuse, followlinks=True):
        folder = Path(name)
        real = folder.resolve()
        if real in pack.parents:
            message = "This link leads to a folder that holds the pack itself, so no rules were read through it."
            listing.passed_over.append(Problem(message, name))
        if real in visited or real in pack.parents:
            folders.clear()
            continue
        visited.add(real)
        folders[:] = sorted(each for each in folders if not each.startswith("."))
        for path in (folder / each for each in sorted(files) if not each.startswith(".")):
            if path.name.lower().endswith(SUFFIXES):
                listing.files.append(path)
            elif reason := _why_not_read(path):
                listing.passed_over.append(Problem(reason, str(path)))
    # A link to a file of the same pack would state its rules twice.
    return listing._replace(files=list({os.path.realpath(path): path for path in reversed(listing.files)}.values()))


def _why_not_read(path: Path) -> str | None:
    if not os.path.exists(path):
        return "This link leads nowhere that can be read, so no rules were read through it. Repair it, or delete it."
    intended = intended_yaml_name(path.name)
    if intended is None or (path.suffix.lower() != ".txt" and path.with_name(intended).exists()):
        # Another kind of file, or a backup beside its original.
        return None
    return f"No rules were read from this file, as its name does not end in .yaml. To use it, rename it to {intended}."


def files_in(folder: Path | str, suffixes: tuple[str, ...]) -> Iterator[str]:
    """At any depth, less the hidden ones. Every run lists the built-in files, for which pathlib is too slow."""
    with suppress(PermissionError, FileNotFoundError), os.scandir(folder) as entries:
        for entry in entries:
            if not entry.name.startswith("."):
                if entry.name.lower().endswith(suffixes):
                    yield entry.path
                if entry.is_dir(follow_symlinks=False):
                    yield from files_in(entry.path, suffixes)
