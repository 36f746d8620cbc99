"""The calculation report: the page prints it, and `tekuk report` writes it as one HTML file."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from pkgutil import get_data

from tekuk.kit.errors import InputError
from tekuk.kit.result import Result
from tekuk.kit.text import Style, T, render
from tekuk.limits import MEMBERS_IN_FULL
from tekuk.page.members import OUR_FAULTS, Member, Row, row_of, worst_first
from tekuk.page.report import front
from tekuk.page.report.markup import Html, join, tag
from tekuk.page.report.member import MemberPages
from tekuk.page.standalone import COLOURS

_WORKING = T("Appendix A: full working", "Lampiran A: hitungan lengkap")
_PAPER = T("Appendix B: the source papers", "Lampiran B: makalah sumber")
_TOO_MANY = T(
    "{count} members in full; the limit is {limit}. Print only the worst of each group, or split the project.",
    "{count} elemen dirinci; batasnya {limit}. Cetak hanya yang terberat tiap kelompok, atau pecah proyeknya.",
)
_NOT_WRITTEN = T(
    "These pages could not be written. That is a fault in Tekuk, not in your inputs.",
    "Halaman ini gagal disusun. Ini kesalahan Tekuk, bukan masukan Anda.",
)
_NO_RESULT = T(
    "This member has no result. Correct these inputs:", "Elemen ini tidak punya hasil. Perbaiki masukan berikut:"
)


@dataclass(frozen=True)
class Options:
    working: bool = False
    paper: bool = False
    every_member: bool = False  # or, of each group, only the worst


@dataclass(frozen=True)
class _Chapter:
    row: Row
    meta: Mapping[str, str]
    main: Html
    working: Html
    paper: Html


def check_size(groups: Sequence[str], options: Options) -> None:
    """`groups` has each member's group, or an empty text. Called first, so that a refusal takes no time."""
    count = len(groups) if options.every_member else groups.count("") + len(set(groups) - {""})
    if count > MEMBERS_IN_FULL:
        raise InputError("cases", _TOO_MANY(count=count, limit=MEMBERS_IN_FULL))


def style_sheet() -> str:
    colours = "".join(f"--{name}:{colour};" for name, colour in COLOURS.items())
    sheets = ((get_data(__name__, name) or b"").decode() for name in ("report.css", "drawing.css"))
    return f".tk{{{colours}}}\n" + "".join(sheets)


def notebook(result: Result, style: Style) -> str:
    return join(tag("style", Html(style_sheet())), tag("div.tk", MemberPages(result, style).brief()))


class Report:
    """Takes members one at a time and keeps one result for each group, so that a whole building fits in memory."""

    def __init__(self, style: Style, options: Options) -> None:
        self._style, self._options = style, options
        self._rows: list[Row] = []
        self._chapters: list[_Chapter] = []
        self._worst: dict[str, tuple[Row, Member]] = {}

    def add(self, member: Member) -> None:
        row = row_of(member, len(self._rows) + 1, self._style)
        self._rows.append(row)
        if self._options.every_member or not row.group:
            self._chapters.append(self._chapter(row, member))
        elif member.result and (row.group not in self._worst or row.rank < self._worst[row.group][0].rank):
            self._worst[row.group] = row, member

    def _chapter(self, row: Row, member: Member) -> _Chapter:
        if not (member.case and member.result):
            faults = tag("ul.tk-list", [tag("li", fault) for fault in row.faults])
            marked = tag("div.tk-verdict.tk-error", tag("p", render(_NO_RESULT, self._style)), faults)
            return _Chapter(row, member.meta, marked, join(), join())
        pages, inputs = MemberPages(member.result, self._style), member.case.inputs
        main = self._written(lambda: pages.main(inputs))
        working = self._written(lambda: pages.full_working(inputs)) if self._options.working else join()
        return _Chapter(row, member.meta, main, working, self._written(pages.paper) if self._options.paper else join())

    def _written(self, write: Callable[[], Html]) -> Html:
        """Charts and steps are made only now, and a fault in one must not stop the other members."""
        try:
            return write()
        except OUR_FAULTS:
            return tag("div.tk-verdict.tk-error", render(_NOT_WRITTEN, self._style))

    def body(self, meta: Mapping[str, str], release: str, code: front.QrCode | None = None) -> Html:
        """The report, to stand in a page beside `style_sheet`."""
        style = self._style
        meta = {"date": date.today().isoformat()} | {key: text for key, text in meta.items() if text.strip()}
        self._chapters += [self._chapter(*worst) for worst in self._worst.values()]
        self._worst.clear()
        chapters = sorted(self._chapters, key=lambda chapter: chapter.row.number)

        def sheet(subject: str, *content: Html) -> Html:
            return front.sheet(meta, subject, join(content), style)

        def heading(subject: str, chapter: _Chapter) -> Html:
            return join(front.heading(subject, chapter.row), front.departures(chapter.meta, meta, style))

        def part(chapter: _Chapter, content: Html, appendix: str = "") -> Html:
            subject = " · ".join(filter(None, (appendix, f"{chapter.row.number}. {chapter.row.name}")))
            return join(content and sheet(subject, heading(subject, chapter), content))

        in_full = {chapter.row.number for chapter in chapters}
        opening = join(
            front.title_block(meta, release, code, style), front.summary(worst_first(self._rows), in_full, style)
        )
        if len(self._rows) == len(chapters) == 1:
            # One member needs no page of contents to itself.
            row = chapters[0].row
            first = [sheet(row.name, opening, heading(row.name, chapters[0]), chapters[0].main)]
        else:
            first = [sheet(render(front.SUMMARY, style), opening), *(part(one, one.main) for one in chapters)]
        return tag(
            "div.tk",
            first,
            [part(chapter, chapter.working, render(_WORKING, style)) for chapter in chapters],
            [part(chapter, chapter.paper, render(_PAPER, style)) for chapter in chapters],
            lang=style.language,
        )

    def document(self, meta: Mapping[str, str], release: str) -> str:
        """One file that needs nothing else, and runs nothing."""
        title = " · ".join(filter(None, (meta.get("project"), render(front.REPORT, self._style))))
        head = Html(
            '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'
            """<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">"""
        )
        page = join(
            tag("head", head, tag("title", title), tag("style", Html(style_sheet()))),
            tag("body", self.body(meta, release)),
        )
        return "<!doctype html>\n" + tag("html", page, lang=self._style.language) + "\n"
