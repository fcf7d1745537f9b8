"""The 1931 theory against finite elements."""

from inspect import signature

from sympy import fraction, log, pi, solve, symbols

import threadsym as ts
from threadsym.course.design import recalled
from threadsym.course.problems import Drawing, Number, Pick, Problem, Slip, YesNo
from threadsym.course.problems import between, one_of
from threadsym.course.problems.drawing import Figure
from threadsym.course.problem_sets import derived
from threadsym.course.problem_sets.c10_load_sharing import DECAY, FROM_DECAY, SHARE
from threadsym.course.problem_sets.c10_load_sharing import TALL, half_section
from threadsym.symbols import D, E, P, Q, c_c, c_t, d, d_c, i, k_t, lam, p, q, s
from threadsym.symbols import z

sigma_0, sigma_1, sigma_2 = symbols("sigma_0 sigma_1 sigma_2")
A, F_1, F_2, S_1, S_2, n_e, psi_1, psi_d = symbols("A F_1 F_2 S_1 S_2 n_e psi_1 psi_d")
F_a, F_b, F_c, n_h, order, e_c, e_0, N_e = symbols("F_a F_b F_c n_h k e_c e_0 N")
a, u, g_t, g_c, g_1, Q_t, n_r = symbols("a u g_t g_c g_1 Q_t n_r")
F_star, s_star, M_b, M_n, M_bu, M_nu, n_n = symbols("F^* s^* M_b M_n M^*_b M^*_n n_n")

CORE = derived("eq-elastic-core", recalled.ELASTIC_CORE)
# The numerator of the package's coupling is π E times the compliance of the teeth.
TEETH = fraction(ts.elastic_coupling.expr)[0].subs(d - d_c, 2 * a * P) / (pi * E)
COUPLING = ts.chain_coupling.expr.subs({c_t: g_t, c_c: g_c})
TOOTH_FACTOR = signature(ts.elastic_coupling).parameters["tooth_factor"].default
SLENDERNESS = (a, (d - d_c) / (2 * P))
PURE = "Young's modulus cancels, so we work with $g = Ec$ in place of each compliance."


def stations() -> Figure:
    """Draw half a joint, with the three cuts at which the stress is read."""
    figure, view = half_section([0] * 6)
    for x, name in ((-6, 0), (5, 1), (9, 2)):
        view.line([(x, 0), (x, 6)], width=2.2)
        view.label((x, 0), rf"$\sigma_{name}$", "s")
    for place in range(6):
        view.label((4 * place + 2, 14), str(place + 1), "n", size=12)
    return figure


