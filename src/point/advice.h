/* Advice that works: a remedy is named only once it has been tried on the point. */
#ifndef POINT_ADVICE_H
#define POINT_ADVICE_H

#include "point/point.h"

/* REMEDY_* bits. */
unsigned remedies_for_failure(susybsg_status status);
unsigned remedies_for_warning(unsigned bit, const susybsg_wilson *wilson);

/* Evaluates the point with other settings, and gives no advice. */
typedef void point_trial(void *context, const settings *s, point *p);

/* Ends each note with the first of its remedies that works. */
void add_advice(point *p, const settings *s, point_trial *trial, void *context);

#endif
