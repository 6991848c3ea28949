/* A from the blocks A, or from T = A Y. */
#include "spectrum/mssm/trilinears.h"

#include "model/running.h"
#include "spectrum/entries/phases.h"
#include "spectrum/entries/tan_beta.h"
#include "spectrum/entries/value.h"

/* What tells the top sector from the bottom one. */
typedef struct {
    const table *a, *t;
    block_id y;
    long extpar_key;
} sector;

static sector sector_of(const reader *r, input_id input)
{
    if (input == INPUT_AT)
        return (sector){real_table(r, BLOCK_AU), real_table(r, BLOCK_TU), BLOCK_YU, 11};
    return (sector){real_table(r, BLOCK_AD), real_table(r, BLOCK_TD), BLOCK_YD, 12};
}

static bool has_yukawa(const reader *r, const sector *s)
{
    const table *y = real_table(r, s->y);
    return has_complex(r, y, 33) &&
           (table_peek(y, 33) != 0 || fabs(table_peek(imaginary_table(r, s->y), 33)) > 0);
}

static double estimated_yukawa(reader *r, const sector *s, input_id input)
{
    const running_sm at = running_six(&r->result->sm, r->file->set.target);
    const double tanb = yukawa_tanb(r), vd = HIGGS_VEV / sqrt(2 + 2 * tanb * tanb);
    reader_warn(r, WARN_FALLBACK, 0,
                "%s 3 3 is missing; %s is %s 3 3 over the Yukawa coupling of the SM's mass",
                block_name(s->y), input_setting(input), block_name(s->t->id));
    return input == INPUT_AT ? at.mt / (vd * tanb) : at.mb / vd;
}

/* FlexibleSUSY gives AU and AD without their imaginary parts, so the real parts are compared. */
static double complex from_slha2(reader *r, const sector *s, input_id input)
{
    const double complex yukawa = has_yukawa(r, s) ? need_complex(r, real_table(r, s->y), 33, input)
                                                   : estimated_yukawa(r, s, input);
    const double complex t = read_complex(r, s->t, 33, input);
    const double complex a = cimag(yukawa) == 0 ? t / creal(yukawa) : t / yukawa;
    const double duplicate = table_peek(s->a, 33);
    if (!isnan(duplicate) && fabs(duplicate - creal(a)) > 0.02 * cabs(a) + 5)
        reader_fail(r, line_of(s->a, 33),
                    "%s contradicts its duplicate in %s (%s, and %s); correct one, or set %s",
                    entry_name(s->a, 33).text, block_name(s->t->id), cite(s->a, 33).text,
                    cite(s->t, 33).text, input_setting(input));
    return a;
}

bool has_trilinear(const reader *r, input_id input, bool or_extpar)
{
    const sector s = sector_of(r, input);
    return has_complex(r, s.a, 33) ||
           (has_complex(r, s.t, 33) && (has_yukawa(r, &s) || has_quirk(r, T_HOLDS_A))) ||
           (or_extpar && has_complex(r, real_table(r, BLOCK_EXTPAR), s.extpar_key));
}

static double complex read_trilinear(reader *r, input_id input, bool or_extpar)
{
    const sector s = sector_of(r, input);
    const bool has_a = has_complex(r, s.a, 33), has_t = has_complex(r, s.t, 33);
    const bool t_is_a =
        has_t && (has_quirk(r, T_HOLDS_A) || table_peek(s.t, 33) == table_peek(s.a, 33));
    if (has_a && (!has_t || (t_is_a && !has_imaginary_block(r, s.t->id)) || !has_yukawa(r, &s)))
        return read_complex(r, s.a, 33, input);
    if (has_t)
        return has_quirk(r, T_HOLDS_A) ? read_complex(r, s.t, 33, input) : from_slha2(r, &s, input);
    if (or_extpar)
        return read_complex(r, real_table(r, BLOCK_EXTPAR), s.extpar_key, input);
    const bool is_slha2 = s.t->block != NULL || real_table(r, BLOCK_MSQ2)->block != NULL;
    return table_need(r, is_slha2 ? s.t : s.a, 33, input);
}

double complex file_trilinear(reader *r, input_id input, bool or_extpar)
{
    return without_round_off(read_trilinear(r, input, or_extpar), SMALLEST_TRILINEAR_PHASE);
}
