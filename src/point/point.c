/* What all the output formats ask of a point. */
#include "point/point.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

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
    point_note(p, true, line, "%s", reason);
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

void point_fail_to_read(point *p, int error)
{
    text why = {0};
    text_string(&why, "cannot read: ");
    text_errno(&why, error);
    point_fail_with(p, SUSYBSG_CANNOT_READ, 0, &why);
    text_free(&why);
}

void point_note(point *p, bool error, long line, const char *format, ...)
{
    p->ok = p->ok && !error;
    if (p->note_count == NOTES_MAX && !error)
        return;
    p->note_count += p->note_count < NOTES_MAX;
    note *n = &p->notes[p->note_count - 1];
    n->line = line;
    n->error = error;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(n->text, sizeof n->text, format, arguments);
    va_end(arguments);
}

double point_output_scale(const point *p)
{
    return p->used.muout != 0 ? p->used.muout : p->wilson.mu0;
}

/* This cannot fail: the inputs gave a rate, and the settings keep muout in range. */
void point_coefficients(const point *p, susybsg_evolved *coefficients)
{
    (void)susybsg_evolve(&p->used.sm, &p->wilson, p->used.rate.order, p->used.muout, p->workspace,
                         coefficients);
}

susybsg_complex sum_of_orders(const susybsg_series *series, int which, double alphas)
{
    const double a = alphas / (4 * M_PI);
    const susybsg_complex c0 = series->c[0][which], c1 = series->c[1][which],
                          c2 = series->c[2][which];
    return (susybsg_complex){c0.re + a * (c1.re + a * c2.re), c0.im + a * (c1.im + a * c2.im)};
}
