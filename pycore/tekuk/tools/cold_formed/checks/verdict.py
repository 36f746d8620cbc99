"""Each limit state, and what is left unchecked."""

from tekuk.kit.sheet import Sheet
from tekuk.kit.text import Q, T, Words, joined
from tekuk.standards.sni7971_2013 import compression, direct
from tekuk.standards.sni7971_2013.assessment import Assessment
from tekuk.standards.sni7971_2013.capacity import DIRECT, METHODS, WIDTHS, Compression
from tekuk.standards.sni7971_2013.own import readings
from tekuk.standards.sni7971_2013.strut import Strut
from tekuk.tools.cold_formed.member import Member
from tekuk.tools.cold_formed.member.demands import Demand

_STATES = {
    "member": (WIDTHS, T("Member (effective width)", "Komponen struktur (lebar efektif)"), compression.CAPACITY),
    "section": (WIDTHS, T("Section (effective width)", "Penampang (lebar efektif)"), compression.CAPACITY),
    "distortional": (
        WIDTHS,
        T("Distortion (effective width)", "Tekuk distorsi (lebar efektif)"),
        compression.DISTORTIONAL,
    ),
    "direct_global": (DIRECT, T("Global (direct strength)", "Tekuk global (kekuatan langsung)"), direct.METHOD),
    "direct_local": (
        DIRECT,
        T("Local with global (direct strength)", "Tekuk lokal dan global (kekuatan langsung)"),
        direct.METHOD,
    ),
    "direct_distortional": (
        DIRECT,
        T("Distortion (direct strength)", "Tekuk distorsi (kekuatan langsung)"),
        direct.METHOD,
    ),
}
NOT_CHOSEN = T("Not the method chosen. It gives {capacity}.", "Bukan metode yang dipilih. Hasilnya {capacity}.")
NO_DISTORTION = T(
    "The section has too few folds for distortional buckling to govern.",
    "Tekukan penampang terlalu sedikit, sehingga tekuk distorsi tidak menentukan.",
)
NO_CONNECTIONS = T(
    "The joints at the ends and the braces are not checked. Between its ends the member is taken to have no holes.",
    "Sambungan ujung dan pengekang tidak diperiksa. Di antara ujungnya batang dianggap tanpa lubang.",
)
NO_BEARING = T(
    "A thin web can be crushed at a support or under a point load (clauses 3.3.6 and 3.3.7), unless a cleat holds it.",
    "Badan tipis dapat lipat di tumpuan atau di bawah beban titik (pasal 3.3.6 dan 3.3.7), kecuali ada dudukan.",
)
NO_TORSION = T(
    "Loads across the member are taken through its shear centre, or as held against twist by what brings them.",
    "Beban melintang dianggap melalui pusat geser, atau puntirnya ditahan oleh elemen yang menyalurkannya.",
)
_CONNECTIONS = T("Connections and holes", "Sambungan dan lubang")
_BEARING = T("Web bearing", "Tumpu badan")
_GOVERNS = T("{mode} ({method})", "{mode} ({method})")


def write_checks(sheet: Sheet, strut: Strut, capacity: Compression, Nu: float | None) -> None:
    governing = capacity.governing
    if Nu is not None:
        sheet.publish("ratio", compression.ratio, sheet.apply(compression.ratio, N_u=Nu, phiN_c=capacity.phiN_c))
    sheet.assume(capacity.basis)
    for key, (method, label, clause) in _STATES.items():
        state = capacity.by[method].states.get(key)
        if state is None:
            beyond = strut.why_no_widths if method == WIDTHS else None
            sheet.not_applicable(key, label, beyond or NO_DISTORTION, clause=clause)
        elif method not in capacity.methods:
            sheet.not_applicable(key, label, NOT_CHOSEN(capacity=Q(state.design, "kN")), clause=clause)
        else:
            note = capacity.basis if state is governing else None
            sheet.check(key, label, Nu, state.design, "kN", clause=clause, note=note)
    if capacity.read_otherwise:
        sheet.check("other_reading", readings.LABEL, Nu, capacity.read_otherwise, "kN", note=readings.BOTH_WAYS)
        sheet.assume(readings.BOTH_WAYS)


def name_the_limit(sheet: Sheet, demand: Demand, found: Assessment) -> None:
    """What limits the larger part of the ratio."""
    column = found.compression
    shares = [(each.ratio, each.capacity.mode, each.capacity.method) for each in found.moments.values()]
    if column:
        shares.append((demand.forces.N / column.phiN_c, column.governing.mode, column.governing.method))
    names: list[Words] = [demand.name] if demand.name else []
    if shares and not found.tension:
        _, mode, method = max(shares, key=lambda share: share[0])
        names.append(_GOVERNS(mode=mode, method=METHODS[method]))
    if names:
        sheet.limit_state(joined(names, ": "))


def write_omissions(sheet: Sheet, member: Member) -> None:
    if not member.connection:
        sheet.not_checked("connections", _CONNECTIONS, NO_CONNECTIONS, short=T("connections", "sambungan"))
    if any(demand.forces.transverse for demand in member.demands):
        sheet.not_checked("bearing", _BEARING, NO_BEARING, short=T("web bearing", "tumpu badan"))
        sheet.not_checked("torsion", T("Torsion", "Torsi"), NO_TORSION, short=T("torsion", "torsi"))
