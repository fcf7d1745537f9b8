"""A right-hand screw seen from the side, and a nut cut open around it."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.colors import to_rgb
from matplotlib.patches import Polygon

from threadsym.course.drawings.sketch import Points, Sketch, box, unit
from threadsym.course.drawings.style import BRONZE, INK, STEEL

_LIGHT = unit((-0.45, 0.45, 0.75))  # x rightward, y up the axis, z towards the eye


@dataclass(frozen=True)
class Screw:
    """A symmetrical thread with flat crests, about the upright axis of a sketch."""

    radius: float  # the mean radius
    pitch: float
    starts: int = 1
    flank_angle: float = 0
    relative_depth: float = 0.5  # the depth of the thread, in pitches

    @property
    def lead(self) -> float:
        return self.starts * self.pitch

    @property
    def outer(self) -> float:
        """The radius of the crests."""
        return self.radius + self.relative_depth * self.pitch / 2

    @property
    def core(self) -> float:
        """The radius of the roots."""
        return 2 * self.radius - self.outer

    @property
    def tooth(self) -> Points:
        """Radius and height of a tooth's four corners, from below."""
        taper = (self.outer - self.radius) * np.tan(self.flank_angle)
        root, crest = self.pitch / 4 + taper, self.pitch / 4 - taper
        radii = [self.core, self.outer, self.outer, self.core]
        return np.column_stack([radii, [-root, -crest, crest, root]])

    def outline(self, bottom: float, top: float, side: int = 1) -> Points:
        """The profile on the right (1) or left (−1) of the axis, from below."""
        shift = side * self.lead / 4
        teeth = [
            self.tooth + (0, k * self.pitch + shift) for k in self._ridges(bottom, top)
        ]
        radii, heights = np.concatenate(teeth).T
        inside = (heights > bottom) & (heights < top)
        ends = np.interp([bottom + 1e-9, top - 1e-9], heights, radii)
        radii = np.r_[ends[0], radii[inside], ends[1]]
        return np.column_stack([side * radii, np.r_[bottom, heights[inside], top]])

    def draw(
        self, sketch: Sketch, bottom: float, top: float, marked: str = STEEL
    ) -> None:
        """Draw the screw between two heights, with one of its ridges in `marked`."""
        window = Polygon(
            sketch.place(box(-2 * self.outer, bottom, 2 * self.outer, top)),
            transform=sketch.axes.transData,
        )
        ridges = self._ridges(bottom, top)
        lower, crest, upper = pairwise(self.tooth)
        back, front = np.linspace(1, 3, 41), np.linspace(-1, 1, 41)

        pen = min(0.7, 3 * self.pitch * sketch.scale)  # fine threads need fine lines

        def paint(turn: Points, faces: Any) -> None:
            for k in ridges:
                colour = STEEL if k % self.starts else marked
                for face in faces:
                    rails = [self._helix(x, y + k * self.pitch, turn) for x, y in face]
                    closed = face is crest or self.flank_angle > 0
                    _paint_strip(sketch, window, rails, colour, pen, closed)

        paint(back, [lower, upper])
        ends = [self._helix(self.core, y, front, 0) for y in (bottom, top)]
        _paint_strip(sketch, window, ends, "#b9c2cb", pen, True)
        paint(front, [lower, upper])
        paint(front, [crest])
        left, right = self.outline(bottom, top, -1), self.outline(bottom, top)
        for end in (0, -1):
            sketch.line([left[end], right[end]], INK, 0.8)

    def draw_nut(self, sketch: Sketch, outside: Any, colour: str = BRONZE) -> None:
        """Draw the cut nut whose right outer contour runs from top to bottom."""
        outside = np.asarray(outside, float)
        for side in (1, -1):
            bore = self.outline(outside[-1, 1], outside[0, 1], side)
            sketch.cut(np.concatenate([bore, outside * (side, 1)]), colour)

    def _ridges(self, bottom: float, top: float) -> range:
        first, last = int(bottom // self.pitch), int(top // self.pitch)
        return range(first - self.starts - 1, last + self.starts + 2)

    def _helix(
        self, radius: float, y: float, quarters: Points, rise: float = 1
    ) -> Points:
        angle = quarters * np.pi / 2
        height = y + rise * self.lead * quarters / 4
        return np.column_stack([radius * np.sin(angle), height, radius * np.cos(angle)])


def _paint_strip(
    sketch: Sketch,
    window: Polygon,
    rails: list[Points],
    colour: str,
    pen: float,
    closed: bool,
) -> None:
    """Shade the surface between two curves wherever it faces the eye."""
    a, b = rails
    quads = np.stack([a[:-1], a[1:], b[1:], b[:-1]], axis=1)
    heights, bounds = sketch.place(quads[..., :2])[..., 1], window.get_xy()[:, 1]
    inside = (heights.max(axis=1) > bounds.min()) & (heights.min(axis=1) < bounds.max())
    if not inside.any():
        return
    normals = np.cross(quads[:, 2] - quads[:, 0], quads[:, 3] - quads[:, 1])
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)
    seen = (normals[:, 2] > 0) & inside
    if not seen.any():
        return
    light = 0.72 + 0.36 * np.clip(normals[seen] @ _LIGHT, 0, 1)
    shades = np.clip(light[:, None] * to_rgb(colour), 0, 1)
    flat: Any = sketch.place(quads[seen, :, :2])
    faces = PolyCollection(flat, fc=shades, ec=shades, lw=0.4, zorder=1)
    lines = [*flat[:, :2], *flat[:, 2:]]
    if closed:
        lines += [sketch.place([a[k, :2], b[k, :2]]) for k in (0, -1) if seen[k]]
    broken = np.pad(lines, ((0, 0), (0, 1), (0, 0)), constant_values=np.nan)
    edges = LineCollection([broken.reshape(-1, 2)], colors=INK, lw=pen, zorder=1)
    for collection in (faces, edges):
        sketch.axes.add_collection(collection, autolim=False)
        collection.set_clip_path(window)
