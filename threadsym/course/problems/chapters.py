"""The address of `problem_sets` in 0.2.0, from which a lecturer may import."""

import importlib
import sys

sys.modules[__name__] = importlib.import_module("threadsym.course.problem_sets")
