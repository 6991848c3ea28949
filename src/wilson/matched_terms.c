/* Brings matched terms to mu0, and adds them up. */
#include "wilson/matched_terms.h"

#include <math.h>

#include "numerics/elementary.h"
#include "wilson/dipole.h"
#include "wilson/evolution.h"

void run_terms(const susybsg_sminputs *sm, double mu0, matched_terms *terms)
{
    const running_sm low = running_six(sm, mu0);
    const evolution e = evolution_between(terms->at.alphas, low.alphas, 6);
    for (int i = 0; i < SUSYBSG_SOURCE_COUNT; i++)
        terms->source[i] =
            (terms->one_loop_only[i] ? evolve_leading : evolve)(&e, &terms->source[i]);
    terms->size2 *= square(e.leading.m77);
    terms->at = low;
}

void add_terms(const matched_terms *terms, susybsg_wilson *wilson)
{
    for (int i = 0; i < SUSYBSG_SOURCE_COUNT; i++) {
        coefficients_add(&wilson->source[i], 1, &terms->source[i]);
        coefficients_add(&wilson->np, 1, &terms->source[i]);
    }
    wilson->term_size = sqrt(square(wilson->term_size) + terms->size2);
}
