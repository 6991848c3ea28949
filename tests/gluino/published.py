"""Published formulas, at gmpy2's precision. Each gives the pair for C7 and C8 where there is one.

The functions of one variable are those of src/wilson/loop_functions.txt, which names their sources.
"""

import functools
import itertools
import re
from pathlib import Path

from gmpy2 import log, mpfr, mpq

from yardstick.model import conj, norm
from yardstick.special import li2

TABLE = Path(__file__).resolve().parents[2] / "src/wilson/loop_functions.txt"
CF = mpq(4, 3)


@functools.lru_cache(maxsize=None)
def _formulas():
    text = re.sub(r"\n +", " ", re.sub(r"#.*", "", TABLE.read_text()))
    exact = re.sub(r"(?<![\w^])(\d+)", r"mpq(\1)", text).replace("^", "**")
    return dict(line.split(" = ") for line in exact.splitlines() if line)


def function(name, x):
    x = mpfr(x)
    return eval(_formulas()[name], {"mpq": mpq, "x": x, "L": log(x), "Li2": li2(1 - 1 / x)})


class Pair(tuple):
    """C7 and C8, with the arithmetic of a vector."""

    def __add__(self, other):
        return Pair(a + b for a, b in zip(self, other))

    def __radd__(self, zero):
        return self

    def __sub__(self, other):
        return self + -1 * Pair(other)

    def __mul__(self, factor):
        return Pair(factor * a for a in self)

    __rmul__ = __mul__

    def size(self):
        return max(map(abs, self))


def pair(pattern, x, names=(7, 8)):
    return Pair(function(pattern.format(name), x) for name in names)


def anomalous_dimension(c):
    """d C / d ln(mu) in units of alpha_s / 4 pi."""
    return Pair((mpq(32, 3) * c[0] - mpq(32, 9) * c[1], mpq(28, 3) * c[1]))


def H2(x, y):
    """hep-ph/0009337, eq. (2.8), as quoted in micrOMEGAs."""
    return x * log(x) / ((1 - x) * (x - y)) + y * log(y) / ((1 - y) * (y - x))


def I3(*x):
    """Of the manual's appendix A, with the exchange applied to both of its terms."""
    return sum((a + b - 2 * a * b) / (2 * (a - 1) * (b - 1))
               + a * (a * a - 2 * b + a * b) * log(a) / ((a - 1) ** 2 * (a - b))
               for a, b in itertools.permutations(x))


def chargino_couplings(v):
    """For each chargino and up-type squark of the manual's eq. (C78ch): the CKM sign, their names,
    and L and R with the bottom Yukawa coupling's factor kappa. `v` is Evaluation.inputs."""
    for chargino in ("ch1", "ch2"):
        for squark, sign in (("st1", 1), ("st2", 1), ("uL", -1)):
            left, right = v[f"UL({squark})"], v[f"UR({squark})"]
            L = (v["m(t)"] / (v["mW"] * v["sinb"]) * conj(v[f"V2({chargino})"]) * right
                 - v["sqrt2"] * conj(v[f"V1({chargino})"]) * left)
            R = conj(v["mbY"]) / v["mb"] * v[f"U2({chargino})"] * left / v["cosb"]
            yield sign, chargino, squark, L, R


def chargino(v):
    """The manual's eq. (C78ch)."""
    total = 0
    for sign, ch, squark, L, R in chargino_couplings(v):
        m2, mass = v[f"m({squark})"] ** 2, v[f"m({ch})"]
        total += sign * (-norm(L) * v["mW"] ** 2 / (3 * m2) * pair("F{}_1", m2 / mass ** 2)
                         + conj(L) * R * v["mW"] / (2 * mass) * pair("F{}_3", m2 / mass ** 2))
    return total


def chargino_gluon(v):
    """C7(1), C8(1) and C4(1) of hep-ph/9904413."""
    total, c4 = 0, 0
    for sign, ch, squark, L, R in chargino_couplings(v):
        m2, ratio = v[f"m({squark})"] ** 2, v["mW"] / v[f"m({ch})"]
        x = m2 / v[f"m({ch})"] ** 2
        for coupling, names in ((norm(L) * ratio ** 2, (11, 51)), (conj(L) * R * ratio, (21, 61))):
            total += -sign * coupling / 4 * (pair("chargino_h{}", x, names)
                                             - log(m2) * pair("chargino_h{}_log", x, names))
        c4 += sign * norm(L) * ratio ** 2 / 2 * function("chargino_h40", x)
    return total, c4


def gluino(v, states):
    """The manual's eq. (C78g), over alpha_s / 4 pi, for a mixing in units of g^2 V*V / 32 pi^2.

    `states` has each squark's mass squared, its conjugated s_L component, and its b_L and b_R ones.
    """
    mg = v["m(go)"]
    return v["mW"] ** 2 / (2 * mg ** 2) * sum(
        s * (left * pair("gluino_f{}", m2 / mg ** 2)
             - v["M3"] / v["mb"] * right * pair("gluino_g{}", m2 / mg ** 2))
        for m2, s, left, right in states)
