/* What resolved photons add to the CP asymmetry of B -> Xs gamma. */
#ifndef RATE_NNLO_RESOLVED_ASYMMETRY_H
#define RATE_NNLO_RESOLVED_ASYMMETRY_H

#include "rate/nnlo/stages.h"

/* Each with the most that the ranges of Lu, Lc and L78 can change it. */
typedef struct {
    double average, average_range;       /* over charged and neutral B mesons */
    double difference, difference_range; /* B- less anti-B0 */
} resolved_asymmetry;

/* `denominator` is P + N. */
resolved_asymmetry resolved_asymmetry_of(const nnlo_stages *s, const rate_pieces *pieces,
                                         double denominator);

#endif
