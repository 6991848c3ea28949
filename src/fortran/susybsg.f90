! The module susybsg: the evaluator of susybsg.h for Fortran 2008. Compile it with your program:
!
!     gfortran $(pkg-config --variable=module susybsg-fortran) program.f90 \
!              $(pkg-config --libs susybsg-fortran)
!
! Each subroutine that can fail has an optional `status`, which is 0 or a susybsg_status; error()
! then has the message. Without it, a failure prints the message and stops, as Fortran's own
! statements do. Use one evaluator for each thread. It frees itself. An assignment makes a second
! name for the same evaluator, which then lasts as long as either.
module susybsg
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: error_unit
  implicit none
  private

  integer, parameter :: NO_MEMORY = 9, UNKNOWN_NAME = 203 ! of susybsg_status

  type, public :: susybsg_evaluator
    private
    type(c_ptr) :: handle = c_null_ptr
    integer, pointer :: owners => null()
    type(c_ptr) :: home = c_null_ptr ! the address of handle, which tells an owner from a mere copy
  contains
    final :: finalise
    procedure, private :: share
    generic :: assignment(=) => share
    procedure :: configure, load, load_file, evaluate
    procedure :: free => release
    procedure :: number, coefficient, output, error, warning, warning_name
    procedure, private :: set_text, set_number, set_single
    generic :: set => set_text, set_number, set_single
  end type

  abstract interface
    integer(c_int) function takes_string(handle, string) bind(c)
      import
      type(c_ptr), value :: handle
      character(kind=c_char), intent(in) :: string(*)
    end function
  end interface
  procedure(takes_string), bind(c, name='susybsg_configure') :: c_configure
  procedure(takes_string), bind(c, name='susybsg_set') :: c_set
  procedure(takes_string), bind(c, name='susybsg_load_file') :: c_load_file

  interface
    type(c_ptr) function c_new() bind(c, name='susybsg_evaluator_new')
      import
    end function
    subroutine c_free(handle) bind(c, name='susybsg_evaluator_free')
      import
      type(c_ptr), value :: handle
    end subroutine
    integer(c_int) function c_set_number(handle, key, x) bind(c, name='susybsg_set_number')
      import
      type(c_ptr), value :: handle
      character(kind=c_char), intent(in) :: key(*)
      real(c_double), value :: x
    end function
    integer(c_int) function c_load(handle, slha, size, source) bind(c, name='susybsg_load')
      import
      type(c_ptr), value :: handle, source
      character(kind=c_char), intent(in) :: slha(*)
      integer(c_size_t), value :: size
    end function
    integer(c_int) function c_evaluate(handle) bind(c, name='susybsg_evaluate')
      import
      type(c_ptr), value :: handle
    end function
    integer(c_int) function c_number(handle, name, x) bind(c, name='susybsg_number')
      import
      type(c_ptr), value :: handle
      character(kind=c_char), intent(in) :: name(*)
      real(c_double), intent(out) :: x
    end function
    integer(c_int) function c_coefficient(handle, which, sm, np) bind(c, name='susybsg_coefficient')
      import
      type(c_ptr), value :: handle
      integer(c_int), value :: which
      complex(c_double_complex), intent(out) :: sm, np
    end function
    integer(c_int) function c_output(handle, format, bytes, size) bind(c, name='susybsg_output')
      import
      type(c_ptr), value :: handle
      character(kind=c_char), intent(in) :: format(*)
      type(c_ptr), intent(out) :: bytes
      integer(c_size_t), intent(out) :: size
    end function
    type(c_ptr) function c_error(handle, line) bind(c, name='susybsg_error')
      import
      type(c_ptr), value :: handle, line
    end function
    type(c_ptr) function c_warning(handle, index, line) bind(c, name='susybsg_warning')
      import
      type(c_ptr), value :: handle, line
      integer(c_size_t), value :: index
    end function
    type(c_ptr) function c_warning_name(handle, index) bind(c, name='susybsg_warning_name')
      import
      type(c_ptr), value :: handle
      integer(c_size_t), value :: index
    end function
    integer(c_size_t) function strlen(string) bind(c)
      import
      type(c_ptr), value :: string
    end function
  end interface

