# The best that the program can do: `susybsg-slha -c modern`. It follows the state of the art, so its
# numbers may change in a later release; --print-config freezes them. Other keys stay as in
# paper.yaml, and the SM inputs remain the spectrum's. The sources:
#   PDG     Particle Data Group, table of masses and widths of the 2026 edition
#   flavio  the parameter files of flav-io/flavio, March 2026 (commit 2591f8c)

rate: nnlo        # with the semileptonic fit of 2015
resum: true       # sum the logarithms of heavy superpartners
parameters: best  # pole masses where the spectrum has them
thresholds: full  # the flavour-changing and electroweak thresholds
alignment: best   # one SU(2)-invariant mass matrix for the left squarks
up_loop_squared: true  # adds 1% to B -> Xd gamma

scales:
  mub: 2          # scale of the matrix elements

brinputs:
  # These three are for rate: nlo.
  mcmc: 1.273     # MSbar mc(mc); PDG
  ccsl: 0.567     # semileptonic phase-space factor C; flavio
  bsl: 0.1067     # BR(B -> Xc e nu); flavio
  # The CKM matrix from flavio's Vus = 0.2248(6), Vcb = 0.04197(48), Vub = 0.00364(16) and
  # gamma = 1.15(6), which it credits to FLAG 2023, arXiv:2310.20324 and HFLAV 2022.
  lambda: 0.2248  # Wolfenstein lambda
  A: 0.8305       # Wolfenstein A
  rhobar: 0.154   # Wolfenstein rho bar
  etabar: 0.343   # Wolfenstein eta bar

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
  nonperturbative: 0  # the terms under resolved take its place
  new_physics: auto  # estimated for each point
  mtpole: 0.27    # PDG
  mbmb: 0.006     # PDG
  asmz: 0.0008    # FLAG 2023, as quoted in flavio
  mcmc: 0.005     # PDG
  ccsl: 0.007     # flavio
  bsl: 0.0016     # flavio
  lambda: 0.0006  # from the four CKM inputs above
  A: 0.010        # likewise
  rhobar: 0.022   # likewise
  etabar: 0.018   # likewise

reference:
  E0: 1.6                  # the cut to which both values refer
  sm: 3.40e-4              # NNLO prediction
  sm_error: 0.17e-4        # its standard deviation
  # where it was published
  sm_source: "Misiak, Rehman, Steinhauser, JHEP 06 (2020) 175"
  measured: 3.49e-4        # measured average
  measured_error: 0.19e-4  # its standard deviation
  # where it was published
  measured_source: "HFLAV average, end of 2024"
