/* Lets Python evaluate the full thresholds, with every term matched at one scale and none run.
 *
 * Reads points as raw doubles: imod, the scale, susybsg_susy and susybsg_flavour. Writes for each
 * the status, alpha_s, mt, mb, the NLO over the leading loop of H+, and C7, C8, C7', C8' of the
 * source of flavour and of b_to_d. */
#include <stdio.h>

#include "model/running.h"
#include "wilson/mssm/thresholds/tally.h"

typedef struct {
    double imod, scale;
    susybsg_susy susy;
    susybsg_flavour flavour;
} request;

typedef struct {
    double status, alphas, mt, mb;
    dipole higgs_ratio;
    chiral_dipole strange;
    susybsg_complex down[4];
} answer;

int main(void)
{
    susybsg_sminputs sm;
    susybsg_default_sminputs(&sm);
    request r;
    while (fread(&r, sizeof r, 1, stdin) == 1) {
        const susybsg_model model = {.imod = (int)r.imod,
                                     .resum = 1,
                                     .thresholds = SUSYBSG_THRESHOLDS_FULL,
                                     .mu0 = r.scale,
                                     .muheavy = r.scale,
                                     .susy = r.susy,
                                     .flavour = &r.flavour};
        susybsg_wilson w;
        const susybsg_status status = susybsg_wilson_coeff(&sm, &model, &w);
        const running_sm at = running_six(&sm, r.scale);
        const susybsg_coefficients *higgs = &w.source[SUSYBSG_SOURCE_CHARGED_HIGGS];
        const complex_dipole nlo = whole_dipoles(higgs, at.alphas).plain;
        const answer a = {status,
                          at.alphas,
                          at.mt,
                          at.mb,
                          {creal(nlo.c7) / higgs->c7[0].re, creal(nlo.c8) / higgs->c8[0].re},
                          whole_dipoles(&w.source[SUSYBSG_SOURCE_FLAVOUR], at.alphas),
                          {w.b_to_d[0], w.b_to_d[1], w.b_to_d[2], w.b_to_d[3]}};
        if (fwrite(&a, sizeof a, 1, stdout) != 1)
            return 1;
    }
    return 0;
}
