"""Where B -> Xs gamma excludes a spectrum, as At and mu vary.

Usage: python3 contour.py SPECTRUM PICTURE
"""
import sys
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import susybsg

spectrum = Path(sys.argv[1])
config: susybsg.Config = ["modern", {"parameters": "running"}]  # the spectrum's own At and mu
own = susybsg.evaluate(spectrum, config).settings
mu, At = np.meshgrid(np.linspace(150, 1000, 60), np.linspace(-1000, 1000, 60))
table = susybsg.scan({"susy.mu": mu, "susy.At": At}, spectrum, config, jobs="auto")

pull = np.abs(table["pull"])  # NaN, and so white, where a point failed
plt.contourf(mu, At, pull, [0, 1.96, np.inf], colors=["palegreen", "lightgrey"])
plt.contour(mu, At, pull, [1.96], colors="black")
plt.plot(own["susy.mu"], own["susy.At"], "k*", markersize=12)
plt.text(own["susy.mu"], own["susy.At"], f"\n{spectrum.name}", ha="center", va="top")
plt.title(r"$B \to X_s \gamma$: grey is excluded at 95% CL")
plt.xlabel(r"$\mu$ / GeV")
plt.ylabel(r"$A_t$ / GeV")
plt.savefig(sys.argv[2], bbox_inches="tight")
