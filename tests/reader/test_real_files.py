"""The inputs of faults/2.0, which have the faults of real files, and other spellings of them. An
expected value is that of the same physics in a plain spelling."""

import re

import pytest
from editing import CLEAN, FAULTS, Spectrum, refusal, result, thdm, warned
from program import SOURCE, point

MODERN = f"-c {SOURCE}/tests/compat/2.0.0/modern.yaml"  # for which the values hold


def fault(number):
    (path,) = (FAULTS / "2.0").glob(f"g{number}_*")
    return path


@pytest.mark.parametrize("number, arguments, br, tolerance, pattern", [
    (1, "", 2.557, 0.001, "RVLAMUDD"),
    (3, "", 4.869, 0.001, "type II"),
    (4, MODERN, 3.861, 0.05, "STOPMIX.*not used"),
    (4, "-s parameters=poles", 3.606, 0.01, "STOPMIX.*not used"),
    (5, MODERN, 3.166, 0.05, "STOPMIX.*At = 5.74e.06.*not used"),
    (6, "-c modern -m 2", None, 0, "uncertainty of the new physics"),
    (7, "", 2.642, 0.1, "TU is diagonal and YU is not"),
    (7, "-m 4", None, 0, "TU is diagonal and YU is not"),
    (8, "-s susy.mHp=450 -s susy.tanb=3 -s thdm_type=II", 3.906, 0.01, "^SMINPUTS 1 is"),
    (9, "", 4.306, 0.001, "-s parameters=poles"),
    (10, MODERN, 2.713, 0.05, "STOPMIX.*At = 21.*running blocks are used"),
    (10, "-s parameters=poles", None, 0, "STOPMIX.*At = 21.*mixing is used")])
def test_the_outcome(number, arguments, br, tolerance, pattern):
    found = point(*arguments.split(), fault(number))
    assert br is None or 1e4 * found["br"] == pytest.approx(br, abs=tolerance)
    assert re.search(pattern, " ".join(found["warnings"]))


def test_an_absurd_mixing_is_not_used_without_running_blocks_either():
    spectrum = Spectrum(fault(5)).without("MSOFT", "AU", "AD")
    found = result(spectrum, "-c", "modern")
    assert abs(found["settings"]["susy.At"]) < 1e4
    assert "imply an At of" in " ".join(found["warnings"])


def test_a_card_without_tan_beta_is_told_the_settings_first():
    card = Spectrum(fault(3))  # which loses the comments
    assert re.search(r"susy\.tanb and thdm_type.*-m 0", refusal(card, imod="auto"))
    found = result(card, "-s", "susy.tanb=1.8", "-s", "thdm_type=II", imod="auto")
    assert found["br"] == point(fault(3))["br"]


def charged_higgs(spectrum):
    return result(spectrum)["settings"]["susy.mHp"]


def test_the_charged_higgs_is_found_in_any_row():
    spectrum = Spectrum(fault(1))
    mixing, masses = spectrum["RVLMIX"], spectrum["MASS"]
    codes = [37, 1000011, 1000013, 1000015, 2000011, 2000013, 2000015]
    rows = dict(mixing)
    for shift in range(7):
        mixing.clear()
        mixing.update({((i + shift) % 7 + 1, j): -x for (i, j), x in rows.items()})
        masses.update({code: 526 if k == shift else 200 + k for k, code in enumerate(codes)})
        assert charged_higgs(spectrum) == 526


def test_spheno_has_a_row_for_the_goldstone_boson_and_codes_by_flavour():
    spectrum = Spectrum(fault(1)).set("MASS", 37, 526).set("MASS", 2000015, 168)
    rows = {(i + 1, j): x for (i, j), x in spectrum["RVLMIX"].items()}
    spectrum.without("RVLMIX").add("RVLMIX", {(1, 1): -0.05, (1, 2): 0.9987, **rows})
    assert charged_higgs(spectrum) == 526


def test_a_slepton_may_hide_without_the_mixing_matrix():
    spectrum = Spectrum(fault(1)).without("RVLMIX").set("MASS", 37, 331)
    assert "may be a slepton's" in warned(spectrum)
    assert "mostly H+" in refusal(Spectrum(fault(1)).drop("RVLMIX", (7, 1)))


def test_a_sneutrino_is_not_the_higgs_boson():
    spectrum = Spectrum(fault(1)).set("MASS", 25, 90).set("MASS", 35, 124).add(
        "RVHMIX", {(1, 5): 1, (2, 1): 0.05, (2, 2): 0.9987, (3, 3): 1, (4, 4): 1, (5, 1): 1})
    assert result(spectrum)["settings"]["sminputs.hsm"] == 124


@pytest.mark.parametrize("code", [7, 8, 6000006])
def test_a_further_quark_is_named(code):
    assert "further quark" in warned(thdm().set("MASS", code, 1200), imod=1)
    mixing = {(1, 1): 1, (2, 2): 1, (3, 3): 0.98, (3, 4): 0.2, (4, 3): -0.2, (4, 4): 0.98}
    assert "UULMIX" in refusal(thdm().set("MASS", code, 1200).add("UULMIX", mixing), imod=1)
    assert warned(Spectrum(CLEAN).set("MASS", code, 0)) == ""


def test_the_leptons_general_couplings_do_not_matter():
    spectrum = thdm().add("GM2CalcTHDMDeltalInput", {(2, 2): 0.1})
    assert result(spectrum, imod=1)["br"] == result(thdm(), imod=1)["br"]
