/* The splitter's marks must give the index that a whole pass over the text gives. */
#ifndef TESTS_SLHA_SAME_INDEX_H
#define TESTS_SLHA_SAME_INDEX_H

#include <string.h>

#include "slha/document.h"

static inline bool marks_give_same_index(const char *bytes, size_t size, const slha_marks *marks)
{
    slha_document a = {0}, b = {0};
    const bool same =
        slha_parse(&a, bytes, size) == slha_parse_marked(&b, bytes, size, marks) &&
        a.line_count == b.line_count && a.error_line == b.error_line && a.tail == b.tail &&
        a.in_xml == b.in_xml && a.unclosed == b.unclosed && a.block_count == b.block_count &&
        (a.block_count == 0 || memcmp(a.blocks, b.blocks, a.block_count * sizeof *a.blocks) == 0);
    slha_free(&a);
    slha_free(&b);
    return same;
}

#endif
