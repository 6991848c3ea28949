/* Indexing a text, stepping through it and writing it back. */
#include "tests/slha/check.h"

#include <math.h>
#include <stdlib.h>

#include "slha/entry.h"
#include "slha/writer.h"

static slha_document document;

static slha_status parse(const char *text)
{
    return slha_parse(&document, text, strlen(text));
}

typedef struct {
    char bytes[512];
    size_t size;
} buffer;

static void append(void *context, const char *bytes, size_t size)
{
    buffer *b = context;
    assert_true(b->size + size < sizeof b->bytes);
    memcpy(b->bytes + b->size, bytes, size);
    b->size += size;
}

static buffer with_new_block(const char *addition)
{
    buffer out = {0};
    slha_writer writer = slha_writer_start(&document, append, &out);
    slha_insert(&writer, document.tail, addition, strlen(addition));
    slha_writer_finish(&writer);
    return out;
}

TEST(blocks_end_at_the_next_keyword)
{
    assert_int_equal(
        parse("\xef\xbb\xbf"
              "bLoCk Mass#m\r\n25 125\r# c\n\n\t37 400 # H+\n"
              "DECAY 25 1e-3\n 1.0 2 5 -5\n"
              "  BLOCK\tA_NAME_THAT_IS_TOO_LONG\nblocked 1\nXSECTION 1\n 2\nblock mass"),
        SLHA_OK);
    assert_int_equal(document.block_count, 3);
    assert_string_equal(document.blocks[1].name, "A_NAME_THAT_IS_");
    const slha_block *mass = slha_find(&document, "MASS", NULL);
    assert_int_equal(slha_find(&document, "MASS", mass)->line, 12);
    assert_null(slha_find(&document, "MAS", NULL));

    slha_line line = slha_header(&document, mass);
    slha_entry entry = {0};
    assert_true(slha_next_entry(&document, mass, &line, 1, &entry));
    assert_true(entry.index[0] == 25 && slha_value(entry.rest) == 125 && line.number == 2);
    assert_true(slha_next_data(&document, mass, &line));
    assert_int_equal(line.number, 5);
    assert_span(slha_data(slha_line_text(&document, &line)), "37 400");
    assert_span(slha_comment(slha_line_text(&document, &line)), "H+");
    assert_false(slha_next_line(&document, mass, &line));
}

TEST(the_scale_is_read_in_every_spelling)
{
    static const char *const headers[] = {
        "Block a Q=1e3",      "Block a Q = 1e3 # Q=2",    "Block a q =1.0D+03",
        "Block a\tQ=\t1000#", "Block a word Q= 1e3 word", "Block a Q 1000"};
    for (size_t i = 0; i < COUNT(headers); i++) {
        parse(headers[i]);
        assert_true(slha_scale(&document, document.blocks) == 1000);
    }
    parse("Block a # Q= 5\n");
    assert_true(slha_scale(&document, document.blocks) == 0);
    parse("Block a Q=\n 1 2\n");
    assert_true(isnan(slha_scale(&document, document.blocks)));
}

TEST(what_is_no_spectrum_is_named)
{
    assert_int_equal(slha_parse(&document, NULL, 0), SLHA_EMPTY);
    assert_int_equal(parse(" \n# only a comment\n"), SLHA_EMPTY);
    assert_int_equal(parse("some words\n"), SLHA_NO_BLOCKS);
    assert_int_equal(parse("\x1f\x8b\x08\nBlock a\n"), SLHA_COMPRESSED);
    assert_int_equal(parse("\x01\x02\x03"), SLHA_BINARY);
    assert_int_equal(slha_parse(&document, "Block a\n 1 \0\n", 13), SLHA_BINARY);
    assert_int_equal(document.error_line, 2);
    assert_int_equal(slha_parse(&document, "Block a\n 1 #\0\n", 14), SLHA_OK);
    assert_int_equal(slha_parse(&document, "<slha>\nBlock a\n</slha>\0\n\0", 25), SLHA_OK);
}

