/* Shows the tests the two-loop terms by part, with the running masses that went into them.
 *
 * Usage: probe < points
 * A line of input has msq3 mstr msbr msql At Ab mHp mg M2 mu tanb mu0 mususy mumfv, and 1 or 0 for
 * on-shell squarks and on-shell MFV, and the phases of At, Ab, mg, M2 and mu. Each number of the
 * output is a real and an imaginary part.
 */
#include <stdio.h>
#include <stdlib.h>

#include "model/epsilons.h"
#include "numerics/elementary.h"
#include "wilson/mssm/doublet_limit.h"
#include "wilson/mssm/full_nlo.h"

enum { FIELDS = 21 };

static void print(const double complex *z, size_t count)
{
    for (size_t i = 0; i < count; i++)
        printf(" %a %a", creal(z[i]), cimag(z[i]));
}

static void print_doublet_limit(const running_sm *at, const mssm_spectrum *s)
{
    const charged_higgs_terms higgs =
        charged_higgs_matching(at, s->susy.mHp, s->susy.tanb, SUSYBSG_TYPE_II);
    matched_terms terms = {.at = *at};
    const doublet_limit limit = doublet_limit_of(
        &(mssm_point){.higgs = &higgs, .top = &terms, .heavy = &terms, .spectrum = *s});
    print((double complex[]){limit.dipoles.c7, limit.dipoles.c8, limit.c2, limit.remainder}, 4);
}

static susybsg_status evaluate(const double *x, known_integrals *known)
{
    susybsg_sminputs sm;
    susybsg_default_sminputs(&sm);
    const susybsg_susy susy = {.msq3 = x[0],
                               .mstr = x[1],
                               .msbr = x[2],
                               .msql = x[3],
                               .At = x[4],
                               .Ab = x[5],
                               .mHp = x[6],
                               .mg = x[7],
                               .M2 = x[8],
                               .mu = x[9],
                               .tanb = x[10],
                               .phase_At = x[16],
                               .phase_Ab = x[17],
                               .phase_mg = x[18],
                               .phase_M2 = x[19],
                               .phase_mu = x[20]};
    const gluino_scheme scheme = {(int)x[14], (int)x[15], x[12], x[13]};
    const running_sm at = running_five(&sm, x[11]);
    mssm_spectrum s;
    full_nlo_terms nlo;
    susybsg_status status = build_spectrum(&sm, &susy, scheme.squarks, scheme.mususy, &s);
    if (!status)
        status = solve_bottom_sector(&at, &s);
    if (!status)
        status = full_nlo_matching(&at, &at, &s, &scheme, known, &nlo);
    if (status)
        return status;

    const gluino_inputs in = make_gluino_inputs(&at, at.mt, &s, &scheme);
    gluino_pair part[PART_COUNT];
    status = gluino_terms(&in, known, part);
    if (status)
        return status;
    printf("0");
    print((double complex[]){at.mw, at.mz, at.mt, s.mt_stop, at.mb, s.mb_sbottom, in.resummed}, 7);
    for (int i = 0; i < PART_COUNT; i++)
        print(part[i].c, 2);
    print((double complex[]){from_public(nlo.chargino.c7[1]), from_public(nlo.chargino.c8[1]),
                             nlo.chargino.ci[3], at.alphas},
          4);
    print_doublet_limit(&at, &s);
    printf("\n");
    return SUSYBSG_OK;
}

int main(void)
{
    known_integrals known = {0};
    char line[1024];
    while (fgets(line, sizeof line, stdin)) {
        double x[FIELDS];
        char *next = line;
        for (int i = 0; i < FIELDS; i++)
            x[i] = strtod(next, &next);
        const susybsg_status status = evaluate(x, &known);
        if (status)
            printf("%d\n", status);
    }
    gluino_forget(&known);
    return 0;
}
