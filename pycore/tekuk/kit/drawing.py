"""To-scale drawings, as SVG. Shapes are in mm with y up; labels, arrows and offsets are in screen pixels."""

import html
import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Literal

from tekuk.kit.text import Slot, Style, T, Text, render

Point = Sequence[float]
# The style sheet gives each its fill and stroke.
Pen = Literal["steel", "concrete", "bar", "highlight", "outline", "thin", "dashed", "axis", "load", "accent", "faint"]
_WIDTH, _FONT, _PAD = 300.0, 12.0, 6.0


def named(symbol: str, value: float) -> Text:
    return T("{symbol} = {value}", "{symbol} = {value}")(symbol=symbol, value=value)


@dataclass(frozen=True)
class _Pin:
    """A point of the model, moved by some pixels."""

    x: float
    y: float
    dx: float = 0.0
    dy: float = 0.0


class _Canvas:
    def __init__(self, scale: float, style: Style) -> None:
        self.scale, self.style = scale, style
        self.xs: list[float] = []
        self.ys: list[float] = []

    def place(self, pin: _Pin, reach_x: float = 0, reach_y: float = 0) -> tuple[float, float]:
        x, y = pin.x * self.scale + pin.dx, -pin.y * self.scale - pin.dy
        if not math.isfinite(x + y):
            raise ArithmeticError("a drawing has a point that is not finite")
        self.xs += [x - reach_x, x + reach_x]
        self.ys += [y - reach_y, y + reach_y]
        return x, y


def _circle(pin: _Pin, radius: float, pen: Pen, canvas: _Canvas) -> str:
    r = max(radius * canvas.scale, 1.5)
    cx, cy = canvas.place(pin, r, r)
    return f'<circle class="{pen}" cx="{cx:.1f}" cy="{cy:.1f}" r="{r:.1f}"/>'


def _label(pin: _Pin, text: Slot, anchor: str, upright: bool, canvas: _Canvas) -> str:
    words = render(text, canvas.style)
    half = 0.3 * _FONT * len(words)
    shift = {"start": half, "middle": 0.0, "end": -half}[anchor]
    reach = (_FONT / 2, half) if upright else (half, _FONT / 2)
    canvas.place(_Pin(pin.x, pin.y, pin.dx + shift * (not upright), pin.dy + shift * upright), *reach)
    x, y = canvas.place(pin)
    turn = f' transform="rotate(-90 {x:.1f} {y:.1f})"' if upright else ""
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"{turn}>{html.escape(words)}</text>'


def _path(tag: str, pins: list[_Pin], pen: Pen, thickness: float, canvas: _Canvas) -> str:
    points = " ".join("{:.1f},{:.1f}".format(*canvas.place(pin)) for pin in pins)
    width = f' style="stroke-width:{max(thickness * canvas.scale, 2):.1f}"' if thickness else ""
    return f'<{tag} class="{pen}" points="{points}"{width}/>'


