/* generated/couplings.h for complex couplings. */
#include <stdint.h>

#include "wilson/mssm/gluino/weights.h"

typedef double complex coupling;
#define GIVEN(input) (input)
#define CONJUGATE(x) conj(x)

/* As in calls.h, for one call at a time. */
#define WIDTH(calls) 1
#define FOR_CALLS(calls, name) name
typedef coupling calls;

static inline calls gather(const coupling *value, const uint16_t *slot)
{
    return value[*slot];
}

static inline void store(double *weight, coupling x)
{
    weight[0] = creal(x);
    weight[GLUINO_WEIGHTS] = cimag(x);
}

#include "wilson/mssm/gluino/generated/couplings.h"

void gluino_complex_weights(const gluino_inputs *in, double *weight)
{
    weigh_diagrams(in, weight);
}
