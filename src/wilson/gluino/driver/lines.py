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
