"""An axis of a printed chart: its range, its ticks, and where a value falls."""

import math
from collections.abc import Sequence
from typing import Any

from tekuk.kit.text import number

_MARGIN = 0.05  # of the range, beyond the outermost data
_ROUND = (1, 2, 5, 10)


class Scale:
    """`frame` is a plotly axis. `start` and `end` are the range, as logarithms on a log axis."""

    def __init__(self, frame: dict[str, Any], data: Sequence[float], pixels: tuple[float, float]) -> None:
        self.frame, self.pixels = frame, pixels
        self.log = frame.get("type") == "log"
        ends: Sequence[float] = frame.get("range") or self._range(data)
        self.start, self.end = ends

    def _range(self, data: Sequence[float]) -> tuple[float, float]:
        values = [math.log10(value) for value in data if value > 0] if self.log else list(data)
        from_zero = self.frame.get("rangemode") == "tozero" and not self.log
        values += [0.0] * (from_zero or not values)
        low, high = min(values), max(values)
        margin = _MARGIN * (high - low or abs(high) or 1)
        low, high = (0 if from_zero and low == 0 else low - margin), high + margin
        return (high, low) if self.frame.get("autorange") == "reversed" else (low, high)

    def shows(self, value: float | None) -> bool:
        return value is not None and (value > 0 or not self.log)

    def __call__(self, value: float) -> float:
        share = ((math.log10(value) if self.log else value) - self.start) / (self.end - self.start)
        return self.pixels[0] + share * (self.pixels[1] - self.pixels[0])

    def holds(self, value: float) -> bool:
        return self.shows(value) and min(self.pixels) - 0.5 <= self(value) <= max(self.pixels) + 0.5

    @property
    def per_pixel(self) -> float:
        return abs((self.end - self.start) / (self.pixels[1] - self.pixels[0]))

    def widen(self, per_pixel: float) -> None:
        middle, half = (self.start + self.end) / 2, (self.end - self.start) / 2 * per_pixel / self.per_pixel
        self.start, self.end = middle - half, middle + half

    def ticks(self, language: str) -> list[tuple[float, str]]:
        values = self.frame.get("tickvals") or self._round_values()
        texts = self.frame.get("ticktext") or [number(value, language, 6) for value in values]
        return [(value, text) for value, text in zip(values, texts, strict=True) if self.holds(value)]

    def _round_values(self) -> list[float]:
        low, high = sorted((self.start, self.end))
        if self.log:
            steps = _ROUND[:3] if high - low < 3 else _ROUND[:1]
            return [step * 10.0**power for power in range(math.floor(low), math.ceil(high) + 1) for step in steps]
        least = (high - low) / 7
        power = 10.0 ** math.floor(math.log10(least))
        step = next(size * power for size in _ROUND if size * power >= least)
        return [n * step for n in range(math.floor(low / step), math.ceil(high / step) + 1)]
