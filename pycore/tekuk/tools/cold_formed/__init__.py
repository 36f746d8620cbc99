"""Cold-formed members: Setiyono's nested box, and SNI 7971:2013 by effective width and by finite strips."""

from collections.abc import Mapping
from functools import partial

from tekuk.kit.errors import InputError
from tekuk.kit.inputs import read_inputs
from tekuk.kit.parts import Remedy
from tekuk.kit.result import Result
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import Style, T
from tekuk.kit.tool import Tool
from tekuk.standards.sni7971_2013.edition import SNI_7971
from tekuk.tools.cold_formed import checks, figures, paper
from tekuk.tools.cold_formed.checks.remedy import lightest, more_screws
from tekuk.tools.cold_formed.examples import EXAMPLES
from tekuk.tools.cold_formed.inputs import FORM, ColdFormed
from tekuk.tools.cold_formed.member import read_member


def compute(inputs: ColdFormed, sheet: Sheet) -> None:
    member = read_member(inputs)
    tests = paper.read_tests(inputs)
    box = paper.read_box(member.shape, member.strut.steel)
    checked = checks.check(member)

    checks.write(sheet, inputs, member, checked)
    figures.draw(sheet, inputs, member, checked)
    with sheet.paper():
        if box:
            paper.write_box(sheet, box, member, checked.demand.lengths.y)
        paper.write_comparison(sheet, tests, with_paper=box is not None)
    if (result := sheet.result()).verdict in ("passed", "failed"):
        sheet.remedy(partial(_remedy, inputs, result))


def _remedy(inputs: ColdFormed, result: Result) -> Remedy | None:
    """More screws if those alone fail, and otherwise another section."""
    count = int(result.values.get("screws_needed", 0))
    if count and result.verdict == "failed" and _ratio_with(inputs, "screws", {"count": count}) is not None:
        return more_screws(count)
    return lightest(inputs.section, result.verdict == "passed", partial(_ratio_with, inputs, "section"))


def _ratio_with(inputs: ColdFormed, group: str, change: Mapping[str, object]) -> float | None:
    """The ratio with a change to one group of inputs, if the whole check then passes."""
    changed = inputs.as_given | {group: {**inputs.as_given[group], **change}, "tests": []}
    try:
        member = read_member(read_inputs(ColdFormed, changed, Style()))
        if member.roof and SNI_7971.surely_fails(member.strut, [(d.lengths, d.forces) for d in member.demands]):
            return None
        result = TOOL.run(changed)
    except InputError:
        return None
    return result.governing.ratio if result.governing and result.verdict == "passed" else None


TOOL: Tool[ColdFormed] = Tool(
    title=T("Cold-formed member", "Baja ringan"),
    summary=T(
        "Truss members, purlins, battens and their screws by SNI 7971:2013, with buckling by finite strips.",
        "Batang kuda-kuda, gording, reng, dan sekrupnya menurut SNI 7971:2013, dengan tekuk dari strip hingga.",
    ),
    paper="Harkali Setiyono, Investigasi analitis dan eksperimental kekuatan profil baja ringan terhadap"
    " interaksi local dan global buckling",
    inputs=ColdFormed,
    examples=EXAMPLES,
    compute=compute,
    section=("section", "double"),
    form=FORM,
)
