"""What to say about an unknown key. A hint mends spelling only: `Vu` for `Pu` would put a force in the wrong place."""

import difflib
import re
from collections.abc import Sequence

from tekuk.kit.text import T, Text

_MISSPELT = T("Unknown input. Did you mean {nearest}?", "Masukan tidak dikenal. Mungkin maksud Anda {nearest}?")
_UNKNOWN = T("Unknown input. The inputs here are: {names}.", "Masukan tidak dikenal. Masukan di sini: {names}.")
_WORD = re.compile(r"[a-z]{6,}")  # in a symbol or a short word, one letter changes the meaning


def unknown_key(key: object, names: Sequence[str]) -> Text:
    alike = [name for name in names if _is_spelling_of(str(key)[:60], name)]
    return _MISSPELT(nearest=alike[0]) if len(alike) == 1 else _UNKNOWN(names=", ".join(names))


def _is_spelling_of(key: str, name: str) -> bool:
    typed, known = re.findall(r"[^\W_]+", key), name.split("_")
    if len(name) == 1 or name.casefold() in ("mu", "nu"):
        return typed == known  # e and E are two quantities, and so are nu and Nu
    if "".join(typed).casefold() == "".join(known).casefold():
        return True
    return len(typed) == len(known) and all(map(_is_slip, typed, known))


def _is_slip(typed: str, word: str) -> bool:
    """The same word, but for one letter or two swapped. The first must be right: a weight is no height."""
    typed = typed.casefold()
    if not _WORD.fullmatch(word):
        return typed == word.casefold()
    shared = sum(block.size for block in difflib.SequenceMatcher(None, typed, word).get_matching_blocks())
    return typed[0] == word[0] and shared >= max(len(typed), len(word)) - 1
