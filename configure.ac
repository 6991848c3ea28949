AC_PREREQ([2.69])
AC_INIT([susybsg-slha], [1.0.0])
AC_CONFIG_SRCDIR([examples/spectra/sps1ap.slha])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([build-aux/m4])
AC_REQUIRE_AUX_FILE([tap-driver.sh])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_PROG_AWK
AM_PROG_AR
LT_INIT([disable-static])
PKG_PROG_PKG_CONFIG
PKG_INSTALLDIR

PKG_CHECK_MODULES([YAML], [yaml-0.1])
PKG_CHECK_MODULES([CMOCKA], [cmocka], [],
    [AC_MSG_WARN([cmocka is missing: make check will not build])])
AC_ARG_VAR([PYTHON], [Python 3 with pytest, for the tests only])
AC_PATH_PROG([PYTHON], [python3], [python3], [/usr/bin$PATH_SEPARATOR$PATH])

AC_ARG_ENABLE([werror],
    [AS_HELP_STRING([--enable-werror], [make compiler warnings errors])])
WARNING_CFLAGS="-Wall -Wextra -Wshadow -Wstrict-prototypes"
AS_IF([test "$enable_werror" = yes], [WARNING_CFLAGS="$WARNING_CFLAGS -Werror"])
AC_SUBST([WARNING_CFLAGS])

AM_CONDITIONAL([GNU_LD], [test "$with_gnu_ld" = yes])
AC_CONFIG_FILES([Makefile src/susybsg.pc src/fortran/susybsg-fortran.pc])
AC_OUTPUT
