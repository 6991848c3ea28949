/* Warns of the settings that the user gave, and that have no effect on this point. */
#ifndef POINT_IDLE_SETTINGS_H
#define POINT_IDLE_SETTINGS_H

#include "point/point.h"

/* p->used must have its imod, its Yukawa type and its scheme. */
void warn_of_idle_settings(point *p, const settings *s);

#endif
