"""The screw as an inclined plane."""

import numpy as np
from sympy import Symbol, asin, pi, sin, solve, tan

import threadsym as ts
from threadsym.course.drawings.sketch import box, sheet
from threadsym.course.drawings.style import BRONZE, STEEL
from threadsym.course.problems import Drawing, Number, Pick, Problem, Slip, YesNo
from threadsym.course.problems import between, one_of
from threadsym.course.problems.drawing import Figure
from threadsym.course.problem_sets import derived
from threadsym.symbols import F, L, P, Q, T, alpha, d_2, ell, mu, n, r, r_i, r_o, rho, s

LEAD = derived("eq-lead", n * P)
IDEAL = derived("eq-ideal-torque", Q * L / (2 * pi))
COEFFICIENT = derived("eq-friction-angle", tan(rho))
ANGLE = ts.lead_angle.expr
(THRUST,) = solve(IDEAL - T, Q)

x, n_t, v, n_m, h = (Symbol(name) for name in ("x", "n_t", "v", "n_m", "h"))
alpha_i, alpha_o, Q_2, T_m = map(Symbol, ("alpha_i", "alpha_o", "Q_2", "T_m"))
lost = Symbol("f")


def chute() -> Figure:
    figure, page = sheet(2.6)
    view = page.view(3.2, 0.62, 0.9)
    inner, outer, lead = 0.4, 1.4, 1.15

    def floor(start: float, end: float, colour: str) -> None:
        turn = np.linspace(start, end, 60)
        rise = lead * turn + 0.1
        edges = [
            np.c_[
                k * np.cos(2 * np.pi * turn), rise + 0.1 * k * np.sin(2 * np.pi * turn)
            ]
            for k in (inner, outer)
        ]
        view.fill(np.r_[edges[0], edges[1][::-1]], colour)

    floor(0, 0.5, BRONZE)
    floor(1, 1.5, BRONZE)
    view.fill(box(-inner, -0.1, inner, 2.05), STEEL)
    floor(0.5, 1, BRONZE)
    view.axis((0, -0.5), (0, 2.15))
    view.dimension((outer, 0.1), (outer, 0.1 + lead), (0.35, 0), "$L$", "e")
    view.dimension((0, 0.1), (outer, 0.1), (0, -0.45), "$r_o$", "s")
    view.dimension((-inner, -0.1), (0, -0.1), (0, -0.25), "$r_i$", "s")
    return figure


