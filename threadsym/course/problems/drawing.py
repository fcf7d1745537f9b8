"""The drawing of a problem. It shows symbols, so that it suits any numbers."""

import base64
import functools
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeAlias

if TYPE_CHECKING:
    import matplotlib.figure

# For annotations: unlike the class itself, this name does not load Matplotlib.
Figure: TypeAlias = "matplotlib.figure.Figure"


@dataclass(frozen=True)
class Drawing:
    """A problem's figure: the function that draws it, and its alternative text.

    `draw` takes no arguments and returns a Matplotlib figure.
    """

    draw: Callable[[], Any]
    alt: str

    @functools.cached_property
    def address(self) -> str:
        """The picture as a `data:` address, so that a sheet is a single file."""
        # Imported here, so that listing the problems does not load Matplotlib.
        import matplotlib as mpl

        from threadsym.course.drawings.pictures import small_png
        from threadsym.course.drawings.style import RC

        with mpl.rc_context(RC):
            picture = small_png(self.draw(), 160)
        return "data:image/png;base64," + base64.b64encode(picture).decode()
