/* The fermions' masses and vertices in the conventions of the SLHA2, and their loop functions. */
#include "wilson/mssm/thresholds/fermions.h"

#include "numerics/elementary.h"
#include "numerics/singular4.h"
#include "wilson/generated/loop_functions.h"
#include "wilson/mssm/chargino.h"

#define VEV2 (HIGGS_VEV * HIGGS_VEV)

/* The loop of a neutralino has a finite limit at zero mass. */
#define LIGHTEST_NEUTRALINO 1e-9 /* GeV */

/* Eq. (C78g) of the manual. */
static split_dipole gluino_dipoles(double mass, double squark_mass2)
{
    const loop_argument x = one_loop_argument(squark_mass2 / square(mass));
    const double norm = VEV2 / (8 * mass);
    return (split_dipole){dipole_scale(norm / mass, (dipole){gluino_f7(&x), gluino_f8(&x)}),
                          dipole_scale(norm, (dipole){gluino_g7(&x), gluino_g8(&x)})};
}

/* Eq. (C78ch), whose L and R are a v / (sqrt(2) mW) and b v / (sqrt(2) mb). */
static split_dipole chargino_dipoles(double mass, double squark_mass2)
{
    const split_dipole loop = chargino_loop(1, mass, squark_mass2);
    return (split_dipole){dipole_scale(VEV2 / 2, loop.rest), dipole_scale(VEV2 / 2, loop.yukawa)};
}

/* Only the squark radiates, as in the chargino's C8. */
static split_dipole neutralino_dipoles(double mass, double squark_mass2)
{
    const loop_argument x = one_loop_argument(squark_mass2 / square(mass));
    const dipole charges = {-1.0 / 3, 1};
    return (split_dipole){dipole_scale(-VEV2 / (6 * squark_mass2) * F8_1(&x), charges),
                          dipole_scale(VEV2 / (4 * mass) * F8_3(&x), charges)};
}

/* Only the difference of the phases of a and b counts. */
fermion make_gluino(const threshold_model *m)
{
    const double coupling = sqrt(8 * M_PI * m->at->alphas), mass = fabs(m->spectrum->susy.mg);
    return (fermion){mass, {-coupling, 0}, {coupling / mass * m->spectrum->M3, 0}, gluino_dipoles};
}

void make_charginos(const threshold_model *m, fermion charginos[CHARGINOS])
{
    const singular_system2 *chi = &m->spectrum->chargino;
    for (int i = 0; i < CHARGINOS; i++)
        charginos[i] = (fermion){chi->m[i],
                                 {-m->g * conj(chi->v[i][0]), conj(chi->v[i][1])},
                                 {0, chi->u[i][1]},
                                 chargino_dipoles};
}

enum { BINO, WINO, DOWN_HIGGSINO };

static matrix4 neutralino_matrix(const threshold_model *m)
{
    const mssm_spectrum *s = m->spectrum;
    const double down = HIGGS_VEV / 2 * s->cosb, up = HIGGS_VEV / 2 * s->sinb;
    const double g = m->g, g_prime = m->g_prime;
    return (matrix4){{{m->M1, 0, -g_prime * down, g_prime * up},
                      {0, s->M2, g * down, -g * up},
                      {-g_prime * down, g * down, 0, -s->mu},
                      {g_prime * up, -g * up, -s->mu, 0}}};
}

/* The singular vectors serve for the SLHA2's conj(N) and N. They differ from those by a unitary
 * matrix between states of equal mass, which drops out. */
void make_neutralinos(const threshold_model *m, fermion neutralinos[NEUTRALINOS])
{
    const matrix4 masses = neutralino_matrix(m);
    singular_triplet states[NEUTRALINOS];
    singular_triplets(&masses, NEUTRALINOS, states);
    for (int i = 0; i < NEUTRALINOS; i++) {
        const double complex *left = states[i].from, *right = states[i].to;
        neutralinos[i] =
            (fermion){fmax(states[i].m, LIGHTEST_NEUTRALINO),
                      {-M_SQRT2 * (m->g_prime / 6 * left[BINO] - m->g / 2 * left[WINO]),
                       -left[DOWN_HIGGSINO]},
                      {-M_SQRT2 * m->g_prime / 3 * right[BINO], -right[DOWN_HIGGSINO]},
                      neutralino_dipoles};
    }
}
