"""The forms that the report of a check can take. A new one is an entry in FORMATS."""

import sys
from collections.abc import Callable, Iterable
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from crankcheck.cli.output import emit, screen_for
from crankcheck.report.console import Screen
from crankcheck.report.overview import print_run
from crankcheck.report.terminal import print_problems
from crankcheck.report.totals import totals_text
from crankcheck.review.run import Run


class Format(NamedTuple):
    """`renderer` is `module:function`, imported only when used; it takes the Run and gives the text in pieces.

    The other fields say what the results must hold beside the findings that do not pass.
    """

    renderer: str | None
    passes: bool = True
    worded_passes: bool = True
    quantities: bool = False
    advice: bool = False
    outcomes: bool = False

    def write(self, run: Run, output: Path | None) -> None:
        if self.renderer is None:
            with screen_for(output) as screen:
                print_run(run, screen)
        else:
            module, _, name = self.renderer.partition(":")
            render: Callable[[Run], Iterable[str]] = getattr(import_module(f"crankcheck.report.{module}"), name)
            emit(render(run), output)
        if output is not None:
            screen = Screen(sys.stderr)
            print_problems(run.errors, screen)
            screen.paragraph(f"{totals_text(run)} Wrote {output}.")


FORMATS = {
    "terminal": Format(None, worded_passes=False),
    "json": Format("json_report:render_json", quantities=True),
    "sarif": Format("sarif:render_sarif", passes=False),
    "junit": Format("junit:render_junit"),
    "github": Format("github:render_github", passes=False),
    "markdown": Format("markdown:render_markdown"),
    "html": Format("sheet.document:render_html", advice=True, outcomes=True),
}
