/* Takes the results of an earlier run out of a document, so that they are never read as input. */
#ifndef SPECTRUM_ENTRIES_EARLIER_RUN_H
#define SPECTRUM_ENTRIES_EARLIER_RUN_H

#include "slha/document.h"
#include "text/text.h"

/* Ends FCINFO's header where the input's last line had no line end. */
#define UNFINISHED_MARK "(after an unfinished line)"

/* Appends the document as it was before an earlier run, but for the lines that became comments.
 * Returns false, and appends nothing, if it holds no results. */
bool remove_results(text *out, const slha_document *document);

#endif
