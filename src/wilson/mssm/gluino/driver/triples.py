"""Sums of products of three lines, factorised so that little is left to the innermost loop.

A line depends on some of a diagram's summed indices. Each statement goes into a loop over just the
indices that it depends on.
"""

from __future__ import annotations

import math
import re
from fractions import Fraction

from horner import Monomial, Multiple, Statements, Terms, add_term, linear_combination

Indices = tuple[str, ...]
OPERAND = re.compile(r"\b[tv]\d+\b")


def plus(terms: Terms, factor: Fraction, other: Terms) -> Terms:
    total = dict(terms)
    for monomial, coefficient in other.items():
        add_term(total, monomial, factor * coefficient)
    return total


def normalised(terms: Terms) -> tuple[Fraction, frozenset[object]]:
    lead = terms[min(terms)]
    return lead, frozenset((monomial, c / lead) for monomial, c in terms.items())


def fewest_products(terms: Terms, family: set[str]) -> list[tuple[Terms, Terms]]:
    """The terms as a sum of products: of a linear form in the family's lines, and of the rest."""
    rows: dict[Monomial, Terms] = {}
    for monomial, coefficient in terms.items():
        line = tuple(x for x in monomial if x in family)
        rows.setdefault(line, {})[tuple(x for x in monomial if x not in family)] = coefficient
    forms: dict[Monomial, Terms] = {}
    # Gauss's elimination. Each reduced row is kept with the combination of rows that it is.
    reduced: list[tuple[Terms, Terms]] = []
    for line in sorted(rows, key=lambda x: (len(rows[x]), x)):
        row, origin = rows[line], {line: Fraction(1)}
        for known, known_origin in reduced:
            factor = -row.get(min(known), Fraction(0)) / known[min(known)]
            if factor:
                row, origin = plus(row, factor, known), plus(origin, factor, known_origin)
        if row:
            reduced.append((row, origin))
            forms[line] = {line: Fraction(1)}
            continue
        for other, coefficient in origin.items():
            if other != line:
                forms[other][line] = -coefficient
    return [(form, rows[line]) for line, form in forms.items()]


class Triples(Statements):
    """`families` has the lines of each edge of the graph, from the innermost factor outwards.
    The powers of u belong to one of them."""

    def __init__(self, families: list[set[str]], depends: dict[str, Indices],
                 ranges: dict[str, int]) -> None:
        super().__init__("lanes", "t")
        self.families, self.depends, self.ranges = families, dict(depends), ranges
        self.known: dict[frozenset[object], tuple[Terms, Multiple]] = {}

    def define(self, expression: str) -> str:
        name = super().define(expression)
        used = {i for x in OPERAND.findall(expression) for i in self.depends[x]}
        self.depends[name] = tuple(i for i in self.ranges if i in used)
        return name

    def repeats(self, name: str) -> int:
        return math.prod(self.ranges[i] for i in self.depends.get(name, ()))

    def cost_of(self, text: str) -> int:
        """Of one statement, in multiply-adds."""
        sums = text.count(" + ") + text.count(" - ")
        starts_with_product = " * " in text.split(" + ")[0].split(" - ")[0]
        return self.repeats(self.names[text]) * max(1, sums + starts_with_product)

    def cost(self) -> int:
        return sum(map(self.cost_of, self.names))

    def recall(self, terms: Terms) -> Multiple | None:
        lead, key = normalised(terms)
        if key not in self.known:
            return None
        known, (coefficient, name) = self.known[key]
        return coefficient * lead / known[min(known)], name

    def from_two_known(self, terms: Terms) -> Multiple | None:
        for known, (coefficient, name) in self.known.values():
            if len(known) < 2 or not known.keys() <= terms.keys():
                continue
            for factor in sorted({terms[monomial] / c for monomial, c in known.items()}):
                other = self.recall(plus(terms, -factor, known))
                if other:
                    lead = factor * coefficient
                    return lead, self.define(linear_combination([(Fraction(1), name),
                                                                 (other[0] / lead, other[1])]))
        return None

    def monomial(self, factors: Monomial) -> str:
        """Powers of u, and a line unless that is one of them."""
        if len(factors) <= 1:
            return factors[0] if factors else self.define("lanes_all(1)")
        return self.define(f"{factors[0]} * {self.monomial(factors[1:])}")

    def linear_form(self, terms: Terms, exact: bool) -> Multiple:
        parts = sorted(((c, self.monomial(monomial)) for monomial, c in terms.items()),
                       key=lambda part: (part[0] != 1, part[1]))
        if len(parts) == 1:
            return parts[0]
        lead = Fraction(1) if exact else parts[0][0]
        return lead, self.define(linear_combination([(c / lead, name) for c, name in parts]))

    def sum_of_products(self, terms: Terms, level: int) -> Multiple:
        """A coefficient that is left over goes with the factor that is evaluated less often."""
        parts = []
        for form, rest in fewest_products(terms, self.families[level]):
            a, x = self.factorised(form, 2, False)
            b, y = self.factorised(plus({}, a, rest), level + 1, True)
            rare, often = sorted((y, x), key=self.repeats)
            if abs(b) != 1:
                rare = self.define(linear_combination([(abs(b), rare)]))
            parts.append((b / abs(b), f"{rare} * {often}"))
        return Fraction(1), self.define(linear_combination(sorted(parts, reverse=True)))

    def factorised(self, terms: Terms, level: int = 0, exact: bool = False) -> Multiple:
        """With `exact`, a multiple of 1 is preferred."""
        result = self.recall(terms) or (self.from_two_known(terms) if len(terms) > 2 else None)
        if not result:
            result = (self.linear_form(terms, exact) if level == 2
                      else self.sum_of_products(terms, level))
        self.known.setdefault(normalised(terms)[1], (terms, result))
        return result
