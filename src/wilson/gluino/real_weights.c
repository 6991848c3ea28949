/* generated/couplings.h for real couplings. */
#include "wilson/gluino/weights.h"

typedef double coupling;
#define GIVEN(input) creal(input)
#define CONJUGATE(x) (x)

static inline void store(double *weight, coupling x)
{
    *weight = x;
}

#include "wilson/gluino/generated/couplings.h"

void gluino_real_weights(const gluino_inputs *in, double *weight)
{
    weigh_diagrams(in, weight);
}
