"""The calculation sheet that a calculator writes on. It becomes an immutable Result.

Give it every number in N, mm, MPa and radians; `unit` only says how the number is shown.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, Literal

from tekuk.kit import units
from tekuk.kit.clause import Clause
from tekuk.kit.drawing import Drawing
from tekuk.kit.equation import Term, term_of
from tekuk.kit.figure import Figure
from tekuk.kit.parts import Action, Check, Download, NextStep, Quantity, Remedy, Table, finite, passes
from tekuk.kit.result import Result
from tekuk.kit.text import T, Text, Words
from tekuk.kit.working import Aside, Line, Working

Progress = Callable[[float, Text, Callable[[], Sequence[Figure]] | None], None]
Defer = bool | Literal["long"]  # which analyses to put off: all, none, or the long ones
NO_DEMAND = T("No load was entered.", "Beban tidak diisi.")


class Sheet(Working):
    def __init__(
        self, tool: str = "", *, defer: Defer = False, progress: Progress | None = None, brief: bool = False
    ) -> None:
        super().__init__()
        self.brief = brief  # only the checks will be read, so a calculator may skip what cannot change them
        self._tool, self._defer, self._progress = tool, defer, progress
        self._limit_state: Text | None = None
        self._quantities: dict[str, Quantity] = {}
        self._checks: list[Check] = []
        self._warnings: list[Text] = []
        self._assumptions: list[Text] = []
        self._blanks: list[tuple[str, Text]] = []
        self._tables: list[Table] = []
        self._actions: list[Action] = []
        self._downloads: list[Download] = []
        self._deferred: list[Text] = []
        self._figures: list[Callable[[], Figure]] = []
        self._drawings: list[Callable[[], Drawing]] = []
        self._remedy: Callable[[], Remedy | None] | None = None
        self._in_paper = False
        self._paper_notes: list[Text] = []
        self._paper_figures: list[Callable[[], Figure]] = []

    @contextmanager
    def paper(self) -> Iterator[None]:
        """What is written in this block belongs to the source paper. It is shown apart, and can hold no check."""
        checks = len(self._checks)
        self._in_paper = True
        self.entries.append(Aside(starts=True))
        yield
        self.entries.append(Aside(starts=False))
        self._in_paper = False
        assert len(self._checks) == checks, "a paper's proposal must not enter the verdict"

    def step(
        self,
        symbol: str,
        label: Text,
        value: float,
        unit: str = "",
        *,
        clause: Clause | None = None,
        note: Text | None = None,
        tex: str = "",
        key: str = "",
        headline: bool = False,
    ) -> float:
        """`state` and `publish` in one, for a value with no formula. With `key`, it is one of the Result's values."""
        value = self.state(Term(symbol, unit, clause, label, note, tex), finite(value, symbol))
        if key:
            self.value(key, symbol, label, value, unit, headline=headline)
        return value

    def publish(self, key: str, quantity: Term | Callable[..., Any], value: float, *, headline: bool = False) -> None:
        """Makes `value` a named answer, shown as its term or equation says. Headlines stand beside the verdict."""
        term = term_of(quantity)
        self.value(key, term.symbol, term.label, value, term.unit, headline=headline)

    def publish_steps(self, working: Working, keys: Mapping[str, str], *, headline: bool = False) -> None:
        """Publishes the last step of each symbol under its key, as in `{"L_p": "Lp"}`, if the working has one."""
        lines = {line.term.symbol: line for line in working.entries if isinstance(line, Line)}
        for symbol, key in keys.items():
            if symbol in lines:
                self.publish(key, lines[symbol].term, lines[symbol].value, headline=headline)

    def value(
        self, key: str, symbol: str, label: Text, value: float, unit: str = "", *, headline: bool = False
    ) -> None:
        """Publishes a named answer. Headline values stand beside the verdict."""
        if key in self._quantities:
            raise KeyError(f"{key} is published twice")
        units.size(unit)
        self._quantities[key] = Quantity(key, symbol, label, finite(value, key), unit, headline, self._in_paper)

    def check(
        self,
        key: str,
        label: Text,
        demand: float | None,
        capacity: float,
        unit: str = "",
        *,
        clause: Clause | None = None,
        note: Text | None = None,
    ) -> None:
        """A strength or serviceability limit state, as magnitudes. With no demand it is not checked."""
        capacity = finite(capacity, key)
        if demand is None:
            self._checks.append(Check(key, label, "not_checked", clause, NO_DEMAND, None, capacity, unit))
            return
        if finite(demand, key) < 0 or capacity <= 0:
            raise ArithmeticError(f"{key} compares {demand} with {capacity}")
        ratio = finite(demand / capacity, key)
        self._checks.append(
            Check(
                key, label, "passed" if passes(ratio) else "failed", clause, note, float(demand), capacity, unit, ratio
            )
        )

    def require(self, key: str, label: Text, met: bool, note: Text, *, clause: Clause | None = None) -> None:
        """A rule with no ratio, such as a detailing limit or stability. Meeting it alone passes no member."""
        self._checks.append(Check(key, label, "passed" if met else "failed", clause, note))

    def name_row(self, name: Words | None, *keys: str) -> None:
        """Says which row of a table of loads governs the checks with these keys, or with none, all so far."""
        self._checks = [replace(check, row=name) if check.key in keys or not keys else check for check in self._checks]

    def not_applicable(self, key: str, label: Text, why: Text, *, clause: Clause | None = None) -> None:
        self._checks.append(Check(key, label, "not_applicable", clause, why))

    def not_checked(
        self, key: str, label: Text, why: Text, *, clause: Clause | None = None, short: Text | None = None
    ) -> None:
        """A limit state that is outside this calculator. One that may well govern is `incomplete` instead."""
        self._checks.append(Check(key, label, "not_checked", clause, why, short=short))

    def incomplete(
        self, key: str, label: Text, why: Text, next_step: Text, *, field: str = "", clause: Clause | None = None
    ) -> None:
        """A limit state that may well govern and could not be checked, so that the member cannot pass.

        `next_step` is one short order to the user, such as "Enter the twist length."; `field` is that input's path.
        """
        waits_for = NextStep(next_step, field)
        self._checks.append(Check(key, label, "not_checked", clause, why, next_step=waits_for))

    def limit_state(self, text: Text) -> None:
        """Names what limits the capacity, to stand beside the verdict even when there is no load."""
        self._limit_state = text

    def warn(self, text: Text) -> None:
        """For what asks the user to act. What is only good to know is an assumption, or a note at its step."""
        self._add_once(self._paper_notes if self._in_paper else self._warnings, text)

    def assume(self, text: Text) -> None:
        self._add_once(self._paper_notes if self._in_paper else self._assumptions, text)

    @staticmethod
    def _add_once(texts: list[Text], text: Text) -> None:
        if text not in texts:
            texts.append(text)

    def left_blank(self, text: Text, *fields: str) -> None:
        """Says how blank inputs were read, where another answer could fail the member. It stands by the verdict."""
        self.assume(text)
        self._blanks += [(field, text) for field in fields]

    def table(self, table: Table) -> None:
        self._tables.append(replace(table, paper=True) if self._in_paper else table)

    def action(self, action: Action) -> None:
        self._actions.append(replace(action, paper=self._in_paper))

    def remedy(self, find: Callable[[], Remedy | None]) -> None:
        """`find` runs only when the user pauses, so it may search."""
        self._remedy = find

    def download(self, label: Text, filename: str, make: Callable[[], str]) -> None:
        self._downloads.append(Download(label, filename, make))

    def figure(self, make: Callable[[], Figure]) -> None:
        """`make` runs only when the chart is wanted, after the verdict is on screen. The first is the main chart."""
        (self._paper_figures if self._in_paper else self._figures).append(make)

    def drawing(self, make: Callable[[], Drawing]) -> None:
        self._drawings.append(make)

    def analysis(self, title: Text, *, quick: bool = False) -> bool:
        """Whether to run an analysis now. The page runs a `quick` one, of about a second, and offers the rest."""
        put_off = not quick if self._defer == "long" else bool(self._defer)
        if put_off:
            self._deferred.append(title)
        return not put_off

    def progress(self, fraction: float, text: Text, figures: Callable[[], Sequence[Figure]] | None = None) -> None:
        """Reports on long work, with charts of what has converged so far."""
        if self._progress:
            self._progress(fraction, text, figures)

    def result(self) -> Result:
        return Result(
            self._tool,
            tuple(self._quantities.values()),
            tuple(self._checks),
            tuple(self.entries),
            tuple(self._warnings),
            tuple(self._assumptions),
            tuple(self._blanks),
            tuple(self._tables),
            tuple(self._actions),
            tuple(self._downloads),
            tuple(self._deferred),
            self._limit_state,
            tuple(self._figures),
            tuple(self._drawings),
            self._remedy,
            tuple(self._paper_notes),
            tuple(self._paper_figures),
        )
