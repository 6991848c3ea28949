/* The inputs and results of the NNLO rate for which the public structures have no room. */
#ifndef RATE_LATER_TERMS_H
#define RATE_LATER_TERMS_H

/* Resolved photons. Those of the rate are the three of arXiv:2002.01548, with standard deviations.
 * Those of the CP asymmetry are the Lambda of arXiv:1012.3167 in GeV, with half their ranges. */
typedef struct {
    double kappa_V;  /* multiplies the Q1,2-Q7 power correction */
    double kappa_88; /* multiplies the collinear logarithm of K88 */
    double d;        /* Q7-Q8: the rate gains this share */
    double Lu, Lc, L78;
} resolved_photons;

typedef struct {
    resolved_photons resolved, errors;
    int up_loop_squared; /* 1: the square of the two-body amplitude in Vub */
} later_terms;

typedef struct {
    double br_alignment; /* the rate with the doublets' other alignment, less this one */
    int has_alignment;
    /* These hold with prediction.has_acp. */
    double acp_total, acp_total_error, acp_total_sm; /* with the resolved photons */
    double delta_acp, delta_acp_error;               /* of B-, less that of anti-B0 */
} later_results;

/* The rate of 2015, and the ranges of 2010 about FormFlavor's central values. */
static inline later_terms terms_of_2015(void)
{
    return (later_terms){
        .resolved = {.kappa_V = 1, .kappa_88 = 1, .Lu = 0.1, .Lc = 0.001, .L78 = 0.1},
        .errors = {.Lu = 0.43, .Lc = 0.01, .L78 = 0.09}};
}

#endif
