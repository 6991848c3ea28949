imod: 3
E0: 1.7
resum: false
fobs: computed
thdm_type: auto
rate: nlo
parameters: auto
thresholds: auto
scheme:
  squarks: onshell
  mfv: onshell
scales:
  mut: auto
  muw: auto
  mub: 3
  muc: 1.5
  mususy: auto
  mumfv: 600
  muheavy: auto
  muout: auto
sminputs:
  mz: auto  # the spectrum's, or 91.1876
  mw: auto  # the spectrum's, or 80.403
  mtpole: 172
  mbmb: auto  # the spectrum's, or 4.2
  hsm: auto  # the spectrum's, or 115
  asmz: auto  # the spectrum's, or 0.1189
  azinv: auto  # the spectrum's, or 127.918
brinputs:
  a0inv: 137.036
  mcmc: 1.27
  rbs: 50
  hlam: 0.12
  ccsl: 0.58
  bsl: 0.1061
  lambda: 0.2272
  A: 0.818
  rhobar: 0.221
  etabar: 0.34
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
  mu: 420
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
  new_physics: 0.2
  mtpole: 1.8
  mbmb: 0.04
  asmz: 0.002
  mcmc: 0.057
  hlam: 0.02
  ccsl: 0.016
  bsl: 0.0017
  lambda: 0.001
  A: 0.017
  rhobar: 0.046
  etabar: 0.031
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
  E0: 1.7
  sm: 0.00034
  sm_error: 0.000017
  sm_source: "Misiak, Rehman, Steinhauser, JHEP 06 (2020) 175"
  measured: 0.000349
  measured_error: 0.000019
  measured_source: "world average in arXiv:2608.29863"
