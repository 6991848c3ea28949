/* Applies -c, -s and -m to the settings. */
#ifndef CLI_CONFIGURE_H
#define CLI_CONFIGURE_H

#include "settings/settings.h"

typedef struct {
    char option; /* 'c', 's' or 'm' */
    const char *argument;
} setting_option;

/* Every -c comes first, then the others, each in their order. Returns an exit status. */
int configure(settings *s, const setting_option *list, size_t count);

#endif
