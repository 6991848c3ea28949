"""Files as other programs wrote them, from the folder that SUSYBSG_CORPUS names."""

import csv
import os
import re
import subprocess
from pathlib import Path

import pytest
from program import command, commented, flav, notes, run

if not os.environ.get("SUSYBSG_CORPUS"):
    pytestmark = pytest.mark.skip(reason="SUSYBSG_CORPUS is not set")
    CORPUS, INDEX = Path(), [{"file": "corpus"}]
else:
    CORPUS = Path(os.environ["SUSYBSG_CORPUS"])
    INDEX = [row | {"file": str(index.relative_to(CORPUS).with_name(row["file"]))}
             for index in (CORPUS / "index.tsv", CORPUS / "more" / "index.tsv") if index.exists()
             for row in csv.DictReader(index.read_text().splitlines(), delimiter="\t")]

# What the index says of a file that must be refused, and what the message must then name.
CAUSES = {"SPINFO 4": "SPINFO 4", "RV* blocks": "bilinear R-parity", "E6SSM": "E6SSM"}
# What the index says of a file that must give a result, and what a warning must then name.
LEFT_OUT = {"NMSSM": "singlet", "RV* blocks": "R-parity"}
# The files whose masses were changed by hand after the generator had run.
EDITED = ("smodels_simplified", "pythia8_lhe", "susyhit_suspect243", "softsusy324_rpv")


def is_subsequence(lines, longer):
    """A line may have become a comment."""
    rest = iter(longer)
    return all(any(other in (line, commented(line)) for other in rest) for line in lines)


def check_result(entry, output):
    found, warnings = flav(output), " ".join(notes(output, 3))
    is_thdm = "thdm" in entry["file"]
    assert 0 < found[1] < 1e-2 and found[5] in ([1] if is_thdm else [3, 4])
    assert ("far from" in warnings) == any(name in entry["file"] for name in EDITED)
    for sign, word in LEFT_OUT.items():
        assert word in warnings or sign not in entry["peculiarities"].replace("not NMSSM", "")
    # The index quotes what the same file gives once its peculiarity is edited out. That was not
    # the right value in imod 4, in a doubtful basis, and for ISAJET's tan(beta) in MINPAR 4.
    quoted = re.search(r"; (\d\.\d+e-4) ", entry["peculiarities"])
    if quoted and found[5] != 4 and "basis" not in warnings and "isajet769" not in entry["file"]:
        assert found[1] == pytest.approx(float(quoted[1]), rel=0.004)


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
        assert entry["outcome"] == "refusal" or not any(
            sign in entry["peculiarities"] for sign in (*LEFT_OUT, "MODSEL 5"))
        assert not re.search(rb"(?m)^Block FLAV\b", once.stdout)
    assert is_subsequence(text.splitlines(), once.stdout.splitlines())
    assert run(stdin=once.stdout, status=once.returncode).stdout == once.stdout
