/* The one-loop chargino term: the manual's eq. (C78ch) for flavour-diagonal squarks. */
#include "wilson/chargino.h"

#include "numerics/elementary.h"
#include "wilson/generated/loop_functions.h"

split_dipole chargino_loop(double mw, double chargino_mass, double squark_mass2)
{
    const loop_argument x = one_loop_argument(squark_mass2 / square(chargino_mass));
    return (split_dipole){
        .rest = dipole_scale(-mw * mw / (3 * squark_mass2), (dipole){F7_1(&x), F8_1(&x)}),
        .yukawa = dipole_scale(mw / (2 * chargino_mass), (dipole){F7_3(&x), F8_3(&x)})};
}

/* Adds chargino i with a squark of the given left and right components. */
static void add_squark(chargino_terms *sum, const running_sm *at, const mssm_spectrum *s, int i,
                       double mass2, double left, double right, double ckm)
{
    const singular_system2 *chi = &s->chargino;
    const double higgsino = at->mt / (at->mw * s->sinb) * chi->v[i][1] * right;
    const double L = higgsino - M_SQRT2 * chi->v[i][0] * left;
    const double R = chi->u[i][1] * left / s->cosb;
    const split_dipole loop = chargino_loop(at->mw, chi->m[i], mass2);
    dipole_add(&sum->total.rest, ckm * L * L, loop.rest);
    dipole_add(&sum->total.yukawa, ckm * L * R, loop.yukawa);
    dipole_add(&sum->higgsino, ckm * higgsino * R, loop.yukawa);
}

/* By CKM unitarity the first two generations enter with minus the stops' factor. */
chargino_terms chargino_matching(const running_sm *at, const mssm_spectrum *s)
{
    chargino_terms sum = {0};
    for (int i = 0; i < 2; i++) {
        for (int j = 0; j < 2; j++)
            add_squark(&sum, at, s, i, s->stop.m2[j], s->stop.x[j][0], s->stop.x[j][1], 1);
        add_squark(&sum, at, s, i, s->sup_left2, 1, 0, -1);
    }
    return sum;
}
