"""Equations that one chapter derives, and that are used again in other places.

The package has each only inside a larger formula, or in a form that suits a computer
better than a calculator. Later chapters, the designs and the problem sets take them
from here. The problem sets pass the numbered ones through `derived`, which holds them
to the text.
"""

import sympy as sp
from sympy import pi, sqrt, tan

from threadsym import joint
from threadsym.symbols import (
    F_C,
    A_s,
    D,
    D_p,
    E,
    P,
    Q,
    beta,
    d,
    d_c,
    d_f,
    d_h,
    d_w,
    i,
    kappa_h,
    kappa_n,
    l_g,
    l_s,
    l_t,
    lam,
    mu_b,
    psi,
    q,
    z,
)

A_c, A_d, D_f, R, l_1, l_2 = sp.symbols(r"A_c A_d D_f R \ell_1 \ell_2", positive=True)
I_b, x_s, h_b, h_n, l_h = sp.symbols(r"I x_s h_b h_n \ell_h", positive=True)

# The mean stress in the core, from chapter 9
CORE_STRESS = 4 * Q / (pi * d_c**2)

# The chain of threads, from chapters 10 and 13
DECAY = (1 - sqrt(1 - 4 * lam**2)) / (2 * lam)
SHARE = (1 - q) * (q ** (i - 1) + q ** (2 * z - i)) / (1 - q ** (2 * z))
FIRST_SHARE = SHARE.subs(i, 1)
ELASTIC_CORE = 4 * P / (pi * E * d_c**2) + 4 * P / (pi * E * (D**2 - d**2))

# The springs, from chapter 17
SHANK = (A_d, pi * d**2 / 4)
CORE = (A_c, pi * d_c**2 / 4)
WITH_ENDS = [(l_1, l_s + (kappa_h + kappa_n) * d), (l_2, l_t + d / 2)]
WHOLE_BOLT = E / (l_1 / A_d + l_2 / A_c)
IN_THE_GRIP = E / (l_s / A_d + l_t / A_s)
CONE_RATIO = (D_f - d_h) / (D_f + d_h) * (d_f + d_h) / (d_f - d_h)
CONE_DEPTH = (D_p - d_w) / (2 * tan(psi))

# The slide at which a head slips, from chapter 19
SECOND_MOMENT = (I_b, pi * d**4 / 64)
CRITICAL_SLIP = mu_b * F_C * l_g**3 / (12 * E * I_b)

# The widths of the teeth where they shear, from chapter 22
BOLT_TOOTH = (h_b, joint.bolt_shear_area.expr.as_independent(beta)[1])
NUT_TOOTH = (h_n, joint.nut_shear_area.expr.as_independent(beta)[1])
