"""The members of a project, and the line of each in a list. Each is computed alone, so a bad one stops no other."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from tekuk import tools
from tekuk.case import Case, compute, meta_of, read_case
from tekuk.kit.declare import Inputs
from tekuk.kit.errors import InputError, Missing
from tekuk.kit.fields import Choice, Group, Number, Rows, String, Variants, is_required, label_of, own_fields
from tekuk.kit.result import Result
from tekuk.kit.sheet import Defer
from tekuk.kit.text import Style, T, number, render
from tekuk.mechanics import NotConverged
from tekuk.page import view

_ERROR, _UNFINISHED = T("Input error", "Masukan salah"), T("Inputs missing", "Masih perlu diisi")
# Not ImportError, by which the page learns that it must fetch scipy.
OUR_FAULTS = (ArithmeticError, AssertionError, AttributeError, LookupError, NotConverged, TypeError, ValueError)
_UNNAMED = T("Member {number}", "Elemen {number}")
_NOT_RUN = T("Without {analysis}, which has not been run", "Tanpa {analysis}, yang belum dijalankan")
_OUR_FAULT = T(
    "Tekuk could not compute this member. That is a fault in Tekuk, not in your inputs.",
    "Tekuk gagal menghitung elemen ini. Ini kesalahan Tekuk, bukan masukan Anda.",
)
_WORST_FIRST = ("failed", "error", "incomplete", "passed", "no_demand")
_NO_RATIO = 1e300  # a failure with no ratio, such as buckling, is the worst of all


@dataclass(frozen=True)
class Member:
    """It has a result or an error."""

    tool: str  # empty if it names no calculator
    meta: Mapping[str, str]
    case: Case | None = None
    result: Result | None = None
    error: InputError | None = None


@dataclass(frozen=True)
class Row:
    number: int
    name: str
    kind: str
    group: str
    about: str
    section: str
    verdict: str
    verdict_text: str
    rank: tuple[int, float]  # the lowest is the worst
    ratio_text: str = ""
    governing: str = ""
    remark: str = ""
    faults: tuple[str, ...] = ()


def member_of(raw: Any, style: Style, defer: Defer = False, *, brief: bool = False) -> Member:
    """`style` gives the unit of force of typed text."""
    case = None
    try:
        case = read_case(raw, style)
        return Member(case.tool, case.meta, case, compute(case, defer=defer, brief=brief))
    except InputError as error:
        fault = error
    except OUR_FAULTS:
        fault = InputError("inputs", _OUR_FAULT)
    tool = raw["tool"] if isinstance(raw, Mapping) and raw.get("tool") in tools.NAMES else ""
    return Member(tool, meta_of(raw), case, error=fault)


def worst_first(rows: Iterable[Row]) -> list[Row]:
    return sorted(rows, key=lambda row: row.rank)


def row_of(member: Member, number: int, style: Style) -> Row:
    kind = render(tools.load(member.tool).title, style) if member.tool else ""
    name, group, about = (member.meta.get(key, "").strip() for key in ("name", "group", "member"))
    section = section_name(member.case, style) if member.case else ""
    head = (number, name or about or kind or render(_UNNAMED(number=number), style), kind, group, about * bool(name))
    if member.error:
        errors = (member.error, *member.error.others)
        faults = tuple(_described(fault, member.tool, style) for fault in errors)
        words = render(_UNFINISHED if all(isinstance(fault, Missing) for fault in errors) else _ERROR, style)
        return Row(*head, section, "error", words, _rank("error", 0), remark=faults[0], faults=faults)
    result = member.result
    assert result is not None
    check = result.governing
    ratio = check.ratio if check else 0.0
    remarks = [view.governing_row(result), result.next_step.text if result.next_step else ""]
    remarks += [_NOT_RUN(analysis=title) for title in result.deferred]
    return Row(
        *head,
        section,
        result.verdict,
        render(view.VERDICTS[result.verdict], style),
        _rank(result.verdict, _NO_RATIO if ratio is None else ratio),
        ratio_text=view.ratio_text(ratio, style.language) if check and ratio is not None else "",
        governing=render(check.label if check else result.limit_state or "", style),
        remark=" · ".join(render(text, style) for text in remarks if text),
    )


def _described(fault: InputError, tool: str, style: Style) -> str:
    label = render(label_of(tools.load(tool).fields if tool else (), fault.field), style)
    return fault.reason(style) if fault.field == "inputs" else f"{label}: {fault.reason(style)}"


def _rank(verdict: str, ratio: float) -> tuple[int, float]:
    return _WORST_FIRST.index(verdict), -ratio


def section_name(case: Case, style: Style) -> str:
    """What its calculator's section inputs say, in a few words. Segments that are alike are named once."""
    names: list[str] = []
    for field, value in case.inputs.entries():
        if field.key in tools.load(case.tool).section and isinstance(field, Group | Rows) and value:
            parts = value if isinstance(field, Rows) else [value]
            names += [", ".join(_words(part, style)) for part in parts]
    distinct = list(dict.fromkeys(filter(None, names)))
    return " / ".join(distinct[:3] + ["…"] * (len(distinct) > 3))


def _words(inputs: Inputs, style: Style) -> Iterator[str]:
    """A name if it has one, or else its shape with the sizes that the shape needs."""
    for field in own_fields(inputs.FIELDS):
        value = getattr(inputs, field.key)
        if isinstance(field, Variants):
            label = next(option.label for option in field.options if option.value == value.option)
            inner = list(_words(value, style))
            sizes = [item for item in own_fields(value.FIELDS) if isinstance(item, Number) and is_required(item)]
            shown = "×".join(number(getattr(value, size.key), style.language, 5) for size in sizes)
            if sizes or not inner:
                yield value.short_name or f"{render(label, style)} {shown}".strip()
            yield from inner
        elif isinstance(field, Choice) and is_required(field):
            yield render(field.options[value], style)
        elif isinstance(field, String) and is_required(field):
            yield value
