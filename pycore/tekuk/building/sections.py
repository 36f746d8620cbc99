"""The export's sections and materials, as the answers that an engineer would type for a group.

Local axis 2 is our y and axis 3 our x. So the depth t3 is h, the width t2 is b, and the "3-dir" bars run along b.
"""

import re
from collections import defaultdict
from collections.abc import Mapping
from typing import Any, NamedTuple

from tekuk.building.frames import Frame
from tekuk.building.tables import Habits, Tables, read_tables
from tekuk.kit.numbers import spell
from tekuk.kit.text import T, Text
from tekuk.kit.unit_names import fold
from tekuk.mechanics.concrete.shapes import Rectangle
from tekuk.tools.rc_column.member.layout import bars_per_side

STEEL = T("steel; check it as a steel beam-column", "baja; periksa sebagai balok-kolom baja")
OTHER_SHAPE = T("not a plain concrete rectangle or circle", "bukan persegi atau lingkaran beton biasa")
LIGHTWEIGHT = T("lightweight concrete, which is not covered", "beton ringan, yang tidak dicakup")
_SECTIONS = {
    "name": "name sectionname frameproperty",
    "material": "material",
    "shape": "shape",
    "h": "t3 depth",
    "b": "t2 width widthtop",
    "D": "diameter",
    "bar_material": "longitudinalbarmaterial rebarmatl",
    "tie_material": "tiebarmaterial rebarmatc",
    "pattern": "reinforcementconfiguration reinfconfig",
    "spiral": "isspiral latreinf",
    "placeholder": "isdesigned reinftype",
    "cover": "clearcovertoties cover",
    "nx": "numberbars3dir numbars3dir",
    "ny": "numberbars2dir numbars2dir",
    "n": "numbarscirc numberbarscircular numberbarscirc",
    "bar": "longitudinalbarsize barsizelong barsizel",
    "corner": "cornerbarsize barsizecorn",
    "tie": "tiebarsize barsizeconf barsizec",
    "spacing": "tiebarspacing spacingconf spacingc",
    "legs_x": "numberties3dir numcbars3",
    "legs_y": "numberties2dir numcbars2",
}
_MATERIALS = {
    "name": "material name",
    "type": "designtype type",
    "fc": "fc",
    "fy": "fy",
    "light": "ltwtconc lightweight",
}
_BARS = {"name": "name rebarid", "D": "diameter"}
_KINDS = dict.fromkeys(("h", "b", "D", "cover", "spacing"), "mm") | {"fc": "MPa", "fy": "MPa"}
_COUNTS = ("nx", "ny", "n", "legs_x", "legs_y")
_RECTANGLE, _CIRCLE = re.compile(r"(?:conc(?:rete)?)?rect(?:angular|angle)?"), re.compile(r"(?:conc(?:rete)?)?circle")
_OF_BARS = re.compile(r"conc(?:rete)?(?:col|beam|bm)")
_TITLED_SHAPE = re.compile(r"(?:conc|steel|filled|cold).*?(?=units|$)")
_STEEL_SHAPE = re.compile(r"steel|i/wideflange|wideflange|box/tube|pipe|channel|angle|double|tee$|cold")
_STEEL_NAME = re.compile(
    r"(?<![a-z])(?:i?wf|hb|hbeam|h ?\d{3}|he[abm]|ipe|u[bc] ?\d|w\d+x\d|hss|[rsc]hs|pip[ae]|[uc]np|baja|steel|king)",
    re.IGNORECASE,
)
_BAR_NAME = re.compile(r"(?:d|s|db|[pøφ∅])?[ -]?(\d{1,2})(?:d|mm)?")
Facts = dict[str, Any]


class Described(NamedTuple):
    answers: dict[str, str]  # by the keys of `GroupInputs`
    refusal: Text | None  # why it is no column for us


def _read(tables: Tables, subject: str, headers: Mapping[str, str], habits: Habits) -> dict[str, Facts]:
    """By name, what all the tables of a subject say."""
    found: dict[str, Facts] = defaultdict(dict)
    for table in read_tables(tables, subject, headers, habits):
        for cells in table.rows:
            facts = found[table.text(cells, "name")]
            facts.setdefault("titles", []).append(table.title)
            for key in headers:
                if key in _KINDS:
                    value: float | str | None = table.measure(cells, key, _KINDS[key])
                else:
                    value = table.number(cells, key) if key in _COUNTS else table.text(cells, key)
                if value:
                    facts[key] = value
    return found


def _typed(value: float) -> str:
    return spell(round(value, 2))


