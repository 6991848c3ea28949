"""The files of release 1.0.0, and how closely a number must keep its value."""

from pathlib import Path

import pytest

RELEASE = Path(__file__).with_name("1.0.0")


def as_before(value, name):
    """The two-loop quadrature may move BR by 1e-6 of itself, and so C(1) by about 1e-4. An error,
    a pull or an anchored value is a difference of such rates."""
    if name in ("br", "p->br", "br_sm", "p->br_sm", "ratio"):
        return pytest.approx(value, rel=2e-6, abs=0)
    if "error" in name or "anchored" in name:
        return pytest.approx(value, rel=1e-5, abs=0)
    if "pull" in name or name.lower().endswith(("[1]", "[1].re", "np2")):
        return pytest.approx(value, rel=2e-6, abs=1e-4)
    if name.startswith(("c7_np", "c8_np", "C7_bs", "C8_bs")):
        return pytest.approx(value, rel=2e-6, abs=1e-6)
    return pytest.approx(value, rel=1e-7, abs=1e-12)
