"""A site engineer checks a steel column that bends, from a new member to a pass."""

import pytest
from driver import UPRIGHT, Hands, summary_fits


def test_a_column_from_a_new_member_to_the_lightest_section(newcomer, host):
    app = newcomer(host.url, viewport=UPRIGHT, locale="id-ID").open("#/beam_column")
    hands = Hands(app)
    hands.type("section.name", "H 200x200", "BJ 37", "4 m", "90 ton", "6 ton.m", "10")
    assert (app.verdict, app.value("Pr")) == ("failed", pytest.approx(90 * 9.80665, abs=0.05))
    app.wait(".remedy button")
    assert summary_fits(app)

    hands.take_remedy()
    assert (app.verdict, hands.taps <= 10) == ("passed", True)
