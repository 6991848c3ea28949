"""Sums of products of three lines, factorised so that little is left to the innermost loop."""

from __future__ import annotations

from collections.abc import Container
from fractions import Fraction

from horner import Monomial, Multiple, Terms, add_term
from sharing import Part, Program, normalised

ONE = "lanes_all(1)"


def plus(terms: Terms, factor: Fraction, other: Terms) -> Terms:
    total = dict(terms)
    for monomial, coefficient in other.items():
        add_term(total, monomial, factor * coefficient)
    return total


def fewest_products(terms: Terms, family: set[str],
                    at_hand: Container[Part]) -> list[tuple[Terms, Terms]]:
    """The terms as a sum of products: of a linear form in the family's lines, and of the rest.
    That is preferably one that is at hand, and else a short one."""
    rows: dict[Monomial, Terms] = {}
    for monomial, coefficient in terms.items():
        line = tuple(x for x in monomial if x in family)
        rows.setdefault(line, {})[tuple(x for x in monomial if x not in family)] = coefficient
    forms: dict[Monomial, Terms] = {}
    # Gauss's elimination. Each reduced row is kept with the combination of rows that it is.
    reduced: list[tuple[Terms, Terms]] = []
    order = {x: (normalised(row)[1] not in at_hand, len(row), x) for x, row in rows.items()}
    for line in sorted(rows, key=order.__getitem__):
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


class Triples:
    """`families` has the lines of each edge of the graph, from the innermost factor outwards.
    The powers of u belong to one of them."""

    def __init__(self, families: list[set[str]], program: Program) -> None:
        self.families, self.program = families, program
        self.known: dict[Part, tuple[Terms, Multiple]] = {}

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
                    return self.program.define({(name,): factor * coefficient,
                                                (other[1],): other[0]})
        return None

    def monomial(self, factors: Monomial) -> str:
        """Powers of u, and a line unless that is one of them."""
        if len(factors) <= 1:
            return factors[0] if factors else ONE
        return self.program.define(
            {tuple(sorted((factors[0], self.monomial(factors[1:])))): Fraction(1)})[1]

    def sum_of_products(self, terms: Terms, level: int) -> Terms:
        total: Terms = {}
        for form, rest in fewest_products(terms, self.families[level], self.known):
            (a, x), (b, y) = self.factorised(form, 2), self.factorised(rest, level + 1)
            add_term(total, tuple(z for z in (x, y) if z != ONE) or (ONE,), a * b)
        return total

    def factorised(self, terms: Terms, level: int = 0) -> Multiple:
        result = self.recall(terms) or (self.from_two_known(terms) if len(terms) > 2 else None)
        if not result:
            result = self.program.define(
                {(self.monomial(monomial),): c for monomial, c in terms.items()} if level == 2
                else self.sum_of_products(terms, level))
        self.known.setdefault(normalised(terms)[1], (terms, result))
        return result
