/* From an SLHA document to the inputs of WilsonCoeff. docs/input.md states the rules. */
#ifndef SPECTRUM_READ_SPECTRUM_H
#define SPECTRUM_READ_SPECTRUM_H

#include "slha/document.h"
#include "spectrum/request.h"

/* For a document that parsed with SLHA_OK. Where the squarks had to come from pole masses,
 * model.scheme_squarks is SUSYBSG_ONSHELL, whatever the request says, and a warning says so. */
bool spectrum_read(const slha_document *document, const spectrum_request *request,
                   spectrum *result);

#endif
