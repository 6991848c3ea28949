/* Chooses the processor's instructions and the accuracy of the quadrature. */
#include "wilson/mssm/gluino/gluino.h"

#include <math.h>

#include "wilson/mssm/gluino/accuracy.h"
#include "wilson/mssm/gluino/quadrature.h"

/* glibc's view of the processor can be narrowed with GLIBC_TUNABLES: see docs/speed.md. */
#if defined(HAVE_X86_LANES) && __has_include(<sys/platform/x86.h>)
#include <sys/platform/x86.h>
#define PROCESSOR_HAS(feature, name) CPU_FEATURE_ACTIVE(feature)
#else
#define PROCESSOR_HAS(feature, name) __builtin_cpu_supports(name)
#endif

/* The errors allowed in C(1), from the products of one-loop integrals and from the rest. An error
 * of 1e-5 moves the rate by 3e-7 of itself, or 5e-7 where the amplitude cancels. Where the
 * terms turn out too large for the depth, their quadrature is repeated. */
#define FACTORISED_TOLERANCE 2e-7
#define LINE_TOLERANCE 1.2e-5
#define FIRST_DEPTH 23.0 /* of the first kind */
#define LEAST_DEPTH 13.0
/* The size of the rest is usually below this share of the first. */
#define LINE_SHARE 0.1
/* Rounding errors take over at this depth. */
#define LAST_DEPTH 34.0
/* Above this sum they could reach 1e-6 in C7 or C8, which are C(1) times alpha_s / (4 pi). */
#define LARGEST_SIZE 1e10

static const gluino_quadrature *widest_quadrature(void)
{
#ifdef HAVE_X86_LANES
    if (PROCESSOR_HAS(AVX512F, "avx512f") && PROCESSOR_HAS(AVX512DQ, "avx512dq"))
        return &gluino_quadrature_8;
    if (PROCESSOR_HAS(AVX2, "avx2") && PROCESSOR_HAS(FMA, "fma"))
        return &gluino_quadrature_4;
#endif
    return &gluino_quadrature_2;
}

/* One point. */
typedef struct {
    const gluino_inputs *in;
    const gluino_quadrature *quadrature;
    known_integrals *known;
    mass_span span;
    const double *weight;
} evaluation;

/* One kind of terms. It raises *depth to that of its nodes. */
typedef susybsg_status terms(const evaluation *e, double *depth, real_sums sums[2]);

static susybsg_status factorised_terms(const evaluation *e, double *depth, real_sums sums[2])
{
    const grid_shape shape = gluino_one_loop_shape(&e->span, depth);
    if (!(shape.count <= MOST_NODES))
        return SUSYBSG_MASS_HIERARCHY;
    return e->quadrature->factorised(e->in, e->weight, &shape, e->known, sums) ? SUSYBSG_OK
                                                                               : SUSYBSG_NO_MEMORY;
}

static susybsg_status line_terms(const evaluation *e, double *depth, real_sums sums[2])
{
    const line_shapes shapes = gluino_line_shapes(&e->span, depth);
    if (!(shapes.s.count <= MOST_NODES && shapes.u.count <= MOST_NODES &&
          shapes.merged <= MOST_MERGED))
        return SUSYBSG_MASS_HIERARCHY;
    return e->quadrature->three_lines(e->in, e->weight, &shapes, exp(-e->span.heaviest), e->known,
                                      sums)
               ? SUSYBSG_OK
               : SUSYBSG_NO_MEMORY;
}

static double size_of(const real_sums sums[2])
{
    return sums[0].size + sums[1].size;
}

static double depth_for(double size, double tolerance)
{
    return fmin(fmax(log(size / tolerance), LEAST_DEPTH), LAST_DEPTH);
}

static susybsg_status integrate(const evaluation *e, terms *kind, double depth, double tolerance,
                                real_sums sums[2])
{
    for (;;) {
        sums[0] = sums[1] = (real_sums){0};
        const susybsg_status status = kind(e, &depth, sums);
        if (status)
            return status;
        if (!(size_of(sums) < LARGEST_SIZE))
            return SUSYBSG_MASS_HIERARCHY;
        const double needed = depth_for(size_of(sums), tolerance);
        if (needed <= depth)
            return SUSYBSG_OK;
        depth = needed;
    }
}

static susybsg_status evaluate(const gluino_inputs *in, known_integrals *known,
                               gluino_pair part[PART_COUNT])
{
    double weight[2 * GLUINO_WEIGHTS];
    const evaluation e = {in, widest_quadrature(), known, gluino_mass_span(in), weight};
    (in->is_complex ? gluino_complex_weights : e.quadrature->real_weights)(in, weight);
    real_sums first[2], rest[2];
    susybsg_status status =
        integrate(&e, factorised_terms, FIRST_DEPTH, FACTORISED_TOLERANCE, first);
    if (!status)
        status = integrate(&e, line_terms, depth_for(LINE_SHARE * size_of(first), LINE_TOLERANCE),
                           LINE_TOLERANCE, rest);
    if (status)
        return status;
    for (int i = 0; i < PART_COUNT; i++)
        for (int k = 0; k < 2; k++)
            part[i].c[k] = first[0].part[i][k] + rest[0].part[i][k] +
                           (first[1].part[i][k] + rest[1].part[i][k]) * I;
    return SUSYBSG_OK;
}

susybsg_status gluino_terms(const gluino_inputs *in, known_integrals *known,
                            gluino_pair part[PART_COUNT])
{
    if (known)
        return evaluate(in, known, part);
    known_integrals own = {0};
    const susybsg_status status = evaluate(in, &own, part);
    gluino_forget(&own);
    return status;
}
