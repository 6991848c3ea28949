"""The uncertainty and the anchored value, and the formats that hold results alone."""

import math
import os
import re

import pytest
from program import (FORMATS, SPS1AP, THDM, block, flav, notes, objects, point, rows, run, settings,
                     tachyonic, without_mu)

POINT = [SPS1AP]
ENTRIES = {"br": 1, "br_sm": 2, "ratio": 3, "br_error": 4, "imod": 5, "br_anchored": 8,
           "br_anchored_error": 9, "pull": 10}
SOURCES = {"charged_higgs": "charged Higgs", "chargino": "chargino", "gluino": "gluino",
           "tanbeta": "tan(beta) terms", "flavour_mixing": "flavour, thresholds"}
AWKWARD = 'a,b "c";\\\nBlock FLAV\r\x1b[2J\u2028\xe9.slha'


def summed(result, name):
    lo, nlo = result["coefficients"]["np"][name]
    return lo + result["alphas"] / (4 * math.pi) * nlo


def test_all_formats_hold_the_same_numbers():
    entry, (row,), result = flav(run(*POINT).stdout), rows(*POINT), point(*POINT)
    for name, index in ENTRIES.items():
        assert float(row[name]) == result[name] == entry[index]
    assert row["source"] == result["source"] == str(SPS1AP)
    assert row["status"] == result["status"] == "ok"
    assert float(row["c7_np"]) == pytest.approx(summed(result, "c7"))
    assert float(row["c8_np"]) == pytest.approx(summed(result, "c8"))


def test_the_sources_add_up():
    c = point(*POINT)["coefficients"]
    for name, values in c["np"].items():
        total = [sum(parts) for parts in zip(*(c[source][name] for source in SOURCES))]
        assert total == pytest.approx(values, abs=1e-7)


def test_the_uncertainty_is_seven_percent_and_more():
    r = point(*POINT)
    parts = [r["br_error_" + name] for name in ("intrinsic", "parametric", "new_physics")]
    assert parts[0] == pytest.approx(0.07 * r["br"]) and min(parts) > 0
    assert r["br_error"] == pytest.approx(math.hypot(*parts))


def test_an_input_error_is_a_setting():
    names = [key for key in point("-n")["settings"] if key.startswith("errors.")]
    r = point("-n", *settings(**dict.fromkeys(names, 0)), "-s", "errors.bsl=0.01061")
    assert r["br_error"] == pytest.approx(0.1 * r["br"], rel=1e-3)


def test_the_anchored_value_and_its_pull():
    r = point(*POINT, *settings("reference", sm=3.54e-4, measured=3e-4, measured_error=2e-5))
    assert r["br_anchored"] == pytest.approx(3.54e-4 + r["br"] - r["br_sm"])
    error = math.hypot(r["br_anchored_error"], 2e-5)
    assert r["pull"] == pytest.approx((r["br_anchored"] - 3e-4) / error)


def test_no_anchored_value_at_another_cut():
    arguments = [*THDM, "-s", "E0=1.8", "-c", "modern"]
    out = run(*arguments).stdout
    assert not {8, 9, 10} & flav(out).keys() and "E0" in notes(out, 3)[0]
    assert float(block(out, "FOBS")[1][2]) == flav(out)[1]
    assert "pull" not in point(*arguments) and rows(*arguments)[0]["pull"] == ""


def test_fobs_can_hold_the_anchored_value():
    out = run(*POINT, "-s", "fobs=anchored").stdout
    values = [float(block(out, name)[0][2]) for name in ("FOBS", "FOBSERR", "FOBSSM")]
    assert values == [flav(out)[8], flav(out)[9], 3.40e-4]


def test_the_nnlo_results_agree_in_every_format():
    arguments = [*POINT, "-c", "modern"]
    out, result, (row,) = run(*arguments).stdout, point(*arguments), rows(*arguments)
    for entry, name in (1, "br"), (11, "br_d"), (13, "acp"), (15, "r_gamma"):
        assert flav(out)[entry] == result[name] == float(row[name])
        error = f"{name}_error"
        assert flav(out)[4 if entry == 1 else entry + 1] == result[error] == float(row[error])
    for name, suffix in ("FOBS", ""), ("FOBSSM", "_sm"), ("FOBSERR", "_error"):
        assert [(line[1], line[-2], float(line[2])) for line in block(out, name)] == [
            ("1", "1", result["br_d" + suffix]), ("1", "3", result["br" + suffix]),
            ("3", "3", result["acp" + suffix])]
    report = run(*arguments, "-f", "report").stdout.decode()
    assert f"{1e5 * result['br_d']:.2f} +- {1e5 * result['br_d_error']:.2f}" in report
    assert max(map(len, report.splitlines()[1:])) <= 80


def test_the_nlo_rate_gives_no_further_results():
    (row,) = rows(*POINT)
    assert row["br_d"] == row["acp_error"] == row["r_gamma"] == ""
    assert "acp" not in point(*POINT) and 11 not in flav(run(*POINT).stdout)


