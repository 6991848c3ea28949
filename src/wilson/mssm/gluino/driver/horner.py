"""Writes polynomials as C statements, in Horner's form and with each common part computed once."""

from __future__ import annotations

from collections import Counter
from fractions import Fraction

# A polynomial in C operands: each monomial is a sorted tuple, in which an operand may repeat.
Monomial = tuple[str, ...]
Terms = dict[Monomial, Fraction]
# A rational multiple of an operand. The empty operand is 1.
Multiple = tuple[Fraction, str]


def add_term(terms: Terms, monomial: Monomial, coefficient: Fraction) -> None:
    key = tuple(sorted(monomial))
    terms[key] = terms.get(key, Fraction(0)) + coefficient
    if not terms[key]:
        del terms[key]


def number(value: Fraction) -> str:
    return f"{value.numerator}.0" + ("" if value.denominator == 1 else f" / {value.denominator}")


def linear_combination(parts: list[Multiple]) -> str:
    text = ""
    for coefficient, operand in parts:
        factors = [] if abs(coefficient) == 1 and operand else [number(abs(coefficient))]
        factors += [operand] if operand else []
        text += (" - " if coefficient < 0 else " + ") + " * ".join(factors)
    return text[3:] if text.startswith(" + ") else text.strip() or "0"


def c_function(declaration: str, body: list[str]) -> list[str]:
    return [declaration, "{", *("    " + line for line in body), "}", ""]


class Statements:
    """A sequence of constant definitions of one C type."""

    def __init__(self, c_type: str, prefix: str) -> None:
        self.c_type, self.prefix = c_type, prefix
        self.names: dict[str, str] = {}

    def define(self, expression: str) -> str:
        return self.names.setdefault(expression, f"{self.prefix}{len(self.names)}")

    def lines(self) -> list[str]:
        return [f"const {self.c_type} {name} = {text};" for text, name in self.names.items()]

    def polynomial(self, terms: Terms) -> Multiple:
        """Polynomials that are multiples of one another come out with the same operand."""
        parts: list[Multiple] = []
        rest = dict(terms)
        while rest:
            counts = Counter(operand for monomial in rest for operand in set(monomial))
            if not counts:
                parts.append((rest.pop(()), ""))
                break
            common = min(counts, key=lambda operand: (-counts[operand], operand))
            quotient = {}
            for monomial in [m for m in rest if common in m]:
                at = monomial.index(common)
                quotient[monomial[:at] + monomial[at + 1:]] = rest.pop(monomial)
            coefficient, operand = self.polynomial(quotient)
            product = self.define(" * ".join(sorted((common, operand)))) if operand else common
            parts.append((coefficient, product))
        if len(parts) <= 1:
            return parts[0] if parts else (Fraction(0), "")
        lead = parts[0][0]
        return lead, self.define(linear_combination([(c / lead, name) for c, name in parts]))

    def expression(self, terms: Terms) -> str:
        return linear_combination([self.polynomial(terms)] if terms else [])
