/* The Yukawa type: as stated, or from 2HDMC's coupling blocks, or from the Yukawa matrices. */
#include "spectrum/higgs/yukawa_type.h"

#include "model/running.h"
#include "spectrum/entries/phases.h"
#include "spectrum/entries/tan_beta.h"
#include "spectrum/entries/thdm_layouts.h"
#include "spectrum/entries/value.h"

#define SAME_COUPLING 0.01 /* couplings typed with three digits still pass */
#define GM2CALC_ALIGNED 5

/* Which vev gives a fermion its mass. */
typedef enum { NEITHER_VEV, FIRST_VEV, SECOND_VEV, EITHER_VEV } vev_choice;

static const char *const type_names[] = {"", "I", "II", "Y", "X"};

static int type_of(bool down_is_apart, bool lepton_is_apart)
{
    if (down_is_apart)
        return lepton_is_apart ? SUSYBSG_TYPE_II : SUSYBSG_TYPE_Y;
    return lepton_is_apart ? SUSYBSG_TYPE_X : SUSYBSG_TYPE_I;
}

static bool has_down_apart(int type)
{
    return type == SUSYBSG_TYPE_II || type == SUSYBSG_TYPE_Y;
}

static bool is_near(double a, double b)
{
    return fabs(a - b) <= SAME_COUPLING * fabs(b);
}

static double third_generation(const reader *r, block_id id)
{
    return table_peek(real_table(r, id), 33);
}

/* UCOUPL, DCOUPL and LCOUPL hold cot(beta) for the top's doublet, and -tan(beta) for the other. */
static int type_from_couplings(reader *r)
{
    const double tanb = peek_tanb(r), down = third_generation(r, BLOCK_DCOUPL);
    const double lepton = third_generation(r, BLOCK_LCOUPL);
    const bool is_complex = fabs(table_peek(imaginary_table(r, BLOCK_UCOUPL), 33)) > 0 ||
                            fabs(table_peek(imaginary_table(r, BLOCK_DCOUPL), 33)) > 0;
    if (is_complex || !is_near(third_generation(r, BLOCK_UCOUPL), 1 / tanb) ||
        !(is_near(down, 1 / tanb) || is_near(down, -tanb)))
        return SUSYBSG_TYPE_ALIGNED;
    return type_of(down < 0, (isnan(lepton) ? down : lepton) < 0);
}

/* Generators differ in the masses that they take, by up to a factor of 1.6. */
static vev_choice vev_of(reader *r, block_id id, double mass)
{
    const double tanb = peek_tanb(r), yukawa = fabs(third_generation(r, id));
    const double first = log(yukawa * HIGGS_VEV / sqrt(2 + 2 * tanb * tanb) / mass),
                 second = first + log(tanb);
    if (isnan(second) || yukawa == 0)
        return EITHER_VEV;
    if (fmin(fabs(first), fabs(second)) > fmin(fmax(0.3, fabs(log(tanb)) / 3), 0.7))
        return NEITHER_VEV;
    if (fabs(fabs(first) - fabs(second)) < 0.08)
        return EITHER_VEV;
    return fabs(first) < fabs(second) ? FIRST_VEV : SECOND_VEV;
}

/* The quark masses behind YU and YD. Without loop corrections SARAH's modules take the input masses
 * as they are, which shows in the top's. */
static running_sm yukawa_masses(reader *r)
{
    const susybsg_sminputs *sm = &r->result->sm;
    const double scale = real_table(r, BLOCK_YU)->scale, tanb = peek_tanb(r);
    running_sm at = running_six(sm, scale > 0 ? scale : sm->mtpole);
    const double top = fabs(third_generation(r, BLOCK_YU)) * HIGGS_VEV / sqrt(2 + 2 * tanb * tanb);
    if (is_near(top * tanb, sm->mtpole) || is_near(top, sm->mtpole)) {
        at.mt = sm->mtpole;
        at.mb = sm->mbmb;
    }
    return at;
}

