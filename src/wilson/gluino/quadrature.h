/* One evaluation of the diagrams on given nodes, for each width of vector. */
#ifndef WILSON_GLUINO_QUADRATURE_H
#define WILSON_GLUINO_QUADRATURE_H

#include "susybsg.h"
#include "wilson/gluino/formula_inputs.h"
#include "wilson/gluino/grid.h"

/* For the momentum squared of one loop, Schwinger's parameter, and the distance squared. */
typedef struct {
    grid_shape t, s, u;
} gluino_grids;

typedef struct {
    gluino_pair part[PART_COUNT];
    double size; /* the sum of the diagrams' absolute values */
} gluino_sums;

typedef susybsg_status gluino_quadrature(const gluino_inputs *in, unsigned parts,
                                         const gluino_grids *shapes, gluino_sums *sums);

/* Any processor; AVX2 with FMA; AVX-512. */
gluino_quadrature gluino_quadrature_2, gluino_quadrature_4, gluino_quadrature_8;

#endif
