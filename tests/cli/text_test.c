/* The fast ways of printing a number, against the C library's. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "text/text.h"

static void check(double x)
{
    char expected[32];
    snprintf(expected, sizeof expected, "%.8E", x + 0.0);
    text t = {0};
    text_real(&t, x);
    assert_string_equal(text_terminated(&t), expected);
    t.size = 0;
    text_exact(&t, x);
    assert_true(strtod(text_terminated(&t), NULL) == x);
    text_free(&t);
}

static void check_around(double x)
{
    check(nextafter(x, 0));
    check(x);
    check(-nextafter(x, INFINITY));
}

static void at_powers_of_ten_and_two(void **state)
{
    (void)state;
    check_around(0);
    for (int i = -300; i <= 300; i++) {
        check_around(pow(10, i));
        check_around(9.999999995 * pow(10, i));
        check_around(ldexp(1, i));
    }
}

static void at_random_numbers_and_ties(void **state)
{
    (void)state;
    unsigned short seed[3] = {1, 2, 3};
    for (int i = 0; i < 30000; i++) {
        check(pow(10, 30 * erand48(seed) - 18));
        check_around((floor(1e8 + 9e8 * erand48(seed)) + 0.5) * pow(10, -(i % 24)));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(at_powers_of_ten_and_two),
                                       cmocka_unit_test(at_random_numbers_and_ties)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
