/* The evaluator's states, and that want of memory is a status. What it computes is compared with
 * the program in tests/python. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "susybsg.h"

/* The linker sends the library's allocations here. The one with this number fails. */
static long allocations, failing;

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker's names */
void *__real_malloc(size_t size), *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *memory, size_t size);

void *__wrap_malloc(size_t size)
{
    return ++allocations == failing ? NULL : __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size)
{
    return ++allocations == failing ? NULL : __real_calloc(count, size);
}

void *__wrap_realloc(void *memory, size_t size)
{
    return ++allocations == failing ? NULL : __real_realloc(memory, size);
}
/* NOLINTEND(bugprone-reserved-identifier) */

static const char *in_source(const char *name)
{
    static char path[4096];
    snprintf(path, sizeof path, "%s/%s", getenv("SUSYBSG_SOURCE") ? getenv("SUSYBSG_SOURCE") : ".",
             name);
    return path;
}

static int create(void **state)
{
    *state = susybsg_evaluator_new();
    return *state == NULL;
}

static int destroy(void **state)
{
    susybsg_evaluator_free(*state);
    return 0;
}

static double number(const susybsg_evaluator *e, const char *name)
{
    double value;
    assert_int_equal(susybsg_number(e, name, &value), SUSYBSG_OK);
    return value;
}

static void it_agrees_with_the_calls_on_structures(void **state)
{
    susybsg_evaluator *e = *state;
    assert_false(susybsg_load_file(e, in_source("examples/spectra/sps1ap-slha2.slha")) ||
                 susybsg_set(e, "imod = 4"));
    susybsg_sminputs sm;
    susybsg_model model;
    susybsg_flavour flavour;
    susybsg_rate_settings settings;
    susybsg_wilson wilson;
    susybsg_prediction p = {0};
    susybsg_default_rate_settings(&settings);
    assert_false(susybsg_read(e, &sm, &model, &flavour) ||
                 susybsg_match(&sm, &model, NULL, &wilson) ||
                 susybsg_predict(&sm, &settings, &wilson, NULL, &p) || susybsg_evaluate(e));
    assert_ptr_equal(model.flavour, &flavour);
    assert_true(number(e, "br") == p.br && number(e, "br_error") == p.br_error);
    assert_true(number(e, "susy.mHp") == model.susy.mHp);
    susybsg_complex c_sm, c_np;
    assert_false(susybsg_coefficient(e, SUSYBSG_C7, &c_sm, &c_np));
    assert_true(fabs(c_np.re - number(e, "c7_np")) < 1e-12 && fabs(c_sm.re + 0.19) < 0.01);
}

static void no_result_outlives_its_inputs(void **state)
{
    susybsg_evaluator *e = *state;
    double value;
    const char *bytes;
    assert_int_equal(susybsg_number(e, "br", &value), SUSYBSG_NO_RESULT);
    assert_false(susybsg_evaluate(e));
    assert_int_equal(susybsg_number(e, "br_d", &value), SUSYBSG_NO_RESULT);
    assert_int_equal(susybsg_number(e, "susy.mHp", &value), SUSYBSG_NO_RESULT);
    assert_int_equal(susybsg_number(e, "BR", &value), SUSYBSG_UNKNOWN_NAME);
    assert_int_equal(susybsg_output(e, "xml", &bytes, NULL), SUSYBSG_UNKNOWN_NAME);
    assert_false(susybsg_set_number(e, "scales.mub", 3));
    assert_int_equal(susybsg_number(e, "br", &value), SUSYBSG_NO_RESULT);
    assert_int_equal(susybsg_output(e, "json", &bytes, NULL), SUSYBSG_NO_RESULT);
    assert_true(isnan(value) && *bytes == '\0');

    assert_int_equal(susybsg_load_file(e, in_source("absent")), SUSYBSG_CANNOT_READ);
    assert_int_equal(susybsg_evaluate(e), SUSYBSG_BAD_SPECTRUM);
    assert_false(susybsg_load(e, NULL, 0, NULL) || susybsg_evaluate(e));
}

static void a_failed_call_changes_no_setting(void **state)
{
    susybsg_evaluator *e = *state;
    static const char yaml[] = "E0: 1.7\nscales: {mub: 99}\n";
    long line;
    assert_int_equal(susybsg_configure_yaml(e, yaml, strlen(yaml)), SUSYBSG_BAD_SETTING);
    assert_non_null(strstr(susybsg_error(e, &line), "scales.mub = 99 is out of range"));
    assert_int_equal(line, 2);
    assert_int_equal(susybsg_set_number(e, "E0", NAN), SUSYBSG_BAD_SETTING);
    assert_int_equal(susybsg_configure(e, "moden"), SUSYBSG_CANNOT_READ);
    assert_false(susybsg_evaluate(e));
    assert_true(number(e, "E0") == 1.6 && *susybsg_error(e, NULL) == '\0');
}

