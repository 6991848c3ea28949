/* What a WCxf text, in JSON or YAML, says about b -> s gamma. */
#ifndef SPECTRUM_GIVEN_WCXF_FILE_H
#define SPECTRUM_GIVEN_WCXF_FILE_H

#include "slha/document.h"
#include "spectrum/entries/request.h"
#include "spectrum/given/wcxf_keys.h"

enum { WCXF_WORD_SIZE = 40 };

typedef struct {
    uint32_t line;             /* 0 if it is absent */
    char text[WCXF_WORD_SIZE]; /* safe in a message */
} wcxf_word;

typedef struct wcxf_file {
    spectrum_message fault; /* empty if the text has the form of WCxf */
    wcxf_word eft, basis, scale, values, generator;
    wcxf_word four_quark; /* the first such key that is not zero */
    struct {
        uint32_t line;
        susybsg_complex value;
    } dipoles[WCXF_DIPOLES];
} wcxf_file;

/* For a text that is no SLHA, for this reason. */
bool looks_like_wcxf(const slha_document *d, slha_status status);

/* False without memory. */
bool wcxf_parse(slha_span bytes, wcxf_file *file);

#endif
