"""Without MSOFT or HMIX: pole masses made from known parameters must give those back."""

import cmath
import math

import numpy as np
import pytest
from editing import Spectrum, refusal, result, rotation, used

MZ, MW, MT, TANB = 91.1876, 80.3939131, 170.9, 10
PARAMETERS = dict(msq3=700, mstr=500, msbr=900, msql=800, At=-650, M2=300, mu=-450)


def eigensystem(a, b, d):
    """Of [[a, b], [b, d]]: the roots of the eigenvalues, ascending, and the mixing angle."""
    spread = math.hypot((a - d) / 2, b)
    return ([math.sqrt((a + d) / 2 + sign * spread) for sign in (-1, 1)],
            math.atan2(-2 * b, d - a) / 2)


def set_charginos(spectrum, M2, mu):
    beta = math.atan(TANB)
    x = [[M2, math.sqrt(2) * MW * math.sin(beta)], [math.sqrt(2) * MW * math.cos(beta), mu]]
    masses, angle = eigensystem(*(x[0][i] * x[0][j] + x[1][i] * x[1][j]
                                  for i, j in ((0, 0), (0, 1), (1, 1))))
    v = rotation(angle)
    spectrum["VMIX"].update(v)
    spectrum["UMIX"].update({(i, j): (x[j - 1][0] * v[i, 1] + x[j - 1][1] * v[i, 2]) / masses[i - 1]
                             for i, j in v})
    spectrum["MASS"].update({1000024: masses[0], 1000037: masses[1]})


def pole_spectrum(msq3, mstr, msbr, msql, At, M2, mu):
    spectrum = Spectrum().without("MSOFT", "HMIX", "AU", "AD")
    sw2, d = 1 - (MW / MZ) ** 2, MZ ** 2 * math.cos(2 * math.atan(TANB))
    up_left = (1 / 2 - 2 / 3 * sw2) * d
    stops = eigensystem(msq3 ** 2 + MT ** 2 + up_left, MT * (At - mu / TANB),
                        mstr ** 2 + MT ** 2 + 2 / 3 * sw2 * d)
    sbottoms = eigensystem(msq3 ** 2 + (sw2 / 3 - 1 / 2) * d, -2.5 * mu * TANB,
                           msbr ** 2 - sw2 / 3 * d)
    for name, code, (masses, angle) in (("STOPMIX", 6, stops), ("SBOTMIX", 5, sbottoms)):
        spectrum[name].update(rotation(angle))
        spectrum["MASS"].update({1000000 + code: masses[0], 2000000 + code: masses[1]})
    set_charginos(spectrum, M2, mu)
    return spectrum.set("MASS", 1000004, math.sqrt(msql ** 2 + up_left))


def ordered_by_mass(spectrum):
    for pair, full, lightest in (("STOPMIX", "USQMIX", 2), ("SBOTMIX", "DSQMIX", 1)):
        codes = [side + lightest + 2 * k for side in (1000000, 2000000) for k in range(3)]
        rows = [{column: 1} for column in range(1, 7)]
        for i in (1, 2):
            rows[3 * i - 1] = {3: spectrum[pair][i, 1], 6: spectrum[pair][i, 2]}
        states = sorted(zip((spectrum["MASS"][code] for code in codes), rows), key=lambda s: s[0])
        spectrum["MASS"].update({code: mass for code, (mass, _) in zip(codes, states)})
        spectrum.without(pair).add(full, {(i + 1, j): value for i, (_, row) in enumerate(states)
                                          for j, value in row.items()})
    return spectrum


@pytest.mark.parametrize("order", [lambda spectrum: spectrum, ordered_by_mass])
@pytest.mark.parametrize("change", [{}, dict(M2=-600, At=900), dict(mu=200, mstr=1500)])
def test_the_parameters_come_back(order, change):
    parameters = PARAMETERS | change
    point = result(order(pole_spectrum(**parameters)))
    assert point["settings"]["scheme.squarks"] == "onshell"
    assert {key: point["settings"]["susy." + key] for key in parameters} == pytest.approx(
        parameters, rel=1e-10)
    assert any("on-shell" in warning for warning in point["warnings"])


