"""The inputs of a concrete column."""

from tekuk.kit.declare import Inputs, Option, choice, flag, group, number, rows, variants
from tekuk.kit.text import T
from tekuk.standards.concrete import sksni_1991, sni2847_2019
from tekuk.standards.concrete.grades import bar_grade, concrete_grade
from tekuk.tools.frame.rows import LARGEST_FORCE
from tekuk.tools.rc_column.inputs.frame import AlreadyIncluded, Magnify, SectionOnly, SimplyBraced
from tekuk.tools.rc_column.inputs.loads import LoadRow
from tekuk.tools.rc_column.inputs.nonlinear import NonlinearInputs
from tekuk.tools.rc_column.inputs.section import SectionInputs
from tekuk.tools.rc_column.inputs.seismic import SeismicInputs
from tekuk.tools.rc_column.inputs.ties import TieInputs

MOST_LOADS = 20_000


class Direction(Inputs):
    Mx = number(T("Share of Mx", "Bagian Mx"), "", -1e12, 1e12, default=1)
    My = number(T("Share of My", "Bagian My"), "", -1e12, 1e12, default=0)


class CapacityAt(Inputs):
    Pn = number(T("Nominal axial load", "Beban aksial nominal"), "kN", -LARGEST_FORCE, LARGEST_FORCE, symbol="P_n")
    direction = group(
        T("Direction of the moment", "Arah momen"),
        Direction,
        positional=True,
        help=T("Only the proportion matters.", "Hanya perbandingannya yang berarti."),
    )


# The first option has Q too, so that a case which gives only Q is never taken as "included".
_SLENDERNESS: tuple[Option[SectionOnly | SimplyBraced | Magnify | AlreadyIncluded], ...] = (
    Option("unknown", T("Not chosen: section only", "Belum dipilih: penampang saja"), SectionOnly),
    Option("braced", T("Braced frame, k = 1", "Portal tak bergoyang, k = 1"), SimplyBraced),
    Option("magnify", T("In detail: any frame, any k", "Rinci: portal dan k apa pun"), Magnify),
    Option(
        "included",
        T("Short, or already in the moments", "Pendek, atau sudah dalam momen"),
        AlreadyIncluded,
    ),
)


class ColumnInputs(Inputs):
    code = choice(
        T("Standard", "Standar"),
        {name: name for name in (sni2847_2019.NAME, sksni_1991.NAME)},
        default=sni2847_2019.NAME,
    )
    section = group(T("Section", "Penampang"), SectionInputs)
    fc = number(
        T("Concrete", "Mutu beton"),
        "MPa",
        8,
        120,
        symbol="f_c_prime",
        grades=concrete_grade,
        offered=("K-250", "K-300", "fc 25", "fc 30"),
    )
    fy = number(
        T("Bar grade", "Mutu tulangan"),
        "MPa",
        150,
        700,
        symbol="f_y",
        grades=bar_grade,
        offered=("BjTS 420", "BjTS 280", "BJTD 40"),
    )
    ties = group(T("Ties or spiral", "Sengkang atau spiral"), TieInputs)
    loads = rows(
        T("Factored loads", "Beban terfaktor"),
        LoadRow,
        most=MOST_LOADS,
        help=T("Compression is positive. Mux works over h.", "Tekan positif. Mux bekerja pada h."),
    )
    slenderness = variants(T("Slenderness", "Kelangsingan"), *_SLENDERNESS)
    seismic = group(T("Check the earthquake rules", "Periksa persyaratan gempa"), SeismicInputs, optional=True)
    design = flag(T("Find the least steel and layouts that pass", "Cari tulangan minimum dan susunan yang memenuhi"))
    compare = flag(T("Show both standards side by side", "Bandingkan kedua standar"))
    capacity_at = group(
        T("Moment capacity at a given axial load", "Kuat lentur pada beban aksial tertentu"), CapacityAt, optional=True
    )
    nonlinear = group(T("Fibre analysis to collapse", "Analisis serat sampai runtuh"), NonlinearInputs, optional=True)

    exposure = choice(
        T("Exposure", "Paparan"),
        {
            "interior": T("Sheltered", "Terlindung"),
            "weather": T("Weather or soil", "Cuaca atau tanah"),
            "ground": T("Cast against the ground", "Dicor langsung pada tanah"),
        },
        default="interior",
    )
    aggregate = number(T("Largest aggregate", "Agregat terbesar"), "mm", 5, 75, default=20, symbol="d_agg")
    Es = number(T("Modulus of steel", "Modulus baja"), "MPa", 180e3, 220e3, default=200e3, symbol="E_s")
    beta = number(
        T("Bresler-Parme factor", "Faktor Bresler-Parme"),
        "",
        0.5,
        0.95,
        default="computed",
        symbol="beta",
        words={"computed": T("From the section", "Dari penampang")},
        number_label=T("Value of β…", "Nilai β…"),
    )

    @property
    def unused(self) -> tuple[str, ...]:
        return ("section.tie",) if self.ties.name else ()

    @property
    def magnify(self) -> Magnify | None:
        """The length and the frames, if the moments are to be magnified."""
        if isinstance(self.slenderness, SimplyBraced):
            return self.slenderness.in_full
        return self.slenderness if isinstance(self.slenderness, Magnify) else None