bool top_has_first_vev(reader *r)
{
    return has_block(r, BLOCK_YU) && table_has(r->hmix, 102) && !table_has(r->hmix, 2) &&
           vev_of(r, BLOCK_YU, yukawa_masses(r).mt) == FIRST_VEV;
}

/* 0 where they do not tell. */
static int type_from_yukawas(reader *r)
{
    if (!has_block(r, BLOCK_YD))
        return 0;
    const vev_choice top = top_has_first_vev(r) ? FIRST_VEV : SECOND_VEV;
    const vev_choice down = vev_of(r, BLOCK_YD, yukawa_masses(r).mb);
    const vev_choice lepton = vev_of(r, BLOCK_YE, 1.77);
    if (down != FIRST_VEV && down != SECOND_VEV)
        return 0;
    return type_of(down != top,
                   (lepton == FIRST_VEV || lepton == SECOND_VEV ? lepton : down) != top);
}

static bool has_couplings(const reader *r)
{
    return has_block(r, BLOCK_UCOUPL) || has_block(r, BLOCK_DCOUPL);
}

/* The leptons do not enter the rate, so only the quarks count. */
static void compare_with_couplings(reader *r, int type, place stated)
{
    const citation claim = cite(stated.in, stated.key);
    const table *up = real_table(r, BLOCK_UCOUPL), *down = real_table(r, BLOCK_DCOUPL);
    const double tanb = peek_tanb(r), expected = has_down_apart(type) ? -tanb : 1 / tanb;
    const bool up_differs = fabs(table_peek(up, 33) * tanb - 1) > SAME_COUPLING;
    if (up_differs || fabs(table_peek(down, 33) / expected - 1) > SAME_COUPLING) {
        const table *odd = up_differs ? up : down;
        reader_warn(r, WARN_YUKAWA_TYPE, line_of(odd, 33),
                    "%s contradicts type %s (%s) with tan(beta) = %g, which are the ones used; to "
                    "use UCOUPL and DCOUPL, set thdm_type=aligned",
                    cite(odd, 33).text, type_names[type], claim.text, tanb);
        return;
    }
    const int found = type_from_yukawas(r);
    const table *yd = real_table(r, BLOCK_YD);
    if (found != 0 && has_down_apart(found) != has_down_apart(type))
        reader_warn(r, WARN_YUKAWA_TYPE, line_of(yd, 33),
                    "%s is that of type %s, and contradicts type %s (%s), which is the one used; "
                    "set thdm_type",
                    cite(yd, 33).text, type_names[found], type_names[type], claim.text);
}

static int numbered_type(reader *r, int number, place stated)
{
    if (number <= 2 || has_quirk(r, TYPE_3_IS_Y))
        return number;
    const int found = has_quirk(r, TYPE_3_IS_X) ? (number == 3 ? SUSYBSG_TYPE_X : SUSYBSG_TYPE_Y)
                                                : type_from_yukawas(r);
    if (found == 0)
        reader_fail(r, line_of(stated.in, stated.key),
                    "programs differ on whether %s means type X or Y; set thdm_type",
                    cite(stated.in, stated.key).text);
    return found;
}

static int unstated_type(reader *r)
{
    const int found = type_from_yukawas(r);
    if (found == 0)
        reader_warn(r, WARN_YUKAWA_TYPE, 0,
                    "MINPAR 24 is missing%s; thdm_type takes its default, type II",
                    has_block(r, BLOCK_YD) ? ", and YD does not tell the type" : "");
    else if (fabs(log(peek_tanb(r))) < log(1.6))
        reader_warn(r, WARN_YUKAWA_TYPE, line_of(real_table(r, BLOCK_YD), 33),
                    "%s suggests type %s, which is used, but this near tan(beta) = 1 another "
                    "bottom mass would change that; set thdm_type",
                    cite(real_table(r, BLOCK_YD), 33).text, type_names[found]);
    return found != 0 ? found : SUSYBSG_TYPE_II;
}

