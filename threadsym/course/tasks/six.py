"""The answers to the tasks of *Deriving with SymPy*, whose solutions derive them."""

from sympy import Symbol, atan, cos, pi, sin, sqrt, tan

from threadsym.course.tasks.marking import Limit, Task
from threadsym.screw import self_locking_limit
from threadsym.symbols import Q, alpha, beta, mu, mu_b, new, r, r_b, r_i, r_o

alpha_1, alpha_2, delta = (new(x, alpha) for x in ("alpha_1", "alpha_2", "delta"))
beta_1, beta_2 = new("beta_1", beta), new("beta_2", beta)
c, R, r_g = new("c", mu), new("R", Q), new("r_g", r)

FORCE, RADIUS, FRICTION = (1, 9), (2, 9), (0.08, 0.3)
FLANKS = {beta_1: (0.05, 0.3), beta_2: (0.4, 0.8)}
RHO, K = {"rho": atan(mu)}, sqrt(1 + tan(alpha) ** 2 + tan(beta) ** 2)
LEAD = {"L": 2 * pi * r * tan(alpha)}


def _limiting_slope(flank: Symbol, name: str) -> Task:
    return Task(
        tan(self_locking_limit(mu, flank)),
        {mu: FRICTION, flank: FLANKS[flank]},
        [
            Limit("μ = 0", {mu: 0}, "Without friction, no thread holds on any slope."),
            Limit(
                f"{name} = 0",
                {flank: 0},
                f"The loaded flank, {name}, is then that of a square thread, which "
                "holds up to the friction angle.",
            ),
            Limit(
                "μ = 1",
                {mu: 1},
                f"The condition then reduces to tan⁴α = 1/cos²{name}. With so much "
                "friction the screw is steep, and the flank no longer acts as a cone.",
            ),
        ],
        RHO,
    )


TASKS = {
    "1": Task(
        Q * r * (tan(atan(mu) + alpha_1) + tan(atan(mu) - alpha_2)),
        {Q: FORCE, r: RADIUS, mu: FRICTION, alpha_1: (0.3, 0.5), alpha_2: (0.1, 0.25)},
        [
            Limit(
                "μ = 0",
                {mu: 0},
                "Without friction, all the work of a turn lifts the load by the "
                "difference of the two leads.",
            ),
            Limit(
                "α₁ = α₂ = 0",
                {alpha_1: 0, alpha_2: 0},
                "The threads are then two flat collars, and each rubs under the whole "
                "load.",
            ),
            Limit(
                "α₂ = 0",
                {alpha_2: 0},
                "That leaves a plain screw that raises the load, and a flat collar.",
            ),
            Limit(
                "α₁ = 0",
                {alpha_1: 0},
                "That leaves a flat collar, and a plain screw that lowers the load.",
            ),
        ],
        RHO | {"L_1": 2 * pi * r * tan(alpha_1), "L_2": 2 * pi * r * tan(alpha_2)},
    ),
    "2": Task(
        2 * mu_b * Q * (r_o**3 - r_i**3) / (3 * (r_o**2 - r_i**2) * sin(delta)),
        {Q: FORCE, mu_b: FRICTION, r_i: (2, 5), r_o: (6, 9), delta: (0.4, 1.2)},
        [
            Limit("μ_b = 0", {mu_b: 0}, "A seat without friction takes no torque."),
            Limit(
                "δ = 90°",
                {delta: pi / 2},
                "The seat is then a flat ring under uniform pressure, as in chapter 7.",
            ),
            Limit(
                "r_i → r_o",
                {r_i: r_o},
                "All the friction then acts at one radius, and the seat is a plain "
                "wedge.",
            ),
        ],
    ),
    "3": Task(
        1 / (mu + sqrt(mu * (1 + mu**2) / (mu + c))),
        {mu: FRICTION, c: (0.1, 0.6)},
        [
            Limit(
                "c = 0",
                {c: 0},
                "Without a collar, the best lead angle is 45° less half the friction "
                "angle, and we want its tangent.",
            ),
            Limit(
                "μ → 0",
                {mu: 0},
                "If only the collar rubs, a steeper thread is always better, so the "
                "best slope grows without bound.",
            ),
        ],
        RHO | {"mu_b": c * r / r_b, "r": r, "r_b": r_b},
    ),
    "4a": _limiting_slope(beta_1, "β₁"),
    "4b": _limiting_slope(beta_2, "β₂"),
    "4c": Task(
        cos(beta_1)
        / cos(beta_2)
        * (1 - mu**2 * (tan(beta_2) ** 2 - tan(beta_1) ** 2) / 2),
        {mu: FRICTION, **FLANKS},
        [
            Limit("β₁ = β₂", {beta_1: beta_2}, "Equal flanks have equal limits."),
            Limit(
                "μ → 0",
                {mu: 0},
                "Both lead angles are then small, and each flank is a plain wedge.",
            ),
            Limit(
                "β₁ = 0",
                {beta_1: 0},
                "The first slope is then μ, so what is left is the series of the "
                "second slope over μ, cut off after the term in μ². We want the "
                "series, and not the exact quotient.",
            ),
        ],
    ),
    "5": Task(
        mu * R * r * K / (cos(alpha) * tan(beta)),
        {R: FORCE, r: RADIUS, mu: FRICTION, alpha: (0.1, 0.5), beta: (0.2, 0.7)},
        [
            Limit(
                "μ = 0",
                {mu: 0},
                "Nothing is lifted, so without friction the screw turns freely.",
            ),
            Limit(
                "α = 0",
                {alpha: 0},
                "The thread is then a ring, pressed into a V-shaped groove like a belt "
                "into its pulley.",
            ),
            Limit(
                "α → 90°",
                {alpha: pi / 2},
                "If both flanks stayed in contact, they would slide ever farther for "
                "each turn, and the torque would grow without bound. Friction has an "
                "axial component: can the two normal forces be equal?",
            ),
        ],
        RHO | LEAD | {"k": K, "gamma": atan(cos(alpha) * tan(beta))},
    ),
    "6": Task(
        1 / (1 + r_g**2 / (r**2 * tan(alpha) * tan(alpha - atan(mu)))),
        {r: RADIUS, r_g: (10, 20), mu: FRICTION, alpha: (0.4, 1.1)},
        [
            Limit(
                "r_g = 0",
                {r_g: 0},
                "A nut that needs no torque to spin it up presses on no flank, and "
                "falls freely. We want its acceleration divided by g.",
            ),
            Limit(
                "μ = tan α",
                {mu: tan(alpha)},
                "At the self-locking limit the nut does not speed up at all.",
            ),
            Limit(
                "μ = 0",
                {mu: 0},
                "Without friction, all the work of the weight becomes kinetic energy, "
                "of falling and of spinning.",
            ),
        ],
        RHO | LEAD,
    ),
}
