"""Solt's thread."""

from sympy import Symbol, cbrt, solve, symbols

import threadsym as ts
from threadsym.course.drawings.style import GUIDE
from threadsym.course.problems import Drawing, Number, Problem, Slip, YesNo
from threadsym.course.problems import between, one_of
from threadsym.course.problems.drawing import Figure
from threadsym.course.problem_sets import derived
from threadsym.course.problem_sets.c10_load_sharing import DECAY, FROM_DECAY, PLAIN
from threadsym.course.problem_sets.c10_load_sharing import SHARE, SQUARE, TALL
from threadsym.course.problem_sets.c10_load_sharing import (
    CORE_OVER_TEETH,
    half_section,
)
from threadsym.symbols import P, Q, c_c, c_t, d_c, h, h_t, i, j, lam, m, q, t, t_n, z

u, u_1, u_i, c_2, c_3, w_m, w_s = symbols("u u_1 u_i c_2 c_3 w_m w_s")
psi_p, psi_u = symbols("psi_p psi_u")
sigma_plain, sigma_solt = symbols(r"\sigma_\mathrm{plain} \sigma_\mathrm{Solt}")
F_free, F_seat = symbols(r"F_\mathrm{free} F_\mathrm{seat}")
q_u, lam_u, n_c, n_sigma = symbols("q_u lambda_u n_c n_sigma")
arm_1, arm_i, cube = Symbol("t'_1"), Symbol("t'_i"), Symbol("cube")
NUT = Symbol(r"(\sigma_\mathrm{Solt}/\sigma_\mathrm{plain})_\mathrm{nut}")

COMPLIANCE = derived("eq-solt-compliance", c_t + c_c * j * (j - 1) / 2)
ARM = ts.solt_arm.expr
# The coupling is fixed by the ratio of the compliances, and that by the nut's arm.
RATIO = (1 / ts.plane_coupling.expr.subs(t_n**3, cube) - 2).factor()
FOR_RATIO = cbrt(solve(RATIO - n_c, cube)[0].expand())


def grooves() -> Figure:
    figure, s = half_section([2.6, 1.9, 1.2, 0.55, 0])
    s.guide((2, 8.15), (20, 8.15))
    for place in range(5):
        s.label((4 * place + 2, 14), str(place + 1), "n", size=12)
    s.line([(4, 10.75), (20, 10.75)], GUIDE, 0.6)
    s.dimension((20, 8.15), (20, 10.75), (3, 0), "$u$, on thread 1", "e")
    return figure


