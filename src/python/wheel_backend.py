"""The build backend (PEP 517): make compiles the library and the program for the wheel.

It needs no Python package, so that pip's isolated build has nothing to download.
"""

from __future__ import annotations

import base64
import contextlib
import hashlib
import os
import re
import subprocess
import sysconfig
import tarfile
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
PACKAGE = SOURCE / "src" / "python" / "susybsg"

METADATA = """\
Metadata-Version: 2.2
Name: susybsg
Version: {version}
Summary: BR(B -> Xs gamma) in the MSSM and Higgs models, or from any model's Wilson coefficients
Keywords: b to s gamma,flavour physics,supersymmetry,two-Higgs-doublet model,SLHA,WCxf
Classifier: Intended Audience :: Science/Research
Classifier: Programming Language :: C
Classifier: Programming Language :: Python :: 3
Classifier: Topic :: Scientific/Engineering :: Physics
Classifier: Typing :: Typed
Requires-Python: >=3.9
Requires-Dist: numpy>=1.21
Description-Content-Type: text/markdown

"""

WHEEL = """\
Wheel-Version: 1.0
Generator: susybsg-slha
Root-Is-Purelib: false
Tag: {tag}
"""


def version() -> str:
    (found,) = re.findall(r"AC_INIT\(\[.*?\], \[(.*?)\]", (SOURCE / "configure.ac").read_text())
    return str(found)


def metadata() -> bytes:
    return METADATA.format(version=version()).encode() + (SOURCE / "README.md").read_bytes()


@contextlib.contextmanager
def made(*targets: str) -> Iterator[Path]:
    """A build folder in which make has made these."""
    if not (SOURCE / "configure").exists():
        (SOURCE / "build-aux" / "m4").mkdir(exist_ok=True)
        subprocess.run(["autoreconf", "--install"], cwd=SOURCE, check=True)
    with tempfile.TemporaryDirectory() as scratch:
        # A source folder that is configured in place allows no other build.
        build = SOURCE if (SOURCE / "config.status").exists() else Path(scratch)
        if build != SOURCE:
            # An sdist needs no Autotools, whatever unpacking has done to its files' times.
            mode = ["--disable-maintainer-mode"] if (SOURCE / "PKG-INFO").exists() else []
            subprocess.run([str(SOURCE / "configure"), "--quiet", *mode,
                            "CFLAGS=-O3 " + os.environ.get("CFLAGS", "")], cwd=build, check=True)
        subprocess.run(["make", "-s", f"-j{os.cpu_count() or 1}", *targets], cwd=build, check=True)
        yield build


def record_line(name: str, contents: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(contents).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(contents)}\n"


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: object = None) -> str:
    tag = "py3-none-" + re.sub(r"[-.]", "_", sysconfig.get_platform())
    info, data = (f"susybsg-{version()}.{suffix}" for suffix in ("dist-info", "data"))
    files = {f"susybsg/{path.name}": path.read_bytes()
             for path in [*sorted(PACKAGE.glob("*.py")), PACKAGE / "py.typed"]}
    with made("libsusybsg.la", "susybsg-slha") as build:
        files["susybsg/libsusybsg.so"] = (build / ".libs" / "libsusybsg.so").read_bytes()
        files[f"{data}/scripts/susybsg-slha"] = (build / "susybsg-slha").read_bytes()
    files[f"{data}/data/share/man/man1/susybsg-slha.1"] = (
        SOURCE / "man" / "susybsg-slha.1").read_bytes()
    files[f"{info}/METADATA"] = metadata()
    files[f"{info}/WHEEL"] = WHEEL.format(tag=tag).encode()
    record = "".join(record_line(*file) for file in files.items()) + f"{info}/RECORD,,\n"
    files[f"{info}/RECORD"] = record.encode()
    name = f"susybsg-{version()}-{tag}.whl"
    with zipfile.ZipFile(Path(wheel_directory, name), "w") as wheel:
        for path, contents in files.items():
            entry = zipfile.ZipInfo(path)
            entry.external_attr = (0o100755 if "/scripts/" in path else 0o100644) << 16
            wheel.writestr(entry, contents, zipfile.ZIP_DEFLATED)
    return name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """What `make dist` packs, under the package's name and with its metadata (PEP 625)."""
    name = f"susybsg-{version()}"

    def without_owner(entry: tarfile.TarInfo) -> tarfile.TarInfo:
        entry.uid = entry.gid = 0
        entry.uname = entry.gname = ""
        return entry

    with tempfile.TemporaryDirectory() as scratch, made("distdir", f"distdir={scratch}/{name}"):
        Path(scratch, name, "PKG-INFO").write_bytes(metadata())
        with tarfile.open(Path(sdist_directory, f"{name}.tar.gz"), "w:gz",
                          format=tarfile.PAX_FORMAT) as archive:
            archive.add(Path(scratch, name), name, filter=without_owner)
    return f"{name}.tar.gz"
