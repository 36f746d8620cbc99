"""Makes up a building, and writes it as ETABS and SAP2000 export it. docs/building.md says where the headers were seen.

A table is its title, its headers, its units and its rows.
"""

import io
import random

import openpyxl

HEIGHT, CLEAR = 4.0, 3.4  # m
SECTIONS = {"K1": (0.4, 0.6), "K2": (0.45, 0.45)}  # width t2 and depth t3
FORCE_HEADERS = ["Output Case", "Case Type", "Station", "P", "V2", "V3", "T", "M2", "M3"]
FORCE_UNITS = ["", "", "m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"]


def section_of(label):
    return "K1" if label % 2 else "K2"


def forces(rng, above, combinations):
    """One column's rows from the case onwards, under `above` storeys."""
    for n in range(1, combinations + 1):
        P, M2, M3 = -rng.uniform(500, 900) - 900 * above, rng.uniform(-60, 60), rng.uniform(-140, 140)
        V2, V3 = 1.8 * M3 / CLEAR, 1.8 * M2 / CLEAR
        for x in (0, CLEAR / 2, CLEAR):
            values = (P + 6 * x, V2, V3, 0.3, M2 - V3 * x, M3 - V2 * x)
            yield [f"COMB{n}", "Combination", x, *(round(value, 4) for value in values)]


