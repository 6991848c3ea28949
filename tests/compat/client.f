c     A Fortran user's program of release 1.0.0, which changes one
c     input in each common block. It prints "name value" lines.
      program client
      implicit real*8 (a-h,l,m,o-z)
      dimension CISM(6),C7SM(2),C8SM(2),CINP(6),C7NP(2),C8NP(2)
      logical scheme(2),prob,eqmass(12)
      common/SMINPUTS/mz,mw,mtpole,mbmb,hsm,asmz,azinv
      common/BRINPUTS/a0inv,mcmc,rbs,hlam,ccsl,bsl,
     $     lambda,A,rhobar,etabar
      data mz,mw,mtpole,mbmb/91.1876d0,80.403d0,172.5d0,4.2d0/
      data hsm,asmz,azinv/115d0,0.1189d0,127.918d0/
      data a0inv,mcmc,rbs,hlam/137.036d0,1.27d0,50d0,0.12d0/
      data ccsl,bsl,lambda,A/0.580d0,0.1061d0,0.2272d0,0.818d0/
      data rhobar,etabar/0.221d0,0.340d0/
      do i = 0,4
         scheme = i.eq.4
         call WilsonCoeff(min(i,3),scheme,160.806d0,445d0,445d0,
     $        490.3d0,405.8d0,521.9d0,546.2d0,-594.4d0,-981.4d0,
     $        430.1d0,612.1d0,191.7d0,391.3d0,9.768d0,
     $        CISM,C7SM,C8SM,CINP,C7NP,C8NP,prob,eqmass)
         call getBR(160.806d0,160.806d0,2.5d0,1d0,1.6d0,
     $        CINP,C7NP,C8NP,BR)
         write(*,'(a,es21.12)') 'br',BR,'CISM1',CISM(1),
     $        'C7SM1',C7SM(1),'C8SM2',C8SM(2),'CINP4',CINP(4),
     $        'C7NP1',C7NP(1),'C7NP2',C7NP(2),'C8NP1',C8NP(1),
     $        'C8NP2',C8NP(2),'eqmass',dble(count([prob,eqmass]))
      enddo
      end
