/* Finds a setting by its key, or the key that was probably meant. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "settings/settings.h"

enum { LONGEST_KEY = 40 };

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Insertions, deletions, substitutions and swaps of neighbours each count one. */
static size_t edit_distance(const char *a, const char *b)
{
    const size_t m = strnlen(a, LONGEST_KEY), n = strnlen(b, LONGEST_KEY);
    size_t d[LONGEST_KEY + 1][LONGEST_KEY + 1] = {{0}};
    for (size_t i = 0; i <= m; i++) {
        for (size_t j = 0; j <= n; j++) {
            if (i == 0 || j == 0) {
                d[i][j] = i + j;
                continue;
            }
            const bool differ =
                tolower((unsigned char)a[i - 1]) != tolower((unsigned char)b[j - 1]);
            d[i][j] = smaller(d[i - 1][j - 1] + differ, smaller(d[i - 1][j], d[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                d[i][j] = smaller(d[i][j], d[i - 2][j - 2] + 1);
        }
    }
    return d[m][n];
}

static const char *last_part(const char *key)
{
    const char *dot = strrchr(key, '.');
    return dot == NULL ? key : dot + 1;
}

/* A right name in the wrong section, or in none, is nearer than one slip of the finger. A key
 * without a dot may be meant for a section, and one slip from that is as near. */
static void write_nearest(text *out, const char *key)
{
    const bool dotted = last_part(key) != key;
    size_t least = (size_t)-1;
    const size_t start = out->size;
    for (size_t i = 0; i < setting_count; i++) {
        const char *candidate = setting_table[i].key;
        char section[LONGEST_KEY];
        snprintf(section, sizeof section, "%.*s", (int)strcspn(candidate, "."), candidate);
        const size_t whole = edit_distance(key, dotted ? candidate : section);
        const size_t name = edit_distance(last_part(key), last_part(candidate));
        const size_t distance =
            smaller(2 * whole - (!dotted && whole == 1), 3 * name + 1) * 2 * LONGEST_KEY +
            (dotted ? whole : 0);
        if (distance < least) {
            least = distance;
            out->size = start;
            text_string(out, !dotted && 2 * whole < 3 * name + 1 ? section : candidate);
        }
    }
}

const setting *setting_find(const char *key, text *why)
{
    for (size_t i = 0; i < setting_count; i++) {
        if (strcasecmp(setting_table[i].key, key) == 0)
            return &setting_table[i];
    }
    if (setting_is_section(key)) {
        text_printf(why, "%s is a section; add a dot and one of its keys", key);
        return NULL;
    }
    text_printf(why, "unknown setting '%.60s'; the nearest is ", key);
    write_nearest(why, key);
    return NULL;
}

bool setting_is_section(const char *name)
{
    const size_t length = strlen(name);
    for (size_t i = 0; i < setting_count; i++) {
        const char *key = setting_table[i].key;
        if (strncasecmp(key, name, length) == 0 && key[length] == '.')
            return true;
    }
    return false;
}
