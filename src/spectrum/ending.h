/* Tells a file that lacks its last newline from one that was cut off. */
#ifndef SPECTRUM_ENDING_H
#define SPECTRUM_ENDING_H

#include "spectrum/reader.h"

void examine_ending(reader *r);
bool has_lost_entry(const reader *r, const table *t, long key);
bool stops_before_running_blocks(const reader *r);

#endif
