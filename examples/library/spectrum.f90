! Evaluates SLHA.in with the preset `modern`, and then with a CP phase.
!
!     gfortran $(pkg-config --variable=module susybsg-fortran) spectrum.f90 \
!              $(pkg-config --libs susybsg-fortran)
program spectrum
  use susybsg
  implicit none
  type(susybsg_evaluator) :: e
  integer :: phase, status, i

  call e%configure('modern') ! NNLO, the full thresholds, and an error estimate for each point
  call e%set('scales.mub=2')
  call e%load_file('SLHA.in')

  do phase = 0, 1
    call e%set('susy.phase_At', dble(phase))
    call e%evaluate(status)
    if (status /= 0) then
      print '(2a)', 'error: ', e%error()
      cycle
    end if
    print '(5(a, es11.4))', 'susy.phase_At =', e%number('susy.phase_At'), &
      ', br =', e%number('br'), ', br_error =', e%number('br_error'), &
      ', br_d =', e%number('br_d'), ', acp =', e%number('acp')
    print '(a, 2f9.5)', '  new physics in C7:', e%coefficient(7)
    i = 1
    do while (e%warning(i) /= '')
      print '(2a)', '  warning: ', e%warning(i)
      i = i + 1
    end do
  end do
  call e%free()
end program spectrum
