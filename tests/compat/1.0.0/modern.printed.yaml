imod: auto
E0: 1.6
resum: true
fobs: anchored
thdm_type: auto
scheme:
  squarks: drbar
  mfv: drbar
scales:
  mut: auto
  muw: auto
  mub: 2.5
  muc: 1
  mususy: auto
  mumfv: auto
  muheavy: auto
sminputs:
  mz: auto  # the spectrum's, or 91.1876
  mw: auto  # the spectrum's, or 80.403
  mtpole: auto  # the spectrum's, or 170.9
  mbmb: auto  # the spectrum's, or 4.2
  hsm: auto  # the spectrum's, or 115
  asmz: auto  # the spectrum's, or 0.1189
  azinv: auto  # the spectrum's, or 127.918
brinputs:
  a0inv: 137.036
  mcmc: 1.273
  rbs: 50
  hlam: 0.12
  ccsl: 0.567
  bsl: 0.1067
  lambda: 0.2248
  A: 0.8305
  rhobar: 0.154
  etabar: 0.343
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
errors:
  intrinsic: 0.07
  new_physics: 0.1
  mtpole: 0.27
  mbmb: 0.006
  asmz: 0.0008
  mcmc: 0.005
  hlam: 0.02
  ccsl: 0.007
  bsl: 0.0016
  lambda: 0.0006
  A: 0.01
  rhobar: 0.022
  etabar: 0.018
reference:
  E0: 1.6
  sm: 0.00034
  sm_error: 0.000017
  sm_source: "Misiak, Rehman, Steinhauser, JHEP 06 (2020) 175"
  measured: 0.000349
  measured_error: 0.000019
  measured_source: "world average in arXiv:2608.29863, as quoted by a third party"
