/* The charged Higgs boson at NLO (hep-ph/9710335). */
#include "wilson/charged_higgs.h"

#include "numerics/elementary.h"
#include "wilson/generated/loop_functions.h"

charged_higgs_terms charged_higgs_matching(const running_sm *at, double mHp, double tanb, int type)
{
    /* Au = cot(beta); Ad is the same in types I and X, and -tan(beta) in types II and Y. */
    const double uu = 1 / square(tanb);
    const double ud = type == SUSYBSG_TYPE_I || type == SUSYBSG_TYPE_X ? -uu : 1;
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
