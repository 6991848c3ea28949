/* The manual's two common blocks. */
#ifndef FORTRAN_COMMON_BLOCKS_H
#define FORTRAN_COMMON_BLOCKS_H

#include "susybsg.h"

typedef struct {
    double mz, mw, mtpole, mbmb, hsm, asmz, azinv;
} sminputs_block;

typedef struct {
    double a0inv, mcmc, rbs, hlam, ccsl, bsl, lambda, A, rhobar, etabar;
} brinputs_block;

SUSYBSG_API extern sminputs_block sminputs_;
SUSYBSG_API extern brinputs_block brinputs_;

susybsg_sminputs read_sminputs(void);
susybsg_brinputs read_brinputs(void);
void write_sminputs(const susybsg_sminputs *sm);

#endif
