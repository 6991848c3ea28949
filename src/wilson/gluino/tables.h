/* The integrals that the diagrams need. generated/tables.c lists them. */
#ifndef WILSON_GLUINO_TABLES_H
#define WILSON_GLUINO_TABLES_H

#include <stdint.h>

#include "wilson/gluino/formula_inputs.h"
#include "wilson/gluino/generated/sizes.h"

/* The densities of all products of up to `longest` propagators with these one to three masses.
 * They are gluino_densities[first] to [end - 1], in order of their number of propagators.
 * A family follows those with fewer masses. */
typedef struct {
    uint8_t parts, count, longest, state[3];
    uint16_t first, end;
} gluino_family;

/* For each mass of the family: its power, and the densities with that power lowered and raised. */
typedef struct {
    uint8_t power[3];
    uint16_t fewer[3], more[3];
} gluino_density;

/* F of position.frm, in order of the number of subtractions. */
typedef struct {
    uint8_t parts;
    int8_t j;
    uint8_t subtractions, family;
    uint16_t density;
} gluino_line;

/* T0 or T1 of vacuum.frm, with `count` different masses. */
typedef struct {
    uint8_t parts, order, rank, divergent, count;
    uint8_t state[GLUINO_MOST_MASSES], power[GLUINO_MOST_MASSES];
} gluino_one_loop;

extern const gluino_family gluino_families[GLUINO_FAMILIES];
extern const gluino_density gluino_densities[GLUINO_DENSITIES];
extern const gluino_line gluino_lines[GLUINO_LINES];
extern const gluino_one_loop gluino_one_loops[GLUINO_ONE_LOOPS];

#endif
