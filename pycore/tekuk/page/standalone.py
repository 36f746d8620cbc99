"""A chart for use away from the page, where no style sheet gives it its colours."""

import html
import json
import re
from typing import Any

from tekuk.kit.figure import Figure, as_plotly
from tekuk.kit.text import Style

# The page's light theme; a test holds the two together.
COLOURS = {
    "surface": "#ffffff",
    "tint": "#e3eaf2",
    "rule": "#d5dce4",
    "edge": "#74818f",
    "ink": "#111b26",
    "muted": "#46535f",
    "brand": "#123a63",
    "pass": "#0d6633",
    "pass-tint": "#e1f3e7",
    "fail": "#ad1a14",
    "fail-tint": "#fdeae8",
    "warn": "#744700",
    "warn-tint": "#fff4d9",
    "series-1": "#1259b3",
    "series-2": "#c4500a",
    "series-3": "#087a70",
    "series-4": "#7b3fb0",
    "series-5": "#8f7300",
    "steel": "#b3c4d6",
    "concrete": "#e4e1da",
}
_VARIABLE = re.compile(rf'"var\(--({"|".join(COLOURS)})\)"')


def plotly_figure(figure: Figure, style: Style) -> dict[str, Any]:
    shown = as_plotly(figure, style)
    layout = {
        "title": {"text": html.escape(shown["title"], quote=False)},
        "separators": ", " if style.language == "id" else ". ",
        **shown["layout"],
    }
    text = json.dumps({"data": shown["data"], "layout": layout})
    return json.loads(_VARIABLE.sub(lambda name: f'"{COLOURS[name[1]]}"', text))
