"""Every row of inputs/reference.tsv, whose last column gives the origins."""

import csv
import os
from pathlib import Path

import pytest
from cards import INPUTS, shift, summed
from program import point

ROWS = list(csv.DictReader((INPUTS / "reference.tsv").read_text().splitlines(), delimiter="\t"))
NAMED = {"four-quark.yaml": "CVLL_bscc", "flavorkit-basis.json": "FWCOEF", "smeft.yaml": "WET",
         "spheno4-wrong-q.slha": "Q = 2800", "form-factors.slha": "WCxf"}


def source(name):
    if not name.startswith("../corpus/"):
        return [] if name == "-" else [INPUTS / name]
    if not os.environ.get("SUSYBSG_CORPUS"):
        pytest.skip("SUSYBSG_CORPUS is not set")
    return [Path(os.environ["SUSYBSG_CORPUS"]) / name.removeprefix("../corpus/")]


def quantity(result, name):
    if not name.startswith("C"):
        return shift(result) if name == "shift" else result[name]
    value = summed(result, name.partition("_")[0].lower(), 1 if "_lo_" in name else 3)
    return value.real if name.endswith("_re") else value.imag


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{Path(row['file']).name} {row['quantity']}")
def test_row(row):
    refused = row["value"] == "refusal"
    result = point(*row["arguments"].split(), *source(row["file"]), status=int(refused))
    if row["quantity"] == "status":
        assert NAMED[row["file"]] in " ".join(result["errors" if refused else "warnings"])
    else:
        assert quantity(result, row["quantity"]) == pytest.approx(
            float(row["value"]), abs=float(row["tolerance"]))
