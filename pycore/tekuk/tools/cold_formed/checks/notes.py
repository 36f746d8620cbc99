"""What the user is told about the inputs: how blanks were read, the steel, and what is assumed."""

import math
from collections.abc import Sequence

from tekuk.kit.sheet import Sheet
from tekuk.kit.text import Q, T, joined
from tekuk.standards.sni7971_2013.assessment import Assessment
from tekuk.standards.sni7971_2013.material import GRADES, THIN_G550, could_be_g550
from tekuk.tools.cold_formed.inputs import ColdFormed
from tekuk.tools.cold_formed.inputs.joints import Joined
from tekuk.tools.cold_formed.inputs.loads import ForceTable, OneMember
from tekuk.tools.cold_formed.inputs.section import Hat, Polyline, Typical, Zed
from tekuk.tools.cold_formed.member import Member
from tekuk.tools.cold_formed.member.demands import Demand

ASSUMPTIONS = (
    T(
        "Constants are those of a thin wall on its centre line. No strength is added for cold work at the bends.",
        "Konstanta dihitung pada garis tengah dinding. Kenaikan kekuatan akibat pengerjaan dingin diabaikan.",
    ),
    T(
        "The finite strips have pinned ends that are free to warp, and ν = 0.3. No credit is taken for a member"
        " shorter than a half-wavelength, or for sheeting.",
        "Strip hingga berujung sendi dan bebas berpilin, dengan ν = 0,3. Pengaruh batang yang lebih pendek dari"
        " setengah gelombang dan kekangan penutup tidak diperhitungkan.",
    ),
)
ON_ITS_SIDE = T(
    "The hat lies on its side: x is its axis of symmetry, and y is parallel to its crown. Check that each"
    " length and force is for the axis you mean.",
    "Profil topi direbahkan: x adalah sumbu simetrinya, dan y sejajar puncaknya. Pastikan tiap panjang dan gaya sesuai"
    " dengan sumbu yang dimaksud.",
)
LENGTHS = T(
    "Blank effective lengths are taken as: {lengths}.",
    "Panjang efektif yang kosong dianggap: {lengths}.",
)
ONE_LENGTH = T("{length} holds for both axes and for twist.", "Panjang {length} berlaku untuk kedua sumbu dan puntir.")
TYPICAL = T(
    "This size is typical, and no one maker's. Confirm its flanges, lips and base metal thickness with the catalogue.",
    "Ukuran ini tipikal, bukan dari satu pabrik. Cocokkan sayap, lip, dan tebal baja dasarnya dengan katalog.",
)
_EACH = {
    "length_x": T("{length} about x", "{length} terhadap x"),
    "length_y": T("{length} about y", "{length} terhadap y"),
    "length_z": T(
        "{length} for twist (the longest entered, with twist held at both ends)",
        "{length} untuk torsi (yang terpanjang, dengan puntir ditahan di kedua ujung)",
    ),
}
ROW_LENGTHS = T(
    "A row's length holds for both axes and for twist, unless it has others.",
    "Panjang tiap baris berlaku untuk kedua sumbu dan puntir, kecuali diisi lain.",
)
NO_LENGTH = T("Rows with no length take {length}.", "Baris tanpa panjang memakai {length}.")
EITHER_SENSE = T(
    "A row's moments are taken in their worse sense, since an analysis does not say which way the lips face.",
    "Momen tiap baris diambil pada arah terburuknya, karena analisis tidak menunjukkan arah hadap lip.",
)
AT_THE_CENTROID = T(
    "The load is taken at the centroid. A member screwed through its web is much weaker.",
    "Gaya dianggap masuk di titik berat. Batang yang disekrup di badan jauh lebih lemah.",
)
GRADES_FU = T("fu is the grade's, {fu}.", "fu menurut mutunya, {fu}.")
NO_HOLES = T("The member is taken to have no holes.", "Batang dianggap tanpa lubang.")
ONLY_SCREW_HOLES = T("The only holes are those of the screws.", "Lubang yang ada hanya lubang sekrup.")
NO_GRADIENT = T(
    "Cb is not used: it serves only bending about an axis of symmetry x, with no compression.",
    "Cb tidak dipakai: faktor ini hanya untuk lentur terhadap sumbu simetri x, tanpa gaya tekan.",
)
HALF = T(
    "Each of the two channels takes half of every load. Member forces and capacities are those of one.",
    "Tiap kanal memikul setengah dari semua beban. Gaya dan kapasitas batang berlaku untuk satu kanal.",
)
BOXED = T(
    "A screwed box is checked as two separate channels, whatever the spacing: we have no source that supports more.",
    "Boks yang disekrup diperiksa sebagai dua kanal terpisah, berapa pun jarak sekrupnya: kami tidak memiliki sumber"
    " yang mendukung lebih dari itu.",
)
LOOSE_ENDS = T(
    "Clause 4.1.2 needs both ends closely screwed together. Without that, each channel acts alone, loaded at its web.",
    "Pasal 4.1.2 mensyaratkan kedua ujung disekrup rapat. Tanpa itu, tiap kanal bekerja sendiri dan dibebani di badan.",
)
SHARP = T("No corner radius is entered: the corners are as drawn.", "Jari-jari tidak diisi: sudut sesuai gambar.")
SQUARE = T("No angle is entered: the bends are taken as 90°.", "Sudut tidak diisi: tekukan dianggap 90°.")
SLIT = T(
    "The outline ends where it starts, but is not marked as closed. It is taken as slit along its length.",
    "Garis berakhir di titik awalnya, tetapi tidak ditandai tertutup. Penampang dianggap bercelah sepanjang batang.",
)
OVER_EVERY_GRADE = T(
    "fy = {fy} is over every grade of the standard, and is used as entered. It must be this steel's specified minimum,"
    " not a mill certificate's value.",
    "fy = {fy} melebihi semua mutu dalam standar, dan dipakai apa adanya. Nilai ini harus minimum spesifikasi baja"
    " tersebut, bukan nilai sertifikat pabrik.",
)
NO_GRADE = T(
    "No grade is chosen: fy = {fy} is taken as the specified minimum, not a mill certificate's value, of a steel that"
    " is not G550.",
    "Mutu tidak dipilih: fy = {fy} dianggap minimum spesifikasi, bukan nilai sertifikat pabrik, dari baja selain G550.",
)
TAKEN_AS_G550 = T(
    "No grade is chosen: the steel is taken as G550.",
    "Mutu tidak dipilih: baja dianggap G550.",
)
NOT_G550 = T(
    "The reductions for thin G550 are switched off, though this steel is thin and strong enough to be G550.",
    "Reduksi untuk G550 tipis dimatikan, padahal tebal dan mutu baja ini sesuai dengan G550.",
)
FULL_RADIUS = T(
    "The reduced radius of gyration of thin G550 is switched off, which may overstate the capacity.",
    "Reduksi radius girasi G550 tipis dimatikan, sehingga kapasitas mungkin terlalu besar.",
)


