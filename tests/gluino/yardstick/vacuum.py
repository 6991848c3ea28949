"""Euclidean vacuum integrals in d = 4 - 2 ep for a tiny numerical ep, in MSbar with mu0 = 1."""

import functools

from gmpy2 import acos, const_pi, exp, fac, log, mpfr, sqrt

from .special import clausen, li2, xlog


def kallen(x, y, z):
    return (x - y - z) ** 2 - 4 * y * z


def _log(x):
    """For terms that vanish with x."""
    return log(x) if x != 0 else x


def _sunset_finite(x, y, z):
    """The renormalised integral of Davydychev and Tausk, for x <= y <= z."""
    zeta2 = const_pi() ** 2 / 6
    lx, ly, lz = _log(x), _log(y), log(z)
    common = 2 * (x * lx + y * ly + z * lz) - 5 * (x + y + z) / 2
    if x == 0:
        return common - y * ly * lz - (z - y) * (li2(1 - y / z) + lz * lz / 2)
    common += ((x - y - z) * ly * lz + (y - x - z) * lx * lz + (z - x - y) * lx * ly) / 2
    radicand = kallen(x, y, z)
    if radicand < 0:
        angles = [acos((b + c - a) / (2 * sqrt(b * c)))
                  for a, b, c in ((x, y, z), (y, z, x), (z, x, y))]
        return common + sqrt(-radicand) * sum(clausen(2 * angle) for angle in angles)
    root = sqrt(radicand)
    a, b = (z + x - y - root) / (2 * z), (z + y - x - root) / (2 * z)
    return common - root * (log(a) * log(b) - (lx - lz) * (ly - lz) / 2 - li2(a) - li2(b) + zeta2)


class Vacuum:
    """Masses are named by their position in a list of distinct squares, in increasing order."""

    def __init__(self, squares, ep):
        self.squares = squares
        self.ep = ep
        self.d = 4 - 2 * ep
        for name in ("gamma", "tadpole", "one", "sunset", "two"):
            setattr(self, name, functools.lru_cache(maxsize=None)(getattr(self, name)))

    def gamma(self, n, k):
        """Gamma(n + k ep) exp(k ep gamma_E), to second order beyond the leading one."""
        if n == 1:
            return 1 + (const_pi() * k * self.ep) ** 2 / 12
        if n > 1:
            return (n - 1 + k * self.ep) * self.gamma(n - 1, k)
        return self.gamma(n + 1, k) / (n + k * self.ep)

    def tadpole(self, r, n, mass):
        """The integral of t^r / (t + m^2)^n."""
        x = self.squares[mass]
        if n <= 0 or x == 0:
            return mpfr(0)
        if (r, n) == (0, 1):
            return self.gamma(-1, 1) * x * exp(-self.ep * log(x))
        if r > 0:
            return self.tadpole(r - 1, n - 1, mass) - x * self.tadpole(r - 1, n, mass)
        return self.tadpole(0, n - 1, mass) * (n - 3 + self.ep) / ((n - 1) * x)

    def one(self, r, line):
        """One loop. A line is a sorted tuple of masses."""
        if line[0] == line[-1]:
            return self.tadpole(r, len(line), line[0])
        return ((self.one(r, line[:-1]) - self.one(r, line[1:]))
                / (self.squares[line[-1]] - self.squares[line[0]]))

    def two(self, *lines):
        """Two loops, by partial fractions."""
        for i, line in enumerate(lines):
            if line[0] != line[-1]:
                before, after = lines[:i], lines[i + 1:]
                return ((self.two(*before, line[:-1], *after) - self.two(*before, line[1:], *after))
                        / (self.squares[line[-1]] - self.squares[line[0]]))
        masses, powers = zip(*sorted((line[0], len(line)) for line in lines))
        return self.sunset(masses, powers)

    def sunset(self, masses, powers):
        """One mass on each line."""
        x = [self.squares[mass] for mass in masses]
        if 0 in powers:
            first, second = (self.tadpole(0, n, mass) for i, (n, mass)
                             in enumerate(zip(powers, masses)) if i != powers.index(0))
            return first * second
        if x[2] == 0:
            return mpfr(0)
        if x[0] == 0 and masses[1] == masses[2]:
            return self._equal_masses(x[1], *powers)
        if powers == (1, 1, 1):
            return self._master(*x)
        return self._by_parts(masses, x, powers)

    def _master(self, x, y, z):
        total = x + y + z
        logs = xlog(x) + xlog(y) + xlog(z)
        squared_logs = sum(a * _log(a) ** 2 for a in (x, y, z))
        return (-total / (2 * self.ep ** 2) + (logs - 3 * total / 2) / self.ep + logs
                - squared_logs / 2 - total * (1 + const_pi() ** 2 / 12) + _sunset_finite(x, y, z))

    def _equal_masses(self, x, c, a, b):
        """A massless line to the power c between two equal ones."""
        g = self.gamma
        return (g(2 - c, -1) * g(a + c - 2, 1) * g(b + c - 2, 1) * g(a + b + c - 4, 2)
                / (g(2, -1) * fac(a - 1) * fac(b - 1) * g(a + b + 2 * c - 4, 2))
                * x ** (4 - a - b - c) * exp(-2 * self.ep * log(x)))

    def _by_parts(self, masses, x, powers):
        """Solves two integration-by-parts identities for the integral with power i raised."""
        i = powers.index(max(powers))
        j, k = (i + 1) % 3, (i + 2) % 3
        n = list(powers)
        n[i] -= 1

        def moved(up, down):
            shifted = list(n)
            shifted[up] += 1
            shifted[down] -= 1
            return self.sunset(masses, tuple(shifted))

        def identity(a, b):
            return (n[b] * (moved(b, a) - moved(b, k))
                    - (self.d - 2 * n[a] - n[b]) * self.sunset(masses, tuple(n)))

        return (((x[i] + x[j] - x[k]) * identity(j, i) - 2 * x[j] * identity(i, j))
                / (n[i] * kallen(*x)))
