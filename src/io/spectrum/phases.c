/* Refuses CP phases in mu, the trilinear couplings and the gaugino masses. The CKM phase, and the
 * phases of flavour-changing entries, are supported. */
#include "io/spectrum/reader.h"

/* Round-off, and what the CKM phase induces through the running, lie far below these. */
#define SMALLEST_PHASE 1e-4
#define SMALLEST_IMAGINARY_MASS 1e-3 /* GeV */

static const struct {
    block_id id;
    long key;
    const char *what;
} real_parameters[] = {
    {BLOCK_HMIX, 1, "mu"},      {BLOCK_MSOFT, 1, "M1"},   {BLOCK_MSOFT, 2, "M2"},
    {BLOCK_MSOFT, 3, "M3"},     {BLOCK_AU, 33, "At"},     {BLOCK_AD, 33, "Ab"},
    {BLOCK_AE, 33, "Atau"},     {BLOCK_TU, 33, "At"},     {BLOCK_TD, 33, "Ab"},
    {BLOCK_TE, 33, "Atau"},     {BLOCK_EXTPAR, 1, "M1"},  {BLOCK_EXTPAR, 2, "M2"},
    {BLOCK_EXTPAR, 3, "M3"},    {BLOCK_EXTPAR, 11, "At"}, {BLOCK_EXTPAR, 12, "Ab"},
    {BLOCK_EXTPAR, 13, "Atau"}, {BLOCK_EXTPAR, 23, "mu"}, {BLOCK_MINPAR, 2, "the gaugino mass"},
    {BLOCK_MINPAR, 4, "mu"},    {BLOCK_MINPAR, 5, "A0"}};

/* Outside the super-CKM basis a Yukawa coupling may be complex, and T = A Y with it. */
static double complex yukawa_phase(const reader *r, block_id trilinear)
{
    if (trilinear != BLOCK_TU && trilinear != BLOCK_TD)
        return 1;
    table re, im;
    const block_id id = trilinear == BLOCK_TU ? BLOCK_YU : BLOCK_YD;
    table_read(r, id, REAL_PART, &re);
    table_read(r, id, IMAGINARY_PART, &im);
    const double complex y = table_peek(&re, 33) + table_peek(&im, 33) * I;
    return cabs(y) > 0 ? y / cabs(y) : 1;
}

void screen_phases(reader *r)
{
    for (size_t i = 0; i < sizeof real_parameters / sizeof *real_parameters; i++) {
        const block_id id = real_parameters[i].id;
        const long key = real_parameters[i].key;
        if (r->blocks[IMAGINARY_PART][id].first == NULL)
            continue;
        table re, im;
        table_read(r, id, IMAGINARY_PART, &im);
        const double imaginary = block_runs(id) ? table_get(r, &im, key, 0) : table_peek(&im, key);
        if (!(fabs(imaginary) > 0))
            continue;
        table_read(r, id, REAL_PART, &re);
        const double real = table_peek(&re, key);
        const double complex z = ((isnan(real) ? 0 : real) + imaginary * I) / yukawa_phase(r, id);
        if (fabs(cimag(z)) > SMALLEST_PHASE * fabs(creal(z)) + SMALLEST_IMAGINARY_MASS)
            reader_fail(r, table_entry(&im, key)->line,
                        "a CP phase in %s (block %s) is not supported; give a spectrum with real "
                        "mu, A and gaugino masses",
                        real_parameters[i].what, im.block->name);
    }
    screen_mixing_phases(r);
}
