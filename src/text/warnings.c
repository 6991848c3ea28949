/* The table of the kinds of warning. */
#include "text/warnings.h"

#define WARNING_ROW(id, name, bit) {name, bit},
static const struct {
    const char *name;
    unsigned bit;
} kinds[WARNING_COUNT] = {{"", 0}, WARNING_KINDS(WARNING_ROW)};

const char *warning_name(warning_kind kind)
{
    return kinds[kind].name;
}

warning_kind warning_of_library(unsigned bit)
{
    warning_kind kind = WARNING_COUNT - 1;
    while (kind > NO_WARNING && kinds[kind].bit != bit)
        kind--;
    return kind;
}
