"""Writes the results of doublets.frm as one C function."""

from __future__ import annotations

from formulas import Factor, Polynomial
from horner import Statements, Terms, add_term, c_function


def operands(factor: Factor, power: int, code: Statements) -> list[str]:
    """The function's arguments are masses squared."""
    masses = [label for label in factor.labels() if label != "0"]
    if factor.name == "m":
        return masses * (power // 2)
    if factor.name == "Triangle":
        return [code.define(f"triangle({', '.join(masses)})")] * power
    if factor.name in ("B0", "B1"):
        name = code.define(f"two_point_functions(0, {', '.join(masses)}, go)")
        return [f"{name}.{factor.name}"] * power
    return [{"flip": "flip"}[factor.name]] * power


def source(definitions: dict[Factor, Polynomial]) -> list[str]:
    code = Statements("__auto_type", "p")
    results = []
    for name, polynomial in definitions.items():
        terms: Terms = {}
        for product, coefficient in polynomial.items():
            add_term(terms, tuple(x for f, n in product for x in operands(f, n, code)), coefficient)
        results.append(f"*{name} = {code.expression(terms)};")
    return c_function("static void doublet_vertices(double go, double sQ, double ss, double sU, "
                      "double complex flip, double *excessW, double complex *excessG)",
                      code.lines() + results)
