"""The loads of a whole beam, as parts that a combination factors and may leave off."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from tekuk.kit.clause import Clause
from tekuk.kit.text import T, Text, joined
from tekuk.mechanics import Array
from tekuk.mechanics.beam.model import Beam, Loading
from tekuk.mechanics.beam.patterns import Pattern, Patterns
from tekuk.mechanics.beam.statics import Statics
from tekuk.standards import combinations
from tekuk.standards.combinations import Factors
from tekuk.tools.beam.inputs.whole_beam import WholeBeam
from tekuk.tools.beam.member.load_rows import Part, read_rows, span_by_span
from tekuk.tools.beam.member.section import Member

NO_BENDING = T("Enter a load that bends the beam.", "Isi beban yang melenturkan balok.")
_NOTHING = T("no load", "tanpa beban")
_WITHOUT = T("{sum} without load {rows}", "{sum} tanpa beban {rows}")
# With spaces that do not break, or a table would give each word a line.
_ON_SPANS = T("{sum}, load\xa0{rows}\xa0on\xa0span\xa0{spans}", "{sum}, beban\xa0{rows}\xa0di\xa0bentang\xa0{spans}")


class Loads:
    def __init__(self, inputs: WholeBeam, beam: Beam, member: Member) -> None:
        self.beam = beam
        rows = read_rows(inputs, beam, member)
        if not rows:
            raise inputs.missing("loads", NO_BENDING)
        self.by_case: dict[str, Loading] = {}
        for row in rows:
            self.by_case[row.case] = self.by_case.get(row.case, Loading()) + row.loading
        # Nothing but factored rows is one combination, as from a frame analysis: its rows stay together.
        self.as_entered = all(row.case == "factored" for row in inputs.loads)
        apart = () if self.as_entered else combinations.VARIABLE
        self.parts = [Part(case, loading) for case, loading in self.by_case.items() if case not in apart]
        self.parts += [part for row in rows if row.case in apart for part in span_by_span(row, beam, member.section.d)]
        self.combined = set(self.by_case) != {"factored"}
        self._method = member.code.method.name
        _, gravity, relieved = combinations.for_cases(self._method, self.by_case, inputs.SDS or 0.0)
        self.strength = self.patterns([*gravity, *relieved])
        self.plain = [self.strength.whole(factors) for factors in self.patterns(gravity).combinations if any(factors)]
        self._solved: dict[tuple[float, ...], Statics] = {}

    @property
    def has_couples(self) -> bool:
        return any(loading.couples for loading in self.by_case.values())

    @property
    def everyday(self) -> bool:
        """Whether there is one span, under dead, live and factored loads alone."""
        return not self.beam.inner_supports and self.by_case.keys() <= combinations.SERVICE.keys()

    def patterns(self, among: Sequence[Factors]) -> Patterns:
        variable = [self.combined and part.case in combinations.VARIABLE for part in self.parts]
        return Patterns((tuple(factors[part.case] for part in self.parts) for factors in among), variable)

    @cached_property
    def statics(self) -> list[Statics]:
        """Of each part alone."""
        return [Statics(self.beam, part.loading) for part in self.parts]

    def moments(self, x: Array, just_right: bool = True) -> Array:
        return np.array([part.moment(x, just_right) for part in self.statics])

    def solve(self, pattern: Pattern) -> Statics:
        weights = pattern.weights
        if weights not in self._solved:
            loadings = (part.loading * weight for part, weight in zip(self.parts, weights, strict=True) if weight)
            self._solved[weights] = Statics(self.beam, sum(loadings, Loading()))
        return self._solved[weights]

    def cases(self, pattern: Pattern) -> dict[str, float]:
        """The factor of each case that has a load in this pattern."""
        return {part.case: weight for part, weight in zip(self.parts, pattern.weights, strict=True) if weight}

    def name(self, pattern: Pattern) -> Text:
        if not self.combined:
            return T("loads as entered", "beban sesuai isian")
        cases = self.cases(pattern)
        name = combinations.written(cases) if cases else _NOTHING
        rows: dict[Text, dict[int | None, bool]] = {}
        for part, present in zip(self.parts, pattern.present, strict=True):
            if part.row and part.case in cases:
                rows.setdefault(part.row, {})[part.span] = present
        if absent := [row for row, spans in rows.items() if not any(spans.values())]:
            name = _WITHOUT(sum=name, rows=joined(absent))
        partly: dict[str, list[Text]] = {}
        for row, spans in rows.items():
            if any(spans.values()) and not all(spans.values()):
                partly.setdefault(", ".join(str(n) for n, present in spans.items() if present), []).append(row)
        for loaded, alike in partly.items():
            name = _ON_SPANS(sum=name, rows=joined(alike), spans=loaded)
        return name

    def clause_of(self, pattern: Pattern) -> Clause | None:
        return combinations.clause_of(self._method, self.cases(pattern)) if self.combined else None
