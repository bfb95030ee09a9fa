"""The findings and the drawing of the part in view, and what can be done with one finding."""

from dataclasses import replace
from urllib.parse import urlencode

from crankcheck.editing.draft import Draft
from crankcheck.editing.edits import with_suggestion, with_waiver
from crankcheck.editing.marks import Mark
from crankcheck.evaluate.rule_ref import RuleRef
from crankcheck.files.problems import InputError, Problem
from crankcheck.jobs.checking.results import Finding
from crankcheck.report.drawings.drawing import drawings_of
from crankcheck.report.sheet.build import build_sheet_of
from crankcheck.report.sheet.contents import Sheet, sheet_of
from crankcheck.spec.display import Display
from crankcheck.workbench.folder import Folder
from crankcheck.workbench.fragments import fragment
from crankcheck.workbench.last_readable import StandIn
from crankcheck.workbench.naming import plainly
from crankcheck.workbench.parts import READINGS, belongs_to
from crankcheck.workbench.questions import AboutFinding, Answer, TakeSuggestion, Waive


def verdict_html(typed: Draft, shown: Draft) -> str:
    """The verdict is always on the text as it was typed, even where the findings are on an earlier figure."""
    return fragment("verdict.html", stamp=_bare_sheet(typed).stamp, result=shown.result)


def findings_html(shown: StandIn, part: str, mistakes: list[Mark]) -> str:
    checked, result = shown.draft.checked, shown.draft.result
    sheet = replace(
        _bare_sheet(shown.draft),
        anchors={finding.ref: _anchor(finding.ref) for finding in result.findings},
        titles={name: each.title for name, each in shown.draft.knowledge.parts.items()},
    )
    if checked.spec is not None and checked.outcomes:
        design = checked.outcomes[0].scope.design
        display = Display(design.knowledge, checked.spec, checked.setup.units)
        sheet = replace(sheet, drawings=list(drawings_of(design, display, result.findings, part)))
    if part == READINGS:
        sheet = replace(sheet, build=build_sheet_of(result))
    section = part.partition(".")[0]
    own = [each for each in result.findings if belongs_to(each, part)]
    assumed = {key for each in own if each.status != "unchecked" for key in each.assumed}
    return fragment(
        "findings.html",
        shown.draft,
        sheet=sheet,
        shown=shown,
        mistakes=mistakes,
        section=section,
        own=own,
        others=[each for each in result.findings if each.status in ("fail", "warn") and not belongs_to(each, part)],
        assumptions=[each for each in result.assumptions if each.input in assumed],
        figure_groups={each.group for each in result.figures if each.name.startswith(f"{section}.")},
        notes=checked.setup.notes,
    )


def calculation(folder: Folder, question: AboutFinding) -> Answer:
    draft = folder.draft(question.text, question.name)
    finding, checked = _finding(draft, question.ref), draft.checked
    alone = checked._replace(outcomes=[each for each in checked.outcomes if each.ref == question.ref])
    return {"title": finding.title, "html": fragment("finding.html", sheet=sheet_of(alone, "one"), finding=finding)}


def suggestion_taken(folder: Folder, question: TakeSuggestion) -> Answer:
    draft = folder.draft(question.text, question.name)
    if draft.result.errors:
        raise InputError(Problem("First correct what cannot be read. It may hide what this change would break."))
    for suggestion in _finding(draft, question.ref).suggestions:
        if suggestion.input == question.key:
            return {
                "text": with_suggestion(draft, suggestion),
                "said": f"Changed {plainly(draft, suggestion.input, suggestion.text)}.",
            }
    raise InputError(Problem("The spec has changed, and that is no longer suggested."))


def waived(folder: Folder, question: Waive) -> Answer:
    if not question.reason.strip():
        raise InputError(Problem("Write why this finding can be accepted."))
    text = with_waiver(folder.draft(question.text, question.name), question.ref, question.reason)
    return {"text": text, "said": "The finding is waived."}


def _bare_sheet(draft: Draft) -> Sheet:
    return sheet_of(draft.checked._replace(outcomes=()), "page")


def _anchor(ref: RuleRef) -> str:
    """The page reads the rule from a link, and asks for its calculation."""
    return urlencode({"rule": ref.rule} | ({"instance": ref.instance} if ref.instance else {}))


def _finding(draft: Draft, ref: RuleRef) -> Finding:
    for finding in draft.result.findings:
        if finding.ref == ref:
            return finding
    raise InputError(*draft.result.errors or [Problem("The spec has changed, and that finding has gone.")])
