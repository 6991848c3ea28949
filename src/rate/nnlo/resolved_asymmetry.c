/* arXiv:1012.3167, as quoted in FormFlavor. The numerator gains
 *     pi / mb {Lc Im[(1 + kappa) F C7*] - Lu Im[kappa F C7*] + 4 pi alpha_s e L78 Im[C8 C7*]},
 * where e is the spectator's charge. The paper divides by |C7|^2, which fails where that cancels.
 */
#include "rate/nnlo/resolved_asymmetry.h"

#include "numerics/elementary.h"

#define UP_CHARGE (2.0 / 3)
#define DOWN_CHARGE (-1.0 / 3)

resolved_asymmetry resolved_asymmetry_of(const nnlo_stages *s, const rate_pieces *pieces,
                                         double denominator)
{
    const double unit = M_PI / (s->inputs.low.fit.mb * denominator);
    const double complex kappa = s->ckm[MOVE_NOTHING][TO_STRANGE].kappa;
    const double of_up = -unit * cimag(kappa * pieces->charm_c7);
    const double of_charm = unit * cimag(pieces->charm_c7) - of_up;
    const double per_charge =
        unit * square(4 * M_PI) * s->forms[MOVE_NOTHING].a * cimag(pieces->c8_c7);
    const double mean = per_charge * (UP_CHARGE + DOWN_CHARGE) / 2,
                 split = per_charge * (UP_CHARGE - DOWN_CHARGE);
    const resolved_photons *L = &s->terms.resolved, *half = &s->terms.errors;
    return (resolved_asymmetry){of_up * L->Lu + of_charm * L->Lc + mean * L->L78,
                                fabs(of_up) * half->Lu + fabs(of_charm) * half->Lc +
                                    fabs(mean) * half->L78,
                                split * L->L78 + 0.0, fabs(split) * half->L78};
}
