"""The example spectra."""

from pathlib import Path

SPECTRA = Path(__file__).parents[2] / "examples" / "spectra"


def test_every_spectrum_has_reference_values():
    rows = (SPECTRA / "reference.tsv").read_text().splitlines()[1:]
    assert {row.split("\t")[0] for row in rows} == {path.name for path in SPECTRA.glob("*.slha")}
