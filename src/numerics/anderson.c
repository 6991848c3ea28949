/* Anderson's method: the next guess is the combination of earlier images whose residual is least
 * in the linear approximation. In one dimension it is the secant method, so it also finds a fixed
 * point that repels. */
#include "numerics/anderson.h"

#include <math.h>

/* A change with less than this share of its length squared in a new direction is mostly the
 * curvature of g. */
#define NEW_DIRECTION 1e-8

static double dot(const double *a, const double *b)
{
    double sum = 0;
    for (int i = 0; i < ANDERSON_SIZE; i++)
        sum += a[i] * b[i];
    return sum;
}

static void subtract(anderson_pair *p, double factor, const anderson_pair *other)
{
    for (int i = 0; i < ANDERSON_SIZE; i++) {
        p->residual[i] -= factor * other->residual[i];
        p->image[i] -= factor * other->image[i];
    }
}

static anderson_pair without_known(const anderson *a, anderson_pair p)
{
    for (int k = 0; k < a->known; k++)
        subtract(&p, dot(a->change[k].residual, p.residual), &a->change[k]);
    return p;
}

/* Forgets the older changes where they are too many, or leave the new one no direction. */
static void learn(anderson *a, const anderson_pair *change)
{
    anderson_pair fresh = without_known(a, *change);
    const double whole2 = dot(change->residual, change->residual);
    double length2 = dot(fresh.residual, fresh.residual);
    if (a->known == ANDERSON_DEPTH || length2 < NEW_DIRECTION * whole2) {
        a->known = 0;
        fresh = *change;
        length2 = whole2;
    }
    if (length2 > 0) {
        a->change[a->known] = (anderson_pair){0};
        subtract(&a->change[a->known++], -1 / sqrt(length2), &fresh);
    }
}

bool anderson_step(anderson *a, double x[ANDERSON_SIZE], const double image[ANDERSON_SIZE],
                   double tolerance)
{
    anderson_pair now;
    for (int i = 0; i < ANDERSON_SIZE; i++) {
        now.residual[i] = image[i] - x[i];
        now.image[i] = image[i];
    }
    if (dot(now.residual, now.residual) <= tolerance * tolerance)
        return true;
    if (a->steps++ > 0) {
        subtract(&a->last, 1, &now);
        learn(a, &a->last);
    }
    a->last = now;
    now = without_known(a, now);
    for (int i = 0; i < ANDERSON_SIZE; i++)
        x[i] = now.image[i];
    return false;
}
