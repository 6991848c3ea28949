"""An evaluator of the derived amplitudes to any number of digits.

It shares FORM's amplitudes with the C code and nothing else: it keeps d dimensions, and reduces the
two-loop integrals by partial fractions and integration by parts to their closed form.
"""
