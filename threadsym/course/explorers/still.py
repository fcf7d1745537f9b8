"""The picture of an explorer at its first setting, for print and plain viewers."""

import textwrap
from collections.abc import Iterable, Sequence

import numpy as np
from matplotlib.figure import Figure

from threadsym.course.drawings.sketch import Points, Sketch, sheet
from threadsym.course.drawings.style import WIDTH
from threadsym.course.explorers.parts import (
    STEPS,
    Choice,
    Readout,
    Scene,
    Shape,
    Slider,
    Verdict,
)
from threadsym.course.explorers.programs import Program


def still(
    scene: Scene,
    inputs: Sequence[Slider | Choice],
    readouts: Sequence[Readout | Verdict],
    program: Program,
    setting: Iterable[float],
) -> Figure:
    """The scene, with the settings and the read-outs below it."""
    sweep = np.linspace(0, 1, STEPS + 1)
    model = program.python("numpy")
    with np.errstate(all="ignore"):
        results = model(*map(np.float64, setting), sweep)
    values = iter(np.broadcast_to(x, sweep.shape) for x in results)

    settings = [f"{x.label}: {x.shown}" for x in inputs]
    readings = [f"{x.label}: {x.text(next(values)[0])}" for x in readouts]
    lines = [line for group in (settings, readings) for line in _wrapped(group)]
    footer = 0.15 + 0.24 * len(lines)
    figure, page = sheet(scene.height + footer)
    for k, line in enumerate(lines):
        page.label((WIDTH / 2, footer - 0.24 * (k + 0.5)), line, size=12)
    for shape in scene.shapes:
        shown = next(values)[0]
        curves = [np.column_stack([next(values), next(values)]) for _ in shape.points]
        if shown:
            points = np.concatenate([c if shape.curved else c[:1] for c in curves])
            points = np.where(np.isfinite(points), points, np.nan)
            _draw(page.view(0, footer), shape, points)
    return figure


def _wrapped(phrases: list[str]) -> list[str]:
    """Join the phrases into lines, which break only between two of them."""
    text = ";  ".join(phrase.replace(" ", "_") for phrase in phrases)
    lines = textwrap.wrap(text, 78, break_on_hyphens=False)
    return [line.replace("_", " ") for line in lines]


def _draw(s: Sketch, shape: Shape, points: Points) -> None:
    if shape.kind == "area":
        s.fill(points, shape.colour, "none", alpha=shape.width)
    elif shape.kind == "arrow":
        s.arrow(points[0], points[-1], shape.colour, shape.width)
    elif shape.kind == "dot":
        s.dot(points[0], shape.colour)
    elif shape.kind == "text":
        side = {"start": "e", "end": "w"}.get(shape.align)
        s.label(points[0], shape.text, side, shape.colour, gap=0)
    else:
        dashes = (0, (4, 3)) if shape.kind == "dashed" else "-"
        s.line(points, shape.colour, shape.width, dashes)