class Drawing:
    def __init__(self, title: Text, height: float = 220.0) -> None:
        """The shapes are scaled to fit 300 by `height` pixels; labels add to that."""
        self.title, self._height = title, height
        self._pins: list[_Pin] = []
        self._parts: list[Callable[[_Canvas], str]] = []  # no closures, so that it can be pickled

    def polygon(self, points: Iterable[Point], pen: Pen = "steel") -> None:
        self._path("polygon", [_Pin(p[0], p[1]) for p in points], pen)

    def rectangle(self, x0: float, y0: float, x1: float, y1: float, pen: Pen = "steel") -> None:
        self.polygon([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], pen)

    def line(self, points: Iterable[Point], pen: Pen = "outline", thickness: float = 0.0) -> None:
        """`thickness` is in mm, for a wall drawn by its centre line."""
        self._path("polyline", [_Pin(p[0], p[1]) for p in points], pen, thickness)

    def circle(self, centre: Point, radius: float, pen: Pen = "bar") -> None:
        x, y = centre
        self._pins += [_Pin(x - radius, y - radius), _Pin(x + radius, y + radius)]
        self._parts.append(partial(_circle, _Pin(x, y), radius, pen))

    def glyph(self, at: Point, pixels: Iterable[Point], pen: Pen = "outline", closed: bool = False) -> None:
        """A symbol of fixed size, such as a support, with its points in pixels from `at`."""
        self._path("polygon" if closed else "polyline", [_Pin(at[0], at[1], p[0], p[1]) for p in pixels], pen)

    def label(
        self, at: Point, text: Slot, dx: float = 0, dy: float = 0, anchor: str = "middle", upright: bool = False
    ) -> None:
        """`anchor` is "start", "middle" or "end". An `upright` label reads from bottom to top."""
        self._parts.append(partial(_label, _Pin(at[0], at[1], dx, dy), text, anchor, upright))

    def arrow(self, tip: Point, dx: float, dy: float, text: Slot = "", pen: Pen = "load") -> None:
        """An arrow that points at `tip` from `dx`, `dy` pixels away, labelled at its tail."""
        length = math.hypot(dx, dy)
        ux, uy = dx / length, dy / length
        self.glyph(tip, [(0, 0), (dx, dy)], pen)
        self.glyph(tip, _arrowhead(0, 0, ux, uy), pen, closed=True)
        if text:
            anchor = "middle" if abs(ux) < 0.5 else "start" if ux > 0 else "end"
            self.label(tip, text, dx + 4 * ux, dy + 9 * uy, anchor)

    def dimension(self, a: Point, b: Point, text: Slot, offset: float = 18.0) -> None:
        """A dimension line `offset` pixels to the left of the way from `a` to `b` (negative: to the right)."""
        length = math.dist(a, b)
        if length == 0:
            return
        nx, ny = (a[1] - b[1]) / length, (b[0] - a[0]) / length
        side = math.copysign(1, offset)
        ox, oy = nx * offset, ny * offset
        self._path("polyline", [_Pin(a[0], a[1], ox, oy), _Pin(b[0], b[1], ox, oy)], "thin")
        for end in (a, b):
            self.glyph(end, [(3 * nx * side, 3 * ny * side), (ox + 4 * nx * side, oy + 4 * ny * side)], "thin")
            self.glyph(end, [(ox - 3, oy - 3), (ox + 3, oy + 3)], "outline")
        middle = ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2)
        self.label(middle, text, ox + 9 * nx * side, oy + 9 * ny * side, upright=abs(nx) > abs(ny))

    def axes(self, origin: Point, reach_x: float, reach_y: float, names: tuple[str, str] = ("x", "y")) -> None:
        """Centre lines through `origin`, named at their positive ends."""
        x, y = origin
        self._path("polyline", [_Pin(x - reach_x, y, -6), _Pin(x + reach_x, y, 10)], "axis")
        self._path("polyline", [_Pin(x, y - reach_y, 0, -6), _Pin(x, y + reach_y, 0, 10)], "axis")
        self.label((x + reach_x, y), names[0], 14, 0, "start")
        self.label((x, y + reach_y), names[1], 0, 18)

    def svg(self, style: Style) -> str:
        xs, ys = [pin.x for pin in self._pins], [pin.y for pin in self._pins]
        canvas = _Canvas(1 / max((max(xs) - min(xs)) / _WIDTH, (max(ys) - min(ys)) / self._height, 1e-9), style)
        body = "".join(draw(canvas) for draw in self._parts)
        left, top = min(canvas.xs) - _PAD, min(canvas.ys) - _PAD
        width, height = max(canvas.xs) + _PAD - left, max(canvas.ys) + _PAD - top
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{html.escape(render(self.title, style))}"'
            f' width="{width:.0f}" height="{height:.0f}" viewBox="{left:.1f} {top:.1f} {width:.1f} {height:.1f}">'
            f"{body}</svg>"
        )

    def _path(self, tag: str, pins: list[_Pin], pen: Pen, thickness: float = 0.0) -> None:
        self._pins += pins
        self._parts.append(partial(_path, tag, pins, pen, thickness))


def _arrowhead(x: float, y: float, ux: float, uy: float) -> list[Point]:
    return [(x, y), (x + 8 * ux - 3 * uy, y + 8 * uy + 3 * ux), (x + 8 * ux + 3 * uy, y + 8 * uy - 3 * ux)]
