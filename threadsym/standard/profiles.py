"""The profiles, each as a cut through its fundamental triangle. Lengths in mm."""

import functools
from dataclasses import dataclass

import sympy as sp

from threadsym import symbols
from threadsym.geometry import triangle_height


@dataclass(frozen=True)
class Profile:
    """Where pitch line, nut's crest and root lie below the crest of the screw."""

    thread_angle: int  # degrees
    pitch_line: str  # a fraction of the depth's measure, like the next two
    bore: str
    root: str
    in_pitches: bool = False  # measured in pitches, not in heights of the triangle
    inch: bool = False
    clearances: tuple[tuple[float, float], ...] = ()  # (up to this pitch, clearance)
    allowances: tuple[tuple[float, float], ...] = ()  # likewise

    @property
    def flank_angle(self) -> sp.Expr:
        return sp.pi * self.thread_angle / 360

    @functools.cached_property
    def pitch_diameter(self) -> sp.Expr:
        """The pitch diameter, as an expression in `symbols.d` and `symbols.P`."""
        return self._diameter(self.pitch_line)

    @functools.cached_property
    def minor_diameter(self) -> sp.Expr:
        """The screw's core before any `clearance`, in the same symbols."""
        return self._diameter(self.root)

    @functools.cached_property
    def bore_diameter(self) -> sp.Expr:
        """The nut's basic minor diameter, in the same symbols."""
        return self._diameter(self.bore)

    def allowance(self, pitch: float) -> float:
        """How much deeper the root is made than the standard's basic size says."""
        return _by_pitch(self.allowances, pitch)

    def clearance(self, pitch: float) -> float:
        """How much deeper the root is cut, to clear the nut's crest."""
        return _by_pitch(self.clearances, pitch)

    def _diameter(self, depth: str) -> sp.Expr:
        measure = symbols.P
        if not self.in_pitches:
            measure = triangle_height(symbols.P, self.flank_angle)
        return symbols.d - 2 * sp.Rational(depth) * measure


def _by_pitch(gaps: tuple[tuple[float, float], ...], pitch: float) -> float:
    return next((gap for most, gap in gaps if pitch <= most), 0.0)


# On the diameter: 0.010 inch if finer than ten threads per inch, else 0.020 inch.
_ASME_B1_5 = ((2.54 - 1e-9, 0.127), (float("inf"), 0.254))
_ISO_2901 = ((1.5, 0.15), (5, 0.25), (12, 0.5), (float("inf"), 1.0))

# Chapter 14 derives each of these fractions.
PROFILES = {
    "metric": Profile(60, "3/8", "5/8", "17/24"),
    "unified": Profile(60, "3/8", "5/8", "3/4", inch=True),
    "whitworth": Profile(55, "1/3", "2/3", "2/3", inch=True),
    "trapezoidal": Profile(
        30, "1/4", "1/2", "1/2", in_pitches=True, clearances=_ISO_2901
    ),
    "acme": Profile(
        29, "1/4", "1/2", "1/2", in_pitches=True, inch=True, allowances=_ASME_B1_5
    ),
    "square": Profile(0, "1/4", "1/2", "1/2", in_pitches=True),
}
