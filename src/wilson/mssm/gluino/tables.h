/* The lines that the diagrams need, in groups that have the same masses. */
#ifndef WILSON_MSSM_GLUINO_TABLES_H
#define WILSON_MSSM_GLUINO_TABLES_H

#include <stdint.h>

#include "wilson/mssm/gluino/formula_inputs.h"
#include "wilson/mssm/gluino/generated/sizes.h"

/* The different masses of a group, and the sum of 1 << state over them. */
typedef struct {
    uint16_t states;
    uint8_t count, state[GLUINO_MOST_MASSES];
} gluino_family;

/* Lines F of position.frm, from the place `first` on. lines.c gives their order. */
typedef struct {
    gluino_family family;
    uint8_t propagators, most_j;
    uint16_t first;
} gluino_line_group;

extern const gluino_line_group gluino_line_groups[GLUINO_LINE_GROUPS];

#endif
