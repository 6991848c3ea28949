/* Evaluates the integrals, and adds up the diagrams. */
#include "wilson/gluino/quadrature.h"

#include <math.h>
#include <stdlib.h>

#include "wilson/gluino/densities.h"
#include "wilson/gluino/diagrams.h"
#include "wilson/gluino/lines.h"
#include "wilson/gluino/one_loop.h"
#include "wilson/gluino/weights.h"

/* Adds the diagrams to sum[part], and their absolute values to *size. */
static void add_diagrams(const gluino_integrals *integrals, unsigned parts, const double *weight,
                         real_pair sum[PART_COUNT], double *size)
{
    for (int i = 0; i < GLUINO_CALLS; i++) {
        const gluino_call *call = &FOR_LANES(gluino_calls)[i];
        if (!(parts >> call->part & 1))
            continue;
        const real_pair value = call->diagram(integrals, call->slot, weight + call->first_weight);
        for (int k = 0; k < 2; k++) {
            sum[call->part].c[k] += call->sign * value.c[k];
            *size += fabs(value.c[k]);
        }
    }
}

static gluino_sums sum_diagrams(const gluino_inputs *in, unsigned parts,
                                const gluino_integrals *integrals)
{
    double weight[2 * GLUINO_WEIGHTS];
    real_pair re[PART_COUNT] = {0}, im[PART_COUNT] = {0};
    gluino_sums sums = {0};
    (in->is_complex ? gluino_complex_weights : gluino_real_weights)(in, parts, weight);
    add_diagrams(integrals, parts, weight, re, &sums.size);
    if (in->is_complex)
        add_diagrams(integrals, parts, weight + GLUINO_WEIGHTS, im, &sums.size);
    for (int part = 0; part < PART_COUNT; part++)
        for (int k = 0; k < 2; k++)
            sums.part[part].c[k] = re[part].c[k] + im[part].c[k] * I;
    return sums;
}

susybsg_status FOR_LANES(gluino_quadrature)(const gluino_inputs *in, unsigned parts,
                                            const gluino_grids *shapes, gluino_sums *sums)
{
    grid t, s, u;
    if (!FOR_LANES(gluino_make_grid)(&shapes->t, &t) ||
        !FOR_LANES(gluino_make_grid)(&shapes->s, &s) ||
        !FOR_LANES(gluino_make_grid)(&shapes->u, &u))
        return SUSYBSG_MASS_HIERARCHY;

    const size_t for_one_loop = (size_t)ONE_LOOP_ROWS * t.blocks;
    const size_t for_densities = (size_t)GLUINO_DENSITIES * s.blocks;
    const size_t for_two_loops = for_densities + (size_t)line_rows(&u) * s.blocks;
    const size_t for_lines = (size_t)(1 + GLUINO_LINES) * u.blocks;
    const size_t total = for_lines + (for_one_loop > for_two_loops ? for_one_loop : for_two_loops);
    /* glibc's aligned_alloc leaves pieces behind that keep it from reusing a large block. */
    const size_t bytes = (total + 1) * sizeof(lanes);
    char *memory = malloc(bytes);
    if (!memory)
        return SUSYBSG_NO_MEMORY;
    lanes *lines = (lanes *)(memory + sizeof(lanes) - (uintptr_t)memory % sizeof(lanes));
    lanes *scratch = lines + for_lines;

    double value[1 + GLUINO_ONE_LOOPS];
    value[0] = 0;
    const gluino_integrals integrals = {value, u.blocks, u.x, u.weight,
                                        (gluino_line_values *)lines};
    FOR_LANES(gluino_one_loop_integrals)(in, parts, &t, scratch, value + 1);
    FOR_LANES(gluino_schwinger_densities)(in, parts, &s, scratch);
    FOR_LANES(gluino_position_lines)
    (in, parts, &s, scratch, &u, scratch + for_densities, integrals.line);
    for (int block = 0; block < u.blocks; block++)
        u.weight[block] *= u.x[block] * u.x[block];
    *sums = sum_diagrams(in, parts, &integrals);
    free(memory);
    return SUSYBSG_OK;
}
