/* Hands out the entries that a result depends on, or says why it cannot. */
#ifndef SPECTRUM_VALUE_H
#define SPECTRUM_VALUE_H

#include <complex.h>

#include "spectrum/reader.h"

/* The value of an entry that is needed. If it is absent or faulty, fails and returns NaN.
 * `setting` can stand in for it, or is NULL. */
double table_need(reader *r, const table *t, long key, const char *setting);

/* Likewise, but an absent entry is `otherwise`. */
double table_get(reader *r, const table *t, long key, double otherwise);

/* A matrix of `size` rows whose absent entries are zero, with its imaginary part. */
typedef struct {
    double complex at[6][6];
} matrix;

void table_matrix(reader *r, const table *real, int size, matrix *m);

#endif
