/* L = sqrt(2) / v H+ ubar (mt A PL - mb B PR) d, with A = up^+ V and B = V down. QCD sees neither
 * flavour nor parity, so the top loop is the aligned one at every order, with other factors.
 * docs/models.md has the formulas. */
#include "wilson/higgs/general_couplings.h"

#include "model/ckm.h"
#include "wilson/diagnostics.h"
#include "wilson/higgs/charged_higgs.h"
#include "wilson/missing_orders.h"
#include "wilson/new_physics.h"
#include "wilson/term_size.h"

#define LIGHT_LOOP_ERROR 2.0
#define NOTABLE_LIGHT_LOOP 1e-4  /* in C7 + C8/4; its error is then 0.05% of the rate */
#define NOTABLE_NEUTRAL_C8 0.004 /* a quarter of a per cent of the rate */

typedef struct {
    double mt, mb; /* at mu0 */
    matrix3 up, down, A, B;
} general_couplings;

static general_couplings couplings_at(const susybsg_sminputs *sm, const susybsg_model *model,
                                      const scalar_sector *sector, double mu0)
{
    static const int places[RHO_ENTRIES][2] = {
        [RHO_TT] = {TOP, TOP},       [RHO_CT] = {CHARM, TOP},     [RHO_TC] = {TOP, CHARM},
        [RHO_CC] = {CHARM, CHARM},   [RHO_BB] = {BOTTOM, BOTTOM}, [RHO_SB] = {STRANGE, BOTTOM},
        [RHO_BS] = {BOTTOM, STRANGE}};
    const running_sm weak = running_five(sm, mu0);
    general_couplings g = {.mt = model->order == SUSYBSG_NNLO ? running_four_loops(sm, mu0).mt
                                                              : weak.mt,
                           .mb = weak.mb,
                           .up = sector->up,
                           .down = sector->down};
    const aligned_couplings zeta = aligned_couplings_of(model);
    g.up.at[TOP][TOP] = conj(zeta.up);
    g.down.at[BOTTOM][BOTTOM] = zeta.down;
    for (int i = 0; i < RHO_ENTRIES; i++) {
        if (!isnan(creal(sector->rho[i])))
            (i < RHO_BB ? &g.up : &g.down)->at[places[i][0]][places[i][1]] =
                sector->rho[i] * HIGGS_VEV / (M_SQRT2 * (i < RHO_BB ? g.mt : g.mb));
    }
    const matrix3 adjoint = matrix_adjoint(&g.up);
    g.A = matrix_product(&adjoint, &sector->ckm);
    g.B = matrix_product(&sector->ckm, &g.down);
    return g;
}

/* The uu and ud of charged_higgs.h, for one quark in the loop and one chirality. */
typedef struct {
    double complex uu, ud;
} loop_factors;

static loop_factors factors_of(const general_couplings *g, const matrix3 *ckm, int inner, int outer,
                               bool primed)
{
    const double complex *a = g->A.at[inner], *b = g->B.at[inner],
                         unit = 1 / ckm_factor(ckm, outer);
    if (primed)
        return (loop_factors){square(g->mb / g->mt) * conj(b[outer]) * b[BOTTOM] * unit,
                              -conj(b[outer]) * a[BOTTOM] * unit};
    return (loop_factors){conj(a[outer]) * a[BOTTOM] * unit, -conj(a[outer]) * b[BOTTOM] * unit};
}

/* At one loop, with the logarithm cut off at mb. */
static complex_dipole light_loops(const general_couplings *g, const matrix3 *ckm, double mHp,
                                  int outer, bool primed)
{
    const double y = square(g->mt / mHp), L = 2 * log(g->mb / mHp);
    const loop_factors charm = factors_of(g, ckm, CHARM, outer, primed);
    const double complex uu = charm.uu + factors_of(g, ckm, UP, outer, primed).uu;
    complex_dipole sum = {0, 0};
    complex_dipole_add(&sum, -y * uu, (dipole){7.0 / 72, 1.0 / 12});
    complex_dipole_add(&sum, y * CHARM_OVER_BOTTOM * g->mb / g->mt * charm.ud,
                       (dipole){(3 + 4 * L) / 12, (3 + 2 * L) / 4});
    return sum;
}

/* The top loop at mu0 for uu = 1, and for ud = 1. */
typedef struct {
    real_orders uu, ud;
} unit_loops;

static unit_loops unit_loops_of(const susybsg_sminputs *sm, const susybsg_model *model, double mu0)
{
    const running_sm weak = running_five(sm, mu0);
    susybsg_wilson uu = {0}, ud = {0};
    match_charged_scalar(sm, model, &weak, (higgs_couplings){.uu = 1}, &uu);
    match_charged_scalar(sm, model, &weak, (higgs_couplings){.ud = 1}, &ud);
    return (unit_loops){part_of(&uu.np, 0, REAL), part_of(&ud.np, 0, REAL)};
}

