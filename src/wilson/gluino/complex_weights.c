/* generated/couplings.h for complex couplings. */
#include "wilson/gluino/weights.h"

typedef double complex coupling;
#define GIVEN(input) (input)
#define CONJUGATE(x) conj(x)

static inline void store(double *weight, coupling x)
{
    weight[0] = creal(x);
    weight[GLUINO_WEIGHTS] = cimag(x);
}

#include "wilson/gluino/generated/couplings.h"

void gluino_complex_weights(const gluino_inputs *in, double *weight)
{
    weigh_diagrams(in, weight);
}
