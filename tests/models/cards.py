"""Small inputs, and what the tests of the further models ask of a result."""

from pathlib import Path

from program import point, settings

INPUTS = Path(__file__).parent / "inputs"
NNLO = ["-c", "nnlo2015"]
VEV = 246.21965
SM = {"SMINPUTS": {1: 127.94, 3: 0.1185, 4: 91.1876, 5: 4.2, 6: 173.21}}


def card(*parts, **blocks):
    """Blocks as mappings. A key may be a tuple, and a complex matrix gets its IM block."""
    lines = []
    for name, entries in [item for part in (*parts, blocks) for item in part.items()]:
        is_complex = any(isinstance(value, complex) for value in entries.values())
        for prefix, part in [("", "real"), ("IM", "imag")][:1 + is_complex]:
            lines.append(f"Block {prefix}{name}")
            for key, value in entries.items():
                indices = " ".join(map(str, key)) if isinstance(key, tuple) else key
                lines.append(f" {indices} {getattr(value, part) if is_complex else value}")
    return ("\n".join(lines) + "\n").encode()


def matrix(rows):
    return {(i + 1, j + 1): complex(z) for i, row in enumerate(rows) for j, z in enumerate(row)}


def read(text, *arguments, **options):
    return point(*NNLO, *arguments, stdin=text, **options)


def error(text, *arguments):
    return read(text, *arguments, status=1)["errors"][0]


def given(*arguments, **values):
    return point(*NNLO, "-n", *arguments, *settings("np", **values))


def scalar(mass, *arguments, **couplings):
    return point(*NNLO, "-n", "-s", f"susy.mHp={mass}", *arguments, *settings("thdm", **couplings))


def typed(mass, tanb, kind, *arguments):
    return scalar(mass, *settings(thdm_type=kind), *settings("susy", tanb=tanb), *arguments)


def shift(result):
    return 1e4 * (result["br"] - result["br_sm"])


def summed(result, name, orders=3):
    """A new-physics dipole at scales.muout."""
    np, a = result["coefficients"]["np"], result["alphas"] / 12.566370614359172
    parts = [[*np[key], np.get("nnlo", {}).get(key, 0)] for key in (name, name + "_im")]
    return sum(complex(re, im) * a**n for n, (re, im) in enumerate(zip(*parts)) if n < orders)
