/* The common blocks SMINPUTS and BRINPUTS, to and from the library's structures. */
#include "fortran/common_blocks.h"

/* The caller's common blocks take the place of these, even in a static link, and gfortran aligns
 * them so. */
__attribute__((common, aligned(32))) sminputs_block sminputs_;
__attribute__((common, aligned(32))) brinputs_block brinputs_;

susybsg_sminputs read_sminputs(void)
{
    const sminputs_block *c = &sminputs_;
    return (susybsg_sminputs){.mz = c->mz,
                              .mw = c->mw,
                              .mtpole = c->mtpole,
                              .mbmb = c->mbmb,
                              .hsm = c->hsm,
                              .asmz = c->asmz,
                              .azinv = c->azinv};
}

susybsg_brinputs read_brinputs(void)
{
    const brinputs_block *c = &brinputs_;
    return (susybsg_brinputs){.a0inv = c->a0inv,
                              .mcmc = c->mcmc,
                              .rbs = c->rbs,
                              .hlam = c->hlam,
                              .ccsl = c->ccsl,
                              .bsl = c->bsl,
                              .lambda = c->lambda,
                              .A = c->A,
                              .rhobar = c->rhobar,
                              .etabar = c->etabar};
}

void write_sminputs(const susybsg_sminputs *sm)
{
    sminputs_ =
        (sminputs_block){sm->mz, sm->mw, sm->mtpole, sm->mbmb, sm->hsm, sm->asmz, sm->azinv};
}
