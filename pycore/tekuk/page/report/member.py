"""One member in a report: about two pages, and its parts of the appendices."""

from collections.abc import Sequence
from typing import Any

from tekuk import tools
from tekuk.kit.declare import Inputs
from tekuk.kit.parts import Quantity
from tekuk.kit.result import Result
from tekuk.kit.text import Style, T, Text, render
from tekuk.page import listing, steps, view
from tekuk.page.report import tables
from tekuk.page.report.chart import chart
from tekuk.page.report.footnotes import Footnotes
from tekuk.page.report.markup import Html, join, tag
from tekuk.page.report.maths import maths
from tekuk.page.report.working import working

MOST_STEPS, MOST_GIVEN_ROWS, WORST_ROWS, MOST_APPENDIX_ROWS = 18, 20, 6, 200
_GIVENS = T("Givens", "Data")
_DEFAULTS = T("Left at their defaults", "Nilai bawaan yang dipakai")
_LOADS = T("Loads and combinations", "Beban dan kombinasi")
_STEPS = T("Governing steps", "Langkah yang menentukan")
_CHECKS = T("Checks", "Pemeriksaan")
_UNCHECKED = T("Not checked", "Belum dicek")
_NOT_APPLICABLE = T("Not applicable", "Tidak berlaku")
_NOT_RUN = T("Asked for, but not run.", "Diminta, tetapi belum dijalankan.")
_ASSUMPTIONS = T("Assumptions", "Asumsi")
_RATIO = T("Ratio", "Rasio")
_SOURCE = T("Source paper", "Makalah sumber")
_NO_VERDICT = T(
    "This is research material. It takes no part in the verdict.",
    "Ini bahan penelitian, dan tidak ikut menentukan kesimpulan.",
)


