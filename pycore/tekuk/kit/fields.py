"""What `declare` makes of a class of inputs: the form, the validation and the reference page all read these.

Limits and defaults are in the field's own unit. A field with no default is required unless `optional`.
"""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, NamedTuple

from tekuk.kit.text import T, Text, Words, joined

_A_NUMBER = T("A number…", "Angka…")


class Matches(NamedTuple):
    """The options that a text could mean. One is taken unasked only if the text is `certain`, and not just a start."""

    options: Sequence[str]
    certain: bool


class Grade(NamedTuple):
    """A name that stands for a number, as "BJ 37" for 240 MPa. `value` is in the field's unit."""

    name: str
    value: float
    note: Text | None = None


@dataclass(frozen=True)
class Field:
    key: str
    label: Text
    _: KW_ONLY
    help: Text | None = None
    optional: bool = False
    aliases: Sequence[str] = ()  # other headers that mean this column in an imported table
    offered: Sequence[str] = ()  # common entries, to be tapped while the field is empty


@dataclass(frozen=True)
class Number(Field):
    """`low` and `high` are inclusive. `words` are named alternatives to a number, such as "top"."""

    unit: str
    low: float
    high: float
    _: KW_ONLY
    default: float | str | None = None
    symbol: str = ""  # spelled as in formulas, such as "t_f"
    whole: bool = False
    words: Mapping[str, Text] = field(default_factory=dict)
    number_label: Text = _A_NUMBER  # the entry in the menu of words that asks for a number
    grades: Callable[[str], Grade | None] | None = None  # reads a grade as engineers write it
    compression_positive: bool = False  # ETABS and SAP2000 tables have the other sign


@dataclass(frozen=True)
class Choice(Field):
    options: Mapping[str, Words]
    _: KW_ONLY
    default: str | None = None
    search: Callable[[str], Matches] | None = None  # makes it a choice that is typed


@dataclass(frozen=True)
class Flag(Field):
    _: KW_ONLY
    default: bool = False


@dataclass(frozen=True)
class String(Field):
    _: KW_ONLY
    default: str | None = None
    longest: int = 200
    filter: bool = False  # an imported table can be filtered by this column


@dataclass(frozen=True)
class Group(Field):
    """A nested object, or a list such as [x, y] if `positional`.

    An optional group is a switch in the form and None when absent. Any other absent group takes its defaults.
    """

    fields: Sequence["Item"]
    _: KW_ONLY
    model: Any  # the class that holds its values
    positional: bool = False


@dataclass(frozen=True)
class Rows(Field):
    """A list of objects, or of lists if `positional`, or then of bare values if a row has one input.

    Rows without Variants can be pasted or imported.
    """

    fields: Sequence["Item"]
    _: KW_ONLY
    model: Any
    most: int
    least: int = 0
    positional: bool = False


@dataclass(frozen=True)
class Option:
    value: str
    label: Words
    fields: Sequence["Item"]
    model: Any


@dataclass(frozen=True)
class Variants(Field):
    """A choice that brings its own fields, which sit beside it in the same object.

    If the key is left out, the first option that fits the keys present is taken. Options may share keys.
    """

    options: Sequence[Option]


@dataclass(frozen=True)
class Presets:
    """A menu in the form that fills the fields beside it; it is no part of the case."""

    label: Text
    options: Sequence[tuple[Words, Mapping[str, Any]]]


Item = Field | Presets


def own_fields(items: Sequence[Item]) -> Iterator[Field]:
    """The fields at this level, without those that Variants bring."""
    return (item for item in items if isinstance(item, Field))


def all_fields(items: Sequence[Item]) -> Iterator[Field]:
    """Every field that can appear at this level, under any option."""
    for item in own_fields(items):
        yield item
        if isinstance(item, Variants):
            for option in item.options:
                yield from all_fields(option.fields)


def is_required(item: Field) -> bool:
    if item.optional or isinstance(item, Variants):
        return False
    if isinstance(item, Rows):
        return item.least > 0
    if isinstance(item, Group):
        return any(is_required(child) for child in own_fields(item.fields))
    return getattr(item, "default", None) is None


def label_of(items: Sequence[Item], path: str) -> Text:
    """A path such as `loads[2].P` in the form's words. A key that is not among the inputs stays as it is."""
    labels: list[Words] = []
    for key, index in re.findall(r"([^.\[\]]+)(?:\[(\d+)\])?", path):
        found = next((item for item in all_fields(items) if item.key == key), None)
        label = found.label if found else key
        labels.append(joined([label, str(int(index) + 1)], " ") if index else label)
        items = found.fields if isinstance(found, Group | Rows) else ()
    return joined(labels, " › ")
