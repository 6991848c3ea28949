/* The accord fixes no normalisation. It is inferred from the writer, and checked against the SM's
 * own lines: docs/models.md. */
#include "spectrum/given/fwcoef.h"

#include "spectrum/entries/flha.h"
#include "spectrum/given/fwcoef_lines.h"
#include "spectrum/given/units.h"

#define SPHENO_SCALE 160.0 /* GeV, whatever Q says */
#define DIMENSIONFUL 1e-6  /* a coefficient below this is in GeV^-2 */

/* The SM's one-loop C7 and C8 at 160 GeV, and the factor by which a writer's may differ. */
#define SM_C7 (-0.19)
#define SM_C8 (-0.095)
#define SM_WINDOW 1.33

typedef struct {
    const fwcoef_lines *lines;
    bool is_flavorkit;
    double complex unit; /* C = conj(value) / unit, for FlavorKit */
} convention;

static bool has_line(const fwcoef_lines *l, int which, int order, int type)
{
    return l->at[0][which][order][type].line != 0 || l->at[1][which][order][type].line != 0;
}

static double complex normalised(const convention *c, double complex value)
{
    return c->is_flavorkit ? conj(value) / c->unit : value;
}

static double complex stated(const fwcoef_lines *l, int which, int order, int type)
{
    return l->at[0][which][order][type].value + l->at[1][which][order][type].value * I;
}

/* NaN where the lines do not tell. */
static double complex sm_line(const fwcoef_lines *l, int which)
{
    if (has_line(l, which, 0, TYPE_SM))
        return stated(l, which, 0, TYPE_SM);
    return has_line(l, which, 0, TYPE_SUM) && has_line(l, which, 0, TYPE_NEW_PHYSICS)
               ? stated(l, which, 0, TYPE_SUM) - stated(l, which, 0, TYPE_NEW_PHYSICS)
               : NAN;
}

static double largest_dipole(const fwcoef_lines *l)
{
    double largest = 0;
    for (int which = SUSYBSG_C7; which < SUSYBSG_OPERATORS; which++)
        for (int type = 0; type < LINE_TYPES; type++)
            largest = fmax(largest, cabs(stated(l, which, 0, type)));
    return largest;
}

/* Between 2 GeV and 100 TeV both grow about as alpha_s^(2/3). */
static void check_sm_line(reader *r, const convention *c, int which, double scale)
{
    const double complex found = normalised(c, sm_line(c->lines, which));
    const susybsg_sminputs *sm = &r->result->sm;
    const double expected = (which == SUSYBSG_C7 ? SM_C7 : SM_C8) *
                            pow(alphas5(sm, scale) / alphas5(sm, SPHENO_SCALE), 2.0 / 3);
    const double complex ratio = found / expected;
    if (!isnan(creal(found)) &&
        !(creal(ratio) > 1 / SM_WINDOW && cabs(ratio) < SM_WINDOW && fabs(carg(ratio)) < 0.25))
        reader_fail(
            r, c->lines->block->line,
            "the normalisation of FWCOEF is unknown: its SM line makes %s = %.3g%+.2gi at %g GeV, "
            "where about %.2g is due; correct it or its Q, or give WCxf or np.c7 and its like",
            flha_operators[which].name, creal(found), cimag(found), scale, expected);
}

/* Only this program writes higher orders. */
static void check_without_sm_line(reader *r, const convention *c, bool by_spheno)
{
    const fwcoef_lines *l = c->lines;
    const double largest = largest_dipole(l);
    const bool fits = largest == 0 || (largest < DIMENSIONFUL) == c->is_flavorkit;
    const bool is_nameless = !has_block(r, BLOCK_SPINFO);
    if (l->is_ours || (is_nameless && l->orders > 1) || (by_spheno && fits))
        return;
    if (is_nameless && fits)
        reader_warn(r, WARN_NORMALISATION, l->block->line,
                    "FWCOEF has no SM line of C7, and SPINFO names no writer; the normalisation is "
                    "taken to be this program's, in which the SM has C7 = -0.19 at 160 GeV");
    else
        reader_fail(r, l->block->line,
                    "the normalisation of FWCOEF is unknown, and there is no SM line of C7 to show "
                    "it; supply the line '0305 4422 00 0', or give WCxf or np.c7 and its like");
}

