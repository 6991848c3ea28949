! BR(B -> Xs gamma) at the point SPS1a', in each model, with the subroutines of the SusyBSG manual.
!
!     gfortran sps1ap.f90 $(pkg-config --libs susybsg-fortran)
program sps1ap
  implicit none
  double precision :: mz, mw, mtpole, mbmb, hsm, asmz, azinv
  common /SMINPUTS/ mz, mw, mtpole, mbmb, hsm, asmz, azinv
  double precision :: a0inv, mcmc, rbs, hlam, ccsl, bsl, lambda, A, rhobar, etabar
  common /BRINPUTS/ a0inv, mcmc, rbs, hlam, ccsl, bsl, lambda, A, rhobar, etabar

  double precision, parameter :: mususy = 445.2d0, mub = 2.5d0, muc = 1d0, E0 = 1.6d0
  double precision, parameter :: msq3 = 490.3d0, mstr = 405.8d0, msbr = 521.9d0, msql = 546.2d0
  double precision, parameter :: At = -594.4d0, Ab = -981.4d0, mHp = 430.1d0, mg = 612.1d0
  double precision, parameter :: M2 = 191.7d0, mu = 391.3d0, tanb = 9.768d0
  logical, parameter :: scheme(2) = .false.
  double precision :: mu0, CISM(6), C7SM(2), C8SM(2), CINP(6), C7NP(2), C8NP(2), BR
  logical :: prob, eqmass(12)
  integer :: imod

  mz = 91.1876d0; mw = 80.403d0; mtpole = 170.9d0; mbmb = 4.2d0
  hsm = 115d0; asmz = 0.1189d0; azinv = 127.918d0
  a0inv = 137.036d0; mcmc = 1.224d0; rbs = 50d0; hlam = 0.12d0; ccsl = 0.580d0; bsl = 0.1061d0
  lambda = 0.2272d0; A = 0.818d0; rhobar = 0.221d0; etabar = 0.340d0
  mu0 = 2 * mw

  do imod = 0, 3
    call WilsonCoeff(imod, scheme, mu0, mususy, mususy, &
                     msq3, mstr, msbr, msql, At, Ab, mHp, mg, M2, mu, tanb, &
                     CISM, C7SM, C8SM, CINP, C7NP, C8NP, prob, eqmass)
    call getBR(mu0, mu0, mub, muc, E0, CINP, C7NP, C8NP, BR)
    if (isnan(BR)) stop 1
    print '(a, i0, a, es10.4)', 'imod ', imod, ': BR = ', BR
  end do
end program sps1ap
