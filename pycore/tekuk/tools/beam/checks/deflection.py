"""Deflection in service, span by span, under the loads that make it largest."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from tekuk.kit.equation import Term
from tekuk.kit.parts import Cell, Column, Table, passes
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import Q, T, Text, joined
from tekuk.mechanics.beam.model import Stretch
from tekuk.mechanics.beam.patterns import Pattern, first_largest
from tekuk.standards import combinations
from tekuk.standards.theory.beam import deflection_limit, overhang_limit
from tekuk.tools.beam.checks.by_hand import show_deflection
from tekuk.tools.beam.member.span import Span

DEFLECTION = T("Deflection", "Lendutan")
_STATIONS = 200
_WHERE = T("{loads}, at {x}.", "{loads}, di {x}.")
_SERVICE = T("Service load ({name})", "Beban layan ({name})")
_AS_ENTERED = T("Loads as entered", "Beban sesuai isian")
_OVERSTATED = T(
    "Factored loads count in full, which overstates it.",
    "Beban terfaktor dihitung penuh, sehingga hasilnya konservatif.",
)
_UNDECIDED = T(
    "Under factored loads it is {delta}, over the limit of {limit}. In service it is less.",
    "Akibat beban terfaktor lendutannya {delta}, melebihi batas {limit}. Pada kondisi layan nilainya lebih kecil.",
)
_ENTER_CASES = T(
    "Enter the factored loads as dead and live loads, without their factors.",
    "Isi beban terfaktor sebagai beban mati dan hidup, tanpa faktornya.",
)
_IN_SERVICE = T(
    "Deflection is the largest under these service loads, with any variable load absent: {names}.",
    "Lendutan adalah yang terbesar akibat beban layan berikut, dengan beban tidak tetap boleh tidak ada: {names}.",
)
_OVERHANG = T(
    "An overhang may move, up or down, as much as a span of twice its length, and at least as much as one of 1.2 m. "
    "This rule is ours.",
    "Kantilever ujung boleh melendut, ke atas atau ke bawah, sebesar bentang yang panjangnya dua kali, dan paling "
    "sedikit sebesar bentang 1,2 m. Aturan ini bukan dari SNI.",
)


class Deflected(NamedTuple):
    pattern: Pattern
    x: float
    delta: float
    stretch: Stretch
    limit: float

    @property
    def ratio(self) -> float:
        return self.delta / self.limit


def _rule(span: Span, stretch: Stretch) -> Callable[[float, float], float]:
    return overhang_limit if stretch.overhang and span.beam.inner_supports else deflection_limit


def limit_of(span: Span, stretch: Stretch) -> float:
    return _rule(span, stretch)(stretch.length, span.inputs.deflection_limit)


def by_span(span: Span, *, with_factored: bool = True) -> list[Deflected]:
    """The largest deflection of each span and overhang, each under its own pattern of load."""
    loads, EI, stretches = span.loads, span.member.EIx, span.beam.stretches
    service = combinations.in_service(loads.by_case)
    patterns = loads.patterns([{**factors, "factored": float(with_factored)} for factors in service])
    x = np.concatenate([s.start + np.arange(_STATIONS + 1) * (s.length / _STATIONS) for s in stretches])
    every = np.array([part.deflection(x, EI) for part in loads.statics])
    found = []
    for stretch, v in zip(stretches, np.split(every, len(stretches), axis=1), strict=True):
        pattern = patterns.worst(np.concatenate([v, -v], axis=1))
        at, delta = loads.solve(pattern).largest_deflection(EI, stretch)
        found.append(Deflected(pattern, at, abs(delta), stretch, limit_of(span, stretch)))
    return found


def nearest_its_limit(spans: list[Deflected]) -> Deflected:
    return first_largest(spans, [deflected.ratio for deflected in spans])


def loads_named(span: Span, pattern: Pattern) -> Text:
    return _SERVICE(name=span.loads.name(pattern)) if span.loads.combined else _AS_ENTERED


def check_deflection(sheet: Sheet, span: Span) -> None:
    def where(deflected: Deflected) -> Text:
        return _WHERE(x=Q(deflected.x, "mm"), loads=loads_named(span, deflected.pattern))

    spans = by_span(span)
    worst = nearest_its_limit(spans)
    term = Term("delta", "mm", None, DEFLECTION, where(worst), tex=r"EI_x\,v'' = -M(x)")
    sheet.heading(DEFLECTION)
    if not show_deflection(sheet, span, worst.pattern):
        sheet.state(term, worst.delta)
    sheet.publish("deflection", term, worst.delta, headline=True)
    limit = sheet.apply(_rule(span, worst.stretch), worst.stretch.length, span.inputs.deflection_limit)
    sheet.publish("deflection_allowed", deflection_limit, limit, headline=not span.inputs.nonlinear)
    _explain(sheet, span, spans)

    in_service = not span.member.code.method.factored or "factored" not in span.loads.cases(worst.pattern)
    if in_service or passes(worst.delta / limit):
        note = where(worst) if in_service else _OVERSTATED
        sheet.check("deflection", DEFLECTION, worst.delta, limit, "mm", note=note)
        return
    unfactored = nearest_its_limit(by_span(span, with_factored=False))
    if passes(unfactored.ratio):
        why = _UNDECIDED(delta=Q(worst.delta, "mm"), limit=Q(limit, "mm"))
        sheet.incomplete("deflection", DEFLECTION, why, _ENTER_CASES, field="loads")
    else:
        sheet.check("deflection", DEFLECTION, unfactored.delta, unfactored.limit, "mm", note=where(unfactored))


def _explain(sheet: Sheet, span: Span, spans: list[Deflected]) -> None:
    def row(n: int, deflected: Deflected) -> list[Cell]:
        pattern, _, delta, stretch, limit = deflected
        return [str(n), stretch.start, stretch.end, deflected.ratio, delta, limit, span.loads.name(pattern)]

    names = [combinations.written(factors) for factors in combinations.in_service(span.loads.by_case)]
    if span.loads.combined and not span.loads.everyday:
        sheet.assume(_IN_SERVICE(names=joined(names, "; ")))
    if not span.beam.inner_supports:
        return
    if not all(span.beam.supported):
        sheet.assume(_OVERHANG)
    columns = (
        Column(T("Span", "Bentang")),
        Column(T("From", "Dari"), "mm"),
        Column(T("To", "Sampai"), "mm"),
        Column(T("Ratio", "Rasio"), ratio=True),
        Column(DEFLECTION, "mm"),
        Column(T("Limit", "Batas"), "mm"),
        Column(T("Loads", "Kombinasi")),
    )
    title = T("Deflection span by span", "Lendutan tiap bentang")
    sheet.table(Table("spans", title, columns, lambda: [row(*numbered) for numbered in enumerate(spans, 1)]))
