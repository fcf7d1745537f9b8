"""Which libraries each module needs, directly or through other modules.

Pyodide loads only what a cell itself imports. With this table the lab also loads SciPy
for a cell that imports our finite elements, and for no other.
"""

import re
import sys
from collections.abc import Mapping
from pathlib import Path

from threadsym.course.lab import imported

Graph = dict[str, list[str]]  # from a module to the names that it imports


def graph_of(files: Mapping[str, Path]) -> Graph:
    """Return the imports of the Python files among `files`, keyed by relative path."""
    graph = {}
    for name, path in files.items():
        if name.endswith(".py"):
            module = name.removesuffix(".py").replace("/", ".")
            code = path.read_text("utf-8-sig", errors="replace")
            found = imported.modules(code, module.rpartition(".")[0])
            graph[module.removesuffix(".__init__")] = sorted(found)
            if number := re.search(r"\.problem_sets\.c(\d+)_", module):
                graph[imported.PROBLEMS_OF.format(int(number[1]))] = [module]
    return graph


def libraries(graph: Graph) -> Graph:
    """Return, for each module of `graph`, the libraries that importing it can reach.

    >>> libraries({"a": ["b", "os"], "b": ["a", "scipy", "scipy.sparse"]})
    {'a': ['scipy'], 'b': ['scipy']}
    """
    outside = {x for names in graph.values() for x in names if x.isidentifier()}
    outside -= {*graph, *sys.stdlib_module_names}
    inner = {module: set(names) & set(graph) for module, names in graph.items()}
    found = {module: set(names) & outside for module, names in graph.items()}
    growing = True
    while growing:
        growing = False
        for module, others in inner.items():
            before = len(found[module])
            found[module].update(*(found[other] for other in others))
            growing |= len(found[module]) > before
    return {module: sorted(names) for module, names in found.items()}