class Sections:
    def __init__(self, tables: Tables, habits: Habits) -> None:
        self._sections = _read(tables, "sections", _SECTIONS, habits)
        self._materials = _read(tables, "materials", _MATERIALS, habits)
        self._bars = _read(tables, "bars", _BARS, habits)
        self._described: dict[tuple[str, str, str], Described] = {}

    def of(self, frame: Frame) -> Described:
        key = frame.section, frame.shape, frame.material
        if key not in self._described:
            self._described[key] = self._describe(frame)
        return self._described[key]

    def _describe(self, frame: Frame) -> Described:
        section = self._sections.get(frame.section, {})
        material = self._materials.get(frame.material or section.get("material", ""), {})
        titles = [title for title in section.get("titles", []) if not _OF_BARS.search(title)]
        titled = [found[0] for title in titles if (found := _TITLED_SHAPE.search(title))]
        shape = fold(section.get("shape") or frame.shape) or next(iter(titled), "")
        if refusal := _refusal(frame.section, shape, material):
            return Described({}, refusal)
        answers = _size(shape, section)
        strengths = {
            "fc": material.get("fc"),
            "fy": self._materials.get(section.get("bar_material", ""), {}).get("fy"),
            "fyt": self._materials.get(section.get("tie_material", ""), {}).get("fy"),
            "cover": section.get("cover"),
        }
        answers |= {key: _typed(value) for key, value in strengths.items() if value}
        if fold(section.get("pattern", "")).startswith("circ"):
            answers["transverse"] = "spiral" if fold(section.get("spiral", "")) in ("yes", "spiral") else "hoops"
        # Bars that the program is asked to design only hold their places.
        if "size" in answers and fold(section.get("placeholder", "")) in ("no", "check"):
            answers |= self._steel(section, ringed="transverse" in answers)
        return Described(answers, None)

    def _bar(self, name: str) -> str:
        """Such as "D19"; empty if its diameter is not known."""
        written = _BAR_NAME.fullmatch(name.casefold())
        diameter = self._bars.get(name, {}).get("D") or (written and float(written[1]))
        return f"{'Ø' if name.casefold().startswith(tuple('pøφ∅')) else 'D'}{round(diameter, 1):g}" if diameter else ""

    def _steel(self, section: Facts, ringed: bool) -> dict[str, str]:
        bar, tie = self._bar(section.get("bar", "")), self._bar(section.get("tie", ""))
        corner = self._bar(section["corner"]) if "corner" in section and not ringed else bar
        answers = {}
        if ringed and bar and "n" in section:
            answers["bars"] = f"{section['n']:g}{bar}"
        elif bar and corner and {"nx", "ny", "b", "h"} <= section.keys():
            nx, ny = section["nx"], section["ny"]
            count = int(2 * (nx + ny) - 4)
            usual = (nx, ny) == bars_per_side("perimeter", count, Rectangle(section["b"], section["h"]))
            if corner == bar or count == 4:
                answers["bars"] = f"{count}{corner}" if usual else f"{nx:g}x{ny:g}{bar}"
            elif usual and float(corner[1:]) > float(bar[1:]):
                answers["bars"] = f"4{corner}+{count - 4}{bar}"
        if tie and "spacing" in section and (ringed or {"legs_x", "legs_y"} <= section.keys()):
            legs = "" if ringed else "x".join(dict.fromkeys(f"{section[key]:g}" for key in ("legs_x", "legs_y")))
            answers["ties"] = f"{legs}{tie}-{section['spacing']:.0f}"
        return answers


def _refusal(name: str, shape: str, material: Facts) -> Text | None:
    kind = fold(material.get("type", "")) or " ".join(material.get("titles", []))
    concrete = "fc" in material or "conc" in kind or shape.startswith("conc")
    if re.search("steel|cold", kind) or (not concrete and _STEEL_SHAPE.match(shape)):
        return STEEL
    if not concrete and not shape and _STEEL_NAME.search(name):
        return STEEL
    if shape and not (_RECTANGLE.fullmatch(shape) or _CIRCLE.fullmatch(shape)):
        return OTHER_SHAPE
    if "type" in material and not concrete:
        return OTHER_SHAPE
    return LIGHTWEIGHT if fold(material.get("light", "")) == "yes" else None


def _size(shape: str, section: Facts) -> dict[str, str]:
    if _CIRCLE.fullmatch(shape) and (diameter := section.get("D") or section.get("h")):
        return {"size": f"D{_typed(diameter)}"}
    if _RECTANGLE.fullmatch(shape) and {"b", "h"} <= section.keys():
        return {"size": f"{_typed(section['b'])}x{_typed(section['h'])}"}
    return {}
