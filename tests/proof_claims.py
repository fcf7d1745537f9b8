"""Seeded claims for the prover: true by construction, or false at a known point."""

import random

import sympy as sp
from sympy import (
    Abs,
    Matrix,
    Max,
    Min,
    Piecewise,
    Rational,
    acos,
    asin,
    atan,
    cos,
    exp,
    log,
    pi,
    rad,
    sin,
    sqrt,
    tan,
)

from threadsym.symbols import alpha, beta, mu, r, rho

x, y = sp.symbols("x y", real=True)
p, z = sp.Symbol("p", positive=True), sp.Symbol("z")
n, k = sp.symbols("n k", integer=True, positive=True)
f, g = sp.Function("f"), sp.Function("g", positive=True)

DEGREES = [1, 3, 6, 7, 10, 15, 20, 29, 30, 45, 47, 55, 60, Rational(29, 2)]
OPAQUE = [f, f, g, sp.floor, sp.ceiling, sp.sign, sp.erf, sp.Heaviside, sp.re]
OPAQUE += [lambda u: sp.Mod(u, 3), lambda u: f(u, r), lambda u: sp.besselj(0, u)]


class Grammar:
    """Random expressions. Each method that returns a pair gives an identity."""

    def __init__(self, seed):
        self.random = random.Random(seed)

    def pick(self, *choices):
        return self.random.choice(choices)

    def positive(self):
        a, b = self.random.sample([r, p, 1 + mu, 1 + x**2, cos(alpha), sp.S(2)], 2)
        return self.pick(a, a, a + b, a * b, a / b)

    def real(self):
        a, b = self.random.sample([x, y, mu, r, p, tan(alpha), sin(x)], 2)
        return self.pick(a, a, a - b, a * b, a + 1, 2 * a - 3)

    def angle(self):
        a, b = self.random.sample([alpha, beta, rho, x, y, z], 2)
        fixed = rad(self.pick(*DEGREES))
        times = self.pick(2, 3, 15, 50, Rational(1, 2), Rational(1, 30))
        return self.pick(a, a, a + b, times * a, fixed, fixed, a + fixed, atan(mu))

    def opaque(self):
        return self.pick(*OPAQUE)(self.pick(x, x, y, r, x + mu))

    def term(self):
        wave = self.pick(sin, cos, tan)(self.pick(alpha, beta, x, rad(29)))
        others = sqrt(self.positive()), log(self.positive()), Abs(self.real())
        return self.pick(self.real(), self.real(), wave, z, exp(x), *others)

    def algebra(self, term=None):
        a, b, c = (term or self.term)(), self.term(), self.positive()
        return self.pick(
            lambda: ((a + b) ** 2, sp.expand((a + b) ** 2)),
            lambda: (sp.expand((a - c) * (a + 2)), (a - c) * (a + 2)),
            lambda: (a**2 - b**2, sp.factor(a**2 - b**2)),
            lambda: (a / c + b / r, sp.together(a / c + b / r)),
            lambda: ((a**2 - c**2) / (a + c), a - c),
            lambda: (1 / (1 + c / a), a / (a + c)),
        )()

    def unknowns(self):
        (a, b), u, function = self.algebra(), self.opaque(), self.pick(*OPAQUE)
        return self.pick(
            self.algebra(self.opaque),
            self.algebra(self.opaque),
            (sin(u) ** 2, 1 - cos(u) ** 2),
            (exp(u + x), exp(u) * exp(x)),
            (f(a), f(b)),
            (function((x + 1) ** 2), function(x**2 + 2 * x + 1)),
        )

    def circular(self):
        a, b = self.angle(), self.angle()
        return self.pick(
            lambda: (sin(2 * a), 2 * sin(a) * cos(a)),
            lambda: (cos(a / 2) ** 2, (1 + cos(a)) / 2),
            lambda: (tan(a / 2), sin(a) / (1 + cos(a))),
            lambda: (sin(3 * a), 3 * sin(a) - 4 * sin(a) ** 3),
            lambda: (cos(a + b), cos(a) * cos(b) - sin(a) * sin(b)),
            lambda: (tan(a + b), (tan(a) + tan(b)) / (1 - tan(a) * tan(b))),
            lambda: (2 * sin(a) * cos(b), sin(a + b) + sin(a - b)),
            lambda: (sp.sec(a) ** 2, 1 + tan(a) ** 2),
            lambda: (sin(alpha + 2 * x), sp.expand_trig(sin(alpha + 2 * x))),
            lambda: (sp.cosh(2 * a), 1 + 2 * sp.sinh(a) ** 2),
        )()

    def inverses(self):
        u, c, a = self.real(), self.positive(), self.pick(alpha, beta, rho)
        return self.pick(
            lambda: (asin(u / sqrt(1 + u**2)), atan(u)),
            lambda: (acos(1 / sqrt(1 + c**2)), atan(c)),
            lambda: (atan(c) + atan(1 / c), pi / 2),
            lambda: (atan(sin(a) / cos(a)), a),
            lambda: (sp.acot(c), atan(1 / c)),
            lambda: (sp.atan2(u, c), atan(u / c)),
            lambda: (sin(2 * atan(u)), 2 * u / (1 + u**2)),
            lambda: (tan(atan(c) / 2), c / (1 + sqrt(1 + c**2))),
            lambda: (2 * atan(c / (1 + sqrt(1 + c**2))), atan(c)),
            lambda: (tan(a + atan(u)), (tan(a) + u) / (1 - u * tan(a))),
        )()

    def powers(self):
        a, b, u = self.positive(), self.positive(), self.real()
        return self.pick(
            lambda: (log(a * b**2), log(a) + 2 * log(b)),
            lambda: (sqrt(sp.expand((a + b) ** 2)), a + b),
            lambda: (sqrt(sp.expand(u**2 * a)), Abs(u) * sqrt(a)),
            lambda: (1 / (sqrt(a + 1) + sqrt(a)), sqrt(a + 1) - sqrt(a)),
            lambda: (a ** (u + 1), a * a**u),
            lambda: ((a * b) ** u, exp(u * log(a)) * b**u),
            lambda: ((exp(150 * u) + 1) ** 2, exp(300 * u) + 2 * exp(150 * u) + 1),
            lambda: (Abs(sp.expand(u * a)), a * Abs(u)),
            lambda: (Max(u, a) + Min(u, a), u + a),
            lambda: (sqrt(1 + a * tan(beta) ** 2) * cos(beta), _tilted(a)),
        )()

    def cases(self):
        (a, b), u, c = self.algebra(), self.real(), self.term()
        return self.pick(
            (Piecewise((a, u > 1), (c, True)), Piecewise((b, u > 1), (c, True))),
            (Piecewise((a, u > 1), (b, True)), a),
            (Piecewise((u, u > 0), (-u, True)), Abs(u)),
            (Piecewise((a, x > 1), (c, x <= 1)), Piecewise((c, x <= 1), (b, True))),
        )

    def matrices(self):
        a, b = self.angle(), self.angle()
        pairs = Matrix([self.algebra(), self.powers()])
        return self.pick(
            (_turn(a) * _turn(b), _turn(a + b)), (pairs[:, 0], pairs[:, 1])
        )

    def calculus(self):
        a, c = self.pick(sin(x), x**2, exp(r * x), f(x)), self.positive()
        return self.pick(
            lambda: (sp.diff(a * sin(x), x), sp.diff(a, x) * sin(x) + a * cos(x)),
            lambda: (sp.diff(atan(x / c), x), sp.factor(sp.diff(atan(x / c), x))),
            lambda: (sp.Sum(c * k, (k, 1, n)).doit(), c * n * (n + 1) / 2),
            lambda: (sp.integrate(r * y, (y, c, 2 * p)), 2 * r * p**2 - r * c**2 / 2),
            lambda: (sp.factorial(n + 1) * c, (n + 1) * sp.factorial(n) * c),
        )()

    def identity(self):
        """The name of a kind, and two equal sides."""
        kinds = ["circular"] * 3 + ["algebra", "unknowns", "inverses", "powers"] * 2
        kind = self.pick(*kinds, "cases", "matrices", "calculus")
        left, right = getattr(self, kind)()
        c = self.positive()
        if not left.is_Matrix and self.random.random() < 0.3:
            left, right = (left + 1) * c, right * c + c
        return kind, left, right

    def square(self):
        """An expression that is never negative."""
        u, v, c, a = self.real(), self.real(), self.positive(), self.pick(alpha, beta)
        return (
            c
            * self.pick(
                lambda: sp.expand((u - v) ** 2),
                lambda: u**2 - u * v + v**2,
                lambda: u**2 - 3 * u + 3,
                lambda: self.pick(
                    pi / 2 - a, pi / 2 - atan(u), 1 / cos(a) - 1, 1 - sin(u)
                ),
                lambda: atan(c / cos(a)) - atan(c),
                lambda: self.pick(
                    g(x), Abs(f(x)), sp.floor(r), sp.erf(p), sp.floor(x) ** 2
                ),
                lambda: self.pick(
                    sqrt(c + u**2) - u, exp(u), sp.cosh(u), sp.factorial(n)
                ),
                lambda: self.pick(cos, sin, tan)(rad(self.pick(*DEGREES))),
            )()
        )

    def slip(self):
        """An identity with one small change."""
        _, left, right = self.identity()
        if left.is_Matrix:
            left, right = left[0], right[0]
        swaps = [(sin, cos), (cos, sin), (tan, sin), (alpha, beta), (x, y), (r, p)]
        changed = [right.subs(*swap) for swap in swaps if right.has(swap[0])]
        tiny = Rational(1, 10**12)
        return "slip", left, self.pick(-right, right + tiny, 2 * right, *changed)

    def branch_error(self):
        """A rule used outside the range in which it holds."""
        u = self.pick(x, x - mu, 2 * y + 1, 1 - r, cos(x), f(x), sp.floor(x))
        a = self.pick(x, 3 * alpha, alpha + rho, 50 * beta, rad(199), alpha + rad(47))
        left, right = self.pick(
            lambda: (sqrt(sp.expand(u**2)), u),
            lambda: (sqrt(u) * sqrt(u - 1), sqrt(u * (u - 1))),
            lambda: (log(u**2), 2 * log(u)),
            lambda: (atan(u) + atan(1 / u), pi / 2),
            lambda: (acos(1 / sqrt(1 + u**2)), atan(u)),
            lambda: (atan(2 * u / (1 - u**2)), 2 * atan(u)),
            lambda: (atan(u) + atan(r), atan((u + r) / (1 - u * r))),
            lambda: (sp.atan2(r, u), atan(r / u)),
            lambda: (sp.acot(u), pi / 2 - atan(u)),
            lambda: (sp.sign(u) * u, u),
            lambda: (sp.floor(2 * u), 2 * sp.floor(u)),
            lambda: (f(Abs(u)), f(u)),
            lambda: (atan(sin(a) / cos(a)), a),
            lambda: (asin(sin(a)), a),
            lambda: (sqrt(1 + tan(a) ** 2), 1 / cos(a)),
            lambda: (sqrt((1 + cos(2 * a)) / 2), cos(a)),
        )()
        c = self.positive()
        return "branch", left * c, right * c

    def differ(self, left, right):
        """Whether the sides differ at one of some random points."""
        gap = (left - right).doit()
        gap = gap.replace(f, lambda *u: u[0] ** 3 - sum(u) / 3)
        gap = gap.replace(g, lambda u: 2 + sin(u)).doit()
        for _ in range(12):
            point = {s: self.random.uniform(-5, 5) for s in (x, y, z)}
            point |= {s: self.random.uniform(0, 4) for s in (mu, r, p)}
            point |= {alpha: 1.5 * self.random.random(), n: self.random.randint(1, 5)}
            point |= {beta: 0.8 * self.random.random(), rho: 1.5 * self.random.random()}
            size = gap.xreplace({s: sp.Float(v, 80) for s, v in point.items()}).n(60)
            if abs(size).is_Float and abs(size) > 1e-20:
                return True
        return False


def _tilted(a):
    return sqrt(cos(beta) ** 2 + a * sin(beta) ** 2)


def _turn(a):
    return Matrix([[cos(a), -sin(a)], [sin(a), cos(a)]])


def true_claim(seed):
    """A kind and two sides that are equal, but not written alike."""
    grammar = Grammar(f"true {seed}")
    while True:
        kind, left, right = grammar.identity()
        if left != right and not (left - right).has(sp.nan, sp.zoo):
            return kind, left, right


def sign_claim(seed):
    """An expression that is never negative, and is not zero throughout."""
    return Grammar(f"sign {seed}").square()


def false_claim(seed):
    """A kind and two sides that differ at some point of the symbols' ranges."""
    grammar = Grammar(f"false {seed}")
    while True:
        kind, left, right = grammar.pick(grammar.slip, grammar.branch_error)()
        if not left.has(exp) and grammar.differ(left, right):  # exp(750) loses digits
            return kind, left, right
