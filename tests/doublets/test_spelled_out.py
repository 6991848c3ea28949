"""The alignment and the insertions, against SLHA2 files that spell them out, and against
generators that run with a CKM matrix. Run it with -s to see the figures of docs/flavour.md."""

import functools
import os
from pathlib import Path

import numpy as np
import pytest
from program import SLHA2, SOURCE, br, point, settings

SPECTRA = Path(__file__).parent / "spectra"
MODERN = ["-q", "-c", "modern", "-s", "parameters=running"]
AS_WRITTEN = [*MODERN, "-m", "4", "-s", "alignment=manual"]
LIGHT, Q3, U3, D3, TANB, VEV = 2600.0, 1300.0, 1100.0, 1200.0, 30.0, 246.21965
# Those of the preset.
LAMBDA, A, RHOBAR, ETABAR = 0.2248, 0.8305, 0.154, 0.343
THIRD = settings("susy", At=-1700, Ab=-1000, mtdrbar=141)


def ckm():
    """The product of the PDG's three rotations."""
    s12, s23, apex = LAMBDA, A * LAMBDA ** 2, RHOBAR + 1j * ETABAR
    s13 = s12 * s23 * apex * np.sqrt((1 - s23 ** 2) / (1 - s12 ** 2)) / (1 - s23 ** 2 * apex)

    def rotation(i, j, s):
        r = np.eye(3, dtype=complex)
        r[i, i] = r[j, j] = np.sqrt(1 - abs(s) ** 2)
        r[i, j], r[j, i] = np.conj(s), -s
        return r
    return rotation(1, 2, s23) @ rotation(0, 2, s13) @ rotation(0, 1, s12)


def matrices(alignment):
    def diagonal(third):
        return np.diag([LIGHT ** 2, LIGHT ** 2, third ** 2]).astype(complex)
    v = ckm() if alignment == "up" else np.eye(3)
    return {"VCKM": ckm(), "MSQ2": v.conj().T @ diagonal(Q3) @ v, "MSU2": diagonal(U3),
            "MSD2": diagonal(D3), "TU": np.zeros((3, 3), complex), "TD": np.zeros((3, 3), complex)}


def slha2(blocks):
    lines = ["Block MODSEL", " 5 2", " 6 1", "Block SMINPUTS", " 3 0.118", " 4 91.1876", " 5 4.18",
             " 6 173.1", "Block VCKMIN", f" 1 {LAMBDA}", f" 2 {A}", f" 3 {RHOBAR}", f" 4 {ETABAR}",
             "Block MASS", " 24 80.379", " 25 125.1", " 37 900", " 1000021 1600",
             "Block HMIX Q= 1200", " 1 800", f" 2 {TANB}", f" 3 {VEV}",
             "Block MSOFT Q= 1200", " 1 300", " 2 550", " 3 1600"]
    for name, matrix in blocks.items():
        for prefix, part in ("", matrix.real), ("IM", matrix.imag):
            lines += [f"Block {prefix}{name} Q= 1200",
                      *(f" {i + 1} {j + 1} {x:.14e}" for (i, j), x in np.ndenumerate(part))]
    return "\n".join([*lines, ""]).encode()


def written(blocks, *more):
    return point(*AS_WRITTEN, *THIRD, *more, stdin=slha2(blocks))


def from_settings(alignment, *more):
    """The same point without a file."""
    used = written(matrices("down"))["settings"]
    plain = {key: value for key, value in used.items() if key.startswith(("susy.", "sminputs."))}
    return point("-n", *MODERN, *settings(**plain, alignment=alignment),
                 "-s", "scales.mususy=1200", *more)


def dipoles(result):
    c, a = result["coefficients"]["np"], result["alphas"] / (4 * np.pi)
    return np.array([(np.array(c[name]) + 1j * np.array(c[name + "_im"])) @ [1, a]
                     for name in ("c7", "c8", "c7p", "c8p")])


def assert_same(ours, expected, effect):
    """The file's MSQ2 (3,3) differs from msq3^2 by Vts^2 times the splitting: by 0.5%."""
    assert max(abs(dipoles(ours) - dipoles(expected))[:2]) < 0.01 * effect
    assert ours["br"] == pytest.approx(expected["br"], rel=0.02 * effect)
    assert ours["br_d"] == pytest.approx(expected["br_d"], rel=0.03 * effect)


@pytest.mark.parametrize("thresholds", ["full", "manual"])
@pytest.mark.parametrize("phases", [{}, {"phase_mu": 0.9, "phase_At": -0.4, "phase_mg": 2}])
def test_imod_3_equals_imod_4_on_the_file(phases, thresholds):
    more = [*settings("susy", **phases), "-s", f"thresholds={thresholds}"]
    files = {alignment: written(matrices(alignment), *more) for alignment in ("up", "down")}
    effect = max(abs(dipoles(files["up"]) - dipoles(files["down"])))
    assert effect > 0.01
    for alignment, expected in files.items():
        assert_same(from_settings(alignment, "-m", "3", *more), expected, effect)


