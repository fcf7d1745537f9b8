"""Exact self-locking, and the error of the cone.

The screws here are so steep that the cone formula gives a wrong answer.
"""

from math import radians

from sympy import O, Symbol, atan, cos, pi, sec, sin, solve, sqrt, tan

import threadsym as ts
from threadsym.course.drawings.sketch import box, sheet
from threadsym.course.drawings.style import BRONZE, LOAD
from threadsym.course.problems import Drawing, Number, Pick, Problem, Slip, YesNo
from threadsym.course.problems import between, one_of
from threadsym.course.problems.drawing import Figure
from threadsym.course.problem_sets import derived
from threadsym.course.problem_sets.c03_efficiency import ANGLES
from threadsym.course.problem_sets.c05_spherical_triangles import CONE
from threadsym.course.problem_sets.c05_spherical_triangles import SECANT, apart
from threadsym.symbols import L, P, Q, T, alpha, alpha_lock, beta, d_2, gamma, mu
from threadsym.symbols import mu_e, n, rho_e

R, u, x, S = map(Symbol, "RuxS")
error, estimate = Symbol("varepsilon"), Symbol(r"\varepsilon_\mathrm{series}")
mu_min, mu_cone = Symbol(r"\mu_\mathrm{min}"), Symbol(r"\mu_\mathrm{cone}")
T_cone, T_B = Symbol(r"T_\mathrm{cone}"), Symbol("T_B")
alpha_rad = Symbol(r"\alpha_\mathrm{rad}")
d_min, n_t = Symbol(r"d_\mathrm{min}"), Symbol("n_t")

EFFECTIVE = ts.cone.effective_friction.expr
ROOT = sqrt((1 - mu**2) ** 2 + 4 * mu**2 * sec(beta) ** 2)
SQUARED = derived("eq-exact-limit", 2 * mu**2 * sec(beta) ** 2 / (1 + ROOT - mu**2))
LIMIT = [(R, ROOT), (u, SQUARED)]
CONES_LIMIT = Slip("the limit of the cone formula", {u: EFFECTIVE**2})
IN_SINES = derived(
    "eq-sec-gamma-sines", sqrt(1 - sin(alpha) ** 2 * sin(beta) ** 2) / cos(beta)
)
SERIES = derived("eq-factor-error", alpha**2 * sin(beta) ** 2 / 2 + O(alpha**4))


def braked_screw() -> Figure:
    figure, page = sheet(2.4)
    s = page.view(3.0, 0.12, 0.02)
    s.fill(box(-7, 4, 7, 108))
    for low in range(34, 98, 6):
        s.line([(-7, low), (7, low + 11)], width=0.7)
    s.fill(box(-30, 8, 30, 12))
    s.fill(box(-15, 30, 15, 34))
    for side in (1, -1):
        s.cut(box(7 * side, 20, 26 * side, 30))
        s.cut(box(7 * side, 58, 20 * side, 78), BRONZE)
        s.fill(box(20, 10 + 2 * side, 34, 10 + 6 * side), BRONZE)
    s.fill(box(20, 64, 75, 72))
    s.push((60, 72), (0, -26), LOAD, "$Q$", "n")
    s.note((-20, 68), (-42, 68), "nut", "w")
    s.note((-26, 25), (-42, 25), "thrust bearing", "w")
    s.note((34, 14), (50, 14), "brake", "e")
    s.note((60, 64), (72, 48), "guided carriage", "e")
    return figure


