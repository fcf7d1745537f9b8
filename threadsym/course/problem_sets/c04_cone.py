"""The V thread as a cone."""

from sympy import Symbol, atan, cos, solve, tan

import threadsym as ts
from threadsym.course.drawings.sketch import sheet
from threadsym.course.problems import Drawing, Number, Pick, Problem, Slip, YesNo
from threadsym.course.problems import between, threads
from threadsym.course.problems.drawing import Figure
from threadsym.course.problem_sets.c02_square_thread import SLOPE
from threadsym.symbols import T_L, T_R, F_h, L, P, Q, T, alpha, alpha_lock, beta
from threadsym.symbols import d_2, ell, eta, mu, mu_e, n, r, rho_e

EFFECTIVE = ts.cone.effective_friction.expr
RAISING = ts.cone.raising_torque.expr.subs(mu, mu_e * cos(beta))
EFFICIENCY = ts.cone.efficiency.expr.subs(mu, mu_e * cos(beta))
SIZE = {d_2: "pitch_diameter", P: "pitch"}
NO_WEDGE = Slip("the friction of a square thread", {mu_e: mu})

beta_2, mu_2, T_2 = Symbol("beta_2"), Symbol(r"\mu'_\mathrm{spare}"), Symbol("T_2")
mu_min = Symbol(r"\mu_\mathrm{min}")


def buttress() -> Figure:
    figure, page = sheet(2.0)
    s = page.view(1.0, 0.75, 0.55)
    tooth = [(0.3, 0), (0.48, 1.2), (0.8, 1.2), (2, 0)]
    teeth = [(x + 2 * k, y) for k in range(4) for x, y in tooth]
    s.cut([(0, -0.7), (0, 0), *teeth, (8.3, 0), (8.3, -0.7)])
    s.axis((-0.3, -1.1), (8.6, -1.1))
    s.guide((2.48, 1.2), (2.48, 2.1))
    s.guide((2.48, 1.2), (2.615, 2.1))
    s.line([(2.25, 1.95), (2.48, 1.95)], width=0.9)
    s.line([(2.59, 1.95), (2.82, 1.95)], width=0.9)
    s.label((2.25, 1.95), r"$\beta$", "w")
    s.guide((6, 0), (6, 1.7))
    s.angle((6, 0), (0, 1), (-1, 1), 0.9, r"$\beta_2$")
    return figure


