"""A building's columns, from the export's file to the last verdict in the project's list."""

import os
import time

from bench.rig import clock, heading, row
from exports import as_workbook, etabs

COMBINATIONS = 30  # of three stations each
ANSWERS = {"analysis": "p_delta", "k": "1.5", "beta_d": "0.6", "frame": "special", "Mnb_x": "150", "Mnb_y": "100"}


def _read_and_check(rig, storeys, labels):
    """Seconds to read, to add and check, and of processor time; bytes of the heap and of the page's process."""
    file = rig.scratch / "building.xlsx"
    file.write_bytes(as_workbook(etabs(storeys, labels, COMBINATIONS, seed=rig.rng.random())))
    with rig.app() as app:
        page = app.visit("#/cases").page
        page.click("#new-project")
        page.click("#open-building")
        before, start = rig.renderer_seconds(), time.perf_counter()
        page.set_input_files("#building-file", file)
        app.wait(".building-group")
        reading = time.perf_counter() - start
        for key, text in ANSWERS.items():
            control = page.locator(f'#building-common [data-answer="{key}"] :is(input, select)')
            (control.select_option if key in ("analysis", "frame") else control.fill)(text)
        app.wait("#make-columns:enabled")
        start = time.perf_counter()
        page.click("#make-columns")
        app.wait('#case-list[data-waiting="0"] .name')
        checking = time.perf_counter() - start
        assert sum(map(int, page.locator("#member-tally b").all_inner_texts())) == storeys * labels
        assert "error" not in app.text("#member-tally")
        busy = rig.renderer_seconds() - before
        found = reading, checking, busy, app.module("runtime", "m => m.everyday().heap"), rig.renderer_bytes()
        page.click("#delete-project")
    return found


def _measure(rig, sizes):
    heading(
        "Columns",
        "Rows",
        "Read",
        "Add and check",
        "Both",
        "Processor time",
        "Two contours",
        "Heap",
        "All memory",
        "Load",
    )
    for storeys, labels in sizes:
        peer = sum(rig.peer("contour", 25, rig.rng.uniform(1.4e6, 1.6e6))[0] for _ in range(2))
        reading, checking, busy, *memory = _read_and_check(rig, storeys, labels)
        times = map(clock, (reading, checking, reading + checking, busy, peer))
        count = storeys * labels
        row(
            count, 3 * COMBINATIONS * count, *times, *(f"{n / 1e6:.0f} MB" for n in memory), f"{os.getloadavg()[0]:.1f}"
        )


def building(rig):
    _measure(rig, [(10, 20)] * min(rig.repeats, 3))


def tower(rig):
    """Ten times the building."""
    _measure(rig, [(40, 50)])
