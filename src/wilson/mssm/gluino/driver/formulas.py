"""Runs FORM and reads the definitions that it writes."""

from __future__ import annotations

import re
import subprocess
import tempfile
from collections.abc import Callable, Iterator
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

DERIVATION = Path(__file__).resolve().parent.parent / "derivation"


class Factor(NamedTuple):
    """A symbol, or a function with its arguments."""

    name: str
    arguments: tuple[Factor, ...] = ()

    def labels(self) -> Iterator[str]:
        """The symbols among the arguments, at any depth."""
        for argument in self.arguments:
            if argument.arguments:
                yield from argument.labels()
            else:
                yield argument.name

    def renamed(self, rename: Callable[[str], str]) -> Factor:
        """The same with each of those symbols replaced."""
        return Factor(self.name, tuple(
            argument.renamed(rename) if argument.arguments else Factor(rename(argument.name))
            for argument in self.arguments))

    def __str__(self) -> str:
        if not self.arguments:
            return self.name
        return f"{self.name}({','.join(map(str, self.arguments))})"


# A product is a sorted tuple of factors with their powers.
Product = tuple[tuple[Factor, int], ...]
Polynomial = dict[Product, Fraction]


def add(polynomial: Polynomial, product: Product, coefficient: Fraction) -> None:
    """Adds one term in place."""
    total = polynomial.get(product, 0) + coefficient
    if total:
        polynomial[product] = total
    else:
        polynomial.pop(product, None)


def split(text: str, separator: str) -> list[str]:
    """Splits at each separator outside parentheses."""
    parts: list[str] = []
    depth = 0
    for piece in text.split(separator):
        if depth:
            parts[-1] += separator + piece
        else:
            parts.append(piece)
        depth += piece.count("(") - piece.count(")")
    return parts


def parse_factor(text: str) -> Factor:
    name, _, rest = text.partition("(")
    if not rest:
        return Factor(name)
    return Factor(name, tuple(map(parse_factor, split(rest[:-1], ","))))


def parse_polynomial(text: str) -> Polynomial:
    polynomial: Polynomial = {}
    known: dict[str, Factor] = {}
    # A sign within a term follows "^", "(" or ",".
    for term in filter(None, re.split(r"(?<![\^(,])(?=[-+])", text)):
        coefficient = Fraction(-1 if term[0] == "-" else 1)
        product = []
        for part in term.lstrip("+-").split("*"):
            base, _, power = part.partition("^")
            if base[0].isdigit():
                coefficient *= Fraction(base)
                continue
            if base not in known:
                known[base] = parse_factor(base)
            product.append((known[base], int(power or 1)))
        add(polynomial, tuple(sorted(product)), coefficient)
    return polynomial


def parse(text: str) -> dict[Factor, Polynomial]:
    """Reads definitions of the form "name = terms;"."""
    definitions = {}
    for statement in filter(None, re.sub(r"[\s\\\[\]]", "", text).split(";")):
        name, terms = statement.split("=")
        definitions[parse_factor(name)] = parse_polynomial(terms)
    return definitions


def run_form(program: str, **options: str) -> str:
    """Runs one main program of the derivation and returns what it writes."""
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder) / "output"
        command = ["form", "-q", "-p", str(DERIVATION), "-d", f"OUTPUT={output.name}"]
        for name, value in options.items():
            command += ["-d", f"{name}={value}"]
        done = subprocess.run([*command, str(DERIVATION / program)], cwd=folder, text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False)
        if done.returncode != 0:
            raise RuntimeError(f"FORM failed on {program}:\n{done.stdout}")
        return output.read_text(encoding="ascii")
