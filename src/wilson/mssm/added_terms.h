/* What the closed form and the general matrices share: the way from a tally to the result. */
#ifndef WILSON_MSSM_ADDED_TERMS_H
#define WILSON_MSSM_ADDED_TERMS_H

#include "wilson/mssm/mssm_point.h"
#include "wilson/mssm/thresholds/kernels.h"
#include "wilson/mssm/thresholds/tally.h"

bool has_full_thresholds(const susybsg_model *model);

/* Adds the terms to the source of flavour, and their error. `slip` is that of bare_solution. */
void add_tally(const mssm_point *p, const threshold_model *m, const tally *t, double bottom_yukawa,
               double slip, susybsg_wilson *wilson);

/* a - b, to order alpha_s */
chiral_dipole difference_at_mu0(const mssm_point *p, const threshold_model *m, const tally *a,
                                const tally *b, double mu0);

/* Warns of more mixing than the two-loop terms can bear. */
void judge_mixing(const tally *t, double largest_insertion, susybsg_wilson *wilson);

/* Warns of what appendix B misses of the full result, and adds it to the error. Where `full` is
 * NULL, the whole of appendix B is in doubt. */
void judge_appendix_b(const mssm_point *p, const threshold_model *m, const tally *full,
                      const tally *own, susybsg_wilson *wilson);

#endif
