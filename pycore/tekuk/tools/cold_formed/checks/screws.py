"""The screws at a member's end, and those between two channels."""

from tekuk.kit.sheet import Sheet
from tekuk.kit.text import Q, T
from tekuk.standards.sni7971_2013 import built_up, screws
from tekuk.standards.sni7971_2013.edition import SNI_7971
from tekuk.standards.sni7971_2013.screws import Joint
from tekuk.tools.cold_formed.member import Member
from tekuk.tools.cold_formed.member.joint import Connection

LAYOUT = T(
    "The screws are at least {pitch} apart, and from every edge.",
    "Jarak antarsekrup dan ke tiap tepi paling sedikit {pitch}.",
)
SHARED = T(
    "The screws share the force equally, and carry no moment.",
    "Sekrup memikul gaya sama rata, dan tidak memikul momen.",
)
BOTH_CHANNELS = T(
    "The screws at an end are counted for both channels together, and carry the whole force.",
    "Sekrup di satu ujung dihitung untuk kedua kanal bersama, dan memikul seluruh gaya.",
)
ON_THE_WEB = T(
    "The screws are taken to be in the web, but the load at the centroid. A member screwed only through its web is"
    " much weaker: let the load enter at the web.",
    "Sekrup dianggap di badan, tetapi gaya di titik berat. Batang yang hanya disekrup di badan jauh lebih lemah:"
    " pilih gaya masuk melalui badan.",
)
NEEDED = T("The joint needs {count}.", "Sambungan memerlukan {count} sekrup.")
ENTER_COUNT = T("Enter the number of screws: {count} are needed.", "Isi jumlah sekrup: diperlukan {count}.")
OTHER_SIZE = T(
    "The standard's formulas are for screws of {low} to {high}. This one needs a test.",
    "Rumus standar berlaku untuk sekrup {low} sampai {high}. Sekrup ini perlu diuji.",
)
CHOOSE_SIZE = T("Choose a screw of {low} to {high}.", "Pilih sekrup {low} sampai {high}.")
NO_PULL_OUT = T(
    "The standard has no formula for pull-out from a sheet of {limit} or less. It needs a test.",
    "Standar tidak memiliki rumus cabut untuk pelat setebal {limit} atau kurang. Kekuatannya perlu diuji.",
)
NO_PULL_OVER = T(
    "The standard's formula for pull-over is for a sheet between {low} and {high}. This one needs a test.",
    "Rumus tembus kepala dalam standar berlaku untuk pelat antara {low} dan {high}. Pelat ini perlu diuji.",
)
ENTER_TEST = T("Enter the design pull from the maker's tests.", "Isi kuat cabut desain dari uji pabrik.")
SHANK = T(
    "It needs a test: the screw must be 1.25 times as strong as the joint, {least} in shear.",
    "Perlu diuji: sekrup harus 1,25 kali sekuat sambungannya, yaitu {least} dalam geser.",
)
SHANK_IN_TENSION = T(
    "It needs a test: the screw must be 1.25 times as strong in tension as the joint.",
    "Perlu diuji: kuat tarik sekrup harus 1,25 kali kuat sambungannya.",
)
AT_LEAST = T("It is {value}, and must be at least {least}.", "Nilainya {value}, dan harus paling sedikit {least}.")
_SCREWS = T("Screws", "Sekrup")
_STITCHES = T("Screws between the channels", "Sekrup antarkanal")


