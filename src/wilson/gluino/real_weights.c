/* generated/couplings.h for real couplings. */
#include "wilson/gluino/calls.h"
#include "wilson/gluino/weights.h"

typedef double coupling;
#define GIVEN(input) creal(input)
#define CONJUGATE(x) (x)

typedef lanes couplings;
enum { CALLS_AT_A_TIME = LANES };

/* What the idle lanes write is overwritten by the weights that follow. */
static inline void store(double *weight, couplings x)
{
    memcpy(weight, &x, sizeof x);
}

#include "wilson/gluino/generated/couplings.h"

void FOR_LANES(gluino_real_weights)(const gluino_inputs *in, double *weight)
{
    weigh_diagrams(in, weight);
}
