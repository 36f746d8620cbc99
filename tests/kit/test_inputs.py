from pathlib import Path

import pytest
from mypy import api as mypy

import tekuk
from tekuk import InputError
from tekuk.kit.declare import Inputs, Option, choice, flag, group, number, rows, string, variants, whole
from tekuk.kit.inputs import MOST_ERRORS, read_inputs, with_options_named
from tekuk.kit.text import Style, T

L = T("label", "label")


class Disc(Inputs):
    size = number(L, "mm", 1, 100)


class Box(Disc):
    t = number(L, "mm", 1, 9)


class Extra(Inputs):
    M = number(L, "kN.m", 0, 9)


class Point(Inputs):
    x = number(L, "mm", 0, 9)
    y = number(L, "m", 0, 9)


class Part(Inputs):
    shape = variants(L, Option("none", L, Inputs), Option("box", L, Box), Option("disc", L, Disc))


class Member(Part):
    P = number(L, "kN", -50, 50, default=2)
    n = whole(L, 1, 9, optional=True)
    height = number(L, "mm", -9, 9, default="top", words={"top": L})
    on = flag(L)
    tag = string(L, longest=5, optional=True)
    code = choice(L, {"SNI A": L, "SNI B": L}, default="SNI A")
    extra = group(L, Extra, optional=True)
    points = rows(L, Point, most=30, positional=True)
    parts = rows(L, Part, most=3)


def read(force="kN", **raw):
    return read_inputs(Member, raw, Style("en", force))


def test_fields_keep_their_order_and_inherited_ones_come_first():
    assert [field.key for field in Member.FIELDS][:4] == ["shape", "P", "n", "height"]


def test_inputs_are_read_only_and_name_their_own_path():
    box = read(parts=[{}, {"size": 5, "t": 1}]).parts[1].shape
    assert (type(box), box.error("t", L).field) == (Box, "parts[1].t")
    with pytest.raises(AttributeError):
        box.t = 2


def test_mypy_knows_each_input_and_whether_it_may_be_blank(monkeypatch, tmp_path):
    code = """
from tekuk.kit.declare import Inputs, number
from tekuk.kit.text import T
class Column(Inputs):
    fc = number(T("", ""), "MPa", 8, 120)
    Pu = number(T("", ""), "kN", 0, 9, optional=True)
def check(inputs: Column) -> None:
    inputs.fc * 2
    inputs.fcc * 2
    inputs.Pu * 2
"""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MYPYPATH", str(Path(tekuk.__file__).parents[1]))
    report = mypy.run(["--follow-imports=silent", "--no-site-packages", "-c", code])[0]
    assert [line.split(":")[1] for line in report.splitlines() if ": error:" in line] == ["9", "10"]


def test_defaults_apply_and_what_is_absent_stays_absent():
    inputs = read()
    assert (inputs.P, inputs.n, inputs.on, inputs.height, inputs.extra, inputs.points) == (
        2000,
        None,
        False,
        "top",
        None,
        (),
    )
    assert inputs.as_given == {"shape": "none"}


def test_values_arrive_in_newtons_and_millimetres():
    inputs = read(P="−1,5", extra={"M": 2}, points=[[1, 2], {"x": 3, "y": 4}], height=3, code="sni b", on="TRUE")
    assert (inputs.P, inputs.extra.M, inputs.points[1].y, inputs.height) == (-1500, 2e6, 4000, 3)
    assert (inputs.code, inputs.on, inputs.as_given["points"]) == ("SNI B", True, [[1, 2], [3, 4]])


@pytest.mark.parametrize(
    ("force", "typed", "newtons"), [("tonf", "1", 9806.65), ("kgf", "100", 980.665), ("N", "7", 7)]
)
def test_typed_forces_are_in_the_readers_unit_but_numbers_never_are(force, typed, newtons):
    assert pytest.approx(newtons) == read(force, P=typed).P  # standard gravity
    assert read(force, P=3).P == 3000
    assert read(force, shape="disc", size="5").shape.size == 5


@pytest.mark.parametrize(("raw", "shape"), [({"size": 5}, "disc"), ({"size": 5, "t": 1}, "box"), ({}, "none")])
def test_an_option_is_inferred_from_the_keys_present(raw, shape):
    assert read(**raw).shape.option == shape
    named = with_options_named(Member.FIELDS, {**raw, "P": "bad", "parts": [raw, {"shape": "DISC"}, 7]})
    assert named == {**raw, "shape": shape, "P": "bad", "parts": [{**raw, "shape": shape}, {"shape": "disc"}, 7]}


@pytest.mark.parametrize(
    ("raw", "field", "words"),
    [
        ({"P": 50.001}, "P", ["50.001 kN", "maximum of 50 kN"]),
        ({"P": -51}, "P", ["−51 kN", "minimum of −50 kN"]),
        ({"P": "heavy"}, "P", ["heavy", "−50 kN to 50 kN"]),
        ({"P": float("nan")}, "P", ["nan"]),
        ({"P": 10**400}, "P", ["not a number"]),
        ({"P": True}, "P", ["True"]),
        ({"P": "1.350"}, "P", ["1.35 ", "1350"]),
        ({"n": 1.5}, "n", ["whole"]),
        ({"on": "perhaps"}, "on", ["true or false"]),
        ({"tag": "abcdef"}, "tag", ["6", "5"]),
        ({"tag": True}, "tag", ["text"]),
        ({"code": "SNI C"}, "code", ["SNI A, SNI B"]),
        ({"heigth": 1}, "heigth", ["height?"]),
        ({"p": 1}, "p", ["inputs here are: shape, size, t, P"]),
        ({"shape": "disc", "size": 2, "t": 1}, "t", ["shape = disc"]),
        ({"shape": "box", "size": 2}, "t", ["Required", "1 mm to 9 mm"]),
        ({"extra": 5}, "extra", ["object"]),
        ({"extra": {}}, "extra.M", ["Required"]),
        ({"points": 5}, "points", ["list"]),
        ({"points": [[1, 2, 3]]}, "points[0]", ["[x, y]"]),
        ({"points": [[1, 2], [1, 99]]}, "points[1].y", ["99 m"]),
        ({"points": [[1, 2]] * 31}, "points", ["31", "30"]),
    ],
)
def test_an_error_names_the_field_the_value_and_the_limit(raw, field, words):
    with pytest.raises(InputError) as caught:
        read(**raw)
    assert caught.value.field == field
    assert all(word in str(caught.value) for word in words), str(caught.value)
    assert caught.value.reason(Style("id")) != caught.value.reason(Style("en"))


def test_every_bad_field_is_reported_up_to_a_limit():
    with pytest.raises(InputError) as few:
        read(P=99, n=0)
    with pytest.raises(InputError) as many:
        read(points=[[99, 99]] * 30)
    assert [error.field for error in (few.value, *few.value.others)] == ["P", "n"]
    assert len(many.value.others) == MOST_ERRORS - 1
