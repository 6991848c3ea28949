"""Evaluates the derived amplitudes at one point."""

import collections
import functools
import itertools
import math
import operator

import gmpy2
import sectors
from gmpy2 import mpfr, mpq

from . import derived, model
from .special import a0, two_point
from .vacuum import Vacuum, kallen

DIMENSIONFUL = ("m(", "mW", "mb", "mu", "Ab", "Au", "M3")


def use_digits(digits):
    gmpy2.get_context().precision = 64 * math.ceil(digits * math.log2(10) / 64)


def _masses(values):
    return {name[2:-1]: value for name, value in values.items() if name.startswith("m(")}


def _lost_digits(values):
    """The digits that each power of the closest mass difference and Kallen function costs."""
    squares = sorted({mass ** 2 for mass in _masses(values).values()})
    gap = min((b - a) / b for a, b in zip(squares, squares[1:]))
    threshold = min(abs(kallen(*x)) / x[2] ** 2 for x in
                    itertools.combinations_with_replacement(squares, 3) if x[0] or x[1] != x[2])
    return [math.inf if x == 0 else -float(gmpy2.log10(x)) for x in (gap, threshold)]


class Evaluation:
    """Sets gmpy2's precision for `digits` decimals. Finish all sums before the next evaluation.

    Results hold their poles in ep, which is below 10^-digits: a result of order one has none.
    `overrides` replaces inputs, couplings or counterterms, given a function of the evaluation.
    """

    def __init__(self, point, digits=50, overrides=None):
        use_digits(3 * digits + 50)
        gap, threshold = _lost_digits(model.inputs(point))
        # Only exactly on a threshold do the masses move, by less than the digits asked for.
        nudge = threshold > digits + 5
        threshold = digits + 6 if nudge else threshold
        small = digits + 5 + math.ceil(5 * threshold)
        use_digits(digits + 20 + 2 * small + 9 * gap + 5 * threshold)

        self.point = point.exact()
        self.inputs = {name: value / self.point.mu0 if name.startswith(DIMENSIONFUL) else value
                       for name, value in model.inputs(point).items()}
        squares = sorted({mass ** 2 for mass in _masses(self.inputs).values()})
        rank = {state: squares.index(mass ** 2) for state, mass in _masses(self.inputs).items()}
        if nudge:
            for state, i in rank.items():
                self.inputs[f"m({state})"] *= 1 + gmpy2.sqrt(mpfr(i)) * mpfr(10) ** -(digits + 4)
                squares[i] = self.inputs[f"m({state})"] ** 2
        self.ranks = tuple(rank.items())
        self.vacuum = Vacuum(squares, mpfr(10) ** -small)
        self.overrides = overrides or (lambda *_: None)
        self.value = functools.lru_cache(maxsize=None)(self.value)
        self.product = functools.lru_cache(maxsize=None)(self.product)

    def value(self, factor, sector):
        if factor.name == "conj":
            return model.conj(self.value(factor.arguments[0], sector))
        replaced = self.overrides(self, factor, sector)
        if replaced is not None:
            return replaced
        terms = derived.definition(factor, sector)
        if terms is not None:
            return sum(mpq(c) * self.product(tuple(factors), sector) for c, factors in terms)
        if factor.name in ("A0", "B0", "B1"):
            squares = [self.inputs[f"m({state})"] ** 2 for state in factor.labels()]
            return a0(*squares) if factor.name == "A0" else two_point(int(factor.name[1]), *squares)
        if factor.name == "same":
            return int(len(set(factor.labels())) == 1)
        return self.inputs.get(f"{factor} {sector.name}", self.inputs.get(str(factor)))

    def product(self, factors, sector):
        if not factors:
            return 1
        rest = self.product(factors[:-1], sector)
        factor, power = factors[-1]
        return rest and rest * self.value(factor, sector) ** power

    def sector(self, amplitude, sector):
        """The coefficient of each set of labels, for one up-type flavour."""
        totals = collections.defaultdict(int)
        one, two, ep = self.vacuum.one, self.vacuum.two, self.vacuum.ep
        for group in amplitude:
            series = [sum(mpq(c) * ep ** n for n, c in terms) for terms in group.series]
            for (_, rows), calls in zip(group.instances(sector), group.calls(sector, self.ranks)):
                integrals = [two(*loops[0]) if loops and len(loops[0]) == 3
                             else math.prod(one(*loop) for loop in loops) for loops in calls]
                for (labels, factors), (_, _, pick_integrals, pick_series) in zip(rows, group.rows):
                    factor = self.product(factors, sector)
                    if factor:
                        totals[labels] += factor * sum(map(
                            operator.mul, pick_series(series), pick_integrals(integrals)))
        return Result(totals)

    def total(self, amplitude):
        """The sum over u, c and t."""
        totals = collections.defaultdict(int)
        for sector in sectors.SECTORS:
            for labels, value in self.sector(amplitude, sector).items():
                totals[labels] += sector.sign * value
        return Result(totals)

    def dipole(self, order):
        return self.total(derived.amplitude("amplitude", order, "dipole"))


class Result(dict):
    def part(self, *labels):
        """The sum of all terms that carry these labels."""
        return sum(value for key, value in self.items() if key.issuperset(labels))

    def c78(self, *sources):
        """C7 and C8, from the given sources (W, G, H, ch, go) or from all."""
        wanted = [[f"from({source})"] for source in sources] or [[]]
        return [sum(self.part(field, *w) for w in wanted) for field in ("photon", "gluon")]