static int type_of_layout(reader *r, const thdm_layout *layout)
{
    const table *t = real_table(r, layout->type.id);
    const long key = layout->type.key;
    const double number = table_get(r, t, key, 0);
    if (number == 1 || number == 2)
        return (int)number;
    if (number == 3 || number == 4)
        return (number == 3) == layout->type_3_is_x ? SUSYBSG_TYPE_X : SUSYBSG_TYPE_Y;
    reader_fail(r, t->block->line,
                "%s is missing, or is no Yukawa type from 1 to 4; correct it, or set thdm_type",
                entry_name(t, key).text);
    return 0;
}

/* 2HDMC gives the type in MINPAR 24, and as 30 + type in FMODSEL 1. */
int file_yukawa_type(reader *r)
{
    if (layout_of(r) != NULL)
        return type_of_layout(r, layout_of(r));
    const table *minpar = real_table(r, BLOCK_MINPAR), *model = real_table(r, BLOCK_FMODSEL);
    const place stated = table_has(minpar, 24) ? (place){minpar, 24} : (place){model, 1};
    const double coded = table_get(r, model, 1, NAN) - 30, number = table_get(r, minpar, 24, coded);
    const bool is_type = number == 1 || number == 2 || number == 3 || number == 4;
    if (has_couplings(r) && (!is_type || table_peek(minpar, 3) == 0))
        return type_from_couplings(r);
    if (!table_has(stated.in, stated.key))
        return unstated_type(r);
    if (number == GM2CALC_ALIGNED)
        return SUSYBSG_TYPE_ALIGNED;
    const uint32_t line = line_of(stated.in, stated.key);
    if (!is_type) {
        reader_fail(
            r, line,
            "the Yukawa couplings are not of type I, II, X or Y (%s), and UCOUPL and DCOUPL are "
            "missing; set thdm.rho_tt and its like with thdm.zeta_u and thdm.zeta_d, or use -m 0 "
            "for an inert doublet",
            cite(stated.in, stated.key).text);
        return 0;
    }
    if (coded >= 1 && coded <= 4 && coded != number)
        reader_fail(r, line, "%s contradicts %s on the Yukawa type; correct one, or set thdm_type",
                    cite(minpar, 24).text, cite(model, 1).text);
    const int type = numbered_type(r, (int)number, stated);
    if (type != 0)
        compare_with_couplings(r, type, stated);
    return type;
}

/* GM2Calc has zeta_u and zeta_d in MINPAR 21 and 22, and uses them only for its type 5. */
static void read_zeta(reader *r, block_id id, long gm2calc_key, input_id input, double *size,
                      double *phase)
{
    const table *minpar = real_table(r, BLOCK_MINPAR), *t = real_table(r, id);
    const bool before = mute_if(r, !is_open(*size));
    const bool in_minpar = t->block == NULL && table_peek(minpar, 24) == GM2CALC_ALIGNED;
    take_complex(size, phase,
                 in_minpar ? need_complex(r, minpar, gm2calc_key, input)
                           : need_complex(r, t, 33, input));
    r->muted = before;
}

void read_aligned_couplings(reader *r)
{
    susybsg_model *m = &r->result->model;
    const bool from_file = is_open(m->zeta_u) && is_open(m->zeta_d);
    read_zeta(r, BLOCK_UCOUPL, 21, INPUT_ZETA_U, &m->zeta_u, &m->phase_u);
    read_zeta(r, BLOCK_DCOUPL, 22, INPUT_ZETA_D, &m->zeta_d, &m->phase_d);
    if (from_file && m->zeta_u == 0 && m->zeta_d == 0 && !has_quirk(r, TYPE_3_IS_X) &&
        !has_rho(r->request->scalars))
        reader_warn(r, WARN_INERT, 0,
                    "H+ has no quark couplings, as in an inert doublet; the rate is the SM's");
}
