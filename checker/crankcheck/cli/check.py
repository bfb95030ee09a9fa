"""crankcheck check"""

import os
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import repeat
from pathlib import Path
from typing import Annotated

import typer

from crankcheck.cli.formats import FORMATS
from crankcheck.cli.inputs import name_of, read_document, refuse_to_overwrite
from crankcheck.cli.options import (
    Concerns,
    Config,
    HouseRules,
    Ignore,
    Isolated,
    Output,
    Select,
    Units,
    Verbose,
    flags_of,
)
from crankcheck.cli.progress import progress, waiting
from crankcheck.cli.time_limit import TooSlow, time_limit
from crankcheck.cli.workers import in_workers, worker_count
from crankcheck.config.file import Configuration
from crankcheck.files.problems import InputError, Problem, listed, quoted
from crankcheck.files.writing import write_atomically
from crankcheck.jobs.checking.check import Options
from crankcheck.jobs.checking.results import SpecResult
from crankcheck.review.baseline import Baseline, read_baseline
from crankcheck.review.checker import Checked, RepositoryChecker
from crankcheck.review.discovery import STANDARD_INPUT, Found, find_specs
from crankcheck.review.run import Run
from crankcheck.spec.model import Spec

Paths = Annotated[
    list[Path] | None,
    typer.Argument(
        metavar="PATH",
        readable=False,
        help="Specs or folders, or - for standard input. Without a path, the `paths` in crankcheck.yaml are checked.",
    ),
]
Form = Annotated[str, typer.Option("--format", metavar="FORM", help=f"Choose {listed(FORMATS, 'or')}.")]
Strict = Annotated[bool | None, typer.Option("--strict/--no-strict", help="Treat warnings as failures.")]
Require = Annotated[
    list[str] | None,
    typer.Option(
        metavar="ID",
        help="Fail if these rules are not checked, or use an assumed value. Write ID[inlet] for one valve.",
    ),
]
Known = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Accept the findings in this file, unless they are worse.")
]
Recording = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Save today's findings in this file, for --baseline.")
]
InputName = Annotated[Path | None, typer.Option(metavar="FILE", help="Treat standard input as if it were this file.")]


def check(
    paths: Paths = None,
    form: Form = "terminal",
    output: Output = None,
    strict: Strict = None,
    select: Select = None,
    ignore: Ignore = None,
    concern: Concerns = None,
    require: Require = None,
    rules: HouseRules = None,
    baseline: Known = None,
    write_baseline: Recording = None,
    config: Config = None,
    isolated: Isolated = False,
    stdin_filename: InputName = None,
    units: Units = None,
    advice: Annotated[bool, typer.Option("--advice", help="Add a checklist for each part.")] = False,
    verbose: Verbose = False,
) -> None:
    """Check specs against the rules, and suggest sizes.

    Example: crankcheck check engine.yaml

    The exit status is 0 if nothing fails, 1 if something fails, and 2 for bad input.
    """
    if form not in FORMATS:
        raise InputError(Problem(f"{quoted(form)} is not a format. Choose {listed(FORMATS, 'or')}."))
    chosen = FORMATS[form]
    flags = flags_of(rules, config, isolated, select=select, ignore=ignore, units=units)
    flags = flags._replace(require=require or (), strict=strict, baseline=baseline)
    if write_baseline and STANDARD_INPUT in (paths or ()) and not stdin_filename:
        raise InputError(Problem("A baseline needs the name of the spec's file. Add --stdin-filename."))
    recording = _to_record(write_baseline, output)
    options = Options(
        everything=verbose,
        passes=chosen.passes,
        worded_passes=chosen.worded_passes or verbose,
        quantities=chosen.quantities,
        advice=advice or chosen.advice,
        concerns=tuple(concern or ()),
    )
    checker = RepositoryChecker(flags, options, recording)
    found = _find(paths, checker)
    refuse_to_overwrite(output, *found.specs, baseline, config)
    searched = not paths or any(map(os.path.isdir, paths)) or bool(found.skipped)
    # Workers hand back only the results, and they cannot share standard input or a baseline that is being written.
    alone = chosen.outcomes or recording is not None or STANDARD_INPUT in found.specs
    steps = _steps(found, checker, stdin_filename, 0 if alone else worker_count(len(found.specs)))
    run = Run(steps, found.skipped, notes=found.notes, searched=searched, verbose=verbose)
    chosen.write(run, output)
    raise typer.Exit(run.exit_status)


def _to_record(path: Path | None, output: Path | None) -> Baseline | None:
    """An existing baseline keeps what it knows of the files that are not checked now. No other file is overwritten."""
    if path is None:
        return None
    if output is not None and os.path.realpath(output) == os.path.realpath(path):
        raise InputError(Problem("-o and --write-baseline name one file. Give each its own.", str(path)))
    return read_baseline(path) if os.path.isfile(path) and path.stat().st_size else Baseline(path)


def _find(paths: list[Path] | None, checker: RepositoryChecker) -> Found:
    def configuration_of(folder: Path) -> Configuration | None:
        # A broken one is reported when its specs are checked.
        with suppress(InputError):
            return checker.configuration(folder)
        return None

    try:
        paths = paths or _configured_paths(checker)
        found = find_specs(paths, configuration_of)
    except InputError as error:
        return Found(problems=list(error.problems))
    if not found.specs:
        message = (
            f"No spec was found in {listed(map(str, paths[:5]))} ({len(found.skipped)} skipped). "
            "A spec is a .yaml or .yml file with a top-level `engine:` or `crankcheck:` key."
        )
        found.problems.append(Problem(message))
    return found


def _configured_paths(checker: RepositoryChecker) -> list[Path]:
    configuration = checker.configuration(Path())
    if configuration is None:
        raise InputError(Problem("No spec is named. Give a file or a folder, as in `crankcheck check .`"))
    return list(configuration.paths) or [configuration.folder]


def _steps(
    found: Found, checker: RepositoryChecker, stdin_filename: Path | None, workers: int
) -> Iterator[Checked | Problem]:
    def check_one(path: Path) -> Checked:
        name = name_of((path == STANDARD_INPUT and stdin_filename) or path)
        with time_limit(checker.house_folders(Path(name).parent)):
            return checker.check(partial(read_document, path, name), name)

    def in_worker(path: Path) -> tuple[SpecResult, Spec | None] | None:
        with suppress(InputError):
            checked = check_one(path)
            return checked.result, checked.spec
        return None

    yield from found.problems
    ready: Iterator[tuple[SpecResult, Spec | None] | None] = repeat(None)
    if workers > 1:
        with suppress(InputError), waiting("Compiling the rules"):
            # The workers then start with the rules loaded.
            checker.setup(found.specs[0].parent)
        ready = in_workers(in_worker, found.specs, workers)
    recorded = False
    for done, path in enumerate(found.specs):
        try:
            with progress(done, len(found.specs)):
                made = next(ready)
                checked = Checked(*made, checker.setup(Path(name_of(path)).parent)) if made else check_one(path)
        except InputError as error:
            yield from error.problems
        except TooSlow as stop:
            yield stop.problem
            return
        else:
            recorded |= not checked.result.errors
            yield checked
    if checker.recording and recorded:
        try:
            write_atomically(checker.recording.path, checker.recording.text().encode())
        except InputError as error:
            yield from error.problems