def on_blanks(sheet: Sheet, inputs: ColdFormed, member: Member, demand: Demand) -> None:
    if isinstance(inputs.use, OneMember) and (demand.forces.N >= 0 or demand.forces.bends):
        _on_lengths(sheet, inputs.use, demand)
        if isinstance(member.shape, Hat) and (demand.lengths.x != demand.lengths.y or demand.forces.transverse):
            sheet.warn(ON_ITS_SIDE)
    if isinstance(inputs.use, ForceTable):
        sheet.assume(EITHER_SENSE)
        if any(row.length_y is None or row.length_z is None for row in inputs.use.loads):
            sheet.left_blank(ROW_LENGTHS, "loads.length_y", "loads.length_z")
        if any(row.length is None for row in inputs.use.loads):
            sheet.left_blank(NO_LENGTH(length=Q(inputs.use.longest or 0.0, "mm")), "loads.length")
    shape, profile = member.shape, member.strut.profile
    if isinstance(inputs.section.shape, Typical):
        sheet.assume(TYPICAL)
    match shape:
        case Polyline() if "radius" not in shape.as_given:
            sheet.left_blank(SHARP, "section.radius")
        case Zed() if shape.lip and "lip_angle" not in shape.as_given:
            sheet.left_blank(SQUARE, "section.lip_angle")
        case Hat() if "web_angle" not in shape.as_given:
            sheet.left_blank(SQUARE, "section.web_angle")
    if not profile.closed and math.dist(profile.points[0], profile.points[-1]) < shape.t / 2:
        sheet.left_blank(SLIT, "section.closed")


def on_steel(sheet: Sheet, inputs: ColdFormed, member: Member) -> None:
    material = member.material
    t, steel = member.shape.t, material.steel
    g550 = material.grade == "G550"
    if material.capped:
        sheet.warn(material.capped)
    if material.reduced:
        sheet.assume(material.reduced)
    if inputs.grade == "auto" and not isinstance(inputs.as_given["fy"], str):
        sheet.left_blank(TAKEN_AS_G550 if g550 else NO_GRADE(fy=Q(steel.f_y, "MPa")), "grade")
    if steel.f_y > max(GRADES.values()):
        sheet.warn(OVER_EVERY_GRADE(fy=Q(steel.f_y, "MPa")))
    if t < THIN_G550 and not steel.reduce_radius and (g550 or could_be_g550(inputs.fy, t)):
        sheet.warn(FULL_RADIUS if g550 else NOT_G550)


def _on_lengths(sheet: Sheet, given: OneMember, demand: Demand) -> None:
    entered = (given.length_x, given.length_y, given.length_z)
    blank = {key: used for key, length, used in zip(_EACH, entered, demand.lengths, strict=True) if length is None}
    if len(blank) == len(_EACH):
        sheet.left_blank(ONE_LENGTH(length=Q(demand.length, "mm")), *blank)
    elif blank:
        each = [_EACH[key](length=Q(length, "mm")) for key, length in blank.items()]
        sheet.left_blank(LENGTHS(lengths=joined(each, "; ")), *blank)


def on_loads(sheet: Sheet, inputs: ColdFormed, member: Member, every: Sequence[Assessment]) -> None:
    use, double, conditions = inputs.use, member.double, member.conditions
    if isinstance(use, Joined):
        axial = any(demand.forces.N for demand in member.demands)
        if axial and not conditions.by_the_web and "load_at" not in use.as_given:
            sheet.left_blank(AT_THE_CENTROID, "load_at")
        if use.holes is None and any(found.tension for found in every):
            sheet.left_blank(ONLY_SCREW_HOLES if use.screws else NO_HOLES, "holes")
        uses_f_u = use.screws or conditions.stitches or any(found.tension for found in every)
        if uses_f_u and inputs.fu is None and conditions.f_u > member.strut.steel.f_y:
            sheet.left_blank(GRADES_FU(fu=Q(conditions.f_u, "MPa")), "fu")
        if conditions.C_b > 1 and not any(found.senses and found.senses[0].capacity.C_b > 1 for found in every):
            sheet.assume(NO_GRADIENT)
    if double:
        sheet.assume(HALF)
        for found in every:
            if found.pair:
                sheet.assume(found.pair.note)
            elif found.compression:
                sheet.assume(BOXED if double.arrangement == "boxed" else LOOSE_ENDS)
    for text in ASSUMPTIONS:
        sheet.assume(text)
