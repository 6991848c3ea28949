"""Check 1: the derivation's machinery gives the published one-loop results."""

import itertools

import pytest
from gmpy2 import log

import published
from points import OTHER, random_point, replacing
from published import CF, I3, Pair, pair
from sectors import LIGHT
from yardstick import derived
from yardstick.evaluate import Evaluation
from yardstick.model import Point, conj, norm

pytestmark = [pytest.mark.no_c, pytest.mark.long,
              pytest.mark.parametrize("point", [Point(), OTHER, random_point(1)])]
TOLERANCE = 1e-35


def leading(point, *sources):
    evaluation = Evaluation(point, 40)
    return evaluation.inputs, Pair(evaluation.dipole("leading").c78(*sources))


def test_standard_model(point):
    v, result = leading(point.but(mb_yukawa=point.mb), "W", "G")
    assert (result - pair("F{}_1", (v["m(t)"] / v["mW"]) ** 2)).size() < TOLERANCE


def test_charged_higgs(point):
    v, result = leading(point, "H")
    y = (v["m(t)"] / v["m(H)"]) ** 2
    expected = ((v["cosb"] / v["sinb"]) ** 2 / 3 * pair("F{}_1", y)
                + conj(v["mbY"]) / v["mb"] * pair("F{}_2", y))
    assert (result - expected).size() < TOLERANCE


def test_chargino(point):
    v, result = leading(point, "ch")
    assert (result - published.chargino(v)).size() < TOLERANCE


def test_gluino(point):
    """The counterterm dZbs gives each sbottom an s_L component, in the one-loop gluino diagram.
    No rephasing changes dZbs, so only a complex value tells it from its conjugate."""
    mixing = 1 + 2j
    evaluation = Evaluation(point, 40, replacing(dZbs=lambda *_: mixing))
    amplitude = derived.amplitude("amplitude", "gluino", "dipole", ("plain,go,sb",))
    v, result = evaluation.inputs, Pair(evaluation.sector(amplitude, LIGHT).c78())
    states = [(v[f"m({j})"] ** 2, mixing * conj(v[f"DL({j})"]), v[f"DL({j})"], v[f"DR({j})"])
              for j in ("sb1", "sb2")]
    assert (result - published.gluino(v, states)).size() < TOLERANCE


def box(power, *x):
    """I1 (power 1) and -I2 (power 2) of appendix A."""
    return sum(a ** power * log(a) / ((1 - a) * (a - b) * (a - c))
               for a, b, c in itertools.permutations(x)) / 2


def test_appendix_a(point):
    """With the opposite sign for I1, which the next test confirms. The manual's U is the conjugate
    of the SLHA2's, and its gluino mass is real: here M3 makes each term's phase invariant."""
    evaluation = Evaluation(point, 40)
    result = evaluation.sector(derived.amplitude("fourquark"), LIGHT)
    v = evaluation.inputs
    mg, yukawa = v["m(go)"], v["mbY"] / (v["mW"] * v["cosb"])
    x = {state: (v[f"m({state})"] / mg) ** 2 for state in ("ch1", "ch2", "sb1", "sb2", "ss", "uL")}
    c1 = 0
    for ch in ("ch1", "ch2"):
        Ls, Lc = -v["sqrt2"] * conj(v[f"U1({ch})"]), -v["sqrt2"] * conj(v[f"V1({ch})"])
        first = v["M3"] * Lc * Ls * box(1, x[ch], x["ss"], x["uL"])
        second = -norm(Lc) * box(2, x[ch], x["uL"], x["uL"] + 1e-45)
        for j in ("sb1", "sb2"):
            Lb = yukawa * conj(v[f"U2({ch})"]) * v[f"DR({j})"] + Ls * v[f"DL({j})"]
            first += v[f"DL({j})"] * conj(v["M3"] * Lb * Lc) * box(1, x[ch], x[j], x["uL"])
            second -= v[f"DL({j})"] * conj(Lb) * Ls * box(2, x[ch], x[j], x["ss"])
        c1 += v["mW"] ** 2 * (-v[f"m({ch})"] / mg ** 4 * first + second / (2 * mg ** 2))
    c2 = -CF / 2 * (I3(x["ss"], x["uL"])
                    + sum(norm(v[f"DL({j})"]) * I3(x[j], x["uL"]) for j in ("sb1", "sb2")))
    assert abs(result.part("from(1)") - c1) < TOLERANCE
    assert abs(result.part("from(2)") - c2) < TOLERANCE


def test_boxes_of_muon_decay(point):
    """The chargino-bino boxes of muon decay are those of C1, with g'^2 Y^2 for g_s^2 T x T.

    They are from hep-ph/9606211, as quoted in SOFTSUSY: -2 mW^2 / g^2 times the sum of
    couplings (m m D0 / 2 + D27), where the gauginos couple with g and sqrt(2) g' Y.
    """
    evaluation = Evaluation(point.but(msq3=point.msql, mb_yukawa=0), 40)
    result = evaluation.sector(derived.amplitude("fourquark"), LIGHT).part("from(1)")
    v, expected = evaluation.inputs, 0

    def c0(a, b, c):
        return (b / (a - b) * log(b / a) - c / (a - c) * log(c / a)) / (b - c)

    def d0(a, b, c, d):
        return (c0(a, c, d) - c0(b, c, d)) / (a - b)

    def d27(a, b, c, d):
        return (a * c0(a, c, d) - b * c0(b, c, d)) / (4 * (a - b))

    up, down = v["m(uL)"] ** 2, v["m(ss)"] ** 2
    for ch in ("ch1", "ch2"):
        U, V, fermions = v[f"U1({ch})"], v[f"V1({ch})"], (v[f"m({ch})"] ** 2, v["m(go)"] ** 2)
        flip = (U * V * conj(v["M3"])).real * v[f"m({ch})"]
        expected -= 4 * v["mW"] ** 2 * (flip * d0(up, down, *fermions)
                                        + norm(U) * d27(down, down + 1e-45, *fermions)
                                        + norm(V) * d27(up, up + 1e-45, *fermions))
    assert abs(result - expected) < TOLERANCE
