"""Edits spectra for the tests, with a parser of its own."""

import copy
import math
from pathlib import Path

from program import SOURCE, SPS1AP, point, run

FAULTS = Path(__file__).with_name("faults")
CLEAN = FAULTS / "clean_mssm.slha"
PMSSM = SOURCE / "tests" / "data" / "pmssm-400.slha.xz"


class Block(dict):
    """Entries by index, or by a pair of indices."""

    def __init__(self, name, scale=None, entries=()):
        super().__init__(entries)
        self.name, self.scale = name, scale

    def lines(self):
        yield f"Block {self.name}" + (f" Q= {self.scale}" if self.scale else "")
        for key, value in self.items():
            indices = key if isinstance(key, tuple) else (key,)
            number = value if isinstance(value, str) else f"{value:.16e}"
            yield " " + " ".join(map(str, indices)) + "   " + number


class Spectrum:
    def __init__(self, path=SPS1AP):
        self.blocks = []
        for line in path.read_text().splitlines() if path else []:
            fields = line.partition("#")[0].split()
            if fields and fields[0].upper() == "BLOCK":
                scale = float(fields[3]) if len(fields) > 3 else None
                self.blocks.append(Block(fields[1].upper(), scale))
            elif fields and self.blocks[-1].name == "SPINFO":
                self.blocks[-1][int(fields[0])] = " ".join(fields[1:])
            elif fields and all(field.isdigit() for field in fields[:-1]):
                key = tuple(map(int, fields[:-1]))
                self.blocks[-1][key[0] if len(key) == 1 else key] = float(fields[-1])

    def __getitem__(self, name):
        return [block for block in self.blocks if block.name == name][-1]

    def __bytes__(self):
        return "".join(line + "\n" for block in self.blocks for line in block.lines()).encode()

    def add(self, name, entries, scale=None):
        self.blocks.append(Block(name, scale, entries))
        return self

    def set(self, name, key, value):
        self[name][key] = value
        return self

    def drop(self, name, key):
        del self[name][key]
        return self

    def without(self, *names):
        self.blocks = [block for block in self.blocks if block.name not in names]
        return self

    def running_copy(self, scale, factor):
        """All running blocks at another scale, with other values."""
        blocks = copy.deepcopy([block for block in self.blocks if block.scale])
        for block in blocks:
            block.scale = scale
            block.update({key: factor * value for key, value in block.items()})
        return blocks


def thdm(yukawa_type=2):
    """The blocks that 2HDMC writes."""
    return (Spectrum(None).add("MODSEL", {0: "10"}).add("FMODSEL", {1: str(30 + yukawa_type)})
            .add("THDM", {1: "1", 2: "1", 3: "1", 4: "1"}).add("SMINPUTS", Spectrum()["SMINPUTS"])
            .add("MINPAR", {3: 3, 24: str(yukawa_type)}).add("MASS", {24: 80.4, 25: 125, 37: 440}))


def result(spectrum, *arguments, imod=2):
    return point("-m", imod, *arguments, stdin=bytes(spectrum))


def used(spectrum, *arguments, **options):
    """The inputs that the physics was given."""
    return result(spectrum, *arguments, **options)["settings"]


def warned(spectrum, *arguments, **options):
    """All the warnings, as one text."""
    return "\n".join(result(spectrum, *arguments, **options)["warnings"])


def refusal(spectrum, *arguments, imod=2):
    """The message. The input must come out whole, and with no result."""
    out = run("-m", imod, *arguments, stdin=bytes(spectrum), status=1)
    assert out.stdout.startswith(bytes(spectrum)) and b"Block FLAV" not in out.stdout
    return out.stderr


def rotation(angle):
    c, s = math.cos(angle), math.sin(angle)
    return {(1, 1): c, (1, 2): s, (2, 1): -s, (2, 2): c}
