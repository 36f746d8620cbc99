"""What frames the members of a report: the running header, the title block and the summary table."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any, NamedTuple

from tekuk.case import PROJECT_KEYS, TitleBlock
from tekuk.kit.text import Style, T, render
from tekuk.page.members import Row
from tekuk.page.report.markup import Html, join, number, table, tag
from tekuk.page.report.tables import outcome

REPORT = T("Calculation report", "Laporan perhitungan")
SUMMARY = T("Summary", "Ringkasan")
_SIGNATURE = T("Signature and date", "Tanda tangan dan tanggal")
_HEADINGS = (
    T("No.", "No."),
    T("Member", "Elemen"),
    T("Section", "Penampang"),
    T("Ratio", "Rasio"),
    T("Governing check", "Pemeriksaan yang menentukan"),
    T("Verdict", "Kesimpulan"),
)
_SCOPE = T(
    "The worst member is first. “Passes” covers only the limit states that are listed with each member. Tekuk is an "
    "aid to calculation: the engineer who signs is responsible for checking it.",
    "Elemen terberat di urutan pertama. “Memenuhi” hanya mencakup keadaan batas yang tercantum pada tiap elemen. Tekuk "
    "adalah alat bantu hitung: perencana yang menandatangani bertanggung jawab memeriksanya.",
)
_STARRED = T(
    "* Checked in the same way, and not printed in full: of each group, only the worst member is.",
    "* Diperiksa dengan cara yang sama, tetapi tidak dirinci: dari tiap kelompok hanya elemen terberat yang dirinci.",
)


class QrCode(NamedTuple):
    """Only the page has an address to link to. `rows` has a 1 for each dark square."""

    rows: Sequence[str]
    caption: str


def sheet(meta: Mapping[str, str], subject: str, content: Html, style: Style) -> Html:
    """Starts a page. Browsers repeat a table's head on each page, and only Chromium can print in the margin."""
    project = meta.get("project") or render(REPORT, style)
    header = tag("div.tk-running", tag("span", project), tag("span", subject), tag("span", meta.get("date", "")))
    return tag(
        "table.tk-sheet",
        tag("thead", tag("tr", tag("td", header))),
        tag("tbody", tag("tr", tag("td", content))),
        role="presentation",
    )


def heading(subject: str, row: Row) -> Html:
    about = (row.kind * (row.kind != row.name), row.section, row.group, row.about)
    return tag("h2", subject, " ", tag("span", " · ".join(filter(None, about))))


def departures(own: Mapping[str, str], shared: Mapping[str, str], style: Style) -> Html:
    """A member may come from another project, or another author."""
    differing = [key for key in PROJECT_KEYS if own.get(key, "").strip() and own[key] != shared.get(key)]
    lines = [f"{render(TitleBlock.field(key).label, style)}: {own[key]}" for key in differing]
    return join(lines and tag("p.tk-small", " · ".join(lines)))


def title_block(meta: Mapping[str, str], release: str, code: QrCode | None, style: Style) -> Html:
    def entry(key: str, *more: Any) -> Html:
        label = render(TitleBlock.field(key).label, style)
        return tag(f"div.tk-{key}", tag("p.tk-small", label), tag("p", tag("b", meta.get(key) or "\u00a0")), more)

    signature = tag("p.tk-small.tk-signature", render(_SIGNATURE, style))
    return tag(
        "div.tk-title",
        tag(
            "div.tk-cells",
            tag("div.tk-name", tag("h1", render(REPORT, style)), tag("p.tk-small", f"Tekuk {release}")),
            entry("date"),
            entry("project"),
            entry("author", signature),
            entry("checker", signature),
        ),
        code and _qr(code),
    )


def _qr(code: QrCode) -> Html:
    dark = [f"M{x} {y}h1v1h-1z" for y, row in enumerate(code.rows) for x, square in enumerate(row) if square == "1"]
    side = len(code.rows) + 4
    picture = tag("svg", tag("path", d="".join(dark)), viewBox=f"-2 -2 {side} {side}", aria_hidden="true")
    return tag("div.tk-qr", picture, tag("p.tk-small", code.caption))


def summary(rows: Sequence[Row], in_full: Collection[int], style: Style) -> Html:
    def cells(row: Row) -> list[Any]:
        kind = " · ".join(filter(None, (row.kind * (row.kind != row.name), row.group)))
        starred = row.number not in in_full and not row.faults
        return [
            number(f"{'*' * starred}{row.number}"),
            [tag("b", row.name), " ", tag("span.tk-small", kind)],
            row.section,
            number(row.ratio_text),
            [row.governing, " ", tag("span.tk-small", row.remark)],
            outcome(row.verdict, row.verdict_text),
        ]

    notes = [_STARRED] * any(row.number not in in_full and not row.faults for row in rows) + [_SCOPE]
    return join(
        tag("h3", render(SUMMARY, style)),
        table("table.tk-summary", [render(text, style) for text in _HEADINGS], [cells(row) for row in rows]),
        [tag("p.tk-small", render(note, style)) for note in notes],
    )
