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

/* Flavour-diagonal matrices with msql for all squarks of the first two generations, and the CKM
 * matrix of `b` in the PDG's convention. */
susybsg_status unmixed_flavour(const susybsg_brinputs *b, const susybsg_susy *susy,
                               susybsg_flavour *f);

void add_insertions(const mass_insertions *in, const susybsg_susy *p, susybsg_flavour *f);

#endif
