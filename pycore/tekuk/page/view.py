"""A Result made ready for the screen: every word and number is final, so the page only lays it out."""

import csv
import io
import math
from collections.abc import Sequence
from typing import Any

from tekuk import tools
from tekuk.kit import export, formula, units
from tekuk.kit.drawing import Drawing
from tekuk.kit.export import next_step
from tekuk.kit.inputs import with_options_named
from tekuk.kit.numbers import spell
from tekuk.kit.parts import Action, Cell, Check, Column, Quantity, Step, Table, finite, passes, rounded_up
from tekuk.kit.result import Result
from tekuk.kit.text import Q, Style, T, Text, Words, number, render

VERDICTS = {
    "passed": T("Passes", "Memenuhi"),
    "failed": T("Fails", "Tidak memenuhi"),
    "incomplete": T("Check incomplete", "Pemeriksaan belum lengkap"),
    "no_demand": T("Capacity only", "Hanya kapasitas"),
}
STATUSES = {
    "passed": T("Passed", "Memenuhi"),
    "failed": T("Failed", "Tidak memenuhi"),
    "not_applicable": T("Not applicable", "Tidak berlaku"),
    "not_checked": T("Not checked", "Belum dicek"),
}
_DOUBT = T(
    "{clause} ({title}): we have not seen this rule in the printed standard, or in another reliable source. Compare "
    "it with your copy before you rely on this result.",
    "{clause} ({title}): ketentuan ini belum kami lihat pada standar tercetak atau sumber tepercaya lain. Cocokkan "
    "dengan salinan Anda sebelum memakai hasil ini.",
)


def ratio_text(ratio: float, language: str) -> str:
    if ratio >= 1000:
        return number(ratio, language)
    text = f"{rounded_up(ratio):.3f}"
    return text.replace(".", ",") if language == "id" else text


def amount(value: float | None, unit: str, style: Style) -> str:
    return "" if value is None else render(Q(value, unit), style)


def blanks(result: Result) -> dict[Text, str]:
    """What was taken for blank inputs, each with the first input that it stands for. A failure needs no such caveat."""
    found: dict[Text, str] = {}
    for field, text in result.blanks if result.verdict != "failed" else ():
        found.setdefault(text, field)
    return found


def governing_row(result: Result) -> Words:
    return (result.governing and result.governing.row) or ""


def summary(result: Result, style: Style) -> dict[str, Any]:
    governing = result.governing
    return {
        "verdict": result.verdict,
        "verdictText": render(VERDICTS[result.verdict], style),
        "governing": check_line(governing, style) if governing else None,
        "nextStep": next_step(result.next_step, style),
        "blanks": [{"text": render(text, style), "field": field} for text, field in blanks(result).items()],
        "limitState": render(result.limit_state or "", style),
        "values": [quantity(item, result, style) for item in result.quantities],
        "checks": [check_line(check, style) for check in result.checks],
        "warnings": [render(text, style) for text in result.warnings],
        "assumptions": [render(text, style) for text in result.assumptions],
        "deferred": [render(text, style) for text in result.deferred],
        "actions": [action(item, style) for item in result.actions],
        "downloads": [{"label": render(d.label, style), "filename": d.filename} for d in result.downloads],
        "drawings": [drawing(item, style) for item in result.drawings],
        "tables": [table_head(table, style) for table in result.tables],
        "remedy": result.find_remedy is not None,
        "paperNotes": [render(text, style) for text in result.paper_notes],
    }


def quantity(item: Quantity, result: Result, style: Style) -> dict[str, Any]:
    """A ratio is printed as its check prints it, so that the page never shows one ratio as two numbers."""
    is_ratio = not item.unit and any(math.isclose(item.value, check.ratio or math.nan) for check in result.checks)
    size = units.size(item.unit, style.force)
    return {
        "key": item.key,
        "symbol": formula.symbol(item.symbol),
        "label": render(item.label, style),
        "number": ratio_text(item.value, style.language) if is_ratio else number(item.value / size, style.language),
        "unit": units.label(item.unit, style.force),
        "headline": item.headline,
        "paper": item.paper,
    }


