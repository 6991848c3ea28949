/* What all the output formats ask of a point. */
#include "point/point.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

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
