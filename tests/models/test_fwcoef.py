"""Given coefficients: from the settings, from our own FWCOEF, and from other programs'."""

import pytest
from cards import INPUTS, NNLO, SM, card, error, given, read, shift, summed
from program import SPHENO, SPS1AP, blocks, point, rows, run, settings

ALIGNED = ["-n", *settings("susy", mHp=450), *settings("thdm", zeta_u=0.6, zeta_d=2.5, phase_d=2.2)]
GENERAL = ["-n", *settings("susy", mHp=300),
           *settings("thdm", rho_tt=0.6, rho_ct=0.05, phase_ct=1, rho_bs=0.001, rho_bb=0.02)]
FLAVORKIT = (INPUTS / "flavorkit.slha").read_bytes()


def fwcoef(writer=None, scale=160, sm=-0.19, new=-0.05):
    lines = {(305, 4422, "00", 1): new} | ({(305, 4422, "00", 0): sm} if sm else {})
    return card({"SPINFO": {1: writer}} if writer else {}, {f"FWCOEF Q= {scale}": lines})


@pytest.mark.parametrize("muout", ["auto", 2, 4.8, 80, 1000])
@pytest.mark.parametrize("config", ["paper", "modern"])
@pytest.mark.parametrize("model", [ALIGNED, GENERAL, [SPS1AP, "-s", "susy.phase_At=1"]])
def test_our_output_reads_back(model, config, muout):
    written = run("-c", config, *model, *settings("scales", muout=muout)).stdout
    again = point("-c", config, "-m", "coefficients", stdin=written)
    assert again["imod"] == 5
    assert again["br"] == pytest.approx(point("-c", config, *model)["br"], rel=1e-4)


def test_results_alone_need_no_imod_and_a_spectrum_is_matched_again():
    assert read(run(*NNLO, *ALIGNED).stdout)["imod"] == 5
    assert read(run(*NNLO, SPS1AP).stdout)["imod"] == 3


@pytest.mark.parametrize("scale", [2, 4.8, 91, 170])
def test_a_sum_comes_out_at_its_own_scale(scale):
    result = given("-s", f"scales.muout={scale}", scale=scale, c7=0.03, c8_im=-0.1, c7p=0.2)
    assert [summed(result, name) for name in ("c7", "c8", "c7p")] == pytest.approx(
        [0.03, -0.1j, 0.2], abs=1e-8)


def test_the_running_is_smooth_at_the_top_and_reaches_100_tev():
    shifts = [shift(given(c7=-0.05, scale=scale)) for scale in (173, 174, 1e3, 1e5)]
    assert shifts[0] == pytest.approx(shifts[1], rel=2e-3)
    assert shifts[1] > shifts[2] > shifts[3] > shifts[1] / 2


@pytest.mark.parametrize("text, warnings", [
    (fwcoef("MyTool"), []), (fwcoef("SPheno", sm=0), []), (fwcoef(), []),
    (fwcoef(sm=0), ["normalisation"]), (fwcoef().replace(b" 305 ", b" 030 "), []),
    (fwcoef() + b" 03040405 4141 00 1 0.1\n", ["other_operators"]),
    (fwcoef() + b" 03051313 4133 00 1 0.1\n 03050305 4141 00 1 0.1\n", []),
    (fwcoef() + b" 305 4422 00 2 -0.19\n", ["normalisation"]),
    (fwcoef() + fwcoef(scale=5, sm=-0.3), ["block_scale"])])
def test_what_can_be_placed(text, warnings):
    result = read(text)
    assert (result["br"], result["warning_names"]) == (given(c7=-0.05)["br"], warnings)
    assert "br_d" not in result


@pytest.mark.parametrize("text, words", [
    (fwcoef("MyTool", sm=0), "no SM line"), (fwcoef(sm=0, new=4e-10), "no SM line"),
    (fwcoef(sm=0.19), "SM line makes C7 = 0.19"), (fwcoef(sm=-0.38), "SM line makes"),
    (fwcoef(sm=-0.31), "SM line makes"), (fwcoef("SPhenoSARAH"), "SM line makes"),
    (fwcoef(sm=1.6e-9), "SM line makes"), (fwcoef(scale=1e6), "np.scale"),
    (fwcoef(new="NaN"), "finite"), (fwcoef() + fwcoef(new=0.1), "--stream"),
    (fwcoef("SPheno", sm=0).replace(b"00 1", b"00 2"), "SM's own line"),
    (card({"FWCOEF Q= 160": {(3051313, 4133, "00", 1): 1}}), "no line of C7")])
