/* Takes this program's results out of an SLHA document, and puts new ones in. */
#ifndef FORMATS_MERGE_H
#define FORMATS_MERGE_H

#include "point/point.h"
#include "slha/document.h"

/* Appends the document as it was before an earlier run, but for the lines that became comments.
 * Returns false, and appends nothing, if it holds no results. */
bool remove_results(text *out, const slha_document *document);

/* Appends the document, which holds no earlier results, with those of the point. */
void merge_results(text *out, const slha_document *document, const point *p);

#endif
