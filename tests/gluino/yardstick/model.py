"""From Lagrangian parameters to the masses and mixings that the derivation takes as input."""

import dataclasses

from gmpy2 import atan2, cos, log, mpc, mpfr, sin, sqrt


@dataclasses.dataclass(frozen=True)
class Point:
    """In GeV, with the manual's names. The defaults are close to SPS1a'."""

    msq3: float = 490.0
    mstr: float = 406.0
    msbr: float = 522.0
    msql: float = 546.0
    At: complex = -594.0
    Ab: complex = -981.0
    mHp: float = 430.0
    mg: complex = 612.0
    M2: complex = 192.0
    mu: complex = 391.0
    tanb: float = 10.0
    mw: float = 80.4
    mz: float = 91.19
    mt: float = 162.0          # MSbar at mu0
    mt_squark: float = 150.0   # in the stop mass matrix
    mb: float = 2.75           # MSbar at mu0
    mb_yukawa: complex = 2.6   # in the Yukawa coupling and the sbottom mass matrix
    resummed: complex = 0.0    # eps_b^(s) tan(beta) / (alpha_s / 4 pi)
    mu0: float = 160.8
    mususy: float = 445.0
    mumfv: float = 445.0
    onshell_squarks: int = 0
    onshell_mfv: int = 0

    def but(self, **changes):
        return dataclasses.replace(self, **changes)

    def exact(self):
        """The same point with every number at gmpy2's precision."""
        return Point(**{name: +(mpc(value) if value.imag else mpfr(value.real))
                        for name, value in vars(self).items()})


def conj(z):
    return z.conjugate()


def norm(z):
    return abs(z) ** 2 if isinstance(z, (mpc, complex)) else z * z


def diagonalise(ll, rl, rr):
    """The eigenvalues of a Hermitian matrix, each with its row of x, for a diagonal x M x^+.
    The phase goes into the first column, where the C code has it in the second."""
    size, phase = (abs(rl), rl / abs(rl)) if rl.imag else (rl.real, 1)
    angle = atan2(-2 * size, rr - ll) / 2
    c, s = cos(angle), sin(angle)
    return [(c * c * ll + 2 * s * c * size + s * s * rr, c * phase, s),
            (s * s * ll - 2 * s * c * size + c * c * rr, -s * phase, c)]


def squark_matrices(p):
    """The stop and sbottom matrices as (LL, RL, RR), and the squares of the u_L and s_L masses."""
    d_term = (1 - p.tanb ** 2) / (1 + p.tanb ** 2)
    hyper = (p.mz ** 2 - p.mw ** 2) * d_term
    up, down = p.mw ** 2 * d_term / 2 - hyper / 6, -p.mw ** 2 * d_term / 2 - hyper / 6
    mt, mb = p.mt_squark, p.mb_yukawa
    stop = (p.msq3 ** 2 + mt ** 2 + up, mt * (p.At - conj(p.mu) / p.tanb),
            p.mstr ** 2 + mt ** 2 + 2 * hyper / 3)
    sbottom = (p.msq3 ** 2 + norm(mb) + down, mb * (p.Ab - conj(p.mu) * p.tanb),
               p.msbr ** 2 + norm(mb) - hyper / 3)
    return stop, sbottom, p.msql ** 2 + up, p.msql ** 2 + down


def inputs(point):
    """Every input of the derivation in GeV, by its name there. Names with a sector follow it."""
    p = point.exact()
    cosb = 1 / sqrt(1 + p.tanb ** 2)
    sinb = p.tanb * cosb
    stop, sbottom, up, strange = squark_matrices(p)
    values = {
        "m(0)": 0, "m(t)": p.mt, "m(W)": p.mw, "m(G)": p.mw, "m(H)": p.mHp, "M3": p.mg,
        "m(go)": abs(p.mg), "m(uL)": sqrt(up), "UL(uL)": 1, "UR(uL)": 0, "m(ss)": sqrt(strange),
        "cu(G)": sinb, "cu(H)": cosb, "cd(G)": -cosb, "cd(H)": sinb,
        "physical(G)": 0, "physical(H)": 1, "sqrt2": sqrt(mpfr(2)), "sinb": sinb, "cosb": cosb,
        "mW": p.mw, "mb": p.mb, "mbY": p.mb_yukawa, "muH": p.mu, "Ab": p.Ab, "Au": p.At,
        "muQ top": p.mt_squark, "muQ light": 0, "resummed": p.resummed,
        "onshellSquarks": p.onshell_squarks, "onshellMfv": p.onshell_mfv,
        "minimalMfv": 1 - p.onshell_mfv,
        "logSusy": (1 - p.onshell_squarks) * 2 * log(p.mu0 / p.mususy),
        "logMfv": (1 - p.onshell_mfv) * 2 * log(p.mu0 / p.mumfv),
    }
    for name, kind, matrix in (("st", "U", stop), ("sb", "D", sbottom)):
        for i, (square, left, right) in enumerate(diagonalise(*matrix), 1):
            values.update({f"m({name}{i})": sqrt(square), f"{kind}L({name}{i})": left,
                           f"{kind}R({name}{i})": right})
    a, b, c, d = p.M2, values["sqrt2"] * p.mw * sinb, values["sqrt2"] * p.mw * cosb, p.mu
    for i, (square, u1, u2) in enumerate(diagonalise(norm(a) + b * b, c * conj(a) + d * b,
                                                     c * c + norm(d)), 1):
        mass = sqrt(square)
        values.update({f"m(ch{i})": mass, f"U1(ch{i})": conj(u1), f"U2(ch{i})": conj(u2),
                       f"V1(ch{i})": (u1 * a + u2 * c) / mass,
                       f"V2(ch{i})": (u1 * b + u2 * d) / mass})
    return values
