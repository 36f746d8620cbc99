"""A Result as text for a terminal."""

from collections.abc import Sequence

from tekuk.kit.result import Result
from tekuk.kit.text import Style, T, render
from tekuk.page.members import Row
from tekuk.page.view import STATUSES, VERDICTS, amount, blanks, governing_row, ratio_text

UNCONFIRMED = T("formula not confirmed", "rumus belum dikonfirmasi")
_WIDEST = 50  # letters: a longer cell pushes its own line, and not every line
GOVERNING_ROW = T("Governed by {row}.", "Ditentukan oleh {row}.")


def as_text(result: Result, style: Style) -> str:
    verdict = render(VERDICTS[result.verdict], style)
    reason = result.governing.label if result.governing else result.limit_state
    if result.next_step:
        reason = result.next_step.text
    lines = [f"{verdict}: {render(reason, style)}" if reason else verdict]
    if row := governing_row(result):
        lines.append(f"  {render(GOVERNING_ROW(row=row), style)}")
    lines += [f"  {render(text, style)}" for text in blanks(result)]
    lines.append("")
    for check in result.checks:
        parts = [render(check.label, style)]
        if check.ratio is not None:
            demand, capacity = (amount(value, check.unit, style) for value in (check.demand, check.capacity))
            parts.append(f"{demand} / {capacity} = {ratio_text(check.ratio, style.language)}")
        if check.clause:
            parts.append(f"[{check.clause}{'' if check.clause.confirmed else '; ' + render(UNCONFIRMED, style)}]")
        lines.append(f"{render(STATUSES[check.status], style):16}{'  '.join(parts)}")
        if check.note and (check.status != "passed" or check is result.governing):
            lines.append(f"{'':16}{render(check.note, style)}")
    lines.append("")
    width = max((len(q.key) for q in result.quantities), default=0)
    lines += [
        f"{q.key:{width}} = {amount(q.value, q.unit, style):18} {render(q.label, style)}" for q in result.quantities
    ]
    lines += [f"\n! {render(text, style)}" for text in result.warnings]
    return "\n".join(lines)


def as_list(rows: Sequence[Row]) -> str:
    """A project's members, one to a line."""
    lines = [
        (str(row.number), row.name, row.section, row.ratio_text, row.verdict_text, row.governing, row.remark)
        for row in rows
    ]
    widths = [min(max(map(len, column)), _WIDEST) for column in zip(*lines, strict=True)]
    padded = ("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines)
    return "\n".join("".join(char if char.isprintable() else " " for char in line) for line in padded)
