"""The nonlinear analysis: its run, what it publishes, and when its peak is too high."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from tekuk.kit.equation import Term, shown_as
from tekuk.kit.figure import Figure
from tekuk.kit.parts import passes
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import Q, T, Text, joined
from tekuk.mechanics import NotConverged
from tekuk.mechanics.beam import collapse, fibres, mesh
from tekuk.mechanics.beam.collapse import Bow, Path
from tekuk.mechanics.beam.model import Beam, Stretch
from tekuk.standards.theory.beam import load_at, moment_at, web_strut
from tekuk.tools.beam.checks.flexure import write_available
from tekuk.tools.beam.inputs.whole_beam import Nonlinear
from tekuk.tools.beam.member.bays import braced_at
from tekuk.tools.beam.member.span import Combination, Span

TITLE = T("Nonlinear analysis", "Analisis nonlinier")
_LABEL = T("Collapse, by nonlinear analysis", "Keruntuhan, menurut analisis nonlinier")
_LARGEST_BOW = 1 / 50  # of the span; the model's slopes must stay small
_MOST_QUICK_NODES = 30
_SOFT_WEB = 0.15  # of the web's buckling load as a strut; from here solid models collapse sooner by over 1 %
_LEFT_OUT = T(
    "The nonlinear analysis leaves out local buckling, web distortion, shear yielding and axial restraint, and takes "
    "the section from its dimensions. It does not replace the code checks.",
    "Analisis nonlinier mengabaikan tekuk lokal, distorsi badan, leleh geser, dan kekangan aksial, serta memakai "
    "penampang sesuai ukurannya. Analisis ini tidak menggantikan pemeriksaan SNI.",
)
_NOT_CONVERGED = T(
    "The nonlinear analysis did not converge, so it gives no peak. A larger bow or a little hardening often helps.",
    "Analisis nonlinier tidak konvergen, sehingga tidak ada beban maksimum. Lengkung awal yang lebih besar "
    "atau sedikit pengerasan sering membantu.",
)
_NO_RESIDUAL_STRESS = T(
    "The nonlinear analysis has no residual stress, which would lower its peak.",
    "Analisis nonlinier tanpa tegangan sisa, yang akan menurunkan beban maksimumnya.",
)
_STILL_RISING = T(
    "The load was still rising at a deflection of {v} and a twist of {phi}, where the model ends. There is no "
    "peak; the check uses the load reached.",
    "Beban masih naik pada lendutan {v} dan puntir {phi}, batas berlakunya model. Tidak ada puncak; "
    "pemeriksaan memakai beban yang tercapai.",
)
_TOO_HIGH = T(
    "The nonlinear peak is too high for this section, because the model leaves out {causes}.",
    "Puncak nonlinier terlalu tinggi untuk penampang ini, karena model mengabaikan {causes}.",
)
_FIRST_YIELD = Term("M_y1", "kN.m", None, T("Moment at first yield", "Momen saat leleh pertama"))
_HIGHEST = {"alpha": "alpha_u"}
_M_limit = shown_as(
    moment_at,
    symbol="M_limit",
    label=T("Moment reached, still rising", "Momen yang tercapai, masih naik"),
    names=_HIGHEST,
)
_M_peak = shown_as(
    moment_at, symbol="M_peak", label=T("Nonlinear peak moment", "Momen puncak nonlinier"), names=_HIGHEST
)
_P_peak = shown_as(
    load_at, symbol="P_peak", label=T("Total load at the peak", "Beban total saat puncak"), names=_HIGHEST
)


def _read_bow(given: Nonlinear, span: Span) -> Bow:
    largest = _LARGEST_BOW * span.beam.longest
    if given.bow is not None and given.bow > largest:
        text = T("{value} is more than the span over 50, {limit}.", "{value} melebihi bentang dibagi 50, {limit}.")
        raise given.error("bow", text(value=Q(given.bow, "mm"), limit=Q(largest, "mm")))
    usual = usual_bow(span)
    return Bow(size=given.bow or usual.size, sine=usual.sine if given.shape is None else given.shape == "sine")


def usual_bow(span: Span) -> Bow:
    """The longest unbraced length over 1000: a half sine if nothing restrains the beam, else its buckling mode."""
    beam, section = span.beam, span.member.section
    braced = sorted({0.0, *braced_at(beam, section, top=True), *braced_at(beam, section, top=False), beam.span})
    longest = max(end - start for start, end in pairwise(braced))
    return Bow(size=longest / 1000, sine=beam == Beam(beam.span))


def is_quick(combination: Combination) -> bool:
    """Whether the model is small enough to run unasked."""
    return len(mesh.make_nodes(combination.span.beam, combination.statics.loading, 12)) <= _MOST_QUICK_NODES


def usual_path(combination: Combination) -> Path:
    """With the usual bow, residual stress and no hardening. Raises NotConverged."""
    span, member = combination.span, combination.member
    steel = fibres.Steel(member.steel.E, member.steel.G, member.steel.f_y, 0.0, True)
    return collapse.trace(span.beam, combination.statics, member.section, steel, usual_bow(span))


def analyse(
    sheet: Sheet, given: Nonlinear, combination: Combination, figures: Callable[[Path], Sequence[Figure]]
) -> Path | None:
    """The converged path, or None if the analysis is put off or does not converge."""
    span, member = combination.span, combination.member
    bow = _read_bow(given, span)
    sheet.assume(_LEFT_OUT)
    if not sheet.analysis(TITLE, quick=is_quick(combination)):
        why = T("It has not been run yet.", "Belum dijalankan.")
        sheet.incomplete("collapse", _LABEL, why, T("Run the nonlinear analysis.", "Jalankan analisis nonlinier."))
        return None

    def report(path: Path) -> None:
        last, peak = path.points[-1].factor, path.peak.factor
        done = 0.6 * min(peak / path.expected, 1) + 0.15 * min(len(path.points) / 40, 1) + 3 * (1 - last / peak)
        text = T("Step {n}: {M}", "Langkah {n}: {M}")(n=len(path.points) - 1, M=Q(last * combination.M_max, "kN.m"))
        sheet.progress(min(done, 0.99), text, lambda: figures(path))

    steel = fibres.Steel(member.steel.E, member.steel.G, member.steel.f_y, given.hardening, given.residual_stress)
    try:
        path = collapse.trace(span.beam, combination.statics, member.section, steel, bow, report=report)
    except NotConverged:
        _ask_for_help_to_converge(sheet, given)
        return None
    _show_path(sheet, combination, bow, path)
    _check_peak(sheet, combination, path)
    if not given.residual_stress:
        sheet.left_blank(_NO_RESIDUAL_STRESS, "nonlinear.residual_stress")
    return path


def _ask_for_help_to_converge(sheet: Sheet, given: Nonlinear) -> None:
    sheet.warn(_NOT_CONVERGED)
    if given.hardening:
        step = T("Enter a larger initial bow.", "Isi lengkung awal yang lebih besar.")
        sheet.incomplete("collapse", _LABEL, _NOT_CONVERGED, step, field="nonlinear.bow")
    else:
        step = T("Enter a slope after yield of 1 %.", "Isi kemiringan setelah leleh sebesar 1 %.")
        sheet.incomplete("collapse", _LABEL, _NOT_CONVERGED, step, field="nonlinear.hardening")


def _show_path(sheet: Sheet, combination: Combination, bow: Bow, path: Path) -> None:
    sheet.heading(TITLE)
    shape = T("The buckling mode.", "Ragam tekuk.")
    if bow.sine or not combination.mode:
        shape = T("A half sine.", "Setengah sinus.")
    term = Term("e_0", "mm", None, T("Initial bow", "Lengkung awal"), shape)
    sheet.publish("bow", term, sheet.state(term, bow.size))
    if path.first_yield:
        M = sheet.state(_FIRST_YIELD, moment_at(path.first_yield.factor, combination.M_max))
        sheet.publish("M_first_yield", _FIRST_YIELD, M)
    text = T("Fibre beam elements, {n} steps; {name}.", "Elemen balok serat, {n} langkah; {name}.")
    note = text(n=len(path.points) - 1, name=combination.name)
    sheet.state(Term("alpha_u", "", None, T("Highest load factor", "Faktor beban tertinggi"), note), path.peak.factor)


def _check_peak(sheet: Sheet, combination: Combination, path: Path) -> None:
    peak, M_max = path.peak, combination.M_max
    caution = why_too_high(combination, peak.factor)
    if caution:
        sheet.warn(caution)
    if path.ending == "limit":
        M_n = sheet.apply(shown_as(_M_limit, note=caution), peak.factor, M_max)
        sheet.publish("M_limit", _M_limit, M_n)
        sheet.warn(_STILL_RISING(v=Q(max(abs(peak.vertical), peak.lateral), "mm"), phi=Q(peak.twist, "deg")))
    else:
        label = T("Nonlinear peak moment (too high here)", "Momen puncak nonlinier (di sini terlalu tinggi)")
        M_peak = shown_as(_M_peak, label=label, note=caution) if caution else _M_peak
        M_n = sheet.apply(M_peak, peak.factor, M_max)
        sheet.publish("M_peak", M_peak, M_n, headline=True)
        if combination.total_load > 0:
            sheet.publish("P_peak", _P_peak, sheet.apply(_P_peak, peak.factor, combination.total_load))
    note = T("With the code's factor for flexure.", "Dengan faktor SNI untuk lentur.")
    available = write_available(sheet, combination.member, M_n, "M_limit" if path.ending == "limit" else "M_peak")
    sheet.check("collapse", _LABEL, M_max, available, "kN.m", note=note)


def why_too_high(combination: Combination, alpha_u: float) -> Text | None:
    """The model's sections keep their shape, and real ones may not."""
    member = combination.member
    flexures = [member.flexure(top) for top in {segment.top for segment in combination.segments}]
    shear = member.available(alpha_u * combination.statics.largest_shear)
    causes = []
    if any(flexure.flange.kind != "compact" for flexure in flexures):
        causes.append(T("local buckling of the flange", "tekuk lokal sayap"))
    if any(flexure.web.kind != "compact" for flexure in flexures):
        causes.append(T("local buckling of the web", "tekuk lokal badan"))
    if alpha_u * _web_squeeze(combination) > _SOFT_WEB:
        causes.append(T("distortion of the web under the load", "distorsi badan di bawah beban"))
    if not passes(shear / member.shear.available):
        causes.append(T("shear failure of the web", "kegagalan geser badan"))
    return _TOO_HIGH(causes=joined(causes)) if causes else None


def _web_squeeze(combination: Combination) -> float:
    """The load that presses on the web, per length, over what buckles a strip of it."""
    loading, member = combination.statics.loading, combination.member
    beam = combination.span.beam

    def pressure(stretch: Stretch) -> float:
        start, end, overhang = stretch
        strips = [piece for load in loading.uniforms if (piece := load.within(start, end))]
        spread = sum(abs(load.total) for load in strips if load.total * load.height > 0)
        # In a half sine, a load at midspan does the work of twice itself spread out.
        points = 2 * sum(abs(load.P) for load in loading.points if load.P * load.height > 0 and start <= load.x <= end)
        return (spread + points) / (beam.longest if overhang else stretch.length)

    return max(map(pressure, beam.stretches)) / web_strut(
        E=member.steel.E, t_w=member.section.tw, h_o=member.section.ho
    )
