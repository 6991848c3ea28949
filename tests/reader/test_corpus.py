"""Files as other programs wrote them, from the folder that SUSYBSG_CORPUS names."""

import csv
import os
import re
import subprocess
from pathlib import Path

import pytest
from program import command, flav, notes, run

if not os.environ.get("SUSYBSG_CORPUS"):
    pytestmark = pytest.mark.skip(reason="SUSYBSG_CORPUS is not set")
    CORPUS, INDEX = Path(), [{"file": "corpus"}]
else:
    CORPUS = Path(os.environ["SUSYBSG_CORPUS"])
    INDEX = list(csv.DictReader((CORPUS / "index.tsv").read_text().splitlines(), delimiter="\t"))

# What the index says of a file that must be refused, and what the message must then name.
CAUSES = {"SPINFO 4": "SPINFO 4", "RV* blocks": "R-parity", "NMSSM-type blocks": "NMSSM",
          "MODSEL 5 != 0": "CP phase"}


def is_subsequence(lines, longer):
    """A line may have become a comment."""
    rest = iter(longer)
    return all(any(other in (line, b"#" + line) for other in rest) for line in lines)


def check_result(entry, output):
    found = flav(output)
    assert 0 < found[1] < 1e-2 and found[5] in ([1] if "2HDMC" in entry["generator"] else [3, 4])
    assert entry["outcome"] == "result" or notes(output, 3)


@pytest.mark.parametrize("entry", INDEX, ids=lambda entry: entry["file"])
def test_every_file_has_its_expected_outcome(entry):
    text = (CORPUS / entry["file"]).read_bytes()
    once = subprocess.run(command(), input=text, capture_output=True, timeout=60)
    assert once.returncode in {"result": [0], "refusal": [1], "either": [0, 1]}[entry["outcome"]]
    if once.returncode == 0:
        check_result(entry, once.stdout)
    else:
        (message,) = notes(once.stdout, 4)
        causes = [cause for sign, cause in CAUSES.items() if sign in entry["peculiarities"]]
        assert entry["outcome"] == "either" or any(cause in message for cause in causes)
        assert not re.search(rb"(?m)^Block FLAV\b", once.stdout)
    assert is_subsequence(text.splitlines(), once.stdout.splitlines())
    assert run(stdin=once.stdout, status=once.returncode).stdout == once.stdout
