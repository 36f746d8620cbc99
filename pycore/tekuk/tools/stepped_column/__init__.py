"""Elastic buckling and design strength of a column of prismatic segments."""

from tekuk.kit.sheet import Sheet
from tekuk.kit.text import T
from tekuk.kit.tool import Tool
from tekuk.tools.stepped_column import checks
from tekuk.tools.stepped_column.checks import buckling, remedy, second_order
from tekuk.tools.stepped_column.examples import EXAMPLES
from tekuk.tools.stepped_column.figures.charts import curve_figure, mode_figure, moment_figure
from tekuk.tools.stepped_column.figures.elevation import elevation
from tekuk.tools.stepped_column.inputs import FORM, ColumnInputs
from tekuk.tools.stepped_column.member import read_member
from tekuk.tools.stepped_column.paper import cantilever, study


def compute(inputs: ColumnInputs, sheet: Sheet) -> None:
    member = read_member(inputs)
    grid = study.read_grid(inputs.study, member)
    sheet.drawing(lambda: elevation(member))

    buckling.write_forces(sheet, member)
    buckling.write_load_factor(sheet, member)
    bent = checks.check_segments(sheet, member, inputs)

    remedy.offer(sheet, member, inputs, checks.check_segments)
    if bent:
        sheet.figure(lambda: moment_figure(member, bent))
    sheet.figure(lambda: mode_figure(member))
    if curve := second_order.write(sheet, member, inputs):
        sheet.figure(lambda: curve_figure(curve))

    with sheet.paper():
        cantilever.write_equation(sheet, member)
        cantilever.write_approximation(sheet, member)
        study.add_surface(sheet, member, grid)
        study.write(sheet, member, inputs.study, grid)


TOOL: Tool[ColumnInputs] = Tool(
    title=T("Stepped column", "Kolom berundak"),
    summary=T(
        "Exact buckling load and strength of a crane column, or any column with steps.",
        "Beban tekuk eksak dan kekuatan kolom crane, atau kolom berundak lainnya.",
    ),
    paper=(
        "Eka Satria, M. Arif Putra, Mulyadi Bur: Penghitungan Analitik Kekuatan Buckling Struktur Kolom Bertingkat"
        " Dua Segment dengan Beban Aksial yang Berbeda pada Setiap Segmentnya"
    ),
    inputs=ColumnInputs,
    examples=EXAMPLES,
    compute=compute,
    section=("segments",),
    form=FORM,
)