@pytest.mark.parametrize("rate, orders", [("nlo", 2), ("nnlo", 3)])
def test_muout_moves_the_coefficients_in_every_format_and_not_the_rate(rate, orders):
    arguments = [*THDM, "-s", f"rate={rate}", "-s", "scales.muout=4.8"]
    out, result = run(*arguments).stdout, point(*arguments)
    assert result["br"] == point(*arguments[:-2])["br"] and result["muout"] == 4.8
    assert b"Block FWCOEF Q= 4.80000000E+00" in out
    c7 = [float(line[4]) for line in block(out, "FWCOEF") if (line[1], line[3]) == ("4422", "1")]
    np = result["coefficients"]["np"]
    assert c7 == np["c7"] + ([np["nnlo"]["c7"]] if orders == 3 else [])
    wcxf = point(*arguments, format="wcxf")
    total = sum(c * (result["alphas"] / 4 / math.pi) ** n for n, c in enumerate(c7))
    assert (wcxf["scale"], wcxf["values"]["C7_bs"]["Re"]) == (4.8, pytest.approx(total, 1e-7))
    assert b"At 4.8 GeV" in run(*arguments, "-f", "report").stdout


def test_the_report_fits_a_screen_and_holds_the_results():
    report, r = run(*POINT, "-f", "report").stdout.decode(), point(*POINT)
    lines = report.splitlines()
    assert len(lines) <= 24 and max(map(len, lines[1:])) <= 80
    for name in ("br", "br_sm", "br_anchored", "br_measured"):
        assert f"{1e4 * r[name]:.2f} +- {1e4 * r[name + '_error']:.2f}" in report
    assert f"{r['pull']:+.2f} sigma" in report
    for source, title in {"sm": "SM", **SOURCES}.items():
        (row,) = re.findall(rf"^  {re.escape(title)}((?: +-?\d\.\d+){{4}})$", report, re.M)
        c, a = r["coefficients"][source], r["alphas"] / (4 * math.pi)
        expected = [c["c7"][0], a * c["c7"][1], c["c8"][0], a * c["c8"][1]]
        assert [float(x) for x in row.split()] == pytest.approx(expected, abs=1e-5)


def test_the_report_shows_warnings_and_errors():
    assert b"Warning: E0 differs" in run("-n", "-s", "E0=1.8", "-f", "report").stdout
    assert b"Error: a stop" in run("-f", "report", stdin=tachyonic(), status=1).stdout


def test_wcxf_holds_new_physics_in_flavios_basis():
    wcxf, r = point(*POINT, format="wcxf"), point(*POINT)
    assert (wcxf["eft"], wcxf["basis"], wcxf["scale"]) == ("WET", "flavio", r["mu0"])
    assert wcxf["values"] == {
        f"C{n}_b{q}": {"Re": pytest.approx(summed(r, f"c{n}")), "Im": 0}
        for n in (7, 8, "7p", "8p") for q in "sd"}


def test_a_bad_point_has_no_numbers():
    options = dict(stdin=without_mu(), status=1)
    (row,) = rows(**options)
    assert row["status"] == "error" and "HMIX" in row["message"]
    assert None not in row and {row[name] for name in ENTRIES} == {""}
    result = point(**options)
    assert result["errors"] == [row["message"]] and not ENTRIES.keys() & result.keys()
    assert point(format="wcxf", **options).keys() == {"metadata"}


@pytest.mark.parametrize("format", FORMATS)
def test_extreme_parameters_never_give_nan(format):
    axes = ["susy.tanb=0.01:1e4:4:log", "susy.mHp=1:1e7:3:log", "susy.mu=-1e7:1e7:3",
            "susy.M2=0:1e7:2", "susy.msq3=0:1e7:2", "E0=0.001:2.5:3"]
    out = run(*POINT, "-f", format, *(f"--scan={axis}" for axis in axes), status=1).stdout
    assert not re.search(rb"(?i)\b(nan|inf)\b", out)


@pytest.mark.parametrize("name", ["=1+1", "+1", "-1", "@a", " =1", "\t=1"])
def test_a_file_name_is_no_formula(tmp_path, name):
    (tmp_path / name).write_bytes(SPS1AP.read_bytes())
    (row,) = rows("-m", 0, "--", name, cwd=tmp_path)
    assert row["source"] == ("?=1" if name[0] == "\t" else "'" + name)


def test_a_file_name_stays_text(tmp_path):
    names = [AWKWARD, os.fsdecode(b"\xff\xc0\x80.slha")]
    for name in names:
        (tmp_path / name).write_bytes(SPS1AP.read_bytes())
    assert [r["source"] for r in objects("-m", 0, *names, cwd=tmp_path)] == [
        AWKWARD, "\ufffd\ufffd\ufffd.slha"]
    assert [r["source"] for r in rows("-m", 0, *names, cwd=tmp_path)] == [
        'a,b "c";\\?Block FLAV??[2J?\xe9.slha', "???.slha"]


@pytest.mark.parametrize("format", FORMATS)
def test_repeated_text_adds_no_line(tmp_path, format):
    def line_counts(text):
        (tmp_path / text).write_bytes(SPS1AP.read_bytes())
        result = run("-m", 0, "-f", format, text, text + "x", "-s", "E0=1.8",
                     "-s", f"reference.sm_source={text}", cwd=tmp_path, status=3)
        assert "\x1b" not in result.stdout.decode() + result.stderr
        return len(result.stdout.decode().splitlines()), len(result.stderr.splitlines())

    assert line_counts(AWKWARD) == line_counts("plain")
