"""One point as SOFTSUSY writes it in SLHA1, and in SLHA2 with the mixing that running induces."""

import json
import os
import subprocess
from pathlib import Path

import pytest

SPECTRA = Path(os.environ["SUSYBSG_SOURCE"]) / "examples" / "spectra"


def result(name, imod):
    command = [os.environ["SUSYBSG"], "--strict", "-f", "json", "-m", imod, SPECTRA / name]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)


def test_both_formats_give_the_same_imod_3():
    # The generator's parameters differ in the fourth digit, since it runs the CKM matrix too.
    slha1 = result("sps1ap-softsusy4.slha", "3")["br"]
    assert result("sps1ap-slha2.slha", "3")["br"] == pytest.approx(slha1, rel=1e-3)


def test_induced_mixing_is_a_small_left_handed_correction():
    minimal, mixed = result("sps1ap-slha2.slha", "3"), result("sps1ap-slha2.slha", "4")
    assert 0.002 < abs(mixed["br"] / minimal["br"] - 1) < 0.05
    coefficients = mixed["coefficients"]["np"]
    # What is left of the other chirality goes with ms / mb.
    assert abs(coefficients["c7p"][0]) < 0.03 * abs(coefficients["c7"][0])
