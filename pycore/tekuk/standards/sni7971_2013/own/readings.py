"""Our rule for a drawing near the limits of a wall with ribs: it is read both ways, so that capacity does not step."""

from collections.abc import Sequence
from math import log

from tekuk.kit.equation import Term, equation, shown_as
from tekuk.kit.text import T
from tekuk.kit.working import Working
from tekuk.mechanics.wall_runs import WIDEST_LEEWAY

LABEL = T("With the drawing read the other way", "Bila gambar dibaca dengan cara lain")
BOTH_WAYS = T(
    "Some folds of this section can be read as ribs of one wall, or as separate walls. The other reading is weaker, and"
    " counts for more as the section nears the limit between the two. This rule is Tekuk's own.",
    "Beberapa tekukan penampang ini dapat dibaca sebagai rusuk satu dinding, atau sebagai dinding terpisah. Cara baca"
    " yang lain lebih lemah, dan bobotnya naik saat penampang mendekati batas keduanya. Aturan ini dari Tekuk sendiri.",
)
SYMBOL = "phiR_alt"
_OTHER = T("Design capacity by the other reading", "Kapasitas desain menurut cara baca lain")


def weight(leeway: float) -> float:
    """Of the reading that needs this factor on the limits: 1 at the limits, and 0 at the widest leeway."""
    return 1 - abs(log(leeway)) / log(WIDEST_LEEWAY)


@equation(SYMBOL, "kN", None, LABEL)
def counted(phiR: float, w: float) -> float:
    """The design capacity phiR of a reading, as it counts with a weight w over 0."""
    return phiR / w


def weaker(working: Working, unit: str, own: float, others: Sequence[tuple[float, float]]) -> float | None:
    """The capacity by the other readings, each given with its weight. None unless that is below `own`."""
    phiR, w = min(others, key=lambda other: counted(*other), default=(own, 1.0))
    if counted(phiR, w) >= own:
        return None
    working.state(Term("phiR", unit, None, _OTHER), phiR)
    return working.apply(shown_as(counted, unit=unit, note=BOTH_WAYS), phiR=phiR, w=w)
