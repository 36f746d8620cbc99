"""Outside numbers, for the Validation page and the tests."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from tekuk.kit.text import T
from tekuk.kit.tool import Reference, ReferenceSet
from tekuk.standards.sni1729_2020 import columns, compression
from tekuk.tools.beam_column import TOOL

_SOURCE = "AISC Design Examples v16"
_STEEL = {"fy": 344.738, "E": 199948, "G": 77221.3, "second_order": "included"}
_TOLERANCE = 0.015  # 1 % for their rounding at each step, and half as much for constants found from rounded sizes
_SHOWN = {
    "Fe": ("Fe", "MPa"),
    "Fcr": ("Fcr", "MPa"),
    "Ae": ("Ae", "mm²"),
    "phiPn": ("φPn", "kN"),
    "phiMnx": ("φMnx", "kN·m"),
    "phiMny": ("φMny", "kN·m"),
    "B1x": ("B1x", ""),
    "B1y": ("B1y", ""),
    "B2x": ("B2", ""),
    "ratio": ("H1", ""),
}
# d, bf, tw, tf and the fillets' radius, in mm.
_ROLLED = {
    "W10x33": (247.142, 202.184, 7.366, 11.049, 12.7),
    "W12x58": (309.88, 254.0, 9.144, 16.256, 15.24),
    "W14x82": (363.22, 256.54, 12.954, 21.717, 15.113),
    "W14x90": (355.6, 368.3, 11.176, 18.034, 15.24),
    "W14x99": (360.68, 370.84, 12.319, 19.812, 15.24),
    "W14x132": (373.38, 373.38, 16.383, 26.162, 15.24),
    "W16x31": (403.86, 140.462, 6.985, 11.176, 10.211),
}


def _rolled(name: str, L: float, **more: Any) -> dict[str, Any]:
    return {"section": dict(zip(("d", "bf", "tw", "tf", "r"), _ROLLED[name], strict=True)), "L": L, **more}


def _welded(d: float, bf: float, tw: float, tf: float) -> dict[str, Any]:
    return {"section": {"d": d, "bf": bf, "tw": tw, "tf": tf, "welded": True}, "L": 4572}


def _value(key: str, inputs: Mapping[str, Any]) -> float:
    return TOOL.run({**_STEEL, **inputs}).values[key]


def _example(name: str, inputs: Mapping[str, Any], **published: float) -> list[Reference]:
    return [
        Reference(f"{name}: {_SHOWN[key][0]}", value, partial(_value, key, inputs), _TOLERANCE, _SHOWN[key][1])
        for key, value in published.items()
    ]


def _tee() -> float:
    """phi Pn in kN, from the printed constants of WT7x15. Its stem is fully effective at this stress."""
    E, G, f_y, L_c, A_g = 199948, 77221.3, 344.738, 6096, 2851.61
    F_ex, F_ey = (compression.Fe(E, L_c / r) for r in (52.578, 37.846))
    F_ez = compression.Fez(E=E, C_w=0, L_cz=L_c, G=G, J=79084, A_g=A_g, r_o=73.66)
    F_e = min(F_ex, compression.Fe_flexural_torsional(F_ey, F_ez, H=0.772))
    return columns.compressive_strength(A_g, E=E, f_y=f_y, F_e=F_e).phiP_n / 1e3


_H1 = _rolled("W14x99", 4267.2, loads=[{"Pu": 1779.29, "Mux": 338.955, "Muy": 108.465}])
_H3 = _rolled("W14x82", 9144, Cb=1.14, loads=[{"Pu": -773.991, "Mux": 260.317, "Muy": 91.6533}])
_H4 = _rolled("W10x33", 4267.2, Cb=1.14, second_order="amplify", loads=[{"Pu": 133.447, "Mux": 122.024, "Muy": 16.27}])
# Only the storey enters B2, so any member serves.
_STOREY = {"sum_Pu": 1281.09, "on_frames": 640.544, "H": 5.38235, "drift": 7.7216, "height": 6096}
_C1C = _rolled("W12x58", 6096, sway_x=_STOREY, second_order="amplify", loads=[{"Pu": 320}])

REFERENCES = [
    ReferenceSet(
        T("Compression: E3, E4 and E7", "Tekan: E3, E4, dan E7"),
        _SOURCE,
        [
            *_example("E.1C, W14x132", _rolled("W14x132", 9144), phiPn=3967.81),
            *_example("E.1D, W14x90", _rolled("W14x90", 9144, Lcy=4572, Lcz=4572), Fe=574.33, Fcr=268.21, phiPn=4123.5),
            *_example("E.1E, W16x31, 5 ft", _rolled("W16x31", 1524), Fcr=284.753, Ae=5445.15, phiPn=1396.74),
            *_example("E.1E, W16x31, 10 ft", _rolled("W16x31", 3048), Fcr=158.579, phiPn=840.714),
            *_example("E.1E, W16x31, 15 ft", _rolled("W16x31", 4572), Fcr=73.0844, phiPn=387.44),
            *_example("E.2", _welded(431.8, 203.2, 6.35, 25.4), Fe=264.069, Fcr=199.258, Ae=12387.1, phiPn=2224.11),
            *_example("E.3", _welded(203.2, 266.7, 6.35, 9.525), Fe=454.364, Fcr=250.969, phiPn=1414.53),
            Reference("E.8, WT7x15: φPn", 162.805, _tee, 0.01, "kN"),
        ],
        T(
            "The calculator offers no tee. E.8, as quoted in steelsnakes 0.0.1a11, runs its printed constants through"
            " the equations that serve an I-section with unequal flanges.",
            "Kalkulator ini tidak menyediakan profil T. Pada E.8, yang dikutip dari steelsnakes 0.0.1a11, besaran"
            " tercetaknya dimasukkan ke persamaan yang dipakai untuk profil I bersayap tak sama.",
        ),
    ),
    ReferenceSet(
        T("Axial force with bending: F6, H1, B1 and B2", "Aksial dan lentur: F6, H1, B1, dan B2"),
        _SOURCE,
        [
            *_example("F.5, W12x58", _rolled("W12x58", 4572), phiMny=165.41),
            *_example("H.1B, W14x99", _H1, phiPn=5026.49, phiMnx=870.435, phiMny=421.659, ratio=0.929),
            *_example("H.3, W14x82", _H3, phiPn=4804.08, phiMnx=667.062, phiMny=227.777, ratio=0.873),
            *_example("H.4, W10x33", _H4, B1x=1.02, B1y=1.09, phiPn=1125.4, phiMnx=185.747, phiMny=71.18, ratio=0.979),
            *_example("C.1C", _C1C, B2x=1.48),
        ],
        T(
            "C.1A is left out: its answers come from an analysis of a whole frame, and Tekuk checks single members."
            " C.1C finds B2 for the same frame.",
            "C.1A tidak disertakan: jawabannya berasal dari analisis rangka utuh, sedangkan Tekuk memeriksa satu"
            " komponen. C.1C menghitung B2 untuk rangka yang sama.",
        ),
    ),
]
