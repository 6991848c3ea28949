"""The one-loop integrals of vacuum.frm, and the identities that leave fewer of them.

By parts, (r + 2 - ep) T(r, masses) is the sum of T(r + 1, masses, m) over each m in masses.

Their terms of order ep multiply poles, and cancel with them wherever the integrand is the same.
That of the loop of a gluino or chargino and a squark has two forms, since the external momentum can
take either line. They differ by a total derivative, whose term of order ep is the finite part of
another integral. FORM does not derive those four cases. The evaluator of the tests keeps every
order, and so checks them.
"""

from __future__ import annotations

from fractions import Fraction
from typing import NamedTuple

from formulas import Factor


class OneLoop(NamedTuple):
    """T0, the finite part."""

    rank: int
    masses: tuple[str, ...]

    def diverges(self) -> bool:
        return len(self.masses) == self.rank + 2

    def kind(self) -> tuple[frozenset[str], int]:
        """What raised() leaves unchanged."""
        return frozenset(self.masses), len(self.masses) - self.rank

    def raised(self, count: int) -> dict[OneLoop, Fraction]:
        """A convergent integral as a sum of those with `count` propagators."""
        if len(self.masses) >= count or self.diverges():
            return {self: Fraction(1)}
        total: dict[OneLoop, Fraction] = {}
        for mass in self.masses:
            longer = OneLoop(self.rank + 1, tuple(sorted((*self.masses, mass))))
            for integral, multiple in longer.raised(count).items():
                total[integral] = total.get(integral, Fraction(0)) + multiple / (self.rank + 2)
        return total


def read_one_loop(factor: Factor) -> OneLoop:
    rank, *masses = factor.labels()
    return OneLoop(int(rank), tuple(sorted(masses)))


# T1 multiplies a pole, and cancels with it wherever the one-loop graph has the same integrand. That
# of a gaugino and a squark has two, since the external momentum takes either line. They differ by a
# total derivative, whose T1 is a T0 by the identity above. With (r, a, b) for the rank and the
# powers of the gaugino's and the squark's propagator:
#
#   through the squark                  through the gaugino                 T1 of the difference
#   (0,2,1) - (1,2,2)/2                 (1,3,1)                             (0,2,1)/2
#   (0,1,2) - (1,1,3)                   (1,2,2)/2                           (0,1,2)/2
#   (1,1,3) - (2,1,4)                   (1,2,2) - 2(2,3,2)/3 - (2,2,3)/3    [(1,1,3) - (1,2,2)]/3
#   (1,2,2) - (2,3,2)/3 - 2(2,2,3)/3    (1,3,1) - (2,4,1)                   [(1,2,2) - (1,3,1)]/3
#
# These values for T1, and zero for all others, take the first column to the third, and the second
# to zero.
Powers = tuple[int, int, int]
LEFT_OF_T1: dict[Powers, dict[Powers, Fraction]] = {
    (0, 2, 1): {(0, 2, 1): Fraction(1, 2)},
    (0, 1, 2): {(0, 1, 2): Fraction(1, 2)},
    (2, 1, 4): {(1, 2, 2): Fraction(1, 3), (1, 1, 3): Fraction(-1, 3)},
    (2, 3, 2): {(1, 2, 2): Fraction(1, 3), (1, 3, 1): Fraction(-1, 3)},
    (2, 2, 3): {(1, 2, 2): Fraction(-2, 3), (1, 3, 1): Fraction(2, 3)}}


def finite_parts(factor: Factor) -> dict[OneLoop, Fraction]:
    """T0 itself, or what is left of T1 in the sum over the diagrams."""
    x = read_one_loop(factor)
    if factor.name == "T0":
        return {x: Fraction(1)}
    gauginos = [m for m in x.masses if m == "go" or m.startswith("c")]
    squarks = [m for m in x.masses if m not in gauginos]
    if len(set(gauginos)) != 1 or len(set(squarks)) != 1:
        return {}
    left = LEFT_OF_T1.get((x.rank, len(gauginos), len(squarks)), {})
    return {OneLoop(rank, tuple(sorted(a * gauginos[:1] + b * squarks[:1]))): multiple
            for (rank, a, b), multiple in left.items()}
