"""The libraries as a user meets them: installed, and found through pkg-config."""

import math
import os
import re
import shlex
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

SOURCE = Path(os.environ["SUSYBSG_SOURCE"])
BUILD = Path(os.environ["SUSYBSG_BUILD"])
EXAMPLES = SOURCE / "examples" / "library"
HEADER = (SOURCE / "src" / "susybsg.h").read_text()
MAN_PAGE = (SOURCE / "man" / "susybsg.3").read_text()
FUNCTIONS = set(re.findall(r"SUSYBSG_API [\w *]+?(susybsg_\w+)\(", HEADER))

# The SusyBSG manual's values for SPS1a', with tolerances. The examples compute the running top
# mass, which the manual takes from the spectrum file: that moves the MSSM values by 1%.
MANUAL = [(3.16e-4, 0.01), (3.91e-4, 0.01), (2.42e-4, 0.04), (2.60e-4, 0.03)]


def make_variable(name):
    return re.search(rf"^{name} = ?(.*)", (BUILD / "Makefile").read_text(), re.M).group(1)


SANITIZERS = re.findall(r"-fsanitize=\S+", make_variable("CC") + " " + make_variable("CFLAGS"))


class Installation:
    def __init__(self, root):
        self.root = root
        self.env = {k: v for k, v in os.environ.items() if k not in ("MAKEFLAGS", "MFLAGS")}
        self.run("make", "-C", BUILD, "install", f"DESTDIR={root}")
        self.lib = next(root.rglob("libsusybsg.so")).parent
        self.env.update(
            PKG_CONFIG_LIBDIR=str(next(root.rglob("susybsg.pc")).parent),
            PKG_CONFIG_SYSROOT_DIR=str(root),
            LD_LIBRARY_PATH=str(self.lib),
        )

    def run(self, *command, stdin="", **env):
        result = subprocess.run(
            [str(word) for word in command], input=stdin, env={**self.env, **env}, cwd=self.root,
            capture_output=True, text=True, timeout=300,
        )
        assert result.returncode == 0, result.stderr
        return result

    def build(self, compiler, source, package):
        flags = shlex.split(self.run("pkg-config", "--cflags", "--libs", package).stdout)
        program = self.root / (source.name + ".x")
        command = [*shlex.split(compiler), "-Wall", "-Werror", *SANITIZERS, source, *flags]
        assert self.run(*command, "-o", program).stderr == ""
        return program

    def python(self, *arguments):
        env = {}
        if any("address" in flag for flag in SANITIZERS):
            runtime = self.run("gcc", "-print-file-name=libasan.so").stdout.strip()
            env = {"LD_PRELOAD": runtime, "ASAN_OPTIONS": "detect_leaks=0"}
        return self.run(sys.executable, *arguments, **env)

    def exports(self, library):
        lines = self.run("nm", "-D", "--defined-only", self.lib / library).stdout.splitlines()
        return {line.split()[-1] for line in lines if "asan" not in line}


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    return Installation(tmp_path_factory.mktemp("installed"))


@pytest.fixture(scope="module")
def legacy(installed):
    program = installed.build("gfortran", Path(__file__).with_name("legacy.f"), "susybsg-fortran")
    # The program's common blocks replace the library's by design, so AddressSanitizer should
    # object only if their sizes differ.
    options = os.environ.get("ASAN_OPTIONS", "") + ":detect_odr_violation=1"
    return lambda lines: installed.run(program, stdin=lines + "\n", ASAN_OPTIONS=options)


def rates(result):
    assert result.stderr == ""
    return [float(number) for number in re.findall(r"BR = (\S+)", result.stdout)]


@pytest.fixture(scope="module")
def c_rates(installed):
    program = installed.build(make_variable("CC"), EXAMPLES / "sps1ap.c", "susybsg")
    return rates(installed.run(program))


def test_c_example_gives_the_manuals_values(c_rates):
    assert c_rates == [pytest.approx(value, rel=tolerance) for value, tolerance in MANUAL]


def test_fortran_example_agrees(installed, c_rates):
    program = installed.build("gfortran", EXAMPLES / "sps1ap.f90", "susybsg-fortran")
    assert rates(installed.run(program)) == c_rates


