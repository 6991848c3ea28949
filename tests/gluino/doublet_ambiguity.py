"""Usage: doublet_ambiguity.py SPECTRUM...

Measures how C7 and C8 depend on the prescription for msq3 different from msql. For each spectrum it
prints msq3 / msql, the gluino's terms in C7 and C8, and their change if G+ couples to two squarks
with the difference of their masses squared.
"""

import json
import math
import subprocess
import sys

import conftest  # noqa: F401
from points import dipole
from production import BUILD, probe
from yardstick.model import Point


def read_point(path):
    output = subprocess.run([BUILD / "susybsg-slha", "-qf", "json", path], stdout=subprocess.PIPE,
                            check=True).stdout
    given = {key.partition(".")[2]: value for key, value in json.loads(output)["settings"].items()}
    return Point(**{name: given[name] for name in vars(Point()) if name in given})


def goldstone_couplings(evaluation, factor, _):
    if factor.name not in ("HUS", "HUB") or factor.arguments[0].name != "G":
        return None
    v, (_, up, down, *_) = evaluation.inputs, (*factor.labels(), "ss")
    return (v[f"UL({up})"] * v.get(f"DL({down})", 1)
            * (v[f"m({up})"] ** 2 - v[f"m({down})"] ** 2) / v["mW"])


if __name__ == "__main__":
    for spectrum in sys.argv[1:]:
        probed = probe(read_point(spectrum))
        point, coupling = probed.point, probed.alphas / (4 * math.pi)
        ours = dipole(point, "gluino")
        change = dipole(point, "gluino", overrides=goldstone_couplings) - ours
        print(spectrum, f"{point.msq3 / point.msql:.2f}",
              *(f"{float(coupling * c):.4f}" for c in (*ours, *change)))
