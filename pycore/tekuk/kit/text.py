"""Text in both languages, and numbers as each language writes them."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from tekuk.kit import units

LANGUAGES = ("id", "en")
_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Style:
    """How one reader wants things shown."""

    language: str = "en"
    force: str = "kN"


def style_for(language: str) -> Style:
    if language not in LANGUAGES:
        raise ValueError(f"language must be one of {LANGUAGES}, not {language!r}")
    return Style(language)


@dataclass(frozen=True)
class Q:
    """A quantity inside a Text: the value in internal units, and the unit to show it in."""

    value: float
    unit: str
    digits: int | None = None  # at most, where more would claim a false precision


@dataclass(frozen=True)
class Text:
    """English and Indonesian, with `{name}` slots: `T("at {x}", "di {x}")(x=Q(1500, "mm"))`.

    Users' own words go in slots, never in the templates, so that they can be escaped.
    """

    en: str
    id: str
    slots: tuple[tuple[str, "Slot"], ...] = ()

    def __call__(self, **slots: "Slot") -> "Text":
        return Text(self.en, self.id, tuple(slots.items()))


T = Text
Slot = Text | Q | str | float
Words = Text | str


def mantissa_exponent(value: float, digits: int) -> tuple[str, int]:
    """Digits to print and a power of ten, which is 0 unless the number is very large or small."""
    if value == 0:
        return "0", 0
    power = math.floor(math.log10(abs(value)))
    if -4 <= power < 7:
        text, exponent = f"{value:.{max(0, digits - 1 - power)}f}", 0
    else:
        text, tail = f"{value:.{digits - 1}e}".split("e")
        exponent = int(tail)
    return (text.rstrip("0").rstrip(".") if "." in text else text), exponent


def number(value: float, language: str = "en", digits: int = 4) -> str:
    """No thousands separators: each language's separator is the other's decimal mark."""
    text, exponent = mantissa_exponent(value, digits)
    text = text.replace("-", "−").replace(".", "," if language == "id" else ".")
    return f"{text}×10{str(exponent).translate(_SUPERSCRIPT)}" if exponent else text


def render(slot: Slot, style: Style, escape: Callable[[str], str] = str, digits: int = 4) -> str:
    if isinstance(slot, Text):
        template = slot.id if style.language == "id" else slot.en
        if not slot.slots:
            return template
        return template.format(**{name: render(item, style, escape, digits) for name, item in slot.slots})
    if isinstance(slot, Q):
        shown = number(slot.value / units.size(slot.unit, style.force), style.language, slot.digits or digits)
        return f"{shown}{'' if slot.unit in ('', 'deg') else ' '}{units.label(slot.unit, style.force)}"
    return escape(slot) if isinstance(slot, str) else number(slot, style.language, digits)


def joined(items: Sequence[Words], separator: str = ", ") -> Text:
    template = separator.join(f"{{i{n}}}" for n in range(len(items)))
    return Text(template, template, tuple((f"i{n}", item) for n, item in enumerate(items)))