static double scale_of(reader *r, const fwcoef_lines *l, bool by_spheno)
{
    if (!by_spheno)
        return given_scale(r, l->scale, l->block->line, "the Q of FWCOEF");
    if (!(fabs(l->scale - SPHENO_SCALE) < 0.1) && is_open(r->request->np->scale))
        reader_warn(r, WARN_BLOCK_SCALE, l->block->line,
                    "FWCOEF has Q = %g, but SPheno gives its coefficients at 160 GeV, which is the "
                    "scale used",
                    l->scale);
    return SPHENO_SCALE;
}

/* The SM has no primed coefficients, and writers leave out its imaginary parts. */
static double new_physics_of(reader *r, const fwcoef_lines *l, int part, int which, int order)
{
    const fwcoef_entry *e = l->at[part][which][order];
    const double difference = e[TYPE_SUM].value - e[TYPE_SM].value, own = e[TYPE_NEW_PHYSICS].value;
    const char *name = flha_operators[which].name;
    if (e[TYPE_NEW_PHYSICS].line == 0 && e[TYPE_SUM].line != 0 && which < SUSYBSG_C7P &&
        l->at[0][which][order][TYPE_SM].line == 0)
        reader_fail(
            r, e[TYPE_SUM].line,
            "%s at line %u is a sum with the SM, and the SM's own line is missing; supply it", name,
            e[TYPE_SUM].line);
    if (e[TYPE_NEW_PHYSICS].line == 0)
        return e[TYPE_SUM].line != 0 ? difference : 0;
    if (e[TYPE_SUM].line != 0 && e[TYPE_SM].line != 0 &&
        fabs(difference - own) > 1e-3 * (fabs(own) + cabs(stated(l, which, order, TYPE_SM))))
        reader_warn(r, WARN_NORMALISATION, e[TYPE_NEW_PHYSICS].line,
                    "the lines of %s do not add up; the new physics at line %u is the one used",
                    name, e[TYPE_NEW_PHYSICS].line);
    return own;
}

/* Four-quark coefficients are taken only as this program writes them: from order 1 on. */
static void take_new_physics(reader *r, const convention *c)
{
    const fwcoef_lines *l = c->lines;
    given_coefficients *given = &r->result->given;
    uint32_t left_out = l->other_operator;
    for (int which = 0; which < SUSYBSG_OPERATORS; which++) {
        for (int order = 0; order < LINE_ORDERS; order++) {
            const bool is_used = which >= SUSYBSG_C7 || (order > 0 && order < l->orders);
            const bool before = mute_if(r, !is_used);
            const double complex value =
                new_physics_of(r, l, 0, which, order) + new_physics_of(r, l, 1, which, order) * I;
            r->muted = before;
            if (is_used)
                given->series.c[order][which] = to_public(normalised(c, value));
            else if (value != 0 && left_out == 0)
                left_out = l->block->line;
        }
    }
    given->orders = l->orders;
    if (left_out != 0)
        reader_warn(r, WARN_OTHER_OPERATORS, left_out,
                    "FWCOEF has new physics in four-quark coefficients, which mix into C7 and are "
                    "left out");
}

void read_fwcoef(reader *r)
{
    fwcoef_lines lines;
    if (!collect_fwcoef(r, &lines))
        return;
    const double sm_size = cabs(sm_line(&lines, SUSYBSG_C7));
    const bool is_one_loop = !lines.is_ours && lines.orders == 1;
    const bool is_small = sm_size > 0 && sm_size < DIMENSIONFUL;
    const convention c = {&lines, is_one_loop && (is_small || has_quirk(r, FLAVORKIT)),
                          -dipole_unit(r)};
    const bool by_spheno = c.is_flavorkit || (is_one_loop && has_quirk(r, COEFFICIENTS_AT_160));
    const double scale = scale_of(r, &lines, by_spheno);
    r->result->given.scale = scale;
    take_new_physics(r, &c);
    if (isnan(sm_size))
        check_without_sm_line(r, &c, by_spheno);
    check_sm_line(r, &c, SUSYBSG_C7, scale);
    check_sm_line(r, &c, SUSYBSG_C8, scale);
}
