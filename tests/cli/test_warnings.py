"""Warnings have names, can be ignored, and give only advice that works."""

import json
import re
import subprocess

import pytest
import scheme_survey
from program import SOURCE, SPS1AP, THDM, command, notes, point, rows, run

FAULTS = SOURCE / "tests" / "reader" / "faults"
NMSSM = FAULTS / "f1_nmssm.slha"
NAMES = re.findall(r'X\(\w+, "(\w+)"', (SOURCE / "src/text/warnings.h").read_text())


def test_the_name_is_in_every_format():
    assert point(NMSSM)["warning_names"] == [rows(NMSSM)[0]["warning_names"]] == ["singlet"]
    assert re.search(rb"(?m)^ +3 .*# singlet$", run(NMSSM).stdout)
    assert b"[singlet]" in run("-f", "report", NMSSM).stdout
    assert "[singlet]" in run("--strict", NMSSM, status=1).stderr
    assert rows("--strict", NMSSM, status=1)[0]["warning_names"] == "singlet"


def test_the_manual_page_has_every_name():
    page = (SOURCE / "man" / "susybsg-slha.1").read_text()
    section = page.partition(".Sh WARNINGS")[2].partition(".Sh")[0]
    assert re.findall(r"(?m)^\.It Cm (\w+)", section) == NAMES


@pytest.mark.parametrize("yaml", ["warnings: {ignore: [singlet, endpoint]}",
                                  "warnings:\n  ignore:\n    - SINGLET\n",
                                  "warnings.ignore: endpoint, singlet"])
def test_an_ignored_warning_is_neither_printed_nor_an_error(tmp_path, yaml):
    (tmp_path / "ignore.yaml").write_text(yaml)
    (tmp_path / "again.yaml").write_bytes(run("-c", tmp_path / "ignore.yaml",
                                              "--print-config").stdout)
    for arguments in (["-c", tmp_path / "again.yaml"], ["-s", "warnings.ignore=singlet"]):
        done = run("--strict", *arguments, NMSSM)
        assert done.stderr == "" and notes(done.stdout, 3) == []
        assert point(*arguments, NMSSM)["br"] == point(NMSSM)["br"]
        run("--strict", *arguments, "-s", "E0=1.7", NMSSM, status=1)


def test_an_unknown_name_is_refused_with_the_known_ones():
    message = run("-s", "warnings.ignore=nmsm", NMSSM, status=2).stderr
    assert all(name in message for name in NAMES)


def test_warnings_of_one_kind_are_one():
    found = point(stdin=b"Block MASS\n 37 500\n 23 91.2\n 6 173\nBlock MINPAR\n 3 5\n 24 2\n")
    assert found["warning_names"] == ["fallback", "sm_default"]
    assert len(re.findall(r"sminputs\.\w+", " ".join(found["warnings"]))) == 7


def pmssm():
    return [text for sample in scheme_survey.SAMPLES for text in scheme_survey.spectra(sample)]


def outcomes(*arguments, stdin):
    done = subprocess.run(command("-q", "-f", "json", *arguments), input=stdin,
                          capture_output=True, timeout=60)
    return [json.loads(line) for line in done.stdout.splitlines()]


@pytest.mark.parametrize("preset", ["paper", "modern"])
def test_just_the_large_errors_warn(preset):
    points = [p for p in outcomes("--stream", "-c", preset, stdin=b"".join(pmssm())) if "br" in p]
    large = [p["br_error_new_physics"] > 0.23e-4 for p in points]
    assert ["large_error" in p["warning_names"] for p in points] == large and any(large)
    assert point(*THDM)["warning_names"] == []


def test_a_stop_below_the_top_leads_to_the_running_blocks():
    """On shell the left sbottom follows from the left stop, less the top's mass."""
    spectrum = scheme_survey.spectra(scheme_survey.INDEPENDENT)[583]
    found, = outcomes("-c", "modern", stdin=spectrum)
    assert re.search("sbottom is tachyonic.*; use -s parameters=running", found["errors"][0])


@pytest.mark.parametrize("arguments", ["", "-c modern", "-c modern -s parameters=running"])
def test_all_advice_works(arguments):
    spectra = pmssm()
    points = outcomes("--stream", *arguments.split(), stdin=b"".join(spectra))
    for path in FAULTS.rglob("*.slha"):
        spectra.append(path.read_bytes())
        points += outcomes(*arguments.split(), stdin=spectra[-1])
    followed = 0
    for spectrum, found in zip(spectra, points, strict=True):
        for message, name in [*zip(found["warnings"], found["warning_names"]),
                              *((error, None) for error in found["errors"])]:
            advice = re.search(r"; use ((?:-[sm] \S+ )+)for (?:the [a-z]|an? )", message)
            if advice and "for the SM" not in message:
                (after,) = outcomes(*arguments.split(), *advice[1].split(), stdin=spectrum)
                assert after["status"] == "ok", message
                assert after["br_error"] < max(after["br"], 1e-4), message
                assert name not in after["warning_names"] or "disagree" in name, message
                followed += 1
    assert followed > 0


def test_advice_that_would_fail_is_not_given():
    (found,) = outcomes("-c", "modern", stdin=next(FAULTS.rglob("g6_*")).read_bytes())
    assert "perturbation" in found["errors"][0] and "; use" not in found["errors"][0]
    assert "parameters=poles" not in " ".join(point("-s", "susy.mg=1800", "-s", "parameters=poles",
                                                    SPS1AP)["warnings"])
