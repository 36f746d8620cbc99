"""Helpers shared by the tests of every calculator."""

import copy
import json

import pytest

import tekuk
from tekuk import tools
from tekuk.case import compute, read_case
from tekuk.kit.declare import Inputs
from tekuk.kit.figure import as_plotly
from tekuk.kit.formula import FUNCTIONS
from tekuk.kit.text import Style
from tekuk.page.report.maths import maths


def assert_working_holds(result):
    """Every formula in the working, with its numbers put in, gives the value printed beside it."""
    for step in result.steps:
        if step.formula:
            shown = eval(step.formula, dict(FUNCTIONS), dict(step.arguments))
            assert shown == pytest.approx(step.value, rel=1e-6, abs=1e-9), f"{step.symbol} = {step.formula}"


def run(tool, **inputs):
    result = tekuk.run({"format": 1, "tool": tool, "inputs": inputs})
    assert_working_holds(result)
    return result


def refusal(tool, **inputs):
    with pytest.raises(tekuk.InputError) as caught:
        run(tool, **inputs)
    assert caught.value.reason(Style("id")) != caught.value.reason(Style("en"))
    return caught.value


def statuses(result):
    return {check.key: check.status for check in result.checks}


def blanks(result):
    return {field for field, _ in result.blanks}


def warned(result, words):
    return any(words in text for text in result.to_dict()["warnings"])


def assert_displayable(result):
    """Everything in a Result can be shown in both languages, with no NaN and no unfilled slot."""
    for style in (Style("en"), Style("id", "tonf")):
        shown = result.to_dict(style.language)
        json.dumps([shown, [as_plotly(figure, style) for figure in result.charts]], allow_nan=False)
        texts = [*shown["warnings"], *shown["assumptions"]]
        texts += [item[part] for item in shown["steps"] + shown["checks"] for part in ("label", "note")]
        assert not [text for text in texts if "{" in text]
        assert all(drawing.svg(style).startswith("<svg") for drawing in result.drawings)
    assert not [step.tex for step in result.steps if step.tex and "\\" in maths(step.tex)], "the report cannot set it"
    assert (result.verdict == "incomplete") == (result.next_step is not None)
    assert len(statuses(result)) == len(result.checks), "check keys must be unique"


def assert_agrees(reference):
    """Ours meets an outside number, unless a difference is known; then it must be our pinned value instead."""
    computed = reference.computed()
    agrees = computed == pytest.approx(reference.expected, rel=reference.tolerance)
    assert agrees == (reference.differs is None), (reference.label, computed, reference.expected)
    assert reference.status(computed) != "differs", (reference.label, computed)


def assert_finite_or_refused(case):
    """Any case gives an InputError, or a Result that can be shown. Long analyses are left out. True if it ran."""
    try:
        result = compute(read_case(case), defer=True)
    except tekuk.InputError as error:
        assert error.field
        assert "{" not in error.reason(Style("id")).replace("{…}", "")
        return False
    assert_working_holds(result)
    assert_displayable(result)
    return True


def in_force(case):
    """A case as its calculator gets it, defaults and all."""

    def plain(value):
        if isinstance(value, Inputs):
            return {field.key: plain(item) for field, item in value.entries()}
        return list(map(plain, value)) if isinstance(value, tuple) else value

    return plain(read_case(case).inputs)


def example(tool, key, **meta):
    inputs = next(one.inputs for one in tools.load(tool).examples if one.key == key)
    return {"format": 1, "tool": tool, "inputs": copy.deepcopy(dict(inputs)), "meta": meta}


def one_of_each():
    """A project's members: one of every calculator. Only T1 fails."""
    return [
        example("beam", "floor", name="B1"),
        example("beam_column", "table", name="KB1"),
        example("stepped_column", "crane", name="KC1"),
        example("rc_column", "special", name="K1"),
        example("web_bearing", "needs_stiffeners", name="T1"),
        example("cold_formed", "truss", name="KK1"),
    ]
