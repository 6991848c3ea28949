/* The one-loop chargino term: the manual's eq. (C78ch) for flavour-diagonal squarks. */
#include "wilson/mssm/chargino.h"

#include <stddef.h>

#include "numerics/elementary.h"
#include "wilson/generated/loop_functions.h"

split_dipole chargino_loop(double mw, double chargino_mass, double squark_mass2)
{
    const loop_argument x = one_loop_argument(squark_mass2 / square(chargino_mass));
    return (split_dipole){
        .rest = dipole_scale(-mw * mw / (3 * squark_mass2), (dipole){F7_1(&x), F8_1(&x)}),
        .yukawa = dipole_scale(mw / (2 * chargino_mass), (dipole){F7_3(&x), F8_3(&x)})};
}

static chargino_pair pair_with(const running_sm *at, const mssm_spectrum *s, int i, double mass2,
                               double complex left, double complex right, double ckm)
{
    const singular_system2 *chi = &s->chargino;
    const double complex higgsino = at->mt / (at->mw * s->sinb) * conj(chi->v[i][1]) * right;
    return (chargino_pair){.chargino_mass = chi->m[i],
                           .squark_mass2 = mass2,
                           .ckm = ckm,
                           .L = higgsino - M_SQRT2 * conj(chi->v[i][0]) * left,
                           .R = chi->u[i][1] * left / s->cosb,
                           .higgsino = higgsino};
}

/* By CKM unitarity the first two generations enter with minus the stops' factor. */
void chargino_pairs(const running_sm *at, const mssm_spectrum *s,
                    chargino_pair pairs[CHARGINO_PAIRS])
{
    for (int i = 0; i < 2; i++) {
        for (int j = 0; j < 2; j++)
            *pairs++ = pair_with(at, s, i, s->stop.m2[j], s->stop.x[j][0], s->stop.x[j][1], 1);
        *pairs++ = pair_with(at, s, i, s->sup_left2, 1, 0, -1);
    }
}

static chargino_terms sum_of_pairs(const running_sm *at, const mssm_spectrum *s,
                                   const split_dipole *known)
{
    chargino_pair pairs[CHARGINO_PAIRS];
    chargino_pairs(at, s, pairs);
    chargino_terms sum = {0};
    for (int i = 0; i < CHARGINO_PAIRS; i++) {
        const chargino_pair *p = &pairs[i];
        const split_dipole loop =
            known ? known[i] : chargino_loop(at->mw, p->chargino_mass, p->squark_mass2);
        sum.loop[i] = loop;
        dipole_add(&sum.rest, p->ckm * abs_squared(p->L), loop.rest);
        complex_dipole_add(&sum.yukawa, p->ckm * conj(p->L) * p->R, loop.yukawa);
        if (p->ckm < 0)
            complex_dipole_add(&sum.light, p->ckm * conj(p->L) * p->R, loop.yukawa);
        complex_dipole_add(&sum.higgsino, p->ckm * conj(p->higgsino) * p->R, loop.yukawa);
    }
    return sum;
}

chargino_terms chargino_matching(const running_sm *at, const mssm_spectrum *s)
{
    return sum_of_pairs(at, s, NULL);
}

chargino_terms chargino_rematching(const running_sm *at, const mssm_spectrum *s,
                                   const chargino_terms *known)
{
    return sum_of_pairs(at, s, known->loop);
}
