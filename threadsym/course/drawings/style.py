"""The look of the book's equations, plots and drawings."""

import gc
import os
from typing import Any

import sympy as sp

from threadsym.course.notebook.labels import IN_THE_LAB
from threadsym.course.typesetting.outputs import FOR_THE_SITE, Page
from threadsym.course.typesetting.printer import latex

# One colour for each kind of force, from Okabe and Ito's colour-blind-safe set.
INK = "#1d232a"
LOAD = INK
DRIVE = "#0072b2"  # applied forces and torques
NORMAL = "#008a63"
FRICTION = "#d55e00"
CONTACT = "#9c4a8c"  # the resultant of normal force and friction
GUIDE = "#6b7580"  # construction lines and dimensions
STEEL = "#dde3e9"
BRONZE = "#f3e2bd"

WIDTH = 6.4  # inches: labels stay legible when a phone shrinks the figure

RC: Any = {
    "figure.figsize": (WIDTH, 3.9),
    "figure.dpi": 100,
    "figure.facecolor": "white",  # a transparent figure vanishes on a dark page
    "figure.constrained_layout.use": True,
    "figure.constrained_layout.w_pad": 0.12,
    "figure.constrained_layout.h_pad": 0.1,
    "font.family": "STIXGeneral",
    "font.size": 13,
    "mathtext.fontset": "stix",
    "text.color": INK,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlesize": 13,
    "axes.xmargin": 0,
    "grid.color": "#e6e9ec",
    "axes.grid": True,
    "axes.axisbelow": True,
    "legend.frameon": False,
    "lines.linewidth": 2,
    "hatch.linewidth": 0.5,
}


def use_book_style(plain_markdown: bool = False) -> None:
    """Make this notebook typeset and plot as the book does.

    With `plain_markdown`, equations show the book's numbers in any notebook viewer.
    Without, they are MyST, which only the site numbers. The lab in the browser cannot
    show MyST, so there they are always plain.
    """
    import matplotlib as mpl
    import matplotlib.pyplot as plt
    from matplotlib_inline.backend_inline import set_matplotlib_formats

    from threadsym.course.drawings import pictures

    Page.plain = plain_markdown or IN_THE_LAB in os.environ
    # Choosing the backend resets some settings, so it has to come first.
    plt.switch_backend("module://matplotlib_inline.backend_inline")
    set_matplotlib_formats("retina", bbox_inches=None, metadata={"Software": None})
    if os.environ.get(FOR_THE_SITE):
        pictures.display_vectors_too()
    mpl.rcParams.update(RC)
    colours = [DRIVE, FRICTION, NORMAL, CONTACT, GUIDE]
    mpl.rcParams["axes.prop_cycle"] = mpl.rcsetup.cycler(color=colours)
    sp.init_printing(use_latex="mathjax", latex_printer=latex, pretty_print=True)
    # The imported libraries are here to stay. Searching them for garbage again and
    # again would take a tenth of a chapter's time.
    gc.freeze()
