"""The working, ready for the screen, and the part of it that leads to one answer."""

from collections.abc import Sequence
from typing import Any

from tekuk.kit import formula, units
from tekuk.kit.export import typeset
from tekuk.kit.parts import Quantity, Step
from tekuk.kit.result import Result
from tekuk.kit.text import Style
from tekuk.page.view import cited

_LIMITS = ("L_", "lambda_")


def shown(step: Step, style: Style) -> dict[str, Any]:
    head = typeset(step, style) | cited(step, style) | {"part": step.part}
    if step.value is None:
        return head
    # Formulas hold N and mm, so a value in another unit is shown in those first.
    size = units.size(step.unit, style.force)
    inside = units.internal(step.unit) if step.formula and size != 1 else ""
    return head | {
        "value": formula.numeral(step.value / size, style.language),
        "unit": units.label(step.unit, style.force),
        "solved": bool(step.tex and not step.formula),
        "inside": [formula.numeral(step.value, style.language), inside] if inside else None,
    }


def leading_to(answer: Quantity, steps: Sequence[Step]) -> list[Step]:
    """The step that gives the answer, and the earlier steps whose values it uses, in their order."""
    last = _source(answer.symbol, answer.value, steps, len(steps))
    if last is None:
        return [step for step in steps if (step.part == "paper") == answer.paper]
    needed, waiting = {last}, [last]
    while waiting:
        found = _used_by(waiting.pop(), steps) - needed
        needed |= found
        waiting += found
    return [steps[index] for index in sorted(needed)]


def governing(result: Result, most: int) -> list[Step]:
    """The steps nearest to the governing check and the main answers, in their order. Constants are left out."""
    steps = [step for step in result.steps if step.part != "paper"]

    def sources(value: float | None) -> list[int]:
        """Its steps in the section that first reaches it, since later sections only quote it."""
        same = [n for n in _with_value(value or 0, steps, len(steps)) if value and steps[n].part == "main"]
        return [n for n in same if steps[n].heading == steps[same[0]].heading and not _is_round(value or 0)]

    check = result.governing
    ends = [n for value in (check.ratio, check.capacity, check.demand) for n in sources(value)] if check else []
    of_the_check = _nearest_first(ends, steps)
    chosen = of_the_check[: most * 2 // 3]
    headlines = [item for item in result.quantities if item.headline and not item.paper]
    chosen += _nearest_first([_source(item.symbol, item.value, steps, len(steps)) for item in headlines[:2]], steps)
    kept = set(list(dict.fromkeys(chosen + of_the_check))[:most])
    # A remark that opens a section says what all of it is, as when a rule is ours and not the standard's.
    opening = {step.heading: n for n, step in reversed(list(enumerate(steps)))}
    kept |= {opening[steps[n].heading] for n in kept if steps[opening[steps[n].heading]].value is None}
    once: dict[object, Step] = {}
    for step in (steps[n] for n in sorted(kept)):
        once.setdefault((step.label, step.symbol, step.value), step)
    return list(once.values())


def _nearest_first(ends: Sequence[int | None], steps: Sequence[Step]) -> list[int]:
    nearest = list(dict.fromkeys(index for index in ends if index is not None))
    for index in nearest:  # it grows, breadth first
        nearest += [n for n in sorted(_used_by(index, steps), reverse=True) if n not in nearest]
    return [n for n in nearest if steps[n].part == "main"]


def _used_by(index: int, steps: Sequence[Step]) -> set[int]:
    step = steps[index]
    used = {_source(name, value, steps, index) for name, value in step.arguments.items()}
    if index and steps[index - 1].value is None and steps[index - 1].heading == step.heading:
        used.add(index - 1)  # a remark explains the step after it
    if step.value is None and step.clause:
        # It says which part of a clause applies, and that clause's limits decided it.
        used |= {n for n in range(index) if steps[n].clause == step.clause and steps[n].symbol.startswith(_LIMITS)}
    elif step.tex and not step.formula:
        # A solver does not list its arguments, so its whole section counts.
        used |= {n for n in range(index) if steps[n].heading == step.heading}
    elif not step.formula and step.value and not _is_round(step.value):
        # A value that is only stated here may have been worked out under another symbol.
        used.add(_source("", step.value, steps, index))
    return {n for n in used if n is not None}


def _source(symbol: str, value: float, steps: Sequence[Step], before: int) -> int | None:
    """The latest step with that value and symbol, or else the first with that value, if it is no coincidence."""
    same = _with_value(value, steps, before)
    named = [n for n in same if steps[n].symbol == symbol]
    return max(named) if named else min([] if _is_round(value) else same, default=None)


def _with_value(value: float, steps: Sequence[Step], before: int) -> list[int]:
    return [
        n for n in range(before) if (other := steps[n].value) is not None and abs(other - value) <= 1e-9 * abs(value)
    ]


def _is_round(value: float) -> bool:
    return float(f"{value:.2g}") == value
