#!/usr/bin/python3
"""Usage: write_charm_loop.py > generated/charm_loop_table.h

Expands the matrix elements a(z) and b(z) of Q1 and Q2 in Chebyshev polynomials of ln z. They are
taken from their exact integrals (Buras, Czarnecki, Misiak, Urban, hep-ph/0203135), since the usual
series in z is only good to 3e-4 at the upper end of the domain.
"""
from typing import Any

from mpmath import mp, mpf

SMALLEST_Z, LARGEST_Z = "0.01", "0.2025"
TERMS = 42
DIGITS = 80  # b's integrand cancels to second order at y = 1, which the nodes approach to 1e-23

Rule = list[tuple[Any, Any]]


def tanh_sinh(per_unit: int) -> Rule:
    """Nodes and weights on (0, 1), for an integrand that may be singular at either end."""
    steps = (mpf(k) / per_unit for k in range(-7 * per_unit // 2, 7 * per_unit // 2 + 1))
    nodes = ((t, 1 / (1 + mp.exp(mp.pi * mp.sinh(t)))) for t in steps)
    return [(x, mp.pi * mp.cosh(t) * x * (1 - x) / per_unit) for t, x in nodes]


def threshold_log(z: Any) -> tuple[Any, Any]:
    """The velocity r = sqrt(1 - 4 z), and f(z) = ln((1 + r) / (1 - r)) - i pi, continued."""
    r = mp.sqrt(1 - 4 * z)
    return r, mp.log((1 + r) ** 2 / (4 * z)) - mp.j * mp.pi


def a(z: Any, rule: Rule) -> Any:
    """8/9 of the integral over the unit cube, with w = x (1 - x), of

    [2 - v + x y (2 v - 3)] ln[v z + w (1 - v) (1 - v + v y)]
    + [1 - v + x y (2 v - 1)] ln[z - w y v - i0],

    plus (43 + 4 i pi) / 9. By symmetry, the factor x counts as 1/2.
    """
    def first(w: Any, v: Any) -> Any:
        start = v * z + w * (1 - v) ** 2
        q = w * v * (1 - v) / start
        log = mp.log1p(q)
        mean, moment = (1 + 1 / q) * log - 1, ((1 - 1 / q**2) * log + 1 / q - 0.5) / 2
        return (5 - 2 * v) / 4 * mp.log(start) + (2 - v) * mean + (v - 1.5) * moment

    def second(t: Any) -> Any:
        """At t = y v, integrated over x and v."""
        r, f = threshold_log(z / t)
        return (-(1 + t) * mp.log(t) - 1.5 * (1 - t)) * (mp.log(z) - 2 + r * f)

    total = sum(dx * dv * first(x / 2 * (1 - x / 2), v) for x, dx in rule for v, dv in rule)
    for low, high in ((0, 4 * z), (4 * z, 1)):
        total += (high - low) * sum(dt * second(low + (high - low) * t) for t, dt in rule)
    return (8 * total + 43 + 4j * mp.pi) / 9


def b(z: Any, rule: Rule) -> Any:
    def integrand(w: Any, y: Any) -> Any:
        u1, u2 = y * w + (1 - y) * z, y * y * w + (1 - y) * z
        return (y * y * (y * y - 1) * w / 2 + (2 - y) * u1 * mp.log(u1)
                + (2 * y * y - 2 * y - 1) * u2 * mp.log(u2)) / (1 - y) ** 2

    total = sum(dx * dy * integrand(x / 2 * (1 - x / 2), y) for x, dx in rule for y, dy in rule)
    r, f = threshold_log(z)
    return (4 * mp.log(z) + 48 * z * z + 224 * z - mpf(92) / 3 + 4j * mp.pi
            + (4 - 64 * z - 48 * z * z) * r * f + 24 * z * z * (3 - 2 * z) * f * f
            - 72 * total) / 81


def main() -> None:
    mp.dps = DIGITS
    rule = tanh_sinh(12)
    low, high = mp.log(SMALLEST_Z), mp.log(LARGEST_Z)
    angles = [mp.pi * (k + 0.5) / TERMS for k in range(TERMS)]
    nodes = [mp.exp((high + low + (high - low) * mp.cos(angle)) / 2) for angle in angles]
    print("/* Written by write_charm_loop.py. Do not edit. */")
    print(f"#define TABLE_LOG_LOW ({float(low)!r})\n#define TABLE_LOG_HIGH ({float(high)!r})")
    print(f"enum {{ TABLE_TERMS = {TERMS} }};")
    for function in (a, b):
        values = [function(z, rule) for z in nodes]
        print(f"\nstatic const double table_{function.__name__}[TABLE_TERMS][2] = {{")
        for n in range(TERMS):
            c = sum(value * mp.cos(n * angle) for value, angle in zip(values, angles))
            c = complex(c * (2 if n else 1) / TERMS)
            print(f"    {{{c.real!r}, {c.imag!r}}},")
        print("};")


if __name__ == "__main__":
    main()
