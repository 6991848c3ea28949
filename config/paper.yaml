# The built-in defaults: section 4 of the SusyBSG manual, arXiv:0712.3265.
# Each key's comment is its meaning in --list-settings, so the keys keep the table's order.
# Copy this file, keep the keys that you change, and pass it with -c. Masses and scales are in GeV.

imod: auto        # 0 SM, 1 THDM, 2 effective MSSM, 3 full NLO, 4 with flavour mixing, coefficients
E0: 1.6           # least photon energy
resum: false      # true matches heavy particles at their own scales and runs down to scales.mut
fobs: computed    # what FOBS holds: computed (FLAV 1) or anchored (FLAV 8)
thdm_type: auto   # Yukawa type for imod 1: I, II, X, Y, aligned or general; auto is the file's, or II
rate: nlo         # the order of the rate: nlo or nnlo
parameters: auto  # running (MSOFT) or poles (MASS); auto prefers the first, and best the second
thresholds: auto  # manual (appendices B and C), full, or auto: full in imod 4 alone
alignment: manual  # for which quarks split doublets are diagonal: manual (both), up, down or best
up_loop_squared: false  # true adds the square of the two-body amplitude in Vub, at NNLO

warnings:
  ignore: []      # names of warnings that are neither printed nor errors under --strict

scheme:
  squarks: drbar  # scheme of the squark parameters: drbar or onshell
  mfv: drbar      # scheme of the condition of minimal flavour violation: drbar or onshell

scales:
  mut: auto       # matching scale of the top quark and of new physics; auto is 2 mW
  muw: auto       # matching scale of the light quarks; auto is 2 mW
  mub: 2.5        # scale of the matrix elements
  muc: auto       # scale of the charm mass; auto is 1, which imitates NNLO terms, or 2 at NNLO
  mususy: auto    # scale of the DRbar parameters; auto is the spectrum's
  mumfv: auto     # scale at which flavour violation is minimal; auto is mususy
  muheavy: auto   # matching scale for resum; auto is the geometric mean of the stop masses
  muout: auto     # scale of the coefficients in the output; auto is mut

# auto is the spectrum's value.
sminputs:
  mz: auto        # Z mass; 91.1876 without a spectrum
  mw: auto        # W mass; 80.403 without a spectrum
  mtpole: auto    # top pole mass; 170.9 without a spectrum
  mbmb: auto      # MSbar mb(mb); 4.2 without a spectrum
  hsm: auto       # mass of the SM-like Higgs boson; 115 without a spectrum
  asmz: auto      # MSbar alpha_s(mZ); 0.1189 without a spectrum
  azinv: auto     # MSbar 1/alpha(mZ); 127.918 without a spectrum

brinputs:
  a0inv: 137.036  # 1/alpha(0)
  mcmc: 1.224     # MSbar mc(mc)
  rbs: 50         # mb/ms, in the gluon bremsstrahlung
  hlam: 0.12      # HQET lambda_2, GeV^2
  ccsl: 0.580     # semileptonic phase-space factor C
  bsl: 0.1061     # BR(B -> Xc e nu)
  lambda: 0.2272  # Wolfenstein lambda
  A: 0.818        # Wolfenstein A
  rhobar: 0.221   # Wolfenstein rho bar
  etabar: 0.340   # Wolfenstein eta bar

# The semileptonic fit of 2015, in the kinetic scheme. The NNLO rate takes these in place of mbmb,
# mcmc, hlam, ccsl and bsl. They are correlated, so change them together.
fit:
  bsl: 0.1067     # BR(B -> Xc e nu)
  mb: 4.564       # kinetic bottom mass at 1 GeV
  mc: 1.087       # MSbar mc(2 GeV)
  mupi2: 0.470    # mu_pi^2, GeV^2
  rhoD3: 0.171    # rho_D^3, GeV^3
  muG2: 0.309     # mu_G^2, GeV^2
  rhoLS3: -0.135  # rho_LS^3, GeV^3

# Resolved photons, at NNLO. These values give the rate of 2015.
resolved:
  kappa_V: 1           # multiplies the Q1,2-Q7 power correction of the NNLO rate
  kappa_V_error: 0     # standard deviation of kappa_V
  kappa_88: 1          # multiplies the collinear logarithm of the Q8-Q8 terms
  kappa_88_error: 0    # standard deviation of kappa_88
  d: 0                 # the share that Q7-Q8 adds to the NNLO rate
  d_error: 0           # standard deviation of d
  Lu: 0.1              # Lambda_17 of the up quark in A_CP
  Lu_error: 0.43       # half the range of Lu
  Lc: 0.001            # Lambda_17 of the charm quark in A_CP
  Lc_error: 0.01       # half the range of Lc
  L78: 0.1             # Lambda_78 in A_CP
  L78_error: 0.09      # half the range of L78

# For imod 1. auto is the spectrum's value. Type II has the zetas cot(beta) and -tan(beta).
thdm:
  zeta_u: auto    # coupling of H+ to up-type quarks, in units of the SM's
  zeta_d: auto    # coupling of H+ to down-type quarks, likewise
  phase_u: auto   # phase of zeta_u, radians
  phase_d: auto   # phase of zeta_d
  mHp2: auto      # mass of a second charged scalar
  zeta_u2: auto   # the second scalar's coupling to up-type quarks
  zeta_d2: auto   # the second scalar's coupling to down-type quarks
  phase_u2: auto  # phase of zeta_u2
  phase_d2: auto  # phase of zeta_d2
  rho_tt: auto    # general Yukawa coupling at scales.mut: top and top
  rho_ct: auto    # general Yukawa coupling at scales.mut: left charm, right top
  rho_tc: auto    # general Yukawa coupling at scales.mut: left top, right charm
  rho_cc: auto    # general Yukawa coupling at scales.mut: charm and charm
  rho_bb: auto    # general Yukawa coupling at scales.mut: bottom and bottom
  rho_sb: auto    # general Yukawa coupling at scales.mut: left strange, right bottom
  rho_bs: auto    # general Yukawa coupling at scales.mut: left bottom, right strange
  phase_tt: auto  # phase of rho_tt
  phase_ct: auto  # phase of rho_ct
  phase_tc: auto  # phase of rho_tc
  phase_cc: auto  # phase of rho_cc
  phase_bb: auto  # phase of rho_bb
  phase_sb: auto  # phase of rho_sb
  phase_bs: auto  # phase of rho_bs