def test_what_cannot(text, words):
    assert words in error(text)


def test_the_advice_on_the_scale_works():
    assert read(fwcoef(scale=1e6), "-s", "np.scale=160")["br"] == given(c7=-0.05)["br"]


def test_a_refused_model_falls_back_unless_it_is_invalid_or_an_imod_is_set():
    result = read(FLAVORKIT)
    assert result["imod"] == 5 and "Z'" in result["warnings"][0]
    assert result["warning_names"][0] == "coefficients"
    invalid = FLAVORKIT.replace(b"Block SMINPUTS", b" 4 tachyon\nBlock SMINPUTS")
    assert "SPINFO 4" in error(invalid) and "SPINFO 4" in error(invalid, "-m", "coefficients")
    assert "-m coefficients" in error(FLAVORKIT, "-m", 1)
    leptoquark = card(SM, MASS={24: 80.4, 25: 125, 42: 2000}) + fwcoef()
    assert read(leptoquark)["warning_names"] == ["coefficients"]


def test_the_generators_block_stays_and_wins_over_ours():
    once = run(*NNLO, stdin=FLAVORKIT).stdout
    assert once.startswith(FLAVORKIT) and run(*NNLO, stdin=once).stdout == once
    assert [name for name, _ in blocks(once)][-1] == "FWCOEF"
    spectrum = SPS1AP.read_bytes() + fwcoef()
    assert summed(read(run(stdin=spectrum).stdout, "-m", 5), "c7") == pytest.approx(-0.05)
    assert "earlier run" in error(run(*NNLO, stdin=spectrum).stdout, "-m", 5)


def test_the_error_is_a_share_of_k_that_a_setting_replaces():
    def share(result):
        return 1e4 * result["br_error_new_physics"] / shift(result)

    small = fwcoef(new=-0.002)
    assert share(read(small, "-c", "modern")) == pytest.approx(0.25, rel=0.05)
    assert share(read(SPS1AP.read_bytes() + small, "-m", 5)) == pytest.approx(1, rel=0.05)
    assert share(read(small, "-s", "errors.new_physics=0.5")) == pytest.approx(0.5, rel=0.05)
    assert b"is a guess" in run("-f", "report", stdin=small).stdout


def test_settings_replace_a_files_numbers_or_a_spectrums_new_physics():
    assert read(fwcoef(), "-s", "np.c8=0.1")["br"] == given(c7=-0.05, c8=0.1)["br"]
    result = point(*NNLO, SPHENO, "-s", "np.c7=-0.05")
    assert result["warning_names"] == ["coefficients"] and summed(result, "c8") == 0
    assert point(SPHENO, "-m", 3, "-s", "np.c7=-0.05")["warning_names"] == ["idle_setting"]
    assert "np.c7" in run("-n", "-m", "coefficients", status=2).stderr


@pytest.mark.parametrize("name", ["flavorkit.slha", "eos.yaml", "high-scale.json"])
def test_the_record_gives_the_result_without_the_file(name, tmp_path):
    lines = run(*NNLO, INPUTS / name).stdout.splitlines(keepends=True)
    (tmp_path / "record").write_bytes(b"".join(line[3:] for line in lines if line[:3] == b"#| "))
    assert point("-n", "-c", tmp_path / "record")["br"] == point(*NNLO, INPUTS / name)["br"]


def test_a_stream_of_files_with_coefficients_alone():
    names = ["spheno3.slha", "spheno4.slha", "flavorkit.slha"] * 2
    for chosen in (names, ["own-orders.slha", "own-orders-low.slha"] * 2):
        stream = b"".join((INPUTS / name).read_bytes() for name in chosen)
        assert [row["br"] for row in rows("--stream", stdin=stream)] == [
            row["br"] for row in rows(*(INPUTS / name for name in chosen))]
