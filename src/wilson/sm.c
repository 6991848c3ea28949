/* The matching conditions of the Standard Model at NLO (hep-ph/9910220). */
#include "wilson/sm.h"

#include "numerics/elementary.h"
#include "wilson/dipole.h"
#include "wilson/generated/loop_functions.h"

susybsg_coefficients top_matching(double mt, double mw, double mu)
{
    const loop_argument x = two_loop_argument(square(mt / mw));
    const double scale = 2 * log(mu / mt);
    susybsg_coefficients c = {.ci[3] = E0t(&x)};
    add_to_order(&c, 0, -0.5, (dipole){A0t(&x), F0t(&x)});
    add_to_order(&c, 1, -0.5,
                 (dipole){A1t(&x) + A1t_log(&x) * scale, F1t(&x) + F1t_log(&x) * scale});
    return c;
}

susybsg_coefficients sm_matching(const running_sm *at)
{
    const double L = 2 * log(at->mu / at->mw);
    susybsg_coefficients c = top_matching(at->mt, at->mw, at->mu);
    c.ci[0] += 15 + 6 * L;
    c.ci[3] += -7.0 / 9 + 2.0 / 3 * L;
    add_to_order(&c, 0, 1, (dipole){CHARM_C7, CHARM_C8});
    add_to_order(&c, 1, 1, (dipole){713.0 / 243 + 4.0 / 81 * L, 91.0 / 324 - 4.0 / 27 * L});
    return c;
}
