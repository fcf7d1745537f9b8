"""Run a chapter against a changed copy of the package, up to its first failing cell.

This compares a part of what nbval compares, so nbval fails whatever fails here. It is
quicker because it needs no kernel, renders no figure, and starts from a process that
has imported the libraries already.
"""

import multiprocessing
import os
import re
import shutil
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import nbformat
from IPython.core.displayhook import DisplayHook
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output
from matplotlib.backend_bases import FigureCanvasBase
from PIL import Image
from traitlets.config import Config

ROOT = Path(__file__).parent.parent
COMPARED = ("text/markdown", "text/latex")
LIBRARIES = [
    "IPython.terminal.interactiveshell",
    "matplotlib.pyplot",
    "nbformat",
    "scipy.integrate",
    "scipy.interpolate",
    "skfem",
    "sympy.physics.units",
    "sympy.tensor.tensor",
]


def failure(notebook, changed=None):
    """What fails the notebook; empty if it passes. `changed` maps files to sources."""
    if "forkserver" in multiprocessing.get_all_start_methods():
        context = multiprocessing.get_context("forkserver")
        context.set_forkserver_preload(LIBRARIES)
    else:
        context = multiprocessing.get_context("spawn")
    with tempfile.TemporaryDirectory() as folder:
        package = shutil.copytree(ROOT / "threadsym", Path(folder, "threadsym"))
        for file, source in (changed or {}).items():
            Path(package, file).write_text(source, "utf-8")
        with ProcessPoolExecutor(1, context) as process:
            return process.submit(run, notebook, folder).result()


class Displayed(DisplayHook):
    """Send a cell's last value the way of its other outputs."""

    def write_output_prompt(self):
        pass

    def write_format_data(self, format_dict, md_dict=None):
        self.shell.display_pub.publish(format_dict)


class Shell(InteractiveShell):
    displayhook_class = Displayed

    def enable_gui(self, gui=None):
        """There is no window to keep alive."""


def run(notebook, folder):
    """Run the cells in this process, with the package that is in `folder`."""
    if "threadsym" in sys.modules:
        raise RuntimeError("The package is imported already, so it would not change.")
    sys.path.insert(0, folder)
    os.chdir(folder)
    shutil.copy(notebook, folder)  # where its equations look up their numbers
    FigureCanvasBase.print_figure = blank
    shell = Shell.instance(config=Config({"HistoryManager": {"enabled": False}}))
    for cell in nbformat.read(notebook, as_version=4).cells:
        if cell.cell_type != "code":
            continue
        with capture_output() as now:
            outcome = shell.run_cell(cell.source)
        if not outcome.success:
            return type(outcome.error_before_exec or outcome.error_in_exec).__name__
        text = "".join(x.text for x in cell.outputs if x.get("name") == "stdout")
        stored = typeset(x.get("data", {}) for x in cell.outputs)
        if (now.stdout, typeset(x.data for x in now.outputs)) != (text, stored):
            return "different output"
    return ""


def typeset(outputs):
    """The texts among these outputs, without the pictures that they embed."""
    texts = [data[kind] for data in outputs for kind in COMPARED if kind in data]
    return [re.sub(r"data:image/png;base64,[\w+/=]+", "", text) for text in texts]


def blank(canvas, file, *args, **options):
    """Write an empty picture in place of the figure."""
    Image.new("RGB", (8, 8)).save(file, "png")