# Given coefficients, of new physics alone. Any of these selects imod: coefficients.
np:
  c7: auto        # real part of C7
  c8: auto        # real part of C8
  c7p: auto       # real part of C7'
  c8p: auto       # real part of C8'
  c7_im: auto     # imaginary part of C7
  c8_im: auto     # imaginary part of C8
  c7p_im: auto    # imaginary part of C7'
  c8p_im: auto    # imaginary part of C8'
  scale: auto     # scale of the given coefficients; auto is the file's scale, or scales.mut

# auto is the spectrum's value. With -n, give those that the imod needs. The signs are SLHA's.
susy:
  msq3: auto      # soft mass of the third squark doublet; -m stands for the mass squared -m^2
  mstr: auto      # soft mass of the right stop
  msbr: auto      # soft mass of the right sbottom
  msql: auto      # soft mass of the first two squark doublets
  At: auto        # stop trilinear coupling
  Ab: auto        # sbottom trilinear coupling
  mHp: auto       # charged Higgs mass
  mg: auto        # gluino mass, with the sign of M3
  M2: auto        # wino mass parameter
  mu: auto        # higgsino mass parameter
  tanb: auto      # tan(beta)
  mtdrbar: auto   # DRbar top mass at mususy; computed where the spectrum has none
  M1: auto        # bino mass parameter; 5/3 tan^2(theta_W) M2 where the spectrum has none
  phase_mu: auto  # radians; mu is the setting susy.mu times exp(i phase_mu)
  phase_At: auto  # phase of At, radians
  phase_Ab: auto  # phase of Ab, radians
  phase_M1: auto  # phase of M1, radians
  phase_M2: auto  # phase of M2, radians
  phase_mg: auto  # phase of mg, radians

# Entry (2, 3) of the squark mass matrices, over the geometric mean of the two soft masses squared.
# Any number here selects imod 4.
insertions:
  d_ll: auto        # mass insertion 2 3: left squarks, in the down quarks' basis
  d_rr: auto        # mass insertion 2 3: right down squarks
  d_lr: auto        # mass insertion 2 3: left strange and right bottom
  d_rl: auto        # mass insertion 2 3: right strange and left bottom
  u_rr: auto        # mass insertion 2 3: right up squarks
  u_lr: auto        # mass insertion 2 3: left charm and right top
  u_rl: auto        # mass insertion 2 3: right charm and left top
  phase_d_ll: auto  # phase of d_ll, radians
  phase_d_rr: auto  # phase of d_rr, radians
  phase_d_lr: auto  # phase of d_lr, radians
  phase_d_rl: auto  # phase of d_rl, radians
  phase_u_rr: auto  # phase of u_rr, radians
  phase_u_lr: auto  # phase of u_lr, radians
  phase_u_rl: auto  # phase of u_rl, radians

# Standard deviations; docs/uncertainty.md has the recipe and the sources.
errors:
  intrinsic: 0.07   # relative error of the NLO rate
  new_physics: 0.1  # relative error of each new-physics term of the amplitude; auto estimates it
  mtpole: 1.8       # standard deviation of sminputs.mtpole
  mbmb: 0.04        # standard deviation of sminputs.mbmb
  asmz: 0.002       # standard deviation of sminputs.asmz
  mcmc: 0.057       # standard deviation of brinputs.mcmc
  hlam: 0.02        # standard deviation of brinputs.hlam
  ccsl: 0.016       # standard deviation of brinputs.ccsl
  bsl: 0.0017       # standard deviation of brinputs.bsl
  lambda: 0.001     # standard deviation of brinputs.lambda
  A: 0.017          # standard deviation of brinputs.A
  rhobar: 0.046     # standard deviation of brinputs.rhobar
  etabar: 0.031     # standard deviation of brinputs.etabar
  nonperturbative: 0.05  # relative error of the NNLO rate from the resolved photons
  higher_orders: 0.03    # relative error of the NNLO rate from higher orders
  interpolation: 0.03    # relative error of the NNLO rate from the interpolation in mc

# Standard deviations of the fit. Their correlations are those of the 2015 fit.
fit_errors:
  bsl: 0.0016       # standard deviation of fit.bsl
  mb: 0.017         # standard deviation of fit.mb
  mc: 0.013         # standard deviation of fit.mc
  mupi2: 0.067      # standard deviation of fit.mupi2
  rhoD3: 0.039      # standard deviation of fit.rhoD3
  muG2: 0.058       # standard deviation of fit.muG2
  rhoLS3: 0.095     # standard deviation of fit.rhoLS3

# What the anchored prediction and its pull rest on.
reference:
  E0: 1.6                  # the cut to which the reference values refer
  sm: 3.40e-4              # published SM prediction
  sm_error: 0.17e-4        # standard deviation of sm
  # where the SM prediction was published
  sm_source: "Misiak, Rehman, Steinhauser, JHEP 06 (2020) 175"
  measured: 3.49e-4        # measured average
  measured_error: 0.19e-4  # standard deviation of measured
  # where the measured average was published
  measured_source: "HFLAV average, end of 2024"
