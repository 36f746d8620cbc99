"""Where the beam's inputs stand on the page, and what a new beam starts with."""

from tekuk.kit.form import Fold, Form
from tekuk.kit.text import T

_DEAD = {"type": "uniform", "case": "dead"}
_LIVE = {"type": "uniform", "case": "live"}

FORM = Form(
    quick="section.name fy span supports loads loads.case loads.w loads.P loads.M loads.x loads.left loads.right "
    "brace_spacing top_flange_held self_weight Lb Mu Vu",
    folds=(
        Fold(T("Continuous spans and overhangs", "Balok menerus dan kantilever ujung"), "supports_at"),
        Fold(T("Other sections and constants", "Penampang lain dan besarannya"), "section stiffener_spacing E G"),
        Fold(
            T("Other braces, end fixity and Cb", "Pengekang lain, kekangan ujung, dan Cb"),
            "braces left_lateral left_warping right_lateral right_warping Cb",
        ),
        Fold(
            T("Deflection limit and bearings", "Batas lendutan dan landasan"),
            "deflection_limit at_supports at_loads bearing_length",
        ),
        Fold(T("Standard; whole beam or segment", "Standar; balok utuh atau segmen"), "code compare_codes SDS mode"),
        Fold(T("Nonlinear analysis and test data", "Analisis nonlinier dan data uji"), "nonlinear test"),
    ),
    new={
        "section": {"source": "table"},
        "method": "LRFD",
        "supports": "simple",
        "self_weight": True,
        "loads": [_DEAD, _LIVE],
    },
    new_rows={
        "loads": [
            (T("+ Uniform", "+ Merata"), _DEAD),
            (T("+ Point", "+ Terpusat"), {"type": "point", "case": "live"}),
            (T("+ Wind", "+ Angin"), {"type": "uniform", "case": "wind"}),
        ],
        "supports_at": [(T("+ Support", "+ Tumpuan"), {})],
        "braces": [(T("+ Brace", "+ Pengekang"), {})],
    },
)
