c     A program in the style of the original's users: fixed form,
c     with the common blocks filled by BLOCK DATA. It reads imod,
c     scheme, mususy and mHp, and prints every result.
      program legacy
      implicit real*8 (a-h,m,o-z)
      dimension CISM(6),C7SM(2),C8SM(2),CINP(6),C7NP(2),C8NP(2)
      logical scheme(2),prob,eqmass(12)
   10 read(*,*,end=20) imod,scheme,mususy,mHp
      call WilsonCoeff(imod,scheme,160.806d0,mususy,mususy,
     $     490.3d0,405.8d0,521.9d0,546.2d0,-594.4d0,-981.4d0,
     $     mHp,612.1d0,191.7d0,391.3d0,9.768d0,
     $     CISM,C7SM,C8SM,CINP,C7NP,C8NP,prob,eqmass)
      call getBR(160.806d0,160.806d0,2.5d0,1d0,1.6d0,
     $     CINP,C7NP,C8NP,BR)
      write(*,'(21es25.16,1x,l1,1x,12l1)')
     $     BR,CISM,C7SM,C8SM,CINP,C7NP,C8NP,prob,eqmass
      goto 10
   20 end

      block data inputs
      implicit real*8 (a-z)
      common/SMINPUTS/mz,mw,mtpole,mbmb,hsm,asmz,azinv
      common/BRINPUTS/a0inv,mcmc,rbs,hlam,ccsl,bsl,
     $     lambda,A,rhobar,etabar
      data mz,mw,mtpole,mbmb/91.1876d0,80.403d0,170.9d0,4.2d0/
      data hsm,asmz,azinv/115d0,0.1189d0,127.918d0/
      data a0inv,mcmc,rbs,hlam/137.036d0,1.224d0,50d0,0.12d0/
      data ccsl,bsl,lambda,A/0.580d0,0.1061d0,0.2272d0,0.818d0/
      data rhobar,etabar/0.221d0,0.340d0/
      end
