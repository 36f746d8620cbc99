"""Reinforced concrete columns under axial force, biaxial bending and shear, short or slender."""

from tekuk.kit.sheet import Sheet
from tekuk.kit.text import T
from tekuk.kit.tool import Tool
from tekuk.tools.rc_column import checks, figures, paper
from tekuk.tools.rc_column.checks.nonlinear import analyse
from tekuk.tools.rc_column.examples import EXAMPLES
from tekuk.tools.rc_column.figures.nonlinear import add_charts
from tekuk.tools.rc_column.inputs import ColumnInputs
from tekuk.tools.rc_column.inputs.form import FORM
from tekuk.tools.rc_column.member import read_member


def compute(inputs: ColumnInputs, sheet: Sheet) -> None:
    member = read_member(inputs)
    rated = checks.rate(sheet, inputs, member)
    points = checks.write_strength(sheet, inputs, rated.assessment)
    checks.check_and_design(sheet, inputs, member, rated)
    figures.add(sheet, member, rated, points)
    add_charts(sheet, analyse(sheet, inputs.nonlinear, rated.assessment))
    if not sheet.brief:
        with sheet.paper():
            paper.add(sheet, inputs, rated.assessment, points)


TOOL: Tool[ColumnInputs] = Tool(
    title=T("Concrete column", "Kolom beton"),
    summary=T(
        "Biaxial strength, slenderness, shear and earthquake detailing, for one load or a whole ETABS table.",
        "Kuat biaksial, kelangsingan, geser dan detail SRPMK, untuk satu beban atau seluruh tabel ETABS.",
    ),
    paper=(
        "Mulyono, Program komputer untuk perhitungan kolom beton akibat beban aksial tekan dan lentur biaksial pada "
        "rangka dengan pengaku (braced frame) dan tanpa pengaku (sway frame)"
    ),
    inputs=ColumnInputs,
    examples=EXAMPLES,
    compute=compute,
    form=FORM,
)
