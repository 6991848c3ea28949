/* Brings matched terms to mu0, and adds them up. */
#include "wilson/matched_terms.h"

#include <math.h>

#include "wilson/term_size.h"

void add_source_sizes(matched_terms *terms)
{
    susybsg_coefficients gluino = terms->source[SUSYBSG_SOURCE_GLUINO];
    coefficients_add(&gluino, 1, &terms->counterpart);
    for (int i = 0; i < SUSYBSG_SOURCE_COUNT; i++)
        terms->size2 += coefficients_size2(i == SUSYBSG_SOURCE_GLUINO ? &gluino : &terms->source[i],
                                           terms->at.alphas);
}

void match_at_scale(const susybsg_sminputs *sm, double mu, double mu0, matched_terms *terms)
{
    terms->at = running_six(sm, mu);
    terms->to_mu0 = evolution_between(terms->at.alphas, alphas6(sm, mu0), 6);
}

void run_terms(matched_terms *terms)
{
    const evolution *e = &terms->to_mu0;
    for (int i = 0; i < SUSYBSG_SOURCE_COUNT; i++)
        terms->source[i] =
            (terms->one_loop_only[i] ? evolve_leading : evolve)(e, &terms->source[i]);
    if (terms->has_counterpart)
        terms->counterpart = evolve(e, &terms->counterpart);
    terms->size2 *= square(e->leading.m77);
}

void add_terms(const matched_terms *terms, susybsg_wilson *wilson)
{
    for (int i = 0; i < SUSYBSG_SOURCE_COUNT; i++) {
        coefficients_add(&wilson->source[i], 1, &terms->source[i]);
        coefficients_add(&wilson->np, 1, &terms->source[i]);
    }
    if (terms->has_counterpart) {
        coefficients_add(&wilson->source[SUSYBSG_SOURCE_FLAVOUR], 1, &terms->counterpart);
        coefficients_add(&wilson->np, 1, &terms->counterpart);
    }
    wilson->term_size = sqrt(square(wilson->term_size) + terms->size2);
}
