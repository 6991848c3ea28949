/* Hands out the entries that a result depends on, or says why it cannot. */
#ifndef SPECTRUM_ENTRIES_VALUE_H
#define SPECTRUM_ENTRIES_VALUE_H

#include <complex.h>

#include "numerics/matrix3.h"
#include "spectrum/entries/reader.h"

/* The value of an entry that is needed, or NaN with a complaint if it is absent or faulty. The
 * entry is noted as the origin of `input`. */
double table_need(reader *r, const table *t, long key, input_id input);

/* Likewise, but an absent entry is `otherwise`. */
double table_get(reader *r, const table *t, long key, double otherwise);

/* With the entry of the IM block. Where that is given, an absent real part is zero. */
bool has_complex(const reader *r, const table *real, long key);
double complex need_complex(reader *r, const table *real, long key, input_id input);

/* Whether an absent entry may have been cut off, so that nothing should stand in for it. */
bool has_lost_entry(const reader *r, const table *t, long key);

/* 0 for an absent entry. */
uint32_t line_of(const table *t, long key);

/* A matrix of `size` rows whose absent entries are zero, with its imaginary part. */
typedef struct {
    double complex at[6][6];
} matrix;

void table_matrix(reader *r, const table *real, int size, matrix *m);
void table_matrix3(reader *r, const table *real, matrix3 *m);

#endif
