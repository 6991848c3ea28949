"""The full thresholds a second time, as plain sums over mass eigenstates.

Nothing is expanded: the self-energies have the 6x6 squark matrices and the diagonalised charginos
and neutralinos, the loop functions are Feynman integrals, and the bare parameters come from a root
finder. Every loop is L = bar(F) (a P_L + b P_R) q S* + h.c., in the conventions of the SLHA2.
"""

from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import root

V, MW, MZ, MTPOLE = 246.21965, 80.403, 91.1876, 170.9
G = 2 * MW / V
GP = G * np.sqrt(MZ**2 / MW**2 - 1)
SW2 = 1 - MW**2 / MZ**2
MS, MC = 0.0186, 0.0037  # over mb, and over mt
ROOT2 = np.sqrt(2)

# Gauss's rule in t, for z = 1 / (1 + exp(-t)).
NODES, WEIGHTS = np.polynomial.legendre.leggauss(200)
Z = 1 / (1 + np.exp(-20 * NODES))
DZ = 20 * WEIGHTS * Z * (1 - Z)


@dataclass
class Model:
    """The diagonals of tu and td are zero, but for At and Ab times the Yukawa couplings."""
    tanb: float
    mHp: float
    mu: complex
    M1: complex
    M2: complex
    M3: complex
    At: complex
    Ab: complex
    msq2: np.ndarray
    msu2: np.ndarray
    msd2: np.ndarray
    tu: np.ndarray
    td: np.ndarray
    measured: np.ndarray
    mt_stop: float = 150.0
    alphas: float = 0.0
    mt: float = 0.0
    mb: float = 0.0
    higgs_nlo: tuple = (1, 1)  # the factors that gluons give to C7 and C8 of H+

    @property
    def vd(self):
        return V / np.sqrt(2 + 2 * self.tanb**2)

    @property
    def vu(self):
        return self.vd * self.tanb


def dagger(m):
    return m.conj().T


def squarks(m, up, ckm, yd, trilinear=True):
    """The masses squared, and the left and right components of each."""
    cos2b = (1 - m.tanb**2) / (1 + m.tanb**2)
    t3, charge = (0.5, 2 / 3) if up else (-0.5, -1 / 3)
    quarks = np.diag([0, 0, m.mt_stop] if up else yd * m.vd)
    t = m.vu * m.tu if up else m.vd * m.td
    t = t + np.diag([0, 0, quarks[2, 2] * (m.At if up else m.Ab)])
    mixing = t * trilinear - np.conj(m.mu) * quarks * (1 / m.tanb if up else m.tanb)
    d = MZ**2 * cos2b * np.eye(3)
    left = (ckm @ m.msq2 @ dagger(ckm) if up else m.msq2) + quarks**2 + (t3 - charge * SW2) * d
    right = (m.msu2 if up else m.msd2) + quarks**2 + charge * SW2 * d
    mass2, vectors = np.linalg.eigh(np.block([[left, dagger(mixing)], [mixing, right]]))
    return mass2, dagger(vectors)[:, :3], dagger(vectors)[:, 3:]


def charginos(m, vd, vu):
    u, mass, v = np.linalg.svd(np.array([[m.M2, G * vu], [G * vd, m.mu]]))
    return zip(mass, u.T, v)


def neutralinos(m, vd, vu):
    d, u = vd / ROOT2, vu / ROOT2
    y = np.array([[m.M1, 0, -GP * d, GP * u], [0, m.M2, G * d, -G * u],
                  [-GP * d, G * d, 0, -m.mu], [GP * u, -G * u, -m.mu, 0]])
    mass, vectors = np.linalg.eigh(np.block([[y.real, y.imag], [y.imag, -y.real]]))
    return zip(mass[4:], (vectors[:4, 4:] + 1j * vectors[4:, 4:]).T)


def gluino_loop(m, sq):
    mass2, left, right = sq
    coupling, phase = np.sqrt(8 * np.pi * m.alphas), np.exp(0.5j * np.angle(m.M3))
    return "gluino", abs(m.M3), mass2, -coupling * left / phase, coupling * right * phase


def up_yukawas(m):
    return np.array([0, MC, 1]) * m.mt / m.vu


