"""What the user is asked: about the whole building, and about each group of columns."""

import re
from typing import Any

from tekuk.kit.declare import Inputs, choice, number, string
from tekuk.kit.scalars import quoted
from tekuk.kit.text import T
from tekuk.kit.unit_names import LENGTHS
from tekuk.standards.concrete.grades import bar_grade, concrete_grade
from tekuk.tools.frame.rows import LARGEST_MOMENT
from tekuk.tools.rc_column.inputs.restraint import LONGEST

BAD_SIZE = T(
    "{value} cannot be read. Write b × h in mm, such as 400x600, or D500 for a circle.",
    "{value} tidak terbaca. Tulis b × h dalam mm, misalnya 400x600, atau D500 untuk lingkaran.",
)
_NUMBER = r"([0-9]{1,5}(?:[.,][0-9]{1,2})?)"
_SIZE = re.compile(rf"(?:{_NUMBER}[x×*/]{_NUMBER}|[døφ∅⌀]{_NUMBER})(mm|cm|m)?")
_PER_SIDE = re.compile(rf"([0-9]{{1,3}})[x×]([0-9]{{1,3}})[ds]{_NUMBER}")
_LEGS = re.compile(r"([0-9]{1,2})[x×]([0-9]{1,2})(\D.*)")


def _beams(axis: str, local: int) -> float | None:
    label = T("Beams' ΣMnb, {axis}", "ΣMnb balok, {axis}")(axis=axis)
    help = T("The largest at any joint; it goes with M{local}.", "Yang terbesar di semua joint; searah M{local}.")
    return number(label, "kN.m", 0, LARGEST_MOMENT, optional=True, help=help(local=local))


class BuildingInputs(Inputs):
    analysis = choice(
        T("Sway of the storeys", "Goyangan tingkat"),
        {
            "first_order": T("Not in the forces: a first-order analysis", "Belum dalam gaya: analisis orde pertama"),
            "p_delta": T("In the forces: a P-Δ analysis", "Sudah dalam gaya: analisis P-Δ"),
            "braced": T("None: walls or braces hold them", "Tidak ada: ditahan dinding atau pengekang"),
            "unknown": T("Not known: check the sections only", "Belum diketahui: periksa penampang saja"),
        },
    )
    Q = number(
        T("Stability index Q", "Indeks stabilitas Q"),
        "",
        0,
        10,
        optional=True,
        help=T("The largest, for storeys that the export gives none.", "Yang terbesar, untuk tingkat tanpa data."),
    )
    k = number(
        T("Effective length factor k", "Faktor panjang efektif k"),
        "",
        1,
        20,
        optional=True,
        help=T("For storeys that sway, with Q above 0.05.", "Untuk tingkat bergoyang, dengan Q di atas 0,05."),
    )
    beta_d = number(
        T("Sustained share βd", "Bagian beban tetap βd"),
        "",
        0,
        1,
        optional=True,
        help=T("Of the largest Pu; often 0.6. Empty takes 1.", "Dari Pu terbesar; lazimnya 0,6. Kosong berarti 1."),
    )


class GroupInputs(Inputs):
    size = string(
        T("Size, b × h", "Ukuran, b × h"),
        longest=30,
        offered=("400x600", "D500"),
        help=T("In mm. b is the model's width t2, and h its depth t3.", "Dalam mm. b adalah t2 model, dan h t3."),
    )
    fc = number(
        T("Concrete", "Mutu beton"),
        "MPa",
        8,
        120,
        symbol="f_c_prime",
        grades=concrete_grade,
        offered=("K-300", "fc 25"),
    )
    fy = number(T("Bar grade", "Mutu tulangan"), "MPa", 150, 700, symbol="f_y", grades=bar_grade, offered=("BjTS 420",))
    frame = choice(
        T("Earthquake frame", "Rangka pemikul gempa"),
        {
            "special": T("Special moment frame", "Khusus (SRPMK)"),
            "intermediate": T("Intermediate moment frame", "Menengah (SRPMM)"),
            "ordinary": T("Ordinary, or gravity only", "Biasa (SRPMB), atau gravitasi saja"),
            "unknown": T("Not known yet", "Belum diketahui"),
        },
    )
    bars = string(
        T("Bars", "Tulangan"),
        optional=True,
        longest=30,
        offered=("12D19", "3x5D19"),
        help=T("Or bars along b × h. Empty leaves them to design.", "Atau jumlah sepanjang b × h. Kosong: didesain."),
    )
    ties = string(
        T("Ties", "Sengkang"),
        optional=True,
        longest=30,
        offered=("4D13-100/150", "3x4D10-100"),
        help=T("Legs (or along b × h), diameter, spacing.", "Kaki (atau searah b × h), diameter, spasi."),
    )
    fyt = number(
        T("Tie grade", "Mutu sengkang"),
        "MPa",
        150,
        700,
        symbol="f_yt",
        grades=bar_grade,
        offered=("BjTS 280",),
    )
    cover = number(T("Clear cover", "Selimut bersih"), "mm", 0, 300, offered=("40",))
    transverse = choice(
        T("Kind of ties", "Jenis sengkang"),
        {
            "tied": T("As the section's shape", "Mengikuti bentuk penampang"),
            "hoops": T("Round hoops", "Sengkang bundar"),
            "spiral": T("Spiral", "Spiral"),
        },
        default="tied",
    )
    height = number(
        T("Clear height", "Tinggi bersih"),
        "mm",
        200,
        LONGEST,
        optional=True,
        help=T("Empty takes each column's own length.", "Kosong berarti panjang tiap kolom dalam model."),
    )
    beam_depth = number(
        T("Depth of the beams", "Tinggi balok"),
        "mm",
        0,
        5000,
        optional=True,
        help=T("It shortens the height for the design shear.", "Mengurangi tinggi bersih untuk geser desain."),
    )
    Mnb_x = _beams("x", local=3)
    Mnb_y = _beams("y", local=2)

    def section(self) -> dict[str, Any]:
        """As a concrete column's inputs hold it."""
        size = _SIZE.fullmatch(_bare(self.size))
        if not size:
            raise self.error("size", BAD_SIZE(value=quoted(self.size)))
        b, h, D = (_number(text) * LENGTHS[size[4] or "mm"] if text else None for text in size.groups()[:3])
        section: dict[str, Any] = (
            {"shape": "circle", "D": D} if D is not None else {"shape": "rectangle", "b": b, "h": h}
        )
        section["layout"] = "perimeter" if D is not None or self.transverse == "tied" else "ring"
        if section["layout"] == "perimeter" and b and (sides := _PER_SIDE.fullmatch(_bare(self.bars))):
            section |= {"layout": "per_side", "nx": int(sides[1]), "ny": int(sides[2]), "db": _number(sides[3])}
        elif self.bars:
            section["rebar"] = self.bars
        section |= {"transverse": "spiral"} if self.transverse == "spiral" else {}
        return section | {"cover": self.as_given["cover"]}

    def tie_inputs(self) -> dict[str, Any]:
        legs = _LEGS.fullmatch(_bare(self.ties))
        named = (
            {"name": legs[3].upper(), "legs_x": int(legs[1]), "legs_y": int(legs[2])} if legs else {"name": self.ties}
        )
        return {key: value for key, value in (named | {"fyt": self.as_given["fyt"]}).items() if value is not None}


def _bare(text: str | None) -> str:
    return re.sub(r"\s", "", (text or "").casefold())


def _number(text: str) -> float:
    value = float(text.replace(",", "."))
    return int(value) if value.is_integer() else value
