/* The superpartners' parameters as a file gives them, before any setting. */
#ifndef SPECTRUM_ENTRIES_SOFT_TERMS_H
#define SPECTRUM_ENTRIES_SOFT_TERMS_H

#include <complex.h>

/* Relative to the squark masses squared; several times what the running induces. */
#define LARGE_FLAVOUR_MIXING 0.03

/* NaN for what the file lacks. */
typedef struct {
    double complex M2, M3, mu, At, Ab;
    double left[3], up[3], down[3]; /* soft squark masses, by generation; negative for -m^2 */
    double flavour_mixing;          /* the largest entry between generations, GeV^2 */
    double doublet_mixing;          /* the size of MSQ2 2 3, GeV^2 */
    bool has_mixing;                /* flavour_mixing is more than round-off */
    double top_yukawa; /* of a file that was turned into the super-CKM basis; otherwise 0 */
} soft_terms;

#endif
