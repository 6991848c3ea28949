"""Programs that were built for an earlier release run on today's shared libraries."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from program import PROGRAM, SOURCE
from released import HERE, RELEASES, as_before, each_release

BUILD = Path(PROGRAM).parent
LIBRARIES = BUILD / ".libs"
SANITIZERS = re.findall(r"-fsanitize=\S+", " ".join(
    re.findall(r"(?m)^(?:CC|CFLAGS) =.*", (BUILD / "Makefile").read_text())))
FIRST, SECOND = RELEASES


def header(release):
    return re.sub(r"(?s)/\*.*?\*/", "", (release / "susybsg.h").read_text())


def output(*command, cwd=None, **env):
    # A program's common blocks replace the library's by design; only their sizes must agree.
    options = os.environ.get("ASAN_OPTIONS", "") + ":detect_odr_violation=1"
    return subprocess.check_output(command, text=True, cwd=cwd, env=os.environ | {
        "LD_LIBRARY_PATH": str(LIBRARIES), "ASAN_OPTIONS": options} | env)


def build_and_run(folder, compiler, source, *flags):
    output(compiler, *SANITIZERS, source, f"-L{LIBRARIES}", *flags, "-o", "program", cwd=folder)
    return output(folder / "program", cwd=SECOND)


def assert_prints_as_before(printed, path):
    new, old = ([line.rsplit(maxsplit=1) for line in text.splitlines()]
                for text in (printed, path.read_text()))
    assert [(name, float(x)) for name, x in new] == [
        (name, as_before(float(x), name, path)) for name, x in old] != []


@pytest.mark.parametrize("release, compiler, source, library", [
    (FIRST, "gcc", "client.c", "susybsg"), (FIRST, "gfortran", "client.f", "susybsg-fortran"),
    (SECOND, "gcc", "evaluator.c", "susybsg")])
def test_an_old_program_gets_its_old_numbers(tmp_path, release, compiler, source, library):
    printed = build_and_run(tmp_path, compiler, HERE / source, f"-I{release}", f"-l{library}")
    assert_prints_as_before(printed, release / f"{source}.txt")


@pytest.mark.parametrize("folder", [SECOND, SOURCE / "src" / "fortran"], ids=["old", "new"])
def test_an_old_program_works_with_either_fortran_module(tmp_path, folder):
    printed = build_and_run(tmp_path, "gfortran", folder / "susybsg.f90", HERE / "evaluator.f90",
                            "-lsusybsg")
    assert_prints_as_before(printed, SECOND / "evaluator.f90.txt")


@pytest.mark.skipif(bool(SANITIZERS) or not (BUILD / "python").exists(),
                    reason="needs the plain package")
def test_an_old_python_script_gets_its_old_numbers():
    printed = output(sys.executable, HERE / "script.py", cwd=SECOND,
                     PYTHONPATH=str(BUILD / "python"))
    assert_prints_as_before(printed, SECOND / "script.py.txt")


def test_the_old_programs_call_every_function():
    functions = set(re.findall(r"(susybsg_\w+)\(", header(SECOND)))
    programs = (HERE / "client.c").read_text() + (HERE / "evaluator.c").read_text()
    assert len(functions) == 39 and functions <= set(re.findall(r"(susybsg_\w+)\(", programs))


def layout(release):
    """C expressions for every constant, struct and named member of the old header."""
    for body in re.findall(r"enum \{([^}]*)\}", header(release)):
        yield from re.findall(r"SUSYBSG_\w+", body)
    for body, name in re.findall(r"typedef struct \{([^}]*)\} (\w+);", header(release)):
        yield from (f"sizeof({name})", f"_Alignof({name})")
        for member in re.findall(r"(\w+)(?:\[\w+\])*[,;]", body):
            if not member.startswith("reserved"):
                yield from (f"offsetof({name}, {member})", f"sizeof((({name} *)0)->{member})")


@each_release
def test_sizes_offsets_and_constants_are_the_same(tmp_path, release):
    source = tmp_path / "layout.c"
    source.write_text("#include <stddef.h>\n#include <stdio.h>\n#include <susybsg.h>\n"
                      "int main(void) {\n"
                      + "".join(f'printf("{x} %ld\\n", (long){x});\n' for x in layout(release))
                      + "}\n")
    new, old = (build_and_run(tmp_path, "gcc", source, f"-I{folder}").splitlines()
                for folder in (SOURCE / "src", release))
    assert new == old and len(old) > 300


@each_release
@pytest.mark.parametrize("name", ["libsusybsg", "libsusybsg-fortran"])
def test_the_soname_and_the_symbol_versions_stay(release, name):
    library = LIBRARIES / f"{name}.so"
    assert f"Library soname: [{name}.so.0]" in output("readelf", "-d", library)
    old = set((release / f"{name}.symbols").read_text().split())
    new = {line.split()[-1] for line in output("nm", "-D", "--defined-only", library).splitlines()}
    assert old <= new
    assert {symbol for symbol in new if symbol.endswith(f"@SUSYBSG_{release.name[:3]}")} <= old
