#!/usr/bin/python3
"""Usage: write_mode_table.py > generated/mode_table.h

Solves the renormalisation group of anomalous_dimensions.txt. With a = alpha_s / (4 pi), the
effective coefficients are C = V (1 + a S1 + a^2 S2) D, where V diagonalises gamma(0)^T and each
mode D_i is proportional to a^(-a_i). The table holds the a_i, this series of matrices, and the
series that takes the plain coefficients to the modes.
"""
import re
from pathlib import Path
from typing import Any

from mpmath import mp, mpf

BETA = ("23/3", "116/3", "9769/54")
SHIFTS = {6: ("-1/3", "-4/9", "-20/3", "-80/9"), 7: ("1", "-1/6", "20", "-10/3")}
SIZE = 8


def anomalous_dimensions() -> list[Any]:
    text = Path(__file__).with_name("anomalous_dimensions.txt").read_text(encoding="utf-8")
    numbers = [mpf(word) for word in re.sub(r"#.*", "", text).split()]
    rows = [numbers[k:k + SIZE] for k in range(0, len(numbers), SIZE)]
    first, second, rational, zeta = (mp.matrix(rows[k:k + SIZE]) for k in range(0, len(rows), SIZE))
    return [first, second, rational + mp.zeta(3) * zeta]


def eigensystem(matrix: Any) -> tuple[list[Any], Any]:
    """By rising eigenvalue, but with the last two swapped: the mode of C7 alone is the seventh."""
    values, vectors = mp.eig(matrix)
    order = sorted(range(SIZE), key=lambda i: float(mp.re(values[i])))
    order[6:] = order[7], order[6]
    columns = [vectors[:, i] / max(vectors[:, i], key=abs) for i in order]
    return ([mp.re(values[i]) for i in order],
            mp.matrix([[mp.re(column[row]) for column in columns] for row in range(SIZE)]))


def solve() -> tuple[list[Any], list[Any], list[Any]]:
    beta = [mpf(b) for b in BETA]
    rates: list[Any] = []  # -dC / d ln a = sum a^n rates[n] C
    for n, gamma in enumerate(anomalous_dimensions()):
        known = sum((beta[n - k] * rates[k] for k in range(n)), mp.zeros(SIZE))
        rates.append((gamma.T / 2 - known) / beta[0])
    exponents, vectors = eigensystem(rates[0])
    series, inverse = [mp.eye(SIZE)], [mp.eye(SIZE)]
    for n in (1, 2):
        source = sum((vectors**-1 * rates[n - k] * vectors * series[k] for k in range(n)),
                     mp.zeros(SIZE))
        series.append(mp.matrix([[source[i, j] / (exponents[j] - exponents[i] - n)
                                  for j in range(SIZE)] for i in range(SIZE)]))
        inverse.append(-sum((series[n - k] * inverse[k] for k in range(n)), mp.zeros(SIZE)))
    to_effective = mp.eye(SIZE)
    for row, shifts in SHIFTS.items():
        for column, shift in enumerate(shifts, 2):
            to_effective[row, column] = mpf(shift)
    return (exponents, [s * vectors**-1 * to_effective for s in inverse],
            [vectors * s for s in series])


def c_row(numbers: Any) -> str:
    return "{" + ", ".join(repr(float(mp.chop(x, 1e-25))) for x in numbers) + "}"


def main() -> None:
    mp.dps = 50
    exponents, to_modes, from_modes = solve()
    print("/* Written by write_mode_table.py. Do not edit. */")
    print(f"static const double mode_exponent[{SIZE}] = {c_row(exponents)};")
    for name, series in (("plain_to_modes", to_modes), ("modes_to_effective", from_modes)):
        print(f"\nstatic const double {name}[{len(series)}][{SIZE}][{SIZE}] = {{")
        for matrix in series:
            print("    {" + ",\n     ".join(c_row(matrix[:, j]) for j in range(SIZE)) + "},")
        print("};")


if __name__ == "__main__":
    main()
