"""How threads share the load."""

from collections.abc import Sequence

from sympy import Symbol, cosh, pi, sinh, solve, sqrt, symbols

import threadsym as ts
from threadsym.course.design import recalled
from threadsym.course.drawings.sketch import Sketch, box, sheet
from threadsym.course.drawings.style import BRONZE, LOAD
from threadsym.course.problems import Drawing, Number, Pick, Problem, Slip
from threadsym.course.problems import between, one_of
from threadsym.course.problems.drawing import Figure
from threadsym.course.problem_sets import derived
from threadsym.symbols import H, P, Q, c_c, c_t, d_c, h, i, lam, q, sigma_u, t, t_n, tau
from threadsym.symbols import z

F_1, F_3, S_1, S_2, S_3, psi_1 = symbols("F_1 F_3 S_1 S_2 S_3 psi_1")
k, x, w_0, w_m, n_s, Q_u, tau_u = symbols("k x w_0 w_m n_s Q_u tau_u")

SOFTNESS = Symbol("c_t/c_c")

DECAY = derived("eq-decay", recalled.DECAY)
SHARE = derived("eq-shares", recalled.SHARE)
TALL = derived("eq-first-share", 1 - q)
DENSITY = derived("eq-cosh", Q * k * cosh(k * (H - x)) / sinh(k * H))
FROM_DECAY = solve(q - lam * (1 + q**2), lam)[0]  # the characteristic equation
CORE_OVER_TEETH = (solve(ts.chain_coupling.expr - lam, c_c)[0] / c_t).expand()
PLANE = ts.plane_coupling.expr.subs(t_n, t)
PLAIN = [
    "The arm of each plain tooth is a quarter of a pitch, so $g_t = 1/2$. With "
    "$g_c = P/d_c$ the coupling is",
    (lam, PLANE.subs(t, P / 4).factor()),
]
SQUARE = [(28, 6), (32, 6), (36, 6), (40, 8), (44, 8), (48, 8), (52, 8)]  # d_c, P


def half_section(undercuts: Sequence[float]) -> tuple[Figure, Sketch]:
    """Draw half a bolt in its nut, with the seat to the left.

    The pitch is 4, the core's radius 6, and the outer radius 8.
    """
    figure, page = sheet(2.5)
    s = page.view(2.3, 0.4, 0.115)
    end = 4 * len(undercuts)
    bolt: list[tuple[float, float]] = [(-10, 0), (-10, 6)]
    nut: list[tuple[float, float]] = [(0, 14)]
    for place, undercut in enumerate(undercuts):
        left, root = 4 * place, 8.15 + undercut
        bolt += [(left + 2, 6), (left + 2, 8), (left + 3.85, 8), (left + 3.85, 6)]
        nut += [(left, 6.15), (left + 2, 6.15), (left + 2, root), (left + 4, root)]
    s.cut([*bolt, (end + 1, 6), (end + 1, 0)])
    s.cut([*nut, (end, 14)], BRONZE, "\\\\\\\\")
    s.cut(box(-3, 9, 0, 15), "white", "xxxx")
    s.label((-3, 13), "seat", "w", size=12)
    s.axis((-15, 0), (end + 3, 0))
    s.pull((-10, 2), (-4, 0), LOAD, "$Q$", "w")
    return figure, s


def three_threads() -> Figure:
    figure, s = half_section([0, 0, 0])
    for place in range(3):
        s.note((4 * place + 2, 7), (4 * place + 2, 15.2), str(place + 1), "n")
    s.note((11, 12), (16, 12), "nut", "e")
    s.note((11, 3), (16, 3), "spindle", "e")
    return figure


