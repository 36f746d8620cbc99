"""Sets the TeX of our own steps as plain HTML.

A report must print alike on any machine, with no script and no font of its own. MathML needs a font for mathematics,
and Chromium cannot break its lines.
"""

import re
import unicodedata
from functools import lru_cache

from tekuk.page.report.markup import Html, join, tag

_TOKEN = re.compile(r"\\[a-zA-Z]+|\\.|\d+(?:(?:\.|\{,\})\d+)?|\S")
_SIGNS = {"=": "=", "<": "<", ">": ">", ":": ":", "+": "+", "-": "−", r"\le": "≤", r"\ge": "≥", r"\times": "×"}
_FUNCTIONS = ("min", "max", "sin", "cos", "tan", "arctan", "ln", "exp", "det")
_PLAIN = {
    **{f"\\{name}": f"{name}\u200a" for name in _FUNCTIONS},
    **dict.fromkeys((r"\left", r"\right", r"\textstyle", "&"), ""),
    r"\,": "\u202f",
    r"\by": "×",  # inside one number, where no line may break
    "\\ ": " ",
    r"\quad": "\u2003",
    r"\allowbreak": "\u200b",
    "\\\\": ";\u2003",
    r"\{": "{",
    r"\}": "}",
    "'": "′",
    r"\int": "∫",
    r"\oint": "∮",
    r"\sum": "Σ",
    r"\partial": "∂",
    r"\ell": "ℓ",
}
_ACCENTS = {r"\bar": "\u0304", r"\hat": "\u0302"}
_TALL_BRACKET = tag("span.tk-bracket", ")")
_SPELT = {"varepsilon": "epsilon", "lambda": "lamda"}  # as Unicode names them


@lru_cache(maxsize=2000)
def maths(tex: str) -> Html:
    return tag("span.tk-maths", _Reader(tex.replace(r" \times 10^", r"\,\by\,10^")).row())


def _greek(command: str) -> Html:
    """Raises KeyError for a command that is not known."""
    name = _SPELT.get(command[1:], command[1:])
    if name.islower():
        return tag("i", unicodedata.lookup(f"GREEK SMALL LETTER {name}"))
    return join(unicodedata.lookup(f"GREEK CAPITAL LETTER {name}"))


def _as_one(part: Html) -> Html:
    """In brackets, unless it is one symbol or one number."""
    return join("(", part, ")") if re.search(r"[\s/]", re.sub("<[^>]*>", "", part)) else part


class _Reader:
    def __init__(self, tex: str) -> None:
        self._tokens = _TOKEN.findall(tex)[::-1]
        self._in_index = 0

    def row(self) -> Html:
        """Up to the end of the group."""
        parts: list[Html] = []
        after_value = False
        while self._tokens and (token := self._tokens.pop()) != "}":
            if token == "-" and not after_value:
                parts.append(join("−"))
            elif token in _SIGNS:
                parts.append(join(f" {_SIGNS[token]}\u00a0"))  # a line may break before a sign
            else:
                parts.append(self._atom(token))
                if token == "^" and parts[1:] and parts[-2].endswith(_TALL_BRACKET):
                    parts[-1] = tag("span.tk-high", parts[-1])
            after_value = token not in _SIGNS and token not in "(["
        return join(parts)

    def _argument(self) -> Html:
        token = self._tokens.pop()
        if token.isdigit() and token[1:]:  # as in \tfrac12
            self._tokens.append(token[1:])
            token = token[0]
        return self._atom(token)

    def _atom(self, token: str) -> Html:
        match token:
            case "{":
                return self.row()
            case "_" | "^":
                self._in_index += 1
                index = tag("sub" if token == "_" else "sup", self._argument())
                self._in_index -= 1
                return index
            case r"\biggl" | r"\biggr":
                return tag("span.tk-bracket", self._argument())
            case r"\frac" if self._in_index:
                return join(_as_one(self._argument()), "/", _as_one(self._argument()))
            case r"\frac" | r"\tfrac":
                return tag("span.tk-fraction", tag("span", self._argument()), tag("span", self._argument()))
            case r"\sqrt":
                return tag("span.tk-root", tag("span", self._argument()))
            case r"\mathrm" | r"\mathbf" | r"\boldsymbol":
                return tag("span.tk-upright" if token == r"\mathrm" else "b.tk-upright", self._argument())
            case r"\bar" | r"\hat":
                return tag("i", self._letter() + _ACCENTS[token])
            case r"\begin" | r"\end":
                self._argument()
                return join()
        if token in _PLAIN:
            return join(_PLAIN[token])
        if token.startswith("\\"):
            return _greek(token)
        return tag("i", token) if token.isalpha() else join(token.replace("{,}", ","))

    def _letter(self) -> str:
        return re.sub("<[^>]*>", "", self._argument())
