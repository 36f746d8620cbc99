"""From an export to cases. The expected inputs are written out by hand from the tables in `exports`."""

import pytest

import tekuk
from exports import as_s2k, as_text, as_workbook, etabs, sap2000
from tekuk.building import export as exporting
from tekuk.kit.errors import InputError
from tekuk.kit.text import Style, render

FORCES, SUMMARY = "Element Forces - Columns", "Frame Assigns - Summary"
RECTANGLES, REINFORCING = "Frame Sec Def - Conc Rect", "Frame Sec Def - Conc Col Reinf"
BRACED = {"analysis": "braced"}
TYPED = {"frame": "ordinary", "size": "400x600", "fc": "K-300", "fy": "BjTS 420", "bars": "12D19", "ties": "4D13-100"}
TYPED |= {"fyt": "BjTS 280", "cover": "40"}


def by_name(plan):
    return {case["meta"]["name"]: case["inputs"] for case in plan.cases()}


def said(texts):
    return " ".join(render(text, Style()) for text in texts)


def asked(plan):
    return [error.field for error in plan.questions]


def only(tables, *names):
    return {name: tables[name] for name in names}


def without(tables, *names):
    return {name: table for name, table in tables.items() if name not in names}


def test_a_column_gives_the_same_result_as_when_typed_in(planned):
    tables = etabs()
    # Q = P drift / V. X: 19000 x 0.004 / 1000, and 20000 with the same flexibility. Y: P x 0.0016 / 800.
    storey = {"COMB1": (19000, 0.076, 0.038), "COMB2": (20000, 0.08, 0.04)}
    loads = [
        {"storey": s, "member": c, "combination": case, "station": str(x), "Pu": -P, "Mux": M3, "Muy": M2}
        | {"Vux": V3, "Vuy": V2}
        | dict(zip(("sum_Pu", "Q_x", "Q_y"), storey[case], strict=True))
        for s, c, _, case, _, x, P, V2, V3, _, M2, M3, *_ in tables[FORCES][3]
        if (s, c) == ("Story1", "C1")
    ]
    by_hand = {
        "section": {"b": 400, "h": 600, "nx": 3, "ny": 5, "db": 22, "cover": 40},
        "fc": 30,
        "fy": 420,
        "ties": {"name": "D10-150", "legs_x": 5, "legs_y": 3, "fyt": 280},
        "loads": loads,
        "slenderness": "magnify",
        "Lu": 4000,
        "x": {"frame": "sway", "storey": "included", "Q": 0.08, "k": 1.5, "beta_d": 0.6},
        "y": {"frame": "braced", "Q": 0.04, "k": 1, "beta_d": 0.6},
        "seismic": {"frame": "intermediate", "lu": 3400},
    }
    cases = list(planned(as_workbook(tables), common={"frame": "intermediate"}).cases())
    assert [tuple(case["meta"].values()) for case in cases] == [
        ("C1 Story2", "K1"),
        ("C1 Story1", "K1"),
        ("C2 Story2", "K2"),
        ("C2 Story1", "K2"),
    ]
    assert cases[1]["inputs"]["loads"] == loads
    result = tekuk.run(cases[1])
    assert result.to_dict() == tekuk.run({"format": 1, "tool": "rc_column", "inputs": by_hand}).to_dict()
    assert result.verdict == "passed"


@pytest.mark.parametrize("write", [as_text, lambda tables: as_text(tables, ";", ","), lambda t: as_text(t, ",")])
def test_text_with_several_tables_reads_as_the_workbook_does(planned, write):
    found, expected = (by_name(planned(content)) for content in (write(etabs()), as_workbook(etabs())))
    for inputs in found.values():
        for row in inputs["loads"]:
            row["station"] = row["station"].replace(",", ".")
    assert found == expected


@pytest.mark.parametrize("write", [as_s2k, as_workbook, as_text])
def test_sap2000_tells_columns_by_their_joints(read, planned, write):
    content = write(sap2000())
    assert said(read(content).notes) == "Left out: beams 2, braces 1."
    found = by_name(planned(content, building=BRACED, common={"frame": "special"}))
    assert list(found) == ["Frame 1 Z+4", "Frame 2 Z+4", "Frame 3 Z+8", "Frame 4 Z+8"]
    lower, upper = found["Frame 1 Z+4"], found["Frame 3 Z+8"]
    assert [lower["section"][key] for key in ("b", "h", "nx", "ny", "db")] == [400, 600, 3, 5, 22]
    assert (lower["fc"], lower["fy"], lower["Lu"], lower["seismic"]["lu"]) == (30, 420, 4000, 3400)
    assert lower["ties"] == {"name": "D10-150", "legs_x": 5, "legs_y": 3, "fyt": 420}
    assert (lower["seismic"]["top"]["joint"], upper["seismic"]["top"]["joint"]) == ("floor", "roof")


