"""Dilogarithm, Clausen's function and the one-loop two-point functions at gmpy2's precision."""

import functools

import gmpy2
import mpmath
from gmpy2 import const_pi, log, log1p, mpc, mpfr, mpq, sqrt


@functools.lru_cache(maxsize=None)
def _bernoulli(k):
    """B_2k / (2k + 1)!"""
    top, bottom = mpmath.bernfrac(2 * k)
    return mpq(int(top), int(bottom) * gmpy2.fac(2 * k + 1))


@functools.lru_cache(maxsize=None)
def _coefficients(bits):
    """Enough terms for an argument up to 2 pi / 3, where each gains log2(9) bits."""
    ks = range(1, bits // 3 + 2)
    return ([mpfr(_bernoulli(k)) for k in ks], [mpfr(abs(_bernoulli(k)) / (2 * k)) for k in ks])


def _series(which, x):
    """The sum of coefficient(k) x^(2k + 1) from k = 1."""
    bits = gmpy2.get_context().precision
    gain = 2 * float(gmpy2.log2(6.28 / mpfr(abs(x), 53)))
    square, total = x * x, mpfr(0)
    for coefficient in reversed(_coefficients(bits)[which][:int(bits / gain) + 2]):
        total = (total + coefficient) * square
    return total * x


def li2(x):
    """For x <= 1."""
    zeta2 = const_pi() ** 2 / 6
    if x in (0, 1):
        return x * zeta2
    if x > 0.5:
        return zeta2 - log(x) * log1p(-x) - li2(1 - x)
    if x < -1:
        return -zeta2 - log(-x) ** 2 / 2 - li2(1 / x)
    w = -log1p(-x)
    return w - w * w / 4 + _series(0, w)


def clausen(angle):
    """For 0 <= angle <= 2 pi."""
    pi = const_pi()
    if angle == 0:
        return mpfr(0)
    if angle > pi:
        return -clausen(2 * pi - angle)
    if angle > 2.095:
        return clausen(pi - angle) - clausen(2 * (pi - angle)) / 2
    return angle * (1 - log(angle)) + _series(1, angle)


def xlog(x):
    return x * log(x) if x != 0 else x


def a0(x):
    return xlog(x) - x


def two_point(n, p2, x, y):
    """-Re int dt t^n ln|(1 - t) x + t y - t (1 - t) p2| for n = 0 (B0) or 1 (B1)."""
    slope = y - x - p2
    if p2 == 0 and slope == 0:
        return -log(x) / (n + 1)
    if p2 == 0:
        lead, roots = slope, [mpc(-x / slope)]
    else:
        radical = sqrt(mpc(slope * slope - 4 * p2 * x))
        lead, roots = p2, [(-slope + radical) / (2 * p2), (-slope - radical) / (2 * p2)]
    total = log(abs(lead)) / (n + 1)
    for root in roots:
        if n == 0:
            total += (xlog(1 - root) - xlog(-root)).real - 1
        else:
            total += ((1 + root) * xlog(1 - root) - root * xlog(-root) - root - 0.5).real / 2
    return -total
