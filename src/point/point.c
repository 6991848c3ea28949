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

observable point_observable(const point *p)
{
    const susybsg_prediction *r = &p->prediction;
    if (p->used.fobs == FOBS_ANCHORED && r->has_anchored)
        return (observable){r->anchored, r->anchored_error, p->used.rate.reference.sm, true};
    return (observable){r->br, r->br_error, r->br_sm, false};
}

susybsg_complex point_sum_orders(const point *p, const susybsg_complex c[2])
{
    const double a = p->wilson.alphas / (4 * M_PI);
    return (susybsg_complex){c[0].re + a * c[1].re, c[0].im + a * c[1].im};
}