class MemberPages:
    def __init__(self, result: Result, style: Style) -> None:
        self._result, self._style = result, style

    def _say(self, text: Text) -> str:
        return render(text, self._style)

    def _part(self, title: Text, *content: Any) -> Html:
        body = join(content)
        return join(body and [tag("h3", self._say(title)), body])

    def main(self, inputs: Inputs) -> Html:
        result, footnotes = self._result, Footnotes(self._style)
        chosen = steps.governing(result, MOST_STEPS - len(result.checks) // 10)  # a long list of rules needs the room
        said = [*view.blanks(result), *(check.note for check in result.checks)]
        assumptions = [text for text in result.assumptions if text not in said]
        content = join(
            self._verdict(),
            self._part(_GIVENS, self._givens(inputs)),
            self._part(_LOADS, self._loads(inputs)),
            self._part(_STEPS, working(chosen, footnotes, self._style, headings=False)),
            self._checks(footnotes),
            self._closing(self._part(_ASSUMPTIONS, self._list(assumptions))),
        )
        # The verdict also rests on the steps that are not printed here.
        for step in result.steps:
            if step.part != "paper":
                footnotes.cite(step.clause)
        return join(content, footnotes.notes())

    def brief(self) -> Html:
        """For a notebook, whose cell shows the inputs already."""
        footnotes = Footnotes(self._style)
        return join(self._verdict(), self._checks(footnotes), self._closing(), footnotes.notes())

    def full_working(self, inputs: Inputs) -> Html:
        result, style, footnotes = self._result, self._style, Footnotes(self._style)
        long = [rows for rows in listing.row_tables(inputs, MOST_APPENDIX_ROWS, style) if rows.total > WORST_ROWS]
        found = [table for table in result.tables if not table.paper and table.cells]
        return join(
            [tables.given_rows(rows, style) for rows in long],
            working([step for step in result.steps if step.part != "paper"], footnotes, style),
            self._drawings(slice(2, None)),
            tag("div.tk-charts", [chart(make(), style) for make in result.figure_makers[1:]]),
            [tables.result_rows(table, MOST_APPENDIX_ROWS, style) for table in found],
            footnotes.notes(),
        )

    def paper(self) -> Html:
        """Empty where the calculator has no paper, or the paper has nothing to say of this member."""
        result, style, footnotes = self._result, self._style, Footnotes(self._style)
        charts = [chart(make(), style) for make in result.paper_figure_makers]
        content = join(
            self._values([item for item in result.quantities if item.headline and item.paper]),
            self._list(result.paper_notes),
            working([step for step in result.steps if step.part == "paper"], footnotes, style),
            charts and tag("div.tk-charts", charts),
            [tables.result_rows(t, MOST_APPENDIX_ROWS, style) for t in result.tables if t.paper and t.cells],
        )
        source = f"{self._say(_SOURCE)}: {tools.load(result.tool).paper}. {self._say(_NO_VERDICT)}"
        return join(content and [tag("p", source), content, footnotes.notes()])

    def _verdict(self) -> Html:
        result, style = self._result, self._style
        check, reason = result.governing, [self._say(result.limit_state)] if result.limit_state else []
        if check:
            shown = view.check_line(check, style)
            reason = [shown["ratioText"] and f"{self._say(_RATIO)} {shown['ratioText']}", shown["label"]]
            reason += [view.against(check, style), render(view.governing_row(result), style)]
        waits = [result.next_step.text] if result.next_step else []
        return tag(
            f"div.tk-verdict.tk-{result.verdict}",
            tag("p", tables.outcome(result.verdict, self._say(view.VERDICTS[result.verdict])), " ", _dotted(reason)),
            # Beside a ratio they would be taken for its demand and capacity, which they need not be.
            not check and self._values([item for item in result.quantities if item.headline and not item.paper]),
            self._list([*waits, *result.warnings, *view.blanks(result)]),
        )

    def _values(self, quantities: Sequence[Quantity]) -> Html:
        shown = [view.quantity(item, self._result, self._style) for item in quantities]
        values = [
            tag("li", item["label"], " ", maths(item["symbol"]), " = ", tag("b", item["number"]), " ", item["unit"])
            for item in shown
        ]
        return join(values and tag("ul.tk-values", values))

    def _list(self, texts: Sequence[Text]) -> Html:
        return join(texts and tag("ul.tk-list", [tag("li", self._say(text)) for text in texts]))

    def _drawings(self, which: slice) -> Html:
        shown = [view.drawing(drawing, self._style) for drawing in self._result.drawings[which]]
        # kit/drawing.py escapes its labels.
        figures = [tag("figure.drawing", Html(item["svg"]), tag("figcaption", item["title"])) for item in shown]
        return join(figures and tag("div.tk-drawings", figures))

    def _givens(self, inputs: Inputs) -> Html:
        lines = list(listing.values(inputs, self._style))
        usual = tables.run_in(line for line in lines if not line.typed)
        return join(
            tag("div.tk-givens", tables.pairs(line for line in lines if line.typed), self._drawings(slice(2))),
            usual and tag("p.tk-small", tag("b", self._say(_DEFAULTS)), f". {usual}."),
        )

    def _loads(self, inputs: Inputs) -> Html:
        rated = [
            table
            for table in self._result.tables
            if not table.paper and tables.ratio_column(table) is not None and table.cells and not tables.is_offer(table)
        ]
        # A long table of loads stands once, as its worst rows with their ratios.
        counts = {len(table.cells) for table in rated if len(table.cells) > WORST_ROWS}
        given = [rows for rows in listing.row_tables(inputs, MOST_GIVEN_ROWS, self._style) if rows.total not in counts]
        return join(
            [tables.given_rows(rows, self._style) for rows in given],
            [tables.result_rows(table, WORST_ROWS, self._style) for table in rated],
        )

    def _checks(self, footnotes: Footnotes) -> Html:
        result, style = self._result, self._style
        rated = [check for check in result.checks if check.capacity is not None]
        rules = [check for check in result.checks if check.capacity is None and check.status in ("passed", "failed")]
        return self._part(
            _CHECKS, tables.checks(rated, result.governing, footnotes, style), tables.rules(rules, footnotes, style)
        )

    def _closing(self, *more: Html) -> Html:
        """The main chart, with the limit states that were left out beside it."""
        result = self._result

        def reasons(status: str) -> list[tuple[Text, Text | None]]:
            return [(one.label, one.note) for one in result.checks if one.status == status and one.capacity is None]

        def listed(title: Text, left_out: list[tuple[Text, Text | None]]) -> Html:
            items = [tag("li", tag("b", self._say(label)), why and f": {self._say(why)}") for label, why in left_out]
            return self._part(title, items and tag("ul.tk-list", items))

        return tag(
            "div.tk-closing",
            [chart(make(), self._style) for make in result.figure_makers[:1]],
            listed(_UNCHECKED, reasons("not_checked") + [(title, _NOT_RUN) for title in result.deferred]),
            listed(_NOT_APPLICABLE, reasons("not_applicable")),
            more,
        )


def _dotted(parts: Sequence[str]) -> str:
    return " · ".join(filter(None, parts))
