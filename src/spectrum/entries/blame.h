/* The entries of a file behind a refusal by the library. */
#ifndef SPECTRUM_ENTRIES_BLAME_H
#define SPECTRUM_ENTRIES_BLAME_H

#include "spectrum/entries/file.h"
#include "spectrum/entries/request.h"

/* Lists them with their lines and values. The text is empty where no entry is to blame. */
spectrum_message blame_entries(spectrum_file *file, const spectrum *s, susybsg_status status);

#endif
