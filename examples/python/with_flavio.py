"""Passes a spectrum's new-physics coefficients to flavio, for observables that we lack.

Usage: python3 with_flavio.py SPECTRUM
"""
import sys
from pathlib import Path

import flavio
import susybsg
import wilson

# We run the coefficients down ourselves, to the scale at which flavio uses them.
result = susybsg.evaluate(Path(sys.argv[1]), config="modern", settings={"scales.muout": 4.8})
coefficients = wilson.Wilson.from_wc(wilson.wcxf.WC(**result.wcxf))

print(f"susybsg BR(B->Xsgamma) / SM = {result.ratio:.3f}")
for name in "BR(B->Xsgamma)", "BR(B0->K*gamma)", "BR(Bs->phigamma)":
    ratio = flavio.np_prediction(name, coefficients) / flavio.sm_prediction(name)
    print(f"flavio {name} / SM = {ratio:.3f}")
