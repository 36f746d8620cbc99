"""A site engineer checks a stepped column, from a new member to a verdict."""

from driver import UPRIGHT, Hands, summary_fits


def test_a_crane_column_from_a_new_member_to_a_pass(newcomer, host):
    app = newcomer(host.url, viewport=UPRIGHT, locale="id-ID").open("#/stepped_column")
    hands = Hands(app)
    hands.type("segments[0].name", "WF 400x200", "6 m", "45 ton", "WF 250x125", "2,5 m", "120", "BJ 37")
    hands.tap(app.box("segments[0]").locator("summary"))
    hands.type("segments[0].H", "2 ton", "35 cm")
    assert app.verdict == "failed"

    hands.choose("other_axis", "own_supports")
    hands.choose("base_other", "pinned")
    hands.choose("top_other", "pinned")
    assert app.verdict == "failed"
    assert app.value("Mr") > 441 * 0.35 + 19.6 * 6  # the first-order moment at the base
    app.wait(".remedy button")
    assert summary_fits(app)

    hands.take_remedy()
    assert (app.verdict, hands.taps <= 10) == ("passed", True)
