"""The charts: the P-M curve, the Mx-My contour, and the design surface."""

import math
from collections.abc import Sequence

import numpy as np

from tekuk.kit.figure import BLUE, FAIL, INK, MUTED, ORANGE, PURPLE, TEAL, Axis, Figure, Trace, line, points
from tekuk.kit.parts import passes
from tekuk.kit.text import Q, T, Text, Words, joined
from tekuk.mechanics import Array
from tekuk.mechanics.concrete import surface
from tekuk.mechanics.concrete.section import State
from tekuk.standards.concrete.procedures.assessment import Assessment
from tekuk.standards.concrete.procedures.strength import SectionStrength
from tekuk.tools.rc_column.checks.curves import Curve
from tekuk.tools.rc_column.checks.strength import MarkedPoint

NOMINAL, DESIGN = T("Nominal", "Nominal"), T("Design", "Desain")
LOAD, STRENGTH = T("Load", "Beban"), T("Strength", "Kekuatan")
WITH_MINIMUM = T("Load + Mmin", "Beban + Mmin")
PASSING, FAILING = T("Loads inside", "Beban di dalam"), T("Failing", "Tidak memenuhi")
_P, _MX, _MY = Axis("P", "kN"), Axis("Mx", "kN.m"), Axis("My", "kN.m")
_MERIDIANS, _RINGS, _CONTOUR_POINTS = 48, 22, 96
MOST_DRAWN = 2000


def interaction(curve: Curve, marked: MarkedPoint | None, ratio: float | None, compared: Assessment | None) -> Figure:
    names, controls = curve.controls
    nominal = curve.nominal
    traces = [
        line(curve.moment(nominal), nominal.P, NOMINAL, MUTED, "dash"),
        line(*curve.design(nominal), DESIGN, BLUE),
        points(curve.moment(controls), controls.P, "", MUTED, size=7, text=names),
        _labels(names, curve.moment(controls), controls.P, span=float(np.ptp(nominal.P))),
        points(*curve.design(controls), "", BLUE, size=6, text=names),
    ]
    if compared:
        second = Curve(compared.section, curve.direction)
        label = T("Design, {year}", "Desain, {year}")(year=str(compared.code.year))
        traces.append(line(*second.design(second.nominal), label, PURPLE, "dashdot"))
    if marked:
        M = math.hypot(marked.Mx, marked.My)
        if ratio:
            reach = max(1.0, 1 / ratio)
            traces.append(line([0.0, M * reach], [0.0, marked.P * reach], "", ORANGE, "dot", width=1.5))
            traces.append(points([M / ratio], [marked.P / ratio], "", INK, "circle-open"))
        traces.append(_marker(marked, M, marked.P))
    reach = np.abs(curve.moment(nominal)).max()
    wide = max(1.45 * reach, 1.1 * math.hypot(marked.Mx, marked.My) if marked else 0.0)
    # With symmetric bars, the far side is only a mirror image.
    x = Axis(_moment_name(curve), "kN.m", range=(0.0 if curve.section.column.bars.symmetric else -1.1 * reach, wide))
    title = T("P-M interaction diagram", "Diagram interaksi P-M")
    return Figure("interaction", title, x, _P, traces, caption=_plane(curve, marked))


def _moment_name(curve: Curve) -> str:
    return {(1.0, 0.0): "Mx", (0.0, 1.0): "My"}.get(curve.direction, "M")


def _plane(curve: Curve, marked: MarkedPoint | None) -> Text | None:
    parts = [marked.minimum] if marked and marked.minimum else []
    if _moment_name(curve) == "M":
        turned = T("M is turned {angle} from Mx towards My.", "M bersudut {angle} dari Mx ke arah My.")
        parts.append(turned(angle=Q(math.atan2(*curve.direction[::-1]), "deg", 3)))
    return joined(parts, " ") if parts else None


def _labels(names: Sequence[Words], M: Array, P: Array, span: float) -> Trace:
    """Each leans away from the curve. One that would touch an earlier one is left to the table of control points."""
    kept: list[int] = []
    for i in range(len(names)):
        if all(abs(P[i] - P[other]) >= 0.1 * span for other in kept):
            kept.append(i)
    nose = P[M.argmax()] if kept else 0.0
    places = [f"{'top' if P[i] > nose else 'bottom' if P[i] < nose else 'middle'} right" for i in kept]
    text = [names[i] for i in kept]
    return points(M[kept], P[kept], "", MUTED, size=7, mode="markers+text", text=text, textposition=places)


def _marker(marked: MarkedPoint, x: float, y: float) -> Trace:
    name = WITH_MINIMUM if marked.minimum else LOAD if marked.factored else STRENGTH
    return points([x], [y], name, ORANGE, "diamond", size=12)


def _closed(around: surface.Points, factor: Array | float = 1.0) -> tuple[Array, Array]:
    Mx, My = (np.where(around.solved, M * factor, np.nan) for M in (around.state.Mx, around.state.My))
    return np.r_[Mx, Mx[0]], np.r_[My, My[0]]


