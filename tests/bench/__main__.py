import argparse
import os
import platform
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from bench import building, load, speed
from bench.rig import Rig

PARTS = {
    part.__name__: part
    for part in (
        *(speed.everyday, speed.bending, speed.nonlinear, speed.slender, speed.start),
        *(load.size, load.typing, load.memory, load.growth, load.scaling, speed.study),
        *(building.building, building.tower),
    )
}

parser = argparse.ArgumentParser(prog="python build.py bench", description="Prints Markdown tables. Needs Linux.")
parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}; all by default")
parser.add_argument("--repeats", type=int, default=7)
parser.add_argument("--peers", required=True, help=argparse.SUPPRESS)
options = parser.parse_args()
if unknown := set(options.parts) - set(PARTS):
    parser.error(f"no such part: {', '.join(unknown)}")

with sync_playwright() as playwright, tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
    print(f"{os.cpu_count()} {platform.machine()} cores, load {os.getloadavg()[0]:.1f}")
    rig = Rig(playwright, options.peers, Path(scratch), options.repeats)
    for name in options.parts or PARTS:
        PARTS[name](rig)
