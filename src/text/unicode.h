/* UTF-8, and text as editors save it. */
#ifndef TEXT_UNICODE_H
#define TEXT_UNICODE_H

#include <stdbool.h>

#include "text/text.h"

/* False for controls, line separators, direction overrides and SLHA_REPLACEMENT. */
bool unicode_is_printable(unsigned code);

/* UTF-8, UTF-16 or Latin-1 to the UTF-8 that libyaml accepts: "\n" ends a line, tabs and no-break
 * spaces become spaces, and byte-order marks go. False for binary data. */
bool unicode_normalise(text *out, const char *bytes, size_t size);

#endif
