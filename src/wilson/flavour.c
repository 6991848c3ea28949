/* The one-loop gluino and chargino terms for general squark mass matrices. */
#include "wilson/flavour.h"

#include "model/squarks.h"
#include "numerics/elementary.h"
#include "wilson/chargino.h"
#include "wilson/generated/loop_functions.h"
#include "wilson/term_size.h"

/* mc / mt at any one scale. It matters only beside a large entry (2, 3) of TU. */
#define CHARM_OVER_TOP 0.0037

/* api/messages.c states these limits in words. */
#define LARGE_INSERTION 0.1
#define LARGE_TERM 0.1 /* in C7 + C8/4: about a quarter of the SM's amplitude */

static void add_term(susybsg_complex *c7, susybsg_complex *c8, double complex coupling, dipole loop)
{
    complex_add(c7, loop.c7, to_public(coupling));
    complex_add(c8, loop.c8, to_public(coupling));
}

static double complex over_top_factor(const matrix3 *ckm)
{
    const double complex factor = ckm_top_factor(ckm);
    return conj(factor) / abs_squared(factor);
}

/* Eq. (C78g). */
static susybsg_coefficients gluino_term(const running_sm *at, double mg,
                                        const mixed_squarks *squarks)
{
    /* g_s^2 mW^2 / g^2 = pi alpha_s v^2 */
    const double complex norm =
        M_PI * at->alphas * square(HIGGS_VEV / mg) * over_top_factor(&squarks->ckm);
    susybsg_coefficients c = {0};
    for (int i = 0; i < 6; i++) {
        const double complex *gamma = squarks->down.x[i];
        const loop_argument x = one_loop_argument(squarks->down.m2[i] / (mg * mg));
        const dipole f = {gluino_f7(&x), gluino_f8(&x)};
        const dipole g = dipole_scale(-mg / at->mb, (dipole){gluino_g7(&x), gluino_g8(&x)});
        const double complex s_left = norm * conj(gamma[STRANGE]);
        const double complex s_right = norm * conj(gamma[RIGHT + STRANGE]);
        add_term(c.c7, c.c8, s_left * gamma[BOTTOM], f);
        add_term(c.c7, c.c8, s_left * gamma[RIGHT + BOTTOM], g);
        add_term(c.c7p, c.c8p, s_right * gamma[RIGHT + BOTTOM], f);
        add_term(c.c7p, c.c8p, s_right * gamma[BOTTOM], g);
    }
    return c;
}

/* An up-type squark's components along the partners of one down-type quark. */
typedef struct {
    double complex left;  /* sum over I of V_Iq Gamma_UL(I) */
    double complex right; /* sum over I of V_Iq Gamma_UR(I) m_I / mt */
} squark_overlap;

static squark_overlap overlap(const double complex gamma[6], const matrix3 *ckm, int quark)
{
    squark_overlap o = {.right = ckm->at[TOP][quark] * gamma[RIGHT + TOP] +
                                 CHARM_OVER_TOP * ckm->at[CHARM][quark] * gamma[RIGHT + CHARM]};
    for (int up = 0; up < 3; up++)
        o.left += ckm->at[up][quark] * gamma[up];
    return o;
}

/* Eq. (C78ch). Its mirror image is proportional to ms, which is neglected. */
static susybsg_coefficients chargino_term(const running_sm *at, const mssm_spectrum *s,
                                          const mixed_squarks *squarks)
{
    const double complex norm = over_top_factor(&squarks->ckm);
    susybsg_coefficients c = {0};
    for (int j = 0; j < 6; j++) {
        const squark_overlap strange = overlap(squarks->up.x[j], &squarks->ckm, STRANGE);
        const squark_overlap bottom = overlap(squarks->up.x[j], &squarks->ckm, BOTTOM);
        for (int i = 0; i < 2; i++) {
            const double higgsino = at->mt / (at->mw * s->sinb) * s->chargino.v[i][1];
            const double wino = M_SQRT2 * s->chargino.v[i][0];
            const double complex L_s = norm * conj(higgsino * strange.right - wino * strange.left);
            const double complex L_b = higgsino * bottom.right - wino * bottom.left;
            const double complex R_b = s->eps.kappa * s->chargino.u[i][1] / s->cosb * bottom.left;
            const split_dipole loop = chargino_loop(at->mw, s->chargino.m[i], squarks->up.m2[j]);
            add_term(c.c7, c.c8, L_s * L_b, loop.rest);
            add_term(c.c7, c.c8, L_s * R_b, loop.yukawa);
        }
    }
    return c;
}

static bool is_large(const susybsg_coefficients *c)
{
    const double complex mirror = from_public(c->c7p[0]) + C8_WEIGHT * from_public(c->c8p[0]);
    return coefficients_size2(c, 0) + abs_squared(mirror) > square(LARGE_TERM);
}

susybsg_status flavour_matching(const running_sm *at, const mssm_spectrum *s,
                                const susybsg_flavour *flavour, flavour_terms *terms)
{
    mixed_squarks squarks;
    const susybsg_status status = build_mixed_squarks(flavour, s, &squarks);
    if (status)
        return status;
    terms->gluino = gluino_term(at, s->susy.mg, &squarks);
    terms->chargino = chargino_term(at, s, &squarks);
    const split_dipole diagonal = chargino_matching(at, s).total;
    add_to_order(&terms->chargino, 0, -1, diagonal.rest);
    add_to_order(&terms->chargino, 0, -s->eps.kappa, diagonal.yukawa);
    terms->large = squarks.largest_insertion > LARGE_INSERTION || is_large(&terms->gluino) ||
                   is_large(&terms->chargino);
    return SUSYBSG_OK;
}
