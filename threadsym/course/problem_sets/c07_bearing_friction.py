"""Friction under the nut, and the screw press."""

from sympy import Symbol, cos, solve, tan

import threadsym as ts
from threadsym.course.drawings.sketch import box, sheet
from threadsym.course.drawings.style import BRONZE, LOAD
from threadsym.course.problems import Drawing, Number, Pick, Problem, Slip
from threadsym.course.problems import between, bolts, one_of
from threadsym.course.problems.drawing import Figure
from threadsym.course.problem_sets import derived
from threadsym.course.problem_sets.c01_inclined_plane import IDEAL
from threadsym.course.problem_sets.c02_square_thread import SLOPE
from threadsym.symbols import T_L, T_R, F_h, L, P, Q, T, T_b, alpha, beta, d_2, d_h, d_w
from threadsym.symbols import ell, eta, mu, mu_b, mu_e, mu_n, n, r, r_b, r_i, r_n, r_o
from threadsym.symbols import a_t, rho_e

RAISING = ts.cone.raising_torque.expr.subs(mu, mu_e * cos(beta))
LOWERING = ts.cone.lowering_torque.expr.subs(mu, mu_e * cos(beta))
FACE = ts.bearing_torque.expr
NEW = ts.uniform_pressure_radius.expr.factor()
RUN_IN = ts.uniform_wear_radius.expr.factor()
HAND = derived("eq-hand-force", T / (ell - mu_n * r_n))
MIDDLE = (r_b, RUN_IN.subs({r_i: d_h / 2, r_o: d_w / 2}).factor())
NUT = {
    d_2: "thread.pitch_diameter",
    P: "thread.pitch",
    d_h: "hole_diameter",
    d_w: "face_diameter",
}

T_on, T_off = Symbol(r"T_\text{tighten}"), Symbol(r"T_\text{loosen}")
r_worn, T_worn = Symbol(r"r_\text{worn}"), Symbol(r"T_\text{worn}")
D_i, D_o, rho_b, a_b = map(Symbol, ("D_i", "D_o", "rho_b", "a_b"))


def collar() -> Figure:
    figure, page = sheet(2.6)
    s = page.view(3.2, 0.26, 0.02)
    for side in (1, -1):
        s.cut(box(12 * side, 48, 70 * side, 62))
        s.cut(box(12 * side, 62, 34 * side, 67), BRONZE)
        s.cut(box(9 * side, 4, 24 * side, 22), BRONZE)
        s.arrow((17 * side, 4), (17 * side, -12), LOAD)
    s.fill(box(-9, -4, 9, 67))
    for low in range(-2, 38, 5):
        s.line([(-9, low), (9, low + 5)], width=0.7)
    s.fill(box(-34, 67, 34, 77))
    s.dimension((-34, 77), (34, 77), (0, 26), "$D_o$", "n")
    s.dimension((-12, 67), (12, 67), (0, 17), "$D_i$", "n")
    s.note((-34, 72), (-55, 80), "collar", "w")
    s.note((-24, 13), (-55, 20), "nut", "w")
    s.label((19, -8), "weight of the damper", "e", LOAD)
    s.note((34, 64.5), (55, 80), "washer", "e")
    return figure


