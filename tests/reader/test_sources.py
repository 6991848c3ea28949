"""The setting `parameters`, and the fallbacks for running blocks that are incomplete."""

import lzma
import re

import pytest
from editing import CLEAN, FAULTS, PMSSM, Spectrum, refusal, result, used, warned
from program import SLHA2, THDM, br, objects, point, settings

POLES, BEST, RUNNING = (settings(parameters=word) for word in ("poles", "best", "running"))


def numbers(spectrum, *arguments, **options):
    found = result(spectrum, *arguments, **options)
    del found["settings"]["parameters"]
    return found


def test_poles_reproduces_the_masses_of_every_pmssm_point():
    text = lzma.decompress(PMSSM.read_bytes())
    points = objects("-q", "--stream", *POLES, "-m", 2, "-s", "resum=true", "-s",
                     "scales.muheavy=1e4", stdin=text)
    assert len(points) == 400
    for spectrum, found in zip(text.decode().split("Block SPINFO")[1:], points):
        for index, code, tolerance in ((4, 1000006, 1e-8), (5, 2000006, 1e-8), (8, 1000004, 1e-8),
                                       (10, 1000024, 0.011), (11, 1000037, 0.011)):
            pole = abs(float(re.search(rf"\n +{code} +(\S+)", spectrum)[1]))
            assert found["masses"][index] == pytest.approx(pole, rel=tolerance)
        for name, key in (("M2", "M_2"), ("mu", "mu"), ("mg", "M_3")):
            running = float(re.search(rf"(\S+) +# {key}\(Q\)", spectrum)[1])
            assert found["settings"]["susy." + name] * running > 0


def test_poles_follows_mass_and_not_msoft():
    plain = result(Spectrum(), *POLES)
    assert plain["warnings"] == [] and plain["settings"]["scheme.squarks"] == "onshell"
    assert result(Spectrum().set("MSOFT", 43, 900).set("HMIX", 1, 700), *POLES) == plain
    edited = result(Spectrum().set("MASS", 1000006, 250).set("MASS", 1000037, 900), *POLES)
    assert [edited["masses"][i] for i in (4, 11)] == pytest.approx([250, 900], rel=0.01)


def test_a_setting_changes_one_input_under_poles_too():
    assert used(Spectrum(), *POLES, "-s", "susy.tanb=40") == used(Spectrum(), *POLES) | {
        "susy.tanb": 40}


def test_each_source_lists_what_it_lacks():
    assert "UMIX, VMIX, STOPMIX and SBOTMIX are missing" in refusal(Spectrum(CLEAN), *POLES)
    assert "MSOFT 2, MSOFT 43" in refusal(Spectrum().without("MSOFT"), *RUNNING)
    assert "imod 4 needs the SLHA2 blocks" in refusal(Spectrum(), *POLES, imod=4)
    assert result(Spectrum(SLHA2), *POLES, imod="auto")["imod"] == 3


@pytest.mark.parametrize("spectrum", [Spectrum(), Spectrum().drop("MSOFT", 46),
                                      Spectrum().without("YU")])
def test_best_is_poles_where_that_raises_no_doubt(spectrum):
    assert numbers(spectrum, *BEST) == numbers(spectrum, *POLES)


@pytest.mark.parametrize("spectrum, arguments", [
    (Spectrum(CLEAN), []), (Spectrum(SLHA2), []), (Spectrum().drop("UMIX", (1, 1)), []),
    (Spectrum().set("AU", (3, 3), 700), []), (Spectrum().without("MSOFT"), [])])
def test_best_is_auto_elsewhere(spectrum, arguments):
    assert (numbers(spectrum, *BEST, *arguments, imod="auto")
            == numbers(spectrum, *arguments, imod="auto"))


def test_without_a_spectrum_the_source_does_not_matter():
    assert br(*THDM, *BEST) == br(*THDM, *POLES) == br(*THDM)


def test_a_scan_gives_the_points_one_by_one():
    text = bytes(Spectrum().drop("SMINPUTS", 1))
    for scanned in objects("--scan", "susy.mu=300:500:3", stdin=text):
        single = point("-s", f"susy.mu={scanned['settings']['susy.mu']}", stdin=text)
        assert (scanned["br"], scanned["warnings"]) == (single["br"], single["warnings"])


def test_the_second_generation_has_its_stand_ins():
    spectrum = Spectrum().drop("MSOFT", 42)
    assert used(spectrum)["susy.msql"] == spectrum["MSOFT"][41]
    assert used(spectrum.drop("MSOFT", 41))["susy.msql"] == spectrum["MASS"][1000004]
    assert "MASS 1000004" in warned(spectrum)


def test_msoft_with_gauginos_alone_leaves_the_squarks_to_their_masses():
    spectrum = Spectrum()
    for key in range(41, 50):
        spectrum.drop("MSOFT", key)
    found = used(spectrum)
    assert (found["scheme.squarks"], found["susy.M2"]) == ("onshell", spectrum["MSOFT"][2])


def test_extpar_at_an_unknown_scale_is_not_used():
    assert "only in EXTPAR" in refusal(
        Spectrum(FAULTS / "a_extpar_higgs_only.slha").drop("EXTPAR", 0), imod="auto")


@pytest.mark.parametrize("blocks", [("SPINFO", "MINPAR"), ("MINPAR",)])
def test_the_higgs_masses_of_an_mssm_point_are_no_thdm(blocks):
    spectrum = Spectrum()
    spectrum.blocks = [spectrum[name] for name in (*blocks, "SMINPUTS")]
    spectrum.add("MASS", {25: 111, 36: 422, 37: 430}).add("ALPHA", {1: -0.11})
    assert "MSSM point" in refusal(spectrum, imod="auto")
    assert used(spectrum, imod=1)["susy.tanb"] == 10


def test_feynhiggs_is_known_by_its_q_alone():
    text = (FAULTS / "e1_feynhiggs_scales.slha").read_bytes()
    assert used(text.replace(b"FeynHiggs", b"unknown"))["scheme.squarks"] == "onshell"
    assert used(text.replace(b"Q= 0", b"Q= 760"))["scheme.squarks"] == "drbar"
    assert warned(text, "-s", "scheme.squarks=onshell") == ""


@pytest.mark.parametrize("remark", ["4.5.8 # version", "v3.1b", "SARAH 4.9.0"])
@pytest.mark.parametrize("index", [3, 4])
def test_sarahs_version_is_no_complaint(remark, index):
    assert warned(Spectrum().set("SPINFO", 1, "SPhenoSARAH").set("SPINFO", index, remark)) == ""


def test_a_number_from_another_generator_is_a_complaint():
    assert "SPINFO 4" in refusal(Spectrum().set("SPINFO", 4, "1.0"))


def test_old_isajet_has_tanb_of_gauge_mediation_in_minpar_4():
    spectrum = Spectrum().set("SPINFO", 1, "ISASUGRA").drop("HMIX", 2)
    spectrum["MINPAR"].update({3: 3, 4: 12, 5: 1})
    assert used(spectrum)["susy.tanb"] == 12


def test_a_stray_number_of_absurd_size_is_ignored_in_any_file():
    assert used(Spectrum(CLEAN).set("AU", (3, 3), "-900 4.12+171")) == used(Spectrum(CLEAN))
    assert "AU 3 3" in refusal(Spectrum(CLEAN).set("AU", (3, 3), "-900 412"))
