! A program of release 2.0.0: calls each procedure of its module, and prints names and numbers.
program evaluator
  use susybsg
  implicit none
  type(susybsg_evaluator) :: e
  integer :: status

  call e%configure('modern.printed.yaml')
  call e%load_file('spheno.in')
  call e%set('susy.phase_At', 0.5d0)
  call e%evaluate()
  print '(a, es18.10)', 'br', e%number('br'), 'acp', e%number('acp'), 'c7_np', aimag(e%coefficient(7))
  call e%load(e%output('slha'), status)
  call e%set('rate=nlo', status)
  call e%evaluate(status)
  print '(a, es18.10)', 'br', e%number('br')
  print '(a, i4)', 'status', status, 'warning', len(e%warning(1))
  call e%set('susy.tanb=0', status)
  print '(a, i4)', 'status', status, 'message', min(len(e%error()), 1)
  call e%free()
end program evaluator