PROBLEMS = [
    Problem(
        "A wooden screw for a stool",
        "The seat of a stool turns on a wooden screw with [[n]] starts, an axial pitch "
        "of [[P]] and a mean diameter of [[d_2]]. In a section through the axis its "
        "thread angle is [[angle]]. The wood is dry, with a coefficient of friction of "
        "[[mu]].",
        data=[
            {n: one_of(6, 8, 10), P: one_of(8, 10), d_2: between(45, 60, 5)},
            {mu: between(0.30, 0.50, 0.01)},
            [
                {"angle": f"{2 * half:g}°", beta: (half, "°")}
                for half in (35, 37.5, 40, 45)
            ],
        ],
        steps=[
            "The flank angle is half the thread angle. The cone's limit is the "
            "effective friction angle.",
            ts.cone.effective_friction,
            (rho_e, atan(mu_e)),
            r"The exact limit is a root of the quadratic in $u = \tan^2\alpha$.",
            *LIMIT,
            (alpha_lock, atan(sqrt(u))),
            "The screw is self-locking if its own lead angle is no greater than this.",
            *ANGLES,
        ],
        questions=[
            Number(
                "Up to what lead angle is a thread of this profile and friction "
                "self-locking, by the cone formula?",
                rho_e,
                "°",
            ),
            Number("What is the exact limit?", alpha_lock, "°"),
            YesNo(
                "By the exact limit, is this screw self-locking?", alpha < alpha_lock
            ),
        ],
        sensible=[apart(alpha_lock, rho_e)],
        level="drill",
        slips=[CONES_LIMIT],
    ),
    Problem(
        "A worm in an old spreadsheet",
        "A gear maker's spreadsheet treats every worm as a screw, and uses the cone "
        "formula. A new worm with six starts has a lead angle of [[alpha]]. In a "
        "section through the axis its flank angle is [[beta]], and its true "
        "coefficient of friction is [[mu]].",
        data=[
            {beta: one_of(25, 27.5, 30, unit="°")},
            {mu: between(0.03, 0.08, 0.01)},
            [{alpha: (k, "°"), alpha_rad: round(radians(k), 5)} for k in range(29, 41)],
        ],
        steps=[
            r"The series needs the lead angle in radians, $\alpha_\mathrm{rad}$.",
            (estimate, SERIES.removeO().subs(alpha, alpha_rad), "%"),
            r"The true fraction is $\sec\beta/\sec\gamma - 1$, where $\sec\gamma = "
            r"\sec\beta\sqrt{1 - \sin^2\alpha\sin^2\beta}$.",
            (error, 1 / (cos(beta) * IN_SINES) - 1, "%"),
            "Friction enters only as the product of the coefficient and the secant, so "
            "a smaller coefficient makes up for a secant that is too large.",
            (mu_cone, mu / (1 + error)),
        ],
        questions=[
            Number(
                "The cone overstates the effective friction by a fraction of the "
                "exact value. Estimate this fraction from the leading term of its "
                r"series in the lead angle $\alpha$.",
                estimate,
                "%",
            ),
            Number(
                "What is this fraction exactly? Keep six figures in your working.",
                error,
                "%",
            ),
            Number(
                "What coefficient of friction must you type into the spreadsheet to "
                "make it give the exact torque?",
                mu_cone,
            ),
        ],
        sensible=[apart(mu_cone, mu)],
        slips=[Slip("the true coefficient, with no correction", {mu_cone: mu})],
        show_usual_slips=True,
    ),
    Problem(
        "A printed nut for a spool",
        "A spool is clamped by a quick nut from a 3D printer. In a section through "
        "the axis its thread angle is 90°, so that it prints without supports. The "
        "thread has [[n]] starts, an axial pitch of [[P]] and a mean diameter of "
        "[[d_2]]. The dry plastic has a coefficient of friction of [[mu]]. The nut "
        "presses on a ball bearing, so only its thread can hold it.",
        data=[
            {n: one_of(6, 7, 8, 9), P: between(0.18, 0.26, 0.02, "in")},
            {d_2: between(1, 1.5, 0.125, "in"), beta: (45, "°")},
            {mu: between(0.26, 0.42, 0.01)},
        ],
        steps=[
            "The flank angle is half the thread angle.",
            *ANGLES,
            "At the limit, the effective friction equals the slope. It is "
            r"$\mu\sec\beta$ by the cone, and $\mu\sec\gamma$ exactly.",
            (mu_cone, solve(EFFECTIVE - tan(alpha), mu)[0]),
            SECANT,
            (mu_min, tan(alpha) / sec(gamma)),
        ],
        questions=[
            Number(
                "What is the least coefficient of friction that holds the nut, by the "
                "cone formula?",
                mu_cone,
            ),
            Number("What is the least coefficient by the exact condition?", mu_min),
            YesNo("By the exact condition, does the nut stay tight?", mu > mu_min),
        ],
        sensible=[apart(mu_min, mu_cone), mu > 0.85 * mu_min, mu < 1.15 * mu_min],
        units="lbf, in",
        slips=[CONE],
    ),
    Problem(
        "The spindle of a quick-acting stop",
        "The stop of a woodworking jig must advance by [[x]] when its spindle is "
        "turned through [[turn]]. The spindle's thread alone must hold the stop "
        "against a push. The thread will have several starts, and a flank angle of "
        "[[beta]] in a section through the axis. It runs dry, with a coefficient of "
        "friction of at least [[mu]]. Use the exact self-locking limit, and add no "
        "factor of safety.",
        data=[
            {x: between(8, 16, 1, "mm"), beta: one_of(35, 40, 45, unit="°")},
            [{n_t: k, "turn": words} for k, words in ((0.25, "90°"), (0.5, "180°"))],
            {mu: between(0.26, 0.40, 0.02)},
        ],
        steps=[
            "The spindle makes the fraction $n_t$ of a turn.",
            (L, x / n_t),
            "The diameter is unknown, and so is the lead angle. We therefore need the "
            r"root of the quadratic in $u = \tan^2\alpha$.",
            *LIMIT,
            "A thinner spindle with this lead would be steeper than the limit.",
            (d_min, L / (pi * sqrt(u))),
            "This is the bare limit. Wax or vibration could undo it, so a real jig "
            "needs a reserve.",
        ],
        questions=[
            Number("What is the least mean diameter that holds?", d_min, "mm"),
            Pick(
                "Which is the smallest of these mean diameters that will do, as far as "
                "self-locking is concerned?",
                d_min,
                {f"{size} mm": size for size in (16, 20, 25, 32, 40, 50)},
                "mm",
            ),
        ],
        sensible=[apart(d_min, L / (pi * EFFECTIVE)), d_min > 13],
        level="design",
        slips=[CONES_LIMIT, Slip("the travel as the lead", {L: x})],
    ),
    Problem(
        "A brake for a fast lifting axis",
        "The carriage of a packing machine weighs $Q$ = [[Q]], and rides on an "
        "upright screw with [[n]] starts, an axial pitch of [[P]] and a mean "
        "diameter of [[d_2]]. In a section through the axis the thread angle is 60°. "
        "The coefficient of friction in the thread is at least [[mu]]; neglect all "
        "other friction. When the motor is off, a brake on the screw must hold the "
        "carriage. The brake's rating must be at least [[S]] times the torque that "
        "it has to hold.",
        data=[
            {Q: between(200, 600, 50), mu: between(0.18, 0.24, 0.01)},
            {S: one_of(1.5, 2), beta: (30, "°")},
            [
                {n: k, P: p, d_2: d}
                for k, p, d in ((12, 4, 16), (16, 4, 18), (12, 5, 20), (16, 5, 24))
            ],
        ],
        steps=[
            "The flank angle is half the thread angle.",
            *ANGLES,
            "The screw back-drives, so the brake must supply the opposite of the "
            "lowering torque. It has the most to do at the lowest friction.",
            ts.cone.effective_friction,
            (T_cone, -ts.cone.lowering_torque.expr.subs(mu, mu_e * cos(beta)), "N·m"),
            SECANT,
            (T, -ts.lowering_torque.expr, "N·m"),
            "The cone counts on friction that is not there, which is unsafe here. So "
            "the rating comes from the exact torque.",
            (T_B, S * T, "N·m"),
        ],
        questions=[
            Number(
                "How large a torque may the brake have to hold, by the cone formula?",
                T_cone,
                "N·m",
            ),
            Number("How large is this torque by the exact formula?", T, "N·m"),
            Pick(
                "By the exact formula, what is the smallest rating of brake that will "
                "do?",
                T_B,
                {f"{size} N·m": size for size in (2, 3, 4, 6, 8, 12)},
                "N·m",
            ),
        ],
        level="design",
        drawing=Drawing(
            braked_screw, "A carriage on an upright screw, with a brake at its foot."
        ),
        slips=[CONE],
        show_usual_slips=True,
    ),
]
