"""Stands for Matplotlib, Pillow and SciPy in the tests' Pyodide. It draws nothing.

Every name in it, or in any module below it, accepts whatever is done to it. Only
`brentq` computes, since a derivation of Part I goes on from its result.
"""

import sys
from importlib.machinery import ModuleSpec

__path__ = []
__version_info__ = (3, 10)


class Anything:
    __name__ = "anything"  # IPython takes a Figure for a class
    __array_ufunc__ = None  # so that an array leaves a comparison to us

    def __init__(self, *arguments, **options):
        pass

    def __getattr__(self, name):
        if name.startswith("_"):  # or IPython and NumPy would find their protocols
            raise AttributeError(name)
        return {"subplots": subplots, "plot": plot}.get(name, Anything())

    def __call__(self, *arguments, **options):
        return Anything()

    def __iter__(self):
        return iter((Anything(), Anything()))

    def __mro_entries__(self, bases):
        return (Anything,)

    def __exit__(self, *error):
        return False

    def __setitem__(self, key, value):
        pass

    def __lt__(self, other):
        return other == other

    __gt__ = __lt__
    __getitem__ = __enter__ = __or__ = __ror__ = __add__ = __radd__ = __call__


def subplots(rows=1, columns=1, **options):
    count = options.get("nrows", rows) * options.get("ncols", columns)
    return Anything(), [Anything()] * count if count > 1 else Anything()


def plot(*arguments, **options):
    return [Anything()]


def brentq(function, low, high, args=(), **options):
    """Return a root between `low` and `high`, found by bisection."""
    negative = function(low, *args) < 0
    while low < (middle := (low + high) / 2) < high:
        if (function(middle, *args) < 0) == negative:
            low = middle
        else:
            high = middle
    return middle


def __getattr__(name):
    known = {"brentq": brentq, "to_rgb": lambda colour: (0.0, 0.0, 0.0)}
    return known.get(name) or getattr(Anything(), name)


class Submodules:
    def find_spec(self, name, path, target=None):
        if name.startswith(f"{__name__}."):
            return ModuleSpec(name, self, is_package=True)
        return None

    def create_module(self, spec):
        return None

    def exec_module(self, module):
        module.__getattr__ = __getattr__


if __name__ in ("matplotlib", "mpl_toolkits", "PIL", "scipy"):
    sys.meta_path.append(Submodules())
