/* The nodes that a wanted accuracy needs. On nodes of some depth, the error of a sum of terms is at
 * most about exp(-depth) times the sum of their absolute values. */
#ifndef WILSON_MSSM_GLUINO_ACCURACY_H
#define WILSON_MSSM_GLUINO_ACCURACY_H

#include "wilson/mssm/gluino/formula_inputs.h"
#include "wilson/mssm/gluino/shapes.h"

/* The logarithms of three masses squared. The outer two are rounded outwards, so that nearby points
 * share nodes. */
typedef struct {
    double lightest, lightest_superpartner, heaviest;
} mass_span;

mass_span gluino_mass_span(const gluino_inputs *in);

/* Each gives nodes of at least *depth, and raises that to what they achieve. Their count may exceed
 * MOST_NODES. */
grid_shape gluino_one_loop_shape(const mass_span *span, double *depth);
line_shapes gluino_line_shapes(const mass_span *span, double *depth);

#endif
