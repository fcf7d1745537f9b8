"""Three spherical triangles.

The screws here are so steep that the cone formula gives a wrong answer.
"""

from sympy import Basic, Expr, Symbol, acos, atan, cos, sec, sin, solve, tan

import threadsym as ts
from threadsym.course.drawings.sketch import sheet
from threadsym.course.drawings.style import CONTACT, LOAD
from threadsym.course.problems import Drawing, Number, Pick, Problem, Slip
from threadsym.course.problems import between, one_of
from threadsym.course.problems.drawing import Figure
from threadsym.course.problem_sets import derived
from threadsym.course.problems.questions import TOLERANCE
from threadsym.course.problem_sets.c03_efficiency import ANGLES
from threadsym.symbols import T_R, N, P, Q, T, W, alpha, beta, chi, d_2, eta
from threadsym.symbols import eta_back, gamma, mu, n, r, rho, rho_e, zeta

NORMAL_FLANK = derived("eq-normal-flank", cos(alpha) * tan(beta))
COS_CHI = derived("eq-cos-chi", sin(alpha) * sin(beta))
COS_GAMMA = derived("eq-cos-gamma", cos(beta) / sin(chi))
COS_ZETA = derived(
    "eq-cos-zeta", cos(alpha) * cos(gamma) * cos(rho) - sin(alpha) * sin(rho)
)
SECANT = (sec(gamma), ts.sec_gamma)
CONE = Slip("the cone formula", {sec(gamma): 1 / cos(beta)})
AXIAL_SECTION = Slip("the flank angle of the axial section", {gamma: beta})
WORM = "Treat the worm as a screw, and the teeth of its wheel as the nut."

F_r, mu_square = Symbol("F_r"), Symbol(r"\mu_\mathrm{square}")
power, heat = Symbol(r"\dot U_\mathrm{in}"), Symbol(r"\dot U_\mathrm{heat}")


def apart(exact: Expr, by_cone: Expr) -> Basic:
    """The condition that no answer can be within the tolerance of both values."""
    return (by_cone / exact - 1) ** 2 > (2.05 * TOLERANCE) ** 2


def worm_and_wheel() -> Figure:
    figure, page = sheet(2.0)
    s = page.view(3.0, 0.95, 0.3)
    tooth = [(-0.85, -0.6), (-0.2, 0.6), (0.2, 0.6), (0.85, -0.6)]
    top = [(x + 2.1 * k, y) for k in range(-2, 1) for x, y in tooth]
    s.cut([(-7, -2.4), (-7, -0.6), *top, (7, -0.6), (7, -2.4)])
    s.axis((-7.8, -2.4), (7.8, -2.4))
    s.push((0.52, 0), (0, -2.2), CONTACT, "$F_r$", "n")
    s.push((0.52, 0), (-3.8, 0), LOAD, "$Q$", "e")
    s.dot((0.52, 0))
    s.note((-6.2, -0.6), (-6.2, 1.2), "worm", "n")
    return figure


