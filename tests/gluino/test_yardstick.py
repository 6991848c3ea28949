"""The evaluator's closed forms against direct integration with mpmath."""

import mpmath
import pytest
from gmpy2 import mpfr

from yardstick.evaluate import use_digits
from yardstick.special import clausen, li2, two_point
from yardstick.vacuum import Vacuum

pytestmark = pytest.mark.no_c


def difference(ours, theirs):
    return abs(mpmath.mpf(str(ours)) - theirs)


@pytest.fixture(autouse=True)
def precision():
    use_digits(200)
    with mpmath.workdps(25):
        yield


@pytest.mark.parametrize("x", [-30, -0.75, 0.25, 0.875])
def test_dilogarithm_and_clausen(x):
    with mpmath.workdps(60):
        assert difference(li2(mpfr(x)), mpmath.polylog(2, x).real) < 1e-55
        angle = abs(x) * 7 % 6
        assert difference(clausen(mpfr(angle)), mpmath.clsin(2, angle)) < 1e-55


@pytest.mark.parametrize("n", [0, 1])
@pytest.mark.parametrize("p2, x, y", [(0, 1, 3), (2, 1, 3), (0.5, 0, 3), (3, 0, 3)])
def test_two_point_functions(n, p2, x, y):
    expected = -mpmath.quad(lambda t: t ** n * mpmath.log(x + t * (y - x - p2 + t * p2)), [0, 1])
    assert difference(two_point(n, mpfr(p2), mpfr(x), mpfr(y)), expected) < 1e-20


# On either side of the threshold sqrt(z) = sqrt(x) + sqrt(y), with equal masses, and with none.
@pytest.mark.parametrize("lines", [((1, 1), (2, 2), (3,)), ((1, 1), (1, 2), (4, 4)),
                                   ((2, 2, 2), (2, 2), (2,)), ((0,), (1, 3), (3, 3)),
                                   ((0,), (1, 1), (2, 4))], ids=str)
def test_two_loop_integrals(lines):
    """In position space, a convergent integral is that of u du times three Bessel functions."""
    squares = [0, 1, 2, 3, 16]

    def propagator(line, u):
        m2 = mpmath.mpf(squares[line[0]])
        if line[0] != line[-1]:
            return ((propagator(line[:-1], u) - propagator(line[1:], u))
                    / (squares[line[-1]] - m2))
        if m2 == 0:
            return 1 / u
        order = len(line) - 2
        return (2 * (u / m2) ** (order / mpmath.mpf(2)) / mpmath.factorial(order + 1)
                * mpmath.besselk(order, 2 * mpmath.sqrt(u * m2)))

    with mpmath.workdps(20):
        nodes = [(mpmath.exp(t - mpmath.exp(-t)), 1 + mpmath.exp(-t))
                 for t in mpmath.arange(-3.5, 6.5, 0.25)]
        expected = sum(weight * u * u * mpmath.fprod(propagator(line, u) for line in lines)
                       for u, weight in nodes) / 4
    result = Vacuum([mpfr(x) for x in squares], mpfr(10) ** -40).two(*lines)
    assert difference(result, expected) < 1e-11 * expected
