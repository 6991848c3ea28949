/* Anderson's acceleration of a fixed-point iteration x = g(x). */
#ifndef NUMERICS_ANDERSON_H
#define NUMERICS_ANDERSON_H

#include <stdbool.h>

enum { ANDERSON_SIZE = 25, ANDERSON_DEPTH = 6 };

/* The residual g(x) - x and the image g(x), or changes of both. */
typedef struct {
    double residual[ANDERSON_SIZE], image[ANDERSON_SIZE];
} anderson_pair;

/* Start with steps = 0 and known = 0. */
typedef struct {
    int steps, known;
    anderson_pair last, change[ANDERSON_DEPTH]; /* the changes of the residual are orthonormal */
} anderson;

/* True if the image lies within `tolerance` of x. If not, moves x to the next guess. */
bool anderson_step(anderson *history, double x[ANDERSON_SIZE], const double image[ANDERSON_SIZE],
                   double tolerance);

#endif
