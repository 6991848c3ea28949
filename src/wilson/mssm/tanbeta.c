/* The tan(beta)-enhanced terms of appendix C (hep-ph/0009337, hep-ph/0207036). The epsilons
 * correct vertices with bar(q_R) q_L, and b -> s has the conjugate ones. */
#include "wilson/mssm/tanbeta.h"

#include "model/epsilons.h"
#include "numerics/elementary.h"
#include "wilson/complex_dipole.h"
#include "wilson/generated/loop_functions.h"

void add_bottom_yukawa_terms(const running_sm *weak, const running_sm *heavy,
                             const mssm_spectrum *s, const charged_higgs_terms *higgs,
                             susybsg_coefficients *sum)
{
    const double tanb = s->susy.tanb;
    const double complex kappa = s->eps.kappa;
    for (int order = 0; order < 2; order++)
        add_phased(sum, order, conj(kappa) - 1, higgs->order[order].yukawa);

    /* Eq. (gino). `mixing` is the share of s_L in the b_L of the Yukawa coupling, over Vts. The
     * second term is a neutral-Higgs loop, which has that coupling and its conjugate, and in which
     * the photon couples to the bottom quark's charge: hence C8 = -3 C7. */
    const double complex mixing = -s->eps.top * tanb * reciprocal(1 + s->eps.strong * tanb);
    add_phased(sum, 0, conj(mixing * tanb * kappa * epsilon_t_bottom(heavy, s)),
               higgs->order[0].yukawa);
    add_phased(sum, 0, conj(mixing) * abs_squared(tanb * weak->mb / s->susy.mHp * kappa) / 36,
               (dipole){1, -3});
}

void add_effective_vertex_terms(const running_sm *weak, const running_sm *heavy,
                                const mssm_spectrum *s, const charged_higgs_terms *higgs,
                                susybsg_coefficients *sum)
{
    const double complex enhancement = s->susy.tanb * s->eps.kappa;
    add_phased(sum, 0, -conj(epsilon_t_prime(heavy, s) * enhancement), higgs->order[0].yukawa);

    /* In the G+ loop, kappa gives eps_b, and eq. (pino) takes eps_b^(t) away again. What is left
     * vanishes for heavy superpartners. */
    const loop_argument x = one_loop_argument(square(weak->mt / weak->mw));
    add_phased(sum, 0, conj((s->eps.strong - epsilon_b_prime(heavy, s)) * enhancement),
               (dipole){F7_2(&x), F8_2(&x)});
}
