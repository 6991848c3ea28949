/* The mass matrices that a file's pole masses and mixing matrices stand for. */
#ifndef SPECTRUM_MASS_MATRICES_H
#define SPECTRUM_MASS_MATRICES_H

#include "spectrum/value.h"

/* Entries of a squark mass matrix: third generation, and left-handed second generation. */
typedef struct {
    double left, right, second;
    double complex mixed;
    bool mixes_flavours;
} squark_entries;

squark_entries up_squark_matrix(reader *r);
squark_entries down_squark_matrix(reader *r);

/* U^T diag(m) V = [M2, sqrt(2) mW sin(beta); sqrt(2) mW cos(beta), mu] */
void chargino_matrix(reader *r, double complex x[2][2]);

#endif