static void add_top_loop(complex_orders *sum, int real, const unit_loops *unit, loop_factors f)
{
    orders_add(sum, real, f.uu, &unit->uu);
    orders_add(sum, real, f.ud, &unit->ud);
}

/* The size and the missing orders of a top loop, as for the aligned scalar. */
static void judge_top_loop(const susybsg_model *model, const unit_loops *unit, loop_factors f,
                           susybsg_wilson *wilson)
{
    complex_orders loop = {0};
    add_top_loop(&loop, REAL, unit, f);
    susybsg_coefficients *source = &wilson->source[SUSYBSG_SOURCE_CHARGED_HIGGS];
    split_orders(&loop, source);
    wilson->term_size = sqrt(coefficients_size2(source, wilson->alphas));
    wilson->missing = 0;
    if (model->estimate)
        add_missing_orders(model, &(susybsg_coefficients){0}, wilson);
}

/* Adds the loops of one chirality to *sum, and their errors and b -> d to *wilson. */
static void add_chirality(const susybsg_model *model, const general_couplings *g,
                          const matrix3 *ckm, const unit_loops *unit, int real, complex_orders *sum,
                          susybsg_wilson *wilson)
{
    const bool primed = real == PRIMED_REAL;
    const loop_factors top = factors_of(g, ckm, TOP, STRANGE, primed);
    const complex_dipole light = light_loops(g, ckm, model->susy.mHp, STRANGE, primed);
    add_top_loop(sum, real, unit, top);
    orders_add(sum, real, light.c7, &(real_orders){.c[0][Q7] = 1});
    orders_add(sum, real, light.c8, &(real_orders){.c[0][Q8] = 1});

    judge_top_loop(model, unit, top, wilson);
    const double light2 = complex_dipole_size2(light);
    add_in_quadrature(&wilson->term_size, light2);
    if (model->estimate)
        add_in_quadrature(&wilson->missing, square(LIGHT_LOOP_ERROR) * light2);
    if (light2 > square(NOTABLE_LIGHT_LOOP))
        wilson->warnings |= SUSYBSG_WARN_CHARM_LOOP;

    const double alphas = wilson->alphas;
    const loop_factors to_d = factors_of(g, ckm, TOP, DOWN, primed);
    complex_dipole more = light_loops(g, ckm, model->susy.mHp, DOWN, primed);
    complex_dipole_add(&more, to_d.uu - top.uu, summed_dipoles(&unit->uu, 2, alphas));
    complex_dipole_add(&more, to_d.ud - top.ud, summed_dipoles(&unit->ud, 2, alphas));
    wilson->b_to_d[real] = to_public(more.c7 - light.c7);
    wilson->b_to_d[real + 1] = to_public(more.c8 - light.c8);
}

/* The size of C8 or C8' from the lighter of H and A, without the other that may cancel it. */
static double neutral_loop(const general_couplings *g, const matrix3 *ckm, double mass)
{
    const double mixing =
        fmax(cabs(g->down.at[STRANGE][BOTTOM]), cabs(g->down.at[BOTTOM][STRANGE]));
    return square(g->mb / mass) * mixing * hypot(1, cabs(g->down.at[BOTTOM][BOTTOM])) *
           fabs(1.5 + 2 * log(g->mb / mass)) / (4 * cabs(ckm_top_factor(ckm)));
}

/* As for the aligned scalar, only the couplings to up quarks can refuse a point. */
static susybsg_status judge_couplings(const general_couplings *g, susybsg_wilson *wilson)
{
    double up = hypot(1, cabs(g->up.at[TOP][TOP])), down = 0;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++) {
            up = fmax(up, cabs(g->up.at[i][j]));
            down = fmax(down, cabs(g->down.at[i][j]));
        }
    (void)judge_yukawa(M_SQRT2 / HIGGS_VEV * g->mb * down, wilson);
    return judge_yukawa(M_SQRT2 / HIGGS_VEV * g->mt * up, wilson);
}

susybsg_status match_general(const susybsg_sminputs *sm, const susybsg_model *model,
                             const scalar_sector *sector, susybsg_wilson *wilson,
                             complex_orders *extra)
{
    const general_couplings g = couplings_at(sm, model, sector, wilson->mu0);
    const unit_loops unit = unit_loops_of(sm, model, wilson->mu0);
    *extra = (complex_orders){0};
    add_chirality(model, &g, &sector->ckm, &unit, PRIMED_REAL, extra, wilson);
    wilson->missing_primed = wilson->missing;
    add_chirality(model, &g, &sector->ckm, &unit, REAL, extra, wilson);
    split_orders(extra, &wilson->np);
    wilson->source[SUSYBSG_SOURCE_CHARGED_HIGGS] = wilson->np;
    const double neutral = sector->neutral_mass > 0 ? sector->neutral_mass : model->susy.mHp;
    if (neutral_loop(&g, &sector->ckm, neutral) > NOTABLE_NEUTRAL_C8)
        wilson->warnings |= SUSYBSG_WARN_NEUTRAL_SCALARS;
    return judge_couplings(&g, wilson);
}
