import re
from dataclasses import replace
from html import unescape
from xml.etree import ElementTree

import pytest

from random_cases import random_cases
from support import example, one_of_each
from tekuk import InputError, limits, tools
from tekuk.kit import expression, formula
from tekuk.kit.figure import Axis, Figure, line, points
from tekuk.kit.text import Style, T
from tekuk.page import steps
from tekuk.page.members import member_of
from tekuk.page.report import Options, Report, check_size
from tekuk.page.report.chart import chart
from tekuk.page.report.maths import maths
from test_every_tool import equations

EN = Style()
EVERYTHING = Options(working=True, paper=True)
MARKUP = '</style><img src=x onerror="alert(1)">{x} &amp;'


def written(cases, options=None, style=EN, meta=None, defer="long"):
    report = Report(style, options or Options())
    for case in cases:
        report.add(member_of(case, EN, defer))
    return report.body(meta or {}, "0")


def tree(markup):
    """Also proves that every tag is closed."""
    return ElementTree.fromstring(markup.replace(' xmlns="http://www.w3.org/2000/svg"', ""))


def words(markup):
    return re.sub(r"[\s\u200b\u2060]+", " ", unescape(re.sub("<[^>]*>", "", markup)))


def of_class(root, name):
    return [node for node in root.iter() if name in node.get("class", "").split()]


@pytest.mark.parametrize("tool", tools.NAMES)
def test_every_example_prints_in_full(tool):
    cases = [example(tool, one.key) for one in tools.load(tool).examples]
    markup = written(cases, EVERYTHING, Style("id", "tonf"), defer=True)
    assert len(of_class(tree(markup), "tk-verdict")) == len(cases)
    assert "tk-error" not in markup
    assert re.findall(r"\bnan\b|\binf\b|None|\\[a-z]|\{\w+\}|[Kk]etuk\b", markup) == []


@pytest.mark.parametrize("tool", tools.NAMES)
def test_any_case_prints(tool):
    markup = written(random_cases(tool, 12, seed=5), EVERYTHING, defer=True)
    assert len(of_class(tree(markup), "tk-verdict")) == 12
    assert re.findall(r"\bnan\b|\binf\b|fault in Tekuk", markup) == []


def test_users_text_stays_text():
    case = example("rc_column", "table", **dict.fromkeys(("name", "member", "group", "author"), MARKUP))
    for row in case["inputs"]["loads"]:
        row["member"] = MARKUP
    truss = example("cold_formed", "truss")
    truss["inputs"]["loads"][0]["member"] = MARKUP
    bad = {"format": 1, "tool": "beam", "inputs": {MARKUP: 1}, "meta": {"name": MARKUP}}
    meta = dict.fromkeys(("project", "checker", "date"), MARKUP)
    report = Report(EN, EVERYTHING)
    for one in (case, truss, bad):
        report.add(member_of(one, EN))
    assert list(tree(report.body(meta, "0")).iter("img")) == []
    assert "".join(tree(report.body(meta, "0")).itertext()).count(MARKUP) > 15
    page = report.document(meta, "0")
    assert page.count("</style>") == 1
    assert re.findall(r"<(?:script|link|img)|url\(|href=", page) == []


def test_a_member_has_each_part_and_research_is_optional():
    case = example("beam", "floor")
    case["inputs"]["fy"] = "BJ 37"
    short = words(written([case]))
    parts = ("Checker", "Signature", "Givens", "BJ 37", "Loads and combinations", "Governing steps", "Not checked")
    assert [part for part in parts if part not in short] == []
    assert "Appendix" not in short and "Sundari" not in short
    # 1.2 (15 + 0.648) + 1.6 × 12 = 37.98 kN/m, on 7 m
    assert "232.61 kN·m" in short
    assert "Not a clause of the standard" in short
    paper = words(written([example("web_bearing", "paper")], Options(paper=True)))
    assert "Appendix B" in paper and "Setiyarto" in paper and "Appendix A" not in paper
    assert "Appendix B" not in words(written([example("beam_column", "braced")], EVERYTHING))


@pytest.mark.parametrize("case", one_of_each(), ids=lambda case: case["tool"])
def test_the_steps_reach_the_governing_check(case):
    result = member_of(case, EN).result
    chosen, check = steps.governing(result, 16), result.governing
    assert 4 <= len([step for step in chosen if step.symbol]) <= 16
    assert any(
        step.value == pytest.approx(end) for step in chosen for end in (check.capacity, check.ratio, check.demand)
    )
    assert {step.part for step in chosen} == {"main"}


def test_each_unconfirmed_clause_is_one_footnote():
    member = member_of(example("cold_formed", "truss"), EN)
    cited = (*member.result.checks, *(step for step in member.result.steps if step.part != "paper"))
    doubts = {one.clause for one in cited if one.clause and not one.clause.confirmed}
    (notes,) = of_class(tree(written([example("cold_formed", "truss")])), "tk-footnotes")
    assert len(list(notes.iter("li"))) == len(doubts) > 1
    assert "Compare each with your copy" in "".join(notes.itertext())
    assert "tk-footnotes" not in written([example("web_bearing", "needs_stiffeners")])