PROBLEMS = [
    Problem(
        "Thread forces from a stress plot",
        "A valve spindle with a core diameter of [[d_c]] pulls on a nut with six "
        "threads. A finite-element program plots the mean axial stress in the core, "
        r"but no forces. Suppose that it shows $\sigma_0$ = [[sigma_0]] before the "
        r"first thread, $\sigma_1$ = [[sigma_1]] in the groove between the first "
        r"thread and the second, and $\sigma_2$ = [[sigma_2]] in the next groove.",
        data=[
            {d_c: one_of(16, 20, 24, 28, 32), z: 6, sigma_0: (120, "MPa")},
            {sigma_1: between(76, 90, 1, "MPa"), sigma_2: between(46, 64, 1, "MPa")},
        ],
        steps=[
            (A, pi * d_c**2 / 4),
            (Q, sigma_0 * A, "kN"),
            (S_1, sigma_1 * A, "kN"),
            (S_2, sigma_2 * A, "kN"),
            "Each thread carries what the core loses there.",
            (F_1, Q - S_1, "kN"),
            (F_2, S_1 - S_2, "kN"),
            "The even share of the load is $Q/z$.",
            (n_e, z * F_1 / Q),
        ],
        questions=[
            Number("What force does the first thread carry?", F_1, "kN"),
            Number("What force does the second thread carry?", F_2, "kN"),
            Number("How many times the even share does the first thread carry?", n_e),
        ],
        sensible=[F_2 < 0.9 * F_1, F_2 > 0.62 * F_1],
        level="drill",
        drawing=Drawing(
            stations, "Half a section of the joint, with three cuts through its core."
        ),
        slips=[
            Slip("the tension in the core as the thread's force", {F_1: S_1, F_2: S_2})
        ],
    ),
    Problem(
        "Three meshes of a gland nut",
        "You analyse a gland nut three times, with 2, 4 and 8 elements through the "
        "thickness of a tooth. Suppose that the force on the first thread comes out "
        "as [[F_a]], [[F_b]] and [[F_c]]. Assume that the error is proportional to a "
        "power of the element's size, so that every halving of the size divides the "
        "error by the same factor.",
        data=[
            {F_a: between(3160, 3300, 10, "N"), F_b: between(3075, 3120, 5, "N")},
            {F_c: between(3030, 3060, 5, "N"), e_0: one_of(1, 2, 3, 5, unit="N")},
        ],
        steps=[
            "If a halving divides the error by $n_h$, it divides the change from one "
            "mesh to the next by $n_h$ too. That gives the power $k$.",
            (n_h, (F_a - F_b) / (F_b - F_c)),
            (order, log(n_h) / log(2)),
            "The last halving took the error from $n_h e_c$ to $e_c$.",
            (e_c, (F_b - F_c) / (n_h - 1)),
            "With $N$ elements through a tooth the error is $e_c (8/N)^k$.",
            (N_e, 8 * (e_c / e_0) ** (1 / order)),
        ],
        questions=[
            Number("As what power of the element's size does the error go?", order),
            Number("By how much is the last of the three forces too high?", e_c, "N"),
            Pick(
                "What is the least number of elements through a tooth that brings the "
                "error below [[e_0]]?",
                N_e,
                {str(count): count for count in (16, 32, 64, 128)},
            ),
        ],
        sensible=[n_h > 2.1, n_h < 4, N_e > 9],
        slips=[Slip("the last change as the error", {e_c: F_b - F_c})],
    ),
    Problem(
        "An undercut on trial in a crane hook",
        "The shank of a crane hook has a square thread with a core diameter of "
        "[[d_c]] and an outer diameter of [[d]]. The teeth of its plain nut have "
        "their roots on the outer diameter. A second nut is undercut, and the root of "
        "its first tooth lies [[u]] further out. Suppose that finite elements give "
        "these forces on the first thread: [[F_1]] at a radius of [[s]] with the "
        "plain nut, and [[F^*]] at a radius of [[s^*]] with the undercut one. Take "
        "the bending moment on a tooth, summed round the ring, as its force times the "
        "distance from its root.",
        data=[
            {
                d_c: 40,
                d: 50,
                F_1: between(13, 14, 0.2, "kN"),
                s: between(22.9, 23.2, 0.1),
            },
            {u: between(2, 4, 0.5, "mm"), F_star: between(10.6, 12, 0.2, "kN")},
            {s_star: between(23.3, 24, 0.1, "mm")},
        ],
        steps=[
            "With the plain nut, the moments on the teeth of shank and nut are",
            (M_b, F_1 * (s - d_c / 2), "N·m"),
            (M_n, F_1 * (d / 2 - s), "N·m"),
            "The undercut moves the root of the nut's tooth outward.",
            (M_bu, F_star * (s_star - d_c / 2), "N·m"),
            (M_nu, F_star * (d / 2 + u - s_star), "N·m"),
            (n_n, M_nu / M_n),
        ],
        questions=[
            Number(
                "What is the moment on the shank's first tooth, with the undercut nut?",
                M_bu,
                "N·m",
            ),
            YesNo("Is that less than with the plain nut?", M_bu < M_b),
            Number(
                "By what factor has the undercut multiplied the moment on the nut's "
                "first tooth?",
                n_n,
            ),
        ],
        slips=[
            Slip(
                "a force at the middle of the flank",
                {s: (d + d_c) / 4, s_star: (d + d_c) / 4},
            )
        ],
    ),
    Problem(
        "A tooth factor for another seat",
        "A tension rod has a square thread with a core diameter of [[d_c]], an outer "
        "diameter of [[d]] and a pitch of [[P]]; its teeth are half a pitch thick. "
        "The round nut has an outside diameter of [[D]], and stands on an unusual "
        "seat. Rod and nut are of one steel, with a Poisson's ratio of 0.3. Suppose "
        "that finite elements give the first thread [[psi_1]] of the load. Fit the "
        "repaired chain of chapter 13 to this result, treating the nut as very tall.",
        data=[
            [
                {d_c: size - pitch, d: size, P: pitch}
                for size, pitch in (
                    (1.25, 0.2),
                    (1.25, 0.25),
                    (1.5, 0.25),
                    (1.75, 0.25),
                )
            ],
            {D: between(2, 3, 0.25, "in"), psi_1: between(22, 33, 1, "%")},
        ],
        steps=[
            "In a very tall nut the first share is $1 - q$.",
            (q, solve(TALL - psi_1, q)[0]),
            PURE,
            (g_c, CORE.subs(E, 1)),
            r"The characteristic equation is $1/\lambda = q + 1/q$, and the "
            r"definition of the coupling gives $1/\lambda = 2 + g_c/g_t$. So",
            (g_t, solve(COUPLING - FROM_DECAY, g_t)[0].factor()),
            "With a factor of 1, the beam formulas would give",
            SLENDERNESS,
            (g_1, TEETH.subs({E: 1, k_t: 1})),
            "The fitted factor is the ratio of the two. Any larger factor makes the "
            "teeth too soft, and so the first share too small.",
            (k_t, g_t / g_1),
        ],
        questions=[
            Number("What tooth factor $k_t$ gives the same first share?", k_t),
            YesNo(
                f"Would the usual factor of {TOOTH_FACTOR} have underestimated the "
                "first share?",
                k_t < TOOTH_FACTOR,
            ),
        ],
        sensible=[1.4 * d < D, 2.05 * d > D, k_t > 1.8, k_t < 7],
        units="lbf, in",
        slips=[Slip("a rigid nut", {g_c: 4 * P / (pi * d_c**2)})],
    ),
    Problem(
        "Tie bars for a moulding press",
        "The tie bars of a moulding press share a force of [[Q_t]] equally. Each has "
        "a square thread with a core diameter of [[d_c]], an outer diameter of [[d]] "
        "and a pitch of [[P]]; the teeth are half a pitch thick. Each nut has [[z]] "
        "threads and an outside diameter of [[D]], and is of the same steel as the "
        "bar, with a Poisson's ratio of 0.3. The hole in its seat is a tenth wider "
        "than the bar, so use the repaired chain of chapter 13 with a tooth factor of "
        "[[k_t]]. Check only the mean pressure on the first flank, which may not "
        "exceed [[p]]. For that check, add 4 percentage points to the chain's first "
        "share, to cover its error.",
        data=[
            [
                {d_c: size - pitch, d: size, P: pitch, D: nut}
                for size, pitch, nut in (
                    (48, 8, 75),
                    (52, 8, 80),
                    (60, 9, 95),
                    (70, 10, 110),
                )
            ],
            {z: one_of(6, 7, 8), k_t: TOOTH_FACTOR},
            {Q_t: between(300, 1200, 50, "kN"), p: between(60, 100, 10)},
        ],
        steps=[
            SLENDERNESS,
            PURE,
            (g_t, TEETH.subs(E, 1)),
            (g_c, CORE.subs(E, 1)),
            (lam, COUPLING),
            (q, DECAY),
            (psi_1, SHARE.subs(i, 1), "%"),
            (psi_d, psi_1 + 0.04, "%"),
            "The first flank is the ring between the core and the outer diameter.",
            (A, pi * (d**2 - d_c**2) / 4),
            (Q, p * A / psi_d, "kN"),
            (n_r, Q_t / Q),
        ],
        questions=[
            Number("What first share does the chain itself give?", psi_1, "%"),
            Number("What load may one bar carry?", Q, "kN"),
            Pick(
                "What is the least number of bars that will do?",
                n_r,
                {str(count): count for count in (2, 4, 6, 8)},
            ),
        ],
        level="design",
        slips=[
            Slip("a rigid nut", {g_c: 4 * P / (pi * d_c**2)}),
            Slip("the chain's share with nothing added", {psi_d: psi_1}),
        ],
    ),
]
