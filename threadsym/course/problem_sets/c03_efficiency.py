"""Efficiency and self-locking."""

from sympy import Symbol, atan, fraction, pi, sin, solve, tan

import threadsym as ts
from threadsym.course.drawings.sketch import box, sheet
from threadsym.course.drawings.style import BRONZE, LOAD
from threadsym.course.problems import Drawing, Number, Pick, Problem, Slip, YesNo
from threadsym.course.problems import between, one_of
from threadsym.course.problems.drawing import Figure
from threadsym.course.problem_sets import derived
from threadsym.course.problem_sets.c01_inclined_plane import IDEAL
from threadsym.symbols import T_R, L, P, Q, T, alpha, beta, d_2, eta, eta_back, mu, n, r
from threadsym.symbols import rho

FORWARD = derived("eq-efficiency", tan(alpha) / tan(alpha + rho))
BACKWARD = derived("eq-backdrive", tan(alpha - rho) / tan(alpha))
HIGHEST = derived("eq-best-efficiency", (1 - sin(rho)) / (1 + sin(rho)))
RAISING = ts.raising_torque.expr.subs(beta, 0)
SMALL_ANGLES, _ = fraction(RAISING)
ANGLES = [(L, n * P), (r, d_2 / 2), ts.lead_angle]

# The two slopes at which a square thread has the efficiency eta.
SLOPES = solve(ts.efficiency.expr.subs(beta, 0) - eta, tan(alpha))
SHALLOWER = min(SLOPES, key=lambda slope: slope.subs({mu: 0.1, eta: 0.5}))

x, U, T_0, n_min = map(Symbol, ("x", "U", "T_0", "n_min"))
eta_max, T_small = Symbol(r"\eta_\mathrm{max}"), Symbol(r"T_\mathrm{small}")
shortfall = Symbol(r"\text{shortfall}")


def push_drill() -> Figure:
    figure, page = sheet(1.5)
    s = page.view(1.3, 0.7, 0.02)
    s.fill(box(30, -6, 170, 6))
    for left in range(32, 150, 8):
        s.line([(left, -6), (left + 16, 6)], width=0.7)
    s.fill(box(170, -10, 192, 10))
    s.fill([(192, -2), (222, -2), (227, 0), (222, 2), (192, 2)])
    s.cut(
        [(0, -15), (85, -15), (85, -10), (8, -10), (8, 10), (85, 10), (85, 15), (0, 15)]
    )
    for side in (1, -1):
        s.cut(box(62, 6 * side, 85, 10 * side), BRONZE)
    s.push((0, 0), (36, 0), LOAD, "$Q$", "w")
    s.note((35, 15), (35, 24), "handle", "n")
    s.note((78, -8), (96, -22), "nut", "e")
    s.note((130, 6), (130, 24), "spindle", "n")
    s.note((210, 2), (210, 24), "bit", "n")
    return figure


