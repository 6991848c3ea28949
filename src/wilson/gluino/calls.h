/* A diagram is called for each choice of its mass eigenstates. Where it has no lines, each call
 * takes one lane. A diagram with fewer calls than lanes leaves the others idle. */
#ifndef WILSON_GLUINO_CALLS_H
#define WILSON_GLUINO_CALLS_H

#include <string.h>

#include "wilson/gluino/lanes.h"

/* One operand, from its places in `value`. */
INLINED lanes gather(const double *value, const uint16_t *slot, int calls)
{
#define AT(lane) value[slot[(lane) % calls]]
#if LANES == 8
    return (lanes){AT(0), AT(1), AT(2), AT(3), AT(4), AT(5), AT(6), AT(7)};
#elif LANES == 4
    return (lanes){AT(0), AT(1), AT(2), AT(3)};
#else
    return (lanes){AT(0), AT(1)};
#endif
#undef AT
}

INLINED lanes load(const double *weight)
{
    lanes x;
    memcpy(&x, weight, sizeof x);
    return x;
}

/* With zeros in the idle lanes. */
INLINED lanes of_calls(int calls, lanes x)
{
    return lanes_choose(lanes_index() < (double)calls, x, lanes_all(0));
}

#endif