def test_frames_of_no_known_kind_are_asked_about(planned):
    content = as_s2k(without(sap2000(), "Joint Coordinates"))
    choices = {"building": BRACED, "common": TYPED, "left_out": ["B1"]}
    assert asked(planned(content, **choices)) == ["all_columns"]
    assert list(by_name(planned(content, **choices, all_columns=True))) == [f"Frame {n}" for n in (1, 2, 3, 4)]


def test_a_column_in_pieces_is_incomplete_until_its_height_is_typed(planned):
    tables = sap2000()
    links = tables["Connectivity - Frame"][3]
    links[4][1:3] = links[6][1:3] = "12", "22"
    plan = planned(as_s2k(tables), building=BRACED)
    assert "where there is no beam" in said(plan.groups[0].cautions)
    assert tekuk.run(next(plan.cases())).verdict == "incomplete"
    inputs = next(planned(as_s2k(tables), building=BRACED, groups={"K1": {"height": "7.4 m"}}).cases())["inputs"]
    assert (inputs["Lu"], inputs["x"]["span_load"]) == (7400, True)


@pytest.mark.parametrize(
    ("angle", "expected"), [("", (0.08, 0.04)), (90, (0.04, 0.08)), (180, (0.08, 0.04)), (30, (0.08, 0.08))]
)
def test_the_storeys_sway_follows_the_columns_angle(planned, angle, expected):
    tables = etabs()
    tables[SUMMARY][3][0][-1] = angle
    inputs = by_name(planned(as_text(tables)))["C1 Story2"]
    assert (inputs["x"]["Q"], inputs["y"]["Q"]) == expected
    assert (inputs["loads"][-1]["Q_x"], inputs["loads"][-1]["Q_y"]) == expected


def test_without_angles_the_larger_index_serves_both_axes(planned):
    tables = etabs()
    tables[SUMMARY][1][-1] = "Modifiers"
    plan = planned(as_text(tables))
    assert [by_name(plan)["C1 Story2"][axis]["Q"] for axis in "xy"] == [0.08, 0.08]
    assert "the larger Q" in said(plan.notes())


@pytest.mark.parametrize("damage", ["no drifts", "no combination", "no shear", "unreadable"])
def test_storey_data_that_are_not_whole_are_asked_for(planned, damage):
    tables = etabs()
    rows = tables["Story Forces"][3]
    if damage == "no drifts":
        del tables["Story Drifts"]
    elif damage == "no combination":
        del rows[:2]
    elif damage == "no shear":
        rows[0][5] = rows[1][5] = 1e-6
    else:
        rows[1][4] = "#REF!"
    assert asked(planned(as_text(tables))) == ["Q"]
    typed = planned(as_text(tables), building={"analysis": "first_order", "Q": "0.12", "k": 2})
    about = by_name(typed)["C1 Story2"]["y"]
    assert about == {"frame": "sway", "storey": "Q", "Q": 0.12, "restraint": "k", "k": 2}


def test_nothing_about_the_frame_is_assumed(planned):
    content = as_text(etabs())
    assert asked(planned(content, building={}, common={})) == ["analysis", "“K1”.frame", "“K2”.frame"]
    assert asked(planned(content, building={"analysis": "p_delta"})) == ["k"]
    with pytest.raises(InputError, match="analysis"):
        next(planned(content, building={}).cases())
    for analysis in ("braced", "unknown"):  # Q is above 0.05
        assert tekuk.run(next(planned(content, building={"analysis": analysis}).cases())).verdict == "incomplete"


