/* A diagram is called for each choice of its mass eigenstates. Where it has no lines, each call
 * takes one lane, of a vector no wider than it needs: filling the lanes is most of the work. */
#ifndef WILSON_MSSM_GLUINO_CALLS_H
#define WILSON_MSSM_GLUINO_CALLS_H

#include "wilson/mssm/gluino/lanes.h"

/* For a diagram with so many calls: how many are made at a time, and the version of a name. */
#define WIDTH(calls) WIDTH_##calls
#define FOR_CALLS(calls, name) JOIN(name, WIDTH(calls))
#define WIDTH_1 1
#define WIDTH_2 2
#if LANES == 2
#define WIDTH_4 2
#else
#define WIDTH_4 4
#endif
#define WIDTH_8 LANES
#define WIDTH_16 LANES

/* `gather` has one operand from its places in `value`, and `widen` adds zeros. */
#define DEFINE_WIDTH(width, EACH)                                                                  \
    typedef double calls_##width __attribute__((vector_size(8 * (width))));                        \
    INLINED calls_##width gather_##width(const double *value, const uint16_t *slot)                \
    {                                                                                              \
        return (calls_##width){EACH(IN_SLOT)};                                                     \
    }                                                                                              \
    INLINED calls_##width load_##width(const double *weight)                                       \
    {                                                                                              \
        calls_##width x;                                                                           \
        memcpy(&x, weight, sizeof x);                                                              \
        return x;                                                                                  \
    }                                                                                              \
    INLINED void store_##width(double *weight, calls_##width x)                                    \
    {                                                                                              \
        memcpy(weight, &x, sizeof x);                                                              \
    }                                                                                              \
    INLINED lanes widen_##width(calls_##width x)                                                   \
    {                                                                                              \
        return (lanes){EACH(IN_LANE)};                                                             \
    }
#define IN_SLOT(lane) value[slot[lane]]
#define IN_LANE(lane) x[lane]
#define TWO(F) F(0), F(1)
#define FOUR(F) TWO(F), F(2), F(3)
#define EIGHT(F) FOUR(F), F(4), F(5), F(6), F(7)

DEFINE_WIDTH(2, TWO)
#if LANES >= 4
DEFINE_WIDTH(4, FOUR)
#endif
#if LANES == 8
DEFINE_WIDTH(8, EIGHT)
#endif

typedef double calls_1;
#define gather_1(value, slot) (value)[*(slot)]
#define load_1(weight) (*(weight))
#define store_1(weight, x) (*(weight) = (x))
#define widen_1(x) ((x) * (lanes){1}) /* valgrind 3.19 lacks the instruction for (lanes){x} */

#endif
