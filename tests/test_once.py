"""A formula is typed once, and a declared symbol is created once.

Two pieces of arithmetic count as the same if they have the same value when each name
is given a number of its own, so that another order of the terms hides nothing.
"""

import ast
import json
import math
import random
from collections import defaultdict
from pathlib import Path

import pytest
import sympy as sp

from threadsym import symbols
from threadsym.course.site import derivations

ROOT = Path(__file__).parent.parent
COURSE = [
    path
    for folder in ("design", "explorers", "problem_sets")
    for path in sorted(ROOT.glob(f"threadsym/course/{folder}/*.py"))
]
CHAPTERS = sorted(ROOT.glob("notebooks/[0-9]*.ipynb"))
KNOWN = {x: vars(math)[x] for x in ("pi", "sqrt", "sin", "cos", "tan", "atan", "log")}
LEAST_OPERATIONS = 4  # a circle's area has three


def parsed(path):
    text = path.read_text("utf-8")
    if path.suffix == ".ipynb":
        cells = [x for x in json.loads(text)["cells"] if x["cell_type"] == "code"]
        text = "\n".join("".join(x["source"]) for x in cells)
    return ast.parse(text)


TREES = {path.stem: parsed(path) for path in COURSE + CHAPTERS}


class Numbers(dict):
    def __missing__(self, name):
        return random.Random(name).uniform(0.1, 0.4)


class Bare(ast.NodeTransformer):
    """Read `s.F_M` and `sp.sqrt` as `F_M` and `sqrt`."""

    def visit_Attribute(self, node):
        return ast.Name(node.attr) if ast.unparse(node.value) in ("s", "sp") else node


def fingerprint(text):
    """The value of plain arithmetic on two or more names; None for anything else."""
    tree = Bare().visit(ast.parse(text, mode="eval"))
    nodes = list(ast.walk(tree))
    names = {x.id for x in nodes if isinstance(x, ast.Name)} - set(KNOWN)
    if len(names) < 2 or any(isinstance(x, ast.Attribute) for x in nodes):
        return None
    try:
        return f"{eval(ast.unparse(tree), {'__builtins__': {}}, Numbers(KNOWN)):.11g}"
    except (ArithmeticError, NameError, TypeError, ValueError):
        return None


def arithmetic(tree):
    """Each piece that is long enough to be a formula, by its fingerprint."""
    pieces = (
        ast.unparse(node)
        for node in ast.walk(tree)
        if isinstance(node, ast.BinOp | ast.Call)
        and sum(isinstance(x, ast.BinOp) for x in ast.walk(node)) >= LEAST_OPERATIONS
    )
    return {mark: text for text in pieces if (mark := fingerprint(text))}


@pytest.fixture(scope="module")
def typed():
    """For each fingerprint, the files that have it, and how they write it."""
    places = defaultdict(dict)
    for name, tree in TREES.items():
        for mark, text in arithmetic(tree).items():
            places[mark][name] = text
    return places


def test_a_formula_is_recognised_however_it_is_written():
    retyped = ast.parse("arm = s.mu * s.d_2 * 0.58 + 0.16 * s.P + face")
    mark = fingerprint(str(derivations.formulas()["ts.vdi_thread_arm"].expr))
    assert mark in arithmetic(retyped)
    assert mark not in arithmetic(ast.parse("mu * d * 0.58 + 0.16 * P"))


def test_a_formula_of_the_package_is_typed_only_where_it_is_derived(typed):
    derived = derivations.find(ROOT)
    retyped = [
        (name, file)
        for name, formula in derivations.formulas().items()
        for file in typed.get(fingerprint(str(formula.expr)), ())
        if file != derived[name].chapter
    ]
    assert retyped == [("ts.sec_gamma", "c06_exact_self_locking")]  # its form in sines


def test_designs_explorers_and_problems_share_their_equations(typed):
    course = {path.stem for path in COURSE}
    assert [files for files in typed.values() if len(course & set(files)) > 1] == []


def test_no_equation_is_typed_in_three_chapters(typed):
    """The next chapter may set up the same model again, to derive something else."""
    chapters = {path.stem for path in CHAPTERS}
    assert [files for files in typed.values() if len(chapters & set(files)) > 2] == []


def created(tree):
    """The typeset form of each symbol that the code makes for itself."""
    for node in ast.walk(tree):
        match node:
            case ast.Call(func=func, args=[ast.Constant(value=str(names)), *_]):
                maker = ast.unparse(func).removeprefix("sp.")
                if maker == "Symbol":
                    yield sp.Symbol(names)
                elif maker == "symbols":
                    yield from sp.symbols(names, seq=True)


def looks(symbol):
    return sp.latex(symbol).translate(str.maketrans("", "", "{} "))


def test_no_symbol_looks_like_a_declared_one():
    """A bare letter is free to serve one derivation, as the notation page says."""
    declared = {looks(x) for x in symbols.ALL if "_" in looks(x)}
    twins = [
        (name, symbol)
        for name, tree in TREES.items()
        for symbol in created(tree)
        if looks(symbol) in declared
    ]
    assert twins == []
