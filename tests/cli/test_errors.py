"""The automatic new-physics error, the choice of scheme, and the limits of perturbation theory."""

import numpy as np
import bz2
import gzip
import lzma
import re
import subprocess

import pytest
import scheme_survey as pmssm
from program import PROGRAM, SPS1AP, THDM, br, objects, point, settings

HEAVY_GLUINO = pmssm.SPECTRA[347]
PARTS = pytest.mark.parametrize(
    "sample, part", [(pmssm.USUAL, pmssm.EVEN), *((name, pmssm.WHOLE) for name in pmssm.SAMPLES)],
    ids=["even", *pmssm.SAMPLES])


@PARTS
@pytest.mark.parametrize("scheme", ["larger", "poles", "running"])
def test_the_error_covers_the_difference_of_the_schemes(scheme, sample, part):
    ratio = pmssm.difference_in_errors(scheme, sample, part)
    assert len(ratio) >= (0.75 if scheme == "poles" else 0.99) * len(pmssm.spectra(sample)[part])
    assert np.mean(ratio <= 1) >= 0.9


@pytest.mark.parametrize("scheme", ["larger", "poles", "running"])
def test_no_difference_of_the_schemes_is_far_beyond_the_error(scheme):
    assert max(pmssm.difference_in_errors(scheme, pmssm.USUAL)) <= 3


@pytest.mark.parametrize("assignments", [(), ("parameters=running",)])
def test_the_median_error_is_no_larger_than_the_flat_one(assignments):
    errors = pmssm.error(pmssm.survey("alignment=manual", *assignments))
    for part in pmssm.EVEN, pmssm.WHOLE:
        assert np.nanmedian(errors[part]) <= 1.2 * np.nanmedian(pmssm.flat_error()[part])


@PARTS
def test_the_on_shell_error_covers_the_dependence_on_muheavy(sample, part):
    assert np.mean(pmssm.scale_dependence_in_errors("poles", sample, part) <= 1) >= 0.9


@pytest.mark.parametrize("sample", pmssm.SAMPLES)
@pytest.mark.parametrize("heavy, share", [((), 0.07), (("susy.mHp=1e4",), 0.1),
                                          (("susy.mHp=5e4",), 0.1)])
def test_the_error_rarely_exceeds_that_of_the_sm_near_the_data(heavy, share, sample):
    """Over all spectra the share is higher, and the second bound is a regression value: most of
    those have new physics as large as the SM, and so an error that is rightly large."""
    points = pmssm.survey(*heavy, sample=sample)
    assert pmssm.share_above_sm_error(pmssm.near_the_data(points)) <= share
    assert pmssm.share_above_sm_error(points) <= 0.125


@pytest.mark.parametrize("heavy", ["susy.mHp=5e4", "susy.mg=1e4"])
def test_a_heavy_particle_leaves_the_on_shell_error_sharp(heavy):
    """It brings logarithms, and no power of its mass."""
    before, after = (pmssm.error(pmssm.survey("parameters=poles", *x)) for x in ((), (heavy,)))
    assert np.nanmedian(after / before) < 1.5
    assert np.nanpercentile(after / before, 95) < 3


def test_a_gluino_far_above_the_pole_masses_warns():
    def warnings(mg):
        return len(point(SPS1AP, "-c", "modern", "-s", f"susy.mg={mg}")["warnings"])
    assert warnings(4000) == 0 < warnings(6000)


@pytest.mark.parametrize("scheme", ["poles", "running"])
@pytest.mark.parametrize("index", [5, 60, 121, 291, 303, 347])
def test_no_other_muheavy_has_a_smaller_error(index, scheme):
    natural = pmssm.survey(f"parameters={scheme}")[index]
    scale = natural["settings"]["scales.muheavy"]
    others = pmssm.results(pmssm.SPECTRA[index], "-s", f"parameters={scheme}",
                           "--scan", f"scales.muheavy={scale / 2}:{8 * scale}:16")
    assert np.nanmin(pmssm.error(others)) >= 1e4 * natural["br_error_new_physics"] * (1 - 1e-6)


@pytest.mark.parametrize("index", [137, 199])
def test_nor_where_the_natural_muheavy_has_no_result(index):
    assert pmssm.survey()[index]["status"] != "ok"
    errors = pmssm.error(pmssm.results(pmssm.SPECTRA[index], "--scan", "scales.muheavy=4e3:16e3:7"))
    assert all(errors[1:] >= errors[0])


def test_modern_takes_the_scheme_with_the_smaller_two_loop_terms():
    terms = {s: pmssm.column(pmssm.survey(f"parameters={s}"), pmssm.two_loop_term)
             for s in ("running", "poles")}
    assert np.nanmedian(terms["poles"]) < np.nanmedian(terms["running"])
    same = pmssm.rate(pmssm.survey()) == pmssm.rate(pmssm.survey("parameters=poles"))
    assert np.mean(same) > 0.95


def test_asking_for_drbar_overrules_modern():
    modern = [SPS1AP, "-c", "modern"]
    running = br(*modern, "-s", "parameters=running")
    assert br(*modern, "-s", "scheme.squarks=drbar") == running != br(*modern)