def down_loops(m, ckm, yd, vd, trilinear=True):
    """For each fermion: its kind, its mass, the squarks' masses squared, a and b."""
    mass2, left, right = sq = squarks(m, False, ckm, yd, trilinear)
    yield gluino_loop(m, sq)
    for mass, n in neutralinos(m, vd, m.vu):
        yield ("neutralino", mass, mass2,
               -ROOT2 * np.conj(GP / 6 * n[0] - G / 2 * n[1]) * left - np.conj(n[2]) * yd * right,
               -ROOT2 * GP / 3 * n[0] * right - n[2] * yd * left)
    mass2, left, right = squarks(m, True, ckm, yd)
    left, right = left @ ckm, right * up_yukawas(m) @ ckm
    for mass, u, v in charginos(m, vd, m.vu):
        yield ("chargino", mass, mass2, -G * np.conj(v[0]) * left + np.conj(v[1]) * right,
               u[1] * yd * left)


def up_loops(m, ckm, yd, trilinear=True):
    """With v_u = 0 in the fermions' masses, and without the loop in yb^2."""
    yu = up_yukawas(m)
    mass2, left, right = sq = squarks(m, True, ckm, yd, trilinear)
    yield gluino_loop(m, sq)
    for mass, n in neutralinos(m, m.vd, 0):
        yield ("neutralino", mass, mass2,
               -ROOT2 * np.conj(GP / 6 * n[0] + G / 2 * n[1]) * left - np.conj(n[3]) * yu * right,
               ROOT2 * GP * 2 / 3 * n[0] * right - n[3] * yu * left)
    mass2, left, _ = squarks(m, False, ckm, yd)
    left = left @ dagger(ckm)
    for mass, u, v in charginos(m, m.vd, 0):
        yield "chargino", mass, mass2, -G * np.conj(u[0]) * left, v[1] * yu * left


def self_energy(loops, kinds=("gluino", "neutralino", "chargino")):
    sigma = np.zeros((3, 3), complex)
    for kind, mass, mass2, a, b in loops:
        b0 = -np.log((np.outer(mass2, Z) + (1 - Z) * mass**2) / 1e6) @ DZ
        weight = (kind in kinds) * (4 / 3 if kind == "gluino" else 1)
        sigma -= weight * mass / (16 * np.pi**2) * dagger(a) * b0 @ b
    return sigma


CHARGES = {"gluino": ((-4 / 9, 0), (-1 / 6, 3 / 2)), "chargino": ((2 / 3, -1), (1, 0)),
           "neutralino": ((-1 / 3, 0), (1, 0)), "higgs": ((-1, 2 / 3), (0, 1))}


def dipoles(m, loop, left, right, quark, ckm):
    """C7, C8, C7', C8' of one fermion, for the physical quarks `left` and `right`."""
    kind, mass, mass2, a, b = loop
    a, b = a @ left, b @ right
    weight = DZ / (np.outer(mass2, Z) + (1 - Z) * mass**2)
    f1, f2 = weight @ (Z * (1 - Z)**2) / 2, weight @ (Z**2 * (1 - Z)) / 2
    f3, f4 = weight @ (1 - Z)**2, weight @ (Z * (1 - Z))
    gluons = np.tile(m.higgs_nlo, 2) if kind == "higgs" else 1
    return gluons * V**2 / (4 * np.conj(ckm[2, quark]) * ckm[2, 2]) * np.array([
        np.conj(x[:, quark]) @ (x[:, 2] * (s * f2 - f * f1) + y[:, 2] * mass / m.mb *
                                (s * f4 - f * f3))
        for x, y in ((a, b), (b, a)) for s, f in CHARGES[kind]])


def physical_quarks(masses):
    left, singular, right = np.linalg.svd(masses)
    left, right = left[:, ::-1], dagger(right)[:, ::-1]
    phases = np.exp(-1j * np.angle(np.diag(left)))
    return left * phases, singular[::-1], right * phases


def without_diagonal(m):
    return m - np.diag(np.diag(m))


def quark_bases(m, ckm, yd):
    """The physical down and up quarks, and the self-energies with the other doublet's vev."""
    other_down = self_energy(down_loops(m, ckm, yd, 0, trilinear=False))
    other_up = self_energy(up_loops(m, ckm, yd, trilinear=False))
    down = without_diagonal(self_energy(down_loops(m, ckm, yd, 0))) + np.diag(
        yd * m.vd + np.diag(other_down))
    up = without_diagonal(self_energy(up_loops(m, ckm, yd))) + np.diag(up_yukawas(m) * m.vu)
    return physical_quarks(down), physical_quarks(up), other_down, other_up


