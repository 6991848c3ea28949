/* Chooses the processor's instructions and the accuracy of the quadrature. */
#include "wilson/gluino/gluino.h"

#include <math.h>

#include "wilson/gluino/accuracy.h"

/* The error of C(1) is estimated as ERROR_PER_SIZE exp(-depth) times the sum of the diagrams'
 * sizes. Where that exceeds TOLERANCE, the quadrature is repeated at a greater depth. */
#define ERROR_PER_SIZE 0.1
#define TOLERANCE 1e-6
#define FIRST_DEPTH 18.5
/* Rounding errors take over at this depth. */
#define LAST_DEPTH 34.0
/* Above this sum they could reach 1e-6 in C7 or C8, which are C(1) times alpha_s / (4 pi). */
#define LARGEST_SIZE 1e10

static gluino_quadrature *widest_quadrature(void)
{
#ifdef HAVE_X86_LANES
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq"))
        return gluino_quadrature_8;
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        return gluino_quadrature_4;
#endif
    return gluino_quadrature_2;
}

susybsg_status gluino_terms(const gluino_inputs *in, unsigned parts, gluino_pair part[PART_COUNT])
{
    gluino_quadrature *quadrature = widest_quadrature();
    gluino_sums sums;
    for (double depth = FIRST_DEPTH;;) {
        const gluino_grids grids = gluino_grids_for(in, depth);
        const susybsg_status status = quadrature(in, parts, &grids, &sums);
        if (status)
            return status;
        if (!(sums.size < LARGEST_SIZE))
            return SUSYBSG_MASS_HIERARCHY;
        const double needed = fmin(log(ERROR_PER_SIZE * sums.size / TOLERANCE), LAST_DEPTH);
        if (needed <= depth)
            break;
        depth = needed + 1;
    }
    for (int i = 0; i < PART_COUNT; i++)
        part[i] = sums.part[i];
    return SUSYBSG_OK;
}
