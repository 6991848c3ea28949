/* The inputs of 2015, for the tests of the NNLO rate. */
#ifndef TESTS_NNLO_POINTS_H
#define TESTS_NNLO_POINTS_H

#include "../physics/harness.h"

static inline point base_point(void)
{
    point p = {.model = {.order = SUSYBSG_NNLO, .mu0 = 160}};
    susybsg_nnlo2015(&p.sm, &p.rate);
    return p;
}

static inline point thdm_point(int type, double mHp, double tanb)
{
    point p = base_point();
    p.model.imod = SUSYBSG_IMOD_THDM;
    p.model.thdm_type = type;
    p.model.susy = (susybsg_susy){.mHp = mHp, .tanb = tanb};
    return p;
}

/* BR x 1e4 */
static inline double nnlo_br(point p, const susybsg_coefficients *np)
{
    double br;
    assert_ok(susybsg_get_br_nnlo(&p.sm, &p.rate, np, &br));
    return 1e4 * br;
}

#endif
