"""The rate of 2020 and the resolved photons, against published values. Where a value is that of a
separate prototype of the same formulas, the test says so."""

import itertools
import math

import pytest
from program import THDM, point, run, settings

SM2020 = ["-n", "-c", "nnlo2020"]
FIXED = {1.25: 3.331901e-04, 2: 3.358862e-04, 5: 3.405724e-04}


def aligned(preset, phase, *arguments):
    return point("-n", "-c", preset, "-s", "susy.mHp=400",
                 *settings("thdm", zeta_u=0.7, zeta_d=4, phase_d=phase), *arguments)


def test_the_prediction_of_2020():
    found = point(*SM2020)
    assert found["br"] == pytest.approx(3.40e-4, rel=0.005)
    assert found["br_error"] == pytest.approx(0.17e-4, abs=0.01e-4)
    assert found["r_gamma"] == pytest.approx(3.35e-3, rel=0.005)
    assert found["r_gamma_error"] == pytest.approx(0.16e-3, abs=0.01e-3)
    today = point("-n", "-c", "modern")
    assert (today["br"], today["br_error"]) == pytest.approx((3.40e-4, 0.17e-4), abs=0.01e-4)


@pytest.mark.parametrize("change, prototype", [
    ("kappa_V=1.2", 3.3801), ("kappa_88=1.7", 3.3787), ("d=0.0016", 3.3642)])
def test_each_term_alone(change, prototype):
    base = point("-n", "-c", "nnlo2015")["br"]
    found = point("-n", "-c", "nnlo2015", "-s", f"resolved.{change}")["br"]
    assert found / base == pytest.approx(prototype / 3.3588, abs=1e-4)


@pytest.mark.parametrize("name, step", [("kappa_V", 0.3), ("kappa_88", 1.1), ("d", 0.0074)])
def test_an_error_is_the_change_that_it_stands_for(name, step):
    base = ["-n", "-c", "nnlo2015"]
    plain = point(*base)
    moved = point(*base, "-s", f"resolved.{name}={plain['settings']['resolved.' + name] + step}")
    wider = point(*base, "-s", f"resolved.{name}_error={step}")
    assert math.sqrt(wider["br_error"] ** 2 - plain["br_error"] ** 2) == pytest.approx(
        moved["br"] - plain["br"], rel=1e-3)


def test_the_larger_estimate_can_be_entered():
    """arXiv:2512.08902 has (7.8 +- 5.2)% of the rate for the whole term."""
    none, larger = (point(*SM2020, *settings("resolved", kappa_V=k, kappa_V_error=e))
                    for k, e in ((0, 0), (2.5, 1.6)))
    assert larger["br"] / none["br"] - 1 == pytest.approx(0.078, abs=0.005)
    assert larger["br_error"] / larger["br"] > 0.065


@pytest.mark.parametrize("mub, percent", [(1.25, 0.55), (2, -0.01), (5, -0.39)])
def test_the_electroweak_term_follows_mub(mub, percent):
    """The prototype's changes, on the rates that release 2.0.0 has with the fixed 4.868."""
    fixed = FIXED[mub]
    found = point("-n", "-c", "nnlo2015", "-s", f"scales.mub={mub}")["br"]
    assert 100 * (found / fixed - 1) == pytest.approx(percent, abs=0.01)


def test_the_square_of_the_up_quarks_loop_narrows_the_gap_in_b_to_d():
    """The prototype has 0.0081 of the 0.0133 that separate 1.702 from Misiak's 1.726."""
    without, full = (point("-n", "-c", "nnlo2015", "-s", f"up_loop_squared={x}") for x in (0, 1))
    assert full["br_d"] - without["br_d"] == pytest.approx(0.024e-5 * 0.0081 / 0.0133, rel=0.05)
    assert full["br"] == pytest.approx(without["br"], rel=5e-5)


def test_the_anchor_of_2026_leaves_the_rate_alone():
    plain, anchored = point(*THDM, "-c", "modern"), point(*THDM, "-c", "modern", "-c", "anchor2026")
    assert anchored["br"] == plain["br"]
    assert anchored["br_anchored"] == pytest.approx(3.54e-4 + plain["br"] - plain["br_sm"])


def test_the_sms_asymmetry_spans_the_published_range():
    """arXiv:1012.3167 has -0.6% to 2.8%, with |C7|^2 of leading order for P + N."""
    base = ["-n", "-c", "nnlo2015", "-s", "scales.muout=2"]
    found = point(*base)
    sm = found["coefficients"]["sm"]
    c7 = sm["c7"][0] - sum(y * c for y, c in zip((1 / 3, 4 / 9, 20 / 3, 80 / 9),
                                                 sm["c1_to_c6_lo"][2:]))
    # P + N, from BR(B -> Xc e nu), |Vts Vtb / Vcb|^2 and C of arXiv:1503.01791
    denominator = found["br"] / (0.1067 * 0.9626 * 6 / (137.036 * math.pi * 0.568))
    corners = [point(*base, *settings("resolved", Lu=up, Lc=charm))["acp_total"]
               for up, charm in itertools.product((-0.330, 0.525), (-0.009, 0.011))]
    span = [100 * x * denominator / c7 ** 2 for x in (min(corners), max(corners))]
    assert span == pytest.approx([-0.6, 2.8], abs=0.05)
    assert abs(found["acp_total"] - min(corners)) < found["acp_total_error"] < 0.021
    assert found["delta_acp"] == found["delta_acp_error"] == 0


def test_delta_acp_is_odd_in_a_new_phase():
    plus, minus = aligned("modern", 1.1), aligned("modern", -1.1)
    assert plus["delta_acp"] * plus["br"] == pytest.approx(-minus["delta_acp"] * minus["br"])
    assert 1e-3 < abs(plus["delta_acp"]) < 1.2 * plus["delta_acp_error"]
    assert aligned("modern", 0)["delta_acp"] == 0


def test_the_report_has_the_measurements():
    report = run(*SM2020, "-f", "report").stdout.decode()
    assert "scheme of 2020" in report and "HFLAV" in report
    assert "measured: 1.5 +- 1.1" in report and "measured: 4.1 +- 2.3" in report
