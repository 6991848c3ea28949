"""Sums of products of three lines, factorised so that little is left to the innermost loop.

A line depends on some of a diagram's summed indices. Each statement goes into a loop over just the
indices that it depends on.
"""

from __future__ import annotations

import math
import re
from fractions import Fraction

from horner import Multiple, Statements, Terms, add_term, linear_combination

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
    rows: dict[str, Terms] = {}
    for monomial, coefficient in terms.items():
        (line,) = family.intersection(monomial)
        rows.setdefault(line, {})[tuple(x for x in monomial if x != line)] = coefficient
    forms: dict[str, Terms] = {}
    # Gauss's elimination. Each reduced row is kept with the combination of rows that it is.
    reduced: list[tuple[Terms, Terms]] = []
    for line in sorted(rows, key=lambda x: (len(rows[x]), x)):
        row = rows[line]
        origin: Terms = {(line,): Fraction(1)}
        for known, known_origin in reduced:
            factor = -row.get(min(known), Fraction(0)) / known[min(known)]
            if factor:
                row, origin = plus(row, factor, known), plus(origin, factor, known_origin)
        if row:
            reduced.append((row, origin))
            forms[line] = {(line,): Fraction(1)}
            continue
        for (other,), coefficient in origin.items():
            if other != line:
                forms[other][line,] = -coefficient
    return [(form, rows[line]) for line, form in forms.items()]


class Triples(Statements):
    """`families` has the lines of each edge of the graph, from the innermost factor outwards."""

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

    def cost(self) -> int:
        """In multiply-adds."""
        return sum(self.repeats(name) * max(1, text.count(" + ") + text.count(" - ")
                                            + (" * " in text.split(" + ")[0].split(" - ")[0]))
                   for text, name in self.names.items())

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

    def sum_of_products(self, terms: Terms, level: int) -> Multiple:
        """Each product's coefficient goes with the factor that is evaluated less often."""
        products = []
        for form, rest in fewest_products(terms, self.families[level]):
            (a, x), (b, y) = self.factorised(form, 2), self.factorised(rest, level + 1)
            products.append((a * b, *sorted((x, y), key=self.repeats)))
        lead, parts = products[0][0], []
        for coefficient, rare, often in products:
            ratio = coefficient / lead
            if abs(ratio) != 1:
                rare = self.define(linear_combination([(abs(ratio), rare)]))
            parts.append((ratio / abs(ratio), f"{rare} * {often}"))
        return lead, self.define(linear_combination(parts))

    def factorised(self, terms: Terms, level: int = 0) -> Multiple:
        result = self.recall(terms) or (self.from_two_known(terms) if len(terms) > 2 else None)
        if not result:
            result = self.polynomial(terms) if level == 2 else self.sum_of_products(terms, level)
        self.known.setdefault(normalised(terms)[1], (terms, result))
        return result
