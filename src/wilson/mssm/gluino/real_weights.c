/* generated/couplings.h for real couplings. */
#include "wilson/mssm/gluino/calls.h"
#include "wilson/mssm/gluino/weights.h"

typedef double coupling;
#define GIVEN(input) creal(input)
#define CONJUGATE(x) (x)

#include "wilson/mssm/gluino/generated/couplings.h"

void FOR_LANES(gluino_real_weights)(const gluino_inputs *in, double *weight)
{
    weigh_diagrams(in, weight);
}
