"""A drawing board: lines, arrows, angles, dimensions and cut metal."""

from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from threadsym.course.drawings.style import GUIDE, INK, STEEL, WIDTH

if TYPE_CHECKING:  # Matplotlib is loaded only once something is drawn
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

Points = NDArray[np.float64]

_COMPASS = {"e": 0, "ne": 45, "n": 90, "nw": 135, "w": 180}
_COMPASS |= {"sw": 225, "s": 270, "se": 315}


def direction(angle: Any) -> Points:
    """The unit vector, or vectors, at `angle` from the x axis."""
    return np.stack([np.cos(angle), np.sin(angle)], axis=-1)


def unit(vector: Any) -> Points:
    """The vector scaled to a length of 1."""
    return np.asarray(vector, float) / np.linalg.norm(vector)


def great_arc(start: Any, end: Any, count: int = 60) -> Points:
    """Unit vectors along the shorter way from one direction to another."""
    blend = np.linspace(0, 1, count)[:, None]
    chord = (1 - blend) * unit(start) + blend * unit(end)
    return chord / np.linalg.norm(chord, axis=1, keepdims=True)


def camera(azimuth: float, elevation: float) -> Points:
    """The frame of a 3D view from these angles, which are in degrees.

    Its rows point rightward, upward and towards the eye.
    """
    a, e = np.radians([azimuth, elevation])
    eye = np.array([np.cos(e) * np.cos(a), np.cos(e) * np.sin(a), np.sin(e)])
    right = np.array([-np.sin(a), np.cos(a), 0])
    return np.array([right, np.cross(eye, right), eye])


def sheet(height: float) -> tuple["Figure", "Sketch"]:
    """An empty figure of the book's width, and a sketch on it in inches."""
    from matplotlib.figure import Figure

    figure = Figure((WIDTH, height), facecolor="white")
    figure.set_layout_engine("none")
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, WIDTH), ylim=(0, height))
    axes.set_axis_off()
    return figure, Sketch(axes)