PROBLEMS = [
    Problem(
        "Grooves for a hammer's nut",
        "The rod of a steam hammer has a square thread with a core diameter of "
        "[[d_c]] and a pitch of [[P]]. The teeth are half a pitch deep and half a "
        "pitch thick. The nut has [[z]] threads, though the drawing shows only five. "
        "It is of [[metal]], with [[m]] times the rod's modulus. The groove at its "
        "free end is left as it is. Each other groove is to be deepened by its own "
        "undercut $u$, so that all the threads carry alike. Use Jaquet's theory of "
        "1931: a flat slice, teeth that only bend, and a nut with a rigid ring.",
        data=[
            [{d_c: core, P: pitch} for core, pitch in SQUARE],
            [
                {"metal": "bronze", m: 0.5},
                {"metal": "malleable iron", m: 0.8},
                {"metal": "cast steel", m: 0.95},
            ],
            {z: one_of(6, 7, 8, 9), i: one_of(2, 3, 4)},
        ],
        steps=[
            "A plain tooth is loaded at half its depth.",
            (t, P / 4),
            "In the formula for the undercut arm we put $h = P/2$. It counts from the "
            "free end, so at the seat $j = z$.",
            (arm_1, ARM.subs(j, z)),
            (u_1, arm_1 - t),
            "Thread $i$ from the seat is thread $j$ from the free end.",
            (j, z + 1 - i),
            (arm_i, ARM),
            (u_i, arm_i - t),
        ],
        questions=[
            Number("What undercut does the thread next to the seat need?", u_1, "mm"),
            Number(
                "What undercut does thread number [[i]] need, counted from the seat?",
                u_i,
                "mm",
            ),
        ],
        level="drill",
        drawing=Drawing(
            grooves, "Half a section of a nut whose grooves deepen towards the seat."
        ),
        slips=[
            Slip("the number from the seat, not that from the free end", {j: i}),
            Slip("the whole arm as the undercut", {u_1: arm_1, u_i: arm_i}),
        ],
    ),
    Problem(
        "The crosshead of a mine pump",
        "A pump rod pulls with [[Q]] on a nut with [[z]] threads. Rod and nut are of "
        "one steel. The square thread has a core diameter of [[d_c]] and a pitch of "
        "[[P]], and the teeth are half a pitch deep and half a pitch thick. The plain "
        "nut is to be replaced by one with Solt's undercut, in which all the threads "
        "carry alike. Use Jaquet's theory of 1931 for the shares and the undercut: a "
        "flat slice, teeth that only bend, and a rigid nut. Find the bending stress "
        "in the rod's teeth as in chapter 9. In a tooth of the nut, the bending "
        "stress is proportional to force times arm.",
        data=[
            [
                {d_c: core, P: pitch}
                for core, pitch in ((1.5, 0.25), (1.75, 0.25), (2, 0.5), (2.5, 0.5))
            ],
            {Q: between(5000, 12000, 500, "lbf"), z: one_of(5, 6, 7, 8)},
        ],
        steps=[
            (t, P / 4),
            *PLAIN,
            (q, DECAY),
            (psi_p, SHARE.subs(i, 1)),
            (h, P / 2),
            (h_t, P / 2),
            r"With the plain nut, the rod's first tooth has the share $\psi_p$.",
            (sigma_plain, ts.tooth_bending_stress.expr.subs(z, 1 / psi_p)),
            "With Solt's nut, every tooth of the rod has the even share.",
            (sigma_solt, ts.tooth_bending_stress),
            "The nut's tooth at the seat has $j = z$, and the share $1/z$.",
            (t_n, ARM.subs({j: z, m: 1})),
            (NUT, t_n / (z * psi_p * t), "%"),
        ],
        questions=[
            Number(
                "What is the bending stress in the rod's first tooth, with the plain "
                "nut?",
                sigma_plain,
                "psi",
            ),
            Number("What is it with Solt's nut?", sigma_solt, "psi"),
            Number(
                "What is the bending stress in the first tooth of Solt's nut, as a "
                "percentage of that in the first tooth of the plain nut?",
                NUT,
                "%",
            ),
        ],
        sensible=[sigma_plain < 20_000],
        units="lbf, in",
        slips=[Slip("the old arm for the undercut tooth", {t_n: t})],
    ),
    Problem(
        "A Solt nut put on upside down",
        "A nut with three threads has been undercut so that, in Jaquet's chain of "
        "1931, all three carry alike. The thread meant for the free end is uncut, and "
        "its teeth, the bolt's and the nut's together, have a compliance of [[c_t]]. "
        "One pitch of the core has a compliance of [[c_c]]. After an overhaul the nut "
        "is put back upside down, with its uncut thread next to the seat. The bolt "
        "carries [[Q]]. The ring of the nut is rigid, and nothing yields.",
        data=[
            {Q: between(4, 15, 1, "kN")},
            {c_t: between(0.15, 0.4, 0.05), c_c: between(0.06, 0.12, 0.01)},
        ],
        steps=[
            "For equal shares, the second and third threads from the uncut one were "
            "given the compliances",
            (c_2, COMPLIANCE.subs(j, 2)),
            (c_3, COMPLIANCE.subs(j, 3)),
            "The softest thread is now at the free end. Let the middle thread carry "
            "$w_m$ times its force, and the thread at the seat $w_s$ times. Each "
            "deflects further than the one before, by the stretch of the core between "
            "them.",
            (w_m, (c_3 + c_c) / c_2),
            (w_s, (c_2 * w_m + c_c * (1 + w_m)) / c_t),
            "The three forces add up to the load.",
            (F_free, Q / (1 + w_m + w_s)),
            (F_seat, w_s * F_free),
        ],
        questions=[
            Number("What is the compliance of the softest thread?", c_3, "µm/kN"),
            Number("What does the thread at the free end now carry?", F_free, "kN"),
            Number("What does the thread next to the seat now carry?", F_seat, "kN"),
        ],
        units="kN, µm",
        slips=[Slip("equal steps of compliance", {c_3: c_t + 2 * c_c})],
    ),
    Problem(
        "A coupling nut that fits either way",
        "A long coupling nut may be put on either way round, so all its grooves are "
        "to have the same undercut. Rod and nut are of one steel. The square thread "
        "has a core diameter of [[d_c]] and a pitch of [[P]], and the plain teeth are "
        "half a pitch deep and half a pitch thick. There are two demands. First, the "
        "most heavily loaded thread may carry no more than [[psi_u]] of the load. "
        "Second, the bending stress in the nut's first tooth may be at most "
        "[[n_sigma]] of what it is in the plain nut. That stress is proportional to "
        "force times arm. Work as a designer of 1931 would, with Jaquet's flat slice, "
        "teeth that only bend, and a rigid, very tall nut. (Chapter 13 shows why you "
        "should not build a nut from this theory alone.)",
        data=[
            [{d_c: core, P: pitch} for core, pitch in SQUARE],
            {psi_u: between(16, 32, 1, "%"), n_sigma: between(100, 120, 5, "%")},
        ],
        steps=[
            (t, P / 4),
            *PLAIN,
            (q, DECAY),
            (psi_p, TALL),
            "For the undercut nut we go backwards, from the share to the arm.",
            (q_u, solve(TALL - psi_u, q)[0]),
            (lam_u, FROM_DECAY.subs(q, q_u)),
            "Call the ratio $c_c/c_t$ of the compliances $n_c$. In the flat slice it "
            "is $P/d_c$ divided by $16(t^3 + t'^3)/P^3$.",
            (n_c, CORE_OVER_TEETH.subs(lam, lam_u)),
            (t_n, FOR_RATIO),
            (u, t_n - t),
            (NUT, psi_u * t_n / (psi_p * t), "%"),
        ],
        questions=[
            Number("What is the least undercut that meets the first demand?", u, "mm"),
            Number(
                "What is then the bending stress in the nut's first tooth, as a "
                "percentage of that in the plain nut?",
                NUT,
                "%",
            ),
            YesNo("Does this undercut meet the second demand too?", n_sigma > NUT),
        ],
        level="design",
        slips=[Slip("the whole arm as the undercut", {u: t_n})],
    ),
]
