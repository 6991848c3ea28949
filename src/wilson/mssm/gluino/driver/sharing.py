"""Statements that are sums of operands and of products of two, with each common part done once.

An operand depends on some of a diagram's summed indices, and a statement is repeated for just the
indices that it depends on.
"""

from __future__ import annotations

import itertools
import math
from collections import Counter
from collections.abc import Iterable, Iterator
from fractions import Fraction

from horner import Monomial, Multiple, Terms, add_term

Indices = tuple[str, ...]
# One monomial, or two with the ratio of their coefficients.
Part = tuple[tuple[Monomial, Fraction], ...]


def normalised(terms: Terms) -> tuple[Fraction, Part]:
    lead = terms[min(terms)]
    return lead, tuple((monomial, terms[monomial] / lead) for monomial in sorted(terms))


def cost_of(terms: Iterable[Monomial]) -> int:
    """A product counts twice, since its coefficient may need a further multiplication. The first
    single operand starts the sum, for free."""
    lengths = [len(monomial) for monomial in terms]
    return sum(lengths) - (1 in lengths)


def parts_of(terms: Terms) -> Iterator[Part]:
    for first, second in itertools.combinations(sorted(terms), 2):
        yield (first, Fraction(1)), (second, terms[second] / terms[first])
    yield from (((monomial, Fraction(1)),) for monomial in terms if len(monomial) == 2)


class Program:
    def __init__(self, depends: dict[str, Indices], ranges: dict[str, int]) -> None:
        self.depends, self.ranges = dict(depends), ranges
        self.statements: dict[str, Terms] = {}
        self.names: dict[Part, str] = {}

    def indices(self, operands: Iterable[str]) -> Indices:
        used = {i for x in operands for i in self.depends.get(x, ())}
        return tuple(i for i in self.ranges if i in used)

    def repeats(self, *operands: str) -> int:
        return math.prod(self.ranges[i] for i in self.indices(operands))

    def define(self, terms: Terms) -> Multiple:
        lead, key = normalised(terms)
        if len(terms) == 1 and len(min(terms)) == 1:
            return lead, min(terms)[0]
        name = self.names.setdefault(key, f"t{len(self.names)}")
        self.statements.setdefault(name, dict(key))
        self.depends[name] = self.indices(itertools.chain(*terms))
        return lead, name

    def cost(self, index: str = "") -> int:
        """Of the statements that depend on an index, or of all."""
        return sum(self.repeats(name) * cost_of(terms) for name, terms in self.statements.items()
                   if not index or index in self.depends[name])

    def best_part(self) -> Part | None:
        """The one that spares most as a statement of its own."""
        gain: Counter[Part] = Counter()
        for name, terms in self.statements.items():
            repeats = self.repeats(name)
            for part in parts_of(terms):
                if len(part) < len(terms):
                    gain[part] += repeats * (sum(len(monomial) for monomial, _ in part) - 1)
        for part in gain.keys() - self.names.keys():
            monomials = [monomial for monomial, _ in part]
            gain[part] -= self.repeats(*itertools.chain(*monomials)) * cost_of(monomials)
        return next((part for part, spared in gain.most_common(1) if spared > 0), None)

    def share_parts(self) -> None:
        while part := self.best_part():
            _, shared = self.define(dict(part))
            for name, terms in self.statements.items():
                lead = terms.get(part[0][0])
                if name != shared and lead and len(part) < len(terms) and all(
                        terms.get(monomial) == lead * c for monomial, c in part):
                    for monomial, _ in part:
                        del terms[monomial]
                    add_term(terms, (shared,), lead)
