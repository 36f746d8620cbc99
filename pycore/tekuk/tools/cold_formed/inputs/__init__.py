"""The inputs."""

from tekuk.kit.declare import Inputs, choice, flag, group, number, rows, string, variants
from tekuk.kit.form import Fold, Form
from tekuk.kit.text import T
from tekuk.standards.sni7971_2013.capacity import LOWER, METHODS
from tekuk.standards.sni7971_2013.material import GRADES, grade_named
from tekuk.tools.cold_formed.inputs.joints import UNANSWERED, Double
from tekuk.tools.cold_formed.inputs.loads import LENGTH, SLENDERNESS, USES
from tekuk.tools.cold_formed.inputs.section import DOUBLE_WALL, SINGLE_WALL, Section

_YIELD = T("Yield stress", "Tegangan leleh")


class ColumnTest(Inputs):
    name = string(T("Specimen", "Benda uji"), optional=True, longest=60, aliases=("id", "nama", "kode"))
    length = number(LENGTH, "mm", 1, 50_000, optional=True, aliases=("L",))
    slenderness = number(SLENDERNESS, "", 0.1, 1000, optional=True, aliases=("L/ry", "L/r", "kelangsingan"))
    load = number(
        T("Peak load", "Beban maksimum"), "kN", 0.001, 100_000, optional=True, aliases=("P", "N", "Pu", "beban")
    )
    stress = number(
        T("Peak stress", "Tegangan maksimum"), "MPa", 0.1, 2000, optional=True, aliases=("test", "tegangan")
    )
    fy = number(_YIELD, "MPa", 100, 1000, optional=True)
    t = number(T("Thickness", "Tebal"), "mm", 0.2, 25, optional=True, aliases=("BMT",))
    Ww = number(SINGLE_WALL, "mm", 2, 2000, optional=True)
    Wf = number(DOUBLE_WALL, "mm", 2, 2000, optional=True)


class ColdFormed(Inputs):
    section = group(T("Section", "Penampang"), Section)

    fy = number(
        T("Steel grade", "Mutu baja"),
        "MPa",
        100,
        1000,
        symbol="f_y",
        grades=grade_named,
        offered=("G550", "G450", "G300", "SS400"),
    )

    use = variants(T("To check", "Yang diperiksa"), *USES)
    double = group(T("Two channels, screwed together", "Dua kanal, disekrup menjadi satu"), Double, optional=True)

    method = choice(
        T("Verdict by", "Kesimpulan menurut"),
        {LOWER: T("The lower of the two methods", "Yang terkecil dari kedua metode"), **METHODS},
        default=LOWER,
    )
    grade = choice(
        T("Grade, which limits fy", "Mutu, yang membatasi fy"),
        {
            "auto": T("Decide from fy and t", "Otomatis dari fy dan t"),
            **{grade: T(grade, grade) for grade in GRADES},
            "other": T("Another steel: fy as entered", "Baja lain: fy sesuai isian"),
        },
        default="auto",
        help=T(
            "G550 is assumed from fy = 550 MPa; from 495 MPa if t is under 0.9 mm, and 410 MPa under 0.6 mm.",
            "Dianggap G550 mulai fy = 550 MPa; mulai 495 MPa jika t di bawah 0,9 mm, dan 410 MPa di bawah 0,6 mm.",
        ),
    )
    fu = number(
        T("Tensile strength", "Kuat tarik"),
        "MPa",
        100,
        1200,
        optional=True,
        symbol="f_u",
        help=T("Empty: the grade's, or else fy.", "Kosong: menurut mutunya, atau sama dengan fy."),
    )
    reduce_radius = flag(
        T("Reduce the radius of gyration of thin G550", "Reduksi radius girasi G550 tipis"), default=True
    )
    E = number(T("Modulus of elasticity", "Modulus elastisitas"), "MPa", 150e3, 250e3, default=200e3, symbol="E")
    G = number(T("Shear modulus", "Modulus geser"), "MPa", 55e3, 100e3, default=80e3, symbol="G")
    half_wavelength = number(
        T("Draw the mode at half-wavelength", "Gambar ragam pada setengah gelombang"),
        "mm",
        0.01,
        1e8,
        optional=True,
        help=T("Or tap the signature curve.", "Atau ketuk kurva tekuk."),
    )

    tests = rows(
        T("Tests of pin-ended columns", "Uji kolom berujung sendi"),
        ColumnTest,
        most=200,
        help=T(
            "Give a length or a slenderness, and a load or a stress on the gross area. Other empty cells are as above.",
            "Isi panjang atau kelangsingan, dan beban atau tegangan pada luas bruto. Sel kosong mengikuti isian di"
            " atas.",
        ),
    )


FORM = Form(
    quick="use section load_at fy length slenderness Nu loads loads.member loads.length loads.Pu"
    " span spacing slope sag_rods roofing wind_uplift",
    folds=(
        Fold(
            T("Other loads", "Beban lain"),
            "Mux Muy Vu Vux worker wind_pressure roof_live rain deflection_limit",
        ),
        Fold(T("Bracing", "Pengekang"), "length_by length_x length_y length_z Cb longest"),
        Fold(T("Screws and double channels", "Sekrup dan kanal ganda"), "screws holes double"),
        Fold(T("Steel and method", "Baja dan metode"), "grade fu reduce_radius E G method half_wavelength"),
        Fold(T("Your own tests", "Hasil uji Anda"), "tests"),
    ),
    new={"section": {"shape": "typical"}, "load_at": UNANSWERED},
)
