"""Numbers as people type them, in either language."""

import re
import unicodedata

LONGEST = 60
_SIGNS = str.maketrans({"−": "-", "–": "-", "‒": "-", "'": " ", "’": " ", "\u200b": None, "\ufeff": None})
_SHAPE = re.compile(r"([+-]?) ?([0-9.,][0-9., ]*)([eE][+ -]?[0-9]{1,3})?")  # STAAD writes 1.2E 3
_POINT_ONLY = re.compile(r"-?[0-9]{1,20}\.(?:[0-9]{1,2}|[0-9]{4,20})")  # most of a table: a short cut
_FITS = {
    mark: re.compile(
        rf"(?:[0-9]*|[1-9][0-9]{{0,2}}(?:(?:\{other}[0-9]{{3}})+|(?: [0-9]{{3}})+))(?:\{mark}[0-9]*)?",
    )
    for mark, other in (".,", ",.")
}


def readings(text: str) -> dict[str, float]:
    """The value under each decimal mark that fits: none for a non-number, two different ones for "1.350"."""
    if _POINT_ONLY.fullmatch(text):
        return {".": float(text)}
    # NFKC would turn a superscript into a digit, and so 10² into 102.
    if len(text) > LONGEST or any(unicodedata.category(char) == "No" for char in text):
        return {}
    shape = _SHAPE.fullmatch(unicodedata.normalize("NFKC", text).translate(_SIGNS).strip())
    if not shape or not shape[2].strip("., "):
        return {}
    sign, body, exponent = shape[1], shape[2].strip(), (shape[3] or "").replace(" ", "")
    found = {}
    for mark, other in (".,", ",."):
        # Nobody groups thousands in front of an exponent.
        if _FITS[mark].fullmatch(body) and not (exponent and other in body):
            found[mark] = float(sign + body.replace(other, "").replace(" ", "").replace(mark, ".") + exponent)
    return found


def spell(value: float, language: str = "en") -> str:
    """Text that reads back as `value` in both languages: 1.375 gains a zero, so it cannot be 1375."""
    text = f"{value:.12g}"
    if len(set(readings(text).values())) > 1:
        text += "0"
    return text.replace(".", ",") if language == "id" else text
