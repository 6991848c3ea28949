/* The SLHA2 squark matrices. */
#ifndef SPECTRUM_SOFT_MATRICES_H
#define SPECTRUM_SOFT_MATRICES_H

#include "model/ckm.h"
#include "spectrum/reader.h"

/* The rows of Y and T count right-handed fields, and their columns doublets. */
typedef struct {
    matrix3 msq2, msu2, msd2, tu, td, yu, yd, vckm;
} squark_matrices;

/* super_ckm.c. Makes yu and yd diagonal, real and ascending, turns the rest with them, and sets
 * vckm. */
void rotate_to_super_ckm(squark_matrices *m);

/* For diagonal yu and yd: moves their signs or phases into the right-handed fields. */
void make_yukawas_positive(squark_matrices *m);

/* flavour.c. For a file with MSQ2: settles imod auto, and fills in result->flavour for imod 4.
 * True if the file was in another basis; *m then holds its matrices in the super-CKM basis. */
bool read_flavour(reader *r, squark_matrices *m);

#endif
