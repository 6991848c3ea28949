/* Squark mass matrices for imod 4, from an alignment of the doublets and from mass insertions. */
#ifndef MODEL_INSERTIONS_H
#define MODEL_INSERTIONS_H

#include "susybsg.h"

/* The first chirality is the second generation's: D_LR joins s~L and b~R. */
enum {
    INSERTION_D_LL,
    INSERTION_D_RR,
    INSERTION_D_LR,
    INSERTION_D_RL,
    INSERTION_U_RR,
    INSERTION_U_LR,
    INSERTION_U_RL,
    INSERTION_COUNT
};

/* size exp(i phase) is entry (2, 3) of a block of the SLHA2's squark mass matrices, over the
 * geometric mean of its two diagonal soft masses squared. */
typedef struct {
    double size[INSERTION_COUNT], phase[INSERTION_COUNT];
} mass_insertions;

/* Gives the flavour-diagonal msq2 of *flavour the alignment of *susy, with flavour->vckm. MANUAL,
 * which no matrix has, becomes UP in *susy. */
void align_doublets(susybsg_susy *susy, susybsg_flavour *flavour);

/* Turns the model into one of imod 4 whose matrices are in *flavour: those that it has, plus the
 * insertions. Without any, it starts from model->susy and its alignment, with the CKM matrix of
 * `b` in the PDG's convention, and with msql for all squarks of the first two generations. */
susybsg_status add_insertions(const susybsg_sminputs *sm, const susybsg_brinputs *b,
                              const mass_insertions *insertions, susybsg_model *model,
                              susybsg_flavour *flavour);

#endif