contains

  ! The option -c: a preset or a YAML file.
  subroutine configure(self, name, status)
    class(susybsg_evaluator), intent(inout) :: self
    character(*), intent(in) :: name
    integer, intent(out), optional :: status
    if (started(self, status)) call check(self, c_configure(self%handle, to_c(name)), status)
  end subroutine

  ! The option -s: set('KEY=VALUE', status), or set('KEY', integer, status). Fortran cannot tell
  ! the two apart, so the sign = says whether x is the status or the value.
  subroutine set_text(self, assignment, x, status)
    class(susybsg_evaluator), intent(inout) :: self
    character(*), intent(in) :: assignment
    integer, optional :: x
    integer, intent(out), optional :: status
    if (.not. present(x)) then
      call assign_text(self, assignment, status)
    else if (index(assignment, '=') > 0) then
      call assign_text(self, assignment, x)
    else
      call set_number(self, assignment, real(x, c_double), status)
    end if
  end subroutine

  subroutine assign_text(self, assignment, status)
    class(susybsg_evaluator), intent(inout) :: self
    character(*), intent(in) :: assignment
    integer, intent(out), optional :: status
    if (started(self, status)) call check(self, c_set(self%handle, to_c(assignment)), status)
  end subroutine

  subroutine set_number(self, key, x, status)
    class(susybsg_evaluator), intent(inout) :: self
    character(*), intent(in) :: key
    real(c_double), intent(in) :: x
    integer, intent(out), optional :: status
    if (started(self, status)) call check(self, c_set_number(self%handle, to_c(key), x), status)
  end subroutine

  ! The decimal number that was typed, so that 1.6 is 1.6d0.
  subroutine set_single(self, key, x, status)
    class(susybsg_evaluator), intent(inout) :: self
    character(*), intent(in) :: key
    real(c_float), intent(in) :: x
    integer, intent(out), optional :: status
    character(20) :: digits
    real(c_double) :: typed
    write (digits, '(es20.6e3)') x
    read (digits, *) typed
    if (abs(real(typed, c_float) - x) > 0) typed = x
    call set_number(self, key, typed, status)
  end subroutine

  ! SLHA text, with new_line('a') between its lines.
  subroutine load(self, slha, status)
    class(susybsg_evaluator), intent(inout) :: self
    character(*), intent(in) :: slha
    integer, intent(out), optional :: status
    if (.not. started(self, status)) return
    call check(self, c_load(self%handle, to_c(slha), len_trim(slha, c_size_t), c_null_ptr), status)
  end subroutine

  subroutine load_file(self, path, status)
    class(susybsg_evaluator), intent(inout) :: self
    character(*), intent(in) :: path
    integer, intent(out), optional :: status
    if (started(self, status)) call check(self, c_load_file(self%handle, to_c(path)), status)
  end subroutine

  subroutine evaluate(self, status)
    class(susybsg_evaluator), intent(inout) :: self
    integer, intent(out), optional :: status
    if (started(self, status)) call check(self, c_evaluate(self%handle), status)
  end subroutine

  ! Leaves a new evaluator.
  subroutine release(self)
    class(susybsg_evaluator), intent(inout), target :: self
    if (c_associated(self%home, c_loc(self%handle))) then
      self%owners = self%owners - 1
      if (self%owners == 0) then
        call c_free(self%handle)
        deallocate (self%owners)
      end if
    end if
    self%handle = c_null_ptr
    self%home = c_null_ptr
    nullify (self%owners)
  end subroutine

  impure elemental subroutine finalise(self)
    type(susybsg_evaluator), intent(inout), target :: self
    call release(self)
  end subroutine

  impure elemental subroutine share(self, other)
    class(susybsg_evaluator), intent(inout), target :: self
    type(susybsg_evaluator), intent(in) :: other
    if (c_associated(self%handle, other%handle)) return
    call release(self)
    if (.not. c_associated(other%handle)) return
    self%handle = other%handle
    self%owners => other%owners
    self%owners = self%owners + 1
    self%home = c_loc(self%handle)
  end subroutine

  ! A result by its name in CSV or JSON, or the value used for a real setting. NaN if there is none.
  real(c_double) function number(self, name)
    class(susybsg_evaluator), intent(in) :: self
    character(*), intent(in) :: name
    if (c_number(in_use(self), to_c(name), number) == UNKNOWN_NAME) &
      call fail('no result is named ' // name)
  end function

  ! The new physics in C1 to C8, C7' (9) or C8' (10) at scales.muout. NaN if there is none.
  complex(c_double_complex) function coefficient(self, i)
    class(susybsg_evaluator), intent(in) :: self
    integer, intent(in) :: i
    complex(c_double_complex) :: sm
    if (c_coefficient(in_use(self), int(i - 1, c_int), sm, coefficient) == UNKNOWN_NAME) &
      call fail('the coefficients count from 1 to 10')
  end function

  ! What the program writes in the format 'slha', 'csv', 'json', 'wcxf', 'report' or 'config'.
  function output(self, format)
    class(susybsg_evaluator), intent(in) :: self
    character(*), intent(in) :: format
    character(:), allocatable :: output
    type(c_ptr) :: bytes
    integer(c_size_t) :: size
    if (c_output(in_use(self), to_c(format), bytes, size) /= 0) &
      call fail('there is no output as ' // format)
    call from_c(bytes, size, output)
  end function

  ! Why the last subroutine failed, or ''.
  function error(self)
    class(susybsg_evaluator), intent(in) :: self
    character(:), allocatable :: error
    type(c_ptr) :: string
    string = c_error(in_use(self), c_null_ptr)
    call from_c(string, strlen(string), error)
  end function

  ! The point's warnings count from 1; '' past the last.
  function warning(self, i)
    class(susybsg_evaluator), intent(in) :: self
    integer, intent(in) :: i
    character(:), allocatable :: warning
    type(c_ptr) :: string
    string = c_warning(in_use(self), int(i - 1, c_size_t), c_null_ptr)
    warning = ''
    if (c_associated(string)) call from_c(string, strlen(string), warning)
  end function

  ! That warning's name, as the setting warnings.ignore takes it.
  function warning_name(self, i)
    class(susybsg_evaluator), intent(in) :: self
    integer, intent(in) :: i
    character(:), allocatable :: warning_name
    type(c_ptr) :: string
    string = c_warning_name(in_use(self), int(i - 1, c_size_t))
    warning_name = ''
    if (c_associated(string)) call from_c(string, strlen(string), warning_name)
  end function

  logical function started(self, status)
    class(susybsg_evaluator), intent(inout), target :: self
    integer, intent(out), optional :: status
    if (.not. c_associated(self%handle)) then
      self%handle = c_new()
      if (c_associated(self%handle)) then
        allocate (self%owners, source=1)
        self%home = c_loc(self%handle)
      end if
    end if
    started = c_associated(self%handle)
    if (present(status)) status = merge(0, NO_MEMORY, started)
    if (.not. (started .or. present(status))) call fail('out of memory')
  end function

  type(c_ptr) function in_use(self)
    class(susybsg_evaluator), intent(in) :: self
    in_use = self%handle
    if (.not. c_associated(in_use)) call fail('nothing has been evaluated')
  end function

  subroutine check(self, outcome, status)
    class(susybsg_evaluator), intent(in) :: self
    integer(c_int), intent(in) :: outcome
    integer, intent(out), optional :: status
    if (present(status)) then
      status = outcome
    else if (outcome /= 0) then
      call fail(self%error())
    end if
  end subroutine

  subroutine fail(message)
    character(*), intent(in) :: message
    write (error_unit, '(2a)') 'susybsg: error: ', message
    flush (error_unit)
    error stop 1
  end subroutine

  pure function to_c(string)
    character(*), intent(in) :: string
    character(len_trim(string) + 1) :: to_c
    to_c = trim(string) // c_null_char
  end function

  subroutine from_c(bytes, size, string)
    type(c_ptr), intent(in) :: bytes
    integer(c_size_t), intent(in) :: size
    character(:), allocatable, intent(out) :: string
    character(kind=c_char), pointer :: characters(:)
    call c_f_pointer(bytes, characters, [size])
    allocate (character(size) :: string)
    string = transfer(characters, string)
  end subroutine
end module susybsg
