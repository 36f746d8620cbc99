"""Builds HTML and SVG. Only an `Html` is markup: every other string is escaped, so users' text stays text."""

from collections.abc import Iterable, Sequence
from html import escape
from typing import Any


class Html(str):
    """Text that is markup already."""


def join(*parts: Any) -> Html:
    """Lists are flattened; None, False and empty lists are left out."""
    return Html("".join(map(_markup, parts)))


def _markup(part: Any) -> str:
    if isinstance(part, str):
        return part if isinstance(part, Html) else escape(part, quote=False)
    return join(*part) if isinstance(part, Iterable) else ""


def tag(spec: str, *children: Any, **attributes: Any) -> Html:
    """`tag("p.note", "text", data_key="a")`. An attribute that is None is left out."""
    name, *classes = spec.split(".")
    attributes["class"] = " ".join(classes) or None
    written = (
        f' {key.replace("_", "-")}="{escape(f"{value:.1f}" if isinstance(value, float) else str(value))}"'
        for key, value in attributes.items()
        if value is not None
    )
    return Html(f"<{name}{''.join(written)}>{join(*children)}</{name}>")


class Number(Html):
    """A cell that is set to the right."""


def number(*children: Any) -> Number:
    return Number(join(*children))


def table(spec: str, headings: Sequence[str], rows: Sequence[Sequence[Any]]) -> Html:
    """A column with a number in it is set to the right, heading and all, so that values stand under their heading."""
    kinds = [".tk-number" * any(isinstance(row[n], Number) for row in rows) for n in range(len(headings))]
    head = tag("tr", [tag(f"th{kind}", text, scope="col") for kind, text in zip(kinds, headings, strict=True)])
    body = [tag("tr", [tag(f"td{kind}", cell) for kind, cell in zip(kinds, row, strict=True)]) for row in rows]
    return tag(spec, tag("thead", head), tag("tbody", body))
