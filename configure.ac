AC_PREREQ([2.69])
AC_INIT([susybsg-slha], [3.0.0])
AC_CONFIG_SRCDIR([examples/spectra/sps1ap.slha])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([build-aux/m4])
AC_REQUIRE_AUX_FILE([tap-driver.sh])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])
AM_MAINTAINER_MODE([enable])

dnl -O3 takes 3% off a point. A CFLAGS that is given stands.
cflags_given=${CFLAGS+yes}
AC_PROG_CC
AS_IF([test -z "$cflags_given" && test "$CFLAGS" = "-g -O2"], [CFLAGS="-g -O3"])
AC_PROG_AWK
AC_PROG_LN_S
AM_PROG_AR
LT_INIT([disable-static])
PKG_PROG_PKG_CONFIG
PKG_INSTALLDIR

PKG_CHECK_MODULES([YAML], [yaml-0.1])
PKG_CHECK_MODULES([CMOCKA], [cmocka], [],
    [AC_MSG_WARN([cmocka is missing: make check will not build])])
AC_ARG_VAR([PYTHON], [Python 3.9 or later, for the package susybsg and, with pytest, the tests])
AC_PATH_PROG([PYTHON], [python3], [python3], [/usr/bin$PATH_SEPARATOR$PATH])

dnl The package is not compiled, so Python only has to say where it goes.
AC_MSG_CHECKING([where the Python package goes])
AS_IF([test "$prefix" = NONE], [python_prefix=$ac_default_prefix], [python_prefix=$prefix])
AS_IF([test "$enable_shared" = yes],
    [site_folder=$("$PYTHON" "$srcdir/src/python/site_folder.py" "$python_prefix" 2>/dev/null)])
AC_SUBST([pythondir], ['${prefix}'/$site_folder])
AM_CONDITIONAL([PYTHON_PACKAGE], [test -n "$site_folder"])
AC_MSG_RESULT([${site_folder:-nowhere: it needs Python 3.9 and a shared library}])

AC_ARG_ENABLE([werror],
    [AS_HELP_STRING([--enable-werror], [make compiler warnings errors])])
WARNING_CFLAGS="-Wall -Wextra -Wshadow -Wstrict-prototypes"
AS_IF([test "$enable_werror" = yes], [WARNING_CFLAGS="$WARNING_CFLAGS -Werror"])
AC_SUBST([WARNING_CFLAGS])

dnl Without this, every complex product has a branch for infinities, which no input can reach.
AC_MSG_CHECKING([whether the compiler has -fcx-fortran-rules])
saved_CFLAGS=$CFLAGS
CFLAGS="$CFLAGS -Werror -fcx-fortran-rules"
AC_COMPILE_IFELSE([AC_LANG_SOURCE([[int x;]])], [COMPLEX_CFLAGS=-fcx-fortran-rules])
CFLAGS=$saved_CFLAGS
AC_MSG_RESULT([${COMPLEX_CFLAGS:-no}])
AC_SUBST([COMPLEX_CFLAGS])

dnl Loading shared libraries takes longer than evaluating a spectrum. Sanitizers need them, though.
AC_ARG_ENABLE([static-program],
    [AS_HELP_STRING([--disable-static-program], [link the program against shared libraries])])
AS_CASE(["$CC $CFLAGS $LDFLAGS"], [*-fsanitize*], [enable_static_program=no])
AS_IF([test "$enable_static_program" != no], [
    AC_MSG_CHECKING([whether the program can be linked statically])
    saved_LIBS=$LIBS
    LIBS="-static -pthread $YAML_LIBS -lm $LIBS"
    AC_LINK_IFELSE([AC_LANG_CALL([], [yaml_get_version_string])],
        [enable_static_program=yes PROGRAM_LDFLAGS=-all-static], [enable_static_program=no])
    LIBS=$saved_LIBS
    AC_MSG_RESULT([$enable_static_program])])
AC_SUBST([PROGRAM_LDFLAGS])

dnl Link-time optimisation takes 4% off a point. The objects also hold ordinary code, with which the
dnl test programs link quickly. A static library would tie its users to this compiler's version.
AC_ARG_ENABLE([lto], [AS_HELP_STRING([--disable-lto], [do not optimise at link time])])
AS_CASE(["$enable_static $CC $CFLAGS"], [yes*|*-fsanitize*], [enable_lto=no])
AS_IF([test "$enable_lto" != no], [
    AC_MSG_CHECKING([whether the compiler can optimise at link time])
    saved_CFLAGS=$CFLAGS
    CFLAGS="$CFLAGS -Werror -flto=auto -ffat-lto-objects"
    AC_LINK_IFELSE([AC_LANG_PROGRAM([], [[
        #ifdef __clang__
        #error its objects need a linker of its own
        #endif]])],
        [enable_lto=yes LTO_CFLAGS="-flto=auto -ffat-lto-objects" NO_LTO=-fno-lto], [enable_lto=no])
    CFLAGS=$saved_CFLAGS
    AC_MSG_RESULT([$enable_lto])])
AC_SUBST([LTO_CFLAGS])
AC_SUBST([NO_LTO])

AM_CONDITIONAL([GNU_LD], [test "$with_gnu_ld" = yes])
AC_MSG_CHECKING([whether the two-loop terms can use AVX2 and AVX-512])
saved_CFLAGS=$CFLAGS
CFLAGS="$CFLAGS -mavx512f -mavx512dq -mfma"
AC_LINK_IFELSE([AC_LANG_PROGRAM([], [[return __builtin_cpu_supports("avx512dq");]])],
    [x86_lanes=yes; AC_DEFINE([HAVE_X86_LANES])], [x86_lanes=no])
CFLAGS=$saved_CFLAGS
AC_MSG_RESULT([$x86_lanes])
AM_CONDITIONAL([X86_LANES], [test "$x86_lanes" = yes])

AC_CONFIG_FILES([Makefile src/susybsg.pc src/fortran/susybsg-fortran.pc])
AC_OUTPUT
