"""The inputs that every table of factored loads has."""

from collections.abc import Sequence
from typing import NamedTuple

from tekuk.kit.declare import Inputs, choice, number, string
from tekuk.kit.text import T, Text

LARGEST_FORCE, LARGEST_MOMENT = 1e7, 1e8
_AXIAL = ("P", "N", "Nu", "Axial", "Aksial", "Gaya normal", "Normal force", "Gaya tekan")
_CASE_HEADERS = ("Load combination", "Kombinasi beban", "Comb", "Load case", "Case", "Kasus", "L/C", "Load", "Beban")


def _axial_force() -> float:
    return number(T("Pu", "Pu"), "kN", -LARGEST_FORCE, LARGEST_FORCE, aliases=_AXIAL, compression_positive=True)


def _moment(axis: str, local: int) -> float:
    """ETABS and SAP2000 give the axis the number `local`."""
    headers = (
        f"M{axis}",
        f"Moment {axis}",
        f"Momen {axis}",
        f"Mu {axis}",
        f"M{local}",
        f"M{local}{local}",
        f"Mu{local}",
    )
    return number(T(f"Mu{axis}", f"Mu{axis}"), "kN.m", -LARGEST_MOMENT, LARGEST_MOMENT, default=0, aliases=headers)


def shear(direction: str, local: int) -> float | None:
    """Along `direction`, which ETABS and SAP2000 give the number `local`."""
    headers = (f"V{direction}", f"Q{direction}", f"Shear {direction}", f"Geser {direction}", f"V{local}", f"Vu{local}")
    label = T("Shear Vu{direction}", "Geser Vu{direction}")(direction=direction)
    help = T("Along {direction}; it goes with Mu{axis}.", "Searah {direction}; menyertai Mu{axis}.")
    help = help(direction=direction, axis="y" if direction == "x" else "x")
    return number(label, "kN", -LARGEST_FORCE, LARGEST_FORCE, optional=True, help=help, aliases=headers)


def _smaller_end(axis: str) -> float | None:
    label = T("Smaller end moment, M1{axis}", "Momen ujung terkecil, M1{axis}")
    help = T("Without its sign. Empty means the same as the larger.", "Tanpa tanda. Kosong berarti sama besar.")
    return number(label(axis=axis), "kN.m", 0, LARGEST_MOMENT, optional=True, help=help)


def _curvature(axis: str) -> str | None:
    return choice(
        T("Curvature, {axis}", "Kelengkungan, {axis}")(axis=axis),
        {"single": T("Single (bent like a C)", "Tunggal (bentuk C)"), "double": T("Double (S)", "Ganda (S)")},
        optional=True,
        help=T("Empty means single.", "Kosong berarti tunggal."),
    )


def _sway_part_of_larger(axis: str) -> float | None:
    label = T("Moment from sway, Ms{axis}", "Momen akibat goyangan, Ms{axis}")
    help = T(
        "Included in Mu, with the same sign if it adds. 0 for gravity alone.",
        "Sudah termasuk dalam Mu, bertanda sama bila menambah. 0 untuk gravitasi saja.",
    )
    return number(label(axis=axis), "kN.m", -LARGEST_MOMENT, LARGEST_MOMENT, optional=True, help=help)


def _sway_part_of_smaller(axis: str) -> float | None:
    label = T("Moment from sway in M1{axis}", "Momen akibat goyangan pada M1{axis}")
    help = T("Included in it; negative if it acts against it.", "Sudah termasuk di dalamnya; negatif bila melawan.")
    return number(label(axis=axis), "kN.m", -LARGEST_MOMENT, LARGEST_MOMENT, optional=True, help=help)


def storey_load() -> float | None:
    return number(
        T("Storey's load ΣPu", "Beban tingkat ΣPu"),
        "kN",
        0,
        1e9,
        optional=True,
        help=T("This column included.", "Termasuk kolom ini."),
        aliases=("ΣPu", "Storey load", "Story load", "Beban tingkat", "Jumlah Pu"),
    )


class EndInputs(NamedTuple):
    """What a row says of the moments about one axis."""

    Mu: float
    M1: float | None
    curvature: str | None
    M2s: float | None
    M1s: float | None


class Forces(Inputs):
    Pu = _axial_force()
    Mux = _moment("x", local=3)
    Muy = _moment("y", local=2)

    M1x = _smaller_end("x")
    curvature_x = _curvature("x")
    M2sx = _sway_part_of_larger("x")
    M1sx = _sway_part_of_smaller("x")
    M1y = _smaller_end("y")
    curvature_y = _curvature("y")
    M2sy = _sway_part_of_larger("y")
    M1sy = _sway_part_of_smaller("y")

    def about(self, axis: str) -> EndInputs:
        if axis == "x":
            return EndInputs(self.Mux, self.M1x, self.curvature_x, self.M2sx, self.M1sx)
        return EndInputs(self.Muy, self.M1y, self.curvature_y, self.M2sy, self.M1sy)


class RowNames(Inputs):
    """Where a row comes from. List it first among the base classes, and these inputs stand last."""

    storey = string(T("Storey", "Lantai"), optional=True, filter=True, aliases=("Story", "Lantai"))
    member = string(T("Member", "Kolom"), optional=True, filter=True, aliases=("Column", "Frame", "Kolom"))
    combination = string(
        T("Combination", "Kombinasi"),
        optional=True,
        filter=True,
        aliases=("Output Case", "Load Case/Combo", "Combo", "Kombinasi", *_CASE_HEADERS),
    )
    station = string(T("Station", "Stasiun"), optional=True, aliases=("Loc",))
    step = string(T("Step type", "Jenis langkah"), optional=True, aliases=("Step Type", "StepType"))

    @property
    def names(self) -> tuple[str | None, ...]:
        return self.storey, self.member, self.combination, self.station, self.step

    @property
    def title(self) -> str:
        return ", ".join(filter(None, self.names))


def row_name(rows: Sequence[RowNames], i: int) -> Text:
    if len(rows) == 1:
        return T("this load", "beban ini")
    names = rows[i].title
    text = (
        T("load row {row} ({names})", "beban baris {row} ({names})")
        if names
        else T("load row {row}", "beban baris {row}")
    )
    return text(row=str(i + 1), names=names)
