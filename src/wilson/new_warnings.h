/* Bits of `warnings` that susybsg.h does not have yet. */
#ifndef WILSON_NEW_WARNINGS_H
#define WILSON_NEW_WARNINGS_H

enum {
    SUSYBSG_WARN_DOUBLETS = 1 << 15,    /* the manual's split doublets leave over 1% in the rate */
    SUSYBSG_WARN_HEAVY_GLUINO = 1 << 16 /* ln(mg / squark masses) is large, and not summed */
};

#endif
