/* Without R-parity the Higgs bosons mix with the sleptons, and the PDG codes only number the rows
 * of the mixing matrices (SLHA2, arXiv:0801.0045). */
#ifndef SPECTRUM_ENTRIES_RPV_SCALARS_H
#define SPECTRUM_ENTRIES_RPV_SCALARS_H

#include "spectrum/entries/reader.h"

/* The code in MASS of the state that is mostly H+, by RVLMIX. 37 for a file without that block. */
long charged_higgs_code(reader *r);

/* Likewise of the SM-like Higgs boson, by RVHMIX. 0 for a file that does not tell. */
long rpv_sm_higgs_code(reader *r);

#endif
