"""Imports run one way: course, then subjects, then the machinery, with no circle."""

import ast
import graphlib
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).parent.parent
FILES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(
        ".__init__"
    ): path
    for path in ROOT.glob("threadsym/**/*.py")
}


def imports(module):
    """Yield all that `module` imports, even in a function or for a type checker."""
    for node in ast.walk(ast.parse(FILES[module].read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            for alias in node.names:
                inner = f"{node.module}.{alias.name}"
                yield inner if inner in FILES else node.module


GRAPH = {module: set(imports(module)) & set(FILES) for module in FILES}


def layer(module):
    name = [*module.split("."), ""][1]
    return {"formula": 0, "course": 2, "__main__": 2}.get(name, 1)


def test_no_module_imports_from_a_layer_above():
    assert [(a, b) for a in GRAPH for b in GRAPH[a] if layer(b) > layer(a)] == []


def test_there_is_no_circle():
    assert len(list(graphlib.TopologicalSorter(GRAPH).static_order())) == len(FILES)


def test_the_course_has_only_folders():
    assert [path.name for path in ROOT.glob("threadsym/course/*.py")] == ["__init__.py"]


def part(module):
    """The subject or folder that holds `module`. Each folder of the course is one."""
    names = module.split(".")
    return ".".join(names[: 3 if names[1:2] == ["course"] else 2])


def test_the_folders_import_each_other_one_way():
    graph = {}
    for module, imported in GRAPH.items():
        graph.setdefault(part(module), set()).update(map(part, imported))
    for name, others in graph.items():
        others -= {name, "threadsym"}  # `from threadsym import x` names the package
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) == len(graph)


def test_a_file_name_in_the_course_means_one_thing():
    """No file name recurs in the course, except as the name of a subject.

    A subject's drawing, design and model may share the name of its module.
    """
    subjects = {path.name for path in ROOT.glob("threadsym/joint/*.py")}
    names = Counter(path.name for path in ROOT.glob("threadsym/course/**/*.py"))
    assert {name for name, count in names.items() if count > 1} <= subjects
