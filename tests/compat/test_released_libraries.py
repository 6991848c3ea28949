"""Programs that were built for release 1.0.0 run on today's shared libraries."""

import os
import re
import subprocess
from pathlib import Path

import pytest
from program import PROGRAM, SOURCE
from released import RELEASE, as_before

BUILD = Path(PROGRAM).parent
LIBRARIES = BUILD / ".libs"
SANITIZERS = re.findall(r"-fsanitize=\S+", " ".join(
    re.findall(r"(?m)^(?:CC|CFLAGS) =.*", (BUILD / "Makefile").read_text())))
HEADER = re.sub(r"(?s)/\*.*?\*/", "", (RELEASE / "susybsg.h").read_text())


def output(*command):
    # A program's common blocks replace the library's by design; only their sizes must agree.
    options = os.environ.get("ASAN_OPTIONS", "") + ":detect_odr_violation=1"
    return subprocess.check_output(command, text=True, env=os.environ | {
        "LD_LIBRARY_PATH": str(LIBRARIES), "ASAN_OPTIONS": options})


def build_and_run(folder, compiler, source, *flags):
    output(compiler, *SANITIZERS, source, f"-L{LIBRARIES}", *flags, "-o", folder / "program")
    return output(folder / "program")


@pytest.mark.parametrize("compiler, source, library", [
    ("gcc", "client.c", "susybsg"), ("gfortran", "client.f", "susybsg-fortran")])
def test_an_old_program_gets_its_old_numbers(tmp_path, compiler, source, library):
    printed = build_and_run(tmp_path, compiler, RELEASE.with_name(source), f"-I{RELEASE}",
                            f"-l{library}")
    new, old = ([line.rsplit(maxsplit=1) for line in text.splitlines()]
                for text in (printed, (RELEASE / f"{source}.txt").read_text()))
    assert [(name, float(x)) for name, x in new] == [
        (name, as_before(float(x), name)) for name, x in old]


def test_the_old_program_calls_every_function():
    functions = set(re.findall(r"(susybsg_\w+)\(", HEADER))
    called = set(re.findall(r"(susybsg_\w+)\(", RELEASE.with_name("client.c").read_text()))
    assert len(functions) == 15 and functions <= called


def layout():
    """C expressions for every constant, struct and named member of the old header."""
    for body in re.findall(r"enum \{([^}]*)\}", HEADER):
        yield from re.findall(r"SUSYBSG_\w+", body)
    for body, name in re.findall(r"typedef struct \{([^}]*)\} (\w+);", HEADER):
        yield from (f"sizeof({name})", f"_Alignof({name})")
        for member in re.findall(r"(\w+)(?:\[\w+\])*[,;]", body):
            if not member.startswith("reserved"):
                yield from (f"offsetof({name}, {member})", f"sizeof((({name} *)0)->{member})")


def test_sizes_offsets_and_constants_are_the_same(tmp_path):
    source = tmp_path / "layout.c"
    source.write_text("#include <stddef.h>\n#include <stdio.h>\n#include <susybsg.h>\n"
                      "int main(void) {\n"
                      + "".join(f'printf("{x} %ld\\n", (long){x});\n' for x in layout()) + "}\n")
    new, old = (build_and_run(tmp_path, "gcc", source, f"-I{folder}").splitlines()
                for folder in (SOURCE / "src", RELEASE))
    assert new == old and len(old) > 300


@pytest.mark.parametrize("name", ["libsusybsg", "libsusybsg-fortran"])
def test_the_soname_and_the_symbol_versions_stay(name):
    library = LIBRARIES / f"{name}.so"
    assert f"Library soname: [{name}.so.0]" in output("readelf", "-d", library)
    old = set((RELEASE / f"{name}.symbols").read_text().split())
    new = {line.split()[-1] for line in output("nm", "-D", "--defined-only", library).splitlines()}
    assert old <= new
    assert {symbol for symbol in new if symbol.endswith("@SUSYBSG_1.0")} <= old
