/* Cards of MadGraph number their parameters in any order, and name each in its comment. */
#ifndef SPECTRUM_ENTRIES_LABELS_H
#define SPECTRUM_ENTRIES_LABELS_H

#include "spectrum/entries/reader.h"

typedef struct {
    uint32_t line; /* 0 if there is none */
    double value;
    citation cited;
} labelled;

/* The first entry of one index whose comment is just this upper-case word, in any letter case. */
labelled find_labelled(const reader *r, const char *label);

#endif
