"""The Yukawa couplings of a THDM, from each kind of evidence."""

import cmath
import math

import pytest
from editing import FAULTS, Spectrum, refusal, result, thdm, used, warned
from program import THDM, point, run, settings

# Whether the down quarks, and whether the leptons, couple to the other doublet than the top.
TYPES = {"I": (False, False), "II": (True, True), "X": (False, True), "Y": (True, False)}


def with_couplings(up, down, lepton=0):
    spectrum = thdm(0).drop("MINPAR", 24)
    for name, zeta in (("UCOUPL", up), ("DCOUPL", down), ("LCOUPL", lepton)):
        spectrum.add(name, {(1, 1): 0, (2, 2): zeta, (3, 3): zeta})
    return spectrum


def with_yukawas(name, tanb, masses=(163, 2.75, 1.76)):
    spectrum = Spectrum(FAULTS / "b3_type_from_yukawas.slha")
    vevs = {True: 246.2 * math.cos(math.atan(tanb)), False: 246.2 * math.sin(math.atan(tanb))}
    for block, mass, apart in zip(("YU", "YD", "YE"), masses, (False, *TYPES[name])):
        spectrum.set(block, (3, 3), math.sqrt(2) * mass / vevs[apart])
    return spectrum.set("HMIX", 102, vevs[True]).set("HMIX", 103, vevs[False])


def couplings(spectrum, *arguments):
    found = used(spectrum, *arguments, imod="auto")
    return found["thdm_type"], *(cmath.rect(found["thdm.zeta_" + q], found["thdm.phase_" + q])
                                 for q in "ud")


@pytest.mark.parametrize("name", TYPES)
def test_the_type_follows_from_the_coupling_blocks(name):
    spectrum = with_couplings(1 / 3, *(-3 if apart else 1 / 3 for apart in TYPES[name]))
    point = result(spectrum, imod="auto")
    assert (point["settings"]["thdm_type"], point["warnings"]) == (name, [])


@pytest.mark.parametrize("name", TYPES)
@pytest.mark.parametrize("tanb", [0.7, 1.5, 30])
@pytest.mark.parametrize("masses", [(163, 2.75, 1.76), (173.1, 4.18, 1.777)])
def test_the_type_follows_from_the_yukawa_blocks(name, tanb, masses):
    found = used(with_yukawas(name, tanb, masses), imod="auto")
    assert (found["thdm_type"], found["susy.tanb"]) == (name, pytest.approx(tanb))


def test_the_doublets_may_be_numbered_the_other_way():
    spectrum = with_yukawas("II", 5)
    vevs = spectrum["HMIX"]
    vevs[102], vevs[103] = vevs[103], vevs[102]
    found = used(spectrum, imod="auto")
    assert (found["thdm_type"], found["susy.tanb"]) == ("II", pytest.approx(5))


def test_similar_vevs_leave_a_doubt():
    assert "suggests type I," in warned(with_yukawas("I", 1.4), imod="auto")
    assert "YD does not tell" in warned(with_yukawas("I", 1), imod="auto")


def test_yukawa_blocks_that_contradict_the_type_get_a_warning():
    assert "YD 3 3" in warned(with_yukawas("I", 5).set("MINPAR", 24, 2), imod="auto")


def test_quartic_couplings_are_known_without_spinfo():
    spectrum = Spectrum(FAULTS / "b1_inert_sarah.slha").without("SPINFO", "HMIX", "CHARGEMIX")
    assert "inert" in refusal(spectrum, imod="auto")


def test_a_thdm_with_two_vevs_is_advised_to_set_tanb():
    assert "set susy.tanb" in refusal(thdm().drop("MINPAR", 3), imod="auto")


def test_aligned_couplings_come_from_2hdmc_and_need_no_tanb():
    spectrum = with_couplings(0.4, 7).drop("MINPAR", 3)
    assert couplings(spectrum) == ("aligned", 0.4, 7) and warned(spectrum, imod="auto") == ""
    assert couplings(spectrum, "-s", "thdm.zeta_d=-2") == ("aligned", 0.4, -2)
    assert couplings(spectrum.add("IMDCOUPL", {(3, 3): 1}))[2] == pytest.approx(7 + 1j)


def test_aligned_couplings_come_from_gm2calc():
    spectrum = thdm(5).without("MODSEL", "FMODSEL", "THDM").add("GM2CalcConfig", {0: 1})
    assert "MINPAR 21 and MINPAR 22 are missing" in refusal(spectrum, imod="auto")
    assert couplings(spectrum.set("MINPAR", 21, -0.3).set("MINPAR", 22, 9)) == ("aligned", -0.3, 9)


def test_couplings_that_join_two_generations_are_refused():
    assert "UCOUPL 2 3 = 5" in refusal(with_couplings(0.4, 7).set("UCOUPL", (2, 3), 5), imod=1)


def test_a_missing_zeta_is_never_zero():
    assert "set thdm.zeta_d" in refusal(thdm(), "-s", "thdm.zeta_u=0.3", imod="auto")
    assert "needs thdm.zeta_d;" in run("-n", *settings("thdm", zeta_u=0.3), "-s", "susy.mHp=500",
                                       status=2).stderr


def test_settings_under_thdm_select_aligned_or_get_a_warning():
    zetas = settings("thdm", zeta_u=0.1, zeta_d=-10)
    aligned = point("-n", "-s", "susy.mHp=500", *zetas)
    assert aligned["br"] == pytest.approx(point(*THDM)["br"]) and aligned["warnings"] == []
    assert "susy.tanb is not used" in point(*THDM, *zetas)["warnings"][0]
    assert "thdm are not used" in point(*THDM, *zetas, "-s", "thdm_type=I")["warnings"][0]
    assert "thdm are not used" in warned(Spectrum(), *zetas, imod="auto")
