"""One C function for each diagram, and one call of it for each choice of mass eigenstates."""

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
from tables import OneLoop, Tables, array, braces, eigenstates

# A factor of a term that is neither an integral nor a label, with the sign of its power.
Coupling = tuple[Factor, int]
Operand = Coupling | OneLoop | Line
PARTS = {"W": "PART_W", "G": "PART_GOLDSTONE", "H": "PART_HIGGS", "ch": "PART_HEAVY",
         "go": "PART_HEAVY", "1": "PART_FOUR_QUARK", "2": "PART_FOUR_QUARK"}
SECOND_RESULT = ("gluon", "from(2)")
NO_COUPLING = ("Diagram", "from", "photon", "gluon", "F", "T0", "T1", "u")


class Weight(NamedTuple):
    """What multiplies a sum of integrals: couplings, in the first or the second of the results."""

    result: int
    couplings: tuple[Coupling, ...]
    two_loop: bool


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
    """Terms with the same summed indices. The C function calls operand i v<i>."""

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

    def function(self) -> list[str]:
        scalars, vectors = Statements("double", "s"), Statements("lanes", "t")
        # For each result, the couplings that multiply each distinct sum of integrals.
        gathered: dict[tuple[bool, int], dict[str, Terms]] = {
            key: {} for key in itertools.product((False, True), (0, 1))}
        for weight, terms in self.sums.items():
            coefficient, name = (vectors if weight.two_loop else scalars).polynomial(terms)
            add_term(gathered[weight.two_loop, weight.result].setdefault(name, {}),
                     tuple(self.operands[c] for c in weight.couplings), coefficient)
        sums = {key: " + ".join(f"{scalars.define(scalars.expression(terms))} * {name or 1}"
                                for name, terms in by_integral.items()) or "0"
                for key, by_integral in gathered.items()}

        slots = list(enumerate(self.operands.items()))
        body = [f"const double {name} = in->value[slot[{i}]]; /* {describe(x)} */"
                for i, (x, name) in slots if not isinstance(x, Line)]
        body += [*scalars.lines(), f"gluino_pair sum = {{{{{sums[False, 0]}, {sums[False, 1]}}}}};"]
        if vectors.names:
            loop = ["const lanes *line = in->line[block], u = in->u[block];",
                    *(f"const lanes {name} = line[slot[{i}]]; /* {describe(x)} */"
                      for i, (x, name) in slots if isinstance(x, Line)),
                    *vectors.lines(),
                    f"first += in->weight[block] * ({sums[True, 0]});",
                    f"second += in->weight[block] * ({sums[True, 1]});"]
            body += ["lanes first = {0}, second = {0};",
                     "for (int block = 0; block < in->blocks; block++) {",
                     *("    " + line for line in loop), "}",
                     "sum.c[0] += lanes_sum(first);", "sum.c[1] += lanes_sum(second);"]
        return [f"static gluino_pair {self.name}(const gluino_integrals *in, const uint16_t *slot)",
                "{", *("    " + line for line in body), "    return sum;", "}", ""]


def describe(operand: Operand) -> str:
    if isinstance(operand, Line):
        return f"F({operand.j},{operand.subtractions},{','.join(operand.masses)})"
    if isinstance(operand, OneLoop):
        return f"T{operand.order}({operand.rank},{','.join(operand.masses)})"
    return ("" if operand[1] > 0 else "1 / ") + str(operand[0])


def source(diagrams: list[Diagram], parameters: Parameters, tables: Tables) -> list[str]:
    """The one-loop integrals follow the parameters in one array. Place 0 of each array holds 0."""
    place: dict[object, int] = {None: 0, **{i: i for i in parameters.exported.values()}}
    # A line and a one-loop integral may be equal as tuples.
    place.update({repr(x): i for i, x in enumerate(tables.one_loop_order(),
                                                   len(parameters.exported))})
    place.update({repr(x): i for i, x in enumerate(tables.line_order(), 1)})
    text, rows = [], []
    for diagram in diagrams:
        text += diagram.function()
        text += array(f"static const uint16_t {diagram.name}_slots[][{len(diagram.operands)}]",
                      (braces(place[repr(x) if isinstance(x, tuple) else x] for x in call.operands)
                       for call in diagram.calls))
        rows += [braces([diagram.name, f"{diagram.name}_slots[{i}]", call.part, call.sign])
                 for i, call in enumerate(diagram.calls)]
    return text + array("const gluino_call FOR_LANES(gluino_calls)[GLUINO_CALLS]", rows)
