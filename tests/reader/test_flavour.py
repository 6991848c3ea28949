"""SLHA2's flavour matrices: every way of writing one point gives one result."""

import cmath
import math

import numpy as np
import pytest
from editing import Spectrum, refusal, result, used
from program import SLHA2

MASSES = ("MSQ2", "MSU2", "MSD2")
WOLFENSTEIN = {1: 0.2272, 2: 0.818, 3: 0.221, 4: 0.340}


def get(spectrum, name):
    return np.array([[spectrum[name].get((i, j), 0) for j in (1, 2, 3)] for i in (1, 2, 3)],
                    dtype=complex)


def pdg_matrix():
    """As the product of three rotations, in the PDG's review of the CKM matrix."""
    lam, A, rhobar, etabar = WOLFENSTEIN.values()
    s12, s23, apex = lam, A * lam ** 2, complex(rhobar, etabar)
    c12, c23 = math.sqrt(1 - s12 ** 2), math.sqrt(1 - s23 ** 2)
    s13 = A * lam ** 3 * apex * c23 / (c12 * (1 - s23 ** 2 * apex))
    c13 = math.sqrt(1 - abs(s13) ** 2)
    v = (np.array([[1, 0, 0], [0, c23, s23], [0, -s23, c23]])
         @ np.array([[c13, 0, s13.conjugate()], [0, 1, 0], [-s13, 0, c13]])
         @ np.array([[c12, s12, 0], [-s12, c12, 0], [0, 0, 1]]))
    assert -v[0, 0] * v[0, 2].conjugate() / (v[1, 0] * v[1, 2].conjugate()) == pytest.approx(apex)
    return v


def mixed_point():
    """SPS1a' with complex flavour mixing in all five matrices."""
    spectrum = Spectrum(SLHA2)
    m = {name: get(spectrum, name) for name in (*MASSES, "TU", "TD", "YU", "YD")}
    for name, insertion in zip(MASSES, (3000 + 2000j, 9000 - 5000j, -4000 + 6000j)):
        m[name][1, 2] += insertion
        m[name][2, 1] += insertion.conjugate()
    m["TU"][2, 1], m["TU"][1, 2], m["TD"][2, 1], m["TD"][1, 2] = 9 + 4j, 5j, 2 - 1j, 1 + 3j
    return m | {"VCKM": pdg_matrix()}


def written(matrices, keep=lambda i, j: True):
    spectrum = Spectrum(SLHA2)
    scale = spectrum["MSOFT"].scale
    spectrum.without("VCKM", "VCKMIN", *matrices)
    for name, m in matrices.items():
        for prefix, part in (("", m.real), ("IM", m.imag)):
            spectrum.add(prefix + name, {(i + 1, j + 1): part[i, j] for i in range(3)
                                         for j in range(3) if name not in MASSES or keep(i, j)},
                         scale)
    return spectrum


def outcome(spectrum, imod="auto"):
    point = result(spectrum, imod=imod)
    found = point["coefficients"]["np"]
    return pytest.approx([point["imod"], point["br"] * 1e4, *found["c7"], *found["c7_im"],
                          abs(complex(found["c7p"][0], found["c7p_im"][0]))], rel=1e-7, abs=1e-9)


def same(a, b, **options):
    return outcome(a, **options).expected == outcome(b, **options)


def turned(m, u_left, d_left, u_right, d_right):
    """The matrices for quark fields that are turned by unitary matrices."""
    return {"MSQ2": d_left @ m["MSQ2"] @ d_left.conj().T,
            "MSU2": u_right @ m["MSU2"] @ u_right.conj().T,
            "MSD2": d_right @ m["MSD2"] @ d_right.conj().T,
            **{name: u_right @ m[name] @ u_left.conj().T for name in ("YU", "TU")},
            **{name: d_right @ m[name] @ d_left.conj().T for name in ("YD", "TD")},
            "VCKM": u_left @ m["VCKM"] @ d_left.conj().T}


