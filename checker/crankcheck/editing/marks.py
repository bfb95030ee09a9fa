"""What an editor underlines: each error, finding and note, with its range and the key that it is about."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from crankcheck.editing.addresses import Statement
from crankcheck.editing.draft import Draft
from crankcheck.editing.positions import Position, TextRange
from crankcheck.files.problems import Problem, listed
from crankcheck.jobs.checking.gaps import most_wanted
from crankcheck.jobs.checking.results import Finding
from crankcheck.knowledge.model import LIMITS, instance_key
from crankcheck.report.remarks import BAD_INPUT, NOTICE, UNREAD, remark_on_finding, remarks_on
from crankcheck.report.totals import counted
from crankcheck.spec.limit_rules import LimitRule

UNCHECKED = "unchecked"

Level = Literal["error", "warning", "note", "hint"]


@dataclass(frozen=True)
class Mark:
    """`code` is a rule's id, or `bad-input`, `required`, `notice` or `unchecked`. `key` is in its usual spelling."""

    level: Level
    code: str
    message: str
    range: TextRange
    key: str | None = None
    finding: Finding | None = None


def marks_of(draft: Draft) -> list[Mark]:
    """The errors first, and then the findings from the worst. A waived finding has no mark."""
    checked, result = draft.checked, draft.result
    marks = [_of_problem(draft, problem, "error", BAD_INPUT) for problem in result.errors]
    for finding in result.findings:
        if finding.status in ("fail", "warn"):
            remark = remark_on_finding(finding, None, strict=checked.strict)
            marks.append(Mark(remark.level, finding.rule, remark.text, *place_of_finding(draft, finding), finding))
    for remark in remarks_on(checked._replace(result=replace(result, errors=(), findings=(), unread=()))):
        marks.append(
            Mark(remark.level, remark.rule, remark.text, *_place(draft, _on_line(draft, remark.line), remark.line))
        )
    marks += [_of_problem(draft, note, "note", NOTICE) for note in checked.setup.notes]
    return [*marks, *_unchecked_parts(draft), *_unread_keys(draft)]


def place_of_finding(draft: Draft, finding: Finding) -> tuple[TextRange, str | None]:
    """Of the keys on the finding's line, the one that it would resize, or else its part."""
    wanted = [finding.rule.partition("/")[2]]
    rule = draft.rules.get(finding.rule)
    if isinstance(rule, LimitRule):
        names = (rule.limit.name, *rule.resize)
        wanted = [instance_key(name, rule.collection, rule.limit.instance or finding.instance) for name in names]
        wanted += [*names, f"{LIMITS}.{rule.limit.key}"]
    elif rule:
        wanted = [instance_key(name, rule.collection, finding.instance) for name in (*rule.resize, rule.part)]
        wanted += [*rule.resize, instance_key(rule.section, rule.collection, finding.instance)]
    on_line = _on_line(draft, finding.line)
    named = [each for key in wanted for each in on_line if each.address.key == key]
    return _place(draft, named or on_line, finding.line)


def _on_line(draft: Draft, line: int | None) -> list[Statement]:
    start, end = draft.layout.lines.span(line or 1)
    return [
        each
        for each in (draft.statements if line else ())
        if start <= each.pair.key.start <= end or (each.address.input and start <= each.pair.value.start <= end)
    ]


def _place(draft: Draft, candidates: list[Statement], line: int | None) -> tuple[TextRange, str | None]:
    if not candidates:
        return draft.lines.content_range(line or 1), None
    address, (key, value) = candidates[0].address, candidates[0].pair
    return draft.layout.lines.range(key.start, max(key.end, value.end) if address.input else key.end), address.key


def _of_problem(draft: Draft, problem: Problem, level: Level, code: str) -> Mark:
    if (problem.path or None) not in (None, draft.name):
        return Mark(level, code, str(problem), draft.lines.content_range(1))
    place, key = draft.lines.content_range(problem.line or 1), None
    if problem.line and problem.column and problem not in draft.repaired.problems:
        place, key = _refused_piece(draft, Position(problem.line, problem.column)) or (place, None)
    return Mark(level, code, problem.message, place, key)


def _refused_piece(draft: Draft, position: Position) -> tuple[TextRange, str] | None:
    lines = draft.layout.lines
    offset = lines.offset(position)
    for statement in reversed(draft.statements):
        key, value = statement.pair
        for piece in (key, value, *value.leaves()):
            if piece.start == offset:
                # Where the value is missing, there is only the key to underline.
                shown = piece if piece.end > piece.start else key
                return lines.range(shown.start, shown.end), statement.address.key
    return None


def _unchecked_parts(draft: Draft) -> Iterator[Mark]:
    """Without these, a part that has no marks would look as if it had passed."""
    for part, title in draft.result.parts.items():
        waiting = tuple(each for each in draft.result.findings if each.part == part and each.status == "unchecked")
        headings = [each for each in draft.statements if each.address.section == part]
        if waiting and headings:
            wanted = [keys for keys, _ in most_wanted(replace(draft.result, findings=waiting), 1) if keys]
            remedy = "".join(f" Add {listed(keys)} first." for keys in wanted)
            key = headings[0].pair.key
            message = f"{title}: {counted(len(waiting), 'rule')} could not be checked.{remedy}"
            yield Mark("hint", UNCHECKED, message, draft.layout.lines.range(key.start, key.end), part)


def _unread_keys(draft: Draft) -> Iterator[Mark]:
    for each in draft.statements:
        if (key := each.address.key) in draft.result.unread:
            yield Mark("hint", NOTICE, f"{UNREAD} {key} for this engine.", *_place(draft, [each], None))
