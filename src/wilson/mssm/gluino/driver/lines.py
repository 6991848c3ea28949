"""The lines F(j, n, masses) of position.frm, and the identities that leave fewer of them."""

from __future__ import annotations

import math
from fractions import Fraction
from typing import NamedTuple

from formulas import Factor


class Line(NamedTuple):
    j: int
    subtractions: int
    masses: tuple[str, ...]

    def kind(self) -> tuple[frozenset[str], int, int]:
        """What raised() leaves unchanged."""
        return frozenset(self.masses), len(self.masses) - self.j, self.subtractions

    def raised(self, count: int) -> dict[Line, int]:
        """The line as a sum of lines with `count` propagators.

        s rho(masses) is the sum of rho(masses, m) over every m in masses. All terms are positive,
        so nothing cancels.
        """
        if len(self.masses) >= count:
            return {self: 1}
        total: dict[Line, int] = {}
        for mass in self.masses:
            longer = Line(self.j + 1, self.subtractions, tuple(sorted((*self.masses, mass))))
            for line, multiple in longer.raised(count).items():
                total[line] = total.get(line, 0) + multiple
        return total


def read_line(factor: Factor) -> tuple[Fraction, Line]:
    """A line with a single mass is a multiple of one with a single propagator."""
    j, subtractions, *masses = factor.labels()
    if len(set(masses)) > 1:
        return Fraction(1), Line(int(j), int(subtractions), tuple(sorted(masses)))
    extra = len(masses) - 1
    return Fraction(1, math.factorial(extra)), Line(int(j) - extra, int(subtractions), (masses[0],))


# Three lines and a power of u, which are integrated over u.
Integrand = tuple[tuple[Line, ...], int]


def by_parts(lines: tuple[Line, ...], power: int) -> dict[Integrand, int]:
    """The same integral with j = 2 on any line of six propagators.

    d F(j, n) / du = -F(j + 1, n - 1). The subtractions make the boundary terms vanish.
    """
    long = max(lines, key=lambda line: len(line.masses))
    if len(long.masses) < 6 or long.j == 2:
        return {(tuple(sorted(lines)), power): 1}
    first, second = (line for line in lines if line is not long)
    long = Line(long.j - 1, 0 if long.j > 4 else long.subtractions + 1, long.masses)
    total: dict[Integrand, int] = {}
    for factor, others, left in ((power, (first, second), power - 1),
                                 (-1, (first._replace(j=first.j + 1), second), power),
                                 (-1, (first, second._replace(j=second.j + 1)), power)):
        for term, multiple in by_parts((long, *others), left).items():
            total[term] = total.get(term, 0) + factor * multiple
    return {term: multiple for term, multiple in total.items() if multiple}
