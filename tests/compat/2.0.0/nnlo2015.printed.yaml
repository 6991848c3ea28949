imod: auto
E0: 1.6
resum: false
fobs: computed
thdm_type: auto
rate: nnlo
parameters: auto
thresholds: auto
scheme:
  squarks: drbar
  mfv: drbar
scales:
  mut: 160
  muw: 160
  mub: 2
  muc: 2
  mususy: auto
  mumfv: auto
  muheavy: auto
  muout: auto
sminputs:
  mz: 91.1876
  mw: 80.385
  mtpole: 173.21
  mbmb: auto  # the spectrum's, or 4.2
  hsm: auto  # the spectrum's, or 115
  asmz: 0.1185
  azinv: 128.94
brinputs:
  a0inv: 137.036
  mcmc: 1.224
  rbs: 50
  hlam: 0.12
  ccsl: 0.58
  bsl: 0.1061
  lambda: 0.22548
  A: 0.81
  rhobar: 0.145
  etabar: 0.343
fit:
  bsl: 0.1067
  mb: 4.564
  mc: 1.087
  mupi2: 0.47
  rhoD3: 0.171
  muG2: 0.309
  rhoLS3: -0.135
thdm:
  zeta_u: auto
  zeta_d: auto
  phase_u: auto
  phase_d: auto
susy:
  msq3: auto
  mstr: auto
  msbr: auto
  msql: auto
  At: auto
  Ab: auto
  mHp: auto
  mg: auto
  M2: auto
  mu: auto
  tanb: auto
  mtdrbar: auto
  M1: auto
  phase_mu: auto
  phase_At: auto
  phase_Ab: auto
  phase_M1: auto
  phase_M2: auto
  phase_mg: auto
errors:
  intrinsic: 0.07
  new_physics: 0.1
  mtpole: 0.87
  mbmb: 0.04
  asmz: 0.0006
  mcmc: 0.057
  hlam: 0.02
  ccsl: 0.016
  bsl: 0.0017
  lambda: 0.0005
  A: 0.021
  rhobar: 0.01
  etabar: 0.012
  nonperturbative: 0.05
  higher_orders: 0.03
  interpolation: 0.03
fit_errors:
  bsl: 0.0016
  mb: 0.017
  mc: 0.013
  mupi2: 0.067
  rhoD3: 0.039
  muG2: 0.058
  rhoLS3: 0.095
reference:
  E0: 1.6
  sm: 0.00034
  sm_error: 0.000017
  sm_source: "Misiak, Rehman, Steinhauser, JHEP 06 (2020) 175"
  measured: 0.000349
  measured_error: 0.000019
  measured_source: "world average in arXiv:2608.29863"
