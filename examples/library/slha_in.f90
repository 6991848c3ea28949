! BR(B -> Xs gamma) with squark flavour mixing for the SLHA2 file SLHA.in, with the subroutines of
! the SusyBSG manual.
!
!     gfortran slha_in.f90 $(pkg-config --libs susybsg-fortran)
program slha_in
  implicit none
  double precision :: mz, mw, mtpole, mbmb, hsm, asmz, azinv
  common /SMINPUTS/ mz, mw, mtpole, mbmb, hsm, asmz, azinv
  double precision :: a0inv, mcmc, rbs, hlam, ccsl, bsl, lambda, A, rhobar, etabar
  common /BRINPUTS/ a0inv, mcmc, rbs, hlam, ccsl, bsl, lambda, A, rhobar, etabar

  double precision, parameter :: mub = 2.5d0, muc = 1d0, E0 = 1.6d0
  logical, parameter :: scheme(2) = .false.
  double precision :: mususy, msq3, mstr, msbr, msql, At, Ab, mHp, mg, M2, mu, tanb
  double precision :: mu0, CISM(6), C7SM(2), C8SM(2), CINP(6), C7NP(2), C8NP(2), BR
  logical :: prob, eqmass(12)

  a0inv = 137.036d0; mcmc = 1.224d0; rbs = 50d0; hlam = 0.12d0; ccsl = 0.580d0; bsl = 0.1061d0
  lambda = 0.2272d0; A = 0.818d0; rhobar = 0.221d0; etabar = 0.340d0

  call readSUSY_SLHA2(mususy, msq3, mstr, msbr, msql, At, Ab, mHp, mg, M2, mu, tanb)
  mu0 = 2 * mw
  call WilsonCoeff(4, scheme, mu0, mususy, mususy, &
                   msq3, mstr, msbr, msql, At, Ab, mHp, mg, M2, mu, tanb, &
                   CISM, C7SM, C8SM, CINP, C7NP, C8NP, prob, eqmass)
  call getBR(mu0, mu0, mub, muc, E0, CINP, C7NP, C8NP, BR)
  if (isnan(BR)) stop 1
  print '(a, es10.4)', 'imod 4: BR = ', BR
end program slha_in
