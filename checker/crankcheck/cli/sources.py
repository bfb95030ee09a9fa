"""crankcheck sources"""

from collections import Counter
from typing import Annotated

import typer

from crankcheck.cli.options import Listing, ListingFormat
from crankcheck.cli.output import emit
from crankcheck.files.problems import InputError, Problem, quoted
from crankcheck.knowledge.coverage import DIGEST, STATUSES, Coverage, coverage
from crankcheck.knowledge.loading import load_knowledge
from crankcheck.report.console import Screen
from crankcheck.report.json_report import to_json


def sources(
    prefix: Annotated[str, typer.Argument(help="Show the passages whose ids begin with this, such as T06.")] = "",
    form: ListingFormat = Listing.TERMINAL,
) -> None:
    """Show which passages of the books the rules use."""
    passages = [each for each in coverage(load_knowledge()) if each.source.id.startswith(prefix.upper())]
    if prefix and not passages:
        raise InputError(Problem(f"No passage's id begins with {quoted(prefix)}. An id is like T064."))
    if form is Listing.JSON:
        emit(to_json({"passages": [_record(passage) for passage in passages]}))
    elif prefix:
        _print_passages(passages, Screen())
    else:
        _print_counts(passages, Screen())


def _record(passage: Coverage) -> dict[str, object]:
    source = passage.source
    return {
        "id": source.id,
        "kind": source.kind,
        "status": passage.status,
        "used_by": passage.used_by,
        "reason": source.omitted if passage.status == "omitted" else None,
        "book": source.short,
        "chapter": source.chapter,
        "at": source.at,
        "statement": source.statement,
        "correction": source.correction or None,
    }


def _print_counts(passages: list[Coverage], screen: Screen) -> None:
    books = dict.fromkeys(passage.source.short for passage in passages)
    width = max(map(len, books), default=0)
    heads = [f" {word:>7}" for word in ("passages", *STATUSES)]
    screen.line((" " * width + "".join(heads), "bold"))
    for book in books:
        counts = Counter(passage.status for passage in passages if passage.source.short == book)
        row = (counts.total(), *(counts[status] for status in STATUSES))
        screen.line(book.ljust(width), *(str(count).rjust(len(head)) for count, head in zip(row, heads, strict=True)))
    screen.line()
    screen.paragraph(f"{DIGEST} `crankcheck sources T064` shows a passage.")


def _print_passages(passages: list[Coverage], screen: Screen) -> None:
    for passage in passages:
        source = passage.source
        where = ", ".join(filter(None, (source.short, source.chapter, source.at)))
        screen.paragraph(where, (f"{source.id}  ", "bold"), indent=6, style="dim")
        fate = f"{passage.status.capitalize()}: {', '.join(passage.used_by) or source.omitted}"
        for text in filter(None, (source.statement, source.correction and f"Note, {source.correction}", fate)):
            screen.paragraph(text, indent=6)
        screen.line()
