/* What the thresholds and the doublets' alignment add where the squarks have no other mixing. */
#ifndef WILSON_MSSM_CLOSED_FORM_H
#define WILSON_MSSM_CLOSED_FORM_H

#include "wilson/mssm/mssm_point.h"
#include "wilson/mssm/thresholds/minimal.h"

/* For imod 2 and 3. With an alignment, it notes in p->more what the other one would change. */
susybsg_status add_closed_form(const mssm_point *p, const minimal_model *minimal,
                               const held_terms *held, susybsg_wilson *wilson);

/* That note alone, for imod 4. It leaves out the products of Vts and the insertions. */
void note_other_alignment(const mssm_point *p, const minimal_model *minimal, const held_terms *held,
                          double mu0);

#endif
