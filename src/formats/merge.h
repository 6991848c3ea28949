/* Puts a point's results into its SLHA document. */
#ifndef FORMATS_MERGE_H
#define FORMATS_MERGE_H

#include "point/point.h"
#include "slha/document.h"

/* Appends the document, which holds no earlier results, with those of the point. */
void merge_results(text *out, const slha_document *document, const point *p);

#endif
