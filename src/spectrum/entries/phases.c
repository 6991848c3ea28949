/* Reads complex parameters. */
#include "spectrum/entries/phases.h"

#include "numerics/elementary.h"
#include "spectrum/entries/extpar.h"
#include "spectrum/entries/value.h"

#define SMALLEST_IMAGINARY_MASS 1e-3 /* GeV */

/* Each parameter's keys in the generator's input, and the setting of its phase. */
static const struct {
    long extpar, minpar;
    const char *name, *setting;
    size_t offset;
} parameters[INPUT_COUNT] = {
    [INPUT_M1] = {1, 2, "M1", "susy.phase_M1", offsetof(susybsg_susy, phase_M1)},
    [INPUT_M2] = {2, 2, "M2", "susy.phase_M2", offsetof(susybsg_susy, phase_M2)},
    [INPUT_MG] = {3, 2, "M3", "susy.phase_mg", offsetof(susybsg_susy, phase_mg)},
    [INPUT_AT] = {11, 5, "At", "susy.phase_At", offsetof(susybsg_susy, phase_At)},
    [INPUT_AB] = {12, 5, "Ab", "susy.phase_Ab", offsetof(susybsg_susy, phase_Ab)},
    [INPUT_MU] = {23, 4, "mu", "susy.phase_mu", offsetof(susybsg_susy, phase_mu)},
};

double complex without_round_off(double complex z, double smallest_phase)
{
    return fabs(cimag(z)) > smallest_phase * fabs(creal(z)) + SMALLEST_IMAGINARY_MASS ? z
                                                                                      : creal(z);
}

double complex turned_like(double complex z, double complex like)
{
    return cabs(like) > 0 ? like * (cabs(z) / cabs(like)) : z;
}

void take_complex(double *size, double *phase, double complex z)
{
    const bool is_complex = fabs(cimag(z)) > 0 && !isnan(creal(z));
    take(size, is_complex ? cabs(z) : creal(z));
    take(phase, is_complex ? carg(z) : 0);
}

/* NMSSMTools: a modulus with the sign of the real part, and the rest of the phase in IMEXTPAR and
 * in PHASES. The imaginary part of its mu is a comment, but mu = lambda s has the phase of lambda.
 */
static double complex from_signed_modulus(reader *r, double modulus, long key)
{
    const table *re = real_table(r, BLOCK_EXTPAR), *im = imaginary_table(r, BLOCK_EXTPAR);
    const table *phases = real_table(r, BLOCK_PHASES);
    const long source = key == 65 && !table_has(im, key) ? 61 : key;
    const double complex input = table_get(r, re, source, 0) + table_get(r, im, source, 0) * I;
    const double complex unit = table_has(phases, key) ? with_phase(1, table_get(r, phases, key, 0))
                                : cimag(input) != 0    ? input / copysign(cabs(input), creal(input))
                                                       : 1;
    if (cimag(unit) == 0)
        return modulus * creal(unit);
    const double real = table_peek(re, key);
    return unit * (isnan(real) ? modulus : copysign(modulus, real * creal(unit)));
}

static void refuse_lost_phase(reader *r, place shown, const table *t, long key, input_id input)
{
    const char *susy = (const char *)&r->request->model.susy;
    if (is_open(*(const double *)(susy + parameters[input].offset)))
        reader_fail(r, line_of(shown.in, shown.key),
                    "a CP phase in %s (%s) needs %s, which is missing; supply it, or set %s",
                    parameters[input].name, cite(shown.in, shown.key).text,
                    entry_name(imaginary_table(r, t->id), key).text, parameters[input].setting);
}

static bool is_imaginary(place p)
{
    const double part = table_peek(p.in, p.key);
    return fabs(part) > SMALLEST_IMAGINARY_MASS;
}

/* At a low scale the running block repeats the input: its real part, or else its modulus. */
static double complex with_input_phase(reader *r, double value, const table *t, long key,
                                       input_id input)
{
    const long extpar_key = input == INPUT_MU && r->has_singlet ? 65 : parameters[input].extpar;
    if (has_quirk(r, SIGNED_MODULI))
        return from_signed_modulus(r, value, extpar_key);
    const place extpar = {imaginary_table(r, BLOCK_EXTPAR), extpar_key};
    const place minpar = {imaginary_table(r, BLOCK_MINPAR), parameters[input].minpar};
    const double re = table_peek(real_table(r, BLOCK_EXTPAR), extpar_key);
    if (is_imaginary(extpar) && extpar_is_low_scale(r) && !isnan(re)) {
        const double complex z = re + table_peek(extpar.in, extpar_key) * I;
        const bool is_modulus = fabs(fabs(value) - cabs(z)) < fabs(value - re);
        return is_modulus ? z * fabs(value) / cabs(z) : value + cimag(z) * I;
    }
    if (is_imaginary(extpar) || (is_imaginary(minpar) && isnan(re)))
        refuse_lost_phase(r, is_imaginary(extpar) ? extpar : minpar, t, key, input);
    return value;
}

double complex read_complex(reader *r, const table *t, long key, input_id input)
{
    double complex z = need_complex(r, t, key, input);
    const bool has_input_phases = has_imaginary_block(r, BLOCK_EXTPAR) ||
                                  has_imaginary_block(r, BLOCK_MINPAR) ||
                                  has_block(r, BLOCK_PHASES);
    if (has_input_phases && !isnan(creal(z)) && imaginary_table(r, t->id)->block == NULL)
        z = with_input_phase(r, creal(z), t, key, input);
    return without_round_off(z, SMALLEST_PHASE);
}
