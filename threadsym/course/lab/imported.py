"""Which modules a piece of code imports.

The browser runs this file too, before each cell, so it uses the standard library only.
"""

import ast
import re
from collections.abc import Iterator

PROBLEMS_OF = "problems of chapter {}"  # stands for the module that `problems` loads


def syntax(code: str) -> Iterator[ast.AST]:
    """Yield every node of `code`, without IPython's magics; none if it is no Python."""
    for text in (code, re.sub(r"(?m)^([ \t]*)[%!].*", r"\1pass", code)):
        try:
            yield from ast.walk(ast.parse(text))
            return
        except (SyntaxError, ValueError):
            continue


def modules(code: str, package: str = "") -> set[str]:
    """Return each name that `code`, lying in `package`, may import as a module.

    >>> sorted(modules("from a.b import c"))
    ['a', 'a.b', 'a.b.c']
    """
    names = set()
    for node in syntax(code):
        match node:
            case ast.Import():
                names |= {alias.name for alias in node.names}
            case ast.ImportFrom():
                above = package.rsplit(".", node.level - 1)[0] if node.level else ""
                module = ".".join(filter(None, (above, node.module)))
                names |= {f"{module}.{alias.name}" for alias in node.names}
            case ast.Call(func=ast.Name("problems"), args=[ast.Constant(int(chapter))]):
                names.add(PROBLEMS_OF.format(chapter))
    return {x.rsplit(".", up)[0] for x in names for up in range(x.count(".") + 1)}
