/* Reads and walks the grid of --scan. */
#include "cli/scan.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "slha/number.h"

static const double most_points = 1e15;

bool parse_count(const char *digits, size_t length, unsigned long long *count)
{
    double x = 0;
    if (!slha_real((slha_span){digits, length}, &x) || !(x >= 1 && x <= most_points) ||
        x != floor(x))
        return false;
    *count = (unsigned long long)x;
    return true;
}

static bool parse_range(const char *low, scan_axis *axis)
{
    const char *high = strchr(low, ':');
    const char *count = high == NULL ? NULL : strchr(high + 1, ':');
    if (count == NULL)
        return false;
    const size_t length = strcspn(count + 1, ":");
    axis->logarithmic = strcmp(count + 1 + length, ":log") == 0;
    return slha_real((slha_span){low, (size_t)(high - low)}, &axis->low) &&
           slha_real((slha_span){high + 1, (size_t)(count - high - 1)}, &axis->high) &&
           parse_count(count + 1, length, &axis->count) &&
           (axis->logarithmic || count[1 + length] == '\0');
}

/* Rounded to 13 digits of the larger end, so that 0.1:0.5:5 passes through 0.3 itself. */
static double value_at(const scan_axis *axis, unsigned long long i)
{
    if (i == 0 || axis->low == axis->high)
        return axis->low;
    if (i == axis->count - 1)
        return axis->high;
    const double t = (double)i / (double)(axis->count - 1);
    const double x = axis->logarithmic ? axis->low * pow(axis->high / axis->low, t)
                                       : axis->low + (axis->high - axis->low) * t;
    const double size = axis->logarithmic ? fabs(x) : fmax(fabs(axis->low), fabs(axis->high));
    const double unit = pow(10, fmin(12 - floor(log10(size)), 300));
    const double rounded = rint(x * unit) / unit + 0.0;
    return fmin(fmax(rounded, fmin(axis->low, axis->high)), fmax(axis->low, axis->high));
}

/* Both ends and the first step decide for all the values between. */
static bool check_values(const scan_axis *axis, text *why)
{
    settings trial;
    settings_init(&trial);
    if (!settings_set_number(&trial, axis->which, axis->low, why) ||
        !settings_set_number(&trial, axis->which, axis->high, why))
        return false;
    if (axis->logarithmic && (axis->which->type != SETTING_REAL || axis->low * axis->high <= 0)) {
        text_string(why, "a logarithmic axis needs a real setting, and LO and HI of one sign");
        return false;
    }
    return axis->count == 1 || settings_set_number(&trial, axis->which, value_at(axis, 1), why);
}

static bool has_room(const scan_grid *grid, const scan_axis *axis, text *why)
{
    for (size_t i = 0; i < grid->axes; i++) {
        if (grid->axis[i].which == axis->which) {
            text_printf(why, "%s is scanned twice; give it one range", axis->which->key);
            return false;
        }
    }
    if (grid->axes < SCAN_MAX_AXES && (double)grid->size * (double)axis->count <= most_points)
        return true;
    text_printf(why, "the grid is too large; give at most %d axes and %g points", SCAN_MAX_AXES,
                most_points);
    return false;
}

bool scan_add(scan_grid *grid, const char *specification, text *why)
{
    scan_axis axis = {0};
    const char *equals = strchr(specification, '=');
    if (equals == NULL || !parse_range(equals + 1, &axis)) {
        text_printf(why, "cannot read '%.80s'; write KEY=LO:HI:N, as in susy.mHp=200:1000:81",
                    specification);
        return false;
    }
    char key[80];
    snprintf(key, sizeof key, "%.*s", (int)(equals - specification), specification);
    axis.which = setting_find(key, why);
    if (axis.which == NULL || !check_values(&axis, why) || !has_room(grid, &axis, why))
        return false;
    grid->axis[grid->axes++] = axis;
    grid->size *= axis.count;
    return true;
}

void scan_apply(const scan_grid *grid, unsigned long long index, settings *s, point_label *label)
{
    label->axes = grid->axes;
    for (size_t i = grid->axes; i-- > 0; index /= grid->axis[i].count) {
        const scan_axis *axis = &grid->axis[i];
        label->scanned[i] = axis->which;
        label->scan_value[i] = value_at(axis, index % axis->count);
        text unused = {0}; /* check_values() has passed */
        settings_set_number(s, axis->which, label->scan_value[i], &unused);
        text_free(&unused);
    }
}
