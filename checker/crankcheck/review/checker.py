"""Checks specs as their configurations say: rules, requirements and baseline."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from crankcheck.config.file import Configuration, read_configuration
from crankcheck.config.setup import Flags, Setup, set_up
from crankcheck.evaluate.design import Design
from crankcheck.evaluate.survey import Outcome, survey
from crankcheck.files.problems import InputError
from crankcheck.files.yaml_reader import Document
from crankcheck.jobs.checking.check import Options, result_of
from crankcheck.jobs.checking.results import SpecResult
from crankcheck.knowledge.model import Knowledge
from crankcheck.review.baseline import Baseline, read_baseline
from crankcheck.spec.limit_rules import with_limits
from crankcheck.spec.model import Spec


class Checked(NamedTuple):
    """`spec` is None where the file could not be read. `outcomes` are those from which the findings were written."""

    result: SpecResult
    spec: Spec | None
    setup: Setup
    outcomes: Sequence[Outcome] = ()

    @property
    def knowledge(self) -> Knowledge:
        """With the rules that the spec's own limits add."""
        return with_limits(self.setup.knowledge, self.spec)

    @property
    def strict(self) -> bool:
        return self.setup.strict

    @property
    def exit_status(self) -> int:
        return self.result.exit_status(strict=self.strict)


def check_document(read: Callable[[], Document], path: str | None, setup: Setup, options: Options) -> Checked:
    try:
        spec = setup.reader.read(read(), path)
    except InputError as error:
        return Checked(SpecResult(path, errors=error.problems), None, setup)
    options = options._replace(units=setup.units, requirements=setup.requirements)
    design = Design(setup.knowledge, spec)
    outcomes = survey(design)
    result = result_of(design, outcomes, options)
    touched = {*result.ignored, *(override.rule for override in result.overridden)}
    if setup.configured.every_spec or touched & setup.configured.rules:
        result = replace(result, configuration=str(setup.configured.path))
    return Checked(result, spec, setup, outcomes)


class RepositoryChecker:
    """Reads each configuration and baseline once. `recording` is a baseline that takes in whatever is found."""

    def __init__(self, flags: Flags, options: Options, recording: Baseline | None = None) -> None:
        self._flags, self._options, self.recording = flags, options, recording
        self._nearest = cache(flags.configuration_for)
        self._configuration = cache(read_configuration)
        self._baseline = cache(read_baseline)
        self._setups: dict[Path | None, Setup | InputError] = {}

    def configuration(self, folder: Path) -> Configuration | None:
        path = self._nearest(folder)
        return self._configuration(path) if path else None

    def house_folders(self, folder: Path) -> list[Path]:
        return [*(self.configuration(folder) or Configuration()).rules, *self._flags.rules]

    def check(self, read: Callable[[], Document], path: str | None) -> Checked:
        """Raises InputError for the configuration, house rules or baseline. A spec's own errors are in its result."""
        setup = self.setup(Path(path or "").parent)
        baseline = self.recording or (self._baseline(setup.baseline) if setup.baseline and path else None)
        checked = check_document(read, path, setup, self._options)
        if baseline is None or checked.result.errors:
            return checked
        if self.recording:
            baseline.record(checked.result)
        result = baseline.applied(checked.result)
        if setup.configured.baseline and not self.recording and result != checked.result:
            result = replace(result, configuration=str(setup.configured.path))
        return checked._replace(result=result)

    def setup(self, folder: Path) -> Setup:
        key = self._nearest(folder)
        if key not in self._setups:
            try:
                self._setups[key] = set_up(self.configuration(folder) or Configuration(), self._flags)
            except InputError as error:
                self._setups[key] = error
        if isinstance(setup := self._setups[key], InputError):
            raise InputError(*setup.problems)
        return setup
