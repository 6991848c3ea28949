"""Runs susybsg-slha, and reads what it writes without the help of its own parser."""

import csv
import io
import json
import os
import subprocess
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
PROGRAM = os.environ.get("SUSYBSG", str(SOURCE / "build" / "susybsg-slha"))
SPECTRA = SOURCE / "examples" / "spectra"
SPS1AP = SPECTRA / "sps1ap.slha"
SPHENO = SPECTRA / "sps1ap-spheno.slha"
SLHA2 = SPECTRA / "sps1ap-slha2.slha"
EXAMPLES = sorted(SPECTRA.glob("*.slha"))
THDM = ["-n", "-s", "susy.mHp=500", "-s", "susy.tanb=10"]
FORMATS = ["slha", "csv", "json", "wcxf", "report"]


def command(*arguments):
    return [PROGRAM, *(a if isinstance(a, bytes) else str(a) for a in arguments)]


def run(*arguments, stdin=b"", status=0, stdout=subprocess.PIPE, **options):
    """Checks the exit status. The result's stdout is bytes, and its stderr text."""
    result = subprocess.run(command(*arguments), input=stdin, stdout=stdout,
                            stderr=subprocess.PIPE, timeout=300, **options)
    result.stderr = result.stderr.decode()
    assert result.returncode == status, result.stderr
    return result


def rows(*arguments, **options):
    table = run("-f", "csv", *arguments, **options).stdout.decode()
    return list(csv.DictReader(io.StringIO(table), strict=True))


def objects(*arguments, format="json", **options):
    lines = run("-f", format, *arguments, **options).stdout.decode().splitlines()
    return [json.loads(line, parse_constant=int) for line in lines]


def point(*arguments, **options):
    (only,) = objects(*arguments, **options)
    return only


def br(*arguments, **options):
    return 1e4 * point(*arguments, **options)["br"]


def settings(section="", **values):
    prefix = section + "." if section else ""
    return [word for key, value in values.items() for word in ("-s", f"{prefix}{key}={value}")]


def blocks(slha):
    """The pairs of upper-case name and data lines, each line a list of fields."""
    found = []
    for line in slha.decode("latin-1").splitlines():
        fields = line.partition("#")[0].split()
        if fields and fields[0].upper() in ("BLOCK", "DECAY"):
            found.append((fields[1].upper(), []))
        elif fields and found:
            found[-1][1].append(fields)
    return found


def block(slha, name):
    return dict(blocks(slha))[name]


def flav(slha):
    return {int(index): float(value) for index, value in block(slha, "FLAV")}


def notes(slha, index):
    return [" ".join(line[1:]) for line in block(slha, "FCINFO") if line[0] == str(index)]


def commented(line, condition=True):
    """What a superseded line becomes."""
    return b"#" + line.lstrip() if condition else line


def edited(old, new, path=SPS1AP):
    original = path.read_bytes()
    assert original.count(old) == 1
    return original.replace(old, new)


def tachyonic():
    return edited(b"-5.94406941e+02", b"-5.94406941e+04")


def without_mu():
    return edited(b"3.91277476e+02", b"NaN")
