/* The charged Higgs boson at NLO (hep-ph/9710335), and its couplings in each model. */
#include "wilson/higgs/charged_higgs.h"

#include "numerics/elementary.h"
#include "wilson/generated/loop_functions.h"
#include "wilson/higgs/three_loops.h"

/* zeta_u = cot(beta); zeta_d is the same in types I and X, and -tan(beta) in types II and Y. */
static higgs_couplings couplings_of_type(double tanb, int type)
{
    const double uu = 1 / square(tanb);
    return (higgs_couplings){uu, type == SUSYBSG_TYPE_I || type == SUSYBSG_TYPE_X ? -uu : 1};
}

aligned_couplings aligned_couplings_of(const susybsg_model *m)
{
    if (m->thdm_type == SUSYBSG_TYPE_ALIGNED)
        return (aligned_couplings){m->zeta_u * cexp(m->phase_u * I),
                                   m->zeta_d * cexp(m->phase_d * I)};
    const double tanb = m->susy.tanb;
    return (aligned_couplings){1 / tanb, -tanb * couplings_of_type(tanb, m->thdm_type).ud};
}

higgs_couplings couplings_of(const susybsg_model *m)
{
    if (m->thdm_type != SUSYBSG_TYPE_ALIGNED)
        return couplings_of_type(m->susy.tanb, m->thdm_type);
    return (higgs_couplings){square(m->zeta_u),
                             -m->zeta_u * m->zeta_d * cexp((m->phase_d - m->phase_u) * I)};
}

charged_higgs_terms charged_higgs_matching(const running_sm *at, double mHp, double tanb, int type)
{
    const higgs_couplings g = couplings_of_type(tanb, type);
    const double uu = g.uu, ud = creal(g.ud);
    const loop_argument y = two_loop_argument(square(at->mt / mHp));
    const double L = 2 * log(at->mu / mHp);
    return (charged_higgs_terms){.order[0] = {.rest = {uu / 3 * F7_1(&y), uu / 3 * F8_1(&y)},
                                              .yukawa = {ud * F7_2(&y), ud * F8_2(&y)}},
                                 .order[1] = {.rest = {uu * (G7H_uu(&y) + Delta7H_uu(&y) * L),
                                                       uu * (G8H_uu(&y) + Delta8H_uu(&y) * L)},
                                              .yukawa = {ud * (G7H_ud(&y) + Delta7H_ud(&y) * L),
                                                         ud * (G8H_ud(&y) + Delta8H_ud(&y) * L)}},
                                 .c4 = uu * EH(&y)};
}

static void couple(higgs_couplings g, split_dipole unit, susybsg_complex *c7, susybsg_complex *c8)
{
    *c7 = to_public(g.uu * unit.rest.c7 + g.ud * unit.yukawa.c7);
    *c8 = to_public(g.uu * unit.rest.c8 + g.ud * unit.yukawa.c8);
}

susybsg_coefficients thdm_matching(const running_sm *at, const susybsg_model *model,
                                   higgs_couplings g)
{
    const double mHp = model->susy.mHp;
    const charged_higgs_terms unit = charged_higgs_matching(at, mHp, 1, SUSYBSG_TYPE_II);
    susybsg_coefficients c = {.ci[3] = g.uu * unit.c4};
    for (int i = 0; i < 2; i++)
        couple(g, unit.order[i], &c.c7[i], &c.c8[i]);
    if (model->order == SUSYBSG_NNLO) {
        const charged_higgs_order_two second = charged_higgs_three_loops(at, mHp);
        c.c3_nnlo = g.uu * second.c3;
        c.c4_nnlo = g.uu * second.c4;
        couple(g, second.dipoles, &c.c7_nnlo, &c.c8_nnlo);
    }
    return c;
}