def test_auto_is_imod_4_only_with_mixing():
    assert result(Spectrum(SLHA2), imod="auto")["imod"] == 4
    assert result(Spectrum(), imod="auto")["imod"] == 3
    diagonal = written({name: np.diag(np.diag(m)) for name, m in mixed_point().items()})
    assert result(diagonal, imod="auto")["imod"] == 3


def test_the_imaginary_parts_count():
    m = mixed_point()
    assert not same(written(m), written({name: m[name].real + 0j for name in MASSES} | {
        name: m[name] for name in m if name not in MASSES}))


@pytest.mark.parametrize("keep", [lambda i, j: i <= j, lambda i, j: i >= j])
def test_either_triangle_will_do(keep):
    assert same(written(mixed_point(), keep), written(mixed_point()))


def test_vckmin_and_brinputs_give_the_pdgs_matrix():
    m = mixed_point()
    bare = written(m).without("VCKM", "IMVCKM")
    assert "brinputs" in result(bare, imod=4)["warnings"][0] and same(bare, written(m))
    bare.add("VCKMIN", WOLFENSTEIN)
    assert result(bare, imod=4)["warnings"] == result(written(m), imod=4)["warnings"]
    assert same(bare, written(m))


@pytest.mark.parametrize("yukawas_stay_real", [True, False])
def test_rephasing_the_quarks_changes_nothing(yukawas_stay_real):
    rng = np.random.default_rng(1)
    phases = [np.diag([cmath.rect(1, a) for a in rng.uniform(-3, 3, 3)]) for _ in range(4)]
    m = mixed_point()
    rephased = turned(m, *(phases[:2] * 2 if yukawas_stay_real else phases))
    assert same(written(rephased), written(m))


@pytest.mark.parametrize("imod", [3, 4])
@pytest.mark.parametrize("seed", range(3))
def test_any_basis_of_gauge_eigenstates_will_do(seed, imod):
    rng = np.random.default_rng(seed)
    doublets, u_right, d_right = (
        np.linalg.qr(rng.normal(size=(3, 3)) + 1j * rng.normal(size=(3, 3)))[0] for _ in range(3))
    m = mixed_point()
    general = turned(m, doublets @ m["VCKM"].conj().T, doublets, u_right, d_right)
    del general["VCKM"]
    assert same(written(general), written(m), imod=imod)
    general["TU"] *= cmath.rect(1, 0.1)
    real = used(written(m), imod=imod)
    found = used(written(general), imod=imod)
    assert cmath.rect(found["susy.At"], found["susy.phase_At"]) == pytest.approx(
        cmath.rect(real["susy.At"], 0.1))


def test_the_yukawa_matrices_may_have_rows_for_the_doublets():
    m = mixed_point()
    general = turned(m, m["VCKM"].conj().T, *[np.eye(3)] * 3)
    del general["VCKM"]
    transposed = {name: x if name in MASSES else x.T for name, x in general.items()}
    assert same(written(transposed), written(general))


def test_yukawas_that_do_not_give_the_ckm_matrix_are_refused():
    assert "super-CKM" in refusal(Spectrum(SLHA2).set("YU", (2, 3), 0.03), imod=4)


def test_faults_in_the_mixing_matter_only_to_imod_4():
    for cause, spectrum in (("Hermitian", Spectrum(SLHA2).set("MSQ2", (3, 2), -5)),
                            ("TD 2 3 is 'NaN'", Spectrum(SLHA2).set("TD", (2, 3), "NaN")),
                            ("two indices", Spectrum(SLHA2).set("TU", "3,2", 1)),
                            ("MSU2 1 1 is missing", Spectrum(SLHA2).drop("MSU2", (1, 1)))):
        assert cause in refusal(spectrum, imod="auto")
        assert result(spectrum, imod=3) == result(Spectrum(SLHA2), imod=3)


def test_large_mixing_that_is_left_out_gets_a_warning():
    assert "only imod 4" in result(Spectrum(SLHA2).set("TU", (3, 2), 200), imod=3)["warnings"][0]
