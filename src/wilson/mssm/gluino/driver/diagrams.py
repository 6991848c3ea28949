"""Each diagram as weights times sums of integrals, and a call for each choice of eigenstates.

Each line depends on only some mass eigenstates. So a diagram is factorised by Gauss's elimination,
in the best order of its lines, and each factor is evaluated for just its own eigenstates.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from formulas import Factor, Polynomial, Product
from horner import Monomial, Statements, Terms, add_term
from lines import Line, by_parts, read_line
from one_loops import OneLoop, finite_parts, read_one_loop
from parameters import Parameters
from scales import Code
from sectors import TOP, Sector, substitute
from sharing import Program
from tables import Tables, eigenstates
from triples import Triples

# A factor of a term that is neither an integral nor a label, with the sign of its power.
Coupling = tuple[Factor, int]
Operand = Coupling | OneLoop | Line
# By the first letter of a diagram's source.
PARTS = {"W": "PART_W", "h": "PART_SCALARS", "c": "PART_HEAVY", "g": "PART_HEAVY",
         "1": "PART_FOUR_QUARK", "2": "PART_FOUR_QUARK"}
SECOND_RESULT = ("gluon", "from(2)")
NO_COUPLING = ("Diagram", "from", "photon", "gluon", "F", "T0", "T1", "u")


class Weight(NamedTuple):
    """What multiplies some integrals: couplings, in the first or the second of the results."""

    result: int
    couplings: tuple[Coupling, ...]
    two_loop: bool


class Sum(NamedTuple):
    """A sum of integrals in one of the results, by its C name. The empty name is 1."""

    two_loop: bool
    result: int
    name: str


def powers(product: Product, *names: str) -> Iterator[Factor]:
    return (factor for factor, n in product if factor.name in names for _ in range(n))


class Diagram:
    """Terms with the same summed indices, in one sector. The C code calls operand i v<i>."""

    def __init__(self, name: str, indices: tuple[str, ...], polynomial: Polynomial,
                 sector: Sector, parameters: Parameters) -> None:
        self.part = PARTS[next(next(powers(next(iter(polynomial)), "from")).labels())[0]]
        if sector == TOP and self.part != "PART_HEAVY":
            sector = sector._replace(quark="tV")  # STATE_TV of formula_inputs.h
        self.name, self.sector = f"{name}_{sector.name}", sector
        self.indices = indices
        # The indices that have more than one eigenstate.
        self.ranges = {i: len(sector.states(i)) for i in indices if len(sector.states(i)) > 1}
        self.operands: dict[Operand, str] = {}
        self.sums: dict[Weight, Terms] = {}
        self.calls: list[list[int | OneLoop | Line | None]] = []
        self.longest: dict[object, int] = {}
        for factor in (f for product in polynomial for f in powers(product, "F", "T0", "T1")):
            x: Line | OneLoop = (read_line(factor)[1] if factor.name == "F"
                                 else read_one_loop(factor))
            self.longest[x.kind()] = max(self.longest.get(x.kind(), 0), len(x.masses))
        for product, coefficient in sorted(polynomial.items()):
            couplings = tuple((f, 1 if n > 0 else -1) for f, n in product
                              if f.name not in NO_COUPLING for _ in range(abs(n)))
            if any(self.counts(couplings, assignment, parameters)
                   for assignment in sector.assignments(self.indices)):
                self.add(product, couplings, coefficient)
        self.sums = {weight: terms for weight, terms in self.sums.items() if terms}
        used = {x for terms in self.sums.values() for monomial in terms for x in monomial}
        used.update(self.named(c) for weight in self.sums for c in weight.couplings)
        self.operands = {x: name for x, name in self.operands.items() if name in used}
        triples = self.cheapest_order()
        self.one_loops, self.triples = Statements("vector", "s"), Code(triples.program)
        self.weights: dict[Sum, Terms] = {}
        self.gather(triples)

    def counts(self, couplings: tuple[Coupling, ...], assignment: dict[str, str],
               parameters: Parameters) -> bool:
        return all(parameters.operand(substitute(f, assignment), self.sector) != 0
                   for f, _ in couplings)

    def named(self, operand: Operand) -> str:
        return self.operands.setdefault(operand, f"v{len(self.operands)}")

    def add(self, product: Product, couplings: tuple[Coupling, ...], coefficient: Fraction) -> None:
        lines = [read_line(factor) for factor in powers(product, "F")]
        second = int(any(str(factor) in SECOND_RESULT for factor, _ in product))
        if not lines:
            self.add_one_loops(self.sums.setdefault(Weight(second, couplings, False), {}),
                               list(powers(product, "T0", "T1")), coefficient)
            return
        terms = self.sums.setdefault(Weight(second, couplings, True), {})
        for factor, _ in lines:
            coefficient *= factor
        for choice in itertools.product(*(line.raised(self.longest[line.kind()]).items()
                                          for _, line in lines)):
            # The measure is u du.
            for (three, power), multiple in by_parts(tuple(line for line, _ in choice),
                                                     1 + len(list(powers(product, "u")))).items():
                self.add_product(terms, three, power - 1,
                                 coefficient * multiple * math.prod(n for _, n in choice))

    def add_one_loops(self, terms: Terms, factors: list[Factor], coefficient: Fraction) -> None:
        sums = ([(y, a * b) for x, a in finite_parts(factor).items()
                 for y, b in x.raised(self.longest[x.kind()]).items()] for factor in factors)
        for choice in itertools.product(*sums):
            add_term(terms, tuple(self.named(x) for x, _ in choice),
                     coefficient * Fraction(math.prod(n for _, n in choice)))

    def add_product(self, terms: Terms, lines: tuple[Line, ...], power: int,
                    coefficient: Fraction) -> None:
        """Adds the lines times u^power. A massless F(j) is j! / u^(j + 1)."""
        names = []
        for line in lines:
            if self.sector.states(line.masses[0]) == ("0",) and len(line.masses) == 1:
                coefficient *= math.factorial(line.j)
                power -= line.j + 1
            else:
                names.append(self.named(line))
        add_term(terms, (*names, *["u" if power > 0 else "inverse_u"] * abs(power)), coefficient)

    def instantiate(self, parameters: Parameters, tables: Tables) -> None:
        """Adds the calls. What only multiplies a vanishing coupling is left out."""
        for assignment in self.sector.assignments(self.indices):
            live: set[str] = set()
            for weight, terms in self.sums.items():
                if weight.two_loop or self.counts(weight.couplings, assignment, parameters):
                    live.update(self.operands[c] for c in weight.couplings)
                    live.update(name for monomial in terms for name in monomial)
            if not live:
                continue
            call: list[int | OneLoop | Line | None] = []
            for operand, name in self.operands.items():
                if name not in live:
                    call.append(None)
                elif isinstance(operand, (OneLoop, Line)):
                    integral = operand._replace(masses=eigenstates(operand.masses, assignment))
                    tables.need(integral)
                    call.append(integral)
                else:
                    factor, power = operand
                    call.append(
                        parameters.export(substitute(factor, assignment), power, self.sector))
            self.calls.append(call)

    def cheapest_order(self) -> Triples:
        """Tries each order of the graph's three edges, and the powers of u with each."""
        lines = {name: x for x, name in self.operands.items() if isinstance(x, Line)}
        edges = [{name for name, x in lines.items() if sorted(set(x.masses)) == list(masses)}
                 for masses in sorted({tuple(sorted(set(x.masses))) for x in lines.values()})]
        depends = {name: tuple(i for i in self.ranges if i in x.masses)
                   for name, x in lines.items()}
        edges += [set()] * (3 - len(edges))  # a massless line is a power of u
        trials = [Triples([edge | {"u", "inverse_u"} if i == with_u else edge
                           for i, edge in enumerate(order)], Program(depends, self.ranges))
                  for order in itertools.permutations(edges) for with_u in range(3)]
        for code in trials:
            for terms in sorted((t for w, t in self.sums.items() if w.two_loop), key=len):
                code.factorised(terms)
            code.program.share_parts()
        return min(trials, key=lambda code: code.program.cost())

    def in_forms(self, terms: Terms) -> Terms:
        """Defines the linear forms of convergent integrals, since few of them differ."""
        convergent = {name: x for x, name in self.operands.items()
                      if isinstance(x, OneLoop) and not x.diverges()}
        forms: dict[tuple[Monomial, object], Terms] = {}
        for monomial, coefficient in terms.items():
            inner = tuple(name for name in monomial if name in convergent)
            outer = tuple(name for name in monomial if name not in convergent)
            kind = tuple(convergent[name].kind() for name in inner)
            forms.setdefault((outer, kind), {})[inner] = coefficient
        total: Terms = {}
        for (outer, _), form in forms.items():
            coefficient, name = self.one_loops.polynomial(form)
            add_term(total, (*outer, name) if name else outer, coefficient)
        return total

    def gather(self, triples: Triples) -> None:
        """Finds the distinct sums of integrals, and for each result the weight of each. The code
        follows the order in which they were factorised, so that few values wait for their use."""
        for weight, terms in sorted(self.sums.items(), key=lambda x: x[0].two_loop * len(x[1])):
            coefficient, name = (self.triples.multiple(*triples.factorised(terms))
                                 if weight.two_loop
                                 else self.one_loops.polynomial(self.in_forms(terms)))
            add_term(self.weights.setdefault(Sum(weight.two_loop, weight.result, name), {}),
                     tuple(self.operands[c] for c in weight.couplings),
                     self.sector.sign * coefficient)
