"""Declares a calculator's inputs once, as a class. The form, the validation and the types all come from it.

    class Strut(Inputs):
        L = number(T("Length", "Panjang"), "mm", 1, 1e5)             # a float
        P = number(T("Load", "Beban"), "kN", 0, 1e6, optional=True)  # a float or None

Like `dataclasses.field`, each function returns a declaration and is typed as the value that it stands for. An instance
holds the checked values in N, mm, MPa and radians.
"""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, ClassVar, Generic, Literal, NoReturn, TypedDict, TypeVar, Unpack, overload

from tekuk.kit import fields
from tekuk.kit.errors import InputError, Missing
from tekuk.kit.fields import Field, Item, Presets
from tekuk.kit.text import Text, Words


class Inputs:
    """One level of a case. A subclass without fields serves an option that brings none."""

    FIELDS: ClassVar[tuple[Item, ...]] = ()
    path: str
    as_given: dict[str, Any]  # the same level as a case file holds it: options named, no defaults
    option: str  # which option this is, for the inputs that `variants` gives

    def __init_subclass__(cls) -> None:
        declared: dict[str, Any] = {}
        for base in reversed(cls.__mro__):
            declared |= {name: item for name, item in vars(base).items() if isinstance(item, Item)}
        cls.FIELDS = tuple(
            replace(item, key=name) if isinstance(item, Field) else item for name, item in declared.items()
        )

    def __setattr__(self, key: str, value: object) -> NoReturn:
        raise AttributeError(f"inputs are read-only: {key}")

    @classmethod
    def field(cls, key: str) -> Field:
        return next(field for field in fields.own_fields(cls.FIELDS) if field.key == key)

    @property
    def short_name(self) -> str:
        """For an option of a section whose label and sizes would not name it well in a list."""
        return ""

    @property
    def unused(self) -> Collection[str]:
        """The paths of defaults that another input takes the place of. A list of givens leaves them out."""
        return ()

    def path_of(self, key: str) -> str:
        return f"{self.path}.{key}" if self.path and key else self.path or key

    def error(self, key: str, text: Text) -> InputError:
        """The error to raise when `key`, though within its own range, does not fit the other inputs."""
        return InputError(self.path_of(key), text)

    def missing(self, key: str, text: Text) -> InputError:
        """The error to raise when `key` is blank, though the other inputs need it."""
        return Missing(self.path_of(key), text)

    def entries(self) -> Iterator[tuple[Field, Any]]:
        """Each field in force at this level of the case, with its value."""
        for field in fields.own_fields(self.FIELDS):
            value = getattr(self, field.key)
            if isinstance(field, fields.Variants):
                yield field, value.option
                yield from value.entries()
            else:
                yield field, value


Model = TypeVar("Model", bound=Inputs)
Chosen = TypeVar("Chosen", bound=Inputs, covariant=True)


class _Any(TypedDict, total=False):
    help: Text | None
    aliases: Sequence[str]
    offered: Sequence[str]


class _Number(_Any, total=False):
    symbol: str
    number_label: Text
    grades: Callable[[str], fields.Grade | None]
    compression_positive: bool


class _Choice(_Any, total=False):
    search: Callable[[str], fields.Matches]


class _String(_Any, total=False):
    longest: int
    filter: bool


class _Nested(_Any, total=False):
    positional: bool


_Limits = tuple[Text, str, float, float]


@overload
def number(*given: *_Limits, default: float = ..., **more: Unpack[_Number]) -> float: ...
@overload
def number(*given: *_Limits, optional: Literal[True], **more: Unpack[_Number]) -> float | None: ...
@overload
def number(
    *given: *_Limits, words: Mapping[str, Text], default: float | str = ..., **more: Unpack[_Number]
) -> float | str: ...
@overload
def number(
    *given: *_Limits, words: Mapping[str, Text], optional: Literal[True], **more: Unpack[_Number]
) -> float | str | None: ...
def number(*given: Any, **more: Any) -> Any:
    """Takes the label, the unit, and the least and greatest value in that unit."""
    return fields.Number("", *given, **more)


@overload
def whole(label: Text, low: int, high: int, *, default: int = ..., **more: Unpack[_Number]) -> int: ...
@overload
def whole(label: Text, low: int, high: int, *, optional: Literal[True], **more: Unpack[_Number]) -> int | None: ...
def whole(label: Text, low: int, high: int, **more: Any) -> Any:
    return fields.Number("", label, "", low, high, whole=True, **more)


@overload
def choice(label: Text, options: Mapping[str, Words], *, default: str = ..., **more: Unpack[_Choice]) -> str: ...
@overload
def choice(
    label: Text, options: Mapping[str, Words], *, optional: Literal[True], **more: Unpack[_Choice]
) -> str | None: ...
def choice(label: Text, options: Mapping[str, Words], **more: Any) -> Any:
    return fields.Choice("", label, options, **more)


def flag(label: Text, *, default: bool = False, **more: Unpack[_Any]) -> bool:
    declaration: Any = fields.Flag("", label, default=default, **more)
    return declaration


@overload
def string(label: Text, *, default: str = ..., **more: Unpack[_String]) -> str: ...
@overload
def string(label: Text, *, optional: Literal[True], **more: Unpack[_String]) -> str | None: ...
def string(label: Text, **more: Any) -> Any:
    return fields.String("", label, **more)


@overload
def group(label: Text, model: type[Model], **more: Unpack[_Nested]) -> Model: ...
@overload
def group(label: Text, model: type[Model], *, optional: Literal[True], **more: Unpack[_Nested]) -> Model | None: ...
def group(label: Text, model: type[Model], **more: Any) -> Any:
    return fields.Group("", label, model.FIELDS, model=model, **more)


def rows(label: Text, model: type[Model], *, most: int, least: int = 0, **more: Unpack[_Nested]) -> tuple[Model, ...]:
    declaration: Any = fields.Rows("", label, model.FIELDS, model=model, most=most, least=least, **more)
    return declaration


@dataclass(frozen=True)
class Option(Generic[Chosen]):
    value: str
    label: Words
    model: type[Chosen]


def variants(label: Text, *options: Option[Chosen], **more: Unpack[_Any]) -> Chosen:
    """A choice whose options bring their own inputs. Tell them apart by class.

    For mypy to know their union, list the options first as a `tuple[Option[A | B], ...]`.
    In a case those inputs stand beside the choice, in the same object; in Python they are inside it.
    """
    listed = [fields.Option(option.value, option.label, option.model.FIELDS, option.model) for option in options]
    declaration: Any = fields.Variants("", label, listed, **more)
    return declaration


def presets(label: Text, options: Sequence[tuple[Words, Mapping[str, Any]]]) -> Presets:
    return Presets(label, options)
