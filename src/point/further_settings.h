/* Joins the settings of the models in further_models.h with what a spectrum has given. */
#ifndef POINT_FURTHER_SETTINGS_H
#define POINT_FURTHER_SETTINGS_H

#include "point/point.h"

/* Completes p->scalars in imod 1 and p->given in imod 5, and puts into p->used what the record of
 * the point is to show. Fails the point where a scalar lacks a setting. */
void apply_further_settings(point *p, const settings *s);

/* False, and appends what is lacking, for a second scalar that is given in part. */
bool second_scalar_is_whole(const charged_scalar *second, text *why);

/* Whether p->used.model says all about the point. */
bool fits_public_model(const point *p);

#endif
