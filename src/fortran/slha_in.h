/* readSUSY_SLHA1 and readSUSY_SLHA2. The manual omits their arguments, so these are the inputs of
 * WilsonCoeff that a file holds, in WilsonCoeff's order. Both also fill SMINPUTS. */
#ifndef FORTRAN_SLHA_IN_H
#define FORTRAN_SLHA_IN_H

#include "susybsg.h"

SUSYBSG_API void readsusy_slha1_(double *mususy, double *msq3, double *mstr, double *msbr,
                                 double *msql, double *At, double *Ab, double *mHp, double *mg,
                                 double *M2, double *mu, double *tanb);

SUSYBSG_API void readsusy_slha2_(double *mususy, double *msq3, double *mstr, double *msbr,
                                 double *msql, double *At, double *Ab, double *mHp, double *mg,
                                 double *M2, double *mu, double *tanb);

/* Adds what the last file held beyond WilsonCoeff's arguments. `mususy` is that argument. */
void add_rest_of_file(const susybsg_sminputs *sm, double mususy, susybsg_model *model);

#endif
