"""A script of release 2.0.0: uses each name of its package, and prints names and numbers."""

import pickle
from pathlib import Path

import numpy as np
import susybsg

result = susybsg.evaluate(Path("sps1ap.in"), "modern.printed.yaml", {"susy": {"phase_mu": 0.3}})
again = susybsg.evaluate(result.slha, config=[result.settings, {"E0": 1.6}])
for name in "br", "br_sm", "br_d", "acp", "r_gamma", "imod":
    print(name, getattr(result, name))
    print(name, pickle.loads(pickle.dumps(again))[name])
print("C7_bs", result.wcxf["values"]["C7_bs"]["Im"])
print("texts", ("imod 3" in result.report) + result.output("csv").count(b"\n"))

table = susybsg.scan(grid={"susy.mHp": np.array([400, -1])[:, None], "thdm_type": ["I", "II"]},
                     spectrum=None, config="nnlo2015", settings={"susy.tanb": 2}, jobs=2)
for index, name in enumerate(list(table)[:23]):
    print(f"column {name} {table[name].dtype.kind} {table[name].shape}", index)
for value in table["br"][0]:
    print("br", value)
print("failed", np.count_nonzero(np.isnan(table["br"]) & (table["status"] == "error")))
try:
    susybsg.evaluate("Block MASS\n 37 NaN\n")
except susybsg.Error as error:
    print("error", int(isinstance(error, ValueError) and error.source is None) + error.line)
print("names", sum(hasattr(susybsg, name) for name in (
    "Config", "Result", "Settings", "Spectrum", "Table", "__version__")))
