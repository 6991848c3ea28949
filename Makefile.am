# One non-recursive build. Each folder's local.am appends to the lists declared here.

ACLOCAL_AMFLAGS = -I build-aux/m4
AM_CPPFLAGS = -I$(top_srcdir)/src -I$(top_srcdir) -D_XOPEN_SOURCE=700 $(YAML_CFLAGS) $(CMOCKA_CFLAGS)
AM_CFLAGS = -std=c11 -fno-math-errno -fno-trapping-math $(COMPLEX_CFLAGS) $(LTO_CFLAGS)
AM_CFLAGS += -fvisibility=hidden -pthread $(WARNING_CFLAGS)
# For all that has no _LDFLAGS of its own, as the test programs.
AM_LDFLAGS = $(NO_LTO)

bin_PROGRAMS =
lib_LTLIBRARIES =
include_HEADERS =
dist_man_MANS =
pkgconfig_DATA =
check_PROGRAMS =
check_LTLIBRARIES =
EXTRA_PROGRAMS =
BUILT_SOURCES =
CLEANFILES =
EXTRA_DIST = docs quickstart build-aux/check build-aux/install-packages examples/spectra
EXTRA_DIST += tests/gluino/yardstick tests/data
EXTRA_DIST += examples/plot
EXTRA_DIST += examples/cluster/Snakefile examples/cluster/config.yaml examples/cluster/parallel.sh

completiondir = $(datadir)/bash-completion/completions
dist_completion_DATA = src/cli/susybsg-slha.bash

noinst_LTLIBRARIES = libphysics.la libslha.la libio.la
libphysics_la_SOURCES =
libslha_la_SOURCES =
libio_la_SOURCES =

# What a test program links, unless it has an _LDADD of its own.
LDADD = libio.la libslha.la libphysics.la $(YAML_LIBS) $(CMOCKA_LIBS) -lm

# Every test speaks TAP. tests/run-pytest finds tests/**/test_*.py by itself.
TESTS = tests/run-pytest
LOG_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) $(top_srcdir)/build-aux/tap-driver.sh
AM_TESTS_ENVIRONMENT = export CMOCKA_MESSAGE_OUTPUT=TAP PYTHON='$(PYTHON)' CC='$(CC)' \
	SUSYBSG='$(abs_top_builddir)/susybsg-slha' SUSYBSG_BUILD='$(abs_top_builddir)' \
	SUSYBSG_SOURCE='$(abs_top_srcdir)';
EXTRA_DIST += tests/run-pytest tests/pytest.ini tests/tap_report.py

dist-hook:
	find $(distdir) -name __pycache__ -prune -exec rm -r {} +

# These folders are installed whole, so that the README's links and commands work in $(docdir).
doc_folders = docs examples/spectra examples/library examples/python examples/plot examples/cluster
dist_doc_DATA = README.md NEWS CITATION.cff

install-data-local:
	for folder in $(doc_folders); do \
	    $(MKDIR_P) '$(DESTDIR)$(docdir)'/$$folder && \
	    $(INSTALL_DATA) $$(find $(srcdir)/$$folder -maxdepth 1 -type f) \
	        '$(DESTDIR)$(docdir)'/$$folder || exit; \
	done
	chmod +x '$(DESTDIR)$(docdir)'/examples/*/*.sh

uninstall-local:
	(cd $(srcdir) && find $(doc_folders) -type f) | \
	    while read -r file; do rm -f '$(DESTDIR)$(docdir)'/"$$file"; done

include slha/local.am
include src/numerics/local.am
include src/model/local.am
include src/wilson/local.am
include src/wilson/mssm/gluino/local.am
include src/wilson/mssm/thresholds/local.am
include src/wilson/three_loop/local.am
include src/rate/local.am
include src/text/local.am
include src/settings/local.am
include src/spectrum/local.am
include src/point/local.am
include src/formats/local.am
include src/api/local.am
include src/fortran/local.am
include src/python/local.am
include src/cli/local.am
include tests/physics/local.am
include tests/library/local.am
include tests/python/local.am
include tests/gluino/local.am
include tests/slha/local.am
include tests/fuzz/local.am
include tests/examples/local.am
include tests/cli/local.am
include tests/bench/local.am
include tests/nnlo/local.am
include tests/thresholds/local.am
include tests/doublets/local.am
include tests/models/local.am
include tests/streams/local.am
include tests/compat/local.am
include tests/reader/local.am