def write_connection(sheet: Sheet, member: Member, connection: Connection) -> None:
    """Each limit state takes the set of forces that is worst for it."""
    given, joint, screw = connection.given, connection.joint, connection.screw
    every = [demand.forces for demand in member.demands]
    V_u = max(map(connection.shear, every))
    sheet.include(screw.working)
    sheet.publish_steps(screw.working, {"V_b": "Vb", "phiV_b": "phiVb", "N_ou": "Nou", "N_ov": "Nov"})
    layout = LAYOUT(pitch=Q(screws.PITCH * joint.d_f, "mm"))
    sheet.left_blank(layout, *["screws.end_distance"] * (joint.e is None))
    sheet.assume(SHARED)
    if member.double:
        sheet.assume(BOTH_CHANNELS)
    if not member.conditions.by_the_web and any(forces.N for forces in every):
        sheet.warn(ON_THE_WEB)
    _write_limits(sheet, connection)
    if not (V_u or connection.pull):
        return

    n_u = sheet.apply(screws.load_in_screws, V_u=V_u, phiV_b=screw.phiV_b, T_u=connection.pull, phiN_s=screw.phiN_s)
    needed = screws.needed(n_u)
    known = screw.phiN_s is not None or not connection.pull
    if known:
        sheet.publish("screws_needed", screws.COUNT, sheet.state(screws.COUNT, needed), headline=True)
    clause = screws.PULL if connection.pull else screws.BEARING
    if not given.count:
        sheet.incomplete("screws", _SCREWS, NEEDED(count=needed), ENTER_COUNT(count=needed), field="screws.count")
    elif n_u:
        sheet.check("screws", _SCREWS, n_u, given.count, clause=clause, note=NEEDED(count=needed) if known else None)
        sheet.name_row(max(member.demands, key=lambda demand: connection.shear(demand.forces)).name, "screws")
    if (pulled := -min(forces.N for forces in every)) > 0:
        A, holes = member.strut.gross.A, member.conditions.holes
        in_one = max(connection.count(every) // connection.channels, 1)
        net = SNI_7971.net_section(joint, count=in_one, A=A, width=member.web_width, holes=holes)
        sheet.include(net.working)
        sheet.check("net_section", screws.NET.title, pulled, net.phiN_t, "kN", clause=screws.NET)
        sheet.name_row(min(member.demands, key=lambda demand: demand.forces.N).name, "net_section")


def _write_limits(sheet: Sheet, connection: Connection) -> None:
    given, joint, screw = connection.given, connection.joint, connection.screw
    low, high = screws.DIAMETERS
    if not low <= joint.d_f <= high:
        sizes = {"low": Q(low, "mm"), "high": Q(high, "mm")}
        why, next_step = OTHER_SIZE(**sizes), CHOOSE_SIZE(**sizes)
        sheet.incomplete("screw_size", screws.RANGE.title, why, next_step, field="screws.diameter", clause=screws.RANGE)
    if connection.pull and screw.phiN_s is None:
        low_t, high_t = (Q(t, "mm") for t in screws.UNDER_THE_HEAD)
        why = NO_PULL_OVER(low=low_t, high=high_t)
        why = why if joint.has_pull_out else NO_PULL_OUT(limit=Q(screws.THINNEST_HOLD, "mm"))
        sheet.incomplete("pull", screws.PULL.title, why, ENTER_TEST, field="screws.tested_pull", clause=screws.PULL)
    if joint.e:
        least = screws.PITCH * joint.d_f
        note = AT_LEAST(value=Q(joint.e, "mm"), least=Q(least, "mm"))
        sheet.require("end_distance", screws.END.title, joint.e >= least - 1e-9, note, clause=screws.RANGE)
    least, short = screws.STRONGER * screw.V_b, T("the screw itself", "kuat sekrup")
    if given.strength:
        note = AT_LEAST(value=Q(given.strength, "kN"), least=Q(least, "kN"))
        sheet.require("shank", screws.SHANK.title, given.strength >= least, note, clause=screws.SHANK)
    else:
        sheet.not_checked("shank", screws.SHANK.title, SHANK(least=Q(least, "kN")), clause=screws.SHANK, short=short)
    if connection.pull:
        label = T("Tensile strength of the screw", "Kuat tarik sekrup")
        sheet.not_checked("shank_tension", label, SHANK_IN_TENSION, short=T("screw in tension", "tarik sekrup"))


def write_stitches(sheet: Sheet, member: Member, d_f: float) -> None:
    """Clause 4.1.2: each carries a share of the force in both channels."""
    t, f_u = member.shape.t, member.conditions.f_u
    force = built_up.STITCH_SHARE * 2 * max(demand.forces.N for demand in member.demands)
    capacity = SNI_7971.one_screw(Joint(d_f, t, t, f_u, f_u)).phiV_b
    sheet.check("stitches", _STITCHES, force, capacity, "kN", clause=built_up.IN_CONTACT)
