"""Validates a case's inputs against their declarations, and converts them to internal units."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from tekuk.kit import scalars, units
from tekuk.kit.declare import Inputs, Model
from tekuk.kit.errors import InputError, Missing, ShapeError
from tekuk.kit.fields import (
    Choice,
    Field,
    Flag,
    Group,
    Item,
    Number,
    Option,
    Rows,
    String,
    Variants,
    all_fields,
    is_required,
    own_fields,
)
from tekuk.kit.hints import unknown_key
from tekuk.kit.scalars import Read, quoted
from tekuk.kit.text import Style, T, Text

MOST_ERRORS = 20
_DECLARED: dict[type, tuple[dict[str, None], list[Field]]] = {}  # saves a walk for each of many rows and members
MISSING = T("Required, but empty.", "Wajib diisi.")
MISSING_NUMBER = T("Required: enter {range}.", "Wajib diisi: {range}.")
MISPLACED = T("Not used together with {choice}.", "Tidak dipakai bersama {choice}.")
NOT_AN_OBJECT = T("{value} must be an object of named values.", "{value} harus berupa objek berisi nilai bernama.")
NOT_A_LIST = T("{value} must be a list.", "{value} harus berupa daftar.")
NOT_A_TUPLE = T("{value} must be the list [{names}].", "{value} harus berupa daftar [{names}].")
TOO_FEW = T("{count} rows; the minimum is {limit}.", "{count} baris; minimumnya {limit}.")
TOO_MANY = T("{count} rows; the limit is {limit}.", "{count} baris; batasnya {limit}.")


def read_inputs(
    model: type[Model], raw: object, style: Style, path: str = "", understood: dict[str, Text] | None = None
) -> Model:
    """Raises the first InputError, with the other bad fields in its `others`.

    `understood` gets, by path, how each grade, short name or unit was read.
    """
    reader = _Reader(style, {} if understood is None else understood)
    inputs = reader.level(model, raw, path)
    if reader.errors:
        reader.give_up()
    return inputs


def with_options_named(items: Sequence[Item], raw: Any) -> Any:
    """Unchecked inputs, with the option that the reader would infer written in wherever one is left out."""
    if not isinstance(raw, Mapping):
        return raw
    named = dict(raw)
    for field in own_fields(items):
        value = named.get(field.key)
        if isinstance(field, Variants):
            present = {key: item for key, item in named.items() if not _is_blank(item)}
            if field.key not in present:
                value = named[field.key] = _infer(field, present).value
            for option in field.options:
                if scalars.match_option([option.value], value):
                    named = with_options_named(option.fields, named | {field.key: option.value})
        elif isinstance(field, Group) and value is not None:
            named[field.key] = with_options_named(field.fields, value)
        elif isinstance(field, Rows) and isinstance(value, list | tuple):
            named[field.key] = [with_options_named(field.fields, row) for row in value]
    return named


def _builtin(raw: Any) -> Any:
    """numpy's arrays and scalars as Python's own. A record with named columns becomes an object."""
    if not isinstance(raw, np.ndarray | np.generic):
        return raw
    if raw.dtype.names:
        return list(np.asarray(raw)) if raw.ndim else dict(zip(raw.dtype.names, raw.tolist(), strict=True))
    return raw.tolist()


def _join(path: str, key: str) -> str:
    return f"{path}.{key}" if path and key else path or key


def _is_blank(raw: object) -> bool:
    return raw is None or (isinstance(raw, str) and not raw.strip())


def _infer(field: Variants, raw: Mapping[str, Any]) -> Option:
    def fit(option: Option) -> tuple[int, bool]:
        known = {child.key for child in all_fields(option.fields)}
        complete = all(child.key in raw for child in own_fields(option.fields) if is_required(child))
        return len(known & raw.keys()), complete and bool(known & raw.keys())

    return max(field.options, key=fit)


def _declared(model: type[Inputs]) -> tuple[dict[str, None], list[Field]]:
    """Its keys under any option, and its own fields."""
    if model not in _DECLARED:
        keys = dict.fromkeys(field.key for field in all_fields(model.FIELDS))
        _DECLARED[model] = keys, list(own_fields(model.FIELDS))
    return _DECLARED[model]


class _PlainRows:
    """A short cut for long tables, whose rows give a few of many inputs. It leaves any other row to `_Reader`."""

    def __init__(self, rows: Rows, style: Style) -> None:
        fields = list(own_fields(rows.fields))
        self._model, self._style = rows.model, style
        self._applies = not rows.positional and all(isinstance(f, Number | String | Choice) for f in fields)
        self._fields = {f.key: f for f in fields}
        self._sizes = {f.key: units.size(f.unit) for f in fields if isinstance(f, Number) and not f.whole}
        self._blank: dict[str, Any] = {f.key: getattr(f, "default", None) for f in fields}
        self._blank |= {
            k: v * self._sizes[k] for k, v in self._blank.items() if k in self._sizes and type(v) in (int, float)
        }
        self._required = {f.key for f in fields if is_required(f)}
        self._known: dict[str, dict[float | str, tuple[Any, Any]]] = {f.key: {} for f in fields}  # most cells repeat
        self._ordered: dict[tuple[str, ...], list[Field] | None] = {}

    def read(self, raw: object, path: str) -> tuple[Inputs, Any] | None:
        if not self._applies or type(raw) is not dict:
            return None
        if (keys := tuple(raw)) not in self._ordered:
            fits = self._required <= raw.keys() <= self._fields.keys()
            self._ordered[keys] = [f for key, f in self._fields.items() if key in raw] if fits else None
        if (fields := self._ordered[keys]) is None:
            return None
        given: dict[str, Any] = {}
        inputs = self._model()
        held = vars(inputs)
        held.update(self._blank, path=path, as_given=given)
        for field in fields:
            key = field.key
            value = raw[key]
            kind = type(value)
            if kind is not float and kind is not str and kind is not int:
                return None
            if kind is float and type(field) is Number and scalars.needs_no_reading(field, value):
                held[key], given[key] = value * self._sizes[key], value
                continue
            if not (read := self._known[key].get(value) or self._value(field, value)):
                return None
            held[key], given[key] = read
        return inputs, given

    def _value(self, field: Field, raw: float | str) -> tuple[Any, Any] | None:
        """The internal value, and the value as a case file holds it."""
        try:
            if isinstance(raw, str):
                if not (isinstance(field, String) and raw.strip()):
                    return None
                read: tuple[Any, Any] = (scalars.read_string(field, raw, ""),) * 2
            elif isinstance(field, Number) and not field.whole:
                number = scalars.read_number(field, raw, "", self._style).value
                read = number * self._sizes[field.key], number
            else:
                return None
        except InputError:
            return None
        self._known[field.key][raw] = read
        return read


class _Reader:
    def __init__(self, style: Style, understood: dict[str, Text]) -> None:
        self.style, self.understood = style, understood
        self.errors: list[InputError] = []

    def give_up(self) -> None:
        self.errors[0].others = tuple(self.errors[1:])
        raise self.errors[0]

    def note(self, error: InputError) -> None:
        if len(self.errors) < MOST_ERRORS:
            self.errors.append(error)
        else:
            self.give_up()

    def level(self, model: type[Model], raw: object, path: str) -> Model:
        if not isinstance(raw, Mapping):
            raise ShapeError(path or "inputs", NOT_AN_OBJECT(value=quoted(raw)))
        known, fields = _declared(model)
        for key in raw:
            if key not in known:
                self.note(ShapeError(_join(path, quoted(key)[1:-1]), unknown_key(key, list(known))))
        present = {key: _builtin(value) for key, value in raw.items() if key in known and not _is_blank(value)}
        values: dict[str, Any] = {}
        given: dict[str, Any] = {}
        choices = self.fill(fields, present, path, values, given)
        for key in present:
            if key not in values:
                self.note(ShapeError(_join(path, key), MISPLACED(choice=", ".join(choices))))
        return self.build(model, fields, values, {"path": path, "as_given": given})

    def build(self, model: type[Model], fields: list[Field], values: dict[str, Any], about: dict[str, Any]) -> Model:
        """The typed object for one level, with the inputs of each chosen option inside their choice."""
        inputs = model()
        held = vars(inputs)
        held.update(about)
        for field in fields:
            value = held[field.key] = values[field.key]
            if isinstance(field, Variants) and value is not None:
                option = next(option for option in field.options if option.value == value)
                inner = _declared(option.model)[1]
                held[field.key] = self.build(option.model, inner, values, about | {"option": value})
        return inputs

    def fill(
        self, fields: list[Field], raw: dict[str, Any], path: str, values: dict[str, Any], given: dict[str, Any]
    ) -> list[str]:
        choices = []
        for field in fields:
            key = field.key
            try:
                values[key], as_given = self.value(field, raw, _join(path, key))
            except InputError as error:
                self.note(error)
                values.update(dict.fromkeys(child.key for child in all_fields([field])))
                continue
            if key in raw or isinstance(field, Variants):
                given[key] = as_given
            if isinstance(field, Variants):
                option = next(option for option in field.options if option.value == values[key])
                choices.append(f"{key} = {option.value}")
                choices += self.fill(_declared(option.model)[1], raw, path, values, given)
        return choices

    def value(self, field: Field, siblings: dict[str, Any], path: str) -> tuple[Any, Any]:
        """The internal value, and the value as a case file holds it."""
        raw = siblings.get(field.key)
        if isinstance(field, Rows):
            return self.rows(field, raw, path)
        if isinstance(field, Group):
            return (None, None) if raw is None and field.optional else self.group(field, raw, path)
        if isinstance(field, Variants) and raw is None:
            raw = _infer(field, siblings).value
        default = getattr(field, "default", None)
        value, kept, reading = Read(default, default) if raw is None else self.scalar(field, raw, path)
        if reading:
            self.understood[path] = reading
        if value is None and not field.optional:
            text = MISSING_NUMBER(range=scalars.allowed_range(field)) if isinstance(field, Number) else MISSING
            raise Missing(path, text)
        if isinstance(field, Number) and isinstance(value, int | float) and not field.whole:
            return value * units.size(field.unit), kept
        return value, kept

    def scalar(self, field: Field, raw: object, path: str) -> Read:
        if isinstance(field, Number):
            return scalars.read_number(field, raw, path, self.style)
        if isinstance(field, Choice):
            return scalars.read_choice(field, raw, path)
        value: str | bool
        if isinstance(field, Variants):
            value = scalars.read_option([option.value for option in field.options], raw, path)
        elif isinstance(field, Flag):
            value = scalars.read_flag(raw, path)
        else:
            assert isinstance(field, String)
            value = scalars.read_string(field, raw, path)
        return Read(value, value)

    def group(self, field: Group | Rows, raw: object, path: str) -> tuple[Inputs, Any]:
        if not field.positional:
            inputs = self.level(field.model, {} if raw is None else raw, path)
            return inputs, inputs.as_given
        keys = [child.key for child in own_fields(field.fields)]
        if len(keys) == 1 and not isinstance(raw, list | tuple | Mapping):
            raw = [raw]
        if isinstance(raw, list | tuple) and len(raw) <= len(keys):
            raw = dict(zip(keys, raw, strict=False))
        elif raw is not None and not isinstance(raw, Mapping):
            raise ShapeError(path, NOT_A_TUPLE(value=quoted(raw), names=", ".join(keys)))
        inputs = self.level(field.model, raw or {}, path)
        given = [inputs.as_given.get(key) for key in keys]
        return inputs, given[0] if len(keys) == 1 else given

    def rows(self, field: Rows, raw: object, path: str) -> tuple[tuple[Inputs, ...], list[Any]]:
        raw = [] if raw is None else raw
        if not isinstance(raw, list | tuple):
            raise ShapeError(path, NOT_A_LIST(value=quoted(raw)))
        if len(raw) > field.most:
            raise ShapeError(path, TOO_MANY(count=len(raw), limit=field.most))
        if len(raw) < field.least:
            raise Missing(path, TOO_FEW(count=len(raw), limit=field.least))
        plain = _PlainRows(field, self.style)
        read = [
            plain.read(row, f"{path}[{n}]") or self.group(field, row, f"{path}[{n}]")
            for n, row in enumerate(map(_builtin, raw))
        ]
        return tuple(row for row, _ in read), [given for _, given in read]
