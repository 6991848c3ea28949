/* The tan(beta)-enhanced terms of appendix C (hep-ph/0009337, hep-ph/0207036). */
#include "wilson/tanbeta.h"

#include "model/epsilons.h"
#include "numerics/elementary.h"
#include "wilson/generated/loop_functions.h"

void add_bottom_yukawa_terms(const running_sm *weak, const running_sm *heavy,
                             const mssm_spectrum *s, const charged_higgs_terms *higgs,
                             susybsg_coefficients *sum)
{
    const double tanb = s->susy.tanb, kappa = s->eps.kappa;
    for (int order = 0; order < 2; order++)
        add_to_order(sum, order, kappa - 1, higgs->order[order].yukawa);

    /* Eq. (gino). Its second term is a neutral-Higgs loop, in which the photon couples to the
     * bottom quark's charge: hence C8 = -3 C7. */
    const double mixing = -s->eps.top * square(tanb) * kappa / (1 + s->eps.strong * tanb);
    add_to_order(sum, 0, mixing * epsilon_t_bottom(heavy, s), higgs->order[0].yukawa);
    add_to_order(sum, 0, mixing * tanb * kappa * square(weak->mb / s->susy.mHp) / 36,
                 (dipole){1, -3});
}

void add_effective_vertex_terms(const running_sm *weak, const running_sm *heavy,
                                const mssm_spectrum *s, const charged_higgs_terms *higgs,
                                susybsg_coefficients *sum)
{
    const double enhancement = s->susy.tanb * s->eps.kappa;
    add_to_order(sum, 0, -epsilon_t_prime(heavy, s) * enhancement, higgs->order[0].yukawa);

    /* In the G+ loop, kappa gives eps_b, and eq. (pino) takes eps_b^(t) away again. What is left
     * vanishes for heavy superpartners. */
    const loop_argument x = one_loop_argument(square(weak->mt / weak->mw));
    add_to_order(sum, 0, (s->eps.strong - epsilon_b_prime(heavy, s)) * enhancement,
                 (dipole){F7_2(&x), F8_2(&x)});
}
