"""Fills the page's template with the calculators."""

import json
from collections.abc import Sequence
from html import escape
from typing import Any

from tekuk import tools
from tekuk.builder.controls import both, words
from tekuk.builder.forms import form, shape
from tekuk.case import FORMAT, PROJECT_KEYS, TitleBlock, compute, read_case
from tekuk.kit.fields import Item, own_fields
from tekuk.kit.form import Form
from tekuk.kit.inputs import with_options_named
from tekuk.kit.text import Style
from tekuk.kit.tool import Tool
from tekuk.kit.units import FORCES
from tekuk.limits import CASE_FILE_BYTES, CASES_IN_A_FILE, MEMBERS_COMPARED, TABLE_FILE_BYTES


def as_script_data(data: Any) -> str:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")


def fill(template: str, **slots: str) -> str:
    for name, content in slots.items():
        template = template.replace(f"<!--{name}-->", content)
    return template


def _example(name: str, inputs: Any) -> dict[str, Any]:
    return read_case({"format": FORMAT, "tool": name, "inputs": inputs}).inputs.as_given


def _all_in_view(items: Sequence[Item]) -> Form:
    return Form(" ".join(field.key for field in own_fields(items)))


def _layout(tool: Tool[Any]) -> Form:
    return tool.form or _all_in_view(tool.fields)


def _form(name: str, tool: Tool[Any]) -> str:
    return f'<form data-tool="{name}" hidden>{form(tool.fields, _layout(tool))}</form>'


def _title_form(fields: Sequence[Item]) -> str:
    return form(fields, _all_in_view(fields)).replace('type="text"', 'type="text" maxlength="200"')


def _card(name: str) -> str:
    tool = tools.load(name)
    first = read_case({"format": FORMAT, "tool": name, "inputs": tool.examples[0].inputs})
    picture = compute(first, defer=True).drawings[0].svg(Style())
    return (
        f'<a class="card tool" href="#/{name}"><div class="drawing" aria-hidden="true">{picture}</div>'
        f"<div>{words(tool.title, 'h2')}{words(tool.summary, 'p')}<cite>{escape(tool.paper)}</cite></div></a>"
    )


def with_calculators(template: str) -> str:
    declared = {name: tools.load(name) for name in tools.NAMES}
    shared = [TitleBlock.field(key) for key in PROJECT_KEYS]
    data = {
        "format": FORMAT,
        "forces": {name: size / FORCES["kN"] for name, size in FORCES.items()},
        "limits": {
            "cases": CASES_IN_A_FILE,
            "compared": MEMBERS_COMPARED,
            "caseFile": CASE_FILE_BYTES,
            "tableFile": TABLE_FILE_BYTES,
        },
        "meta": shape(TitleBlock.FIELDS),
        "projectMeta": shape(shared),
        "tools": {
            name: {
                "title": both(tool.title),
                "paper": tool.paper,
                "fields": shape(tool.fields),
                "new": with_options_named(tool.fields, _layout(tool).new),
                "examples": [
                    {"key": example.key, "label": both(example.label), "inputs": _example(name, example.inputs)}
                    for example in tool.examples
                ],
            }
            for name, tool in declared.items()
        },
    }
    return fill(
        template,
        cards="".join(map(_card, declared)),
        forms="".join(_form(name, tool) for name, tool in declared.items()),
        meta=_title_form(TitleBlock.FIELDS),
        projectMeta=_title_form(shared),
        declarations=f'<script type="application/json" id="declarations">{as_script_data(data)}</script>',
    )
