"""The mechanics of screw threads, each formula written once in SymPy.

Angles are radians; other units are yours, as long as they are consistent. Every
formula takes numbers, arrays, SymPy expressions or Pint quantities, and keeps its
expression in `.expr`.

>>> import threadsym as ts
>>> alpha = ts.lead_angle(lead=6, mean_radius=15)
>>> round(ts.efficiency(alpha, friction=0.12), 2)
0.34
>>> ts.bearing_torque.expr
Q*mu_b*r_b
"""

import sys

# Loaded from deep within our own imports, SymPy takes a third longer: CPython then
# allocates and frees a block of its call stack again and again.
import sympy as _sympy  # noqa: F401

from threadsym import bolt, cone, joint, symbols
from threadsym.bearing import (
    bearing_torque,
    hand_force,
    uniform_pressure_radius,
    uniform_wear_radius,
)
from threadsym.bolt import Bolt
from threadsym.coupling import (
    elastic_coupling,
    plane_coupling,
    solt_arm,
    whitworth_coupling,
)
from threadsym.geometry import lead_angle, sec_gamma, triangle_height
from threadsym.incline import friction_angle
from threadsym.loosening import creep_ratio, inner_nut_load, outer_nut_load, slip_force
from threadsym.nut import (
    across_flats,
    chamfer_drop,
    flank_pressure,
    tooth_bending_stress,
    tooth_shear_stress,
)
from threadsym.preload import (
    permissible_preload,
    slackest_preload,
    tightening_factor,
    tightest_preload,
    torque_arm,
    twist_factor,
    twist_stress,
    vdi_thread_arm,
)
from threadsym.screw import (
    backdrive_efficiency,
    efficiency,
    lowering_torque,
    raising_torque,
    self_locking_limit,
)
from threadsym.sharing import chain_coupling, decay, load_shares, thread_weight
from threadsym.standard.thread import Thread
from threadsym.strength import buckling_load, equivalent_stress, von_mises_stress
from threadsym.tightening import (
    assembly_preload,
    friction_from_torque,
    nut_factor_preload,
    nut_factor_torque,
    preload_from_torque,
    tightening_torque,
)

sys.modules["threadsym.standard.bolt"] = bolt  # where pickles of 0.2.0 seek a Bolt

__all__ = [
    "Bolt",
    "Thread",
    "across_flats",
    "assembly_preload",
    "backdrive_efficiency",
    "bearing_torque",
    "buckling_load",
    "chain_coupling",
    "chamfer_drop",
    "cone",
    "creep_ratio",
    "decay",
    "efficiency",
    "elastic_coupling",
    "equivalent_stress",
    "flank_pressure",
    "friction_angle",
    "friction_from_torque",
    "hand_force",
    "inner_nut_load",
    "joint",
    "lead_angle",
    "load_shares",
    "lowering_torque",
    "nut_factor_preload",
    "nut_factor_torque",
    "outer_nut_load",
    "permissible_preload",
    "plane_coupling",
    "preload_from_torque",
    "raising_torque",
    "sec_gamma",
    "self_locking_limit",
    "slackest_preload",
    "slip_force",
    "solt_arm",
    "symbols",
    "thread_weight",
    "tightening_factor",
    "tightening_torque",
    "tightest_preload",
    "tooth_bending_stress",
    "tooth_shear_stress",
    "torque_arm",
    "triangle_height",
    "twist_factor",
    "twist_stress",
    "uniform_pressure_radius",
    "uniform_wear_radius",
    "vdi_thread_arm",
    "von_mises_stress",
    "whitworth_coupling",
]
