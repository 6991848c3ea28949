/* The inputs of arXiv:1503.01789 that are no settings. */
#ifndef RATE_NNLO_INPUTS_2015_H
#define RATE_NNLO_INPUTS_2015_H

#define FIT_CHARM_SCALE 2.0 /* GeV, that of susybsg_fit.mc */

/* The correlations of the semileptonic fit, in the order of the members of susybsg_fit. */
enum { FIT_INPUTS = 7 };
extern const double fit_correlation[FIT_INPUTS][FIT_INPUTS];

#endif
