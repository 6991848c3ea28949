/* How much the coefficients of running squark parameters would differ on shell. */
#ifndef WILSON_MSSM_SCHEME_DEPENDENCE_H
#define WILSON_MSSM_SCHEME_DEPENDENCE_H

#include "wilson/mssm/mssm_point.h"

/* The difference in C7 + C8/4 at p->heavy->at, for a point that has its chargino terms. */
double scheme_dependence(const mssm_point *p, double mususy);

#endif
