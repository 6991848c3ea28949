/* What the NNLO rate gives besides BR(B -> Xs gamma). */
#include "formats/results.h"

further_result further_result_of(const point *p, int which)
{
    static const susybsg_prediction none;
    const susybsg_prediction *r = p != NULL && p->ok ? &p->prediction : &none;
    const further_result all[FURTHER_RESULTS] = {
        {"br_d", "BR(B -> Xd gamma)", 11, r->has_br_d, r->br_d, r->br_d_error, r->br_d_sm},
        {"acp", "short-distance A_CP(B -> Xs gamma)", 13, r->has_acp, r->acp, r->acp_error,
         r->acp_sm},
        {"r_gamma", "R_gamma", 15, r->has_br_d, r->r_gamma, r->r_gamma_error, r->r_gamma_sm}};
    return all[which];
}
