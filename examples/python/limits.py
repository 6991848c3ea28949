"""The lower limit on mH+ in type II, for each SM value, measurement and convention.

Usage: python3 limits.py
"""
import numpy as np
import susybsg

MASSES = np.arange(300.0, 1200.5)
CONVENTIONS = {"one-sided": 1.645, "two-sided": 1.96}  # combined errors at 95%

# The SM value, its config, the column, and the measurement with its error, in the column's unit.
CASES = [("BR, 2015", ["nnlo2015"], "br", 1e-4, 3.43, 0.221),
         ("BR, 2020", ["nnlo2020"], "br", 1e-4, 3.49, 0.19),
         ("R_γ, 2020", ["nnlo2020"], "r_gamma", 1e-3, 3.22, 0.15),
         ("BR, anchored to 2026", ["nnlo2020", "anchor2026"], "br_anchored", 1e-4, 3.49, 0.19)]

print("| prediction | measured |", " | ".join(f"{k}, {v}σ" for k, v in CONVENTIONS.items()), "|")
print("|---|---|---|---|")
for name, config, column, unit, measured, error in CASES:
    table = susybsg.scan({"susy.mHp": MASSES, "susy.tanb": 50}, config=config,
                         settings={"errors.new_physics": 0})
    pull = (table[column] / unit - measured) / np.hypot(table[column + "_error"] / unit, error)
    limits = (f"{np.interp(-sigmas, -pull, MASSES):.0f}" for sigmas in CONVENTIONS.values())
    print(f"| {name} | {measured} ± {error:.2f} |", " | ".join(limits), "|")
