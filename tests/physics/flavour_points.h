/* Squark flavour matrices for the tests of imod 4. */
#ifndef TESTS_PHYSICS_FLAVOUR_POINTS_H
#define TESTS_PHYSICS_FLAVOUR_POINTS_H

#include "harness.h"
#include "numerics/elementary.h"

/* Diagonal matrices with the masses of `susy`, and a CKM matrix in the standard parametrisation. */
static inline susybsg_flavour diagonal_flavour(const susybsg_susy *susy, double phase)
{
    const double s12 = 0.2272, s23 = 0.0422, c12 = sqrt(1 - s12 * s12), c23 = sqrt(1 - s23 * s23);
    const double complex s13 = 0.004 * cexp(phase * I);
    const double c13 = sqrt(1 - abs_squared(s13));
    const double complex v[3][3] = {
        {c12 * c13, s12 * c13, conj(s13)},
        {-s12 * c23 - c12 * s23 * s13, c12 * c23 - s12 * s23 * s13, s23 * c13},
        {s12 * s23 - c12 * c23 * s13, -c12 * s23 - s12 * c23 * s13, c23 * c13}};
    susybsg_flavour f = {0};
    for (int i = 0; i < 3; i++) {
        f.msq2[i][i].re = square(i == 2 ? susy->msq3 : susy->msql);
        f.msu2[i][i].re = square(susy->mstr);
        f.msd2[i][i].re = square(susy->msbr);
        for (int j = 0; j < 3; j++)
            f.vckm[i][j] = to_public(v[i][j]);
    }
    return f;
}

static inline void set_hermitian(susybsg_complex m[3][3], int i, int j, double complex value)
{
    m[i][j] = to_public(value);
    m[j][i] = to_public(conj(value));
}

static inline double complex random_complex(uint64_t *seed, double size)
{
    const double re = uniform(seed, -size, size);
    return re + uniform(seed, -size, size) * I;
}

/* Complex mass insertions of about `size` between all generations. */
static inline void add_random_mixing(susybsg_flavour *f, uint64_t *seed, double size)
{
    const double mass2 = f->msq2[1][1].re;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++) {
            if (i == j)
                continue;
            set_hermitian(f->msq2, i, j, random_complex(seed, size * mass2));
            set_hermitian(f->msu2, i, j, random_complex(seed, size * mass2));
            set_hermitian(f->msd2, i, j, random_complex(seed, size * mass2));
            f->tu[i][j] = to_public(random_complex(seed, size * sqrt(mass2)));
            f->td[i][j] = to_public(random_complex(seed, size * sqrt(mass2)));
        }
}

static inline void rephase(susybsg_complex m[3][3], const double row[3], const double column[3])
{
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            m[i][j] = to_public(from_public(m[i][j]) * cexp((column[j] - row[i]) * I));
}

/* The same model with other phases of the quark superfields. */
static inline void rephase_quarks(susybsg_flavour *f)
{
    const double up[3] = {0.3, -2, 1.1}, down[3] = {2.5, 0.7, -1.4};
    rephase(f->vckm, up, down);
    rephase(f->msq2, down, down);
    rephase(f->msd2, down, down);
    rephase(f->td, down, down);
    rephase(f->msu2, up, up);
    rephase(f->tu, up, up);
}

#endif
