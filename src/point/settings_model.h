/* What model the settings describe by themselves. */
#ifndef POINT_SETTINGS_MODEL_H
#define POINT_SETTINGS_MODEL_H

#include "settings/settings.h"

/* The Yukawa type; 0 where it is left to the spectrum, or to the default. */
int type_of_settings(const settings *s);

/* Without a spectrum. */
int imod_of_settings(const settings *s);

/* Whether the matrices rho are all that the settings say about the couplings. */
bool has_only_rho(const settings *s);

/* Whether the settings make a model without a spectrum. If not, appends what they lack. */
bool settings_suffice(const settings *s, text *why);

#endif
