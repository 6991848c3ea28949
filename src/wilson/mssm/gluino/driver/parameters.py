"""The couplings and counterterms, written out for each mass eigenstate as one C function.

It serves for real and for complex couplings, so the compiler is left to find each value's type.
"""

from __future__ import annotations

from formulas import Factor, Polynomial, Product
from horner import Statements, Terms, add_term, c_function
from sectors import LIGHT, Sector, by_summed_indices, c_state, substitute

EXACT = {"m(0)": 0, "UL(uL)": 1, "UR(uL)": 0, "physical(G)": 0, "physical(H)": 1}
SWITCHES = ("onshellSquarks", "onshellMfv")
LOOPS = ("A0", "B0", "B1")


def head(name: Factor) -> tuple[tuple[str, ...], list[str]]:
    """A definition's name without its indices, and the indices."""
    if name.name in ("Pole", "Finite"):
        inner = name.arguments[0]
        return (name.name, inner.name), [a.name for a in inner.arguments]
    return (name.name,), [a.name for a in name.arguments]


class Parameters:
    """Turns factors into C operands, and defines on the way whatever they depend on."""

    def __init__(self, definitions: dict[Factor, Polynomial]) -> None:
        self.definitions = {head(name)[0]: (head(name)[1], polynomial)
                            for name, polynomial in definitions.items()}
        self.code = Statements("__auto_type", "p")
        self.known: dict[tuple[Factor, Sector], int | str] = {}
        self.exported = {"0": 0}

    def operand(self, factor: Factor, sector: Sector) -> int | str:
        """The factor's C name, or its value where that is 0 or 1."""
        if (factor, sector) not in self.known:
            self.known[factor, sector] = self.define(factor, sector)
        return self.known[factor, sector]

    def define(self, factor: Factor, sector: Sector) -> int | str:
        if factor.name == "conj":
            plain = self.operand(factor.arguments[0], sector)
            return self.code.define(f"CONJUGATE({plain})") if isinstance(plain, str) else plain
        name, states = head(factor)
        if name in self.definitions:
            terms = self.expand(*self.definitions[name], states, sector)
            return self.code.define(self.code.expression(terms)) if terms else 0
        if factor.name == "same":
            return int(len(set(states)) == 1)
        if factor.name == "muQ" and sector.quark == LIGHT.quark:
            return 0
        if str(factor) in EXACT:
            return EXACT[str(factor)]
        indices = "".join(f"[{c_state(state)}]" for state in states)
        return self.code.define(f"GIVEN(in->{factor.name}{indices})")

    def expand(self, free: list[str], polynomial: Polynomial, states: list[str],
               sector: Sector) -> Terms:
        terms: Terms = {}
        for indices, group in by_summed_indices(polynomial, free).items():
            for assignment in sector.assignments(indices):
                assignment.update(zip(free, states))
                for product, coefficient in group.items():
                    operands = self.product(product, assignment, sector)
                    if operands is not None:
                        add_term(terms, operands, coefficient)
        return terms

    def product(self, product: Product, assignment: dict[str, str],
                sector: Sector) -> tuple[str, ...] | None:
        """The operands of a product; None where it vanishes."""
        factors = [(substitute(factor, assignment), power) for factor, power in product]
        plain = [(self.operand(f, sector), power) for f, power in factors if f.name not in LOOPS]
        if any(operand == 0 for operand, _ in plain):
            return None
        operands: list[str] = []
        for operand, power in plain:
            if isinstance(operand, str):
                base = operand if power > 0 else self.code.define(f"1 / {operand}")
                operands += [base] * abs(power)
        switch = [f.name for f, _ in factors if f.name in SWITCHES]
        return (*operands, *(self.loop(f, switch) for f, _ in factors if f.name in LOOPS))

    def loop(self, factor: Factor, switch: list[str]) -> str:
        """A self-energy integral, which is not evaluated where its scheme is not in use."""
        squares = [f"in->m2[{c_state(state)}]" for state in factor.labels()]
        logs = [self.code.define(f"mass_log({m2})") for m2 in squares[-2:]]
        function, zero = ("tadpole", "0") if factor.name == "A0" else ("self_energy",
                                                                       "(two_point){0}")
        guard = f"in->{switch[0]} == 0 ? {zero} : " if switch else ""
        name = self.code.define(f"{guard}{function}({', '.join(squares + logs)})")
        return name if factor.name == "A0" else f"{name}.{factor.name}"

    def export(self, factor: Factor, power: int, sector: Sector) -> int:
        """The place of a factor, or of its inverse, in the array that the function fills."""
        operand = self.operand(factor, sector)
        return self.exported.setdefault(str(operand) if power > 0 else f"1 / {operand}",
                                        len(self.exported))

    def function(self) -> list[str]:
        body = self.code.lines() + [f"value[{i}] = {text};" for text, i in self.exported.items()]
        return c_function("static void parameters(const gluino_inputs *in, coupling *value)", body)
