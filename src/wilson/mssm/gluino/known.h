/* What one evaluation of the diagrams leaves to the next: its memory, and its integrals.
 *
 * An integral depends only on the nodes and on its own masses. It is reused only where those are
 * the same bits, so a result never depends on what was evaluated before. */
#ifndef WILSON_MSSM_GLUINO_KNOWN_H
#define WILSON_MSSM_GLUINO_KNOWN_H

#include <stdbool.h>
#include <stddef.h>

#include "wilson/mssm/gluino/formula_inputs.h"
#include "wilson/mssm/gluino/shapes.h"

typedef struct {
    void *block, *memory; /* the second is aligned for any vector */
    size_t bytes;
} vector_memory;

/* The integrals of one kind. */
typedef struct {
    vector_memory room;
    bool filled;
    double m2[STATE_G];
} integral_store;

/* The nodes and the matrices of the lines. */
typedef struct {
    line_shapes shapes;
    vector_memory room;
} known_layout;

/* Random spectra need about 25 of them, of 25 KiB each. */
enum { KNOWN_LAYOUTS = 32 };

/* Starts as zeros, and ends with gluino_forget. */
typedef struct {
    integral_store one_loop, lines;
    grid_shape one_loop_shape;
    line_shapes line_shapes;
    double line_unit;
    known_layout layouts[KNOWN_LAYOUTS];
    unsigned oldest_layout;
} known_integrals;

void gluino_forget(known_integrals *known);

/* Empties the store for other nodes. Gives false if there is not so much memory. */
bool gluino_renew(integral_store *store, size_t bytes);

/* The memory that holds the layout of these shapes, or NULL. */
void *gluino_find_layout(const known_integrals *known, const line_shapes *shapes);

/* Replaces the oldest with memory that the caller is about to fill. NULL without memory. */
void *gluino_add_layout(known_integrals *known, const line_shapes *shapes, size_t bytes);

/* Notes the masses for which the caller is about to fill the store. Gives the sum of 1 << state
 * over those for which it is not filled. */
unsigned gluino_changed_masses(integral_store *store, const gluino_inputs *in);

#endif
