"""The square thread."""

from sympy import Symbol, atan, pi, tan

import threadsym as ts
from threadsym.course.drawings.sketch import box, sheet
from threadsym.course.drawings.style import BRONZE, DRIVE, LOAD
from threadsym.course.problems import Drawing, Number, Pick, Problem, Slip, YesNo
from threadsym.course.problems import between, one_of
from threadsym.course.problems.drawing import Figure
from threadsym.symbols import T_L, T_R, F_h, L, P, Q, alpha, beta, d_2, ell, mu, n, r
from threadsym.symbols import rho

RAISING = ts.raising_torque.expr.subs(beta, 0)
LOWERING = ts.lowering_torque.expr.subs(beta, 0)
SLOPE = [(r, d_2 / 2), (tan(alpha), tan(ts.lead_angle.expr))]


def vice() -> Figure:
    figure, page = sheet(2.3)
    s = page.view(0.9, 0.45, 0.02)
    s.cut([(0, 0), (190, 0), (190, 10), (24, 10), (24, 80), (0, 80)])
    s.cut(box(60, 10, 84, 80), hatch="\\\\\\\\")
    s.fill(box(24, 56, 60, 76), "white")
    s.cut(box(150, 10, 190, 52), BRONZE)
    s.fill(box(84, 25, 225, 37))
    for x in range(100, 204, 7):
        s.line([(x + 3, 25), (x, 37)], width=0.7)
    s.fill(box(214, -14, 219, 82))
    s.arrow((59, 66), (38, 66), LOAD)
    s.label((38, 66), "$Q$", "w", gap=1)
    s.dimension((222, 31), (222, 80), (14, 0), r"$\ell$", "e")
    s.dot((216.5, 80), DRIVE)
    s.label((212, 80), "$F_h$ acts here", "w", DRIVE)
    return figure


PROBLEMS = [
    Problem(
        "A trailer's jack",
        "The jack of a trailer has a square thread with one start, a mean diameter of "
        "[[d_2]] and a pitch of [[P]]. It carries [[Q]], and the coefficient of "
        "friction in the thread is [[mu]]. The load rests on a ball bearing, whose "
        "friction you may neglect.",
        data=[
            {Q: between(3, 12, 0.5, "kN"), mu: between(0.10, 0.16, 0.01)},
            [{d_2: d - p / 2, P: p} for d, p in ((20, 4), (24, 5), (28, 5), (32, 6))],
        ],
        steps=[(L, P), *SLOPE, (T_R, RAISING, "N·m"), (T_L, LOWERING, "N·m")],
        questions=[
            Number("What torque raises the load?", T_R, "N·m"),
            Number("What torque lowers it?", T_L, "N·m"),
        ],
        sensible=[T_L > 0],
        level="drill",
    ),
    Problem(
        "A bench vice",
        "The screw of a vice has a square thread with [[n]] starts, a mean diameter "
        "of [[d_2]] and a pitch of [[P]]. You push with $F_h$ = [[F_h]] at right "
        r"angles to the handle, $\ell$ = [[ell]] from the screw's axis. The "
        "coefficient of friction in the thread is [[mu]]. Neglect all other friction.",
        data=[
            {F_h: between(15, 40, 5, "lbf"), ell: between(6, 10, 1, "in")},
            {n: one_of(2, 3), mu: between(0.10, 0.20, 0.02)},
            [
                {d_2: d - p / 2, P: p}
                for d, p in ((0.75, 0.125), (0.875, 0.125), (1, 0.2), (1.25, 0.2))
            ],
        ],
        steps=[
            (L, n * P),
            (r, d_2 / 2),
            ts.lead_angle,
            (rho, atan(mu)),
            "Closing the jaws is raising a load, so we solve the equation of the "
            "raising torque for $Q$.",
            (T_R, F_h * ell),
            (Q, T_R / (r * tan(alpha + rho))),
            "The thread holds if its lead angle is no greater than the friction angle.",
        ],
        questions=[
            Number("With what force $Q$ do the jaws grip?", Q, "lbf"),
            YesNo("Does the thread alone keep them shut when you let go?", alpha < rho),
        ],
        units="lbf, in",
        drawing=Drawing(vice, "A vice in section, with its screw, nut and handle."),
    ),
    Problem(
        "A sluice gate that has grown stiff",
        "A sluice gate hangs from a square-threaded screw with a mean diameter of "
        "[[d_2]] and a lead of [[L]]. The screw pulls with [[Q]] while the gate "
        "rises. Suppose that this takes a torque of [[T_R]]. Neglect all friction "
        "outside the thread.",
        data=[
            {Q: between(20, 40, 2, "kN"), T_R: between(90, 240, 10, "N·m")},
            [{d_2: d - p / 2, L: p} for d, p in ((40, 7), (48, 8), (52, 8))],
        ],
        steps=[
            (r, d_2 / 2),
            ts.lead_angle,
            r"We solve $T_R = Qr\tan(\alpha + \rho)$ for the friction angle.",
            (rho, atan(T_R / (Q * r)) - alpha),
            (mu, tan(rho)),
            "Without friction, all the work of a turn would go into the load.",
            (Symbol("T_0"), Q * L / (2 * pi), "N·m"),
        ],
        questions=[
            Number("What is the coefficient of friction in the thread?", mu),
            Number(
                "What torque would raise the gate if the thread had no friction?",
                Symbol("T_0"),
                "N·m",
            ),
        ],
        sensible=[mu > 0.15, mu < 0.32],
    ),
    Problem(
        "A handwheel for a press",
        "A bookbinder's press is to exert [[Q]]. Its square thread has [[n]] starts, "
        "a mean diameter of [[d_2]] and a pitch of [[P]]. The coefficient of friction "
        "in the thread is at most [[mu]], and there is no other friction. The binder "
        "turns a handwheel with both hands, on opposite sides of its rim, and can "
        "push along the rim with [[F_h]] in each hand.",
        data=[
            {Q: between(8, 20, 1, "kN"), mu: between(0.12, 0.18, 0.02)},
            {n: one_of(2, 3), F_h: between(100, 160, 20)},
            [{d_2: d - p / 2, P: p} for d, p in ((32, 6), (36, 6), (40, 7))],
        ],
        steps=[
            (L, n * P),
            *SLOPE,
            (T_R, RAISING, "N·m"),
            "The two hands make a couple, whose arm is the wheel's diameter.",
            (ell, T_R / F_h),
        ],
        questions=[
            Number(
                "What torque does the screw need at the highest friction?", T_R, "N·m"
            ),
            Pick(
                "What is the smallest diameter of wheel with which the binder can "
                "apply this torque?",
                ell,
                {f"{size} mm": size for size in (315, 400, 500, 630, 800)},
                "mm",
            ),
        ],
        level="design",
        slips=[Slip("the lowering torque", {T_R: LOWERING})],
    ),
]
