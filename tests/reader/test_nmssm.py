"""The NMSSM's effective mu in each spelling, and the choice of the SM-like Higgs boson."""

import math

import pytest
from editing import CLEAN, Spectrum, result, thdm, used, warned

Q, MU, LAMBDA = 760, 420, 0.3
# HMIX 1 and NMSSMRUN 5, and the generator that writes them so.
SPELLINGS = {"NMSSMTools": (MU, MU), "SOFTSUSY": (MU - 150, 150), "FlexibleSUSY": (None, MU),
             "SPhenoSARAH": (None, math.sqrt(2) * MU / LAMBDA)}


def nmssm(spelling="NMSSMTools", generator=None):
    bare, singlet = SPELLINGS[spelling]
    spectrum = Spectrum(CLEAN).add("SPINFO", {1: generator or spelling})
    spectrum.set("HMIX", 1, bare) if bare else spectrum.drop("HMIX", 1)
    return spectrum.add("NMSSMRUN", {1: LAMBDA, 5: singlet}, Q).add("NMSSMRUN", {1: 1, 5: 9}, 2e16)


@pytest.mark.parametrize("spelling", SPELLINGS)
@pytest.mark.parametrize("generator", [*SPELLINGS, "another"])
def test_the_charginos_tell_the_spellings_apart(spelling, generator):
    assert used(nmssm(spelling, generator))["susy.mu"] == pytest.approx(MU)


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_without_the_charginos_the_generator_does(spelling):
    point = result(nmssm(spelling).drop("MASS", 1000024).drop("MASS", 1000037))
    assert point["settings"]["susy.mu"] == pytest.approx(MU) and len(point["warnings"]) == 1


def test_an_unusual_spelling_is_reported():
    assert "not this generator's usual" in warned(nmssm("SPhenoSARAH", "FlexibleSUSY"))


def test_nmssmtools_has_a_in_tu():
    spectrum = nmssm().without("AU").add("TU", {(3, 3): -900}, Q)
    assert used(spectrum)["susy.At"] == -900


def test_the_sm_needs_no_warning():
    assert warned(nmssm(), imod=0) == ""


def test_a_light_singlet_is_not_the_sm_higgs_boson():
    spectrum = nmssm().set("MASS", 25, 60).set("MASS", 35, 124)
    assert used(spectrum)["sminputs.hsm"] == 124
    spectrum.add("NMHMIX", {(1, 2): 1, (2, 3): 1, (3, 1): 1})
    assert used(spectrum)["sminputs.hsm"] == 60


@pytest.mark.parametrize("sine, mass", [(0.99, 90), (0.1, 126)])
def test_in_a_thdm_the_coupling_to_the_w_decides(sine, mass):
    spectrum = thdm().set("MASS", 25, 90).set("MASS", 35, 126).set("MINPAR", 20, sine)
    assert used(spectrum, imod=1)["sminputs.hsm"] == mass
