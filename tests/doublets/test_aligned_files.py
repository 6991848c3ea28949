"""The alignment and the insertions, as the program takes them from files and settings."""

from pathlib import Path

import pytest
from program import SLHA2, SPS1AP, flav, objects, point, run

SPECTRA = Path(__file__).with_name("spectra")
HEAVY = SPECTRA / "heavy-third-generation.slha"
MODERN = ["-c", "modern"]


def heavy(extra):
    return HEAVY.read_bytes() + extra


def test_best_is_up_and_says_what_down_would_give():
    found, down = point(*MODERN, HEAVY), point(*MODERN, "-s", "alignment=down", HEAVY)
    assert (found["settings"]["alignment"], down["settings"]["alignment"]) == ("up", "down")
    assert found["br_alignment"] == pytest.approx(down["br"] - found["br"], rel=1e-3)
    assert down["br_alignment"] == pytest.approx(-found["br_alignment"], rel=1e-3)
    assert flav(run(*MODERN, HEAVY).stdout)[17] == found["br_alignment"]
    assert b"for the up quarks; for the down quarks" in run(*MODERN, "-f", "report", HEAVY).stdout
    assert "alignment" in found["warning_names"] and "alignment" not in down["warning_names"]


def test_a_file_without_msq2_is_not_warned():
    found = point(*MODERN, "-s", "parameters=running", "-s", "susy.msql=3000", "-s", "susy.tanb=40",
                  SPS1AP)
    assert abs(found["br_alignment"]) > found["br_error"]
    assert "alignment" not in found["warning_names"]


@pytest.mark.parametrize("extra", [b"Block MSQ2 Q= 2000\n 2 3 1\n",
                                   b"Block VCKM Q= 2000\n 2 3 0.04\n 3 2 -0.04\n"])
def test_a_file_with_flavour_of_its_own_stands_as_written(extra):
    scale = HEAVY.read_bytes().partition(b"Q=")[2].split()[0]
    found = point(*MODERN, stdin=heavy(extra.replace(b"2000", scale)))
    assert found["br"] == pytest.approx(point(*MODERN, "-s", "alignment=down", HEAVY)["br"],
                                        rel=2e-3)
    assert "alignment" not in found["warning_names"]


def test_a_generators_own_mixing_is_left_alone():
    assert point(*MODERN, SLHA2)["br"] == point(*MODERN, "-s", "alignment=manual", SLHA2)["br"]
    assert "br_alignment" not in point(*MODERN, SLHA2)
    assert point(*MODERN, "-s", "alignment=up", SLHA2)["warning_names"] == ["idle_setting"]
    assert point(*MODERN, "-m", 3, SLHA2)["settings"]["alignment"] == "up"


def test_manual_warns_where_it_does_not_decouple():
    path = SPECTRA / "all-100tev.slha"
    assert "doublets" in point("-s", "resum=true", path)["warning_names"]
    for advice in MODERN, ["-s", "resum=true", "-s", "alignment=best"]:
        found = point(*advice, path)
        assert "doublets" not in found["warning_names"]
        assert found["ratio"] == pytest.approx(1, abs=2e-4)


@pytest.mark.parametrize("name", "d_ll d_rr d_lr d_rl u_rr u_lr u_rl".split())
@pytest.mark.parametrize("path, source", [(SPS1AP, "best"), (SPS1AP, "running"), (HEAVY, "best")])
def test_a_scan_through_zero_is_smooth_and_meets_imod_3(name, path, source):
    arguments = [*MODERN, "-s", f"parameters={source}", path]
    plain = point(*arguments)
    low, zero, high = objects("--scan", f"insertions.{name}=-1e-5:1e-5:3", *arguments)
    assert zero["imod"] == 4 and plain["imod"] == 3
    assert zero["settings"]["scheme.squarks"] == plain["settings"]["scheme.squarks"]
    assert zero["br"] == pytest.approx(plain["br"], rel=5e-4)
    assert zero["br"] == pytest.approx((low["br"] + high["br"]) / 2, rel=1e-4)


def test_insertions_need_no_file(tmp_path):
    out = run(*MODERN, "-s", "insertions.d_ll=0.05", "-s", "insertions.phase_d_ll=1", SPS1AP).stdout
    record = [line[3:] for line in out.splitlines(True) if line.startswith(b"#| ")]
    (tmp_path / "used.yaml").write_bytes(b"".join(record))
    assert 1e4 * point("-n", "-c", tmp_path / "used.yaml")["br"] == pytest.approx(
        1e4 * flav(out)[1], abs=1e-4)


def test_imod_4_takes_pole_masses():
    poles = point(*MODERN, "-m", 4, "-s", "parameters=poles", SLHA2)
    running = point(*MODERN, SLHA2)
    assert poles["settings"]["scheme.squarks"] == "onshell" and poles["imod"] == 4
    assert abs(poles["br"] - running["br"]) < running["br_error_new_physics"]
    assert poles["warning_names"] == ["scheme"]
