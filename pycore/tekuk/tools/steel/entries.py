"""Entries in the list of checks that more than one steel calculator makes."""

from tekuk.kit.clause import Clause
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import Q, T
from tekuk.standards.sni1729.bearing import Bearing
from tekuk.standards.sni1729_2020.tension import D2


def require_k_long(sheet: Sheet, bearing: Bearing, clause: Clause) -> None:
    label = T("Bearing at least k long", "Panjang tumpu paling sedikit k")
    note = T("N = {N}; k = {k}.", "N = {N}; k = {k}.")(N=Q(bearing.N, "mm"), k=Q(bearing.k, "mm"))
    sheet.require("bearing_length", label, bearing.is_k_long, note, clause=clause)


def leave_out_rupture(sheet: Sheet) -> None:
    label = T("Rupture in tension", "Keruntuhan tarik")
    why = T("Holes and connections are not known.", "Lubang dan sambungan tidak diketahui.")
    sheet.not_checked("rupture", label, why, clause=D2, short=T("rupture", "keruntuhan tarik"))
