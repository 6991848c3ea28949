# The inputs, scales and terms of the NNLO prediction of 2015: Misiak et al., arXiv:1503.01789, and
# Czakon et al., arXiv:1503.01791. docs/nnlo.md says where each was read. The SM inputs override the
# spectrum's. The semileptonic fit and the relative errors are the defaults, in paper.yaml.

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

# These undo an earlier preset's terms of 2020.
resolved:
  kappa_V: 1           # no factor
  kappa_V_error: 0     # errors.nonperturbative holds it
  kappa_88: 1          # no factor
  kappa_88_error: 0    # likewise
  d: 0                 # no term
  d_error: 0           # likewise

errors:
  mtpole: 0.87      # of sminputs.mtpole
  asmz: 0.0006      # of sminputs.asmz
  lambda: 0.0005    # of brinputs.lambda
  A: 0.021          # of brinputs.A
  rhobar: 0.010     # of brinputs.rhobar
  etabar: 0.012     # of brinputs.etabar
  nonperturbative: 0.05  # relative
