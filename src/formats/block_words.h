/* Keeps a message from being read as SLHA data. */
#ifndef FORMATS_BLOCK_WORDS_H
#define FORMATS_BLOCK_WORDS_H

#include "text/text.h"

/* Appends the message with SMINPUTS as 'SMINPUTS', and "top mass" as "top-mass". */
void write_without_block_words(text *out, const char *message);

#endif
