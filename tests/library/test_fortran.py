"""The manual's subroutines and the module, in programs linked with the installed libraries."""

import functools
import json
import math
import re
import shutil
from pathlib import Path

import pytest
from installation import EXAMPLES, c_rates, installed, rates
from program import SLHA2, SOURCE, SPHENO, SPS1AP, point

FLAVOUR = SOURCE / "tests" / "thresholds" / "spectra"


@functools.cache
def compiled(name):
    return installed().build("gfortran", Path(__file__).with_name(name))


def legacy(lines):
    return installed().run(compiled("legacy.f"), stdin=lines + "\n")


def reading(spectrum, routine, imod, factor=1):
    (installed().root / "SLHA.in").unlink(missing_ok=True)
    if spectrum is not None:
        (installed().root / "SLHA.in").write_bytes(spectrum)
    result = installed().run(compiled("reading.f"), stdin=f"{routine} {imod} {factor}\n")
    return [float(x) for x in result.stdout.split()], result.stderr


def test_fortran_example_agrees():
    assert rates(installed().run(installed().build("gfortran", EXAMPLES / "sps1ap.f90"))) == (
        c_rates())


def test_fortran_arrays_are_in_the_manuals_order():
    *numbers, prob, eqmass = legacy("1 F F 445.2 430.1").stdout.split()
    br, *c = map(float, numbers)
    assert br == pytest.approx(c_rates()[1], rel=1e-4)
    assert c[0] == pytest.approx(15 + 6 * math.log(4))
    assert [i for i in range(6) if c[i]] == [0, 3] and [i for i in range(6) if c[10 + i]] == [3]
    assert (c[6], c[8]) == pytest.approx((-0.19, -0.09), abs=0.005)
    assert (c[16], c[18]) == pytest.approx((-0.08, -0.08), rel=0.05)
    assert (prob, eqmass) == ("F", "F" * 12)


def test_fortran_flags_close_masses():
    assert legacy("2 F F 445.2 612").stdout.split()[-2:] == ["T", "FFTTFFFFFFFF"]


def test_fortran_ignores_a_scale_that_the_scheme_does_not_use():
    first, second, drbar = legacy(
        "2 T T -1 430.1\n2 T T 445.2 430.1\n2 F F 445.2 430.1").stdout.splitlines()
    assert first == second != drbar


@pytest.mark.parametrize("line, cause", [("1 F F 445.2 -5", "mHp"), ("4 F F 445.2 430", "SLHA2")])
def test_a_fortran_failure_is_loud(line, cause):
    result = legacy(line)
    assert result.stdout.split()[:22] == ["NaN"] * 21 + ["T"]
    assert re.search(f"WilsonCoeff: error: .*{cause}", result.stderr)


def test_a_fortran_warning_is_printed_once():
    assert legacy("1 F F 445.2 20\n1 F F 445.2 30").stderr.count("warning") == 1


@pytest.mark.parametrize("spectrum, routine, imod", [
    *((SPS1AP, 1, imod) for imod in range(4)), (SPHENO, 1, 3), (SLHA2, 1, 3), (SLHA2, 2, 4),
    (SLHA2, 2, 3), (SLHA2, 2, 2),
    *((FLAVOUR / f"{name}.slha", 2, 4) for name in ("ll-tb50-complex", "rl-tb10", "rr-tb50")),
    (FLAVOUR / "phase-mu-tb50.slha", 1, 3), (FLAVOUR / "nmssm-tb40.slha", 1, 3)])
def test_a_file_gives_the_programs_rate(spectrum, routine, imod):
    (br, *read), _ = reading(spectrum.read_bytes(), routine, imod)
    expected = point("-m", imod, spectrum)
    assert br == pytest.approx(expected["br"], rel=1e-8)
    keys = ["scales.mususy",
            *("susy." + name for name in "msq3 mstr msbr msql At Ab mHp mg M2 mu tanb".split()),
            *("sminputs." + name for name in "mz mw mtpole mbmb hsm asmz azinv".split())]
    assert imod < 2 or read == [expected["settings"][key] for key in keys]


