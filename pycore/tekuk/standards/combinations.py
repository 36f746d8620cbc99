"""Load combinations: SNI 1727:2020 2.3 and 2.4. Wind and earthquake are at strength level, as it gives them."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import product
from math import isclose
from typing import NamedTuple

from tekuk.kit.clause import Clause
from tekuk.kit.text import T, Text, joined

LRFD = Clause(
    "SNI 1727:2020",
    "2.3.1",
    T("Combinations for strength design", "Kombinasi beban untuk desain kekuatan"),
    confirmed=False,
)
ASD = Clause(
    "SNI 1727:2020",
    "2.4.1",
    T("Combinations for allowable stress design", "Kombinasi beban untuk desain tegangan izin"),
    confirmed=False,
)

LRFD_EARTHQUAKE = Clause(
    "SNI 1727:2020",
    "2.3.6",
    T("Combinations with earthquake, for strength design", "Kombinasi dengan gempa untuk desain kekuatan"),
    confirmed=False,
)
ASD_EARTHQUAKE = Clause(
    "SNI 1727:2020",
    "2.4.5",
    T("Combinations with earthquake, for allowable stress design", "Kombinasi dengan gempa untuk desain tegangan izin"),
    confirmed=False,
)

Factors = Mapping[str, float]  # by load case; "factored" loads come with their factor
LETTERS = {"dead": "D", "live": "L", "roof_live": "Lr", "rain": "R", "wind": "W", "earthquake": "E", "factored": "U"}
VARIABLE = tuple(case for case in LETTERS if case != "dead")  # any load of these cases may be absent
SPAN_BY_SPAN = ("live", "roof_live")  # 4.3.3. It asks this of reduced roof live load, which any may be
SERVICE = {"dead": 1.0, "live": 1.0, "factored": 1.0}
_ROOF = ("roof_live", "rain")
_WAYS = (1, -1)


class Combinations(NamedTuple):
    """`gravity` has the full dead load, with or without wind and earthquake.

    `relieved` has the least dead load, and matters only where dead load relieves the member. The standard sets that
    dead load against wind and earthquake. Setting it against live, roof live and rain load as well is our rule.
    """

    clause: Clause
    gravity: Sequence[Factors]
    relieved: Sequence[Factors]


def _lrfd() -> Combinations:
    gravity = [
        {"dead": 1.4},
        *({"dead": 1.2, "live": 1.6, roof: 0.5} for roof in _ROOF),
        *({"dead": 1.2, roof: 1.6, "live": 1.0} for roof in _ROOF),
        *({"dead": 1.2, roof: 1.6, "wind": 0.5} for roof in _ROOF),
        *({"dead": 1.2, "wind": 1.0, "live": 1.0, roof: 0.5} for roof in _ROOF),
    ]
    ours = [{"dead": 0.9, case: 1.6} for case in ("live", *_ROOF)]
    return Combinations(LRFD, gravity, relieved=[{"dead": 0.9, "wind": 1.0}, *ours])


def _lrfd_earthquake(E_v: float) -> Combinations:
    gravity = [{"dead": 1.2 + E_v, "earthquake": way * 1.0, "live": 1.0} for way in _WAYS]
    relieved = [{"dead": 0.9 - E_v, "earthquake": way * 1.0} for way in _WAYS]
    return Combinations(LRFD_EARTHQUAKE, gravity, relieved)


def _asd() -> Combinations:
    gravity = [
        {"dead": 1.0},
        {"dead": 1.0, "live": 1.0},
        *({"dead": 1.0, roof: 1.0} for roof in _ROOF),
        *({"dead": 1.0, "live": 0.75, roof: 0.75} for roof in _ROOF),
        {"dead": 1.0, "wind": 0.6},
        *({"dead": 1.0, "live": 0.75, "wind": 0.45, roof: 0.75} for roof in _ROOF),
    ]
    ours = [{"dead": 0.6, case: 1.0} for case in ("live", *_ROOF)]
    return Combinations(ASD, gravity, relieved=[{"dead": 0.6, "wind": 0.6}, *ours])


def _asd_earthquake(E_v: float) -> Combinations:
    gravity = [
        *({"dead": 1.0 + 0.7 * E_v, "earthquake": way * 0.7} for way in _WAYS),
        *({"dead": 1.0 + 0.525 * E_v, "earthquake": way * 0.525, "live": 0.75} for way in _WAYS),
    ]
    relieved = [{"dead": 0.6 - 0.7 * E_v, "earthquake": way * 0.7} for way in _WAYS]
    return Combinations(ASD_EARTHQUAKE, gravity, relieved)


def for_cases(method: str, cases: Collection[str], S_DS: float = 0.0) -> Combinations:
    """The combinations of "LRFD" or "ASD" that can govern a member with loads of these cases.

    Each has a factor for every case. Any variable load may be absent from any of them: see `with_absences`.
    Earthquake acts both ways, and its vertical part, Ev = 0.2 SDS D, is in the factor of the dead load.
    """
    clause, gravity, relieved = {"LRFD": _lrfd, "ASD": _asd}[method]()
    if "earthquake" in cases or S_DS:
        shaken = (_lrfd_earthquake if method == "LRFD" else _asd_earthquake)(E_v=0.2 * S_DS)
        gravity, relieved = [*gravity, *shaken.gravity], [*relieved, *shaken.relieved]
    dead_alone = _of_cases(gravity[:1], cases)
    return Combinations(clause, dead_alone + _of_cases(gravity[1:], cases), _of_cases(relieved, cases))


def clause_of(method: str, acting: Factors) -> Clause:
    """The clause that gives these factors, of the cases that act. Ev alone makes a combination one with earthquake."""
    clause, gravity, relieved = {"LRFD": _lrfd, "ASD": _asd}[method]()

    def gives(factors: Factors) -> bool:
        variable = all(0 <= acting.get(case, 0) <= factors.get(case, 0) for case in VARIABLE if case != "factored")
        return variable and isclose(acting.get("dead", factors["dead"]), factors["dead"])

    if any(map(gives, [*gravity, *relieved])):
        return clause
    return LRFD_EARTHQUAKE if method == "LRFD" else ASD_EARTHQUAKE


def in_service(cases: Collection[str]) -> list[Factors]:
    """For deflection. Our choice: the combinations of 2.4.1, which have no earthquake."""
    _, gravity, relieved = _asd()
    with_wind = [factors for factors in relieved if "wind" in factors and "wind" in cases]
    return _of_cases([*gravity, *with_wind], cases)


def with_absences(among: Iterable[Factors]) -> list[Factors]:
    """Each combination, and the same without any of its variable cases. None is listed twice."""
    found: list[Factors] = []
    for factors in among:
        choices = [(factor, 0.0) if case in VARIABLE else (factor,) for case, factor in factors.items()]
        for chosen in product(*choices):
            if (option := dict(zip(factors, chosen, strict=True))) not in found:
                found.append(option)
    return found


def written(factors: Factors) -> Text:
    """As an engineer writes it: 1.2D + L − E."""
    term = T("{sign}{factor}{letter}", "{sign}{factor}{letter}")
    terms: list[Text] = []
    for case, letter in LETTERS.items():
        if factor := factors.get(case):
            signs = (" + ", " − ") if terms else ("", "−")
            terms.append(term(sign=signs[factor < 0], factor="" if abs(factor) == 1 else abs(factor), letter=letter))
    return joined(terms, "")


def _of_cases(among: Iterable[Factors], cases: Collection[str]) -> list[Factors]:
    """Without the cases that have no load, and then without any combination that another one covers."""
    found: list[Factors] = []
    for factors in among:
        kept = {case: factors.get(case, 0.0) if case in cases or case == "dead" else 0.0 for case in LETTERS}
        kept["factored"] = float("factored" in cases)
        if kept not in found:
            found.append(kept)
    return [one for one in found if not any(other is not one and _covers(other, one) for other in found)]


def _covers(one: Factors, other: Factors) -> bool:
    """Whether it has the same dead load, and at least as much of every other, acting the same way."""
    return one["dead"] == other["dead"] and all(one[case] * other[case] >= other[case] ** 2 for case in VARIABLE)
