# The NNLO prediction of 2020: Misiak, Rehman and Steinhauser, arXiv:2002.01548. It has the inputs of
# nnlo2015.yaml, which override the spectrum's. docs/nnlo.md says what it lacks.

rate: nnlo          # the order of the rate
up_loop_squared: false  # not in this scheme's published formulas

scales:
  mut: 160          # matching scale
  muw: 160          # the same
  mub: 2            # scale of the matrix elements
  muc: 2            # scale of the charm mass

sminputs:
  mz: 91.1876       # Z mass
  mw: 80.385        # W mass
  mtpole: 173.21    # top pole mass
  asmz: 0.1185      # MSbar alpha_s(mZ)
  azinv: 128.940    # 1/alpha(mZ)

brinputs:
  lambda: 0.22548   # Wolfenstein lambda
  A: 0.810          # Wolfenstein A
  rhobar: 0.145     # Wolfenstein rho bar
  etabar: 0.343     # Wolfenstein eta bar

# The three terms of arXiv:2002.01548, and the ranges of arXiv:1908.02812. All values are recalled.
resolved:
  kappa_V: 1.2         # the factor of the Q1,2-Q7 power correction
  kappa_V_error: 0.3   # for the larger estimate of arXiv:2512.08902, use 2.5 and 1.6
  kappa_88: 1.7        # the factor of the collinear logarithm in K88
  kappa_88_error: 1.1  # its standard deviation
  d: 0.0016            # the share of Q7-Q8, from Belle's isospin asymmetry
  d_error: 0.0074      # its standard deviation
  Lu: 0                # -0.66 to 0.66 GeV
  Lu_error: 0.66       # half of that range
  Lc: 0.0015           # -0.007 to 0.010 GeV
  Lc_error: 0.0085     # half of that range

errors:
  mtpole: 0.87      # of sminputs.mtpole
  asmz: 0.0006      # of sminputs.asmz
  lambda: 0.0005    # of brinputs.lambda
  A: 0.021          # of brinputs.A
  rhobar: 0.010     # of brinputs.rhobar
  etabar: 0.012     # of brinputs.etabar
  nonperturbative: 0  # the terms under resolved take its place
