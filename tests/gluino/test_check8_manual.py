"""Check 8: the manual's branching ratio, from the program itself."""

import csv
import io
import subprocess
from pathlib import Path

import pytest

from production import BUILD

SPS1AP = Path(__file__).resolve().parents[2] / "examples/spectra/sps1ap.slha"


def run(*arguments):
    done = subprocess.run([BUILD / "susybsg-slha", "-f", "csv", *arguments, SPS1AP], text=True,
                          capture_output=True, check=True)
    return next(csv.DictReader(io.StringIO(done.stdout))), done.stderr


def test_imod_3_is_the_default_and_gives_the_manuals_value():
    row, warnings = run()
    assert (row["imod"], warnings) == ("3", "")
    assert float(row["br"]) == pytest.approx(2.60e-4, rel=0.02)


def test_a_far_mumfv_is_warned_of_where_it_matters():
    assert "mumfv" in run("-s", "scales.mumfv=1e16")[1]
    on_shell = ("-s", "scheme.mfv=onshell")
    row, warnings = run(*on_shell, "-s", "scales.mumfv=1e16")
    assert row["br"] == run(*on_shell)[0]["br"] and row["warning_names"] == "idle_setting"


def test_a_heavy_gluino_is_warned_of_in_drbar_alone():
    assert "two-loop terms are too large" in run("-s", "susy.mg=1800")[1]
    assert "two-loop" not in run("-s", "susy.mg=1800", "-s", "scheme.squarks=onshell")[1]
