"""CP phases as each generator writes them, and M1."""

import cmath

import pytest
from editing import CLEAN, FAULTS, Spectrum, result, used, warned
from program import EXAMPLES, SLHA2, objects

Q = 760
# Each parameter's place in the running blocks, and its key in EXTPAR.
PLACES = {"mu": ("HMIX", 1, 23), "M1": ("MSOFT", 1, 1), "M2": ("MSOFT", 2, 2),
          "mg": ("MSOFT", 3, 3), "At": ("AU", (3, 3), 11), "Ab": ("AD", (3, 3), 12)}
VALUES = {"mu": cmath.rect(420, 2.5), "M1": cmath.rect(200, -1), "M2": cmath.rect(310, 0.3),
          "mg": cmath.rect(1100, -2), "At": cmath.rect(900, 1.2), "Ab": cmath.rect(1100, 3)}
EXPECTED = pytest.approx(VALUES | {"mg": cmath.rect(1133, -2)})


def parameters(spectrum, *arguments):
    found = used(spectrum, *arguments)
    return {name: cmath.rect(found["susy." + name], found["susy.phase_" + name]) for name in PLACES}


def written(part):
    spectrum = Spectrum(CLEAN)
    for name, (block, key, _) in PLACES.items():
        spectrum.set(block, key, part(VALUES[name]))
    return spectrum


def with_im_blocks(scale=Q):
    spectrum = written(lambda z: z.real)
    for name, (block, key, _) in PLACES.items():
        spectrum.add("IM" + block, {key: VALUES[name].imag}, scale)
    return spectrum


def inputs(part):
    return {key: part(VALUES[name]) for name, (_, _, key) in PLACES.items()}


@pytest.mark.parametrize("scale", [Q, None])
def test_im_blocks(scale):
    assert parameters(with_im_blocks(scale)) == EXPECTED
    assert "has no Q" not in warned(with_im_blocks(scale))


def test_an_im_block_without_q_belongs_to_the_block_before_it():
    spectrum = Spectrum(CLEAN).without("HMIX")
    for scale, imaginary in ((91, 5), (Q, 100), (2000, 7)):
        spectrum.add("HMIX", {1: 400, 2: 20, 3: 244}, scale).add("IMHMIX", {1: imaginary})
    assert parameters(spectrum)["mu"] == pytest.approx(400 + 100j)


def test_a_real_part_of_zero_may_be_left_out():
    spectrum = Spectrum(CLEAN).without("AU").add("IMTU", {(3, 3): 0.8705 * 900}, Q)
    assert parameters(spectrum)["At"] == pytest.approx(900j)


@pytest.mark.parametrize("part", [abs, lambda z: z.real])
def test_imextpar_at_a_low_scale(part):
    spectrum = written(part).add("EXTPAR", {0: Q} | inputs(lambda z: z.real))
    assert parameters(spectrum.add("IMEXTPAR", inputs(lambda z: z.imag))) == EXPECTED


@pytest.mark.parametrize("has_phases", [True, False])
def test_nmssmtools_writes_moduli(has_phases):
    """Without PHASES, mu has the phase of lambda."""
    spectrum = written(lambda z: abs(z) * z.real / abs(z.real)).add("SPINFO", {1: "NMSSMTools"})
    real, imaginary = inputs(lambda z: z.real), inputs(lambda z: z.imag)
    real[65] = real.pop(23)
    real[61], imaginary[61] = 0.3, 0.3 * imaginary.pop(23) / real[65]
    spectrum.add("EXTPAR", real).add("IMEXTPAR", imaginary).set("MASS", 45, 900)
    if has_phases:
        phases = inputs(lambda z: cmath.atan(z.imag / z.real).real)
        spectrum.without("IMEXTPAR").add("PHASES", phases | {65: phases.pop(23)})
    assert parameters(spectrum) == EXPECTED


def test_sarahs_eta_goes_into_mu_and_its_phases_block_is_not_applied():
    spectrum = with_im_blocks().set("HMIX", 500, 0.4).add("PHASES", {1: 0.54}, Q)
    assert parameters(spectrum) == pytest.approx(
        EXPECTED.expected | {"mu": VALUES["mu"] * cmath.rect(1, 0.4)})


def test_the_singlets_phase_counts_too():
    spectrum = Spectrum(FAULTS / "f1_nmssm_singlet_vev.slha").set("HMIX", 501, 0.3)
    assert parameters(spectrum)["mu"] == pytest.approx(cmath.rect(420, 0.3), rel=1e-5)


def test_real_files_have_no_phase_at_all():
    for point in objects(*EXAMPLES):
        assert all(value == 0 for key, value in point["settings"].items() if "phase" in key)
    induced = Spectrum(SLHA2).add("IMTD", {(3, 3): 1.2e-4 * Spectrum(SLHA2)["TD"][3, 3]})
    assert result(induced) == result(Spectrum(SLHA2))


def test_a_setting_replaces_the_size_or_the_phase_alone():
    for setting, mu in (("mu=500", cmath.rect(500, 2.5)), ("phase_mu=0", 420)):
        assert parameters(with_im_blocks(), "-s", "susy." + setting)["mu"] == pytest.approx(mu)
    assert parameters(with_im_blocks(), "-s", "susy.mg=900")["mg"] == pytest.approx(
        cmath.rect(900, -2))
    assert parameters(Spectrum(CLEAN), "-s", "susy.phase_At=1")["At"] == pytest.approx(
        cmath.rect(-900, 1))


@pytest.mark.parametrize("stated, taken", [(-150, -150), ("NaN", 0), (0, 1e-3), (1e10, 1e7)])
def test_m1_never_stops_a_point(stated, taken):
    point = result(Spectrum(CLEAN).set("MSOFT", 1, stated))
    assert (point["settings"]["susy.M1"], point["warnings"]) == (taken, [])


def test_only_the_full_thresholds_miss_m1():
    assert "MSOFT 1 is missing" in warned(Spectrum(CLEAN), "-s", "thresholds=full")