@pytest.mark.parametrize("names", [("MSOFT",), ("HMIX",), ("MSOFT", "HMIX")])
def test_a_real_spectrum_changes_by_a_higher_order(names):
    point = result(Spectrum().without(*names))
    assert point["settings"]["scheme.squarks"] == "onshell"
    assert point["br"] == pytest.approx(result(Spectrum())["br"], rel=0.1)


def test_boundary_conditions_at_the_gut_scale_do_not_count():
    spectrum = Spectrum()
    for block in spectrum.blocks:
        block.scale = block.scale and 2e16
    running = {block.name for block in spectrum.blocks if block.scale}
    assert used(spectrum) == used(Spectrum().without(*running))


def test_isajets_sign_of_the_stop_mixing_is_put_right():
    spectrum = pole_spectrum(**PARAMETERS).set("SPINFO", 1, "ISASUGRA")
    mixing = spectrum["STOPMIX"]
    mixing[1, 2], mixing[2, 1] = mixing[2, 1], mixing[1, 2]
    assert "sign of At" in refusal(spectrum)
    assert used(spectrum.add("AU", {(3, 3): -700}, 600))["susy.At"] == pytest.approx(-650)


def test_mixing_matrices_must_be_unitary():
    assert "STOPMIX is not unitary" in refusal(pole_spectrum(**PARAMETERS).drop("STOPMIX", (1, 2)))


def rephased(spectrum, name):
    """Multiplies the second column by exp(i acos(0.8))."""
    column = {key: value for key, value in spectrum[name].items() if key[1] == 2}
    spectrum[name].update({key: 0.8 * value for key, value in column.items()})
    return spectrum.add("IM" + name, {key: 0.6 * value for key, value in column.items()})


def test_a_complex_stop_mixing_gives_the_phase_of_xt():
    """The right-left entry of R^+ m^2 R is mt Xt, so it gets the conjugate of the factor."""
    found = used(rephased(pole_spectrum(**PARAMETERS), "STOPMIX"))
    mu_cotb = PARAMETERS["mu"] / TANB
    assert cmath.rect(found["susy.At"], found["susy.phase_At"]) == pytest.approx(
        (PARAMETERS["At"] - mu_cotb) * (0.8 - 0.6j) + mu_cotb)


def test_complex_chargino_mixing_gives_the_phases_of_m2_and_mu():
    M2, mu, beta = cmath.rect(300, 0.4), cmath.rect(450, -2), math.atan(TANB)
    w = math.sqrt(2) * MW
    left, masses, right = np.linalg.svd([[M2, w * math.sin(beta)], [w * math.cos(beta), mu]])
    spectrum = pole_spectrum(**PARAMETERS).without("UMIX", "VMIX")
    spectrum["MASS"].update({1000037: masses[0], 1000024: masses[1]})
    for name, m in (("UMIX", left.T[::-1]), ("VMIX", right[::-1])):
        for prefix, part in (("", m.real), ("IM", m.imag)):
            spectrum.add(prefix + name, {(i + 1, j + 1): x for (i, j), x in np.ndenumerate(part)})
    for source in ("auto", "poles"):
        found = used(spectrum, "-s", f"parameters={source}")
        assert [cmath.rect(found["susy." + key], found["susy.phase_" + key])
                for key in ("M2", "mu")] == pytest.approx([M2, mu])


@pytest.mark.parametrize("name", ["STOPMIX", "UMIX"])
def test_a_phase_that_the_running_blocks_lack_is_refused(name):
    assert "CP phase" in refusal(rephased(Spectrum(), name))


def test_left_and_right_are_put_back_where_the_sbottom_shows_an_exchange():
    spectrum = pole_spectrum(**PARAMETERS | dict(At=-45))
    masses = spectrum["MASS"]
    masses[1000006], masses[2000006] = masses[2000006], masses[1000006]
    point = result(spectrum)
    assert any("stop are exchanged" in warning for warning in point["warnings"])
    assert point["settings"]["susy.msq3"] == pytest.approx(700)
