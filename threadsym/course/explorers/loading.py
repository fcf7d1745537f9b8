"""The scene of the joint diagram."""

from typing import Any

from threadsym import joint
from threadsym.course.drawings.style import DRIVE, GUIDE, LOAD, NORMAL
from threadsym.course.explorers import charts
from threadsym.course.explorers.parts import Scene, Shape, label


def joint_diagram(
    preload: Any, load: Any, bolt: Any, plates: Any, longest: float, highest: float
) -> Scene:
    """The scene of the joint diagram, for a preload and a service load in kN.

    `bolt` and `plates` are stiffnesses in kN/mm. The axes end at `longest` µm and
    `highest` kN.
    """
    across = charts.Axis("stretch of bolt, µm", longest, range(0, int(longest) + 1, 50))
    up = charts.Axis("force, kN", highest, range(0, int(highest) + 1, 20))

    def at(stretch: Any, force: Any) -> tuple[Any, Any]:
        return charts._place(1000 * stretch / longest, force / highest)

    factor = joint.load_factor(bolt, plates)
    tension = joint.bolt_force(preload, load, factor)
    clamp = joint.clamp_force(preload, load, factor)
    apex, now = at(preload / bolt, preload), tension / bolt
    foot = at(preload / joint.joint_stiffness(bolt, plates), 0)
    shapes = [
        Shape("area", [at(0, 0), apex, foot], GUIDE, 0.12),
        *charts._frame(across, up),
        Shape("dashed", [at(0, preload), apex], GUIDE, 0.8),
        Shape("dashed", [at(0, tension), at(now, tension)], GUIDE, 0.8),
        Shape("line", [at(0, 0), at(highest / bolt, highest)], LOAD, 1.6),
        Shape("line", [apex, foot], NORMAL, 1.6),
        Shape("line", [at(now, 0), at(now, clamp)], NORMAL, 4, when=clamp > 0),
        Shape("line", [at(now, clamp), at(now, tension)], DRIVE, 4, when=load > 0),
        Shape("dot", [at(now, tension)]),
        label(charts._place(0.7, 1.12), "service load", DRIVE, "end"),
        label(charts._place(1, 1.12), "clamp force", NORMAL, "end"),
    ]
    return Scene(charts._HEIGHT, shapes)