def test_forces_alone_take_a_typed_section(read, planned):
    content = as_workbook(only(etabs(), FORCES, "Element Forces - Beams"))
    assert said(read(content).notes) == "Left out: beams 2, braces 0."
    assert asked(planned(content, building=BRACED)) == [
        f"“Columns”.{key}" for key in ("size", "fc", "fy", "fyt", "cover")
    ]
    inputs = by_name(planned(content, building=BRACED, common=TYPED))["C2 Story1"]
    assert (inputs["fc"], inputs["section"]["rebar"], inputs["Lu"]) == ("K-300", "12D19", 3400)
    special = TYPED | {"frame": "special"}
    assert asked(planned(content, building=BRACED, common=special)) == ["“Columns”.beam_depth"]
    inputs = by_name(planned(content, building=BRACED, common=special | {"beam_depth": "500"}))["C2 Story1"]
    assert inputs["seismic"]["lu"] == 2900


@pytest.mark.parametrize(
    ("key", "text"), [("size", "besar"), ("size", "40x60"), ("bars", "90D36"), ("ties", "9D10-100"), ("fc", "K-9000")]
)
def test_a_bad_answer_is_named(planned, key, text):
    assert set(asked(planned(as_text(etabs()), groups={"K2": {key: text}}))) == {f"“K2”.{key}"}


@pytest.mark.parametrize(
    ("typed", "section"),
    [
        ({"size": "45 x 50 cm"}, {"b": 450, "h": 500, "rebar": "12D19"}),
        ({"size": "Ø600", "ties": "D10-50", "transverse": "spiral"}, {"D": 600, "transverse": "spiral"}),
        ({"transverse": "hoops", "ties": "D10-100"}, {"b": 450, "layout": "ring"}),
    ],
)
def test_sizes_are_read_as_engineers_write_them(planned, typed, section):
    assert by_name(planned(as_text(etabs()), groups={"K2": typed}))["C2 Story1"]["section"].items() >= section.items()


def test_a_size_that_crosses_the_models_axes_is_pointed_out(planned):
    plan = planned(as_text(etabs()), groups={"K1": {"size": "600x400"}})
    assert "400x600" in said(plan.groups[0].cautions)
    assert not plan.groups[1].cautions


def test_other_groupings(planned):
    def groups(**choices):
        return {g.name: [c.name for c in g.columns] for g in planned(as_text(etabs()), **choices).groups}

    assert groups(grouping="storey")["Story2"] == ["C1 Story2", "C2 Story2"]
    assert groups(grouping="label")["C2"] == ["C2 Story2", "C2 Story1"]
    assert len(groups(grouping="section_storey")) == len(groups(grouping="all")["Columns"]) == 4
    moved = {"C2 Story1": "K1", "C2 Story2": ""}
    assert groups(moved=moved) == {"K1": ["C1 Story2", "C1 Story1", "C2 Story1"]}
    assert by_name(planned(as_text(etabs()), moved=moved))["C2 Story1"]["section"]["h"] == 600
    # Its columns disagree on the size, so none is taken.
    assert asked(planned(as_text(etabs()), grouping="all")) == ["“Columns”.size"]


@pytest.mark.parametrize(
    ("title", "material", "why"),
    [
        ("Steel I/Wide Flange", "BJ37", "steel"),
        ("Concrete Rectangular", "BJ41", "steel"),
        ("Cold Formed C", "G550", "steel"),
        ("Concrete L", "fc30", "not a plain"),
        ("Conc Encasement Rectangle", "fc30", "not a plain"),
        ("Filled Steel Tube", "fc30", "not a plain"),
        ("Concrete Rectangular", "ringan", "lightweight"),
    ],
)
def test_a_section_that_is_no_plain_concrete_is_left_out_by_name(read, title, material, why):
    tables = etabs()
    tables[SUMMARY][3][0][5] = "X9"
    tables["Mat Prop - Concrete Data"][3].append(["ringan", 25, "Yes"])
    tables["steel"] = "Material Properties - Steel Data", ["Material", "Fy"], ["", "MPa"], [["BJ41", 250]]
    headers, row = ["Name", "Material", "Depth", "Width"], ["X9", material, 300, 300]
    tables["other"] = f"Frame Section Property Definitions - {title}", headers, ["", "", "mm", "mm"], [row]
    found = read(as_text(tables))
    assert f"Section “X9” is left out (columns: 1): it is {why}" in said(found.cautions)
    assert len(found.columns) == 3


def test_steel_is_known_by_its_name_alone(read):
    tables = only(etabs(), FORCES, SUMMARY)
    tables[SUMMARY][3][0][5] = "WF 300x150"
    assert "“WF 300x150” is left out" in said(read(as_text(tables)).cautions)


