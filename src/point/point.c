/* What all the output formats ask of a point. */
#include "point/point.h"

#include "rate/calculations.h"
#include "wilson/dipole.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { ROOM_FOR_ADVICE = 130 };

void point_start(point *p)
{
    p->failure = SUSYBSG_OK;
    p->ok = true;
    p->note_count = 0;
}

susybsg_status point_status(const point *p)
{
    return p->ok ? SUSYBSG_OK : p->failure != SUSYBSG_OK ? p->failure : SUSYBSG_BAD_SPECTRUM;
}

void point_fail(point *p, susybsg_status status, long line, const char *reason)
{
    point_start(p);
    p->failure = status;
    point_error(p, line, "%s", reason);
}

void point_fail_for_memory(point *p)
{
    point_fail(p, SUSYBSG_NO_MEMORY, 0, susybsg_status_message(SUSYBSG_NO_MEMORY));
}

void point_fail_with(point *p, susybsg_status status, long line, text *why)
{
    const char *reason = text_terminated(why);
    if (why->failed)
        point_fail_for_memory(p);
    else
        point_fail(p, status, line, reason);
}

void point_fail_to_read(point *p, const char *path, int error)
{
    text why = {0};
    text_printf(&why, "cannot read%s%.600s: ", path != NULL ? " " : "", path != NULL ? path : "");
    text_errno(&why, error);
    point_fail_with(p, SUSYBSG_CANNOT_READ, 0, &why);
    text_free(&why);
}

void point_fail_as_unclear(point *p)
{
    point_fail(p, SUSYBSG_BAD_SPECTRUM, 0,
               "cannot tell which blocks belong to this spectrum and which to its neighbour in the "
               "stream; give them as separate files, or start each with block SPINFO");
}

static note *new_note(point *p, long line, warning_kind kind)
{
    p->note_count += p->note_count < NOTES_MAX;
    note *n = &p->notes[p->note_count - 1];
    n->line = line;
    n->error = kind == NO_WARNING;
    n->kind = kind;
    n->remedies = 0;
    n->text[0] = '\0';
    return n;
}

void note_append(note *n, const char *words)
{
    strncat(n->text, words, sizeof n->text - 1 - strlen(n->text));
}

void note_add(note *n, const char *format, ...)
{
    const size_t used = strlen(n->text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(n->text + used, sizeof n->text - used, format, arguments);
    va_end(arguments);
}

note *point_error(point *p, long line, const char *format, ...)
{
    p->ok = false;
    note *n = new_note(p, line, NO_WARNING);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(n->text, sizeof n->text, format, arguments);
    va_end(arguments);
    return n;
}

note *point_warn(point *p, warning_kind kind, unsigned remedies, long line, const char *message)
{
    static const char more[] = ". There is more of this kind";
    if (p->used.ignored & warning_bit(kind))
        return NULL;
    note *n = p->notes;
    while (n < p->notes + p->note_count && n->kind != kind)
        n++;
    if (n == p->notes + p->note_count)
        n = new_note(p, line, kind);
    n->remedies |= remedies;
    if (n->text[0] == '\0')
        note_append(n, message);
    else if (strstr(n->text, message) != NULL || strstr(n->text, more) != NULL)
        return n;
    else if (strlen(n->text) + strlen(message) + ROOM_FOR_ADVICE < NOTE_SIZE)
        note_add(n, ". Also, %s", message);
    else
        note_append(n, more);
    return n;
}

double point_output_scale(const point *p)
{
    return p->used.muout != 0 ? p->used.muout : p->wilson.mu0;
}

/* This cannot fail: the inputs gave a rate, and the settings keep muout in range. */
static void evolve_for_output(const point *p, const susybsg_wilson *wilson,
                              susybsg_evolved *coefficients)
{
    (void)evolve_coefficients(&p->used.sm, wilson, point_extra_terms(p), p->used.rate.order,
                              p->used.muout, p->workspace, coefficients);
}

void point_coefficients(const point *p, susybsg_evolved *coefficients)
{
    evolve_for_output(p, &p->wilson, coefficients);
}

void point_down_coefficients(const point *p, susybsg_evolved *coefficients)
{
    susybsg_wilson down = p->wilson;
    add_down_terms(&p->wilson, &down.np);
    evolve_for_output(p, &down, coefficients);
}

susybsg_complex sum_of_orders(const susybsg_series *series, int which, double alphas)
{
    const double a = alphas / (4 * M_PI);
    const susybsg_complex c0 = series->c[0][which], c1 = series->c[1][which],
                          c2 = series->c[2][which];
    return (susybsg_complex){c0.re + a * (c1.re + a * c2.re), c0.im + a * (c1.im + a * c2.im)};
}
