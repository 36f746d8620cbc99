"""What must hold for every calculator."""

import graphlib
import importlib
import json
import pkgutil
import random
import re
import subprocess
import sys
import types
from pathlib import Path

import pytest

import tekuk
from random_cases import random_cases
from support import assert_finite_or_refused, in_force
from tekuk import standards, tools
from tekuk.case import read_case
from tekuk.case_file import read_for_page
from tekuk.kit import expression, formula
from tekuk.kit.clause import Clause
from tekuk.page.validation import unconfirmed_clauses

PACKAGE = Path(tekuk.__file__).parent
JUNK = (None, "", "x", "1.350", -1, 0, 1e-300, 1e308, float("nan"), True, [], [[]], {}, {"a": 1}, "\ud800")


def places(data):
    for key, value in data.items() if isinstance(data, dict) else enumerate(data):
        yield data, key
        if isinstance(value, dict | list):
            yield from places(value)


@pytest.mark.parametrize("tool", tools.NAMES)
def test_any_numbers_give_finite_results_or_an_input_error(tool):
    outcomes = [assert_finite_or_refused(case) for case in random_cases(tool, 80)]
    assert sum(outcomes) > 10


@pytest.mark.parametrize("tool", tools.NAMES)
def test_junk_anywhere_gives_finite_results_or_an_input_error(tool):
    rng = random.Random(tool)
    outcomes = []
    for case in random_cases(tool, 80, seed=1):
        case = json.loads(json.dumps(case))
        container, key = rng.choice(list(places(case)))
        container[key] = rng.choice(JUNK)
        outcomes.append(assert_finite_or_refused(case))
    assert outcomes.count(False) > 30


@pytest.mark.parametrize("tool", tools.NAMES)
def test_a_case_survives_a_file(tool):
    trips = 0
    for case in random_cases(tool, 100, seed=2):
        try:
            before = read_case(case)
        except tekuk.InputError:
            continue
        after = read_for_page(json.dumps(before.as_json()).encode())
        assert in_force(after) == in_force(case)
        trips += 1
    assert trips > 50


def test_everyday_checks_need_no_scipy():
    script = """
import sys
from tekuk import tools
from tekuk.case import compute, read_case
for name in tools.NAMES:
    for example in tools.load(name).examples:
        compute(read_case({"format": 1, "tool": name, "inputs": example.inputs}), defer=True).charts
print(sorted({"scipy", "openpyxl"} & set(sys.modules)))
"""
    assert subprocess.check_output([sys.executable, "-c", script], cwd=PACKAGE.parent, text=True).strip() == "[]"


def test_the_validation_page_lists_every_unconfirmed_clause():
    for tool in tools.NAMES:
        tools.load(tool)
    modules = [module for name, module in sys.modules.items() if name.startswith("tekuk.")]
    declared = {item for module in modules for item in vars(module).values() if isinstance(item, Clause)}
    assert {clause for clause in declared if not clause.confirmed} == set(unconfirmed_clauses())


def test_the_pages_scripts_import_in_no_circle():
    scripts = sorted((PACKAGE.parents[1] / "site/js").glob("*.js"))
    pattern = re.compile(r'(?:from |import\(?) ?"\./([\w.-]+)"')
    imports = {path.name: pattern.findall(path.read_text(encoding="utf-8")) for path in scripts}
    order = list(graphlib.TopologicalSorter(imports).static_order())  # raises CycleError, naming the circle
    assert order.index("runtime.js") < order.index("offline.js") < order.index("boot.js")


def equations():
    for module in pkgutil.walk_packages(standards.__path__, "tekuk.standards."):
        yield from (item for item in vars(importlib.import_module(module.name)).values() if is_equation(item))


def is_equation(item):
    return isinstance(item, types.FunctionType) and "term" in vars(item)


def test_every_branch_of_every_equation_can_be_typeset():
    """Also the branches that no other test's case takes."""
    branches = [branch for equation in equations() for branch in expression.branches(equation)]
    assert len(branches) > 200
    for branch in branches:
        assert all(formula.with_symbols(text, "id") for text in (branch.formula, *branch.conditions))
