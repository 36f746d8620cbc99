"""Steps of the working, one to a line: what, formula = numbers = result, clause."""

import itertools
from collections.abc import Sequence
from typing import Any

from tekuk.kit.parts import Step
from tekuk.kit.text import Style, T, render
from tekuk.page import steps
from tekuk.page.report.footnotes import Footnotes
from tekuk.page.report.markup import Html, join, tag
from tekuk.page.report.maths import maths

_UNITS = T(
    "Numbers in the formulas are in N, mm, MPa and radians. Each result is converted to the unit beside it.",
    "Angka dalam rumus bersatuan N, mm, MPa, dan radian. Tiap hasil diubah ke satuan yang tertulis di sampingnya.",
)
_SINCE = T("since", "karena")


def working(chosen: Sequence[Step], footnotes: Footnotes, style: Style, *, headings: bool = True) -> Html:
    lines = []
    for heading, section in itertools.groupby(chosen, lambda step: step.heading):
        if heading and headings:
            lines.append(tag("h4", render(heading, style)))
        lines += [_step(step, footnotes, style) for step in section]
    return join(lines and tag("p.tk-small.tk-lead", render(_UNITS, style)), lines)


def _step(step: Step, footnotes: Footnotes, style: Style) -> Html:
    shown = steps.shown(step, style)
    clause = tag("div.tk-clause", footnotes.cite(step.clause))
    if step.value is None:
        return tag("div.tk-step", tag("div.tk-remark", shown["label"]), clause)
    conditions = [[" ", maths(condition), ";"] for condition in shown["conditions"]]
    if conditions:
        conditions[-1].pop()
    return tag(
        "div.tk-step",
        tag("div", shown["label"]),
        tag(
            "div",
            shown["solved"] and [maths(shown["formula"]), " \u2002→\u2002"],
            _sum(shown),
            conditions and [" ", tag("span.tk-since", render(_SINCE, style), conditions)],
            shown["note"] and [" \u2002", tag("span.tk-small", shown["note"])],
        ),
        clause,
    )


def _sum(shown: dict[str, Any]) -> Html:
    forms = [shown["symbol"]]
    if shown["formula"] and not shown["solved"]:
        forms.append(shown["formula"])
    if shown["substitution"] not in ("", shown["value"]):
        forms.append(shown["substitution"])
    # A value that is only quoted would otherwise read as 120000 = 120 kN.
    quoted = shown["inside"] and shown["inside"][0] == forms[-1] and f"\u00a0{shown['inside'][1]}"
    answer = tag("b.tk-answer", maths(shown["value"]), " ", shown["unit"])
    return join(maths(" = ".join(forms)), quoted, " =\u00a0", answer)