def add_insertion(blocks, name, delta):
    """The lower left block of the SLHA2's mass matrices is v T / sqrt(2)."""
    kind = name[0].upper()
    second, third = (blocks["MSQ2" if side == "l" else f"MS{kind}2"] for side in name[2:])
    vev = VEV / np.sqrt(2) * (np.sin if kind == "U" else np.cos)(np.arctan(TANB))
    entry = delta * np.sqrt(second[1, 1] * third[2, 2])
    if name[2:] == "lr":
        blocks["T" + kind][2, 1] += np.conj(entry) / vev
    elif name[2:] == "rl":
        blocks["T" + kind][1, 2] += entry / vev
    else:
        third[1, 2] += entry
        third[2, 1] += np.conj(entry)
    return blocks


@pytest.mark.parametrize("alignment", ["up", "down"])
@pytest.mark.parametrize("name, size", [("d_ll", 0.05), ("d_rr", 0.05), ("d_lr", 0.002),
                                        ("d_rl", 0.002), ("u_rr", 0.3), ("u_lr", 0.03),
                                        ("u_rl", 0.03)])
def test_each_insertion_equals_the_file(name, size, alignment):
    insertion = settings("insertions", **{name: size, "phase_" + name: 0.7})
    spelled = written(add_insertion(matrices(alignment), name, size * np.exp(0.7j)))
    expected = dipoles(spelled) - dipoles(written(matrices(alignment)))
    assert max(abs(expected)) > 1e-6

    on_the_file = written(matrices(alignment), *insertion)
    assert max(abs(dipoles(on_the_file) - dipoles(spelled))) < 1e-8
    assert on_the_file["br_d"] == pytest.approx(spelled["br_d"], rel=1e-7)

    without_file = (dipoles(from_settings(alignment, *insertion))
                    - dipoles(from_settings(alignment, "-s", "insertions.d_ll=0")))
    assert max(abs(without_file - expected)) < 0.01 * max(abs(expected))


@pytest.mark.parametrize("alignment", ["up", "down"])
def test_all_masses_at_100_tev_give_the_sm(alignment):
    """A term of 0.1 at 1 TeV is 1e-5 there."""
    result = point("-c", "modern", "-s", f"alignment={alignment}", SPECTRA / "all-100tev.slha")
    assert result["br"] == pytest.approx(result["br_sm"], rel=5e-5)
    assert result["br_error_new_physics"] < 5e-5 * result["br"]
    assert result["warnings"] == []


@pytest.mark.parametrize("alignment", ["up", "down"])
def test_natural_spectra_agree_with_imod_2(alignment):
    common = ["-c", "modern", "-s", f"alignment={alignment}", SPECTRA / "natural-20tev.slha"]
    lower = point(*common, "-m", "2")
    assert abs(point(*common)["br"] - lower["br"]) < lower["br_error_new_physics"]


def test_the_chargino_terms_of_a_separate_calculation():
    """That has 6x6 matrices and no thresholds. Ours has kappa, which the H+ term shows."""
    c7 = {name: c["c7"] for name, c in point(
        "-q", "-m", "2", "-s", "alignment=down",
        SPECTRA / "heavy-third-generation.slha")["coefficients"].items()}
    kappa = 1 + c7["tanbeta"][1] / c7["charged_higgs"][1]
    up = c7["chargino"][0]
    assert [up, up + c7["flavour_mixing"][0] / kappa] == pytest.approx([-0.079, -0.008], abs=5e-4)


GENERATED = [SLHA2, SOURCE / "tests/thresholds/spectra/spheno-cmssm-tb30.slha",
             "softsusy4122_cmssm_slha2_fv.slha", "softsusy4122_rpv_slha2.slha",
             "softsusy351_pythia_slha2.slha", "spheno334_susyhit_slha2_fv.slha",
             "spheno405_seesaw1_slha2.slha", "spheno405_msugra_cpv_fv.slha"]


@functools.cache
def distances(name):
    """The rates of imod 3 less that of imod 4."""
    if not (isinstance(name, Path) or os.environ.get("SUSYBSG_CORPUS")):
        pytest.skip("SUSYBSG_CORPUS is not set")
    path = Path(os.environ.get("SUSYBSG_CORPUS", "")) / name
    general = br(*AS_WRITTEN, path)
    off = {alignment: br(*MODERN, "-m", "3", "-s", f"alignment={alignment}", path) - general
           for alignment in ("up", "manual", "down")}
    print(path.stem, f"{general:.4f}", *(f"{key} {value:+.4f}" for key, value in off.items()))
    return off


@pytest.mark.parametrize("name", GENERATED, ids=lambda name: Path(name).stem)
def test_generators_come_out_close_to_up(name):
    """Their MSQ2 (2,3) is 0.8 to 1 times that of `up`, and `down` has none."""
    off = distances(name)
    assert abs(off["up"]) < 0.25 * abs(off["up"] - off["down"])


def test_up_is_mostly_closer_than_the_manual():
    """The manual lies between the alignments, and so can be the closer one by chance."""
    up, manual = (np.abs([distances(name)[key] for name in GENERATED]) for key in ("up", "manual"))
    assert np.mean(up < manual) > 0.5
    assert sum(up) < sum(manual)