def drawing(item: Drawing, style: Style) -> dict[str, str]:
    return {"title": render(item.title, style), "svg": item.svg(style)}


def cited(item: Check | Step, style: Style) -> dict[str, Any]:
    clause = item.clause
    doubt = _DOUBT(clause=str(clause), title=clause.title) if clause and not clause.confirmed else ""
    return export.cited(item, style) | {"doubt": render(doubt, style)}


def check_line(check: Check, style: Style) -> dict[str, Any]:
    is_sum = check.ratio is not None and not check.unit and check.capacity == 1
    return {
        "key": check.key,
        "status": check.status,
        "statusText": render(STATUSES[check.status], style),
        "ratio": check.ratio,
        "ratioText": "" if check.ratio is None else ratio_text(check.ratio, style.language),
        # An interaction sum is its own ratio.
        "demand": "" if is_sum else amount(check.demand, check.unit, style),
        "capacity": "" if is_sum else amount(check.capacity, check.unit, style),
        "essential": check.next_step is not None,
        "short": render(check.short or check.label, style),
        **cited(check, style),
    }


def against(check: Check, style: Style) -> str:
    """Such as "880 kN > 461.9 kN". Empty for a check that compares no two quantities."""
    line = check_line(check, style)
    return line["demand"] and f"{line['demand']} {'>' if check.status == 'failed' else '≤'} {line['capacity']}"


def action(item: Action, style: Style) -> dict[str, Any]:
    inputs = with_options_named(tools.load(item.tool).fields, item.inputs) if item.tool else item.inputs
    return {"label": render(item.label, style), "inputs": dict(inputs), "tool": item.tool, "paper": item.paper}


def _heading(column: Column, style: Style) -> str:
    label = render(column.label, style)
    return f"{label} ({units.label(column.unit, style.force)})" if column.unit else label


def table_head(table: Table, style: Style) -> dict[str, Any]:
    return {
        "key": table.key,
        "title": render(table.title, style),
        "note": render(table.note or "", style),
        "folded": table.folded,
        "paper": table.paper,
        "columns": [_heading(column, style) for column in table.columns],
    }


def table_page(table: Table, start: int, count: int, style: Style) -> dict[str, Any]:
    def cell(item: Cell, column: Column) -> Any:
        if isinstance(item, Action):
            return {"action": action(item, style)}
        if item is None or isinstance(item, Text | str):
            return render(item or "", style)
        if column.ratio:
            return {"number": ratio_text(finite(item, table.key), style.language), "over": not passes(item)}
        return {"number": number(finite(item, table.key) / units.size(column.unit, style.force), style.language)}

    rows = table.cells[start : start + count]
    return {
        "total": len(table.cells),
        "rows": [[cell(*pair) for pair in zip(r, table.columns, strict=True)] for r in rows],
    }


def _inert(text: str) -> str:
    """A spreadsheet would run text that starts like a formula."""
    return "'" + text if text.lstrip().startswith(tuple("=+-@＝＋－＠")) or text.startswith(("\t", "\r")) else text


def table_csv(table: Table, style: Style) -> str:
    """With the separator and decimal mark that a spreadsheet set to the reader's language expects."""
    mark, separator = (",", ";") if style.language == "id" else (".", ",")

    def cell(item: Cell, column: Column) -> str:
        if item is None or isinstance(item, Action):
            return ""
        if isinstance(item, Text | str):
            return _inert(render(item, style))
        return spell(float(f"{item / units.size(column.unit, style.force):.8g}")).replace(".", mark)

    def kept(row: Sequence[Cell]) -> list[str]:
        return [cell(item, column) for item, column in zip(row, table.columns, strict=True)]

    output = io.StringIO()
    # Quoted throughout, so that a spreadsheet that splits at the other separator still cannot start a formula.
    writer = csv.writer(output, delimiter=separator, quoting=csv.QUOTE_ALL)
    writer.writerow(_inert(_heading(column, style)) for column in table.columns)
    writer.writerows(map(kept, table.cells))
    return "\ufeff" + output.getvalue()
