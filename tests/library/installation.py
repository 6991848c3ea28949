"""The build, installed below a temporary folder."""

import atexit
import functools
import os
import re
import shlex
import shutil
import subprocess
import tempfile
from pathlib import Path

from program import PROGRAM, SOURCE

BUILD = Path(PROGRAM).parent
EXAMPLES = SOURCE / "examples" / "library"


def make_variable(name):
    return re.search(rf"^{name} = ?(.*)", (BUILD / "Makefile").read_text(), re.M).group(1)


SANITIZERS = re.findall(r"-fsanitize=\S+", make_variable("CC") + " " + make_variable("CFLAGS"))


def sanitizer_environment():
    """What Python needs to load a library that was built with AddressSanitizer."""
    if not any("address" in flag for flag in SANITIZERS):
        return {}
    runtime = subprocess.check_output(["gcc", "-print-file-name=libasan.so"], text=True).strip()
    # AddressSanitizer also intercepts C++ exceptions, which matplotlib throws.
    return {"LD_PRELOAD": f"{runtime} libstdc++.so.6", "ASAN_OPTIONS": "detect_leaks=0:exitcode=99"}


class Installation:
    def __init__(self, root, build=BUILD):
        self.root = root
        self.env = {k: v for k, v in os.environ.items() if k not in ("MAKEFLAGS", "MFLAGS")}
        self.run("make", "-C", build, "install", f"DESTDIR={root}")
        self.lib = next(root.rglob("libsusybsg.la")).parent
        self.module = next(root.rglob("susybsg.f90"))
        # A program's common blocks replace the library's by design, so AddressSanitizer should
        # object only if their sizes differ.
        self.env.update(
            PKG_CONFIG_LIBDIR=str(next(root.rglob("susybsg.pc")).parent),
            PKG_CONFIG_SYSROOT_DIR=str(root),
            LD_LIBRARY_PATH=str(self.lib),
            ASAN_OPTIONS=os.environ.get("ASAN_OPTIONS", "") + ":detect_odr_violation=1",
        )

    def run(self, *command, stdin="", status=0, **env):
        result = subprocess.run(
            [str(word) for word in command], input=stdin, env={**self.env, **env}, cwd=self.root,
            capture_output=True, text=True, timeout=300,
        )
        assert result.returncode == status, result.stderr
        return result

    def build(self, compiler, *sources, static=False):
        package = "susybsg-fortran" if compiler.startswith("gfortran") else "susybsg"
        flags = self.run("pkg-config", "--cflags", "--libs", *["--static"] * static, package).stdout
        program = self.root / (sources[-1].name + ".x")
        options = ["-static"] if static else SANITIZERS
        command = [*shlex.split(compiler), "-Wall", "-Werror", *options, *sources]
        assert self.run(*command, *shlex.split(flags), "-o", program).stderr == ""
        return program

    def exports(self, library):
        lines = self.run("nm", "-D", "--defined-only", self.lib / library).stdout.splitlines()
        return {line.split()[-1] for line in lines if "asan" not in line}


@functools.cache
def installed():
    root = Path(tempfile.mkdtemp(prefix="susybsg-installed-"))
    atexit.register(shutil.rmtree, root)
    return Installation(root)


def rates(result):
    assert result.stderr == ""
    return [float(number) for number in re.findall(r"BR = (\S+)", result.stdout)]


@functools.cache
def c_rates():
    return rates(installed().run(installed().build(make_variable("CC"), EXAMPLES / "sps1ap.c")))
