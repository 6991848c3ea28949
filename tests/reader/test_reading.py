"""Which numbers are taken from a spectrum."""

import math

import pytest
from editing import Block, Spectrum, refusal, result, thdm, used
from program import SLHA2, SPHENO, SPS1AP, point, settings


def test_every_input_comes_from_its_entry():
    point = result(SPS1AP.read_bytes())
    tanb = 9.76777640
    expected = {
        "sminputs.azinv": 127.918, "sminputs.asmz": 0.1189, "sminputs.mz": 91.1876,
        "sminputs.mbmb": 4.2, "sminputs.mtpole": 170.9, "sminputs.mw": 80.3939131,
        "sminputs.hsm": 110.842924, "scales.mususy": 445.217447, "scheme.squarks": "drbar",
        "susy.msq3": 490.279744, "susy.mstr": 405.789373, "susy.msbr": 521.858066,
        "susy.msql": 546.175400, "susy.At": -594.406941, "susy.Ab": -981.368480,
        "susy.mHp": 430.055687, "susy.mg": 612.065311, "susy.M2": 191.725517,
        "susy.mu": 391.277476, "susy.tanb": tanb,
        "susy.mtdrbar": pytest.approx(
            0.867457681 * 245.084004 / math.sqrt(2) * math.sin(math.atan(tanb)), rel=1e-14)}
    assert {key: point["settings"][key] for key in expected} == expected
    assert point["warnings"] == []


def test_slha2_gives_the_parameters_of_slha1():
    first = used(SPS1AP.with_name("sps1ap-softsusy4.slha").read_bytes())
    second = used(SLHA2.read_bytes())
    for key in first:
        if key.startswith("susy."):
            assert second[key] == pytest.approx(first[key], rel=2e-3), key


@pytest.mark.parametrize("entries", [{}, {3: "1", 4: "1", 5: "2", 6: "3"}])
def test_modsel_does_not_matter(entries):
    assert used(Spectrum().without("MODSEL").add("MODSEL", entries)) == used(Spectrum())


@pytest.mark.parametrize("first", [True, False])
def test_the_set_nearest_the_stops_is_taken(first):
    spectrum = Spectrum()
    others = [block for scale in (2e16, 91.2, 1000, *range(2000, 2100))
              for block in spectrum.running_copy(scale, 1.1)]
    spectrum.blocks = others + spectrum.blocks if first else spectrum.blocks + others
    assert result(spectrum) == result(Spectrum())


def test_a_complete_set_is_preferred_to_a_nearer_part_of_one():
    spectrum = Spectrum()
    spectrum.blocks += [block for block in spectrum.running_copy(462, 1.1) if block.name != "HMIX"]
    assert result(spectrum) == result(Spectrum())


def test_yukawa_couplings_at_the_gut_scale_are_not_used():
    spectrum = Spectrum(SPHENO)
    assert 140 < used(spectrum)["susy.mtdrbar"] < 160
    spectrum["YU"].scale = 2e16
    assert "running top mass is computed" in result(spectrum)["warnings"][0]


def test_a_block_at_a_nearby_scale_is_used_with_a_warning():
    spectrum = Spectrum()
    spectrum["HMIX"].scale = 1000
    point = result(spectrum)
    assert point["settings"] == used(Spectrum())
    assert len(point["warnings"]) == 1 and "HMIX is at another Q" in point["warnings"][0]


def test_blocks_without_a_scale_are_at_the_stops():
    spectrum = Spectrum()
    for block in spectrum.blocks:
        block.scale = None
    point = result(spectrum)
    assert point["settings"]["scales.mususy"] == pytest.approx(445, rel=0.02)
    assert "no Q" in point["warnings"][0]


@pytest.mark.parametrize("pole", [612, -612])
def test_the_gluino_has_the_sign_of_m3(pole):
    assert used(Spectrum().set("MASS", 1000021, pole).set("MSOFT", 3, -591))["susy.mg"] == -612


def test_tanb_can_come_from_the_vacuum_expectation_values():
    spectrum = Spectrum().drop("HMIX", 2).set("HMIX", 102, 24).set("HMIX", 103, 244.8)
    assert used(spectrum)["susy.tanb"] == pytest.approx(10.2)


