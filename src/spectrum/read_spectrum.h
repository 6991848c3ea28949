/* From an SLHA document to the inputs of WilsonCoeff. docs/input.md leads to the rules. */
#ifndef SPECTRUM_READ_SPECTRUM_H
#define SPECTRUM_READ_SPECTRUM_H

#include "spectrum/entries/file.h"
#include "spectrum/entries/request.h"

/* Where the squarks come from pole masses, model.scheme_squarks is SUSYBSG_ONSHELL, whatever the
 * request says. *result points into *file. */
bool spectrum_read(spectrum_file *file, const spectrum_request *request, spectrum *result);

#endif
