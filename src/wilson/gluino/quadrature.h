/* The two kinds of terms on given nodes, for each width of vector. */
#ifndef WILSON_GLUINO_QUADRATURE_H
#define WILSON_GLUINO_QUADRATURE_H

#include "wilson/gluino/known.h"
#include "wilson/gluino/sums.h"

/* Each gives false if memory runs out. `weight` is that of weights.h. The sums of its real parts
 * are added to sums[0], and at a complex point those of its imaginary parts to sums[1]. */
typedef struct {
    bool (*factorised)(const gluino_inputs *in, const double *weight, const grid_shape *shape,
                       known_integrals *known, real_sums sums[2]);
    bool (*three_lines)(const gluino_inputs *in, const double *weight, const line_shapes *shapes,
                        known_integrals *known, real_sums sums[2]);
} gluino_quadrature;

/* Any processor; AVX2 with FMA; AVX-512. */
extern const gluino_quadrature gluino_quadrature_2, gluino_quadrature_4, gluino_quadrature_8;

#endif
