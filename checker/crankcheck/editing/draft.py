"""A text that is not saved yet, checked as the file that it stands for would be."""

from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from crankcheck.config.file import Configuration
from crankcheck.config.setup import NO_FLAGS, Flags, Setup, set_up
from crankcheck.editing.addresses import Address, Statement, statements_in
from crankcheck.editing.layout import TextLayout
from crankcheck.editing.positions import Lines
from crankcheck.editing.recovery import Repaired, drop_refused, repaired
from crankcheck.files.problems import InputError, Problem, listed
from crankcheck.files.yaml_reader import Document, parse_yaml
from crankcheck.jobs.checking.check import Options
from crankcheck.jobs.checking.results import Finding, SpecResult
from crankcheck.knowledge.model import Knowledge, Rule
from crankcheck.review.checker import Checked, RepositoryChecker
from crankcheck.review.discovery import is_spec_text

_MOST_READINGS = 5
_OPTIONS = Options(quantities=False)


@dataclass(frozen=True)
class Draft:
    """Each thing is worked out when it is first asked for, and then kept.

    The configuration, house rules and baseline are read anew for every draft, so make a new one to follow them.
    Without a `path`, the configuration is that of the working folder.
    """

    text: str
    path: Path | None = None
    flags: Flags = NO_FLAGS
    options: Options = _OPTIONS

    @property
    def name(self) -> str | None:
        return None if self.path is None else str(self.path)

    @cached_property
    def is_spec(self) -> bool:
        """Whether a check of its folder would take the file for a spec, once it was saved."""
        path = self.path or Path("unsaved.yaml")
        try:
            configuration = self._checker.configuration(path.parent)
        except InputError:
            configuration = None
        return is_spec_text(self.text, path, configuration)

    @cached_property
    def checked(self) -> Checked:
        """Its result has every error, and beside them the findings on all that could be read."""
        try:
            return self._check()
        except InputError as error:
            return Checked(SpecResult(self.name, errors=(*error.problems, *self.repaired.problems)), None, self.setup)

    @property
    def result(self) -> SpecResult:
        return self.checked.result

    @cached_property
    def setup(self) -> Setup:
        """Where the configuration is broken nothing is checked, and the built-in keys serve for help and edits."""
        try:
            return self._checker.setup(self.path.parent if self.path else Path())
        except InputError:
            return set_up(Configuration(), NO_FLAGS)

    @property
    def knowledge(self) -> Knowledge:
        return self.setup.knowledge

    @property
    def rules(self) -> dict[str, Rule]:
        """Those in force, with the ones that the text's own limits add."""
        return self.checked.knowledge.rules

    @cached_property
    def lines(self) -> Lines:
        return Lines(self.text)

    @cached_property
    def repaired(self) -> Repaired:
        return repaired(self.text, self.name or "")

    @cached_property
    def layout(self) -> TextLayout:
        """Of the repaired text, which has the same lines and columns."""
        return TextLayout(self.repaired.text)

    @cached_property
    def statements(self) -> list[Statement]:
        return list(statements_in(self.layout.root, Address.top(self.knowledge)))

    def address(self, key: str) -> Address:
        """For a dotted key in any spelling, such as `gudgeon pin.dia`."""
        return Address.top(self.knowledge).inner(key)

    def statement(self, key: str) -> Statement | None:
        words = self.address(key).words
        return next((each for each in self.statements if each.address.words == words), None)

    def with_text(self, text: str) -> "Draft":
        return replace(self, text=text)

    @cached_property
    def _checker(self) -> RepositoryChecker:
        return RepositoryChecker(self.flags, self.options)

    def _check(self) -> Checked:
        document, syntax = self.repaired.document, self.repaired.problems
        checked = self._checker.check(lambda: document, self.name)
        if checked.spec is not None and not syntax:
            return checked
        # What goes wrong in a later reading may only follow from what was set aside, so it is not reported.
        mistakes = checked.result.errors if checked.spec is None and (document.root or not syntax) else ()
        if checked.spec is None:
            checked = self._check_the_rest(mistakes) or checked
        errors = sorted([*syntax, *mistakes], key=lambda each: (each.line or 0, each.column or 0))
        findings = tuple(map(self._withheld_if_guessed, checked.result.findings))
        return checked._replace(result=replace(checked.result, errors=tuple(errors), findings=findings))

    def _check_the_rest(self, mistakes: tuple[Problem, ...]) -> Checked | None:
        rest = Document(parse_yaml(self.repaired.text, self.name or "").root)
        drop_refused(rest.root, mistakes)
        for _ in range(_MOST_READINGS):
            checked = self._checker.check(lambda: rest, self.name)
            if checked.spec is not None:
                return checked
            if not drop_refused(rest.root, checked.result.errors):
                break
        return None

    @cached_property
    def _typed_keys(self) -> set[str]:
        return {each.address.key for each in self.statements}

    def _withheld_if_guessed(self, finding: Finding) -> Finding:
        """A default must not stand in for a figure that is typed, but could not be read."""
        refused = [key for key in finding.assumed if key in self._typed_keys]
        if not refused or finding.status == "unchecked":
            return finding
        return replace(
            finding,
            status="unchecked",
            message=f"{finding.title}: not checked, as {listed(refused)} could not be read.",
            needs=tuple(refused),
            value=None,
            utilisation=None,
            waiver=None,
            suggestions=(),
            unhelpful=(),
        )
