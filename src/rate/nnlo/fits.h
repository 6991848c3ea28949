/* Published fits and expansions in K(2), as quoted in HEPfit. */
#ifndef RATE_NNLO_FITS_H
#define RATE_NNLO_FITS_H

/* The terms in beta0 of phi22(2), phi27(2) and phi28(2), from arXiv:1009.5685. They hold for these
 * delta and z. Rows: powers of sqrt(z). Columns: powers of delta. */
#define FITS_LOWEST_DELTA 0.2
#define FITS_HIGHEST_DELTA 0.62
#define FITS_HIGHEST_Z 0.13
extern const double fit_h22[4][3], fit_h27[6][3], fit_h28[6][3];

/* h27 at delta = 1, and Re r2(2), the term in beta0 of the two-body amplitude.
 * Rows: powers of ln z. Columns: powers of sqrt(z). */
extern const double fit_h27_uncut[2][5], expansion_r2[5][9];

/* The bottom and charm loops on the gluon line of K27(2), from arXiv:1503.01791.
 * Rows: powers of ln z. Columns: powers of z. */
extern const double fit_f_b[2][3], fit_f_c[2][3];

/* The terms in CF and CA of Y(2) at mub = mb, from arXiv:1005.5587. Rows: powers of ln(delta).
 * Columns: powers of 1 - delta. */
extern const double fit_y2_cf[4][12], fit_y2_ca[4][12];

#endif