@dataclass(frozen=True)
class Sketch:
    """A view on the sheet. What is drawn later covers what was drawn before."""

    axes: "Axes"
    origin: tuple[float, float] = (0, 0)
    scale: float = 1
    frame: Points = field(default_factory=lambda: np.eye(2))

    def view(self, x: float, y: float, scale: float = 1, frame: Any = None) -> "Sketch":
        """A view with its origin at (x, y) inches; with a `camera`, in 3D."""
        frame = np.eye(2) if frame is None else frame
        return replace(self, origin=(x, y), scale=scale, frame=frame)

    def place(self, points: Any) -> Points:
        """Where points of this view lie on the sheet."""
        flat = np.asarray(points, float) @ self.frame[:2].T
        return np.array(self.origin) + self.scale * flat

    def line(
        self, points: Any, colour: str = INK, width: float = 1.2, dashes: Any = "-"
    ) -> None:
        x, y = self.place(points).T
        self.axes.plot(x, y, c=colour, lw=width, ls=dashes, zorder=1)

    def guide(self, *points: Any) -> None:
        """Draw a thin dashed construction line through the points."""
        self.line(points, GUIDE, 0.7, (0, (4, 3)))

    def axis(self, *points: Any) -> None:
        """Draw a dash-dotted centre line through the points."""
        self.line(points, GUIDE, 0.7, (0, (12, 3, 2, 3)))

    def fill(
        self, points: Any, colour: Any = STEEL, edge: str = INK, **style: Any
    ) -> None:
        """Draw a filled polygon. `style` goes to Matplotlib."""
        from matplotlib.patches import Polygon

        style = {"lw": 1.1, "joinstyle": "round", "zorder": 1, **style}
        self.axes.add_artist(Polygon(self.place(points), fc=colour, ec=edge, **style))

    def cut(self, points: Any, colour: str = STEEL, hatch: str = "////") -> None:
        """Draw a hatched polygon, for metal that the plane of the drawing cuts."""
        self.fill(points, colour, GUIDE, hatch=hatch, lw=0)
        self.fill(points, "none")

    def circle(self, centre: Any, radius: float, colour: str = STEEL) -> None:
        self.fill(centre + radius * direction(np.linspace(0, 2 * np.pi, 90)), colour)

    def dot(self, point: Any, colour: str = INK) -> None:
        self.axes.plot(*self.place(point), "o", c=colour, ms=4.5, zorder=1)

    def label(
        self, point: Any, text: str, side: Any = None, colour: str = INK, **style: Any
    ) -> None:
        """Write beside `point`, on the side of a compass point or a sheet vector."""
        if side is None:
            away = np.zeros(2)
        elif isinstance(side, str):
            away = direction(np.radians(_COMPASS[side]))
        else:
            away = unit(side)
        column, row = np.digitize(away, [-0.38, 0.38])
        self.axes.annotate(
            text,
            tuple(self.place(point)),
            tuple(style.pop("gap", 4) * away),
            textcoords="offset points",
            ha=["right", "center", "left"][column],
            va=["top", "center", "bottom"][row],
            color=colour,
            annotation_clip=False,
            **style,
        )

    def note(self, point: Any, at: Any, text: str, side: str) -> None:
        """Name a part, with a leader from `at` to `point`."""
        self.line([point, at], GUIDE, 0.7)
        self.label(at, text, side, size=12)

    def arrow(self, start: Any, end: Any, colour: str, width: float = 2) -> None:
        self._arrow(start, end, "-|>", colour, width, 7 + 4 * width)

    def push(self, tip: Any, force: Any, colour: str, text: str, side: Any) -> None:
        """Draw a force that ends at `tip`, labelled at its tail."""
        tail = np.asarray(tip) - force
        self.arrow(tail, tip, colour)
        self.label(tail, text, side, colour)

    def pull(self, tail: Any, force: Any, colour: str, text: str, side: Any) -> None:
        """Draw a force that starts at `tail`, labelled at its tip."""
        tip = np.asarray(tail) + force
        self.arrow(tail, tip, colour)
        self.label(tip, text, side, colour)

    def edge(self, start: Any, end: Any, colour: str, text: str, side: Any) -> None:
        """Draw a force as the side of a polygon, labelled at its middle."""
        self.arrow(start, end, colour)
        self.label(np.add(start, end) / 2, text, side, colour, gap=6)

    def curved_arrow(self, points: Points, colour: str, width: float = 2) -> None:
        """Draw an arrow that follows `points`, with its head at the last."""
        to_go = np.linalg.norm(self.place(points) - self.place(points[-1]), axis=1)
        neck = np.flatnonzero(to_go > 0.13)[-1]
        self.line(points[: neck + 1], colour, width)
        self.arrow(points[neck], points[-1], colour, width)

    def torque(self, centre: Any, radius: float, colour: str, sense: int = 1) -> None:
        """Draw a torque about an upright axis; positive is anticlockwise from above."""
        ring = direction(np.radians(np.linspace(128, 325, 90))) * (sense, 0.3)
        far = direction(np.radians(np.linspace(338, 412, 30))) * (sense, 0.3)
        self.line(centre + radius * far, colour, 2)
        self.curved_arrow(centre + radius * ring, colour)

    def dimension(
        self, start: Any, end: Any, offset: Any, text: str, side: str
    ) -> None:
        """Draw a dimension from `start` to `end`, moved aside by `offset`."""
        a, b = np.add(start, offset), np.add(end, offset)
        for point in (start, end):
            self.line([point, point + 1.12 * np.asarray(offset)], GUIDE, 0.6)
        self._arrow(a, b, "<|-|>", GUIDE, 0.7, 8)
        self.label((a + b) / 2, text, side)

    def angle(
        self, at: Any, one: Any, other: Any, radius: float, text: str, colour: str = INK
    ) -> None:
        """Mark the angle between two directions, and label it on its bisector."""
        arc = at + radius * great_arc(one, other)
        self.line(arc, colour, 0.9)
        middle = at + radius * unit(unit(one) + unit(other))
        outward = unit(self.place(middle) - self.place(at))
        spot = self.place(middle) + 0.14 * outward
        self.view(0, 0).label(spot, text, None, colour)

    def right_angle(self, at: Any, one: Any, other: Any, size: float) -> None:
        """Mark the right angle between two directions with a small square."""
        a, b = size * unit(one), size * unit(other)
        self.line(at + np.array([a, a + b, b]), INK, 0.8)

    def _arrow(
        self, start: Any, end: Any, heads: str, colour: str, width: float, head: float
    ) -> None:
        from matplotlib.patches import FancyArrowPatch

        self.axes.add_artist(
            FancyArrowPatch(
                tuple(self.place(start)),
                tuple(self.place(end)),
                arrowstyle=f"{heads},head_width=0.16,head_length=0.5",
                mutation_scale=head,
                color=colour,
                lw=width,
                shrinkA=0,
                shrinkB=0,
                joinstyle="miter",
                zorder=1,
            )
        )


def box(left: float, bottom: float, right: float, top: float) -> Points:
    """The four corners of a rectangle, anticlockwise from the bottom left."""
    return np.array([(left, bottom), (right, bottom), (right, top), (left, top)])


def mirrored(points: Any) -> list[Points]:
    """A shape and its mirror image in the upright axis."""
    return [np.asarray(points, float), np.asarray(points, float) * (-1, 1)]
