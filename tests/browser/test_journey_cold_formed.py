"""A roof's members from a new member, on an upright tablet, in Indonesian."""

import json
import math
import random

import pytest
from driver import UPRIGHT, Hands, summary_fits

import tekuk
from cold_formed.members import loaded_member, ordinary_purlin


@pytest.fixture
def tablet(newcomer, host):
    return newcomer(host.url, viewport=UPRIGHT, locale="id-ID").open("#/cold_formed")


def mend(hands):
    hands.app.wait(".remedy button")
    assert summary_fits(hands.app)
    hands.take_remedy()
    assert hands.app.verdict == "passed" and summary_fits(hands.app)


def test_a_truss_chord_is_checked_and_mended_in_ten_taps(tablet):
    hands = Hands(tablet)
    hands.choose("section.name", "C75.75")
    assert hands.visible("load_at").input_value() == "ask"
    hands.choose("load_at", "web")
    for path, text in {"fy": "G550", "length": "1,2 m", "Nu": "8"}.items():
        hands.type(path, text)
    assert tablet.verdict == "failed" and tablet.value("ratio_combined") > 1.17
    mend(hands)
    assert hands.taps <= 10


def a_purlin(app):
    hands = Hands(app)
    hands.choose("use", "purlin")
    hands.choose("section.name", "CNP 100x50x20x1.6")
    return hands


def test_a_purlin_with_a_sag_rod_is_checked_and_mended_in_ten_taps(tablet):
    hands = a_purlin(tablet)
    hands.type("fy", "SS400", "4 m", "1,2 m", "15", "1", "10 kg/m2", "0,8")
    # 1.2 D + 1.6 Lr, with 2.88 kg/m from JIS G 3350 and a worker of 1 kN: square to the roof, and down half the span.
    w, P, slope = 1.2 * (12 + 2.88) * 9.807e-3, 1.6, math.radians(15)
    assert tablet.value("Mux") == pytest.approx((w * 4**2 / 8 + P * 4 / 4) * math.cos(slope), rel=0.005)
    assert tablet.value("Muy") == pytest.approx((w * 2**2 / 8 + P * 2 / 4) * math.sin(slope), rel=0.005)
    assert tablet.verdict == "failed" and tablet.value("deflection") > 0
    mend(hands)
    assert hands.taps <= 10


def test_a_purlin_gets_its_verdict_in_ten_taps_without_the_enter_key(tablet):
    hands = a_purlin(tablet)
    typed = {"fy": "SS400", "span": "4 m", "spacing": "1,2 m", "slope": "15", "roofing": "0,1", "wind_uplift": "0,8"}
    for path, text in typed.items():
        assert tablet.verdict == "waiting"
        hands.type(path, text)
    assert tablet.verdict == "failed" and hands.taps <= 10


def test_bending_in_the_browser_agrees_with_cpython(app):
    members = [loaded_member(random.Random(seed)) for seed in range(8)] + [ordinary_purlin(random.Random(0))]
    app.visit()
    for inputs in members:
        case = {"format": 1, "tool": "cold_formed", "inputs": inputs}
        here = tekuk.run(case)
        there = app.page.evaluate("text => tekuk.run(JSON.parse(text)).then(r => r.values)", json.dumps(case))
        assert "Mol_x" in there and there == pytest.approx(dict(here.values), rel=1e-3, abs=1e-4)
