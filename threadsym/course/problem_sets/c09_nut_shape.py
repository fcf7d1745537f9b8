"""The shape and height of a nut."""

import numpy as np
from sympy import Max, Min, Symbol, pi, solve, sqrt, symbols

import threadsym as ts
from threadsym.course.drawings.sketch import direction, sheet
from threadsym.course.drawings.style import BRONZE
from threadsym.course.problems import Drawing, Number, Pick, Problem, Slip, YesNo
from threadsym.course.problems import between, one_of
from threadsym.course.problems.drawing import Figure
from threadsym.course.problem_sets import derived
from threadsym.symbols import D_a, D, H, P, Q, d, d_c, e, h, h_t, p, r, sigma_b, sigma_v
from threadsym.symbols import sigma, sigma_y, tau, w, y, z

a, c, t, R, Q_b, Q_s, Q_t, Q_c = symbols("a c t R Q_b Q_s Q_t Q_c")
z_p, z_b, n_w = symbols("z_p z_b n_w")
tau_max = Symbol(r"\tau_\mathrm{max}")
bought = Symbol(r"\sigma_\mathrm{bought}")

ARC = derived("eq-arc-radius", 3 * a / 2)
PEAK = derived("eq-peak-shear", 3 * tau / 2)
PRESSURE = ts.flank_pressure.expr
SHEAR = ts.tooth_shear_stress.expr
BENDING = ts.tooth_bending_stress.expr
# Diameters in inches, and threads to the inch.
WHITWORTH = [
    (0.625, 11),
    (0.75, 10),
    (0.875, 9),
    (1, 8),
    (1.25, 7),
    (1.5, 6),
    (1.75, 5),
]


def recess() -> Figure:
    figure, page = sheet(2.5)
    s = page.view(3.0, 1.42, 0.033)
    for radius, colour in ((30, "white"), (26, BRONZE)):
        s.circle((0, 0), radius, colour)
    s.fill(20 * direction(np.radians(np.arange(0, 360, 60))))
    s.circle((0, 0), 10, "white")
    s.dimension((10, -17.32), (10, 17.32), (34, 0), "$w$", "e")
    s.dimension((-30, 0), (30, 0), (0, -34), "$D$", "s")
    s.note((-19, 13), (-42, 22), "socket", "w")
    s.note((-15, 0), (-42, 4), "nut", "w")
    s.note((-26, -15), (-42, -16), "wall of the recess", "w")
    return figure


