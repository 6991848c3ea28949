"""Check 2: with a gluon for the gluino, the machinery gives the published two-loop terms."""

import itertools

import pytest
from gmpy2 import log, mpq

import published
from formulas import Factor
from points import OTHER, random_point, replacing
from published import CF, Pair, anomalous_dimension, pair
from yardstick import derived
from yardstick.evaluate import Evaluation
from yardstick.model import Point, conj

pytestmark = [pytest.mark.no_c, pytest.mark.long,
              pytest.mark.parametrize("point", [Point(), OTHER, random_point(2)])]
TOLERANCE = 1e-35


def pole(coefficient, name, power=1):
    """The counterterm coefficient / ep times a coupling or a mass of the same indices."""
    def rule(evaluation, sector, *indices):
        if name == "m" and len(set(indices)) > 1:
            return 0
        arguments = (indices[:1] or (Factor(sector.quark),)) if name == "m" else indices
        value = evaluation.value(Factor(name, arguments), sector)
        return coefficient * CF * value ** power / evaluation.vacuum.ep
    return rule


# MSbar. The bottom Yukawa coupling counts relative to the mass in the operators Q7 and Q8.
GLUON_COUNTERTERMS = replacing(
    dMu=pole(-3, "m"), dMU=pole(-3, "m", 2), dHLb=pole(-3, "HL"), dHLs=pole(-3, "HL"),
    dXLb=pole(mpq(-3, 2), "XL"), dXLs=pole(mpq(-3, 2), "XL"), dXR=pole(mpq(3, 2), "XR"))


def gluon_term(point, source):
    """The infrared pole cancels against the operators' renormalisation in the effective theory."""
    evaluation = Evaluation(point, 40, GLUON_COUNTERTERMS)
    leading = Pair(evaluation.dipole("leading").c78(source))
    bare = Pair(evaluation.dipole("gluon").c78(source))
    return evaluation.inputs, bare - anomalous_dimension(leading) * (1 / (2 * evaluation.vacuum.ep))


def test_charged_higgs(point):
    v, result = gluon_term(point.but(mb_yukawa=point.mb), "H")
    y, scale = (v["m(t)"] / v["m(H)"]) ** 2, -log(v["m(H)"] ** 2)
    cot2 = (v["cosb"] / v["sinb"]) ** 2
    expected = (cot2 * (pair("G{}H_uu", y) + scale * pair("Delta{}H_uu", y))
                + pair("G{}H_ud", y) + scale * pair("Delta{}H_ud", y))
    assert (result - expected).size() < TOLERANCE


def test_chargino(point):
    v, result = gluon_term(point, "ch")
    assert (result - published.chargino_gluon(v)[0]).size() < TOLERANCE


def chirality(v, a, b):
    return v[f"UL({a})"] * conj(v[f"UL({b})"]) - v[f"UR({a})"] * conj(v[f"UR({b})"])


def q_functions(x, y):
    """q11 to q41 of hep-ph/9904413, as quoted in SuperIso."""
    def slope(n, power):
        return (x ** n * log(x) / (x - 1) ** power - y ** n * log(y) / (y - 1) ** power) / (x - y)
    s, p, d = x + y, x * y, (x - 1) * (y - 1)
    first = 4 + 4 * p * p + 10 * p * s - 2 * s * s - 40 * p + 10 * s
    second = 22 - 2 * p * p + 10 * p * s + 4 * s * s - 28 * p - 14 * s
    return (4 * slope(2, 4) / 3 + first / (9 * d ** 3),
            4 * slope(1, 4) / 3 + second / (9 * d ** 3),
            -8 * slope(2, 3) / 3 + 4 * (1 + s - 3 * p) / (3 * d ** 2),
            -8 * slope(1, 3) / 3 + 4 * (3 - s - p) / (3 * d ** 2))


def test_four_squarks(point):
    def mass_counterterm(evaluation, sector, a, b):
        v = evaluation.inputs
        return CF / evaluation.vacuum.ep * sum(
            v[f"m({k})"] ** 2 * chirality(v, a, k) * chirality(v, k, b) for k in sector.squarks)

    evaluation = Evaluation(point, 40, replacing(dMU=mass_counterterm))
    result = Pair(evaluation.total(derived.amplitude(
        "amplitude", "gluino", "dipole", ("tadpole,ch,su,su,su", "insertion,ch,su,su"))).c78())
    v, expected = evaluation.inputs, 0
    for (sign, ch, a, La, _), (other, ch2, c, Lc, Rc) in itertools.product(
            published.chargino_couplings(v), repeat=2):
        if (sign, ch) != (other, ch2):
            continue
        x = {k: (v[f"m({k})"] / v[f"m({ch})"]) ** 2 for k in ("st1", "st2", "uL")}
        tadpole = sum(chirality(v, a, b) * chirality(v, b, c) * x[b] * (1 - log(v[f"m({b})"] ** 2))
                      for b in (("st1", "st2") if sign > 0 else ("uL",)))
        q1, q2, q3, q4 = q_functions(x[a], x[c] + 1e-45)
        ratio = v["mW"] / v[f"m({ch})"]
        expected += -sign * tadpole / 4 * conj(La) * ratio * (
            Lc * ratio * Pair((2 * q2 / 3 - q1, q2)) + Rc * Pair((2 * q4 / 3 - q3, q4)))
    assert (result - expected).size() < TOLERANCE
