"""A metric bolt in its nut: the dimensions, and what makes them impossible."""

import math
from dataclasses import dataclass

from threadsym.course.elasticity.joint import plain_length
from threadsym.formula.checks import whole_number
from threadsym.standard.thread import Thread

HEIGHT = math.sqrt(3) / 2  # of the fundamental triangle; these are all in pitches
SLOT = 1 / 16  # half the width of the nut's groove at the outer diameter
THINNEST_WALL = 0.1
_NARROWEST = 0.02  # of a seat or an undercut
_PROPORTION = 1000  # of the core to the pitch; more would spoil the arithmetic


@dataclass(frozen=True)
class MetricJoint:
    """A bolt and a round nut with ring teeth of the ISO profile. Lengths are in mm.

    `undercuts` deepens the nut's grooves by slots as wide as their bottoms, with one
    depth for the groove on the seated side of each tooth. A tension nut has `hanging`
    threads below its seat, in a sleeve that tapers from `seat_diameter` down to
    `lip_diameter`. With a `plate_thickness` the seat is an elastic plate, three times
    as wide as the nut.
    """

    thread: Thread
    threads: int
    nut_diameter: float
    seat_diameter: float
    undercuts: tuple[float, ...] = ()
    hanging: int = 0
    lip_diameter: float | None = None
    plate_thickness: float | None = None

    def __post_init__(self) -> None:
        self._check_thread()
        object.__setattr__(self, "threads", whole_number("threads", self.threads))
        for name in ("nut_diameter", "seat_diameter"):
            self._check_length(name)
        for name in ("lip_diameter", "plate_thickness"):
            if getattr(self, name) is not None:
                self._check_length(name)
        self._check_undercuts()
        self._check_seat()
        if self.hanging or self.lip_diameter:
            self._check_sleeve()

    def groove_diameter(self, groove: int) -> float:
        """The diameter at the bottom of a groove, counted from 0 at the nut's face."""
        depth, pitch = self.undercut(groove), self.thread.pitch
        beyond = depth + SLOT * pitch if depth else HEIGHT / 24 * pitch
        return self.thread.major_diameter + 2 * beyond

    def undercut(self, groove: int) -> float:
        """The depth of a groove's undercut, or 0 if it has none.

        The half groove in the nut's far face is cut like the one before it.
        """
        return self.undercuts[min(groove, self.threads - 1)] if self.undercuts else 0.0

    def _check_thread(self) -> None:
        thread = self.thread
        if not isinstance(thread, Thread):
            raise TypeError(
                f'thread must be a Thread, such as Thread.parse("M12"), '
                f"not {thread!r:.60}."
            )
        if thread.form != "metric" or thread.starts != 1:
            raise ValueError(
                f"thread = {thread} is a {thread.form} thread with {thread.starts} "
                "start(s). The model has only the metric form, with one start."
            )
        if not 1 <= thread.minor_diameter / thread.pitch <= _PROPORTION:
            raise ValueError(
                f"thread = {thread} cannot be meshed: its core must be from 1 to "
                f"{_PROPORTION} pitches thick."
            )

    def _check_length(self, name: str) -> None:
        length = plain_length(name, getattr(self, name))
        if not _NARROWEST <= length / self.thread.pitch <= 3 * _PROPORTION:
            raise ValueError(
                f"{name} = {length:g} cannot be meshed: it must be from "
                f"{_NARROWEST:g} to {3 * _PROPORTION} pitches."
            )
        object.__setattr__(self, name, length)

    def _check_undercuts(self) -> None:
        object.__setattr__(self, "undercuts", tuple(map(float, self.undercuts)))
        if self.undercuts and len(self.undercuts) != self.threads:
            raise ValueError(
                f"undercuts has {len(self.undercuts)} depths "
                f"for {self.threads} threads."
            )
        least = _NARROWEST * self.thread.pitch
        if not all(depth == 0 or depth >= least for depth in self.undercuts):
            raise ValueError(
                f"undercuts = {self.undercuts} must each be 0, or at least {least:g}."
            )

    def _check_seat(self) -> None:
        seat, pitch = self.seat_diameter, self.thread.pitch
        bore = self.thread.major_diameter + 2 * self.undercut(0)
        if seat < bore * (1 - 1e-9):
            name = "the undercut bore" if self.undercut(0) else "the major diameter"
            raise ValueError(
                f"seat_diameter = {seat:g} must be at least {name}, {bore:g}: "
                "the seat cannot lie under the teeth."
            )
        if self.nut_diameter - seat < 2 * _NARROWEST * pitch:
            raise ValueError(
                f"nut_diameter = {self.nut_diameter:g} must exceed seat_diameter = "
                f"{seat:g} by at least {2 * _NARROWEST:g} of the pitch."
            )
        self._check_wall("nut_diameter", self.nut_diameter)

    def _check_sleeve(self) -> None:
        if self.lip_diameter is None or not self.hanging:
            raise ValueError("A tension nut needs both hanging and lip_diameter.")
        object.__setattr__(self, "hanging", whole_number("hanging", self.hanging))
        if self.hanging >= self.threads:
            raise ValueError(
                f"hanging = {self.hanging} must be less than threads = "
                f"{self.threads}, to leave the nut a flange."
            )
        if self.lip_diameter > self.seat_diameter:
            raise ValueError(
                f"lip_diameter = {self.lip_diameter:g} must be at most seat_diameter "
                f"= {self.seat_diameter:g}, to pass through the seat."
            )
        self._check_wall("lip_diameter", self.lip_diameter)

    def _check_wall(self, name: str, diameter: float) -> None:
        deepest = max(map(self.groove_diameter, range(len(self.undercuts) + 1)))
        least = deepest + 2 * THINNEST_WALL * self.thread.pitch
        if diameter < least:
            raise ValueError(
                f"{name} = {diameter:g} must be at least {least:.4g}, to leave a wall "
                "behind the nut's grooves."
            )
