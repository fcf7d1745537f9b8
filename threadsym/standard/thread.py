"""A thread, and all that follows from its form, diameter and pitch."""

import functools
import math
from dataclasses import dataclass
from typing import Any

from threadsym import geometry, symbols
from threadsym.formula import checks
from threadsym.standard.designations import reading, writing
from threadsym.standard.display import Tabulated
from threadsym.standard.measures import millimetres
from threadsym.standard.profiles import PROFILES

_MOST_STARTS = 100


@dataclass(frozen=True)
class Thread(Tabulated):
    """A screw thread at its basic size. Lengths are in mm, also for inch threads.

    `form` is "metric", "unified", "whitworth", "trapezoidal", "acme" or "square".
    Lengths are kept to twelve digits, so that a thread equals itself whether it was
    given in inches or in millimetres.

    >>> round(Thread.parse("M10").pitch_diameter, 3)
    9.026
    >>> print(Thread("square", major_diameter=32, pitch=4, starts=2))
    Sq32x8(P4)
    """

    form: str
    major_diameter: float
    pitch: float
    starts: int = 1
    left_hand: bool = False

    def __post_init__(self) -> None:
        if not isinstance(self.form, str) or self.form not in PROFILES:
            raise ValueError(
                f"form = {self.form!r} must be one of {', '.join(PROFILES)}. "
                "For a designation, use Thread.parse."
            )
        if not isinstance(self.left_hand, bool):
            raise TypeError(f"left_hand must be True or False, not {self.left_hand!r}.")
        for name in ("major_diameter", "pitch"):
            object.__setattr__(self, name, millimetres(name, getattr(self, name)))
        starts = checks.whole_number("starts", self.starts, _MOST_STARTS)
        object.__setattr__(self, "starts", starts)
        if self.minor_diameter <= 0:
            raise ValueError(
                f"pitch = {self.pitch:g} mm leaves no core in a {self.form} thread "
                f"with major_diameter = {self.major_diameter:g} mm."
            )

    @classmethod
    def parse(cls, text: str) -> "Thread":
        """Read a designation such as "M8x1", "1/2-13 UNC" or "Tr40x14(P7) LH".

        It may stand among words about the part, as in "DIN 912 M6x20 A2-70"; these
        and a tolerance class are not kept. Text that is ambiguous, contradictory,
        impossible or of a kind not covered raises `ValueError`.
        """
        return reading.read_with_part(text, cls)[0]

    def __str__(self) -> str:
        return writing.designation(
            self.form, self.major_diameter, self.pitch, self.starts, self.left_hand
        )

    @functools.cached_property
    def pitch_diameter(self) -> float:
        """Diameter at which tooth and groove are equally wide."""
        return self._evaluate(PROFILES[self.form].pitch_diameter)

    @functools.cached_property
    def minor_diameter(self) -> float:
        """The screw's basic core. Drill to `bore_diameter`; check `root_diameter`."""
        profile = PROFILES[self.form]
        return self._evaluate(profile.minor_diameter) - 2 * profile.clearance(
            self.pitch
        )

    @functools.cached_property
    def bore_diameter(self) -> float:
        """The nut's basic minor diameter: the smallest hole that can be threaded."""
        return self._evaluate(PROFILES[self.form].bore_diameter)

    @property
    def root_diameter(self) -> float:
        """The screw's core as made, for checks of its strength.

        It is `minor_diameter`, less the clearance that an Acme screw is given.
        """
        root = self.minor_diameter - 2 * PROFILES[self.form].allowance(self.pitch)
        if root <= 0:
            raise ValueError(f"The clearance at its root leaves {self} no core.")
        return root

    @property
    def mean_radius(self) -> float:
        """Half the pitch diameter: the radius for the torque formulas."""
        return self.pitch_diameter / 2

    @property
    def lead(self) -> float:
        return self.starts * self.pitch

    @property
    def flank_angle(self) -> float:
        """Half the thread angle, in radians."""
        return math.radians(PROFILES[self.form].thread_angle / 2)

    @property
    def lead_angle(self) -> float:
        """The slope at the pitch line, in radians; positive for either hand."""
        return geometry.lead_angle(self.lead, self.mean_radius)

    @property
    def stress_diameter(self) -> float:
        """The mean of the pitch and root diameters."""
        return (self.pitch_diameter + self.root_diameter) / 2

    @property
    def stress_area(self) -> float:
        """Section of a plain bar that is as strong in tension, in mm²."""
        return math.pi * self.stress_diameter**2 / 4

    def _evaluate(self, expression: Any) -> float:
        per_diameter, per_pitch = _coefficients(expression)
        return per_diameter * self.major_diameter + per_pitch * self.pitch

    def _rows(self) -> dict[str, str]:
        return {
            "major diameter": f"{self.major_diameter:.3f} mm",
            "pitch diameter": f"{self.pitch_diameter:.3f} mm",
            "bore of the nut": f"{self.bore_diameter:.3f} mm",
            "core of the screw": f"{self.root_diameter:.3f} mm",
            "pitch": f"{self.pitch:.4g} mm",
            "lead": f"{self.lead:.4g} mm",
            "flank angle": f"{math.degrees(self.flank_angle):g}°",
            "lead angle": f"{math.degrees(self.lead_angle):.2f}°",
            "stress area": f"{self.stress_area:.5g} mm²",
        }


@functools.cache
def _coefficients(diameter: Any) -> tuple[float, float]:
    """The factors of d and of P in a profile's diameter, which is linear in both."""
    return float(diameter.diff(symbols.d)), float(diameter.diff(symbols.P))
