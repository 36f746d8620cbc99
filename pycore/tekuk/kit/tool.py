"""What a calculator declares about itself."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, Literal

from tekuk.kit.declare import Model
from tekuk.kit.fields import Item
from tekuk.kit.form import Form
from tekuk.kit.inputs import read_inputs
from tekuk.kit.result import Result
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import Style, Text, Words


@dataclass(frozen=True)
class Example:
    """Inputs that are one tap away. The key "paper" is the source paper's own example."""

    key: str
    label: Text
    inputs: Mapping[str, Any]


@dataclass(frozen=True)
class Tool(Generic[Model]):
    title: Text
    summary: Text
    paper: str  # empty for a calculator with no source paper
    inputs: type[Model]
    examples: Sequence[Example]  # the home page shows the first
    compute: Callable[[Model, Sheet], None]
    form: Form | None = None  # without one, every input is in view
    section: Sequence[str] = ("section",)  # the inputs that name its section in a project's list

    @property
    def fields(self) -> Sequence[Item]:
        return self.inputs.FIELDS

    def run(self, inputs: Mapping[str, Any]) -> Result:
        """Computes inputs as a case file holds them; the references reach their calculator through this."""
        sheet = Sheet()
        self.compute(read_inputs(self.inputs, inputs, Style()), sheet)
        return sheet.result()


@dataclass(frozen=True)
class Difference:
    """Why an outside number is not ours, and ours in the same unit: any other value is then still a fault."""

    reason: Text
    ours: float
    tolerance: float = 1e-3  # relative


@dataclass(frozen=True)
class Reference:
    """An outside number for the Validation page, in `unit` as printed.

    `computed` gives ours in the same unit. `differs` is for a source that slips, or a model that is not ours.
    """

    label: Words
    expected: float
    computed: Callable[[], float]
    tolerance: float  # relative
    unit: str = ""
    differs: Difference | None = None

    def status(self, computed: float) -> Literal["agrees", "explained", "differs"]:
        """A known difference explains only the value that it pins."""
        if self.differs:
            return "explained" if _within(computed, self.differs.ours, self.differs.tolerance) else "differs"
        return "agrees" if _within(computed, self.expected, self.tolerance) else "differs"


def _within(value: float, target: float, tolerance: float) -> bool:
    return abs(value - target) <= max(tolerance * abs(target), 1e-12)


@dataclass(frozen=True)
class ReferenceSet:
    """A calculator's `references` module lists these as `REFERENCES`."""

    title: Text
    source: str
    references: Sequence[Reference]
    note: Text | None = None
    slow: bool = False  # runs a long analysis, so the reader starts it by hand
