"""Usage: accuracy_survey.py FIRST_SEED END_SEED [phases]

Compares the C code with the 50-digit evaluator on the points of surfaces.py. Writes one line for
each: the seed, the largest error of C7(1) and C8(1), the same for C7 and C8, and the larger of
|C7(1)| and |C8(1)|.
"""

import math
import sys

import conftest  # noqa: F401
import production
import surfaces

if __name__ == "__main__":
    for seed in range(int(sys.argv[1]), int(sys.argv[2])):
        _, probed = surfaces.sample(seed, sys.argv[3:] == ["phases"])
        if probed.status:
            print(seed, "refused", flush=True)
            continue
        errors, totals = production.errors(probed)
        error = max(errors[:2])
        print(seed, f"{error:.2e} {error * probed.alphas / (4 * math.pi):.2e}",
              f"{max(map(abs, totals[:2])):.3g}", flush=True)
