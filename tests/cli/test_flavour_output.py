"""What imod 4 adds to the output: C7', C8' and imaginary parts."""

import math

import pytest
from program import SLHA2, SPS1AP, block, blocks, edited, flav, point, run

MIXED = edited(b"  2  3    -3.00413057e-01", b"  2  3     1e4", SLHA2).replace(
    b"  3  2    -3.00413057e-01", b"  3  2     1e4") + b"Block IMMSD2 Q= 4.44255267e+02\n 2 3 5e3\n"
DIPOLES = {"4422": "c7", "6421": "c8", "4322": "c7p", "6321": "c8p"}


def test_the_spectrum_chooses_the_imod():
    thdm = b"Block MINPAR\n 3 10\nBlock MODSEL\n 0 10\nBlock MASS\n 25 125\n 37 500\n"
    spectra = [thdm, SPS1AP.read_bytes(), MIXED]
    assert [flav(run(stdin=spectrum).stdout)[5] for spectrum in spectra] == [1, 3, 4]


def test_primed_and_imaginary_parts_are_in_every_format():
    out, result = run(stdin=MIXED).stdout, point(stdin=MIXED)
    wcxf, c = point(stdin=MIXED, format="wcxf")["values"], result["coefficients"]["np"]
    assert min(abs(c[name][0]) for name in ("c7p", "c8p", "c7p_im", "c8p_im")) > 1e-4
    assert [name for name, _ in blocks(out)][-2:] == ["IMFWCOEF", "FWCOEF"]
    for block_name, suffix, part in [("FWCOEF", "", "Re"), ("IMFWCOEF", "_im", "Im")]:
        lines = {tuple(line[:4]): float(line[4]) for line in block(out, block_name)}
        for operator, name in DIPOLES.items():
            lo, nlo = c[name + suffix]
            assert [lines["0305", operator, order, "1"] for order in ("00", "01")] == [lo, nlo]
            assert wcxf[name.capitalize() + "_bs"][part] == pytest.approx(
                lo + result["alphas"] / (4 * math.pi) * nlo)
    report = run("-f", "report", stdin=MIXED).stdout
    assert b"  C7', C8'  " in report and b"  C7', C8' imaginary" in report


def test_filtering_twice_replaces_imfwcoef():
    once = run(stdin=MIXED).stdout
    assert run(stdin=once).stdout == once
    assert run("-m", 3, stdin=once).stdout == run("-m", 3, stdin=MIXED).stdout
