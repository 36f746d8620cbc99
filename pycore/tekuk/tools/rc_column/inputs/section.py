"""The cross-section and its bars."""

from tekuk.kit.declare import Inputs, Option, choice, number, rows, string, variants, whole
from tekuk.kit.text import T

MOST_BARS, MOST_PER_FACE = 1000, 100
_CORNERS = T("The corner bars count too.", "Tulangan sudut ikut dihitung.")
_ARRANGED = T("Arrangement", "Susunan tulangan")


def _cover() -> float:
    help = T("From the face to the outside of the ties.", "Dari muka beton ke sisi luar sengkang.")
    return number(T("Clear cover", "Selimut bersih"), "mm", 0, 300, default=40, help=help)


class NamedBars(Inputs):
    rebar = string(T("Bars", "Tulangan"), longest=30, offered=("8D16", "12D19", "4D16+4D13"))
    cover = _cover()


class BarsPerSide(Inputs):
    nx = whole(T("Bars along b", "Tulangan sepanjang b"), 2, MOST_PER_FACE, help=_CORNERS)
    ny = whole(T("Bars along h", "Tulangan sepanjang h"), 2, MOST_PER_FACE, help=_CORNERS)
    db = number(T("Bar diameter", "Diameter tulangan"), "mm", 4, 60, symbol="d_b")
    cover = _cover()

    @property
    def short_name(self) -> str:
        return f"{2 * (self.nx + self.ny) - 4}D{self.db:g} ({self.nx} × {self.ny})"


class Bar(Inputs):
    x = number(T("x", "x"), "mm", -5000, 5000)
    y = number(T("y", "y"), "mm", -5000, 5000)
    area = number(T("Area", "Luas"), "mm2", 10, 50_000, aliases=("A", "As"))


class ListedBars(Inputs):
    bars = rows(
        T("Bars", "Tulangan"),
        Bar,
        least=1,
        most=MOST_BARS,
        positional=True,
        help=T("Each bar's centre, from the centre of the section.", "Pusat tiap tulangan, dari pusat penampang."),
    )


_LIST = Option("list", T("List of bars", "Daftar koordinat"), ListedBars)
_IN_RECTANGLE: tuple[Option[NamedBars | BarsPerSide | ListedBars], ...] = (
    Option("perimeter", T("Four faces", "Empat sisi"), NamedBars),
    Option("top_bottom", T("Two faces: top and bottom", "Dua sisi: atas dan bawah"), NamedBars),
    Option("left_right", T("Two faces: left and right", "Dua sisi: kiri dan kanan"), NamedBars),
    Option("per_side", T("Number per side", "Jumlah per sisi"), BarsPerSide),
    Option("ring", T("In a circle", "Melingkar"), NamedBars),
    _LIST,
)


class RectangleInputs(Inputs):
    b = number(T("Width", "Lebar"), "mm", 100, 10_000, symbol="b")
    h = number(T("Depth", "Tinggi"), "mm", 100, 10_000, symbol="h")
    layout = variants(_ARRANGED, *_IN_RECTANGLE)


_IN_CIRCLE: tuple[Option[NamedBars | ListedBars], ...] = (
    Option("perimeter", T("Evenly round", "Merata melingkar"), NamedBars),
    _LIST,
)


class CircleInputs(Inputs):
    D = number(T("Diameter", "Diameter"), "mm", 100, 10_000, symbol="D")
    layout = variants(_ARRANGED, *_IN_CIRCLE)


_SHAPES: tuple[Option[RectangleInputs | CircleInputs], ...] = (
    Option("rectangle", T("Rectangle", "Persegi"), RectangleInputs),
    Option("circle", T("Circle", "Lingkaran"), CircleInputs),
)


class SectionInputs(Inputs):
    shape = variants(T("Shape", "Bentuk"), *_SHAPES)
    transverse = choice(
        T("Transverse bars", "Tulangan transversal"),
        {"tied": T("Ties", "Sengkang"), "spiral": T("Spiral", "Spiral")},
        default="tied",
    )
    tie = number(T("Tie or spiral diameter", "Diameter sengkang atau spiral"), "mm", 4, 32, default=10)
