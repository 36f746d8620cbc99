"""A report's tables: the givens, the rows of a result's table, and the checks."""

import itertools
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from tekuk.kit.parts import Action, Cell, Check, Table
from tekuk.kit.text import Style, T, render
from tekuk.page import view
from tekuk.page.listing import Given, RowTable
from tekuk.page.report.footnotes import Footnotes
from tekuk.page.report.markup import Html, join, number, table, tag

MARKS = {"passed": "✓", "failed": "✕", "not_applicable": "–", "not_checked": "?", "incomplete": "!", "no_demand": "–"}
_FIRST = T(
    "The first {shown} of {total} rows. The project's file holds them all.",
    "{shown} baris pertama dari {total}. Selengkapnya ada di berkas proyek.",
)
_WORST = T("The {shown} worst of {total} rows.", "{shown} baris terberat dari {total}.")
_CHECK_HEADINGS = (
    T("Limit state", "Keadaan batas"),
    T("Clause", "Pasal"),
    T("Demand", "Perlu"),
    T("Capacity", "Kapasitas"),
    T("Ratio", "Rasio"),
    T("Result", "Hasil"),
)


def outcome(state: str, words: str) -> Html:
    return tag(f"span.tk-state.tk-{state}", f"{MARKS.get(state, '✕')}\u00a0{words}")


def pairs(lines: Iterable[Given]) -> Html:
    def pair(line: Given) -> Html:
        return tag("div", tag("dt", line.label), tag("dd", line.value))

    groups = itertools.groupby(lines, lambda line: line.group)
    listed = [[group and tag("h4", group), tag("dl", map(pair, inside))] for group, inside in groups]
    return tag("div.tk-pairs", listed)


def run_in(lines: Iterable[Given]) -> str:
    groups = itertools.groupby(lines, lambda line: line.group)
    texts = ((group, "; ".join(f"{line.label}: {line.value}" for line in inside)) for group, inside in groups)
    return "; ".join(f"{group} ({text})" if group else text for group, text in texts)


def _titled(title: str, content: Html, *notes: str) -> Html:
    return tag("div.tk-table", tag("h4", title), content, tag("p.tk-small", " ".join(filter(None, notes))))


def given_rows(given: RowTable, style: Style) -> Html:
    def cell(text: str, is_number: bool) -> str:
        return number(text) if is_number else text

    rows = [[number(str(n)), *map(cell, row, given.numeric)] for n, row in enumerate(given.rows, 1)]
    cut = render(_FIRST(shown=len(rows), total=given.total), style) * (given.total > len(rows))
    return _titled(given.label, table("table.tk-numbered", ["#", *given.columns], rows), run_in(given.usual), cut)


def ratio_column(found: Table) -> int | None:
    return next((n for n, column in enumerate(found.columns) if column.ratio), None)


def is_offer(found: Table) -> bool:
    """Whether its rows are other designs, each with a button that applies it."""
    return any(isinstance(cell, Action) for row in found.cells[:1] for cell in row[-1:] if not found.columns[-1].label)


def result_rows(found: Table, most: int, style: Style) -> Html:
    """A long table with ratios is cut to its worst rows. Buttons are left out."""
    rows, ratio = found.cells, ratio_column(found)
    if len(rows) > most and ratio is not None:
        # A row with no ratio is unstable, or beyond the section altogether.
        rows = sorted(rows, key=lambda row: -value if isinstance(value := row[ratio], int | float) else -1e300)
    rows = rows[:most]
    kept = [n for n in range(len(found.columns)) if any(_is_printed(row[n]) for row in rows)]
    cells = view.table_page(replace(found, rows=rows), 0, most, style)["rows"]
    head = view.table_head(found, style)
    content = table("table", [head["columns"][n] for n in kept], [[_cell(row[n]) for n in kept] for row in cells])
    cut = (_FIRST if ratio is None else _WORST)(shown=len(rows), total=len(found.cells))
    return _titled(head["title"], content, head["note"], render(cut, style) * (len(found.cells) > most))


def _is_printed(cell: Cell) -> bool:
    return cell not in (None, "") and not isinstance(cell, Action)


def _cell(item: Any) -> str:
    if isinstance(item, str) or "action" in item:
        return item if isinstance(item, str) else ""
    return number(outcome("failed", item["number"]) if item.get("over") else item["number"])


def checks(made: Sequence[Check], governing: Check | None, footnotes: Footnotes, style: Style) -> Html:
    def row(check: Check) -> list[Any]:
        shown = view.check_line(check, style)
        label = tag("b", shown["label"]) if check is governing else shown["label"]
        return [
            [label, shown["note"] and [" ", tag("span.tk-small", shown["note"])]],
            tag("span.tk-clause", footnotes.cite(check.clause)),
            *(number(shown[key]) for key in ("demand", "capacity", "ratioText")),
            outcome(check.status, shown["statusText"]),
        ]

    headings = [render(text, style) for text in _CHECK_HEADINGS]
    return join(made and table("table.tk-checks", headings, [row(check) for check in made]))


def rules(made: Sequence[Check], footnotes: Footnotes, style: Style) -> Html:
    """Those with no ratio, of which a concrete column has dozens."""

    def line(check: Check) -> Html:
        shown = view.check_line(check, style)
        mark = outcome(check.status, shown["statusText"] * (check.status != "passed"))
        return tag(
            "li",
            mark,
            " ",
            tag("b", shown["label"]),
            " ",
            shown["note"],
            " ",
            tag("span.tk-clause", footnotes.cite(check.clause)),
        )

    return join(made and tag("ul.tk-rules", map(line, made)))