def test_bars_that_the_program_was_to_design_are_not_taken(planned):
    tables = etabs()
    tables[REINFORCING][3][0][4] = "Yes"
    first, second = (group.exported for group in planned(as_text(tables)).groups)
    assert first == {"size": "400x600", "fc": "30", "fy": "420", "fyt": "280", "cover": "40"}
    assert (second["bars"], second["ties"]) == ("12D19", "4D10-125")


def test_tables_that_start_in_another_column(planned):
    moved = b"\n".join(b"\t" + line for line in as_text(etabs()).split(b"\n"))
    assert by_name(planned(moved)) == by_name(planned(as_text(etabs())))


def test_a_size_with_no_unit_is_asked_for(planned):
    tables = etabs()
    tables[RECTANGLES][2][:] = [""] * 6
    assert asked(planned(as_workbook(tables))) == ["“K1”.size", "“K2”.size"]


def test_unfactored_cases_envelopes_and_missing_forces(read, planned):
    tables = etabs(labels=3)
    rows = tables[FORCES][3]
    del rows[-9:]
    rows += [[*rows[0][:3], "Dead", "LinStatic", *rows[0][5:]]]
    found = read(as_text(tables))
    assert "“Dead”" in said(found.cautions)
    assert "no forces here, and are left out: 1 (“C3 Story1”)" in said(found.cautions)
    assert len(found.columns[0].rows) == 6
    rows[:] = [[*row[:3], row[3] + " Max", *row[4:]] for row in rows[:6]]
    case = next(planned(as_text(tables)).cases())
    assert case["inputs"]["loads"][0]["sum_Pu"] == 19000
    assert "other bound" in tekuk.run(case).to_dict()["next_step"]["text"]


def test_etabs_9_tables_take_the_units_that_are_chosen_for_the_forces(read):
    content = b"""TABLE: Column Forces
Story,Column,Load,Loc,P,V2,V3,T,M2,M3
STORY1,C1,COMB1,0,-100000,10,10,0,2000,5000
STORY1,C1,COMB1,3.2,-99000,10,10,0,-1000,-4000

TABLE: Frame Section Assignments
Story,Line,LineType,AnalysisSect
STORY1,C1,Column,K1

TABLE: Frame Section Properties
SectionName,Material,Shape,Depth,WidthTop
K1,CONC,Rectangular,0.5,0.3

TABLE: Story Shears
Story,Load,Loc,P,VX,VY
STORY1,COMB1,Bottom,1000000,50000,40000

TABLE: Story Drifts
Story,Item,Load,DriftX,DriftY
STORY1,Max Drift X,COMB1,0.001,
STORY1,Max Drift Y,COMB1,,0.002
"""
    assert [question.keyword for question in read(content).questions] == ["units"]
    [column] = read(content, units="kgf, m").columns
    assert (column.section.answers, column.span, column.rows[0]["Pu"]) == ({"size": "300x500"}, 3200, 980.665)
    assert column.storey_data["COMB1"] == pytest.approx((9806650, 0.02, 0.05))


def test_printed_output_of_etabs_9(read):
    header = " STORY   {:8}LOAD     LOC        P      V2     V3      T      M2      M3\n"
    body = " STORY2  {:8}COMB2\n" + "".join(
        f"                        {x}  -91240.15  1180.22  650.31  40.112  1260.513  3550.512\n"
        for x in ("0.0000", "3.5000")
    )
    text = " ETABS v9.7.4  File:RUKO  Units:Kgf-m  PAGE 3\n\n C O L U M N   F O R C E S\n\n"
    text += header.format("COLUMN") + body.format("C4") + body.format("C5") + "\n B E A M   F O R C E S\n\n"
    found = read((text + header.format("BEAM") + body.format("B1")).encode())
    assert [(column.name, column.span) for column in found.columns] == [("C4 STORY2", 3500), ("C5 STORY2", 3500)]
    assert said(found.notes) == "Left out: beams 1, braces 0."


def test_an_export_with_no_columns_forces_is_refused(read):
    for write in (as_text, as_workbook):
        with pytest.raises(InputError, match="no table of the forces in columns"):
            read(write(without(etabs(), FORCES)))


def test_too_many_columns_are_refused(read, monkeypatch):
    monkeypatch.setattr(exporting, "BUILDING_COLUMNS", 3)
    with pytest.raises(InputError, match="4 columns; the limit is 3"):
        read(as_text(etabs()))
    assert len(read(as_text(etabs(storeys=1, labels=3))).columns) == 3