PROBLEMS = [
    Problem(
        "A recess for a wheel nut",
        "A hexagon nut measures $w$ = [[w]] across its flats, and sits in a round "
        "recess. A round socket fits closely over the nut, and has a wall [[t]] thick "
        "at the nut's corners. There must be a gap of [[c]] all round the socket. The "
        "nut is chamfered at 30° to its face, starting from the circle that touches "
        "its flats. The chamfer leaves an arch on each flat.",
        data=[
            {w: one_of(16, 17, 18, 19, 21, 22, 24, 27, 30)},
            {t: between(2, 4, 0.5, "mm"), c: one_of(0.5, 0.8, 1, 1.2, unit="mm")},
        ],
        steps=[
            "The socket must clear the corners, which are $D_a$ apart.",
            (D_a, solve(ts.across_flats.expr - w, D_a)[0]),
            (D, D_a + 2 * t + 2 * c),
            "A corner is half a side from the middle of its flat.",
            (a, D_a / 2),
            (y, a / 2),
            ts.chamfer_drop,
            (R, ARC),
        ],
        questions=[
            Number("What is the least diameter $D$ of the recess?", D, "mm"),
            Number("How far below the face does the chamfer cut a corner?", e, "mm"),
            Number(
                "What is the radius of curvature of the arch on a flat, at its summit?",
                R,
                "mm",
            ),
        ],
        level="drill",
        drawing=Drawing(recess, "A nut in a socket in a round recess, from above."),
        slips=[Slip("the width across the flats for that across corners", {D_a: w})],
    ),
    Problem(
        "The teeth of a bearing puller",
        "The screw of a bearing puller pushes with [[Q]], in a nut [[H]] tall. Its "
        "thread has an outer diameter of [[d]] and a pitch of [[P]]. The teeth are "
        "rectangular, half a pitch thick and [[h_t]] deep. Assume that all the threads "
        "in the nut, including any fraction of one, share the load evenly. Treat the "
        "screw's teeth as beams loaded at half their depth, as in chapter 9.",
        data=[
            {Q: between(2000, 5000, 250, "lbf"), H: between(1, 1.5, 0.125, "in")},
            [
                {d: size, P: pitch, h_t: depth}
                for size, pitch, depths in (
                    (0.875, 0.125, (0.04, 0.05, 0.06, 0.065)),
                    (1, 0.2, (0.06, 0.08, 0.095, 0.1)),
                    (1.25, 0.25, (0.075, 0.1, 0.12, 0.125)),
                )
                for depth in depths
            ],
        ],
        steps=[
            (z, H / P),
            (h, P / 2),
            (d_c, d - 2 * h_t),
            (r, (d - h_t) / 2),
            ts.flank_pressure,
            ts.tooth_bending_stress,
            ts.tooth_shear_stress,
            "That is the mean. The shear stress peaks in the middle of the root, "
            r"where there is no bending stress, and by von Mises it counts $\sqrt3$ "
            "times.",
            (tau_max, PEAK),
            (sigma_v, sqrt(3) * tau_max),
        ],
        questions=[
            Number("What is the pressure on the flanks?", p, "psi"),
            Number("What is the bending stress at the screw's roots?", sigma_b, "psi"),
            Number(
                "What is the equivalent stress, by von Mises, in the middle of a root?",
                sigma_v,
                "psi",
            ),
            YesNo(
                "Under an overload, would the teeth yield in bending before they "
                "yield in shear?",
                sigma_b > sigma_v,
            ),
        ],
        units="lbf, in",
        slips=[Slip("the mean shear stress, where its peak belongs", {tau_max: tau})],
    ),
    Problem(
        "A bought bolt of the 1920s",
        "An old drawing of a hoist shows a bought Whitworth bolt with an outer "
        "diameter of [[d]] and [[count]] threads to the inch. The thread is 0.64 of a "
        "pitch deep. The designer followed two rules of the 1920s, neither of which "
        "applies today: a bought bolt is allowed 8/10 of the stress of a turned one, "
        "and a nut is 0.8 diameters tall. For the core of a turned bolt he would have "
        "allowed [[sigma]]. Neglect the countersinks, and let all the threads, "
        "including any fraction of one, share the load evenly.",
        data=[
            [
                {d: size, "count": str(count), P: round(1 / count, 5)}
                for size, count in WHITWORTH
            ],
            {sigma: between(6000, 11000, 500, "psi")},
        ],
        steps=[
            (h_t, 0.64 * P),
            (d_c, d - 2 * h_t),
            "The bought bolt is allowed the lower stress",
            (bought, 0.8 * sigma),
            (Q, bought * pi * d_c**2 / 4),
            (H, 0.8 * d),
            (z, H / P),
            (r, (d - h_t) / 2),
            ts.flank_pressure,
        ],
        questions=[
            Number("What load did he allow on the bolt?", Q, "lbf"),
            Number("What is the pressure on the flanks under that load?", p, "psi"),
        ],
        units="lbf, in",
        slips=[Slip("the stress that a turned bolt is allowed", {bought: sigma})],
    ),
    Problem(
        "An eye bolt in a thin lid",
        "An eye bolt is screwed right through a tapped lid, [[H]] thick. Its "
        "[[thread]] thread has a pitch of [[P]] and a core diameter of [[d_c]]. The "
        "bolt's teeth are [[h_t]] deep, and [[h]] thick at the root. Bolt and lid are "
        "of one steel, which yields at [[sigma_y]]. Neglect the countersinks, and let "
        "all the threads, including any fraction of one, share the load evenly. Treat "
        "the bolt's teeth as beams loaded at half their depth, and judge the peak of "
        "their shear stress by von Mises' criterion. This compares first yield only, "
        "and is no rating for lifting.",
        data=[
            [
                {"thread": f"M{size}", P: pitch, d_c: core, h_t: depth, h: root}
                for size, pitch, core, depth, root in (
                    (16, 2, 13.55, 1.23, 1.67),
                    (20, 2.5, 16.93, 1.53, 2.08),
                    (24, 3, 20.32, 1.84, 2.5),
                )
            ],
            {H: between(8, 20, 1), sigma_y: one_of(220, 235, 275, 300, 355)},
        ],
        steps=[
            (z, H / P),
            "The edge of a root yields in bending at the load",
            (Q_b, solve(BENDING - sigma_y, Q)[0], "kN"),
            r"Its middle yields when $\sqrt3$ times the peak shear stress reaches "
            r"$\sigma_y$. The mean shear stress and the load are then",
            (tau, solve(sqrt(3) * PEAK - sigma_y, tau)[0]),
            (Q_s, solve(SHEAR - tau, Q)[0], "kN"),
            (Q_t, Min(Q_b, Q_s), "kN"),
            (Q_c, sigma_y * pi * d_c**2 / 4, "kN"),
        ],
        questions=[
            Number(
                "At what load would the bolt's teeth begin to yield, whether in "
                "bending or in shear?",
                Q_t,
                "kN",
            ),
            Number("At what load would its core yield in tension?", Q_c, "kN"),
            YesNo("Is the lid thick enough for the core to yield first?", Q_c < Q_t),
        ],
        sensible=[z > 3, 1.2 * d_c > H],
        slips=[Slip("the bending of the teeth alone", {Q_t: Q_b})],
    ),
    Problem(
        "A stage lift's nut, new and worn",
        "A bronze nut on a stage lift carries [[Q]]. Its square thread has an outer "
        "diameter of [[d]] and a pitch of [[P]], and the new teeth are half a pitch "
        "deep and half a pitch thick. To keep the grease in place, the pressure on the "
        "flanks may not exceed [[p]]. The nut stays in service until wear has taken "
        "[[n_w]] of the thickness of its teeth, and even then their bending stress may "
        "not exceed [[sigma_b]]. The nut's teeth have their roots on the outer "
        "diameter, and are loaded at half their depth. Let all the threads share the "
        "load evenly, and make only these two checks.",
        data=[
            {Q: between(10, 30, 1, "kN"), p: between(5, 8, 1)},
            [{d: x, P: pitch} for x, pitch in ((40, 7), (44, 7), (48, 8), (52, 8))],
            {n_w: one_of(25, 30, 40, unit="%"), sigma_b: between(35, 50, 5)},
        ],
        steps=[
            (h_t, P / 2),
            (r, (d - h_t) / 2),
            "The pressure calls for this number of threads:",
            (z_p, solve(PRESSURE - p, z)[0]),
            "For the nut's worn teeth, the outer diameter takes the core's place.",
            (h, (1 - n_w) * P / 2),
            (z_b, solve(BENDING.subs(d_c, d) - sigma_b, z)[0]),
            (H, P * Max(z_p, z_b)),
        ],
        questions=[
            Number("How many threads does the pressure call for, unrounded?", z_p),
            Number("How many does the bending call for, unrounded?", z_b),
            Pick(
                "What is the least height of nut that will do?",
                H,
                {f"{size} mm": size for size in (40, 50, 63, 80, 100)},
                "mm",
            ),
        ],
        sensible=[0.75 * d < H, 2 * d > H],
        level="design",
        slips=[Slip("the thickness of a new tooth", {h: P / 2})],
    ),
]
