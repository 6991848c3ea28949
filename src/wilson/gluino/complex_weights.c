/* generated/couplings.h for complex couplings. */
#include <stdint.h>

#include "wilson/gluino/weights.h"

typedef double complex coupling;
#define GIVEN(input) (input)
#define CONJUGATE(x) conj(x)

typedef coupling couplings;
enum { CALLS_AT_A_TIME = 1 };

static inline couplings gather(const coupling *value, const uint16_t *slot, int calls)
{
    (void)calls;
    return value[*slot];
}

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
