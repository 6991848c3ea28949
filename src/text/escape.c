/* Repeats file names and input text so that they stay text, whatever bytes they hold. */
#include <stdbool.h>
#include <string.h>

#include "slha/encoding.h"
#include "text/unicode.h"

enum { STEP = 16 };

/* A step of a fixed size becomes vector instructions. */
static bool all_printable(const char *first)
{
    unsigned char others = 0;
    for (int i = 0; i < STEP; i++)
        others |= (unsigned char)(first[i] - ' ') > '~' - ' ';
    return others == 0;
}

static void escape(text *t, const char *string, const char *special,
                   void (*replace)(text *, unsigned))
{
    const char *limit = string + strcspn(string, special);
    for (const char *end = string + strlen(string); string < end;) {
        if (limit < string)
            limit = string + strcspn(string, special);
        const char *plain = string;
        while (limit - plain >= STEP && all_printable(plain))
            plain += STEP;
        while (plain < limit && *plain >= ' ' && *plain <= '~')
            plain++;
        text_append(t, string, (size_t)(plain - string));
        if (plain == end)
            return;
        unsigned code = 0;
        string = plain + slha_decode_utf8(plain, (size_t)(end - plain), &code);
        if (code >= 0x80 && unicode_is_printable(code))
            text_append(t, plain, (size_t)(string - plain));
        else
            replace(t, code);
    }
}

static void replace_plainly(text *t, unsigned code)
{
    (void)code;
    text_char(t, '?');
}

static void replace_in_csv(text *t, unsigned code)
{
    text_string(t, code == '"' ? "\"\"" : "?");
}

static void replace_in_json(text *t, unsigned code)
{
    text_printf(t, code == '"' || code == '\\' ? "\\%c" : "\\u%04x", code);
}

void text_one_line(text *t, const char *string, const char *banned)
{
    escape(t, string, banned, replace_plainly);
}

void text_csv(text *t, const char *string)
{
    const bool quoted = strpbrk(string, ",;\"") != NULL;
    if (quoted)
        text_char(t, '"');
    const char first = string[strspn(string, " ")];
    if (first != '\0' && strchr("=+-@", first) != NULL)
        text_char(t, '\'');
    escape(t, string, "\"", replace_in_csv);
    if (quoted)
        text_char(t, '"');
}

void text_json(text *t, const char *string)
{
    text_char(t, '"');
    escape(t, string, "\"\\", replace_in_json);
    text_char(t, '"');
}
