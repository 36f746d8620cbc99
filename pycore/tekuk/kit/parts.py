"""The parts of a Result. Every number is in internal units."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, overload

import numpy as np
from numpy.typing import NDArray

from tekuk.kit.clause import Clause
from tekuk.kit.text import Text, Words

Status = Literal["passed", "failed", "not_applicable", "not_checked"]
Verdict = Literal["passed", "failed", "incomplete", "no_demand"]
_ROUND_OFF = 1e-9  # a demand typed in as equal to the capacity must not fail on its last bit


@overload
def passes(ratio: float) -> bool: ...
@overload
def passes(ratio: NDArray[np.float64]) -> NDArray[np.bool_]: ...
def passes(ratio: float | NDArray[np.float64]) -> bool | NDArray[np.bool_]:
    return ratio <= 1 + _ROUND_OFF


def rounded_up(ratio: float) -> float:
    """To three places, so that a failing ratio never shows as 1.000."""
    return max(math.ceil(ratio * 1000 - 1e-6), 0 if passes(ratio) else 1001) / 1000


def finite(value: float, name: str) -> float:
    if not math.isfinite(value):
        raise ArithmeticError(f"{name} is {value}")
    return float(value)


@dataclass(frozen=True)
class Quantity:
    key: str
    symbol: str
    label: Text
    value: float
    unit: str
    headline: bool
    paper: bool = False


@dataclass(frozen=True)
class Step:
    """One line of the working. Without a symbol it is a remark."""

    heading: Text | None
    label: Text
    symbol: str = ""
    value: float | None = None
    unit: str = ""
    formula: str = ""
    conditions: tuple[str, ...] = ()  # the inequalities that chose this formula
    arguments: Mapping[str, float] = field(default_factory=dict)
    tex: str = ""
    clause: Clause | None = None
    note: Text | None = None
    part: Literal["main", "folded", "paper"] = "main"


@dataclass(frozen=True)
class NextStep:
    """The one thing to enter or do so that a limit state can be checked. `field` is the input's path, if it has one."""

    text: Text
    field: str = ""


@dataclass(frozen=True)
class Check:
    key: str
    label: Text
    status: Status
    clause: Clause | None = None
    note: Text | None = None
    demand: float | None = None
    capacity: float | None = None
    unit: str = ""
    ratio: float | None = None
    next_step: NextStep | None = None  # while this is set, nothing may be called passed
    short: Text | None = None  # a word or two, for the list of what is not checked
    row: Words | None = None  # which row of a table of loads governs it


@dataclass(frozen=True)
class Action:
    """A button. It merges `inputs` (as in a case file; None removes a key) into this case, or opens them in `tool`."""

    label: Text
    inputs: Mapping[str, Any]
    tool: str | None = None
    paper: bool = False


@dataclass(frozen=True)
class Remedy:
    """What would make a member pass, or pass with less; `action` applies it."""

    text: Text
    action: Action | None = None


@dataclass(frozen=True)
class Column:
    label: Words
    unit: str = ""
    ratio: bool = False  # demand over capacity: rounded up, and marked where it is over 1


Cell = float | Words | Action | None


@dataclass(frozen=True)
class Table:
    """Shown a page at a time, and exported whole. `rows` may be a function, called only when they are wanted."""

    key: str
    title: Text
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]] | Callable[[], Sequence[Sequence[Cell]]]
    note: Text | None = None
    folded: bool = False
    paper: bool = False

    @cached_property
    def cells(self) -> Sequence[Sequence[Cell]]:
        return self.rows() if callable(self.rows) else self.rows


@dataclass(frozen=True)
class Download:
    label: Text
    filename: str
    make: Callable[[], str]
