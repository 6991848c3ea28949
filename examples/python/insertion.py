"""The region of a complex mass insertion that B -> Xs gamma allows, about a spectrum.

Usage: python3 insertion.py SPECTRUM PICTURE
"""
import sys
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import susybsg

axis = np.linspace(-0.25, 0.25, 61)
delta = axis + 1j * axis[:, None]
table = susybsg.scan({"insertions.d_ll": abs(delta), "insertions.phase_d_ll": np.angle(delta)},
                     Path(sys.argv[1]), "modern", jobs="auto")

pull = np.abs(table["pull"])  # NaN, and so white, where a point failed
plt.contourf(axis, axis, pull, [0, 1.96, np.inf], colors=["palegreen", "lightgrey"])
plt.contour(axis, axis, pull, [1.96], colors="black")
plt.title(r"$B \to X_s \gamma$: grey is excluded at 95% CL")
plt.xlabel(r"Re $\delta^d_{LL}$")
plt.ylabel(r"Im $\delta^d_{LL}$")
plt.savefig(sys.argv[2], bbox_inches="tight")