PROBLEMS = [
    Problem(
        "The screw of a lifting table",
        "A lifting table is raised by a square-threaded screw with [[n]] starts, a "
        "pitch of [[P]] and a mean diameter of [[d_2]]. The coefficient of friction in "
        "the thread is [[mu]]. Neglect all other friction.",
        data=[
            {n: one_of(2, 3), mu: between(0.08, 0.18, 0.01)},
            [
                {d_2: d - p / 2, P: p}
                for d, p in ((24, 5), (28, 5), (32, 6), (36, 6), (44, 7), (52, 8))
            ],
        ],
        steps=[
            *ANGLES,
            ts.friction_angle,
            (eta, FORWARD, "%"),
            "The screw is self-locking if its lead angle is no greater than the "
            "friction angle.",
        ],
        questions=[
            Number("How efficient is the screw in raising the table?", eta, "%"),
            YesNo("Is the screw self-locking?", alpha < rho),
        ],
        level="drill",
    ),
    Problem(
        "A push drill",
        "When you push on the handle of a push drill, a nut in the handle slides "
        "along a steep spindle and makes it spin. The handle does not turn. The "
        "spindle has a square thread with a mean diameter of [[d_2]] and a lead of "
        "[[L]], and the coefficient of friction in it is [[mu]]. You push steadily "
        "with $Q$ = [[Q]]. Neglect the return spring, all other friction, and the "
        "bit's advance into the wood.",
        data=[
            {Q: between(10, 25, 1, "lbf"), mu: between(0.10, 0.20, 0.02)},
            {d_2: one_of(0.25, 0.3, 0.35, unit="in"), L: between(1.5, 2, 0.25, "in")},
        ],
        steps=[
            (r, d_2 / 2),
            ts.lead_angle,
            ts.friction_angle,
            "Here the axial force makes the screw turn, which is back-driving.",
            (eta_back, BACKWARD, "%"),
            "The bit gets this share of the torque of a screw without friction.",
            (T, eta_back * IDEAL),
        ],
        questions=[
            Number("What share of your work reaches the bit?", eta_back, "%"),
            Number("What torque does the bit get?", T, "lbf·in"),
        ],
        sensible=[eta_back > 1.025 * FORWARD, tan(alpha) < 2.2],
        units="lbf, in",
        drawing=Drawing(push_drill, "A push drill with its handle cut open."),
        slips=[Slip("the forward efficiency", {eta_back: FORWARD})],
        show_usual_slips=True,
    ),
    Problem(
        "A quick estimate for a fly press",
        "The screw of a fly press has a square thread with [[n]] starts, a pitch of "
        "[[P]] and a mean diameter of [[d_2]]. It is turned slowly against a force of "
        "[[Q]]. The coefficient of friction in the thread is [[mu]], and there is no "
        "other friction.",
        data=[
            {Q: between(5, 15, 1, "kN"), mu: between(0.12, 0.18, 0.01)},
            {n: one_of(3, 4)},
            [{d_2: d - p / 2, P: p} for d, p in ((40, 10), (44, 12), (50, 12))],
        ],
        steps=[
            *ANGLES[:2],
            (tan(alpha), tan(ts.lead_angle.expr)),
            (T_small, SMALL_ANGLES, "N·m"),
            (T_R, RAISING, "N·m"),
            "The two torques differ only by the denominator of the second.",
            (shortfall, (1 - SMALL_ANGLES / RAISING), "%"),
        ],
        questions=[
            Number("What torque does the small-angle form give?", T_small, "N·m"),
            Number("What torque does the full formula give?", T_R, "N·m"),
            Number(
                "By what fraction of the true torque does the estimate fall short? "
                "Keep five figures in your working.",
                shortfall,
                "%",
                tolerance=0.03,
            ),
        ],
    ),
    Problem(
        "A ram that runs warm",
        "A motor drives the ram of a baling machine through a square-threaded screw "
        "with a mean diameter of [[d_2]] and a lead of [[L]]. The ram pushes with a "
        "steady [[Q]] through a stroke of [[x]]. Suppose that this takes a torque of "
        "[[T_R]]. All the friction is in the thread.",
        data=[
            {Q: between(12, 24, 2, "kN"), T_R: between(50, 120, 5, "N·m")},
            {x: between(400, 800, 100, "mm")},
            [{d_2: d - p / 2, L: 2 * p} for d, p in ((36, 6), (40, 7), (44, 7))],
        ],
        steps=[
            "The efficiency is the torque without friction, divided by the real "
            "torque.",
            (T_0, IDEAL, "N·m"),
            (eta, T_0 / T_R, "%"),
            "The heat is the work put in, less the useful work.",
            (U, Q * x * (1 / eta - 1), "J"),
            (r, d_2 / 2),
            ts.lead_angle,
            "The best efficiency depends on the friction angle alone. We get that by "
            "solving the equation for the efficiency.",
            (rho, atan(tan(alpha) / eta) - alpha),
            (eta_max, HIGHEST, "%"),
        ],
        questions=[
            Number("How efficient is the screw?", eta, "%"),
            Number("How much heat does one stroke make?", U, "J"),
            Number(
                "What is the highest efficiency that any lead could give with the same "
                "coefficient of friction?",
                eta_max,
                "%",
            ),
        ],
        sensible=[tan(rho) > 0.08, tan(rho) < 0.2],
        slips=[Slip("the useful work as the work put in", {U: Q * x * (1 - eta)})],
    ),
    Problem(
        "A hatch that opens on a battery",
        "A screw opens a roof hatch, and a brake holds it open. To spare the battery, "
        "the thread must have an efficiency of at least [[eta]] in raising. It is a "
        "square thread with a mean diameter of [[d_2]] and a pitch of [[P]], and its "
        "coefficient of friction is at most [[mu]]. Do not use the small-angle "
        "forms.",
        data=[
            {eta: between(54, 68, 2, "%"), mu: between(0.08, 0.14, 0.01)},
            [{d_2: d - p / 2, P: p} for d, p in ((14, 3), (16, 3), (20, 4), (22, 3))],
        ],
        steps=[
            r"Write the efficiency with $\mu$ and $\tan\alpha$, and it becomes the "
            r"quadratic equation $\mu\tan^2\alpha - (1 - \eta)\tan\alpha + \eta\mu = "
            "0$. Every slope between its two roots is efficient enough, so we need "
            "the smaller root.",
            (tan(alpha), SHALLOWER.subs(eta**2 - 2 * eta + 1, (1 - eta) ** 2)),
            (alpha, atan(tan(alpha), evaluate=False)),
            "This slope gives the shortest lead, and so the least number of starts.",
            (r, d_2 / 2),
            (L, 2 * pi * r * tan(alpha)),
            (n_min, L / P),
        ],
        questions=[
            Number(
                "What is the least lead angle that is efficient enough?", alpha, "°"
            ),
            Pick(
                "What is the least number of starts that will do?",
                n_min,
                {str(starts): starts for starts in range(1, 7)},
            ),
        ],
        level="design",
        slips=[
            Slip("the small-angle form", {tan(alpha): eta * mu / (1 - eta)}),
        ],
    ),
]