PROBLEMS = [
    Problem(
        "A nut on a pump's flange",
        "An [[bolt]] bolt on a pump's flange is tightened to a tension of [[Q]]. The "
        "thread has one start, a pitch of [[P]], a mean diameter of [[d_2]] and a "
        "thread angle of 60°. The nut bears on a ring between the diameters [[d_h]] "
        "and [[d_w]]. The coefficient of friction is [[mu]] in the thread and "
        "[[mu_b]] under the nut. Use the cone formulas, and take the middle of the "
        "ring as its friction radius.",
        data=[
            {Q: between(14, 62, 2, "kN"), beta: (30, "°")},
            {mu: between(0.10, 0.16, 0.01), mu_b: between(0.10, 0.16, 0.02)},
            bolts(["M10 8.8", "M12 8.8", "M16 8.8"], NUT),
        ],
        steps=[
            "The flank angle is half the thread angle.",
            (L, P),
            *SLOPE,
            ts.cone.effective_friction,
            MIDDLE,
            (T_b, FACE, "N·m"),
            (T_R, RAISING, "N·m"),
            (T_on, T_R + T_b, "N·m"),
            "The face resists the turning in both directions, so its torque is added "
            "in loosening too.",
            (T_L, LOWERING, "N·m"),
            (T_off, T_L + T_b, "N·m"),
        ],
        questions=[
            Number("What torque does the friction under the nut take?", T_b, "N·m"),
            Number("What torque tightens the nut?", T_on, "N·m"),
            Number("What torque loosens it?", T_off, "N·m"),
        ],
        sensible=[170 * d_2**2 < Q, 300 * d_2**2 > Q],
        level="drill",
        slips=[Slip("the face's torque with the wrong sign", {T_off: T_L - T_b})],
    ),
    Problem(
        "The thrust washer of a jib crane",
        "The post of a jib crane stands on a flat bronze washer with an inner "
        "diameter of [[D_i]] and an outer diameter of [[D_o]]. The washer carries an "
        "axial load of [[Q]], and its coefficient of friction is always [[mu_b]]. "
        "Take the pressure as uniform when the washer is new, and the wear as "
        "uniform once it has run in.",
        data=[
            {Q: between(1500, 4000, 250, "lbf"), mu_b: between(0.08, 0.14, 0.01)},
            {D_i: between(0.75, 1.5, 0.25, "in"), D_o: between(3.5, 5, 0.5, "in")},
        ],
        steps=[
            (r_i, D_i / 2),
            (r_o, D_o / 2),
            "A new washer is under uniform pressure.",
            (r_b, NEW),
            (T_b, FACE),
            "A washer that has run in wears uniformly.",
            (r_worn, RUN_IN),
            (T_worn, FACE.subs(r_b, r_worn)),
        ],
        questions=[
            Number(
                "What is the washer's friction torque when it is new?", T_b, "lbf·in"
            ),
            Number("What is its friction torque once it has run in?", T_worn, "lbf·in"),
        ],
        units="lbf, in",
        slips=[
            Slip("uniform wear for a new face", {r_b: RUN_IN}),
            Slip("uniform pressure for a face that has run in", {r_worn: NEW}),
        ],
    ),
    Problem(
        "A clamp that has lost its pad",
        "The screw of a C-clamp has a trapezoidal thread with one start, a mean "
        "diameter of [[d_2]], a pitch of [[P]] and a thread angle of 30°. The swivel "
        "pad is lost, so the screw's flat end turns on the work. This end is a full "
        "circle of radius [[r_o]], under uniform pressure. One hand pushes with "
        "[[F_h]] at right angles to the handle, [[ell]] from the axis. The hand also "
        "pushes the screw sideways against its nut. Treat that contact as a neck, a "
        "plain bearing with the thread's mean radius. The coefficient of friction is "
        "[[mu]] in the thread and at the neck, and [[mu_b]] at the end. Use the cone "
        "formulas.",
        data=[
            {F_h: between(80, 160, 20), ell: between(45, 65, 5), beta: (15, "°")},
            {mu: between(0.16, 0.22, 0.02), mu_b: between(0.2, 0.3, 0.05)},
            [
                {d_2: d - p / 2, P: p, r_o: tip}
                for d, p, tip in ((18, 4, 6.5), (20, 4, 7.5), (22, 5, 8))
            ],
        ],
        steps=[
            "The flank angle is half the thread angle.",
            (L, P),
            *SLOPE,
            ts.cone.effective_friction,
            (r_b, NEW.subs(r_i, 0)),
            "The neck in effect shortens the handle.",
            (T, solve(HAND - F_h, T)[0].subs({mu_n: mu, r_n: r})),
            "The torques of the thread and of the end are both proportional to the "
            "load. For each unit of load they are",
            (a_t, RAISING / Q),
            (a_b, FACE / Q),
            (Q, T / (a_t + a_b), "kN"),
            (eta, IDEAL / (F_h * ell), "%"),
        ],
        questions=[
            Number("With what force does the clamp press?", Q, "kN"),
            Number("What share of the hand's work is useful?", eta, "%"),
        ],
        slips=[
            Slip("the whole moment of the hand, with no neck", {T: F_h * ell}),
            Slip("uniform wear at the end", {r_b: RUN_IN.subs(r_i, 0)}),
        ],
    ),
    Problem(
        "What a coated washer does",
        "An [[bolt]] bolt is tightened on a test rig, with a coated washer under its "
        "nut. Suppose that it takes [[T]] to reach a tension of [[Q]]. The thread "
        "has one start, a pitch of [[P]], a mean diameter of [[d_2]], a thread angle "
        "of 60° and a coefficient of friction of [[mu]]. The nut slides on the "
        "washer between the diameters [[d_h]] and [[d_w]]. Use the cone formulas, "
        "and take the middle of that ring as its friction radius.",
        data=[
            {Q: between(60, 100, 5, "kN"), T: between(160, 280, 10, "N·m")},
            {mu: between(0.10, 0.14, 0.01), beta: (30, "°")},
            bolts(["M16 10.9", "M20 8.8"], NUT),
        ],
        steps=[
            "The flank angle is half the thread angle.",
            (L, P),
            *SLOPE,
            ts.cone.effective_friction,
            (T_R, RAISING, "N·m"),
            "The face takes what the thread leaves.",
            (T_b, T - T_R, "N·m"),
            MIDDLE,
            (mu_b, solve(FACE - T_b, mu_b)[0]),
            "The useful work of a turn is the tension times the lead.",
            (eta, IDEAL / T, "%"),
        ],
        questions=[
            Number("What is the coefficient of friction under the nut?", mu_b),
            Number("What share of the work of tightening is useful?", eta, "%"),
        ],
        sensible=[mu_b > 0.07, mu_b < 0.16],
        slips=[Slip("the whole torque as that of the face", {T_b: T})],
    ),
    Problem(
        "A collar that holds a damper",
        "The damper of a flue hangs from a nut that cannot turn. The screw that "
        "lifts it has a trapezoidal thread with [[n]] starts, a pitch of [[P]], a "
        "mean diameter of [[d_2]] and a thread angle of 30°. The screw hangs by a "
        "collar, which turns on a flat washer with a bore of $D_i$ = [[D_i]]. The "
        "coefficient of friction is at least [[mu]] in the thread and at least "
        "[[mu_b]] at the collar. Thread and collar together must hold the damper at "
        "rest. Use the cone formulas, take the wear of the washer as uniform, and "
        "add no factor of safety.",
        data=[
            {n: one_of(4, 5, 6), beta: (15, "°")},
            {mu: between(0.08, 0.12, 0.01), mu_b: between(0.08, 0.12, 0.01)},
            [
                {d_2: d - p / 2, P: p, D_i: (d + 2, "mm")}
                for d, p in ((20, 4), (24, 5), (28, 5), (36, 6))
            ],
        ],
        steps=[
            "The flank angle is half the thread angle.",
            (L, n * P),
            (r, d_2 / 2),
            ts.lead_angle,
            (rho_e, ts.cone.self_locking_limit.expr),
            "The friction angles of thread and collar must add up to the lead angle.",
            (rho_b, alpha - rho_e),
            (r_b, r * tan(rho_b) / mu_b),
            "Under uniform wear the friction radius is the middle of the ring.",
            (r_i, D_i / 2),
            (r_o, solve(RUN_IN - r_b, r_o)[0]),
            (D_o, 2 * r_o),
            "This is the bare limit. Oil or vibration could undo it, so a real "
            "damper needs a reserve or a catch.",
        ],
        questions=[
            Number("What friction radius must the collar have, at least?", r_b, "mm"),
            Pick(
                "Collar and washer have the same outer diameter $D_o$. What is the "
                "smallest that will do, as far as holding is concerned?",
                D_o,
                {f"{size} mm": size for size in (40, 50, 63, 80, 100)},
                "mm",
            ),
        ],
        sensible=[D_o > 1.3 * D_i, D_o < 3 * D_i],
        level="design",
        drawing=Drawing(
            collar, "A screw that hangs by its collar on a washer, with a loaded nut."
        ),
        slips=[Slip("the collar alone to hold the load", {rho_b: alpha})],
    ),
]
