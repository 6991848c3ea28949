/* What WilsonCoeff says about a point besides its coefficients: masses, eqmass and warnings. */
#ifndef WILSON_DIAGNOSTICS_H
#define WILSON_DIAGNOSTICS_H

#include "model/running.h"
#include "model/spectrum.h"
#include "susybsg.h"

/* Records the superpartners' masses, and warns of scales far apart. The scales must be set. */
void describe_superpartners(const susybsg_model *model, const mssm_spectrum *spectrum,
                            susybsg_wilson *wilson);

/* Records the other masses, sets prob and eqmass, and warns of light particles and large Yukawa
 * couplings. Call it last. */
susybsg_status describe_point(const susybsg_model *model, const running_sm *weak,
                              susybsg_wilson *wilson);

/* Warns of large two-loop terms, and refuses larger ones. Takes the sizes, as in term_size.h, of
 * the one-loop and two-loop terms with squarks. */
susybsg_status judge_two_loop_terms(double one_loop, double two_loop, susybsg_wilson *wilson);

/* Warns of a large Yukawa coupling, and refuses a larger one. */
susybsg_status judge_yukawa(double y, susybsg_wilson *wilson);

#endif