PROBLEMS = [
    Problem(
        "The stem of a gate valve",
        "The stem of a gate valve has a thread with [[n]] starts, a pitch of [[P]] and "
        "a mean diameter of [[d_2]]. To open the valve, the stem must rise by [[x]].",
        data=[
            {n: one_of(2, 3), x: between(80, 200, 10, "mm")},
            [
                {d_2: d - p / 2, P: p}
                for d, p in ((20, 4), (24, 5), (28, 5), (32, 6), (36, 6), (40, 7))
            ],
        ],
        steps=[
            (L, LEAD),
            (r, d_2 / 2),
            ts.lead_angle,
            "Each turn raises the stem by one lead.",
            (n_t, x / L),
        ],
        questions=[
            Number("What is the lead angle at the mean radius?", alpha, "°"),
            Number("How many turns open the valve? Count parts of a turn too.", n_t),
        ],
        level="drill",
    ),
    Problem(
        "A ball screw for a riveting head",
        "A motor applies [[T]] to the ball screw of a riveting head. The screw has "
        "[[n]] starts, a pitch of [[P]] and a mean diameter of [[d_2]]. Its nut runs "
        "on balls, so you may neglect all friction.",
        data=[
            {T: between(20, 60, 5, "lbf·in"), n: one_of(2, 4)},
            {P: one_of(0.2, 0.25, unit="in"), d_2: one_of(1, 1.25, 1.5, unit="in")},
        ],
        steps=[
            (L, LEAD),
            (r, d_2 / 2),
            (F, T / r),
            "The work of the torque in one turn all goes into the load.",
            (Q, THRUST),
            "The diameter does not enter. With one start, the lead is the pitch.",
            (Q_2, THRUST.subs(L, P)),
        ],
        questions=[
            Number(
                "With what force does the torque push the thread around the axis, at "
                "the mean radius?",
                F,
                "lbf",
            ),
            Number("What axial force does the screw exert?", Q, "lbf"),
            Number(
                "What axial force would the same torque give with a screw of twice "
                "the diameter, the same pitch and a single start?",
                Q_2,
                "lbf",
            ),
        ],
        units="lbf, in",
    ),
    Problem(
        "A tilting test for a plastic nut",
        "A block of plastic lies on a dry steel plate that is [[ell]] long. One end of "
        "the plate stays on a level table while you slowly lift the other. The block "
        "begins to slide when that end is [[h]] above the table. A nut of this plastic "
        "is to run dry on a steel screw with a square thread, which has [[n]] starts, "
        "a pitch of [[P]] and a mean diameter of [[d_2]].",
        data=[
            {ell: one_of(300, 350, 400), h: between(70, 120, 5, "mm")},
            {n: one_of(2, 3, 4)},
            [{d_2: d - p / 2, P: p} for d, p in ((12, 3), (16, 4), (20, 4))],
        ],
        steps=[
            "The block slides when the slope reaches the friction angle. The plate is "
            "the hypotenuse.",
            (rho, asin(h / ell)),
            (mu, COEFFICIENT),
            (L, LEAD),
            (r, d_2 / 2),
            ts.lead_angle,
            "The thread holds if its lead angle is no greater than the friction angle.",
        ],
        questions=[
            Number("What is the coefficient of friction?", mu),
            Number("What is the screw's lead angle at its mean radius?", alpha, "°"),
            YesNo("Will friction in the thread alone hold an axial load?", alpha < rho),
        ],
        sensible=[mu > 0.2, mu < 0.36],
        slips=[
            Slip("the length of the plate as the base of the slope", {mu: sin(rho)})
        ],
    ),
    Problem(
        "A spiral chute for parcels",
        "Parcels slide down a chute that winds round a column and drops by $L$ = "
        "[[L]] in each turn. Its floor reaches from $r_i$ = [[r_i]] to $r_o$ = "
        "[[r_o]] from the axis, and is level along every radius. The coefficient of "
        "friction between a parcel and the floor is [[mu]]. You set a small parcel "
        "down on the floor, clear of the walls, and let go.",
        data=[
            {L: between(2, 3.2, 0.2, "m"), mu: between(0.30, 0.50, 0.02)},
            {r_i: between(0.2, 0.4, 0.05, "m"), r_o: between(1, 1.5, 0.1, "m")},
        ],
        steps=[
            (alpha_i, ANGLE.subs(r, r_i)),
            (alpha_o, ANGLE.subs(r, r_o)),
            "A parcel stays where the slope is no greater than the coefficient of "
            "friction. The slope falls as we go outward, and the two are equal at",
            (s, solve(tan(ANGLE) - mu, r)[0]),
        ],
        questions=[
            Number(
                "At what angle does the floor slope at its inner edge?", alpha_i, "°"
            ),
            Number(
                "At what angle does the floor slope at its outer edge?", alpha_o, "°"
            ),
            Number(
                "Beyond what distance from the axis does the parcel stay put?", s, "m"
            ),
        ],
        sensible=[s < 0.95 * r_o, s > 1.2 * r_i],
        units="N, m",
        drawing=Drawing(
            chute, "The floor of a chute, winding round an upright column."
        ),
    ),
    Problem(
        "A motor for a standing desk",
        "Each leg of a standing desk has its own screw and geared motor, and must "
        "lift [[Q]] at a steady [[v]]. The screw has [[n]] starts and a pitch of "
        "[[P]]. Expect friction to take [[f]] of the motor's torque.",
        data=[
            {Q: between(400, 800, 50), v: between(20, 40, 5, "mm/s")},
            {n: one_of(2, 3), P: one_of(2, 3, 4), lost: between(55, 70, 5, "%")},
        ],
        steps=[
            (L, LEAD),
            (n_m, v / L, "rev/min"),
            "Without friction the screw would need",
            (T, IDEAL),
            "Friction takes the share $f$ of the motor's torque, and the rest must "
            "equal $T$.",
            (T_m, T / (1 - lost), "N·m"),
        ],
        questions=[
            Number("How fast must the screw turn?", n_m, "rev/min"),
            Number("What torque must the motor apply?", T_m, "N·m"),
            Pick(
                "Motors are sold by their torque at this speed. Which is the smallest "
                "that lifts the load?",
                T_m,
                {f"{size} N·m": size for size in (1, 1.6, 2.5, 4, 6.3)},
                "N·m",
            ),
        ],
        level="design",
        slips=[
            Slip("the share that is lost for the share that is left", {lost: 1 - lost})
        ],
    ),
]
