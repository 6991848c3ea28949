"""Each diagram as weights times sums of integrals, and a call for each choice of eigenstates."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from formulas import Factor, Polynomial, Product
from horner import Statements, Terms, add_term
from lines import Line, read_line
from parameters import Parameters
from sectors import Sector, substitute
from tables import OneLoop, Tables, eigenstates

# A factor of a term that is neither an integral nor a label, with the sign of its power.
Coupling = tuple[Factor, int]
Operand = Coupling | OneLoop | Line
PARTS = {"W": "PART_W", "G": "PART_GOLDSTONE", "H": "PART_HIGGS", "ch": "PART_HEAVY",
         "go": "PART_HEAVY", "1": "PART_FOUR_QUARK", "2": "PART_FOUR_QUARK"}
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


class Call(NamedTuple):
    part: str
    sign: int
    operands: list[int | OneLoop | Line | None]


def powers(product: Product, *names: str) -> Iterator[Factor]:
    return (factor for factor, n in product if factor.name in names for _ in range(n))


def one_loop(factor: Factor) -> OneLoop:
    rank, *masses = factor.labels()
    return OneLoop(int(factor.name[1]), int(rank), tuple(sorted(masses)))


class Diagram:
    """Terms with the same summed indices. The C code calls operand i v<i>."""

    def __init__(self, name: str, indices: tuple[str, ...], polynomial: Polynomial) -> None:
        self.name, self.indices = name, indices
        self.source = next(next(powers(next(iter(polynomial)), "from")).labels())
        self.operands: dict[Operand, str] = {}
        self.sums: dict[Weight, Terms] = {}
        self.calls: list[Call] = []
        self.longest: dict[object, int] = {}
        for factor in (f for product in polynomial for f in powers(product, "F")):
            line = read_line(factor)[1]
            self.longest[line.kind()] = max(self.longest.get(line.kind(), 0), len(line.masses))
        for product, coefficient in sorted(polynomial.items()):
            self.add(product, coefficient)
        used = {x for terms in self.sums.values() for monomial in terms for x in monomial}
        self.sums = {weight: terms for weight, terms in self.sums.items() if terms}
        used.update(self.operands[c] for weight in self.sums for c in weight.couplings)
        self.operands = {x: name for x, name in self.operands.items() if name in used}
        self.scalars, self.vectors = Statements("double", "s"), Statements("lanes", "t")
        self.weights: dict[Sum, Terms] = {}
        self.gather()

    def named(self, operand: Operand) -> str:
        return self.operands.setdefault(operand, f"v{len(self.operands)}")

    def add(self, product: Product, coefficient: Fraction) -> None:
        couplings = tuple((f, 1 if n > 0 else -1) for f, n in product
                          if f.name not in NO_COUPLING for _ in range(abs(n)))
        for coupling in couplings:
            self.named(coupling)
        lines = [read_line(factor) for factor in powers(product, "F")]
        second = any(str(factor) in SECOND_RESULT for factor, _ in product)
        terms = self.sums.setdefault(Weight(int(second), couplings, bool(lines)), {})
        rest = [self.named(one_loop(factor)) for factor in powers(product, "T0", "T1")]
        rest += [factor.name for factor in powers(product, "u")]
        for multiple, _ in lines:
            coefficient *= multiple
        for choice in itertools.product(*(line.raised(self.longest[line.kind()]).items()
                                          for _, line in lines)):
            add_term(terms, (*rest, *(self.named(line) for line, _ in choice)),
                     coefficient * math.prod(multiple for _, multiple in choice))

    def instantiate(self, sector: Sector, sign: int, parameters: Parameters,
                    tables: Tables) -> None:
        """Adds the calls for one flavour. What only multiplies a vanishing coupling is left out."""
        for assignment in sector.assignments(self.indices):
            live: set[str] = set()
            for weight, terms in self.sums.items():
                if all(parameters.operand(substitute(f, assignment), sector) != 0
                       for f, _ in weight.couplings):
                    live.update(self.operands[c] for c in weight.couplings)
                    live.update(name for monomial in terms for name in monomial)
            if not live:
                continue
            call = Call(PARTS[assignment.get(self.source, self.source)], sign, [])
            for operand, name in self.operands.items():
                if name not in live:
                    call.operands.append(None)
                elif isinstance(operand, (OneLoop, Line)):
                    integral = operand._replace(masses=eigenstates(operand.masses, assignment))
                    tables.need(integral, call.part)
                    call.operands.append(integral)
                else:
                    factor, power = operand
                    call.operands.append(
                        parameters.export(substitute(factor, assignment), power, sector))
            self.calls.append(call)

    def gather(self) -> None:
        """Finds the distinct sums of integrals, and for each result the weight of each."""
        for weight, terms in self.sums.items():
            code = self.vectors if weight.two_loop else self.scalars
            coefficient, name = code.polynomial(terms)
            add_term(self.weights.setdefault(Sum(weight.two_loop, weight.result, name), {}),
                     tuple(self.operands[c] for c in weight.couplings), coefficient)
