/* A stream is cut at the same places however it arrives. */
#include "tests/slha/check.h"

#include "slha/splitter.h"

#define ENTRIES "   1   1.00000000e+00   # one\n   2   2.00000000e+00   # two\n 3 3\n 4 4\n 5 5\n"

static uint32_t lines_of(const char *text)
{
    uint32_t lines = 0;
    for (const char *p = text; *p != '\0'; p++)
        lines += *p == '\n' || p[1] == '\0' || (*p == '\r' && p[1] != '\n');
    return lines;
}

static void check_arrival(const char *const *parts, const char *stream, size_t unit, size_t size,
                          size_t step)
{
    slha_splitter splitter = {0};
    size_t done = 0, arrived = 0;
    while (done < size) {
        const size_t cut = slha_split(&splitter, stream + done, arrived - done, arrived == size);
        if (cut == 0) {
            assert_true(arrived < size);
            arrived = arrived + step < size ? arrived + step : size;
            continue;
        }
        assert_non_null(*parts);
        assert_int_equal(cut, unit * strlen(*parts));
        assert_int_equal(splitter.lines, lines_of(*parts));
        parts++;
        done += cut;
    }
    assert_null(*parts);
}

/* `parts` ends with NULL. */
static void check(const char *const *parts)
{
    char stream[2048] = "", wide[4096];
    size_t size = 0;
    for (const char *const *part = parts; *part != NULL; size += strlen(*part++))
        memcpy(stream + size, *part, strlen(*part) + 1);
    for (size_t step = 1; step <= 2 * size; step++) {
        check_arrival(parts, stream, 1, size, step);
        check_arrival(parts, wide, 2, widen(wide, stream, step % 2), step);
    }
}

TEST(a_spectrum_starts_where_the_first_block_comes_again)
{
    check((const char *[]){"# one\nBlock SPINFO\n" ENTRIES ENTRIES "Block A\nBlock A\n" ENTRIES,
                           "\n# two\n  block spinfo # x\n" ENTRIES "DECAY 6 1\n" ENTRIES ENTRIES,
                           "BLOCK SPINFO\n" ENTRIES "# the end", NULL});
}

TEST(every_line_end_will_do)
{
    check((const char *[]){"Block A\r\n 1 2\r\n", "Block A\r 1 2\r", "Block A\r\n", NULL});
}

TEST(qnumbers_is_not_the_first_block)
{
    check((const char *[]){"Block QNUMBERS 1\nBlock QNUMBERS 2\nBlock A\n", "Block A\n", NULL});
}

TEST(each_event_file_is_one_spectrum)
{
    const char *events = "<LesHouchesEvents>\n<slha>\nBlock A\nBlock A\n</slha>\n<event>\n" ENTRIES
                         "</event>\n</LesHouchesEvents>\n\n";
    check((const char *[]){events, "<?xml v?>\n<LesHouchesEvents>\n<slha>\nBlock A\n</slha>\n",
                           "<slha>\nBlock A\n</slha>\n</LesHouchesEvents>\n", "Block A\n", NULL});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_spectrum_starts_where_the_first_block_comes_again),
        cmocka_unit_test(every_line_end_will_do), cmocka_unit_test(qnumbers_is_not_the_first_block),
        cmocka_unit_test(each_event_file_is_one_spectrum)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
