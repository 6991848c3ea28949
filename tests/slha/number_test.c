/* Numbers, against the compiler's and the C library's correctly rounded conversions. */
#include "tests/slha/check.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "slha/entry.h"
#include "slha/number.h"

static void check(const char *text, double expected)
{
    double found = NAN;
    if (!slha_real(span(text), &found) || found != expected || signbit(found) != signbit(expected))
        fail_msg("%.60s gives %a, not %a", text, found, expected);
}

TEST(every_spelling_is_read)
{
    check("1", 1);
    check("+1.", 1);
    check("-.5", -.5);
    check("-0.0", -0.0);
    check("1e3", 1e3);
    check("1.0D+03", 1e3);
    check("1.0d3", 1e3);
    check("1.0Q-03", 1e-3);
    check("3.3-107", 3.3e-107);
    check("-3.3+107", -3.3e107);
    check("0.391277476E+003", 391.277476);
    check("000000000000000000000000012.5", 12.5);
    check("4.9e-324", 4.9e-324);
    check("1e-99999999999999999999", 0);
    check("0e99999999999999999999", 0);
    check("1.7976931348623157e308", 1.7976931348623157e308);
}

TEST(all_else_is_refused)
{
    static const char *const faulty[] = {"",           "-",
                                         ".",          "e3",
                                         "1e",         "1e+",
                                         "1-2",        "12-107",
                                         "1.5-1",      "1,5",
                                         "nan",        "NaN",
                                         "inf",        "1e309",
                                         "0x10",       "1.0.",
                                         "1.0f",       "1 ",
                                         "--1",        "1e3.0",
                                         "***",        "1.0E-",
                                         "1_00",       "1.234567:9",
                                         "1.234567/9", "1e99999999999999999999"};
    for (size_t i = 0; i < COUNT(faulty); i++) {
        double value = 7;
        if (slha_real(span(faulty[i]), &value) || value != 7)
            fail_msg("'%s' is taken as a number", faulty[i]);
    }
}

TEST(a_far_digit_breaks_a_tie)
{
    char text[2100];
    (void)snprintf(text, sizeof text, "9007199254740993.%02000d", 0);
    check(text, 9007199254740992.0);
    (void)snprintf(text, sizeof text, "9007199254740993.%02000d", 1);
    check(text, 9007199254740994.0);
}

TEST(random_numbers_round_as_strtod_does)
{
    uint64_t seed = 1;
    for (int i = 0; i < 200000; i++) {
        char text[80];
        const int range = i % 4 == 0 ? 1000 : 80;
        const double x =
            ldexp((double)(int64_t)draw(&seed), (int)(draw(&seed) % range) - range / 2 - 63);
        (void)snprintf(text, sizeof text, i % 2 ? "%.*e" : "%.*g", (int)(draw(&seed) % 24), x);
        check(text, strtod(text, NULL));
    }
}

TEST(integers_have_nine_digits_at_most)
{
    long n;
    assert_true(slha_integer(span("0305"), &n) && n == 305);
    assert_true(slha_integer(span("-999999999"), &n) && n == -999999999);
    assert_false(slha_integer(span("1000000000"), &n));
    assert_false(slha_integer(span("1.0"), &n));
    assert_false(slha_integer(span("+"), &n));
}

TEST(a_value_may_be_followed_by_words_but_not_by_more_of_a_number)
{
    assert_true(slha_value(span("\t1.5#x")) == 1.5);
    assert_true(slha_value(span(" 1.5 energy 3")) == 1.5);
    static const char *const faulty[] = {"", " # 1", " 1.5 3", " 1.5 E+03", " 1.5x", " NaN # m"};
    for (size_t i = 0; i < COUNT(faulty); i++)
        assert_true(isnan(slha_value(span(faulty[i]))));
}

TEST(the_accords_format_rounds_as_strtod_does)
{
    uint64_t seed = 2;
    for (int i = 0; i < 200000; i++) {
        char text[80];
        const double x = ldexp((double)(int64_t)draw(&seed), (int)(draw(&seed) % 70) - 98);
        (void)snprintf(text, sizeof text, i % 2 ? "%18.8e   # m" : "%18.8E   # m", x);
        assert_true(slha_value(span(text)) == strtod(text, NULL));
    }
}

/* A tab before the number leads around the short way for that format. */
TEST(any_one_character_changes_it_as_it_does_other_numbers)
{
    static const char sound[] = " -1.23456789E+02   # m";
    for (size_t place = 1; place < strlen(sound); place++) {
        for (int c = 1; c < 256; c++) {
            char text[sizeof sound];
            memcpy(text, sound, sizeof sound);
            text[place] = (char)c;
            const double fast = slha_value(span(text));
            text[0] = '\t';
            const double general = slha_value(span(text));
            assert_true(fast == general || (isnan(fast) && isnan(general)));
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_spelling_is_read),
        cmocka_unit_test(all_else_is_refused),
        cmocka_unit_test(a_far_digit_breaks_a_tie),
        cmocka_unit_test(random_numbers_round_as_strtod_does),
        cmocka_unit_test(the_accords_format_rounds_as_strtod_does),
        cmocka_unit_test(any_one_character_changes_it_as_it_does_other_numbers),
        cmocka_unit_test(integers_have_nine_digits_at_most),
        cmocka_unit_test(a_value_may_be_followed_by_words_but_not_by_more_of_a_number)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
