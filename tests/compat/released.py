"""The files of each release, and how closely a number must keep its value."""

from pathlib import Path

import pytest

HERE = Path(__file__).parent
RELEASES = [HERE / "1.0.0", HERE / "2.0.0"]
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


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
