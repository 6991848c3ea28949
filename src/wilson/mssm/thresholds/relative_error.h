/* How far a term of leading order in alpha_s can be trusted. */
#ifndef WILSON_MSSM_THRESHOLDS_RELATIVE_ERROR_H
#define WILSON_MSSM_THRESHOLDS_RELATIVE_ERROR_H

#include "wilson/mssm/thresholds/kernels.h"

/* For each separate term of a tally, with the soft terms given at mususy. `slip` is that of
 * bare_solution. */
double leading_order_error(const threshold_model *m, double mususy, double bottom_yukawa,
                           double slip);

#endif
