# The SM prediction of 2026 as the anchor, on top of another preset: -c modern -c anchor2026.
# It changes FLAV 8 to 10, and not the computed rate. The figures are those of eq. (4) of
# arXiv:2608.29863v1, as quoted in the notes of github.com/aalida0/zee, the only source found.

reference:
  E0: 1.6            # the cut to which it refers
  sm: 3.54e-4        # NNLO prediction
  sm_error: 0.14e-4  # its standard deviation
  # where it was published
  sm_source: "arXiv:2608.29863, as quoted in aalida0/zee"
