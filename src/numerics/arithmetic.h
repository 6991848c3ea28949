/* The library's arithmetic needs the default floating-point state: rounding to nearest, subnormal
 * numbers, and no traps. A host may have set another, and gets it back with its flags. */
#ifndef NUMERICS_ARITHMETIC_H
#define NUMERICS_ARITHMETIC_H

#include <fenv.h>

static inline void enter_default_arithmetic(fenv_t *callers)
{
    (void)fegetenv(callers);
    (void)fesetenv(FE_DFL_ENV);
}

static inline void restore_arithmetic(const fenv_t *callers)
{
    (void)fesetenv(callers);
}

#endif
