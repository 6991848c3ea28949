/* The observables at NNLO, with their errors: docs/nnlo.md. */
#ifndef RATE_NNLO_OBSERVABLES_H
#define RATE_NNLO_OBSERVABLES_H

#include "rate/nnlo/stages.h"
#include "rate/uncertainty.h"

/* For B -> Xs gamma or B -> Xd gamma. */
typedef struct {
    double br;
    double difference; /* (BR of b - BR of anti-b) / 2 */
} channel_rate;

/* `pieces` are those of pieces_with. */
channel_rate rate_of(const nnlo_stages *s, const rate_pieces pieces[FORM_MOVES], int channel,
                     int m);

/* BR(B -> Xs gamma) at the stages' central inputs. */
double central_rate(const nnlo_stages *s, const susybsg_coefficients *np, double c1_im);

/* Fills all of *p that is special to NNLO, and br, br_sm, error_intrinsic and error_new_physics. */
susybsg_status predict_nnlo(nnlo_stages *s, const susybsg_sminputs *sm,
                            const susybsg_rate_settings *settings, const later_terms *terms,
                            const susybsg_wilson *wilson, const complex_orders *extra,
                            susybsg_prediction *p, later_results *more, error_budget *budget);

#endif
