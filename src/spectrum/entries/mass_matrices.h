/* The mass matrices that a file's pole masses and mixing matrices stand for. */
#ifndef SPECTRUM_ENTRIES_MASS_MATRICES_H
#define SPECTRUM_ENTRIES_MASS_MATRICES_H

#include <complex.h>

#include "spectrum/entries/reader.h"

/* Entries of a squark mass matrix: third generation, and left-handed second generation. */
typedef struct {
    double left, right, second;
    double complex mixed;  /* the right-left entry, m (A - mu* cot(beta)) for the stops */
    double flavour_mixing; /* the largest entry between the second and the third generation */
} squark_entries;

/* All three give NaNs after a complaint. */
squark_entries up_squark_matrix(reader *r);
squark_entries down_squark_matrix(reader *r);

/* Says nothing. */
squark_entries peek_up_squark_matrix(reader *r);

/* U^T diag(m) V = [M2, sqrt(2) mW sin(beta); sqrt(2) mW cos(beta), mu] */
void chargino_matrix(reader *r, double complex x[2][2]);

/* STOPMIX, or USQMIX where the file has that. */
block_id stop_mixing_block(const reader *r);

bool has_mixing_matrices(const reader *r);

#endif
