/* A setting replaces the one number that it names. */
#include "point/further_settings.h"

#include "model/ckm.h"

/* The relative errors of given coefficients: docs/models.md. */
#define ERROR_OF_GIVEN 0.25
#define ERROR_OF_SUPERPARTNERS 1.0

static double or_else(double chosen, double otherwise)
{
    return isnan(chosen) ? otherwise : chosen;
}

static bool error_is_chosen(const settings *s)
{
    return SETTING_FLAGGED(s->deliberate, rate.errors.new_physics) &&
           s->values.rate.errors.new_physics != SUSYBSG_AUTO;
}

static void replace_dipole(given_coefficients *given, int which, susybsg_complex chosen)
{
    for (int n = 0; n < given->orders; n++) {
        susybsg_complex *c = &given->series.c[n][which];
        c->re = isnan(chosen.re) ? c->re : n == 0 ? chosen.re : 0;
        c->im = isnan(chosen.im) ? c->im : n == 0 ? chosen.im : 0;
    }
}

static void complete_coefficients(point *p, const settings *s)
{
    given_coefficients *given = &p->given;
    coefficient_settings *np = &p->used.np;
    given->scale = or_else(np->scale, given->scale);
    for (int i = 0; i < DIPOLES; i++) {
        replace_dipole(given, SUSYBSG_C7 + i, np->dipoles[i]);
        if (given->orders == 1)
            np->dipoles[i] = given->series.c[0][SUSYBSG_C7 + i];
    }
    np->scale = given->scale > 0 ? given->scale : NAN;
    p->used.model.estimate = 0;
    if (!error_is_chosen(s))
        p->used.rate.errors.new_physics = given->from_superpartners && given->orders == 1
                                              ? ERROR_OF_SUPERPARTNERS
                                              : ERROR_OF_GIVEN;
}

static bool is_mentioned(const charged_scalar *h)
{
    return !isnan(h->mass) || !isnan(h->zeta_u) || !isnan(h->zeta_d) || !isnan(h->phase_u) ||
           !isnan(h->phase_d);
}

bool second_scalar_is_whole(const charged_scalar *second, text *why)
{
    const bool whole =
        !is_mentioned(second) || !isnan(second->mass + second->zeta_u + second->zeta_d);
    if (!whole)
        text_string(why, "a second charged scalar needs thdm.mHp2, thdm.zeta_u2 and thdm.zeta_d2; "
                         "add with -s or -c");
    return whole;
}

static void complete_second_scalar(point *p)
{
    scalar_sector *sector = &p->scalars;
    charged_scalar *second = &p->used.scalars.second;
    if (sector->count == 0 && !is_mentioned(second))
        return;
    const charged_scalar found =
        sector->count > 0 ? sector->further[0] : (charged_scalar){NAN, NAN, NAN, 0, 0};
    *second = (charged_scalar){
        or_else(second->mass, found.mass), or_else(second->zeta_u, found.zeta_u),
        or_else(second->zeta_d, found.zeta_d), or_else(second->phase_u, found.phase_u),
        or_else(second->phase_d, found.phase_d)};
    sector->further[0] = *second;
    sector->count += sector->count == 0;
    text why = {0};
    if (!second_scalar_is_whole(second, &why))
        point_fail_with(p, SUSYBSG_BAD_SETTING, 0, &why);
    text_free(&why);
}

/* The general model's error has parts that no single share can stand for. */
static void complete_matrices(point *p, const settings *s)
{
    scalar_sector *sector = &p->scalars;
    const scalar_settings *set = &p->used.scalars;
    if (!sector->is_general && !has_rho(set))
        return;
    if (!sector->is_general) {
        sector->up = sector->down = (matrix3){0};
        sector->ckm = ckm_of(&p->used.rate.brinputs);
        sector->is_general = true;
    }
    for (int i = 0; i < RHO_ENTRIES; i++)
        sector->rho[i] = set->rho[i] * cexp(or_else(set->rho_phase[i], 0) * I);
    if (!error_is_chosen(s)) {
        p->used.rate.errors.new_physics = SUSYBSG_AUTO;
        p->used.model.estimate = 1;
    }
}

void apply_further_settings(point *p, const settings *s)
{
    if (p->used.model.imod == SUSYBSG_IMOD_COEFFICIENTS)
        complete_coefficients(p, s);
    if (p->used.model.imod != SUSYBSG_IMOD_THDM)
        return;
    p->used.has_unlisted_couplings = p->scalars.is_general || p->scalars.count > 1;
    complete_matrices(p, s);
    complete_second_scalar(p);
}

bool fits_public_model(const point *p)
{
    const int imod = p->used.model.imod;
    return imod == SUSYBSG_IMOD_THDM ? !p->scalars.is_general && p->scalars.count == 0
                                     : imod != SUSYBSG_IMOD_COEFFICIENTS;
}
