"""Why nuts loosen; lock nuts."""

from sympy import Symbol, cos, pi, sin, solve, sqrt, symbols, tan

import threadsym as ts
from threadsym.course.drawings.sketch import box, sheet
from threadsym.course.drawings.style import BRONZE, LOAD
from threadsym.course.problems import Drawing, Number, Pick, Problem, Slip, YesNo
from threadsym.course.problems import between, one_of, threads
from threadsym.course.problems.drawing import Figure
from threadsym.course.problem_sets import derived
from threadsym.symbols import T_A, F_s, J, L, P, Phi, Q, Q_out, T, alpha, beta, d_2, d_c
from threadsym.symbols import mu, mu_b, mu_e, r, r_b, sigma, sigma_y, xi

Q_0, Q_1, Q_2, Phi_1, Phi_2 = symbols("Q_0 Q_1 Q_2 Phi_1 Phi_2")
u, f_J, x_s, x_c, n_c, a_1, a_2 = symbols("u f_J x_s x_c n_c a_1 a_2")
A, n_0, n_J = symbols("A n_0 n_J")
J_min, J_max = symbols(r"J_\mathrm{min} J_\mathrm{max}")
T_grip = Symbol(r"T_\mathrm{grip}")
ODDS = Symbol(r"T_\mathrm{grip}/T_\mathrm{break}")

LOCK_LOST = derived("eq-lock-lost", J / (1 - Phi))
GRIP = derived(
    "eq-pair-grip", 2 * mu_e * J * r / (cos(alpha) ** 2 - mu_e**2 * sin(alpha) ** 2)
)
TWIST = derived(
    "eq-jam-twist", 3 * r * (mu_e + tan(alpha)) / (d_c * (1 - mu_e * tan(alpha)))
)
REACH = derived("eq-jam-reach", 1 / sqrt(1 + 3 * u**2))
CONTEST = derived("eq-twist-off", 6 * sqrt(3) * mu_e * f_J * r / d_c)
CONE = ts.cone.raising_torque.expr.subs(ts.cone.effective_friction.expr, mu_e)
SLOPE = [(r, d_2 / 2), (alpha, ts.lead_angle.expr.subs(L, P))]
CORES = {
    name: round(ts.Thread.parse(name).root_diameter, 2)
    for name in ("M10", "M12", "M16", "M20", "M24")
}


def lock_nuts() -> Figure:
    figure, page = sheet(2.2)
    s = page.view(3.0, 0.2, 0.02)
    s.fill(box(-12, -4, 12, 90))
    for height in range(22, 87, 5):
        s.line([(-12, height), (12, height + 2)], width=0.7)
    for side in (-1, 1):
        s.cut(box(14 * side, 14, 70 * side, 34), BRONZE)
        s.push((22 * side, 14), (0, 15), LOAD, "$Q/2$", "e" if side > 0 else "w")
    for bottom, name in ((34, "inner nut"), (55, "outer nut")):
        s.fill(box(-24, bottom, 24, bottom + 21))
        s.fill(box(-12, bottom, 12, bottom + 21))
        s.note((19, bottom + 11), (48, bottom + 15), name, "e")
    s.note((-55, 28), (-62, 48), "clamped part", "n")
    return figure