def etabs(storeys=2, labels=2, combinations=2, seed=1):
    """By sheet name. Each storey has one beam. Odd combinations push along X, and even ones along Y."""
    rng, levels = random.Random(seed), range(storeys, 0, -1)
    members = [(f"Story{s}", c, 1000 * s + c, 1 - s / storeys) for s in levels for c in range(1, labels + 1)]
    cases = [(f"Story{s}", n) for s in levels for n in range(1, combinations + 1)]
    return {
        "Element Forces - Columns": (
            "Element Forces - Columns",
            ["Story", "Column", "Unique Name", *FORCE_HEADERS, "Element", "Elem Station"],
            ["", "", "", *FORCE_UNITS, "", "m"],
            [
                [s, f"C{c}", u, *row, u, row[2]]
                for s, c, u, above in members
                for row in forces(rng, above, combinations)
            ],
        ),
        "Element Forces - Beams": (
            "Element Forces - Beams",
            ["Story", "Beam", "Unique Name", *FORCE_HEADERS],
            ["", "", "", *FORCE_UNITS],
            [[f"Story{s}", "B1", s, *row] for s in levels for row in forces(rng, 0, 1)],
        ),
        "Frame Assigns - Summary": (
            "Frame Assignments - Summary",
            [
                "Story",
                "Label",
                "UniqueName",
                "Design Type",
                "Length",
                "Analysis Section",
                "Design Section",
                "Axis Angle",
            ],
            ["", "", "", "", "m", "", "", "deg"],
            [[s, f"C{c}", u, "Column", HEIGHT, section_of(c), "N/A", ""] for s, c, u, _ in members]
            + [[f"Story{s}", "B1", s, "Beam", 6, "B30x60", "N/A", ""] for s in levels],
        ),
        "Frame Sec Def - Conc Rect": (
            "Frame Section Property Definitions - Concrete Rectangular",
            ["Name", "Material", "From File?", "Depth", "Width", "Design Type"],
            ["", "", "", "mm", "mm", ""],
            [[name, "fc30", "No", 1e3 * t3, 1e3 * t2, "Column"] for name, (t2, t3) in SECTIONS.items()],
        ),
        "Frame Sec Def - Conc Col Reinf": (
            "Frame Section Property Definitions - Concrete Column Reinforcing",
            [
                *("Name", "Longitudinal Bar Material", "Tie Bar Material", "Reinforcement Configuration"),
                *("Is Designed?", "Clear Cover to Ties", "Number Bars 3-Dir", "Number Bars 2-Dir"),
                *("Longitudinal Bar Size", "Corner Bar Size", "Tie Bar Size", "Tie Bar Spacing"),
                *("Number Ties 3-Dir", "Number Ties 2-Dir"),
            ],
            ["", "", "", "", "", "mm", "", "", "", "", "", "mm", "", ""],
            [
                ["K1", "BjTS420", "BjTS280", "Rectangular", "No", 40, 3, 5, "22", "22", "10", 150, 5, 3],
                ["K2", "BjTS420", "BjTS280", "Rectangular", "No", 40, 4, 4, "D19", "D19", "D10", 125, 4, 4],
            ],
        ),
        "Mat Prop - Concrete Data": (
            "Material Properties - Concrete Data",
            ["Material", "Fc", "LtWtConc"],
            ["", "MPa", ""],
            [["fc30", 30, "No"]],
        ),
        "Mat Prop - Rebar Data": (
            "Material Properties - Rebar Data",
            ["Material", "Fy", "Fu"],
            ["", "kN/m²", "kN/m²"],
            [["BjTS420", 420000, 525000], ["BjTS280", 280000, 350000]],
        ),
        "Story Forces": (
            "Story Forces",
            ["Story", "Output Case", "Case Type", "Location", "P", "VX", "VY", "T", "MX", "MY"],
            ["", "", "", "", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"],
            [
                [s, f"COMB{n}", "Combination", at, P - 1000 * (n % 2), -1000 * (n % 2), -800 * (1 - n % 2), 0, 0, 0]
                for s, n in cases
                for at, P in (("Top", 19500), ("Bottom", 20000))
            ],
        ),
        "Story Drifts": (
            "Story Drifts",
            ["Story", "Output Case", "Case Type", "Direction", "Drift", "Label", "X", "Y", "Z"],
            ["", "", "", "", "", "", "m", "m", "m"],
            [[s, f"COMB{n}", "Combination", *(("X", 0.004) if n % 2 else ("Y", 0.0016)), 1, 0, 0, 4] for s, n in cases],
        ),
    }


def sap2000(seed=1):
    """A portal of two storeys in kN and m. Frames 1 to 4 are its columns, 5 and 6 its beams, and 7 a brace."""
    rng = random.Random(seed)
    joints = {f"{bay}{level}": (6 * (bay - 1), 0, HEIGHT * level) for bay in (1, 2) for level in range(3)}
    ends = ["10 11", "20 21", "11 12", "21 22", "11 21", "12 22", "10 21"]
    tables = [
        (
            "Joint Coordinates",
            ["Joint", "CoordSys", "XorR", "Y", "Z", "GlobalX", "GlobalY", "GlobalZ"],
            ["Text", "Text", *"mmmmmm"],
            [[name, "GLOBAL", *point, *point] for name, point in joints.items()],
        ),
        (
            "Connectivity - Frame",
            ["Frame", "JointI", "JointJ", "IsCurved"],
            ["Text", "Text", "Text", "Yes/No"],
            [[str(n), *pair.split(), "No"] for n, pair in enumerate(ends, 1)],
        ),
        (
            "Frame Section Assignments",
            ["Frame", "SectionType", "AutoSelect", "AnalSect", "DesignSect", "MatProp"],
            ["Text"] * 6,
            [[str(n), "Rectangular", "N.A.", "K1" if n < 5 else "B1", "N.A.", "Default"] for n in range(1, 8)],
        ),
        (
            "Frame Section Properties 01 - General",
            ["SectionName", "Material", "Shape", "t3", "t2"],
            ["Text", "Text", "Text", "m", "m"],
            [["K1", "C30", "Rectangular", 0.6, 0.4], ["B1", "C30", "Rectangular", 0.6, 0.3]],
        ),
        (
            "Frame Section Properties 02 - Concrete Column",
            [
                *("SectionName", "RebarMatL", "RebarMatC", "ReinfConfig", "LatReinf", "Cover", "NumBars3Dir"),
                *("NumBars2Dir", "BarSizeL", "BarSizeC", "SpacingC", "NumCBars2", "NumCBars3", "ReinfType"),
            ],
            [*["Text"] * 5, "m", "Unitless", "Unitless", "Text", "Text", "m", "Unitless", "Unitless", "Text"],
            [["K1", "B420", "B420", "Rectangular", "Ties", 0.04, 3, 5, "22d", "10d", 0.15, 3, 5, "Check"]],
        ),
        ("Material Properties 03b - Concrete Data", ["Material", "Fc"], ["Text", "KN/m2"], [["C30", 30000]]),
        ("Material Properties 03e - Rebar Data", ["Material", "Fy"], ["Text", "KN/m2"], [["B420", 420000]]),
        (
            "Element Forces - Frames",
            ["Frame", *(name.replace(" ", "") for name in FORCE_HEADERS)],
            ["Text", *(unit.replace("kN", "KN") or "Text" for unit in FORCE_UNITS)],
            [[str(n), *row] for n in range(1, 8) for row in forces(rng, 0, 2)],
        ),
    ]
    return {table[0][:31]: table for table in tables}


def as_workbook(tables):
    book, file = openpyxl.Workbook(write_only=True), io.BytesIO()
    for name, (title, headers, units, rows) in tables.items():
        sheet = book.create_sheet(name)
        for row in ([f"TABLE:  {title}"], headers, units, *rows):
            sheet.append([None if cell == "" else cell for cell in row])
    book.save(file)
    return file.getvalue()


def as_text(tables, separator="\t", mark="."):
    def line(cells):
        return separator.join(cell if isinstance(cell, str) else f"{cell:.10g}".replace(".", mark) for cell in cells)

    blocks = (
        [f"TABLE:  {title}", *map(line, (headers, units, *rows))] for title, headers, units, rows in tables.values()
    )
    return "\n\n".join(map("\n".join, blocks)).encode()


def as_s2k(tables):
    lines = ['TABLE:  "PROGRAM CONTROL"', '   ProgramName=SAP2000   CurrUnits="KN, m, C"']
    for title, headers, _, rows in tables.values():
        lines += ["", f'TABLE:  "{title.upper()}"']
        for row in rows:
            cells = (f'"{cell}"' if " " in str(cell) else cell for cell in row)
            lines.append("".join(f"   {name}={cell}" for name, cell in zip(headers, cells, strict=True)))
    return "\n".join([*lines, "", "END TABLE DATA"]).encode()
