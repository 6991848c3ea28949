"""The build backend (PEP 517): make compiles the library, which goes into the wheel.

It needs no Python package, so that pip's isolated build has nothing to download.
"""

from __future__ import annotations

import base64
import hashlib
import os
import re
import subprocess
import sysconfig
import tempfile
import zipfile
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
PACKAGE = SOURCE / "src" / "python" / "susybsg"

METADATA = """\
Metadata-Version: 2.1
Name: susybsg
Version: {version}
Summary: BR(B -> Xs gamma) in the SM, the two-Higgs-doublet model and the MSSM, from SLHA spectra
Requires-Python: >=3.9
Requires-Dist: numpy>=1.21
"""

WHEEL = """\
Wheel-Version: 1.0
Generator: susybsg-slha
Root-Is-Purelib: false
Tag: {tag}
"""


def compile_library() -> bytes:
    if not (SOURCE / "configure").exists():
        (SOURCE / "build-aux" / "m4").mkdir(exist_ok=True)
        subprocess.run(["autoreconf", "--install"], cwd=SOURCE, check=True)
    with tempfile.TemporaryDirectory() as scratch:
        # A source folder that is configured in place allows no other build.
        build = SOURCE if (SOURCE / "config.status").exists() else Path(scratch)
        if build != SOURCE:
            flags = os.environ.get("CFLAGS", "")
            subprocess.run([str(SOURCE / "configure"), "--quiet", f"CFLAGS=-O3 {flags}"],
                           cwd=build, check=True)
        subprocess.run(["make", "-s", f"-j{os.cpu_count() or 1}", "libsusybsg.la"], cwd=build,
                       check=True)
        return (build / ".libs" / "libsusybsg.so").read_bytes()


def record_line(name: str, contents: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(contents).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(contents)}\n"


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: object = None) -> str:
    (version,) = re.findall(r"AC_INIT\(\[.*?\], \[(.*?)\]", (SOURCE / "configure.ac").read_text())
    tag = "py3-none-" + re.sub(r"[-.]", "_", sysconfig.get_platform())
    info = f"susybsg-{version}.dist-info"
    files = {f"susybsg/{path.name}": path.read_bytes()
             for path in [*sorted(PACKAGE.glob("*.py")), PACKAGE / "py.typed"]}
    files["susybsg/libsusybsg.so"] = compile_library()
    files[f"{info}/METADATA"] = METADATA.format(version=version).encode()
    files[f"{info}/WHEEL"] = WHEEL.format(tag=tag).encode()
    record = "".join(record_line(*file) for file in files.items()) + f"{info}/RECORD,,\n"
    files[f"{info}/RECORD"] = record.encode()
    name = f"susybsg-{version}-{tag}.whl"
    with zipfile.ZipFile(Path(wheel_directory, name), "w") as wheel:
        for path, contents in files.items():
            entry = zipfile.ZipInfo(path)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, contents, zipfile.ZIP_DEFLATED)
    return name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise RuntimeError("`make dist` makes the source archive; for the wheel, give --wheel")
