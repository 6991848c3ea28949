# The best that the program can do: `susybsg-slha -c modern`. It follows the state of the art, so its
# numbers may change in a later release; --print-config freezes them. Other keys stay as in
# paper.yaml, and the SM inputs remain the spectrum's. The sources:
#   PDG     Particle Data Group, table of masses and widths of the 2026 edition
#   flavio  the parameter files of flav-io/flavio, March 2026 (commit 2591f8c)

rate: nnlo        # the scheme of 2015, with its semileptonic fit
resum: true       # sum the logarithms of heavy superpartners
parameters: best  # pole masses where the spectrum has them
thresholds: full  # the flavour-changing and electroweak thresholds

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

errors:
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
  # To choose a later prediction, use instead:
  #   sm: 3.54e-4
  #   sm_error: 0.14e-4
  #   sm_source: "Misiak et al., arXiv:2608.29863"
  measured: 3.49e-4        # measured average
  measured_error: 0.19e-4  # its standard deviation
  # where it was published
  measured_source: "world average in arXiv:2608.29863"
