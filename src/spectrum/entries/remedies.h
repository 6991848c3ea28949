/* What a reading tells the point, so that it can find advice. */
#ifndef SPECTRUM_ENTRIES_REMEDIES_H
#define SPECTRUM_ENTRIES_REMEDIES_H

/* Settings that may help. A message gets the first of its own that does, once that has been tried.
 */
enum {
    REMEDY_POLES = 1 << 0,
    REMEDY_POLES_WITHOUT_MIXING = 1 << 1,
    REMEDY_RUNNING = 1 << 2,
    REMEDY_RESUM = 1 << 3,
    REMEDY_HIGHER_SCALE = 1 << 4,
    REMEDY_FULL_THRESHOLDS = 1 << 5,
    REMEDY_MANUAL_THRESHOLDS = 1 << 6,
    REMEDY_ESTIMATE = 1 << 7,
    REMEDY_COEFFICIENTS = 1 << 8
};

/* Where the squark parameters of a point came from. */
typedef enum { FROM_SETTINGS, FROM_RUNNING_BLOCKS, FROM_POLE_MASSES, FROM_EXTPAR } squark_origin;

#endif