def test_python_example_agrees(installed, c_rates):
    assert rates(installed.python(EXAMPLES / "sps1ap.py")) == c_rates


def test_python_structures_have_the_librarys_sizes(installed):
    released = Path(__file__).with_name("test_abi.c").read_text()
    script = ("import ctypes, runpy, sys;"
              "print(ctypes.sizeof(runpy.run_path(sys.argv[1])[sys.argv[2]]))")
    for name in "SMInputs BRInputs Scales Susy Model Coefficients Wilson".split():
        size = installed.python("-c", script, EXAMPLES / "sps1ap.py", name).stdout.strip()
        assert f"SIZE({name.lower()}, {size})" in released


def test_only_the_public_names_are_exported_and_versioned(installed):
    exported = installed.exports("libsusybsg.so") - {"SUSYBSG_1.0"}
    assert exported == {f"{name}@@SUSYBSG_1.0" for name in FUNCTIONS}
    dynamic = installed.run("readelf", "-d", installed.lib / "libsusybsg.so").stdout
    assert "[libsusybsg.so.0]" in dynamic
    assert installed.exports("libsusybsg-fortran.so") == {
        "wilsoncoeff_", "getbr_", "sminputs_", "brinputs_"}


def test_the_library_neither_prints_nor_exits(installed):
    imports = installed.run("nm", "-D", "--undefined-only", installed.lib / "libsusybsg.so").stdout
    assert not re.search(r"printf|puts|write|\b_?exit|\babort|__assert", imports)


def test_the_man_page_is_installed_and_names_everything(installed):
    assert list(installed.root.rglob("man3/susybsg.3"))
    constants = re.findall(r"SUSYBSG_(?:WARN|IMOD|NEEDS|TACHYONIC)_\w+", HEADER)
    assert [name for name in [*FUNCTIONS, *constants] if name not in MAN_PAGE] == []


def test_the_man_pages_example_runs(installed):
    body = re.search(r"\.Sh EXAMPLES\n\.Bd.*?\n(.*?)\.Ed", MAN_PAGE, re.S).group(1)
    source = installed.root / "man.c"
    source.write_text(textwrap.dedent("""\
        #include <stdio.h>
        #include <susybsg.h>
        int main(void) {""") + body.replace(r"\e", "\\") + "}\n")
    output = installed.run(installed.build(make_variable("CC"), source, "susybsg")).stdout
    # Type II at 800 GeV adds about 0.33e-4 to the reference value.
    assert float(output.split()[0]) == pytest.approx(3.73e-4, rel=0.01)


def test_fortran_arrays_are_in_the_manuals_order(legacy, c_rates):
    *numbers, prob, eqmass = legacy("1 F F 445.2 430.1").stdout.split()
    br, *c = map(float, numbers)
    assert br == pytest.approx(c_rates[1], rel=1e-4)
    assert c[0] == pytest.approx(15 + 6 * math.log(4))
    assert [i for i in range(6) if c[i]] == [0, 3] and [i for i in range(6) if c[10 + i]] == [3]
    assert (c[6], c[8]) == pytest.approx((-0.19, -0.09), abs=0.005)
    assert (c[16], c[18]) == pytest.approx((-0.08, -0.08), rel=0.05)
    assert (prob, eqmass) == ("F", "F" * 12)


def test_fortran_flags_close_masses(legacy):
    assert legacy("2 F F 445.2 612").stdout.split()[-2:] == ["T", "FFTTFFFFFFFF"]


def test_fortran_ignores_a_scale_that_the_scheme_does_not_use(legacy):
    first, second, drbar = legacy(
        "2 T T -1 430.1\n2 T T 445.2 430.1\n2 F F 445.2 430.1").stdout.splitlines()
    assert first == second != drbar


@pytest.mark.parametrize("line, cause", [("1 F F 445.2 -5", "mHp"), ("4 F F 445.2 430", "SLHA2")])
def test_a_fortran_failure_is_loud(legacy, line, cause):
    result = legacy(line)
    assert result.stdout.split()[:22] == ["NaN"] * 21 + ["T"]
    assert re.search(f"WilsonCoeff: error: .*{cause}", result.stderr)


def test_a_fortran_warning_is_printed_once(legacy):
    assert legacy("1 F F 445.2 20\n1 F F 445.2 30").stderr.count("warning") == 1
