/* Refuses CP phases in mu, the trilinear couplings and the gaugino masses. The CKM phase, and the
 * phases of flavour-changing entries, are supported. */
#include "spectrum/phases.h"

#include "spectrum/mass_matrices.h"

/* Round-off, and what the CKM phase induces through the running, lie far below these. */
#define SMALLEST_PHASE 1e-4
#define SMALLEST_IMAGINARY_MASS 1e-3 /* GeV */
#define VISIBLE_PHASE 0.02           /* in mixing matrices, which may be typed with two digits */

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

static void refuse(reader *r, uint32_t line, const char *what, const char *block)
{
    reader_fail(r, line,
                "a CP phase in %s (block IM%s) is not supported; give a spectrum with real mu, A "
                "and gaugino masses",
                what, block);
}

void refuse_if_complex(reader *r, double complex z, uint32_t line, const char *what,
                       const char *block)
{
    if (fabs(cimag(z)) > SMALLEST_PHASE * fabs(creal(z)) + SMALLEST_IMAGINARY_MASS)
        refuse(r, line, what, block);
}

/* T = A Y has the phase of A only where Y is real. Elsewhere flavour.c asks, in the new basis. */
static bool has_complex_yukawa(const reader *r, block_id trilinear)
{
    if ((trilinear != BLOCK_TU && trilinear != BLOCK_TD) || !has_block(r, BLOCK_MSQ2))
        return false;
    table y;
    table_read(r, trilinear == BLOCK_TU ? BLOCK_YU : BLOCK_YD, IMAGINARY_PART, &y);
    return fabs(table_peek(&y, 33)) > 0;
}

static void refuse_mixing(reader *r, double complex z, double size, block_id id, const char *what)
{
    if (fabs(cimag(z)) > VISIBLE_PHASE * (cabs(z) + 0.01 * size))
        refuse(r, r->blocks.of[REAL_PART][id].first->line, what, block_name(id));
}

static bool is_complex(const reader *r, block_id id)
{
    return r->blocks.of[IMAGINARY_PART][id].first != NULL && has_block(r, id);
}

/* For files that show their phases only in the mixing matrices. Those blocks may not be needed, so
 * a fault in them ends the test and not the reading. */
static void screen_mixing(reader *r)
{
    if (r->failed)
        return;
    const size_t warnings = r->result->warning_count;
    double complex x[2][2] = {{0}};
    squark_entries stop = {0};
    const block_id stops = has_block(r, BLOCK_USQMIX) ? BLOCK_USQMIX : BLOCK_STOPMIX;
    if (is_complex(r, BLOCK_UMIX) || is_complex(r, BLOCK_VMIX))
        chargino_matrix(r, x);
    if (is_complex(r, stops) && !has_block(r, BLOCK_MSQ2))
        stop = up_squark_matrix(r);
    const bool sound = !r->failed;
    r->failed = false;
    r->result->warning_count = warnings;
    if (!sound)
        return;
    refuse_mixing(r, x[0][0] * x[1][1], cabs(x[0][0] * x[0][0]), BLOCK_UMIX, "mu or M2");
    refuse_mixing(r, stop.mixed, stop.left, stops, "At or mu");
}

void screen_phases(reader *r)
{
    for (size_t i = 0; i < sizeof real_parameters / sizeof *real_parameters; i++) {
        const block_id id = real_parameters[i].id;
        const long key = real_parameters[i].key;
        if (r->blocks.of[IMAGINARY_PART][id].first == NULL)
            continue;
        table re, im;
        table_read(r, id, IMAGINARY_PART, &im);
        const double imaginary = block_runs(id) ? table_get(r, &im, key, 0) : table_peek(&im, key);
        if (!(fabs(imaginary) > 0) || has_complex_yukawa(r, id))
            continue;
        table_read(r, id, REAL_PART, &re);
        const double real = table_peek(&re, key);
        refuse_if_complex(r, (isnan(real) ? 0 : real) + imaginary * I, table_entry(&im, key)->line,
                          real_parameters[i].what, block_name(id));
    }
    screen_mixing(r);
}
