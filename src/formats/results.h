/* The results that only some points have, under their names in every format. */
#ifndef FORMATS_RESULTS_H
#define FORMATS_RESULTS_H

#include "point/point.h"

typedef struct {
    const char *name; /* in CSV and JSON */
    const char *title;
    int entry; /* in FLAV; the error has the next one */
    bool present;
    double value, error, sm;
} further_result;

enum { RESULT_BR_D, RESULT_ACP, RESULT_R_GAMMA, FURTHER_RESULTS };

/* With p NULL, gives the names alone. */
further_result further_result_of(const point *p, int which);

#endif
