/* How much the coefficients of running squark parameters would differ on shell. */
#ifndef WILSON_MSSM_SCHEME_DEPENDENCE_H
#define WILSON_MSSM_SCHEME_DEPENDENCE_H

#include "wilson/mssm/mssm_point.h"

typedef struct {
    double amplitude; /* in C7 + C8/4 at p->heavy->at */
    double masses2;   /* the largest relative shift among b~R and the left squarks, up to 1 */
} scheme_change;

/* For a point that has its chargino terms. */
scheme_change scheme_dependence(const mssm_point *p, double mususy);

#endif