def has_contour(section: SectionStrength, marked: MarkedPoint) -> bool:
    return (
        not marked.factored
        or section.rules.phi_tension * float(section.mechanics.poles.P[0]) < marked.P <= section.phiPn_max
    )


def contour(section: SectionStrength, marked: MarkedPoint, beside: Sequence[Trace] = ()) -> Figure:
    around = surface.contour(section.mechanics, marked.P, _CONTOUR_POINTS, section.phi if marked.factored else None)
    if marked.factored:
        traces = [line(*_closed(around, section.phi(around.state)), DESIGN, BLUE)]
        title = T("Design Mx-My contour at Pu = {P}", "Kontur desain Mx-My pada Pu = {P}")
    else:
        traces = [line(*_closed(around), NOMINAL, BLUE)]
        title = T("Nominal Mx-My contour at Pn = {P}", "Kontur nominal Mx-My pada Pn = {P}")
    traces += beside
    if marked.Mx or marked.My:
        traces.append(line([0.0, marked.Mx], [0.0, marked.My], "", ORANGE, "dot", width=1.5))
        traces.append(_marker(marked, marked.Mx, marked.My))
    return Figure("contour", title(P=Q(marked.P, "kN")), _MX, _MY, traces, to_scale=True)


def _design_mesh(section: SectionStrength) -> Array:
    """Mx, My and P by ring and meridian, with a last ring that closes the top."""
    state: State = surface.mesh(section.mechanics, section.Pn_max, _MERIDIANS, _RINGS)
    grid = (np.array([state.Mx, state.My, state.P]) * section.phi(state)).reshape(3, _RINGS, -1)
    lid = np.broadcast_to(grid[:, -1:, :-1].mean(axis=2, keepdims=True), (3, 1, _MERIDIANS + 1))
    return np.concatenate([grid, lid], axis=1)


def solid(assessment: Assessment) -> Figure:
    Mx, My, P = _design_mesh(assessment.section)
    skin = {"colorscale": [[0, BLUE], [1, BLUE]], "showscale": False, "opacity": 0.35, "hoverinfo": "x+y+z"}
    traces: list[Trace] = [{"type": "surface", "x": Mx, "y": My, "z": P, **skin}]
    wires = [
        np.r_[
            np.pad(v[3::3], ((0, 0), (0, 1)), constant_values=np.nan).ravel(),
            np.pad(v.T[::6], ((0, 0), (0, 1)), constant_values=np.nan).ravel(),
        ]
        for v in (Mx, My, P)
    ]
    traces.append(
        {**line(wires[0], wires[1], "", BLUE, width=1.5, hoverinfo="skip"), "type": "scatter3d", "z": wires[2]}
    )
    quarter = _MERIDIANS // 4
    flat = [
        line(
            np.r_[M[:, near], M[::-1, near + 2 * quarter]],
            np.r_[P[:, near], P[::-1, near + 2 * quarter]],
            name,
            colour,
            dash,
        )
        for M, near, name, colour, dash in ((Mx, quarter, "Mx", BLUE, "solid"), (My, 0, "My", TEAL, "dash"))
    ]
    stable = np.flatnonzero(~assessment.unstable)
    drawn = stable[np.argsort(-assessment.severity[stable])[:MOST_DRAWN]]
    over = ~passes(assessment.severity[drawn])
    for rows, name, colour, symbol in ((drawn[~over], PASSING, INK, "circle"), (drawn[over], FAILING, FAIL, "diamond")):
        if len(rows):
            x, y, z = assessment.Mx[rows], assessment.My[rows], assessment.loads.P[rows]
            size, labels = 3 if len(drawn) > 50 else 5, [f"#{row + 1}" for row in rows.tolist()]
            traces.append({**points(x, y, name, colour, symbol, size=size, text=labels), "type": "scatter3d", "z": z})
            flat.append(points(np.hypot(x, y), z, name, colour, symbol, size=size + 3, text=labels))
    caption: Text | None = None
    if len(drawn) < len(assessment.loads):
        caption = T(
            "{drawn} of {count} loads are drawn: the worst of those that do not buckle.",
            "{drawn} dari {count} beban digambar: yang terburuk di antara yang tidak tertekuk.",
        )(drawn=str(len(drawn)), count=str(len(assessment.loads)))
    title = T("Design surface and the loads", "Permukaan interaksi desain dan beban")
    note = T(
        "Bending about each axis alone. Loads are drawn at their resultant moment; only the table tells which pass.",
        "Lentur terhadap tiap sumbu sendiri. Beban digambar pada momen resultannya; hasil tiap beban ada di tabel.",
    )
    stand_in = Figure("surface", title, Axis("M", "kN.m"), _P, flat, caption=note)
    return Figure("surface", title, _MX, _MY, traces, z=_P, flat=stand_in, caption=caption)