def test_a_heavy_bino_raises_the_error():
    def error(M1):
        arguments = settings(parameters="running", **{"susy.M1": M1})
        return point(SPS1AP, "-c", "modern", "-q", *arguments)["br_error_new_physics"]
    assert error(4000) > 1.5 * error(100)


@pytest.mark.parametrize("axis", ["susy.mg=600:3000", "susy.tanb=5:55", "susy.mu=120:900",
                                  "susy.mstr=700:2000"])
def test_a_scan_has_no_jump(axis):
    points = objects("-c", "modern", "-q", "--scan", f"{axis}:201", stdin=HEAVY_GLUINO)
    for values in pmssm.rate(points), pmssm.error(points):
        steps = abs(np.diff(values))
        neighbours = np.maximum(steps[:-2], steps[2:])
        assert all(steps[1:-1] <= 1.5 * neighbours + 1e-4)


def test_the_recorded_settings_give_the_same_error():
    first = point("-c", "modern", "-q", stdin=HEAVY_GLUINO)
    again = point("-n", "-q", *settings(**first["settings"]))
    assert again["br"] == first["br"]
    assert again["br_error"] == first["br_error"]


@pytest.mark.parametrize("mHp", [200, 800, 3000])
def test_the_nlo_error_of_the_charged_higgs_covers_its_next_order(mHp):
    common = [*THDM, *settings(**{"susy.mHp": mHp, "errors.new_physics": "auto"})]
    two_loops, three_loops = point(*common, "-s", "rate=nlo"), point(*common, "-s", "rate=nnlo")
    order2 = three_loops["coefficients"]["np"]["nnlo"]
    shift = (three_loops["alphas"] / 4 / np.pi) ** 2 * (8.22 * order2["c7"] + 1.99 * order2["c8"])
    assert abs(shift) < 1e4 * two_loops["br_error_new_physics"]
    assert 0 < three_loops["br_error_new_physics"] < two_loops["br_error_new_physics"]


def test_the_error_of_imod_2_covers_its_distance_from_imod_3():
    lower = pmssm.survey("imod=2")
    ratio = abs(pmssm.rate(lower) - pmssm.rate(pmssm.survey())) / pmssm.error(lower)
    assert np.mean(ratio[np.isfinite(ratio)] <= 1) >= 0.9


def test_the_sm_has_no_new_physics_error():
    assert point("-n", "-c", "modern")["br_error_new_physics"] == 0


@pytest.mark.parametrize("imod", [3, 4])
@pytest.mark.parametrize("mg", [1e4, 1e5, 1e6])
def test_a_gluino_that_overturns_the_running_masses_is_refused(mg, imod):
    spectrum = SPS1AP.with_name("sps1ap-slha2.slha")
    result = point(spectrum, "-m", imod, "-s", f"susy.mg={mg}", status=1)
    assert "perturbation theory fails" in result["errors"][0]


def test_pole_masses_bear_that_gluino():
    ordinary = br(SPS1AP, "-s", "parameters=poles")
    assert br(SPS1AP, "-s", "parameters=poles", "-s", "susy.mg=1e4") == pytest.approx(ordinary, 0.2)


def test_a_top_yukawa_coupling_beyond_perturbation_theory_is_refused():
    assert "Yukawa" in point(*THDM, "-s", "susy.tanb=0.1", status=1)["errors"][0]
    assert "Yukawa" in point(*THDM, "-s", "susy.tanb=0.2")["warnings"][0]


def test_a_rate_above_one_is_refused():
    couplings = settings("thdm", zeta_u=5, zeta_d=-5000)
    result = point("-n", "-s", "thdm_type=aligned", "-s", "susy.mHp=100", *couplings, status=1)
    assert "exceed 1" in result["errors"][0]


@pytest.mark.parametrize("number, advice", [(11, ["-c", "modern"]),
                                            (138, ["-c", "modern", "-s", "scales.muheavy=3623"])])
def test_the_advice_on_the_resummed_yukawa_coupling_works(number, advice):
    spectrum = pmssm.SPECTRA[number - 1]
    message = point(*advice[:-2], stdin=spectrum, status=1)["errors"][0]
    assert "eps_b tan(beta)" in message and advice[-1].partition("=")[0] in message
    assert 1 < br(*advice, stdin=spectrum) < 6


@pytest.mark.parametrize("pack", [gzip.compress, lzma.compress, bz2.compress])
@pytest.mark.parametrize("options", [[], ["--stream"]])
def test_a_compressed_file_gets_a_command_that_reads_it(pack, options, tmp_path):
    path = tmp_path / "it's packed"
    path.write_bytes(pack(b"".join(pmssm.SPECTRA[:3] if options else [SPS1AP.read_bytes()])))
    message = point(*options, path, status=1)["errors"][0]
    advice = re.search("use (.*), with", message)[1].replace("| susybsg-slha", f"| {PROGRAM}")
    table = subprocess.check_output(advice + " -q -f csv", shell=True)
    assert table.count(b",ok,") == (3 if options else 1)
