"""The files of each release, and how closely a number must keep its value."""

import re
from pathlib import Path

import pytest

HERE = Path(__file__).parent
RELEASES = [HERE / "1.0.0", HERE / "2.0.0"]
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


def is_among(path, pattern):
    return path.parent.name == "2.0.0" and bool(re.match(pattern, path.name))


def as_before(value, name, path):
    """The two-loop quadrature may move BR by 1e-6 of itself, and so C(1) by about 1e-4. An error,
    a pull or an anchored value is a difference of such rates. The first three rules are for the
    corrections in NEWS: the on-shell error, imod 4, and the electroweak term at NNLO."""
    if is_among(path, r"modern(.printed)?.csv|mssm.slha|phases|evaluator") and re.search(
            "error|pull|FOBSERR", name):
        return pytest.approx(value, rel=0.6 if re.search("new_physics|anchored", name) else 0.15)
    if is_among(path, "flavour"):
        return pytest.approx(value, rel=2e-3, abs=1e-4 * name.endswith("_np"))
    if is_among(path, "modern|nnlo|mssm.slha|aligned|phases|evaluator|script") and re.match(
            r"br|acp|r_gamma|ratio|FOBS|pull", name):
        return pytest.approx(value, rel=5e-4, abs=2e-3 * (name == "pull"))
    if name in ("br", "p->br", "br_sm", "p->br_sm", "ratio"):
        return pytest.approx(value, rel=2e-6, abs=0)
    if "error" in name or "anchored" in name:
        return pytest.approx(value, rel=1e-5, abs=0)
    if "pull" in name or name.lower().endswith(("[1]", "[1].re", "np2")):
        return pytest.approx(value, rel=2e-6, abs=1e-4)
    if name.startswith(("c7_np", "c8_np", "C7_bs", "C8_bs")):
        return pytest.approx(value, rel=2e-6, abs=1e-6)
    return pytest.approx(value, rel=1e-7, abs=1e-12)
