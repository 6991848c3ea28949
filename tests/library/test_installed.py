"""The C library as a user meets it: installed, and found through pkg-config."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from installation import EXAMPLES, Installation, c_rates, installed, make_variable
from program import SOURCE, SPS1AP, point

HEADER = (SOURCE / "src" / "susybsg.h").read_text()
MAN_PAGE = (SOURCE / "man" / "susybsg.3").read_text()
FUNCTIONS = set(re.findall(r"SUSYBSG_API [\w *]+?(susybsg_\w+)\(", HEADER))
CC = make_variable("CC")

# The SusyBSG manual's values for SPS1a', with tolerances. The example computes the running top
# mass, which the manual takes from the spectrum file: that moves the MSSM values by 1%.
MANUAL = [(3.16e-4, 0.01), (3.91e-4, 0.01), (2.42e-4, 0.04), (2.60e-4, 0.03)]


def test_c_example_gives_the_manuals_values():
    assert c_rates() == [pytest.approx(value, rel=tolerance) for value, tolerance in MANUAL]


def check_spectrum_example(installation, program):
    shutil.copy(SPS1AP, installation.root / "SLHA.in")
    lines = re.findall(r"susy.phase_At.*", installation.run(program).stdout)
    assert len(lines) == 2
    for phase, line in enumerate(lines):
        expected = point("-c", "modern", "-s", f"susy.phase_At={phase}", SPS1AP)
        printed = {name: float(x) for name, x in re.findall(r", (\w+) = *([^,]+)", line)}
        assert printed == {name: pytest.approx(expected[name], rel=1e-4)
                           for name in ("br", "br_error", "br_d", "acp")}


def test_the_examples_with_a_spectrum_agree_with_the_program():
    it = installed()
    check_spectrum_example(it, it.build(CC, EXAMPLES / "spectrum.c"))
    check_spectrum_example(it, it.build("gfortran", it.module, EXAMPLES / "spectrum.f90"))


@pytest.mark.long
def test_static_linking_without_python(tmp_path):
    build = tmp_path / "build"
    build.mkdir()
    subprocess.run([SOURCE / "configure", "--quiet", "--enable-static", "--disable-shared",
                    "CFLAGS=-O0", "PYTHON=/nonexistent"], cwd=build, check=True)
    subprocess.run(["make", "-s", f"-j{os.cpu_count()}"], cwd=build, check=True)
    it = Installation(tmp_path, build)
    assert not list(it.root.rglob("__init__.py"))
    check_spectrum_example(it, it.build("gcc", EXAMPLES / "spectrum.c", static=True))
    check_spectrum_example(
        it, it.build("gfortran", it.module, EXAMPLES / "spectrum.f90", static=True))
    legacy = it.build("gfortran", Path(__file__).with_name("legacy.f"), static=True)
    br = it.run(legacy, stdin="1 F F 445.2 430.1\n").stdout.split()[0]
    assert float(br) == pytest.approx(c_rates()[1], rel=1e-4)


def test_only_the_public_names_are_exported_and_versioned():
    nodes = {"SUSYBSG_1.0", "SUSYBSG_2.0", "SUSYBSG_3.0"}
    exported = [name.split("@@") for name in installed().exports("libsusybsg.so") - nodes]
    assert {name for name, _ in exported} == FUNCTIONS
    assert {node for _, node in exported} == nodes
    dynamic = installed().run("readelf", "-d", installed().lib / "libsusybsg.so").stdout
    assert "[libsusybsg.so.0]" in dynamic
    assert installed().exports("libsusybsg-fortran.so") == {
        "wilsoncoeff_", "getbr_", "readsusy_slha1_", "readsusy_slha2_", "sminputs_", "brinputs_"}


def test_the_library_neither_prints_nor_exits():
    imports = installed().run("nm", "-D", "-u", installed().lib / "libsusybsg.so").stdout
    forbidden = r"(?<!sn)printf|put[sc]|write|std(out|err)|\b_?exit|\babort|__assert|setlocale"
    assert not re.search(forbidden, imports)


def test_the_bindings_have_the_headers_statuses():
    assert "NO_MEMORY = 9," in HEADER
    assert re.search(r"BAD_SETTING = 200,(\s+\w+,){2}\s+SUSYBSG_UNKNOWN_NAME", HEADER)
    assert re.search(r"BAD_SETTING = 200,\s+SUSYBSG_BAD_SPECTRUM", HEADER)
    assert "NO_MEMORY = 9, UNKNOWN_NAME = 203" in installed().module.read_text()
    assert "_NO_MEMORY, _UNKNOWN_NAME = 9, 203" in (
        SOURCE / "src/python/susybsg/_library.py").read_text()


def test_the_man_page_is_installed_and_names_everything():
    assert list(installed().root.rglob("man3/susybsg.3"))
    statuses = re.search(r"(?s)SUSYBSG_OK.*?\} susybsg_status", HEADER).group()
    constants = [*re.findall(r"SUSYBSG_(?:WARN|IMOD|THRESHOLDS|TYPE)_[A-Z_0-9]+", HEADER),
                 *re.findall(r"SUSYBSG_(?!BAD_)\w+", statuses)]
    assert [name for name in [*FUNCTIONS, *constants] if name not in MAN_PAGE] == []


def run_snippet(body):
    source = installed().root / "snippet.c"
    source.write_text("#include <stdio.h>\n#include <string.h>\n#include <susybsg.h>\n"
                      "int main(void) {\n" + body + "}\n")
    return installed().run(installed().build(CC, source)).stdout


def test_the_man_pages_examples_run():
    section = re.search(r"(?s)\.Sh EXAMPLES\n.*?\.Sh", MAN_PAGE).group()
    bodies = re.findall(r"(?s)\.Bd.*?\n(.*?)\.Ed", section)
    # Type II at 800 GeV adds about 0.33e-4 to the reference value.
    assert [float(run_snippet(body.replace(r"\e", "\\")).split()[0]) for body in bodies] == [
        pytest.approx(3.73e-4, rel=0.01)] * 2
