/* The two kinds of terms on given nodes, for each width of vector. */
#ifndef WILSON_MSSM_GLUINO_QUADRATURE_H
#define WILSON_MSSM_GLUINO_QUADRATURE_H

#include "wilson/mssm/gluino/known.h"
#include "wilson/mssm/gluino/weights.h"

/* The real or the imaginary parts of the results, and the sum of their terms' absolute values. */
typedef struct {
    double part[PART_COUNT][2], size;
} real_sums;

/* Each gives false if memory runs out. `weight` is that of weights.h. The sums of its real parts
 * go into sums[0], and at a complex point those of its imaginary parts into sums[1]. `unit` is that
 * of the line shapes. */
typedef struct {
    gluino_weights *real_weights;
    bool (*factorised)(const gluino_inputs *in, const double *weight, const grid_shape *shape,
                       known_integrals *known, real_sums sums[2]);
    bool (*three_lines)(const gluino_inputs *in, const double *weight, const line_shapes *shapes,
                        double unit, known_integrals *known, real_sums sums[2]);
} gluino_quadrature;

/* Any processor; AVX2 with FMA; AVX-512. */
extern const gluino_quadrature gluino_quadrature_2, gluino_quadrature_4, gluino_quadrature_8;

#endif