PROBLEMS = [
    Problem(
        "A ring nut with three threads",
        "A spindle pulls with $Q$ = [[Q]] on a short ring nut. The nut has only three "
        "threads, numbered from the seat. The teeth of one thread, the spindle's and "
        "the nut's together, have a compliance of [[c_t]], and one pitch of the core "
        "has a compliance of [[c_c]]. Use Jaquet's chain of 1931, in which the teeth "
        "and the core are elastic and the body of the nut is rigid.",
        data=[
            {Q: between(4, 15, 1, "kN"), z: 3},
            {c_t: between(0.2, 0.5, 0.05), c_c: between(0.06, 0.12, 0.01)},
        ],
        steps=[
            ts.chain_coupling,
            (q, DECAY),
            "So short a nut needs the whole formula for the shares, with $i = 1$ and "
            "then $i = 3$.",
            (F_1, Q * SHARE.subs(i, 1)),
            (F_3, Q * SHARE.subs(i, 3)),
        ],
        questions=[
            Number(r"What is the coupling $\lambda$?", lam),
            Number("What force does the first thread carry?", F_1, "kN"),
            Number("What force does the third thread carry?", F_3, "kN"),
        ],
        units="kN, µm",
        level="drill",
        drawing=Drawing(
            three_threads, "Half a section of a spindle in a nut with three threads."
        ),
        slips=[
            Slip(
                "the formula for a very tall nut",
                {F_1: Q * TALL, F_3: Q * TALL * q**2},
            )
        ],
    ),
    Problem(
        "Strain gauges in a press column",
        "The column of a press is pulled with [[Q]], and has strain gauges in a small "
        "bore along its axis. Suppose that they show a tension of [[S_1]] in the core "
        "between the first thread and the second, counted from the seat. Assume that "
        "the joint behaves as Jaquet's elastic chain of 1931, with all threads of one "
        "shape. The nut is so tall that its free end has no effect on the first few "
        "threads.",
        data=[{Q: between(150, 250, 5, "kip"), S_1: between(90, 180, 5, "kip")}],
        steps=[
            "In a tall nut the tension falls by the same factor at every thread.",
            (q, S_1 / Q),
            (S_2, q * S_1),
            (S_3, q * S_2),
            "A thread carries what the core loses there.",
            (F_3, S_2 - S_3),
            "The characteristic equation gives the coupling, and that gives the ratio "
            "of the compliances.",
            (lam, FROM_DECAY),
            (SOFTNESS, 1 / CORE_OVER_TEETH),
        ],
        questions=[
            Number("What force does the third thread carry?", F_3, "kip"),
            Number(r"What is the coupling $\lambda$?", lam),
            Number(
                "What is the compliance of one thread's teeth, divided by that of one "
                "pitch of the core?",
                SOFTNESS,
            ),
        ],
        sensible=[q > 0.55, q < 0.75],
        units="kip, in",
        slips=[Slip("the first thread's share as the decay", {q: 1 - q})],
    ),
    Problem(
        "The tie rod of a forging press",
        "A tie rod carries [[Q]] in a nut [[H]] tall, of the same steel. Its square "
        "thread has a core diameter of [[d_c]] and a pitch of [[P]], and the teeth are "
        "half a pitch deep and half a pitch thick. Take the compliances from Jaquet's "
        "theory of 1931: a flat slice, teeth that only bend, and a rigid nut. There "
        "are so many threads that you should use the continuous thread of chapter 10, "
        "and not the chain.",
        data=[
            {Q: between(300, 700, 50, "kN"), H: between(80, 120, 10)},
            {d_c: between(90, 130, 10), P: one_of(6, 8)},
        ],
        steps=[
            *PLAIN,
            r"The ratio $c_c/c_t$ of the compliances is $1/\lambda - 2$.",
            (k, sqrt(CORE_OVER_TEETH) / P),
            "Call the load on each unit of height $w$. It is $w_0$ at the seat, and "
            "$w_m$ halfway up.",
            (w_0, DENSITY.subs(x, 0), "kN/mm"),
            (w_m, DENSITY.subs(x, H / 2), "kN/mm"),
        ],
        questions=[
            Number(
                "What is the load on each unit of height, at the seat?", w_0, "kN/mm"
            ),
            Number("What is it halfway up the nut?", w_m, "kN/mm"),
        ],
        sensible=[1.1 * d_c > H, 0.75 * d_c < H],
        slips=[
            Slip(
                "the whole depth of the thread as the arm", {lam: PLANE.subs(t, P / 2)}
            )
        ],
    ),
    Problem(
        "The pull rod of a testing machine",
        "The pull rod of a testing machine has a square thread with a core diameter "
        "of [[d_c]] and a pitch of [[P]]. The teeth are half a pitch deep and half a "
        "pitch thick. Rod and nut are of one ductile steel, which breaks at "
        "[[sigma_u]] in tension and at a mean stress of [[tau_u]] in shear. The "
        "height of the nut is set by an overload, in which all the threads, including "
        "any fraction of one, carry alike. The load that shears the teeth off the rod "
        "must be at least [[n_s]] times the load that breaks its core. In daily use "
        "all is elastic, and the mean shear stress at the root of the rod's first "
        "tooth may not exceed [[tau]]. For that check use Jaquet's theory of 1931 (a "
        "flat slice, teeth that only bend, a rigid nut), and treat the nut as very "
        "tall. Make only these two checks; today you would check fatigue as well.",
        data=[
            [{d_c: core, P: pitch} for core, pitch in SQUARE],
            [{sigma_u: s, tau_u: (0.6 * s, "MPa")} for s in (600, 700, 800, 900)],
            {n_s: one_of(1.3, 1.4, 1.5), tau: between(50, 80, 5)},
        ],
        steps=[
            (Q_u, sigma_u * pi * d_c**2 / 4, "kN"),
            (h, P / 2),
            "Against stripping, every thread counts in full.",
            (
                z,
                solve(ts.tooth_shear_stress.expr - tau_u, z)[0].subs(Q, n_s * Q_u),
            ),
            (H, z * P),
            "In daily use the first tooth decides, however many others there are.",
            (F_1, solve(ts.tooth_shear_stress.expr.subs(z, 1) - tau, Q)[0], "kN"),
            *PLAIN,
            (q, DECAY),
            (psi_1, TALL),
            (Q, F_1 / psi_1, "kN"),
        ],
        questions=[
            Pick(
                "What is the least height of nut that will do?",
                H,
                {f"{size} mm": size for size in (32, 40, 48, 56, 72)},
                "mm",
            ),
            Number("What load may the rod carry in daily use?", Q, "kN"),
        ],
        level="design",
        slips=[Slip("an even share in daily use", {psi_1: 1 / z})],
    ),
]