TEST(the_limit_of_a_line_is_exact)
{
    char *text = malloc(SLHA_MAX_LINE + 200);
    assert_non_null(text);
    for (size_t extra = 0; extra < 2; extra++) {
        memset(text, '\n', SLHA_MAX_LINE + 200);
        memcpy(text, "Block a", sizeof "Block a");
        text[7] = '\n';
        memset(text + 8, '1', SLHA_MAX_LINE + extra);
        assert_int_equal(slha_parse(&document, text, SLHA_MAX_LINE + 200),
                         extra ? SLHA_LONG_LINE : SLHA_OK);
        assert_int_equal(document.error_line, 2 * extra);
    }
    free(text);
}

TEST(new_lines_go_to_the_right_place)
{
    static const char *const cases[][2] = {
        {"Block a", "Block a\nX\n"},
        {"Block a\r\n 1", "Block a\r\n 1\r\nX\r\n"},
        {"Block a\r", "Block a\rX\r"},
        {"<h>\n<slha>\nBlock a\n </slha>\nBlock b\n",
         "<h>\n<slha>\nBlock a\nX\n </slha>\nBlock b\n"},
        {"<h><SLHA v='1'>Block a\n 1 2</SLHA>", "<h><SLHA v='1'>Block a\n 1 2\nX\n</SLHA>"},
        {"<slha><![CDATA[\nBlock a\n]]>\n</slha>", "<slha><![CDATA[\nBlock a\nX\n]]>\n</slha>"},
        {"<h>\n<!--\nBlock a\n-->\n</h>\n", "<h>\n<!--\nBlock a\nX\n-->\n</h>\n"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_int_equal(parse(cases[i][0]), SLHA_OK);
        assert_int_equal(document.block_count, 1);
        assert_string_equal(with_new_block("X\n").bytes, cases[i][1]);
    }
}

TEST(utf16_is_read_and_written)
{
    for (int big_endian = 0; big_endian < 2; big_endian++) {
        char in[64], expected[64];
        assert_int_equal(slha_parse(&document, in, widen(in, "Block a\r\n", big_endian)), SLHA_OK);
        assert_string_equal(document.blocks[0].name, "A");
        const size_t size = widen(expected, "Block a\r\n\xe9..\r\n", big_endian);
        for (int i = 0; i < 4; i++) /* the surrogates of U+1D6FE */
            expected[20 + i] = "\x35\xd8\xfe\xde"[i ^ big_endian];
        const buffer out = with_new_block("\xc3\xa9\xf0\x9d\x9b\xbe\n");
        assert_int_equal(out.size, size);
        assert_memory_equal(out.bytes, expected, size);
    }
}

TEST(lines_are_dropped_commented_and_joined)
{
    parse("Block a\n 1\n 2\n# next\nBlock b\n");
    buffer out = {0};
    slha_writer writer = slha_writer_start(&document, append, &out);
    slha_line line = slha_header(&document, document.blocks);
    slha_next_data(&document, document.blocks, &line);
    slha_comment_out(&writer, &line);
    slha_insert(&writer, slha_data_end(&document, document.blocks), " 3\n", 3);
    slha_drop(&writer, document.blocks[1].start, document.blocks[1].end);
    slha_writer_finish(&writer);
    assert_string_equal(out.bytes, "Block a\n#1\n 2\n 3\n# next\n");
}

TEST(repeated_text_is_made_harmless)
{
    char out[12];
    assert_string_equal(slha_printable(out, sizeof out, span("a\n<&#\x1b\xff")), "a??????");
    assert_string_equal(slha_printable(out, sizeof out, span("0123456789ab")), "01234567...");
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(blocks_end_at_the_next_keyword),
                                       cmocka_unit_test(the_scale_is_read_in_every_spelling),
                                       cmocka_unit_test(what_is_no_spectrum_is_named),
                                       cmocka_unit_test(the_limit_of_a_line_is_exact),
                                       cmocka_unit_test(new_lines_go_to_the_right_place),
                                       cmocka_unit_test(utf16_is_read_and_written),
                                       cmocka_unit_test(lines_are_dropped_commented_and_joined),
                                       cmocka_unit_test(repeated_text_is_made_harmless)};
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    slha_free(&document);
    return failures;
}
