"""The spectra of spectra/, whose README says where the expected values come from."""

import csv
import math
import re
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from program import blocks, point

SPECTRA = Path(__file__).parent / "spectra"
with open(SPECTRA / "reference.tsv", newline="") as table:
    ROWS = [row for row in csv.DictReader(table, delimiter="\t") if row["resum"] == "true"]


@cache
def result(name, thresholds="full", resum="true"):
    return point("-s", f"resum={resum}", "-s", f"thresholds={thresholds}", SPECTRA / name)


def value(result, quantity, source="np"):
    if quantity in ("BR", "dBR"):
        return 1e4 * (result["br"] - (quantity == "dBR") * result["br_sm"])
    c, name = result["coefficients"][source], quantity.lower()
    return complex(*(c[key][0] + result["alphas"] / (4 * math.pi) * c[key][1]
                     for key in (name, name + "_im")))


def dipoles(result, source="np"):
    return [value(result, name, source) for name in ("C7", "C8", "C7p", "C8p")]


def column(row, name):
    real, imaginary = row[name + "_re"], row[name + "_im"]
    return complex(float(real), 0 if imaginary == "-" else float(imaginary))


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row['file']}-{row['quantity']}")
def test_the_expected_value(row):
    ours = value(result(row["file"]), row["quantity"])
    assert abs(ours - column(row, "expected")) <= float(row["tolerance"])


def test_imod_4_has_them_by_default_and_imod_3_does_not():
    assert result("lr-tb50.slha", "auto")["br"] == result("lr-tb50.slha")["br"]
    assert result("mfv-tb50.slha", "auto")["br"] == result("mfv-tb50.slha", "manual")["br"]


@pytest.mark.parametrize("name", ["mfv-tb50.slha", "rr-tb50.slha", "ll-tb50-complex.slha"])
def test_fixed_order_adds_the_same_terms(name):
    """But for the scale of H+."""
    fixed, resummed = (dipoles(result(name, resum=resum), "flavour_mixing")
                       for resum in ("false", "true"))
    assert fixed == pytest.approx(resummed, abs=5e-4)


@pytest.mark.parametrize("name", ["spheno-rl-tb10.slha", "rl-tb50-complex.slha"])
def test_appendix_b_is_normalised_to_the_measured_matrix(name):
    """SUSY_FLAVOR's value without resummation lacks kappa, and has neutralinos."""
    (row,) = [row for row in ROWS if (row["file"], row["quantity"]) == (name, "C8p")]
    assert value(result(name, "manual"), "C8p") == pytest.approx(column(row, "plain"), rel=0.03)


@pytest.mark.parametrize("name, misleads", [
    ("lr-tb50.slha", True), ("rr-tb50.slha", True), ("rl-tb10.slha", True),
    ("rl-tb50-complex.slha", True), ("spheno-rl-tb10.slha", True), ("ll-tb10.slha", False),
    ("spheno-cmssm-tb30.slha", False)])
def test_appendix_b_warns_where_it_misleads(name, misleads):
    assert any("appendix B" in text for text in result(name, "manual")["warnings"]) == misleads
    assert not any("appendix B" in text for text in result(name)["warnings"])


def in_another_basis(slha):
    """Turns Q, U and D by random unitary matrices, so that the Yukawa couplings hold V_CKM."""
    found = dict(blocks(slha))

    def read(name):
        m = np.zeros((3, 3), complex)
        for block, unit in ((name, 1), ("IM" + name, 1j)):
            for i, j, entry in found.get(block, []):
                m[int(i) - 1, int(j) - 1] += unit * float(entry)
        return m + (np.triu(m, 1).conj().T - np.tril(m, -1)) * name.startswith("MS")

    rng = np.random.default_rng(1)
    q, u, d = (np.linalg.qr(rng.normal(size=(3, 3, 2)) @ [1, 1j])[0] for _ in range(3))
    turns = {"MSQ2": (q, q), "MSU2": (u, u), "MSD2": (d, d), "YD": (d, q), "TD": (d, q),
             "YU": (u, read("VCKM") @ q), "TU": (u, read("VCKM") @ q)}
    text = re.sub(r"Block (IM)?(MS.2|[YT][UD]|VCKM) .*\n( .*\n)*", "", slha.decode())
    for name, (rows, columns) in turns.items():
        m = rows.conj().T @ read(name) @ columns
        for block, part in ((name, m.real), ("IM" + name, m.imag)):
            text += f"Block {block} Q= 1.19580000E+03\n" + "".join(
                f" {i + 1} {j + 1} {entry:.16e}\n" for (i, j), entry in np.ndenumerate(part))
    return text.encode()


@pytest.mark.parametrize("name", ["lr-tb10-complex.slha", "ll-tb50-complex.slha", "rr-tb50.slha"])
def test_another_flavour_basis_gives_the_same(name):
    turned = point("-s", "resum=true", stdin=in_another_basis((SPECTRA / name).read_bytes()))
    assert dipoles(turned) == pytest.approx(dipoles(result(name)), abs=1e-6)
