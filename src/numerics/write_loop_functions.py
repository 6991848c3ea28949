#!/usr/bin/python3
# mypy: allow-untyped-calls
"""Usage: write_loop_functions.py FORMULAS OUTPUT

Turns a file of one-variable loop functions into OUTPUT.c and OUTPUT.h.

FORMULAS holds definitions `name = expression`, continued on indented lines; `#` starts a comment.
An expression is rational in x with a pole only at x = 1, and polynomial in L = ln x and
Li2 = Li2(1 - 1/x). Each becomes `double name(const loop_argument *)`: the closed form away from
x = 1, and its exact series in ln x near it. A pole that does not cancel is an error.
"""
import re
import sys
from fractions import Fraction
from math import factorial
from pathlib import Path
from typing import Any

import sympy

TERMS = 28  # LOOP_SERIES_TERMS of loop_argument.h
X, L, LI2 = sympy.symbols("x L Li2")

Series = list[Fraction]


def read_formulas(path: Path) -> dict[str, Any]:
    text = re.sub(r"\n[ \t]+", " ", re.sub(r"#.*", "", path.read_text(encoding="utf-8")))
    definitions = (line.split("=") for line in text.splitlines() if line.strip())
    symbols = {"x": X, "L": L, "Li2": LI2}
    return {name.strip(): sympy.sympify(body, locals=symbols) for name, body in definitions}


def split_pole(formula: Any) -> tuple[Any, int]:
    """The polynomial P and the order n of formula = P / (x - 1)^n."""
    numerator, denominator = sympy.fraction(sympy.cancel(sympy.together(formula)))
    order = int(sympy.degree(denominator, X))
    constant = sympy.cancel(denominator / (X - 1) ** order)
    if not constant.is_number:
        raise ValueError(f"a pole other than x = 1 in {formula}")
    return sympy.Poly(numerator / constant, X, L, LI2), order


def fraction(number: Any) -> Fraction:
    return Fraction(int(number.p), int(number.q))


def multiply(a: Series, b: Series) -> Series:
    return [sum((a[j] * b[k - j] for j in range(k + 1)), Fraction()) for k in range(len(a))]


def divide(a: Series, b: Series) -> Series:
    quotient: Series = []
    for k, term in enumerate(a):
        quotient.append((term - sum(quotient[j] * b[k - j] for j in range(k))) / b[0])
    return quotient


def series_in_log(numerator: Any, order: int) -> Series:
    """The Taylor coefficients of numerator / (x - 1)^order in t = ln x."""
    length = TERMS + order
    dilog = [Fraction(0), Fraction(1), Fraction(-1, 4)]
    dilog += [fraction(sympy.bernoulli(k - 1)) / factorial(k) for k in range(3, length)]
    total = [Fraction(0)] * length
    for (x_power, log_power, dilog_power), coefficient in numerator.terms():
        exponential = [Fraction(x_power**k, factorial(k)) for k in range(length - log_power)]
        term = [Fraction(0)] * log_power + exponential
        for _ in range(dilog_power):
            term = multiply(term, dilog)
        total = [a + fraction(coefficient) * b for a, b in zip(total, term)]
    if any(total[:order]):
        raise ValueError(f"the pole at x = 1 does not cancel in {numerator.as_expr()}")
    series = total[order:]
    for _ in range(order):
        series = divide(series, [Fraction(1, factorial(k + 1)) for k in range(TERMS)])
    return series


def horner(polynomial: Any) -> str:
    leading, *others = (float(c) for c in sympy.Poly(polynomial, X).all_coeffs())
    text = repr(leading)
    for c in others:
        text = f"({text} * x {'-' if c < 0 else '+'} {abs(c)!r})" if c else f"{text} * x"
    return text


def closed_form(numerator: Any, order: int) -> str:
    terms = [
        horner(polynomial) + " * a->log" * logs + " * a->dilog" * dilogs
        for (logs, dilogs), polynomial in sympy.Poly(numerator.as_expr(), L, LI2).terms()
    ]
    pole = " * ".join(["a->inverse"] * order) or "1"
    return "(" + "\n        + ".join(terms) + f")\n        * ({pole})"


def c_function(name: str, formula: Any) -> str:
    numerator, order = split_pole(formula)
    numbers = [repr(float(c)) for c in series_in_log(numerator, order)]
    rows = ",\n        ".join(", ".join(numbers[k:k + 4]) for k in range(0, TERMS, 4))
    return (
        f"double {name}(const loop_argument *a)\n{{\n"
        f"    static const double series[LOOP_SERIES_TERMS] = {{\n        {rows}}};\n"
        "    if (a->near_one)\n        return loop_series(series, a->log);\n"
        "    const double x = a->x;\n    (void)x;\n"
        f"    return {closed_form(numerator, order)};\n}}\n"
    )


def c_header(stem: str, names: list[str]) -> str:
    prefix = stem.upper()
    return (
        f"#ifndef GENERATED_{prefix}_H\n#define GENERATED_{prefix}_H\n\n"
        '#include "numerics/loop_argument.h"\n\n'
        + "".join(f"double {name}(const loop_argument *a);\n" for name in names)
        + f"\n#define EACH_OF_{prefix}(DO)"
        + "".join(f" \\\n    DO({name})" for name in names)
        + "\n\n#endif\n"
    )


def main(source: Path, output: Path) -> None:
    formulas = read_formulas(source)
    notice = f"/* Written by write_loop_functions.py from {source.name}. Do not edit. */\n"
    functions = "\n".join(c_function(name, formula) for name, formula in formulas.items())
    output.with_suffix(".h").write_text(notice + c_header(output.name, list(formulas)))
    output.with_suffix(".c").write_text(f'{notice}#include "{output.name}.h"\n\n{functions}')


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), Path(sys.argv[2]))
