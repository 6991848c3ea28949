"""The region of new physics in C7 and C8 that B -> Xs gamma allows.

Usage: python3 coefficients.py PICTURE
"""
import sys

import matplotlib.pyplot as plt
import numpy as np
import susybsg

c7, c8 = np.meshgrid(np.linspace(-0.3, 0.3, 150), np.linspace(-0.8, 0.8, 150))
exact = {"errors.new_physics": 0}  # the axes are the true coefficients, and no estimate of them
table = susybsg.scan({"np.c7": c7, "np.c8": c8}, config="modern", settings=exact)

pull = np.abs(table["pull"])
plt.contourf(c7, c8, pull, [0, 1.96, np.inf], colors=["palegreen", "lightgrey"])
plt.contour(c7, c8, pull, [1.96], colors="black")
plt.plot(0, 0, "k*", markersize=12)
plt.title(r"$B \to X_s \gamma$: grey is excluded at 95% CL")
plt.xlabel(r"new physics in $C_7$ at 160 GeV")
plt.ylabel(r"new physics in $C_8$ at 160 GeV")
plt.savefig(sys.argv[-1], bbox_inches="tight")
