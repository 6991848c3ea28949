"""Several charged scalars."""

import numpy as np
import pytest
from cards import INPUTS, SM, VEV, card, error, matrix, read, scalar, shift, summed, typed
from program import run, settings

RANDOM = np.random.default_rng(3)


def doublets(vevs, masses, down=0, label="Hm_{}"):
    """The top couples to the second doublet. All else of the mixing is random."""
    vevs, n = np.array(vevs) / np.linalg.norm(vevs), len(vevs)
    columns = RANDOM.normal(size=(n, n)) + 1j * RANDOM.normal(size=(n, n))
    columns[:, 0] = vevs
    mixing = np.linalg.qr(columns)[0].T
    codes = [37, *range(9000001, 9000020)]
    entries = {codes[i]: f"{m} # {label.format(i + 2)}" for i, m in enumerate(masses)}
    return card(SM, {"YU Q= 160": {(3, 3): 2**0.5 * 164 / VEV / vevs[1]},
                     "YD Q= 160": {(3, 3): 2**0.5 * 2.74 / VEV / vevs[down]}},
                MASS={24: 80.4, 25: 125} | entries, CHARGEMIX=matrix(mixing))


@pytest.mark.parametrize("rate", ["rate=nlo", "rate=nnlo"])
@pytest.mark.parametrize("down, kind", [(0, "II"), (1, "I")])
@pytest.mark.parametrize("vevs", [[1, 8, 3], [1, 9, 3, 0], [1, 12, 3, 3, 0, 4, 2.5, 0]])
def test_degenerate_scalars_equal_one_doublet(vevs, down, kind, rate):
    tanb = vevs[1] / np.linalg.norm(np.delete(vevs, 1))
    result = read(doublets(vevs, [400] * (len(vevs) - 1), down), "-s", rate)
    assert set(result["warning_names"]) <= {"large_error"}
    assert summed(result, "c7") == pytest.approx(
        summed(typed(400, tanb, kind, "-s", rate), "c7"), rel=1e-7)


def test_coefficients_add_and_errors_survive_their_cancellation():
    first = scalar(300, zeta_u=0.5, zeta_d=2)
    both = scalar(300, zeta_u=0.5, zeta_d=2, mHp2=700, zeta_u2=0.3, zeta_d2=4, phase_d2=1)
    second = scalar(700, zeta_u=0.3, zeta_d=4, phase_d=1)
    assert summed(both, "c7") == pytest.approx(summed(first, "c7") + summed(second, "c7"))
    gone = scalar(300, zeta_u=0.01, zeta_d=90, mHp2=300, zeta_u2=0.01, zeta_d2=-90)
    alone = scalar(300, zeta_u=0.01, zeta_d=90)
    assert abs(shift(gone)) < 1e-3 and gone["br_error_new_physics"] > alone["br_error_new_physics"]


def test_positive_fields_are_conjugated():
    text = (INPUTS / "3hdm-complex.slha").read_bytes()
    assert summed(read(text.replace(b"Hm_", b"Hp_")), "c7") == summed(read(text), "c7").conjugate()


def test_rows_follow_the_comments_or_with_a_warning_the_codes():
    text = (INPUTS / "georgi-machacek.slha").read_bytes()
    swapped = text.replace(b" 37 ", b" 99 ").replace(b" 43 ", b" 37 ")
    assert swapped != text and read(swapped)["br"] == read(text)["br"]
    bare = read(text.replace(b"Hpm_", b""))
    assert bare["br"] == read(text)["br"] and "fallback" in bare["warning_names"]


def test_an_unclear_doublet_asks_for_settings_that_work():
    text = doublets([1, 5, 1.2], [300, 500])
    assert "thdm.zeta_u2" in error(text)
    couplings = dict(zeta_u=0.2, zeta_d=-3, zeta_u2=0.1, zeta_d2=2)
    assert read(text, *settings("thdm", **couplings))["br"] == pytest.approx(
        scalar(300, mHp2=500, **couplings)["br"], rel=1e-3)


def test_faults():
    text = doublets([1, 8, 3], [300, 500])
    assert "not unitary" in error(text[:text.index(b"Block IMCHARGEMIX")])
    whole = (INPUTS / "3hdm-complex.slha").read_bytes()
    assert read(whole.rstrip())["br"] == read(whole)["br"] and "cut off" in error(whole[:-5])
    assert "Hm_3" in error(text.replace(b"Hm_3", b"Hpp"))
    assert "tachyonic" in error(text.replace(b" 500 ", b" -500 "))
    assert "thdm.zeta_d2" in run("-n", *settings("susy", mHp=300, tanb=2), "-s", "thdm.mHp2=500",
                                 status=2).stderr


def test_the_record_has_two_scalars_and_marks_more():
    two = read(doublets([1, 8, 3], [300, 500]))["settings"]
    assert (two["thdm_type"], two["thdm.mHp2"]) == ("aligned", 500)
    assert read(doublets([1, 9, 3, 0], [300, 500, 700]))["settings"]["thdm_type"] == "general"
    assert "needs a spectrum" in run("-n", "-m", 1, "-s", "thdm_type=general", status=2).stderr
