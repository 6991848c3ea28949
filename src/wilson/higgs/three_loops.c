/* arXiv:1208.2788. Every function is taken at the running mass mt(mu). */
#include "wilson/higgs/three_loops.h"

#include "numerics/elementary.h"
#include "wilson/generated/loop_functions.h"
#include "wilson/higgs/higgs_series.h"

/* At r = mt^2 / mHp^2. */
static double higgs_series(const series_pair *heavy, const series_pair *light, double r)
{
    return r <= 1 ? sum_series(heavy, r) : sum_series(light, 1 / r);
}

charged_higgs_order_two charged_higgs_three_loops(const running_sm *at, double mHp)
{
    const loop_argument y = two_loop_argument(square(at->mt / mHp));
    const double Lt = 2 * log(at->mu / at->mt);
    const dipole uu = {
        higgs_series(&three_loop_heavy_higgs_c7_uu, &three_loop_light_higgs_c7_uu, y.x) +
            (C7H2_uu_log(&y) + C7H2_uu_log2(&y) * Lt) * Lt,
        higgs_series(&three_loop_heavy_higgs_c8_uu, &three_loop_light_higgs_c8_uu, y.x) +
            (C8H2_uu_log(&y) + C8H2_uu_log2(&y) * Lt) * Lt};
    const dipole ud = {
        higgs_series(&three_loop_heavy_higgs_c7_ud, &three_loop_light_higgs_c7_ud, y.x) +
            (C7H2_ud_log(&y) + C7H2_ud_log2(&y) * Lt) * Lt,
        higgs_series(&three_loop_heavy_higgs_c8_ud, &three_loop_light_higgs_c8_ud, y.x) +
            (C8H2_ud_log(&y) + C8H2_ud_log2(&y) * Lt) * Lt};
    return (charged_higgs_order_two){.c3 = C3H2_uu(&y) + C3H2_uu_log(&y) * Lt,
                                     .c4 = C4H2_uu(&y) + C4H2_uu_log(&y) * Lt,
                                     .dipoles = {.rest = uu, .yukawa = ud}};
}
