"""What was taken for inputs left blank, where another answer could fail the beam."""

from collections.abc import Iterator

from tekuk.kit.sheet import Sheet
from tekuk.kit.text import Q, T, Text, joined
from tekuk.tools.beam.inputs import BeamInputs, OneSegment
from tekuk.tools.beam.inputs.whole_beam import AppliedCouple, EndMoments, Point, Uniform, WholeBeam
from tekuk.tools.beam.member.span import Span
from tekuk.tools.steel.code import Code2020

Taken = Iterator[tuple[Text, str]]  # a reading, and the input that it stands for


def say_blanks(sheet: Sheet, inputs: BeamInputs, span: Span | None) -> None:
    mode = inputs.mode
    taken = [*_of_the_member(inputs), *(_of_the_segment(mode) if isinstance(mode, OneSegment) else _of_the_span(mode))]
    if taken:
        readings = joined(list(dict.fromkeys(text for text, _ in taken)), "; ")
        text = T("Left blank, and taken as: {readings}.", "Tidak diisi, dan dianggap: {readings}.")
        sheet.left_blank(text(readings=readings), *(field for _, field in taken))
    if span and span.beam.inner_supports:
        text = T(
            "Every support is taken to hold both flanges sideways.",
            "Setiap tumpuan dianggap menahan kedua sayap ke samping.",
        )
        sheet.left_blank(text, "supports_at")
    if span and span.beam.inner_supports and "factored" in span.loads.by_case:
        text = T(
            "Factored loads are not placed span by span. Enter them as dead and live loads for that.",
            "Beban terfaktor tidak ditempatkan bentang demi bentang. Untuk itu, isi sebagai beban mati dan hidup.",
        )
        sheet.left_blank(text, "loads")
    elif span and span.loads.as_entered and _relieves(span):
        text = T(
            "The factored loads always act together, and one relieves another. If it can be absent, check the beam "
            "without it too.",
            "Beban terfaktor dianggap selalu bekerja bersama, dan salah satunya meringankan yang lain. Bila beban itu "
            "bisa tidak ada, periksa juga balok tanpanya.",
        )
        sheet.left_blank(text, "loads")


def _of_the_member(inputs: BeamInputs) -> Taken:
    if inputs.section.rolled_by_default:
        yield T("a rolled section", "profil gilas"), "section.welded"
    if isinstance(inputs.code, Code2020) and "method" not in inputs.as_given:
        yield T("LRFD", "DFBT"), "method"


def _of_the_segment(inputs: OneSegment) -> Taken:
    if inputs.Mu is not None and inputs.Vu is None:
        yield T("no shear", "tanpa gaya geser"), "Vu"
    if inputs.Lb and "Cb" not in inputs.as_given:
        yield T("Cb = 1, with no load above the shear centre", "Cb = 1, tanpa beban di atas pusat geser"), "Cb"


def _of_the_span(inputs: WholeBeam) -> Taken:
    given = inputs.as_given
    if inputs.SDS is None and any(row.case == "earthquake" for row in inputs.loads):
        yield T("no vertical earthquake (SDS = 0)", "tanpa gempa vertikal (SDS = 0)"), "SDS"
    if "supports" not in given:
        yield T("simple supports", "tumpuan sendi-rol"), "supports"
    if inputs.supports == "cantilever" and inputs.left_lateral is None:
        yield T("a root that cannot rotate in plan", "rotasi sumbu lemah terkekang di pangkal"), "left_lateral"
    if inputs.supports == "cantilever" and inputs.left_warping is None:
        yield T("a root that cannot warp", "pilin terkekang di pangkal"), "left_warping"
    if not inputs.self_weight:
        yield T("no self-weight", "tanpa berat sendiri"), "self_weight"
    for n, row in enumerate(inputs.loads):
        if "case" not in row.as_given:
            yield T("loads already factored", "beban sudah terfaktor"), f"loads[{n}].case"
        if isinstance(row.type, Uniform | Point) and "height" not in row.as_given:
            yield T("loads on the top face", "beban di sisi atas"), f"loads[{n}].height"
    for n, brace in enumerate(inputs.braces):
        if "lateral" not in brace.as_given:
            yield T("rigid braces", "pengekang kaku"), f"braces[{n}].lateral"
        if "height" not in brace.as_given:
            yield T("braces at the top face", "pengekang di sisi atas"), f"braces[{n}].height"
    if "deflection_limit" not in given:
        text = T("a deflection limit of L/{n}", "batas lendutan L/{n}")
        yield text(n=inputs.deflection_limit), "deflection_limit"
    if "bearing_length" not in given:
        yield T("bearings {N} long", "panjang landasan {N}")(N=Q(inputs.bearing_length, "mm")), "bearing_length"


def _relieves(span: Span) -> bool:
    """Whether the factored rows bend the beam both ways."""
    inputs, loading = span.inputs, span.loads.by_case.get("factored")
    if loading is None or len(inputs.loads) < 2:
        return False
    # A load down sags a span, but hogs a cantilever.
    sagging = -1 if inputs.supports == "cantilever" else 1
    end_moments = [row.type for row in inputs.loads if isinstance(row.type, EndMoments)]
    senses = [M for ends in end_moments for M in (ends.left, ends.right)]
    senses += [sagging * load.P for load in loading.points]
    senses += [sagging * w for load in loading.uniforms for w in (load.w, load.w_end)]
    if any(isinstance(row.type, AppliedCouple) for row in inputs.loads):
        return True
    return min(senses) < 0 < max(senses)
