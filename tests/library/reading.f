c     Reads SLHA.in with the routine 1 or 2, multiplies C7NP(1) by a
c     factor, and prints BR and what was read.
      program reading
      implicit real*8 (a-h,l,m,o-z)
      dimension CISM(6),C7SM(2),C8SM(2),CINP(6),C7NP(2),C8NP(2)
      logical scheme(2),prob,eqmass(12)
      common/SMINPUTS/mz,mw,mtpole,mbmb,hsm,asmz,azinv
      common/BRINPUTS/a0inv,mcmc,rbs,hlam,ccsl,bsl,
     $     lambda,A,rhobar,etabar
      data a0inv,mcmc,rbs,hlam/137.036d0,1.224d0,50d0,0.12d0/
      data ccsl,bsl,lambda,A/0.580d0,0.1061d0,0.2272d0,0.818d0/
      data rhobar,etabar/0.221d0,0.340d0/
      data scheme/2*.false./
      read(*,*) iread,imod,factor
      if (iread.eq.1) call readSUSY_SLHA1(mususy,msq3,mstr,msbr,msql,
     $     At,Ab,mHp,mg,M2,mu,tanb)
      if (iread.eq.2) call readSUSY_SLHA2(mususy,msq3,mstr,msbr,msql,
     $     At,Ab,mHp,mg,M2,mu,tanb)
      call WilsonCoeff(imod,scheme,2*mw,mususy,mususy,
     $     msq3,mstr,msbr,msql,At,Ab,mHp,mg,M2,mu,tanb,
     $     CISM,C7SM,C8SM,CINP,C7NP,C8NP,prob,eqmass)
      C7NP(1) = factor*C7NP(1)
      call getBR(2*mw,2*mw,2.5d0,1d0,1.6d0,CINP,C7NP,C8NP,BR)
      write(*,'(20es25.16)') BR,mususy,msq3,mstr,msbr,msql,At,Ab,mHp,
     $     mg,M2,mu,tanb,mz,mw,mtpole,mbmb,hsm,asmz,azinv
      end
