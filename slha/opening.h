/* Where in an outline a file opens. Headings are given by their numbers, which are above 0. */
#ifndef SLHA_OPENING_H
#define SLHA_OPENING_H

#include "slha/outline.h"

/* A header that is glued to a line just before this heading, or NULL. */
const char *slha_seam_before(const slha_outline *o, size_t number);

/* Whether a banner or a seam marks the top of a file here. */
bool slha_heads_a_file(const slha_outline *o, size_t number);

/* The earliest heading that can start the spectrum of this one: after its twin, and still kept. */
size_t slha_earliest_start(const slha_outline *o, size_t number);

/* The marked top of the file that holds the heading `repeat`, or 0. */
size_t slha_find_banner(const slha_outline *o, size_t repeat);

/* The first of the opening blocks that lead up to this heading, or else itself. */
size_t slha_start_of_opening(const slha_outline *o, size_t number);

/* Whether a spectrum can be trusted to start here, though nothing marks it. */
bool slha_is_clear_start(const slha_outline *o, size_t number);

#endif