static void a_bad_point_has_its_status_and_output(void **state)
{
    susybsg_evaluator *e = *state;
    const char *bytes;
    assert_false(susybsg_load_file(e, in_source("examples/spectra/sps1ap.slha")) ||
                 susybsg_set(e, "susy.At=5e4"));
    assert_int_equal(susybsg_evaluate(e), SUSYBSG_TACHYONIC_STOP);
    assert_false(susybsg_output(e, "slha", &bytes, NULL));
    assert_non_null(strstr(bytes, "     4   a stop is tachyonic"));
    assert_false(susybsg_load(e, "no spectrum", 11, NULL));
    assert_int_equal(susybsg_evaluate(e), SUSYBSG_BAD_SPECTRUM);
}

enum { POINTS = 3 };

static susybsg_status scan_masses(susybsg_evaluator *e, double *statuses, const char **messages)
{
    const double masses[POINTS] = {500, -1, 30};
    return susybsg_scan(e, POINTS, 1, (const char *[]){"susy.mHp"}, (const double *[]){masses},
                        NULL, 1, &statuses, messages);
}

static void a_scan_can_be_interrupted_and_leaves_the_settings(void **state)
{
    susybsg_evaluator *e = *state;
    double statuses[POINTS];
    const char *messages[POINTS];
    assert_string_equal(susybsg_column(0), "status");
    assert_int_equal(scan_masses(e, statuses, messages), SUSYBSG_BAD_SETTING);
    assert_false(susybsg_set(e, "susy.tanb=10"));
    susybsg_interrupt(e);
    assert_int_equal(scan_masses(e, statuses, NULL), SUSYBSG_INTERRUPTED);
    assert_false(scan_masses(e, statuses, messages));
    assert_true(statuses[0] == 0 && statuses[1] == SUSYBSG_BAD_SETTING && statuses[2] == 0);
    assert_true(!*messages[0] && strstr(messages[1], "range") && strstr(messages[2], "lighter"));
    assert_int_equal(susybsg_evaluate(e), SUSYBSG_BAD_SETTING);
}

static void digest(uint64_t *hash, const char *bytes)
{
    while (*bytes != '\0')
        *hash = *hash * 31 + (unsigned char)*bytes++;
}

/* Takes every path that allocates, and digests all that comes out. */
static susybsg_status use_everything(susybsg_evaluator *e, uint64_t *hash)
{
    const char *const formats[] = {"csv", "json", "wcxf", "report", "config", "slha"}, *bytes = "";
    size_t size = 0;
    double statuses[POINTS];
    const char *messages[POINTS];
    susybsg_status status;
    if ((status = susybsg_configure(e, in_source("config/paper.yaml"))) ||
        (status = susybsg_set(e, "reference.sm_source=here")) ||
        (status = susybsg_set(e, "fit.mb=4.5")) ||
        (status = susybsg_load_file(e, in_source("examples/spectra/sps1ap-spheno.slha"))))
        return status;
    for (int round = 0; round < 2 && !status; round++) {
        status = susybsg_evaluate(e);
        for (size_t i = 0; i < sizeof formats / sizeof *formats && !status; i++) {
            status = susybsg_output(e, formats[i], &bytes, &size);
            digest(hash, bytes);
        }
        status = status ? status : susybsg_load(e, bytes, size, "again");
    }
    status = status ? status : scan_masses(e, statuses, messages);
    for (int i = 0; i < POINTS && !status; i++)
        digest(hash, messages[i]);
    return status;
}

static void each_allocation_may_fail(void **state)
{
    uint64_t expected = 0;
    assert_false(use_everything(*state, &expected));
    long refusals = 0;
    for (long which = 1, made = 1; which <= made; which++) {
        allocations = 0;
        failing = which;
        uint64_t hash = 0;
        susybsg_evaluator *e = susybsg_evaluator_new();
        const susybsg_status status = e == NULL ? SUSYBSG_NO_MEMORY : use_everything(e, &hash);
        made = allocations < which ? 0 : which + 1;
        failing = 0;
        if (status != SUSYBSG_NO_MEMORY && (status != SUSYBSG_OK || hash != expected))
            fail_msg("allocation %ld gives status %d, or another output", which, status);
        refusals += status == SUSYBSG_NO_MEMORY;
        hash = 0;
        assert_true(e == NULL || (!use_everything(e, &hash) && hash == expected));
        susybsg_evaluator_free(e);
    }
    assert_true(refusals > 20);
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, create, destroy)

int main(void)
{
    const struct CMUnitTest tests[] = {TEST(it_agrees_with_the_calls_on_structures),
                                       TEST(no_result_outlives_its_inputs),
                                       TEST(a_failed_call_changes_no_setting),
                                       TEST(a_bad_point_has_its_status_and_output),
                                       TEST(a_scan_can_be_interrupted_and_leaves_the_settings),
                                       TEST(each_allocation_may_fail)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
