/* The super-CKM basis of SLHA2. */
#ifndef SPECTRUM_ENTRIES_SUPER_CKM_H
#define SPECTRUM_ENTRIES_SUPER_CKM_H

#include <stdbool.h>

#include "numerics/matrix3.h"

/* The rows of Y and T count right-handed fields, and their columns doublets. */
typedef struct {
    matrix3 msq2, msu2, msd2, tu, td, yu, yd, vckm;
} flavour_matrices;

/* Makes yu and yd diagonal, real and ascending, turns the rest with them, and sets vckm. False if
 * that is not like the measured matrix. */
bool rotate_to_super_ckm(flavour_matrices *m);

/* The same without a second try, which takes the rows for the doublets. */
bool rotate_as_given(flavour_matrices *m);

/* For diagonal yu and yd: moves their signs or phases into the right-handed fields. */
void make_yukawas_positive(flavour_matrices *m);

#endif