@pytest.mark.parametrize("name, key, setting, value", [
    ("SMINPUTS", 1, "sminputs.azinv", 127.918), ("SMINPUTS", 3, "sminputs.asmz", 0.1189),
    ("SMINPUTS", 4, "sminputs.mz", 91.1876), ("SMINPUTS", 5, "sminputs.mbmb", 4.2),
    ("SMINPUTS", 6, "sminputs.mtpole", 170.9), ("MASS", 24, "sminputs.mw", 80.403),
    ("MASS", 25, "sminputs.hsm", 115), ("HMIX", 2, "susy.tanb", 10)])
def test_every_default_has_its_warning(name, key, setting, value):
    spectrum = Spectrum().drop(name, key)
    point = result(spectrum)
    assert point["settings"][setting] == value
    assert len(point["warnings"]) == 1 and f"{name} {key} is missing" in point["warnings"][0]
    assert f"{name} {key}" in refusal(spectrum, "--strict")


def test_extpar_at_the_gut_scale_does_not_give_tanb():
    spectrum = Spectrum().drop("HMIX", 2).set("EXTPAR", 25, 7)
    assert used(spectrum)["susy.tanb"] == 10
    assert used(spectrum.set("EXTPAR", 0, 445))["susy.tanb"] == 7


def test_a_setting_stands_in_for_a_faulty_entry():
    spectrum = Spectrum().set("HMIX", 1, "NaN").drop("MASS", 37)
    assert used(spectrum, *settings("susy", mu=391.277476, mHp=430.055687)) == used(Spectrum())


def test_the_top_mass_stays_when_a_setting_changes_tanb():
    assert (used(Spectrum(), "-s", "susy.tanb=2")["susy.mtdrbar"]
            == used(Spectrum())["susy.mtdrbar"])


def test_what_is_not_needed_may_be_nonsense():
    spectrum = Spectrum().set("MASS", 1000011, "NaN").set("MSOFT", 31, "*******")
    spectrum.set("NMIX", (1, 1), "x").set("STOPMIX", (1, 1), "NaN").set("AU", (1, 1), "")
    spectrum.blocks.insert(0, Block("OTHER", "nowhere", {1: "one two"}))
    spectrum.add("MASS", {1000011: 5}).add("RVLAMLLE", {(1, 2, 1): 0}).add("NMSSMRUN", {})
    assert result(spectrum.add("IMSTOPMIX", {(1, 1): 1e-18})) == result(Spectrum())


def test_a_lower_imod_needs_less():
    spectrum = Spectrum().set("MSOFT", 43, "NaN")
    assert result(spectrum, imod=1) == result(Spectrum(), imod=1)
    assert result(spectrum.drop("MASS", 37), imod=0) == result(Spectrum(), imod=0)


def test_repeats_that_agree_are_accepted():
    assert result(bytes(Spectrum()) * 2) == result(Spectrum())


def test_the_generators_warning_is_passed_on():
    warnings = result(Spectrum().set("SPINFO", 3, "# stau <LSP>"))["warnings"]
    assert warnings == ["the generator warns (SPINFO 3): stau ?LSP?"]


def test_a_negative_soft_mass_squared_keeps_its_sign():
    point = result(Spectrum(SLHA2).set("MSU2", (3, 3), -400).set("TU", (3, 3), 0))
    assert point["settings"]["susy.mstr"] == -20 and "negative" in point["warnings"][0]


def test_edited_pole_masses_get_a_warning():
    assert "far from" in result(Spectrum().set("MASS", 1000037, 1e4))["warnings"][0]


@pytest.mark.parametrize("number, name", [(1, "I"), (2, "II"), (3, "Y"), (4, "X")])
def test_a_2hdmc_file_is_imod_1_of_its_type(number, name):
    found = result(thdm(number), imod="auto")
    sm = dict(mtpole=170.9, mw=80.4, hsm=125)
    expected = point("-n", *settings(thdm_type=name), *settings("susy", mHp=440, tanb=3),
                     *settings("sminputs", **sm))
    assert (found["imod"], found["br"], found["warnings"]) == (1, expected["br"], [])
    assert result(thdm(number).drop("MINPAR", 24), imod="auto") == found


@pytest.mark.parametrize("number, name", [(3, "X"), (4, "Y")])
def test_gm2calc_numbers_types_x_and_y_the_other_way(number, name):
    spectrum = thdm(number).without("MODSEL", "FMODSEL", "THDM")
    assert "type X or Y" in refusal(spectrum, imod=1)
    spectrum.add("GM2CalcConfig", {0: 1}).add("GM2CalcTHDMDeltauInput", {(3, 3): 0})
    assert used(spectrum, imod=1)["thdm_type"] == name
