"""The NNLO rate and its ingredients against reference.tsv, whose last column gives the origins."""

import csv
import functools
import os
import re
import runpy
import subprocess
import sys
from pathlib import Path

import pytest

SOURCE = Path(os.environ["SUSYBSG_SOURCE"])
PROBE = Path(os.environ["SUSYBSG_BUILD"]) / "tests" / "nnlo" / "probe"
GENERATOR = SOURCE / "src" / "wilson" / "three_loop" / "write_mode_table.py"

with open(SOURCE / "tests" / "nnlo" / "reference.tsv", encoding="utf-8") as stream:
    ROWS = list(csv.DictReader(stream, delimiter="\t"))

# Rows for variants of the calculation that the library does not offer.
VARIANTS = "a\\^2 dropped|C7ew from|F1=F2|N27 times|replaced by|four-body constant|other inputs"


@functools.cache
def probe(inputs):
    words = inputs.replace(",", " ").split()
    output = subprocess.run([PROBE, *words], capture_output=True, text=True, check=True).stdout
    return {name: float(value) for value, name in (row.split("\t") for row in output.splitlines())}


def compare(section, count, relative, absolute=0.0, origin="computed", rows=ROWS):
    """Checks the rows of a section that the probe knows, which must be `count` in number."""
    chosen = [row for row in rows
              if row["section"] == section and row["origin"].startswith(origin)
              and not re.search(VARIANTS, row["inputs"]) and row["quantity"] in probe("mH+=100")]
    ours = {(row["quantity"], row["inputs"]): probe(row["inputs"])[row["quantity"]]
            for row in chosen}
    theirs = {(row["quantity"], row["inputs"]): float(row["value"].split()[0]) for row in chosen}
    assert ours == pytest.approx(theirs, rel=relative, abs=absolute)
    assert len(chosen) == count


@pytest.mark.parametrize("section, count, relative, absolute", [
    ("parameters", 18, 1e-3, 0),
    ("SM matching", 15, 1e-4, 2e-4),
    ("H+ matching", 45, 1e-4, 0.01),  # the reference has the series to four digits
    ("evolution", 9, 1e-4, 1e-4),
    ("coefficients at mub", 17, 1e-4, 0),
    ("NLO functions", 3, 1e-5, 0),
    ("K(1)", 15, 1e-4, 0),
    ("K(2)", 21, 1e-3, 0),
    ("pieces", 5, 1e-4, 0),
])
def test_intermediate_values(section, count, relative, absolute):
    compare(section, count, relative, absolute)


def test_misiaks_matrix_elements():
    """His K(1) lacks the four-body terms, so those that have any are left out."""
    changed = {row["quantity"] for row in ROWS if "with NLO four-body" in row["inputs"]}
    compare("K(1)", 18, 1e-4, origin="published",
            rows=[row for row in ROWS if row["quantity"] not in changed])
    compare("K(2)", 7, 6e-4, origin="published")


@pytest.mark.parametrize("section, count", [
    ("SM", 1), ("scales", 8), ("input dependence", 9), ("photon cut", 5), ("dC grid", 33),
    ("THDM", 39), ("Xd gamma", 4),
])
def test_rates(section, count):
    compare(section, count, 5e-4)


def test_the_published_type_ii_rates():
    compare("THDM", 7, 2e-3, origin="published")


def test_cp_asymmetries():
    compare("A_CP", 6, 5e-4, 1e-3)


def test_anomalous_dimensions():
    gamma = runpy.run_path(str(GENERATOR))["anomalous_dimensions"]()
    rows = [row for row in ROWS if row["section"] == "anomalous dimensions"]
    assert len(rows) == 30
    for row in rows:
        n, i, j = map(int, re.findall(r"\d", row["quantity"]))
        assert float(gamma[n][i - 1, j - 1]) == pytest.approx(float(row["value"]), rel=1e-6)


def test_the_mode_table_is_current():
    result = subprocess.run([sys.executable, GENERATOR], capture_output=True, text=True, check=True)
    assert result.stdout == (GENERATOR.parent / "generated" / "mode_table.h").read_text()
