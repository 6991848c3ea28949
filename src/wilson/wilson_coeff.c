/* WilsonCoeff, the manual's first module: a model in, the matching conditions at mu0 out. */
#include "wilson/wilson_coeff.h"

#include "model/ranges.h"
#include "model/running.h"
#include "numerics/same_bits.h"
#include "wilson/diagnostics.h"
#include "wilson/missing_orders.h"
#include "wilson/new_physics.h"
#include "wilson/sm.h"

static susybsg_status match(const susybsg_sminputs *sm, const susybsg_model *model,
                            known_integrals *known, susybsg_wilson *wilson, by_products *more)
{
    const running_sm weak = running_five(sm, weak_scale(sm, model->mu0));
    wilson->mu0 = weak.mu;
    wilson->alphas = weak.alphas;
    wilson->sm = sm_matching(&weak);
    susybsg_status status = model->imod == SUSYBSG_IMOD_SM
                                ? SUSYBSG_OK
                                : new_physics_matching(sm, model, &weak, known, wilson, more);
    wilson->has_b_to_d |= model->imod != SUSYBSG_IMOD_FLAVOUR;
    if (!status)
        status = describe_point(model, &weak, wilson);
    if (!status && model->estimate)
        add_missing_orders(model, &more->counterpart, wilson);
    return status;
}

/* Where the point has no result at the natural muheavy, the lowest scale that gives one takes its
 * place. It is sought in these steps. */
#define MUHEAVY_STEP 1.1

static void compare_with_natural_scale(const susybsg_sminputs *sm, const susybsg_model *model,
                                       double natural, known_integrals *known,
                                       susybsg_wilson *wilson)
{
    susybsg_model other = *model;
    other.muheavy = natural;
    do {
        susybsg_wilson there = {0};
        if (!match(sm, &other, known, &there, &(by_products){0})) {
            cover_natural_scale(&there, wilson);
            return;
        }
        other.muheavy *= MUHEAVY_STEP;
    } while (other.muheavy < model->muheavy);
}

static susybsg_status check_and_match(const susybsg_sminputs *sm, const susybsg_model *model,
                                      known_integrals *known, susybsg_wilson *wilson,
                                      alignment_change *other)
{
    *wilson = (susybsg_wilson){0};
    by_products more = {0};
    susybsg_status status = check_sminputs(sm);
    if (!status)
        status = check_model(model);
    if (!status)
        status = match(sm, model, known, wilson, &more);
    if (!status && model->estimate && wilson->muheavy != more.natural_muheavy)
        compare_with_natural_scale(sm, model, more.natural_muheavy, known, wilson);
    if (status)
        *wilson = (susybsg_wilson){0};
    *other = status ? (alignment_change){0} : more.other_alignment;
    return status;
}

susybsg_status match_once(const susybsg_sminputs *sm, const susybsg_model *model,
                          susybsg_wilson *wilson)
{
    alignment_change other;
    return check_and_match(sm, model, NULL, wilson, &other);
}

/* The flavour parameters count by their values, not by their address. */
static bool is_kept(const last_matching *kept, const susybsg_sminputs *sm,
                    const susybsg_model *model)
{
    return kept->filled && same_bits(&kept->model, model, offsetof(susybsg_model, flavour)) &&
           same_bits(&kept->sm, sm, sizeof *sm) &&
           (model->imod != SUSYBSG_IMOD_FLAVOUR ||
            (model->flavour && same_bits(&kept->flavour, model->flavour, sizeof kept->flavour)));
}
_Static_assert(offsetof(susybsg_model, flavour) + sizeof(double) >= sizeof(susybsg_model),
               "is_kept compares all that precedes the pointer");

susybsg_status match_again(last_matching *kept, const susybsg_sminputs *sm,
                           const susybsg_model *model, susybsg_wilson *wilson)
{
    susybsg_status status = SUSYBSG_OK;
    if (!is_kept(kept, sm, model)) {
        status =
            check_and_match(sm, model, &kept->integrals, &kept->wilson, &kept->other_alignment);
        kept->filled = !status;
        kept->sm = *sm;
        kept->model = *model;
        if (!status && model->imod == SUSYBSG_IMOD_FLAVOUR)
            kept->flavour = *model->flavour;
    }
    *wilson = kept->wilson;
    return status;
}

void forget_matching(last_matching *kept)
{
    gluino_forget(&kept->integrals);
}
