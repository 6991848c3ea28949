/* General Yukawa matrices: what the readers of their layouts share. */
#ifndef SPECTRUM_HIGGS_YUKAWA_MATRICES_H
#define SPECTRUM_HIGGS_YUKAWA_MATRICES_H

#include "model/ckm.h"
#include "spectrum/entries/reader.h"

#define ROUND_OFF 1e-7 /* of an entry, relative to the third generation's mass */

/* rho v / (sqrt(2) m), with the third generation's mass at the scale of rho, in the mass basis and
 * with left-handed rows. That ratio does not run in QCD. */
typedef struct {
    matrix3 up, down;
} yukawa_pair;

/* Whether any of the first `count` entries is more than round-off. */
bool has_entries(const matrix3 *m, int count);

/* The third generation's entries become the aligned couplings, unless those are set. `blocks` names
 * their source in a message, and ends with "are". */
void adopt_matrices(reader *r, const yukawa_pair *z, const matrix3 *ckm, const char *blocks);

#endif
