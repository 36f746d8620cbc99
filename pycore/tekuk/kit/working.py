"""The steps of a calculation, in the order they were taken. Every number is in N, mm, MPa and radians.

A procedure in `standards` fills a Working of its own and returns it beside its numbers, so a caller who wants only
the numbers needs no sheet. Recording is cheap: formulas are read and typeset only when the steps are shown.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, NamedTuple, ParamSpec, TypedDict, TypeVar, Unpack

import numpy as np

from tekuk.kit import expression, formula
from tekuk.kit.clause import Clause
from tekuk.kit.equation import Term, term_of
from tekuk.kit.parts import Step, finite
from tekuk.kit.text import Text

Arguments = ParamSpec("Arguments")
Value = TypeVar("Value")


class Heading(NamedTuple):
    text: Text
    folded: bool


class Aside(NamedTuple):
    """The steps between a start and its end belong to the source paper."""

    starts: bool


class Remark(NamedTuple):
    text: Text
    clause: Clause | None


class Line(NamedTuple):
    term: Term
    value: Any
    function: Callable[..., Any] | None = None
    positional: tuple[Any, ...] = ()
    named: Mapping[str, Any] = {}
    formula: str = ""  # for a step with no equation, over the symbols in `named`


Entry = Heading | Aside | Remark | Line


class Wording(TypedDict, total=False):
    symbol: str
    clause: Clause
    label: Text
    note: Text


class Working:
    def __init__(self) -> None:
        self.entries: list[Entry] = []
        self._masks: list[tuple[range, Any]] = []
        self._amendments: list[tuple[int, Any, Wording]] = []

    def heading(self, text: Text, *, folded: bool = False) -> None:
        """Starts a section. One of constants, which a lecturer would only look up, is `folded`."""
        self.entries.append(Heading(text, folded))

    def remark(self, text: Text, clause: Clause | None = None) -> None:
        """A line with no number, such as why a clause does not apply."""
        self.entries.append(Remark(text, clause))

    def apply(self, equation: Callable[Arguments, Value], /, *args: Arguments.args, **named: Arguments.kwargs) -> Value:
        """The equation's value, with a step that shows its formula, its numbers and the branch taken."""
        value = equation(*args, **named)
        self.entries.append(Line(term_of(equation), value, equation, args, named))
        return value

    def state(self, term: Term, value: Value) -> Value:
        """A step for a value that has no formula: one that was given, looked up or found by a solver."""
        self.entries.append(Line(term, value))
        return value

    def least(self, term: Term, values: Mapping[str, float]) -> float:
        """A step for the least of however many earlier ones apply, given by their symbols."""
        return self._extreme(min, term, values)

    def greatest(self, term: Term, values: Mapping[str, float]) -> float:
        """As `least`."""
        return self._extreme(max, term, values)

    def _extreme(self, pick: Callable[[Iterable[float]], float], term: Term, values: Mapping[str, float]) -> float:
        value, symbols = pick(values.values()), ", ".join(values)
        shown = f"{pick.__name__}({symbols})" if len(values) > 1 else symbols
        self.entries.append(Line(term, value, named=dict(values), formula=shown))
        return value

    def include(self, other: "Working") -> None:
        start = len(self.entries)
        self._masks += [(range(start + held.start, start + held.stop), mask) for held, mask in other._masks]
        self._amendments += [(start + n, mask, wording) for n, mask, wording in other._amendments]
        self.entries += other.entries

    def without_headings(self) -> "Working":
        """The same steps, to stand under the caller's own heading. Not for work on arrays."""
        plain = Working()
        plain.entries = [entry for entry in self.entries if not isinstance(entry, Heading)]
        return plain

    @contextmanager
    def only_where(self, mask: Any) -> Iterator[None]:
        """For work on arrays of loads: the steps in this block are shown only for the rows in `mask`."""
        start = len(self.entries)
        yield
        self._masks.append((range(start, len(self.entries)), mask))

    def amend_where(self, mask: Any, **wording: Unpack[Wording]) -> None:
        """For work on arrays of loads: the rows in `mask` show the last step with this note, clause or name."""
        self._amendments.append((len(self.entries) - 1, mask, wording))

    def row(self, index: int) -> "Working":
        """The working of one row, out of work done on arrays."""

        def pick(value: Any) -> Any:
            return value[index] if isinstance(value, np.ndarray) and value.ndim else value

        hidden = {n for held, mask in self._masks if not pick(mask) for n in held}
        one, entries = Working(), list(self.entries)
        for n, mask, wording in self._amendments:
            if pick(mask) and isinstance(line := entries[n], Line):
                entries[n] = line._replace(term=replace(line.term, **wording))
        for entry in (entry for n, entry in enumerate(entries) if n not in hidden):
            if isinstance(entry, Line):
                named = {name: pick(value) for name, value in entry.named.items()}
                positional = tuple(map(pick, entry.positional))
                entry = Line(entry.term, pick(entry.value), entry.function, positional, named, entry.formula)
            one.entries.append(entry)
        return one


def as_steps(entries: tuple[Entry, ...]) -> Iterator[Step]:
    main: Heading | None = None
    aside: Heading | None = None
    in_paper = False
    for entry in entries:
        if isinstance(entry, Aside):
            in_paper, aside = entry.starts, None
        elif isinstance(entry, Heading):
            main, aside = (main, entry) if in_paper else (entry, None)
        else:
            heading = aside if in_paper else main
            title = heading.text if heading else None
            step = Step(title, entry.text, clause=entry.clause) if isinstance(entry, Remark) else _step(title, entry)
            if in_paper:
                yield replace(step, part="paper")
            else:
                yield replace(step, part="folded") if heading and heading.folded else step


def _step(heading: Text | None, line: Line) -> Step:
    term = line.term
    shown, arguments = [line.formula], dict(line.named)
    if line.function:
        given = expression.bind(line.function, line.positional, line.named)
        branch = expression.branch_taken(line.function, given)
        used = {name for text in (branch.formula, *branch.conditions) for name in formula.names(text)}
        arguments = {term.names.get(name, name): finite(given[name], name) for name in used}
        shown = [formula.renamed(text, term.names) for text in (branch.formula, *branch.conditions)]
    return Step(
        heading,
        term.label,
        term.symbol,
        finite(line.value, term.symbol),
        term.unit,
        # A branch that is one constant needs no formula beside its value.
        formula=shown[0] if formula.names(shown[0]) else "",
        conditions=tuple(shown[1:]),
        arguments=arguments,
        tex=term.tex,
        clause=term.clause,
        note=term.note,
    )
