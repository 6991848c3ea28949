"""Makes the benchmark's spectra with SOFTSUSY: seeded CMSSM, mGMSB and mAMSB points.

Usage: make_spectra.py SOFTPOINT FOLDER [COUNT]
"""

import random
import subprocess
import sys
from pathlib import Path

CARD = """Block MODSEL
 1 {model}
Block SMINPUTS
 1 127.934
 2 1.16637e-5
 3 0.118
 4 91.1876
 5 4.18
 6 173.2
 7 1.777
Block MINPAR
"""


def random_card(rng):
    tanb, sign = rng.uniform(3, 55), rng.choice([-1, 1])
    m0, m12 = 10 ** rng.uniform(2, 3.7), 10 ** rng.uniform(2.4, 3.5)
    cmssm = [m0, m12, tanb, sign, rng.uniform(-2, 2) * m0]
    gmsb = [10 ** rng.uniform(4.7, 5.6), 10 ** rng.uniform(6, 12), tanb, sign, rng.randint(1, 3), 1]
    amsb = [m0, 10 ** rng.uniform(4.6, 5.3), tanb, sign]
    model, values = rng.choices([(1, cmssm), (2, gmsb), (3, amsb)], [6, 2, 2])[0]
    return CARD.format(model=model) + "".join(f" {i} {x:g}\n" for i, x in enumerate(values, 1))


def main(softpoint, folder, count="1000"):
    rng, made = random.Random(1), 0
    Path(folder).mkdir(exist_ok=True)
    while made < int(count):
        spectrum = subprocess.run([softpoint, "leshouches"], input=random_card(rng), text=True,
                                  capture_output=True).stdout
        if "Block msoft" in spectrum and "Point invalid" not in spectrum:
            made += 1
            (Path(folder) / f"{made:05}.slha").write_text(spectrum)


if __name__ == "__main__":
    main(*sys.argv[1:])
