"""Writes a program as C, with the statements scaled so that few coefficients are left.

Any multiple of a statement serves, since its users or a weight make up for the factor. Processors
have more adders than multipliers, so equal coefficients are taken out of their sum.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from fractions import Fraction

from horner import Monomial, Multiple, Statements, Terms, linear_combination
from sharing import Indices, Program


class Scales:
    """Statement x is written as scale[x] times its value."""

    def __init__(self, program: Program) -> None:
        self.statements = program.statements
        self.repeats = {x: program.repeats(x) for terms in self.statements.values()
                        for monomial in terms for x in monomial}
        self.repeats.update((name, program.repeats(name)) for name in self.statements)
        self.scale = {x: Fraction(1) for x in self.repeats}
        self.near: dict[str, list[str]] = {name: [name] for name in self.statements}
        for name, terms in self.statements.items():
            for x in sorted({x for monomial in terms for x in monomial} & self.near.keys()):
                self.near[x].append(name)
        self.copies = Counter(copy for name in self.statements for copy in self.needed(name))
        while sum(map(self.improve, self.statements)):
            pass

    def scaled(self, name: str) -> Terms:
        own = self.scale[name]
        return {monomial: c * own / Fraction(math.prod(self.scale[x] for x in monomial))
                for monomial, c in self.statements[name].items()}

    def rarer(self, monomial: Monomial) -> str:
        return min(monomial, key=lambda x: (self.repeats[x], -len(self.near.get(x, ())), x))

    def needed(self, name: str) -> Iterator[tuple[Fraction, str, bool]]:
        """The multiplications by a number: one for each size of a single operand's coefficient,
        and for a product a multiple of the factor that is evaluated less often."""
        terms = {monomial: abs(c) for monomial, c in self.scaled(name).items() if abs(c) != 1}
        yield from ((c, name, False) for c in {c for x, c in terms.items() if len(x) == 1})
        yield from ((c, self.rarer(x), True) for x, c in terms.items() if len(x) == 2)

    def rescale(self, name: str, scale: Fraction) -> int:
        """Gives the change of the cost."""
        before = Counter(copy for x in self.near[name] for copy in self.needed(x))
        self.scale[name] = scale
        after = Counter(copy for x in self.near[name] for copy in self.needed(x))
        change = 0
        for copy in before.keys() | after.keys():
            count = self.copies[copy] + after[copy] - before[copy]
            change += self.repeats[copy[1]] * (bool(count) - bool(self.copies[copy]))
            self.copies[copy] = count
        return change

    def improve(self, name: str) -> bool:
        """Tries each scale that turns some coefficient into 1."""
        scale = self.scale[name]
        trials = {scale / abs(c) for c in self.scaled(name).values()}
        trials.update(scale * abs(c) for x in self.near[name][1:]
                      for monomial, c in self.scaled(x).items() if name in monomial)
        best, change = (0, scale), 0
        for trial in sorted(trials - {scale}):
            change += self.rescale(name, trial)
            best = (change, trial) if change < best[0] else best
        self.rescale(name, best[1])
        return best[0] < 0


class Code(Statements):
    """Each statement stands just before its first use."""

    def __init__(self, program: Program) -> None:
        super().__init__("lanes", "t")
        self.program, self.scales = program, Scales(program)
        self.depends: dict[str, Indices] = {x: indices for x, indices in program.depends.items()
                                            if x not in program.statements}
        self.written: dict[str, str] = {}

    def statement(self, text: str, name: str) -> str:
        own = self.define(text)
        self.depends[own] = self.program.depends.get(name, ())
        return own

    def product(self, size: Fraction, monomial: Monomial) -> str:
        rare = self.scales.rarer(monomial)
        first = self.operand(rare)
        if size != 1:
            first = self.statement(linear_combination([(size, first)]), rare)
        return f"{first} * {self.operand(monomial[monomial[0] == rare])}"

    def operand(self, name: str) -> str:
        if name not in self.program.statements:
            return name
        if name not in self.written:
            terms = self.scales.scaled(name)
            by_size: dict[Fraction, list[Multiple]] = {}
            for (x, *other), c in terms.items():
                if not other:
                    by_size.setdefault(abs(c), []).append((c / abs(c), self.operand(x)))
            parts = by_size.pop(Fraction(1), [])
            for size, group in by_size.items():
                sign, first = group[0]
                inner = linear_combination([(sign * c, x) for c, x in group])
                parts.append((sign * size, f"({inner})" if group[1:] else first))
            parts += [(c / abs(c), self.product(abs(c), monomial))
                      for monomial, c in terms.items() if len(monomial) == 2]
            self.written[name] = self.statement(linear_combination(parts), name)
        return self.written[name]

    def multiple(self, coefficient: Fraction, name: str) -> Multiple:
        return coefficient / self.scales.scale.get(name, Fraction(1)), self.operand(name)
