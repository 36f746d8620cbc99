"""Clauses in a report. One that is not confirmed carries the number of a note at the end of its member."""

from tekuk.kit.clause import Clause
from tekuk.kit.text import Style, T, render
from tekuk.page.report.markup import Html, join, tag

_WHY = T(
    "Not confirmed. The authors of Tekuk have not seen these rules in the printed standard, or in another reliable "
    "source. Compare each with your copy before you rely on this result. Some are used in steps "
    "that are not printed here.",
    "Belum dikonfirmasi. Pembuat Tekuk belum melihat ketentuan berikut pada standar tercetak atau sumber tepercaya "
    "lain. Cocokkan masing-masing dengan salinan Anda sebelum memakai hasil ini. Sebagian dipakai pada "
    "langkah yang tidak dicetak di sini.",
)


class Footnotes:
    def __init__(self, style: Style) -> None:
        self._style = style
        self._numbers: dict[Clause, int] = {}

    def cite(self, clause: Clause | None) -> Html:
        if clause is None or clause.confirmed:
            return join(str(clause or ""))
        number = self._numbers.setdefault(clause, len(self._numbers) + 1)
        return join(str(clause), tag("sup.tk-doubt", f"\u2060[{number}]"))

    def notes(self) -> Html:
        lines = [
            tag("li", tag("b.tk-doubt", f"[{number}]"), f" {clause}: {render(clause.title, self._style)}")
            for clause, number in self._numbers.items()
        ]
        return join(lines and tag("aside.tk-footnotes", tag("p", render(_WHY, self._style)), tag("ul", lines)))
