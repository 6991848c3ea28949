/* The grid of --scan. */
#ifndef CLI_SCAN_H
#define CLI_SCAN_H

#include "point/point.h"

typedef struct {
    const setting *which;
    double low, high;
    unsigned long long count;
    bool logarithmic;
} scan_axis;

/* Starts as {.size = 1}: without an axis, the grid is one point. */
typedef struct {
    scan_axis axis[SCAN_MAX_AXES];
    size_t axes;
    unsigned long long size;
} scan_grid;

/* Adds the axis KEY=LO:HI:N[:log], or appends the reason to `why`. */
bool scan_add(scan_grid *grid, const char *specification, text *why);

/* Moves the settings and the label to a point of the grid. The last axis varies fastest. */
void scan_apply(const scan_grid *grid, unsigned long long index, settings *s, point_label *label);

/* Reads a whole number from 1 to 1e15, also in a form like 1e6. */
bool parse_count(const char *digits, size_t length, unsigned long long *count);

#endif
