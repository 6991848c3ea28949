/* How well the series in alpha_s converges for on-shell squark parameters. */
#ifndef WILSON_MSSM_ON_SHELL_ERROR_H
#define WILSON_MSSM_ON_SHELL_ERROR_H

#include "wilson/mssm/mssm_point.h"

/* The error of C7 + C8/4 at p->heavy->at, beyond that of missing_orders.h. Takes the sizes, as in
 * term_size.h, of the one-loop and two-loop terms with squarks. */
double on_shell_error(const mssm_point *p, double one_loop, double two_loop);

#endif