PROBLEMS = [
    Problem(
        "The worm of an escalator",
        "The worm that drives an escalator is a screw with [[n]] starts, an axial "
        "pitch of [[P]] and a mean diameter of [[d_2]]. In a section through the axis "
        "its flank angle is [[beta]]. The coefficient of friction is [[mu]].",
        data=[
            {n: one_of(5, 6), beta: one_of(25, 27.5, 30, unit="°")},
            {mu: between(0.03, 0.06, 0.005)},
            [{P: p, d_2: d} for p, d in ((16, 42), (20, 50), (20, 56), (25, 66))],
        ],
        steps=[
            *ANGLES,
            (gamma, atan(NORMAL_FLANK)),
            "A V thread acts exactly like a square thread with the friction "
            r"$\mu\sec\gamma$.",
            (mu_square, mu / cos(gamma)),
        ],
        questions=[
            Number("What is the lead angle?", alpha, "°"),
            Number(
                "What is the flank angle in a section perpendicular to the helix?",
                gamma,
                "°",
            ),
            Number(
                "With what coefficient of friction would a square thread of the same "
                "lead and diameter behave exactly as this worm does?",
                mu_square,
            ),
        ],
        sensible=[apart(mu_square, ts.cone.effective_friction.expr)],
        level="drill",
        slips=[AXIAL_SECTION],
    ),
    Problem(
        "A rotary actuator",
        "In a hydraulic actuator, a piston that cannot turn is the nut of a very steep "
        "screw, and turns the screw as it advances. The thread has [[n]] starts, an "
        "axial pitch of [[P]] and a mean diameter of [[d_2]]. In a section through the "
        "axis its flank angle is [[beta]]. The oil pushes the piston with [[Q]], and "
        "the coefficient of friction in the thread is [[mu]]. Use the exact formulas, "
        "and neglect all other friction.",
        data=[
            {Q: between(1500, 4000, 250, "lbf"), mu: between(0.10, 0.15, 0.01)},
            {n: one_of(16, 18, 20), P: one_of(0.4, 0.5, unit="in")},
            {d_2: between(1.75, 2.25, 0.25, "in"), beta: one_of(30, 35, unit="°")},
        ],
        steps=[
            *ANGLES,
            SECANT,
            "The piston is the load. It drives the screw, so the lowering torque is "
            "negative, and the screw delivers its opposite.",
            (T, -ts.lowering_torque.expr),
            "We divide this by the torque of a screw without friction.",
            (eta_back, T / (Q * r * tan(alpha)), "%"),
            "To force the piston back is to raise the load.",
            (T_R, ts.raising_torque),
        ],
        questions=[
            Number("What torque does the screw deliver as it turns?", T, "lbf·in"),
            Number(
                "How efficient is the thread when the piston drives the screw?",
                eta_back,
                "%",
            ),
            Number(
                "What torque on the screw would force the piston back against the oil?",
                T_R,
                "lbf·in",
            ),
        ],
        sensible=[
            apart(T, -ts.cone.lowering_torque.expr),
            apart(T_R, ts.cone.raising_torque.expr),
            tan(alpha) < 1.75,
        ],
        units="lbf, in",
        slips=[CONE],
        show_usual_slips=True,
    ),
    Problem(
        "The force that bends a worm's shaft",
        "A worm has a lead angle of [[alpha]], and a flank angle of [[beta]] in a "
        "section through its axis. It drives its wheel with the force $Q$ = [[Q]] "
        "along that axis, and the coefficient of friction is [[mu]]. The teeth touch "
        "on one side of the worm only, so the radial component $F_r$ of the contact "
        f"force is not balanced as it is in a nut. {WORM} Use the exact geometry, and "
        "let the whole force act at one point of the mean helix.",
        data=[
            {Q: between(2, 8, 0.5, "kN"), mu: between(0.03, 0.08, 0.01)},
            {alpha: between(28, 40, 1, "°"), beta: one_of(25, 27.5, 30, unit="°")},
        ],
        steps=[
            ts.friction_angle,
            r"The third triangle gives $\gamma$.",
            (chi, acos(COS_CHI)),
            (gamma, acos(COS_GAMMA)),
            "Driving the wheel is raising a load. The second triangle gives the "
            r"angle $\zeta$ between the contact force and the axis, and the axial "
            "component of that force is $Q$.",
            (cos(zeta), COS_ZETA),
            (W, Q / cos(zeta), "kN"),
            (N, W * cos(rho), "kN"),
            "Friction acts along the helix and has no radial component. The normal "
            r"force leans out of the cylinder plane by $\gamma$.",
            (F_r, N * sin(gamma), "kN"),
        ],
        questions=[
            Number(
                "How large is the contact force, the resultant of the normal force and "
                "the friction?",
                W,
                "kN",
            ),
            Number("With what force $F_r$ are worm and wheel pushed apart?", F_r, "kN"),
        ],
        sensible=[apart(W, Q / COS_ZETA.subs(gamma, beta))],
        drawing=Drawing(
            worm_and_wheel,
            "Half of a worm in section. The wheel pushes on one flank, along the "
            "worm's axis and towards it.",
        ),
        slips=[AXIAL_SECTION],
        show_usual_slips=True,
    ),
    Problem(
        "A fast screw on the test bench",
        "The screw of a sliding door has [[n]] starts, an axial pitch of [[P]] and a "
        "mean diameter of [[d_2]]. In a section through the axis its thread angle is "
        "60°. Suppose that on a test bench it takes [[T_R]] to push its dry plastic "
        "nut steadily against [[Q]]. All the friction is in the thread. Use the "
        "exact formulas.",
        data=[
            {Q: between(150, 300, 25), T_R: between(1, 3, 0.1, "N·m")},
            {beta: (30, "°")},
            [
                {n: k, P: p, d_2: d}
                for k, p, d in ((8, 2.5, 10), (10, 2.5, 9), (12, 3, 13), (12, 4, 12))
            ],
        ],
        steps=[
            "The flank angle is half the thread angle.",
            *ANGLES,
            r"The screw acts as a square thread with the friction $\mu\sec\gamma$, so "
            r"$T_R = Qr\tan(\alpha + \rho')$, where $\tan\rho' = \mu\sec\gamma$.",
            (rho_e, atan(T_R / (Q * r)) - alpha),
            SECANT,
            (mu, tan(rho_e) / sec(gamma)),
        ],
        questions=[
            Number(
                "By what factor do the sloping flanks raise the effective "
                "coefficient of friction above the true one?",
                sec(gamma),
            ),
            Number(r"What is the coefficient of friction $\mu$ of the plastic?", mu),
        ],
        sensible=[
            mu > 0.12,
            mu < 0.3,
            apart(mu, solve(ts.cone.effective_friction.expr - tan(rho_e), mu)[0]),
        ],
        slips=[CONE],
        show_usual_slips=True,
    ),
    Problem(
        "A housing for a mixer's worm drive",
        "The worm of a mixer takes [[power]] from its motor, all day long. It has "
        "[[n]] starts, an axial pitch of [[P]] and a mean diameter of [[d_2]]. In a "
        "section through the axis its flank angle is [[beta]], and the coefficient of "
        f"friction is at most [[mu]]. {WORM} Use the exact formulas, and count only "
        "the heat that is made between the teeth.",
        data=[
            [
                {power: (x, "W"), "power": f"{x / 1000:g}\u00a0kW"}
                for x in (2200, 3000, 4000, 5500)
            ],
            {n: one_of(5, 6), beta: one_of(25, 27.5, 30, unit="°")},
            {mu: between(0.03, 0.06, 0.005)},
            [
                {P: (p, "mm"), d_2: (d, "mm")}
                for p, d in ((16, 42), (18, 48), (20, 50), (20, 56))
            ],
        ],
        steps=[
            *ANGLES,
            SECANT,
            (eta, ts.efficiency, "%", 4),
            "The power that does not reach the wheel becomes heat.",
            (heat, power * (1 - eta), "W"),
        ],
        questions=[
            Number("At what rate, at most, do the teeth make heat?", heat, "W"),
            Pick(
                "Housings are rated by the heat that they can shed. Which is the "
                "smallest that will do, as far as this heat is concerned?",
                heat,
                {f"{size} W": size for size in (200, 280, 400, 560, 800)},
                "W",
            ),
        ],
        sensible=[apart(heat, power * (1 - ts.cone.efficiency.expr))],
        units="N, m",
        level="design",
        slips=[CONE],
        show_usual_slips=True,
    ),
]