PROBLEMS = [
    Problem(
        "Lock nuts on a governor's spring",
        "Two nuts on the rod of a governor are jammed together with [[J]] before any "
        "load is put on them. A spring then presses the clamped part against the "
        "inner nut with a force $Q$. This force is [[Q_1]] at rest, and [[Q_2]] more "
        r"at full speed. The outer nut has the share $\Phi$ = [[Phi]] of the two "
        "threads' stiffness. If the inner thread loses all its load, that nut floats "
        "in its clearance.",
        data=[
            {J: between(400, 1000, 50, "lbf"), Phi: between(0.3, 0.6, 0.05)},
            {Q_1: between(300, 700, 50, "lbf"), Q_2: between(300, 1000, 50, "lbf")},
        ],
        steps=[
            "The lock is lost when the inner thread has no load left.",
            (Q_0, LOCK_LOST),
            "The load on the nuts is the whole force of the spring.",
            (Q, Q_1 + Q_2),
            ts.outer_nut_load,
        ],
        questions=[
            Number("At what force $Q$ is the lock lost?", Q_0, "lbf"),
            YesNo("Are the nuts still locked at full speed?", Q < Q_0),
            Number("What does the outer thread carry at full speed?", Q_out, "lbf"),
        ],
        sensible=[Q_0 > 1.2 * Q_1],
        units="lbf, in",
        level="drill",
        drawing=Drawing(
            lock_nuts, "Two nuts on a rod. The clamped part pushes on the inner one."
        ),
        slips=[Slip("only the rise of the spring's force", {Q: Q_2})],
    ),
    Problem(
        "A relief valve that drifts",
        "The adjusting screw of a relief valve has an [[thread]] thread, with a mean "
        "diameter of [[d_2]] and a pitch of [[P]]. Its lock nut has been left off. "
        "The valve's spring presses on the screw with [[Q]], through a ball whose "
        "friction you may neglect. Treat the thread as square, and as one block on a "
        "slope, with a coefficient of friction of [[mu]]. Each cycle of a vibration "
        "slides the block [[x_s]] across the slope, and then the same distance back.",
        data=[
            threads(["M10", "M12", "M16", "M20"], {d_2: "pitch_diameter", P: "pitch"}),
            {Q: between(400, 1500, 100), mu: between(0.10, 0.18, 0.01)},
            {x_s: between(10, 40, 5, "µm")},
        ],
        steps=[
            *SLOPE,
            ts.slip_force,
            ts.creep_ratio,
            r"A cycle has two strokes. The part $\cos\alpha$ of the creep down the "
            "slope goes round the axis.",
            (x_c, 2 * xi * x_s * cos(alpha)),
            "A quarter of a turn is a quarter of the mean circumference.",
            (n_c, pi * r / (2 * x_c)),
        ],
        questions=[
            Number("What force across the slope makes the block slip?", F_s, "N"),
            Number("After how many cycles has the screw made a quarter turn?", n_c),
        ],
        slips=[Slip("one stroke in each cycle, where there are two", {x_c: x_c / 2})],
    ),
    Problem(
        "Drawing a stud from a cylinder head",
        "It will take [[T]] to unscrew a stud from a cylinder head. Its [[thread]] "
        "thread has a mean diameter of [[d_2]], a pitch of [[P]] and a flank angle of "
        "[[beta]]. You jam two nuts on its free end, holding one and tightening the "
        "other with [[T_A]]. The coefficient of friction is [[mu]], both in the thread "
        "and between the nuts' faces, which rub at a radius of [[r_b]]. You then turn "
        "both nuts together, with one deep socket. Treat the thread as a cone, as in "
        "chapter 4.",
        data=[
            [
                {**row, r_b: face}
                for row, face in zip(
                    threads(["M12", "M14", "M16"], {d_2: "pitch_diameter", P: "pitch"}),
                    (7.5, 8.5, 10),
                    strict=True,
                )
            ],
            {beta: (30, "°"), mu: between(0.10, 0.18, 0.02)},
            {T_A: between(40, 70, 5, "N·m"), T: between(25, 60, 5, "N·m")},
        ],
        steps=[
            *SLOPE,
            ts.cone.effective_friction,
            "The thread and the face each take a torque in proportion to the jam "
            "force. For a unit force these torques are the lengths",
            (a_1, CONE / Q),
            (a_2, ts.bearing_torque.expr.subs(mu_b, mu) / Q),
            (J, T_A / (a_1 + a_2), "kN"),
            "When the pair slips, one nut moves against its load and the other with "
            "it. Their faces do not slide on each other.",
            (T_grip, GRIP, "N·m"),
        ],
        questions=[
            Number("With what force are the nuts jammed?", J, "kN"),
            Number("At what torque would the pair slip on the stud?", T_grip, "N·m"),
            YesNo("Does the stud come out before the nuts slip?", T_grip > T),
        ],
        sensible=[350 * pi * d_2**2 / 4 > J],
        slips=[Slip("no friction between the nuts' faces", {a_2: 0 * a_2})],
    ),
    Problem(
        "A stud that has rusted in",
        "A stud has rusted into a pump's casing, and will not turn. Its [[thread]] "
        "thread has a mean diameter of [[d_2]], a core diameter of [[d_c]], a pitch "
        "of [[P]] and a flank angle of [[beta]]. The coefficient of friction in the "
        "thread is [[mu]], and the steel yields at [[sigma_y]]. A fitter jams two "
        "nuts on the stud until the core between them just yields, under tension and "
        "twist together. She then turns both nuts with one wrench. As in chapter 8, "
        "treat the thread as a cone, and let the whole section of the core yield at "
        "once, by von Mises' criterion. Take the torque at which the nuts slip, their "
        r"grip, as $2\mu' J r$, where $J$ is the jam force and $r$ the mean radius.",
        data=[
            threads(
                ["M8", "M10", "M12", "M16"],
                {d_2: "pitch_diameter", d_c: "root_diameter", P: "pitch"},
            ),
            {
                beta: (30, "°"),
                mu: between(0.10, 0.30, 0.01),
                sigma_y: one_of(240, 300, 340),
            },
        ],
        steps=[
            *SLOPE,
            ts.cone.effective_friction,
            "Jamming twists the core, with a shear stress $u$ times the tensile "
            r"stress. The tension therefore reaches only the fraction $f_J$ of yield.",
            (u, TWIST),
            (f_J, REACH),
            (J, f_J * sigma_y * pi * d_c**2 / 4, "kN"),
            "Below the nuts the core carries torque alone, and twists off at "
            r"$\pi d_c^3 \sigma_y/(12\sqrt3)$. When we divide the grip by this, the "
            "strength cancels.",
            (ODDS, CONTEST),
        ],
        questions=[
            Number("What jam force does the fitter reach?", J, "kN"),
            Number(
                "What is the grip of the nuts, divided by the torque that twists off "
                "the core below them?",
                ODDS,
            ),
            YesNo("Do the nuts slip before the stud breaks?", ODDS < 1),
        ],
        slips=[Slip("the tension alone, without the twist of jamming", {u: 0 * u})],
    ),
    Problem(
        "The hanger of a shaking sieve",
        "A sieve hangs from a rod, and in service presses on the inner of two lock "
        "nuts with up to [[Q]]. For safety, the nuts must stay locked until the load "
        r"is [[n_0]] times as great. The outer nut's share $\Phi$ of the stiffness "
        "lies somewhere between [[Phi_1]] and [[Phi_2]]. Jamming is inexact too: the "
        "greatest jam force that a fitter produces is [[n_J]] times the least. The "
        "core of the rod between the nuts carries the load of the outer thread. In "
        "service its tensile stress may not exceed [[sigma]], which leaves room for "
        "the twist of jamming. Check only the lock and this stress, each in its worst "
        "case. The core diameters are "
        + ", ".join(f"{size:.2f} mm for {name}" for name, size in CORES.items())
        + ".",
        data=[
            {Q: between(4, 16, 1, "kN"), n_0: one_of(1.25, 1.5, 2)},
            {Phi_1: one_of(0.2, 0.25, 0.3), Phi_2: one_of(0.5, 0.6, 0.7)},
            {n_J: one_of(1.4, 1.6, 1.8), sigma: between(160, 240, 20)},
        ],
        steps=[
            (Q_0, n_0 * Q),
            r"The lock is lost soonest with the least jam force and the least $\Phi$.",
            (J_min, solve(LOCK_LOST - Q_0, J)[0].subs(Phi, Phi_1), "kN"),
            "The outer thread carries most when both are greatest.",
            (J_max, n_J * J_min, "kN"),
            (Q_out, ts.outer_nut_load.expr.subs({J: J_max, Phi: Phi_2}), "kN"),
            (A, Q_out / sigma),
            (d_c, sqrt(4 * A / pi)),
        ],
        questions=[
            Number("What is the least jam force that will do?", J_min, "kN"),
            Number(
                "With that as the fitter's least, what is the most that the outer "
                "thread can carry in service?",
                Q_out,
                "kN",
            ),
            Pick("What is the smallest rod that will do?", d_c, CORES, "mm"),
        ],
        level="design",
        slips=[Slip("the least jam force for the strength too", {J_max: J_min})],
    ),
]