def test_a_default_that_is_not_used_is_not_printed():
    assert "Tie or spiral diameter: 10" in words(written([example("rc_column", "capacity")]))
    assert "Tie or spiral diameter" not in words(written([example("rc_column", "special")]))


def test_numbers_stand_under_their_headings():
    for table in tree(written(one_of_each(), EVERYTHING)).iter("table"):
        rows = [[cell.get("class") for cell in row] for row in table.findall("*/tr")]
        assert rows == rows[:1] * len(rows)


def test_of_a_group_only_the_worst_is_printed_in_full():
    cases = [example("web_bearing", "needs_stiffeners", name=f"T{Ru}", group="A") for Ru in (200, 900, 500)]
    for case in cases:
        case["inputs"]["Ru"] = int(case["meta"]["name"][1:])
    cases.append(example("beam", "floor", name="B1"))

    def in_full(options):
        return [heading.text.strip() for heading in tree(written(cases, options)).iter("h2")]

    assert in_full(Options()) == ["2. T900", "4. B1"]
    assert len(in_full(Options(every_member=True))) == 4
    (summary,) = of_class(tree(written(cases)), "tk-summary")
    assert [row[0].text for row in summary.findall("tbody/tr")][:2] == ["2", "*3"]


def test_a_long_table_of_loads_stands_as_its_worst_rows():
    case = example("rc_column", "braced")
    case["inputs"]["loads"] = [{"Pu": 1000, "Mux": 5 * n, "combination": f"U{n}x"} for n in range(1, 31)]
    text = words(written([case]))
    assert "The 6 worst of 30 rows" in text and "U30x" in text and "U24x" not in text


def test_too_long_a_report_is_refused():
    groups = ["K1"] * (limits.MEMBERS_IN_FULL + 1)
    check_size(groups, Options())
    check_size(groups[1:], Options(every_member=True))
    with pytest.raises(InputError, match=f"limit is {limits.MEMBERS_IN_FULL}"):
        check_size(groups, Options(every_member=True))


@pytest.mark.parametrize(
    ("tex", "text"),
    [
        (r"\phi M_{n} \le -2{,}5 \times 10^{3} - a", "φMn ≤ −2,5 × 103 − a"),
        (r"{0.658}^{\frac{f_y}{a + b}}", "0.658fy/(a + b)"),
        (r"\tfrac12 \min(\Delta,\ \allowbreak \bar y)", "12min (Δ, y\u0304)"),
    ],
)
def test_formulas_are_set_as_text(tex, text):
    assert words(maths(tex)) == text


def test_every_equation_can_be_printed():
    for equation in equations():
        texts = [text for branch in expression.branches(equation) for text in (branch.formula, *branch.conditions)]
        for tex in (formula.symbol(equation.term.symbol), *(formula.with_symbols(text, "id") for text in texts)):
            assert "\\" not in words(maths(tex))


def test_a_chart_that_fails_stops_no_other_member():
    sound = member_of(example("web_bearing", "needs_stiffeners"), EN)
    report = Report(EN, Options())
    report.add(replace(sound, result=replace(sound.result, figure_makers=(lambda: 1 / 0,))))
    report.add(sound)
    text = words(report.body({}, "0"))
    assert (text.count("fault in Tekuk"), text.count("Governing steps")) == (1, 1)


@pytest.mark.parametrize("log", [False, True])
def test_a_point_stands_at_its_ticks(log):
    traces = [line([1e3, 1e5], [0, 4e6]), points([2e4], [3e6])]
    figure = Figure("f", T("F", "F"), Axis("x", "kN", log=log), Axis("y", "kN.m", reverse=log), traces)
    root = tree(chart(figure, EN))
    ticks = [(node.get("text-anchor"), node.text, node) for node in root.iter("text") if node.get("x")]
    x = next(float(node.get("x")) for anchor, text, node in ticks if (anchor, text) == ("middle", "20"))
    y = next(float(node.get("y")) for anchor, text, node in ticks if (anchor, text) == ("end", "3"))
    (marker,) = (node for node in root.iter("path") if node.get("transform"))
    assert marker.get("transform").startswith(f"translate({x:.1f} {y:.1f})")


def test_the_verdict_shows_the_numbers_of_its_own_ratio():
    """Here exact buckling governs, with less strength than the clause's φMn."""
    result = member_of(example("beam", "floor"), EN).result
    (box,) = of_class(tree(written([example("beam", "floor")])), "tk-verdict")
    demand, capacity = map(float, re.findall(r"([\d.]+) kN·m", "".join(box.itertext())))
    assert capacity < result.values["phiMn"]
    assert demand / capacity == pytest.approx(result.governing.ratio, abs=1e-3)
