/* Puts the results of many points into the caller's arrays. */
#ifndef API_COLUMNS_H
#define API_COLUMNS_H

#include "api/handle.h"

/* Leaves point i in e->point. */
typedef void point_maker(susybsg_evaluator *e, size_t i, void *context);

/* Makes each point in turn, and leaves the outcome of the whole call in e->point. */
void fill_columns(susybsg_evaluator *e, size_t points, point_maker *make, void *context,
                  size_t width, double *const columns[], const char *messages[]);

#endif
