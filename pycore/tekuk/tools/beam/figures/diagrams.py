"""The strength curve, and the diagrams along the span."""

from collections.abc import Callable
from functools import partial
from itertools import cycle

import numpy as np

from tekuk.kit.figure import BLUE, FAIL, FAINT, INK, MUTED, ORANGE, PURPLE, TEAL, Axis, Figure, Trace, line, points
from tekuk.kit.text import Q, T, joined
from tekuk.mechanics import Array
from tekuk.mechanics.beam.patterns import first_largest
from tekuk.standards import combinations
from tekuk.tools.beam.checks.deflection import DEFLECTION, by_span, loads_named, nearest_its_limit
from tekuk.tools.beam.checks.search import Envelope
from tekuk.tools.beam.checks.shear import SHEAR
from tekuk.tools.beam.inputs import UNBRACED_LENGTH
from tekuk.tools.beam.member.section import Member, Segment
from tekuk.tools.beam.member.span import Combination, Span

ALONG = Axis(T("Along the span", "Jarak sepanjang bentang"), "mm")
MOMENT = T("Moment", "Momen")
_GOVERNING = T("Governing: {name}.", "Yang menentukan: {name}.")
_STYLES = ((BLUE, "solid"), (TEAL, "dash"), (PURPLE, "dot"), (ORANGE, "longdash"), (MUTED, "dot"))


def strength_curve(member: Member, other: Member | None, segment: Segment, tap: str) -> Figure:
    flexure, method, Cb = member.flexure(segment.top), member.code.method, segment.Cb
    longest = 1.25 * max(flexure.L_r, flexure.L_p, segment.Lb)
    L = sorted({flexure.L_p, flexure.L_r, segment.Lb, *(longest * n / 80 for n in range(81))})
    x, Mn = np.array(L), np.array([flexure.Mn(Lb, Cb) for Lb in L])
    traces = [
        line(x, Mn, T("Mn, Cb = {Cb}", "Mn, Cb = {Cb}")(Cb=round(Cb, 2))),
        line(x, member.available(1.0) * Mn, method.written("Mn"), TEAL, "dash"),
    ]
    if other:
        Mn_other = [other.flexure(segment.top).Mn(Lb, other.usable_Cb(Cb)) for Lb in L]
        traces.append(line(x, np.array(Mn_other), f"Mn, {other.code.name[-4:]}", PURPLE, "dashdot"))
    elif Cb != 1:
        traces.append(line(x, np.array([flexure.Mn(Lb, 1) for Lb in L]), "Mn, Cb = 1", MUTED, "dot", width=1.5))
    limits = [flexure.L_p, flexure.L_r]
    labels: Trace = {"text": ["Lp", "Lr"], "mode": "markers+text", "textposition": "top right"}
    traces.append(points(limits, [flexure.Mn(Lb, Cb) for Lb in limits], "", INK, size=6, **labels))
    traces.append(points([segment.Lb], [member.Mn(segment)], "", BLUE, "circle-open", size=13))
    if segment.Mu is not None:
        traces.append(points([segment.Lb], [segment.Mu], f"M{method.subscript}", ORANGE, "diamond"))
    title = T("Flexural strength against unbraced length", "Kuat lentur terhadap panjang tak terkekang")
    highest = 1.18 * max(max(trace["y"]) for trace in traces)  # with room for the label of Lp
    moments = Axis(MOMENT, "kN.m", range=(0, highest))
    return Figure("strength", title, Axis(UNBRACED_LENGTH, "mm"), moments, traces, tap=tap)


def along_the_span(envelope: Envelope) -> list[Callable[[], Figure]]:
    return [
        partial(moment_diagram, envelope),
        partial(shear_diagram, envelope),
        partial(deflection_diagram, envelope.span),
    ]


def _outline(envelope: Envelope, governing: Combination, shear: bool) -> list[Trace]:
    """The envelope of every pattern, and the one that governs."""
    x, most, least = envelope.outline(shear=shear)
    around = np.concatenate([x, x[::-1]]), np.concatenate([most, least[::-1]])
    beam = envelope.span.beam
    at, V = governing.statics.sides(0.0, beam.span, 40 * len(beam.stretches))
    name = combinations.written(envelope.loads.cases(governing.pattern))
    return [
        line(*around, T("Envelope", "Selubung"), BLUE, fill="toself", fillcolor=FAINT),
        line(at, V if shear else governing.statics.moments_on(at), name, ORANGE, "dash", width=1.5),
        _peaks(envelope, shear),
    ]