PROBLEMS = [
    Problem(
        "The levelling foot of a machine",
        "A machine stands on levelling screws of size [[thread]], which have one "
        "start, a pitch of [[P]], a mean diameter of [[d_2]] and a thread angle of "
        "60°. One screw carries [[Q]], and the coefficient of friction in its thread "
        "is [[mu]]. Use the cone formulas, and neglect the friction at its tip.",
        data=[
            {
                Q: between(4, 12, 0.5, "kN"),
                mu: between(0.10, 0.18, 0.01),
                beta: (30, "°"),
            },
            threads(["M16", "M20", "M24", "M30"], SIZE),
        ],
        steps=[
            "The flank angle is half the thread angle.",
            (L, P),
            *SLOPE,
            ts.cone.effective_friction,
            (T_R, RAISING, "N·m"),
            (eta, EFFICIENCY, "%"),
        ],
        questions=[
            Number("What is the effective coefficient of friction?", mu_e),
            Number("What torque raises the load on this screw?", T_R, "N·m"),
            Number("How efficient is the screw in raising it?", eta, "%"),
        ],
        level="drill",
        slips=[NO_WEDGE],
    ),
    Problem(
        "A turnbuckle in a stay",
        "The body of a turnbuckle has a right-hand thread in one end and a left-hand "
        "thread in the other, so that turning it draws two rods together. The rods "
        "cannot turn. Both threads are [[thread]], with one start, a pitch of [[P]], a "
        "mean diameter of [[d_2]] and a thread angle of 60°. The coefficient of "
        "friction is [[mu]]. You tighten the body with a torque of [[T]]. Use the cone "
        "formulas.",
        data=[
            {T: between(100, 300, 20, "lbf·in"), mu: between(0.12, 0.20, 0.01)},
            {beta: (30, "°")},
            threads(["1/2-13 UNC", "5/8-11 UNC", "3/4-10 UNC"], SIZE, inches=True),
        ],
        steps=[
            "The flank angle is half the thread angle.",
            (L, P),
            *SLOPE,
            ts.cone.effective_friction,
            "Each thread carries the whole tension, and takes half of the torque.",
            (T_R, T / 2),
            (Q, T_R / (RAISING / Q)),
        ],
        questions=[
            Number("What torque does each thread take?", T_R, "lbf·in"),
            Number("What is the tension in the stay?", Q, "lbf"),
        ],
        sensible=[10_000 * d_2**2 > Q],
        units="lbf, in",
        slips=[Slip("the whole torque on one thread", {T_R: T}), NO_WEDGE],
    ),
    Problem(
        "A buttress thread cut the wrong way round",
        "The screw of a press has a buttress thread with one start, a mean diameter of "
        "[[d_2]] and a pitch of [[P]]. The flank that is meant to carry the load has a "
        r"flank angle of $\beta$ = [[beta]], and the other one of $\beta_2$ = "
        "[[beta_2]]. The screw presses with [[Q]], and the coefficient of friction in "
        "the thread is [[mu]]. Use the cone formulas, and neglect all other friction.",
        data=[
            {Q: between(20, 60, 5, "kN"), mu: between(0.08, 0.15, 0.01)},
            [{beta: (a, "°"), beta_2: (b, "°")} for a, b in ((3, 30), (7, 45))],
            [{d_2: d - 0.75 * p, P: p} for d, p in ((40, 6), (48, 8), (60, 8))],
        ],
        steps=[
            (L, P),
            *SLOPE,
            "Only the flank that carries the load rubs, so only its angle counts.",
            ts.cone.effective_friction,
            (T_R, RAISING, "N·m"),
            (mu_2, EFFECTIVE.subs(beta, beta_2)),
            (T_2, RAISING.subs(mu_e, mu_2), "N·m"),
        ],
        questions=[
            Number("What torque does the screw need?", T_R, "N·m"),
            Number(
                "A spare screw and nut are cut the wrong way round, so that the other "
                "flank carries the load. What torque does the spare screw need?",
                T_2,
                "N·m",
            ),
        ],
        drawing=Drawing(buttress, "A buttress thread in section, above its axis."),
        slips=[
            Slip(
                f"{words} angle between the two flanks",
                {x: EFFECTIVE.subs(beta, (beta + beta_2) / k) for x in (mu_e, mu_2)},
            )
            for words, k in (("half the", 2), ("the whole", 1))
        ],
    ),
    Problem(
        "Testing a coating for stainless bolts",
        "A stainless bolt of size [[thread]] has one start, a pitch of [[P]], a mean "
        "diameter of [[d_2]] and a thread angle of 60°. Its thread has a new dry "
        "coating, and its nut rests on a ball bearing without friction. Suppose "
        "that it takes [[T_L]] to loosen the nut under a tension of [[Q]]. Use the "
        "cone formulas, with the same friction in tightening and loosening.",
        data=[
            {Q: between(7, 12, 0.5, "kN"), T_L: between(5, 15, 0.5, "N·m")},
            {beta: (30, "°")},
            threads(["M8", "M10"], SIZE),
        ],
        steps=[
            "The flank angle is half the thread angle.",
            (L, P),
            (r, d_2 / 2),
            ts.lead_angle,
            r"Loosening is lowering, so $T_L = Qr\tan(\rho' - \alpha)$. We solve this "
            "for the effective friction angle.",
            (rho_e, alpha + atan(T_L / (Q * r))),
            (mu_e, tan(rho_e)),
            (mu, solve(EFFECTIVE - mu_e, mu)[0]),
            (T_R, RAISING, "N·m"),
        ],
        questions=[
            Number(r"What is the coefficient of friction $\mu$ of the coating?", mu),
            Number("What torque did it take to reach this tension?", T_R, "N·m", 0.005),
        ],
        # At lower friction, a wrong radius would all but cancel out of the torque.
        sensible=[mu > 0.21, mu < 0.3],
        slips=[Slip("the effective coefficient for the true one", {mu: mu_e})],
        show_usual_slips=True,
    ),
    Problem(
        "A crank for a drilling machine's table",
        "The table of a drilling machine weighs [[Q]] with its work, and rests on a "
        "screw with a trapezoidal thread. The thread has [[n]] starts, a pitch of "
        "[[P]], a mean diameter of [[d_2]] and a thread angle of 30°. Its "
        "coefficient of friction may be anywhere from [[least]] to [[mu]]. A crank "
        "turns the screw directly, and the hand is to push at right angles to the "
        "crank with no more than [[F_h]]. Use the cone formulas, and neglect all "
        "friction outside the thread.",
        data=[
            {Q: between(2, 5, 0.5, "kN"), F_h: between(60, 100, 10), beta: (15, "°")},
            {mu: between(0.15, 0.18, 0.01), n: 2},
            [{mu_min: x, "least": f"{x:g}"} for x in (0.08, 0.09, 0.1, 0.11, 0.12)],
            [
                {d_2: d - p / 2, P: p}
                for d, p in ((24, 3), (24, 5), (28, 3), (28, 5), (32, 6), (36, 6))
            ],
        ],
        steps=[
            "The flank angle is half the thread angle.",
            (L, n * P),
            *SLOPE,
            "The hand has the most to do when the friction is highest.",
            ts.cone.effective_friction,
            (T_R, RAISING, "N·m"),
            (ell, T_R / F_h),
            "The table is most likely to sink when the friction is lowest.",
            (alpha, atan(tan(alpha), evaluate=False)),
            (alpha_lock, ts.cone.self_locking_limit.expr.subs(mu, mu_min)),
            "If the lead angle is above this limit, the crank needs a brake or a "
            "ratchet.",
        ],
        questions=[
            Number("What is the greatest torque that raising may take?", T_R, "N·m"),
            Pick(
                "What is the shortest crank that will always raise the table?",
                ell,
                {f"{size} mm": size for size in (100, 125, 160, 200, 250)},
                "mm",
            ),
            YesNo(
                "Is the thread self-locking over the whole range of friction?",
                alpha < alpha_lock,
            ),
        ],
        level="design",
        slips=[
            Slip("the lowest friction for raising", {mu_e: EFFECTIVE.subs(mu, mu_min)})
        ],
    ),
]