def test_a_thdm_file_brings_its_yukawa_type():
    spectrum = b"Block MINPAR\n 3 2\n 24 1\nBlock MASS\n 25 125\n 37 300\n"
    expected = point(stdin=spectrum)
    assert expected["settings"]["thdm_type"] == "I"
    assert reading(spectrum, 1, 1)[0][0] == pytest.approx(expected["br"], rel=1e-8)


def test_changed_coefficients_lose_their_primed_parts_loudly():
    _, messages = reading((FLAVOUR / "rl-tb10.slha").read_bytes(), 2, 4, factor=2)
    assert "C7' and C8' are left out" in messages
    assert reading(SPS1AP.read_bytes(), 1, 3, 2)[1] == ""


@pytest.mark.parametrize("spectrum, cause", [(None, "cannot read"), (b"Block MASS\n", "missing")])
def test_a_failed_read_is_loud(spectrum, cause):
    numbers, messages = reading(spectrum, 1, 0)
    assert all(map(math.isnan, numbers))
    assert re.search(f"readSUSY_SLHA1: SLHA.in.*error: .*{cause}", messages)


def test_imod_4_needs_the_second_routine():
    (br, *_), messages = reading(SLHA2.read_bytes(), 1, 4)
    assert math.isnan(br) and "SLHA2" in messages


def test_the_example_for_imod_4_agrees():
    shutil.copy(SLHA2, installed().root / "SLHA.in")
    program = installed().build("gfortran", EXAMPLES / "slha_in.f90")
    assert rates(installed().run(program)) == [pytest.approx(point("-m4", SLHA2)["br"], rel=1e-4)]


def test_the_module_takes_text_and_stops_without_a_status():
    source = installed().root / "stops.f90"
    source.write_text("""use susybsg
        type(susybsg_evaluator) :: e
        integer :: status
        call e%load('Block MASS' // new_line('a') // ' 37 500' // new_line('a'))
        call e%set('susy.tanb', 10d0)
        call e%evaluate()
        write (*, '(a)', advance='no') e%output('json')
        call e%set('scales.mub', 99d0, status)
        print '(i0, 1x, a)', status, e%error()
        call e%set('mub=2')
        end
        """)
    program = installed().build("gfortran", installed().module, source)
    result = installed().run(program, status=1, ASAN_OPTIONS="detect_leaks=0")
    written, refusal = result.stdout.splitlines()
    assert json.loads(written) == point("-s", "susy.tanb=10", stdin=b"Block MASS\n 37 500\n")
    assert refusal.startswith("200 scales.mub = 99 is out of range")
    assert "error: unknown setting 'mub'" in result.stderr


@pytest.mark.parametrize("name", ["spectrum.f90", "slha_in.f90", "sps1ap.f90"])
def test_a_host_that_traps_gets_the_same_results(name):
    it = installed()
    (it.root / "SLHA.in").write_bytes(SLHA2.read_bytes())
    plain, trapping = (it.run(it.build(compiler, it.module, EXAMPLES / name)) for compiler in
                       ("gfortran", "gfortran -ffpe-trap=invalid,zero,overflow,underflow"))
    assert trapping.stdout == plain.stdout != ""


def test_the_module_frees_itself_and_takes_any_number():
    """The run under the sanitizers finds a leak, or a second release."""
    source = installed().root / "frees.f90"
    source.write_text("""use susybsg
        call points()
        contains
        function made() result(e)
          type(susybsg_evaluator) :: e
        end function
        subroutine points()
          type(susybsg_evaluator) :: e, several(2)
          integer :: status
          block
            type(susybsg_evaluator) :: first
            call first%set('imod', 5)
            e = first
          end block
          several = made()
          call several(2)%set('E0=1.7')
          call e%set('E0', 1.6)
          call e%set('np.c7', -0.05)
          call e%evaluate()
          write (*, '(a)', advance='no') e%output('json')
          call e%load_file('no-such.slha', status)
          print '(a)', e%error()
        end subroutine
        end
        """)
    result = installed().run(installed().build("gfortran", installed().module, source))
    written, refusal = result.stdout.splitlines()
    assert json.loads(written) == point("-n", "-s", "np.c7=-0.05")
    assert refusal.startswith("cannot read no-such.slha: ")