def solve(m):
    """The bare CKM matrix and Yukawa couplings. The measured matrix keeps its phases."""
    masses = m.mb * np.array([MS / 20, MS, 1])

    def unpack(x):
        return (x[:9] + 1j * x[9:18]).reshape(3, 3), x[18:] * masses / m.vd

    def residual(x):
        ckm, yd = unpack(x)
        (left, singular, _), (up_left, _, _), _, _ = quark_bases(m, ckm, yd)
        change = (up_left @ m.measured @ dagger(left) - ckm).ravel()
        return np.concatenate([change.real, change.imag, [x[20] - x[18]],
                               x[19:] * (masses / singular - 1)[1:]])

    start = np.concatenate([m.measured.real.ravel(), m.measured.imag.ravel(), np.ones(3)])
    solution = root(residual, start, method="broyden1",
                    options={"fatol": 1e-7, "maxiter": 60, "jac_options": {"alpha": 1}})
    assert solution.success
    return unpack(solution.x)


def higgs_loop(m, ckm, masses, other_down, other_up):
    both = m.tanb + 1 / m.tanb
    a = (np.diag([0, 0, m.mt / m.tanb]) - both * dagger(other_up)) @ ckm
    b = ckm @ (np.diag(masses) * m.tanb - both * other_down)
    return "higgs", m.mt, np.array([m.mHp**2]), ROOT2 / V * a[2:], ROOT2 / V * b[2:]


def one_loop_sum(m, ckm, yd):
    """For b -> d and b -> s, the dipoles of each fermion."""
    (left, masses, right), (up_left, _, up_right), other_down, other_up = quark_bases(m, ckm, yd)
    higgs = higgs_loop(m, m.measured, masses, dagger(left) @ other_down @ right,
                       dagger(up_left) @ other_up @ up_right)
    return [[dipoles(m, higgs, np.eye(3), np.eye(3), quark, m.measured)] +
            [dipoles(m, loop, left, right, quark, m.measured)
             for loop in down_loops(m, ckm, yd, m.vd)] for quark in (0, 1)]


def held_by_imod_3(m):
    """The unrotated charginos, H+ with the gluino's epsilon, and the gluino rotated by the
    charginos' self-energy, all with the kappa of appendix C and diagonal squarks."""
    doublets = np.diag(np.diag(m.msq2).real[[1, 1, 2]])
    down = replace(m, msq2=doublets, msu2=np.diag(np.diag(m.msu2)), msd2=np.diag(np.diag(m.msd2)),
                   tu=0 * m.tu, td=0 * m.td)
    ckm = m.measured
    up = replace(down, msq2=dagger(ckm) @ doublets @ ckm)

    def triangle(*mass2):
        t = np.exp(20 * NODES) * 1e6
        return 20 * WEIGHTS @ (t * t / np.prod([t + x for x in mass2], axis=0))

    top = (m.mt / m.vu / (4 * np.pi))**2 * m.mu * m.At * triangle(
        m.msq2[2, 2].real, m.msu2[2, 2].real, abs(m.mu)**2)
    strong, kappa = 2 * m.alphas / (3 * np.pi) * m.mu * m.M3, 1
    for _ in range(20):
        yd = np.array([0, 0, abs(kappa) * m.mb / m.vd])
        mass2, left, right = squarks(down, False, ckm, yd)
        sbottoms = mass2[abs(left[:, 2]) + abs(right[:, 2]) > 0.5]
        kappa = 1 / (1 + m.tanb * (top + strong * triangle(*sbottoms, abs(m.M3)**2)))

    one, phase = np.eye(3), np.diag([1, 1, kappa / abs(kappa)])
    held = [dipoles(m, loop, one, phase, 1, ckm)
            for loop in down_loops(up, ckm, yd, m.vd) if loop[0] == "chargino"]
    angle = self_energy(down_loops(up, ckm, yd, 0), ["chargino"])[1, 2] * phase[2, 2] / m.mb
    turn = np.array([[1, 0, 0], [0, 1, angle], [0, -np.conj(angle), 1]])
    held.append(dipoles(m, gluino_loop(m, squarks(down, False, ckm, yd)), turn, phase, 1, ckm))
    eps_t = strong * triangle(m.msq2[1, 1].real, m.msu2[2, 2].real + m.mt_stop**2, abs(m.M3)**2)
    higgs = higgs_loop(m, ckm, [0, 0, m.mb], np.diag([0, 0, m.mb * (1 - kappa)]),
                       np.diag([0, 0, m.mt * eps_t / m.tanb]))
    return sum(held) + dipoles(m, higgs, one, one, 1, ckm)