def _diagrams(envelope: Envelope, governing: Combination, shear: bool) -> list[Trace]:
    """Each combination, where they are few."""
    if not envelope.loads.everyday:
        return _outline(envelope, governing, shear)
    traces: list[Trace] = []
    ordered = sorted(envelope.combinations, key=lambda combination: -combination.M_max)
    for combination, (colour, dash) in zip(ordered, cycle(_STYLES), strict=False):
        x, V = combination.statics.sides(0.0, envelope.span.beam.span, 60)
        fill = {} if traces else {"fill": "tozeroy", "fillcolor": FAINT}
        traces.append(
            line(x, V if shear else combination.statics.moments_on(x), combination.name, colour, dash, **fill)
        )
    return [*traces, _peaks(envelope, shear)]


def _peaks(envelope: Envelope, shear: bool) -> Trace:
    """The largest value of each sign, over all combinations."""
    L, places, values = envelope.span.beam.span, [], []
    for combination in envelope.combinations:
        statics = combination.statics
        x, V = statics.sides(0.0, L, 1)
        places.append(x)
        values.append(V if shear else statics.moments_on(x))
    return _labelled(np.concatenate(places), np.concatenate(values), "kN" if shear else "kN.m", L, reverse=not shear)


def _labelled(x: Array, y: Array, unit: str, L: float, *, reverse: bool) -> Trace:
    """Each label stands outside the curve, and towards midspan."""
    least = 1e-6 * np.abs(y).max()
    peaks = [n for n, sign in ((y.argmax(), 1), (y.argmin(), -1)) if sign * y[n] > least]
    texts = [T("{value}", "{value}")(value=Q(float(y[n]), unit)) for n in peaks]
    sides = ["right" if x[n] < L / 4 else "left" if x[n] > 3 * L / 4 else "center" for n in peaks]
    places = [f"{'bottom' if (y[n] > 0) == reverse else 'top'} {side}" for n, side in zip(peaks, sides, strict=True)]
    labels: Trace = {"text": texts, "textposition": places, "mode": "markers+text", "cliponaxis": False}
    return points(x[peaks], y[peaks], "", INK, size=6, **labels)


def moment_diagram(envelope: Envelope) -> Figure:
    member = envelope.member
    governing = max(envelope.combinations, key=lambda combination: combination.ratio)
    traces = _diagrams(envelope, governing, shear=False)
    x, strength = [], []
    for segment in governing.segments:
        available = member.available(member.Mn(segment)) * (1 if segment.top else -1)
        x += [segment.start, segment.end, np.nan]
        strength += [available, available, np.nan]
    traces.append(line(np.array(x), np.array(strength), member.code.method.written("Mn"), FAIL, "dashdot", width=1.5))
    caption = T(
        "Drawn on the tension side; sagging is positive.", "Digambar pada sisi tarik; positif bila sisi bawah tertarik."
    )
    if not envelope.loads.everyday:
        text = T("The strength drawn is for that combination.", "Kekuatan yang digambar berlaku untuk kombinasi itu.")
        caption = joined([caption, _GOVERNING(name=governing.name), text], " ")
    return Figure(
        "moment",
        T("Bending moment", "Diagram momen"),
        ALONG,
        Axis(MOMENT, "kN.m", reverse=True),
        traces,
        caption=caption,
    )


def shear_diagram(envelope: Envelope) -> Figure:
    among = envelope.combinations
    governing = first_largest(among, [combination.statics.largest_shear for combination in among])
    traces = _diagrams(envelope, governing, shear=True)
    caption = None if envelope.loads.everyday else _GOVERNING(name=governing.name)
    return Figure("shear", T("Shear force", "Diagram gaya geser"), ALONG, Axis(SHEAR, "kN"), traces, caption=caption)


def deflection_diagram(span: Span) -> Figure:
    """Under the loads that bring a span nearest to its limit."""
    beam, EI = span.beam, span.member.EIx
    x = np.concatenate([np.linspace(stretch.start, stretch.end, 61) for stretch in beam.stretches])
    worst = nearest_its_limit(by_span(span))
    statics = span.loads.solve(worst.pattern)
    limit = np.copysign(worst.limit, statics.deflection(worst.x, EI))
    name = T("L/{n}", "L/{n}")(n=span.inputs.deflection_limit)
    if worst.stretch.overhang and beam.inner_supports:
        name = T("Limit", "Batas")
    loads, few = loads_named(span, worst.pattern), span.loads.everyday
    traces = [
        line(x, statics.deflection(x, EI), loads if few else DEFLECTION),
        line([worst.stretch.start, worst.stretch.end], [limit, limit], name, FAIL, "dashdot", width=1.5),
        _labelled(np.array([worst.x]), np.copysign([worst.delta], limit), "mm", beam.span, reverse=True),
    ]
    axis = Axis(DEFLECTION, "mm", reverse=True)
    return Figure("deflection", DEFLECTION, ALONG, axis, traces, caption=None if few else loads)
