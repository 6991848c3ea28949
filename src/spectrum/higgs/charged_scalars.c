/* With phi_a+ = sum of Z_ia H_i+, and row 1 the Goldstone boson, scalar i couples with
 * zeta = Z_ia / Z_1a to the quarks that get their mass from doublet a. */
#include "spectrum/higgs/charged_scalars.h"

#include <string.h>

#include "model/running.h"
#include "slha/entry.h"
#include "slha/number.h"
#include "spectrum/entries/named_blocks.h"
#include "spectrum/entries/phases.h"
#include "spectrum/entries/value.h"

#define MASS_WINDOW 1.6 /* generators differ by this factor in the quark masses that they take */
#define UNITARY 0.02    /* entries may be typed with two digits */
#define SETTINGS "set thdm.zeta_u, thdm.zeta_d, thdm.zeta_u2 and thdm.zeta_d2"

typedef struct {
    int rows;
    double complex z[MOST_CHARGED_ROWS * MOST_CHARGED_ROWS];
    double mass[MOST_CHARGED_ROWS]; /* 0 where there is none */
    bool is_positive;               /* the file mixes the positive fields */
} charged_sector;

static double complex mixing(const charged_sector *s, int row, int column)
{
    const double complex z = s->z[row * s->rows + column];
    return s->is_positive ? conj(z) : z;
}

/* The row, from 1, of a comment like Hm_2, Hpm(3) or Hp_2; or 0. */
static long row_of_label(slha_span comment, bool *is_positive)
{
    slha_span word;
    if (!slha_next_field(&comment, &word))
        return 0;
    const size_t name = slha_starts_with(word, "HPM")                                  ? 3
                        : slha_starts_with(word, "HM") || slha_starts_with(word, "HP") ? 2
                                                                                       : 0;
    long row = 0;
    if (name == 0 || word.size < name + 2 || (word.start[name] != '_' && word.start[name] != '(') ||
        !slha_integer(
            (slha_span){word.start + name + 1, word.size - name - 1 - (word.start[name] == '(')},
            &row))
        return 0;
    *is_positive = name == 2 && slha_starts_with(word, "HP");
    return row;
}

static bool read_labelled_masses(reader *r, charged_sector *s)
{
    const block_range *range = &r->file->blocks.of[REAL_PART][BLOCK_MASS];
    bool any = false;
    for (const slha_block *b = range->first; b != NULL; b = next_of_name(range, b)) {
        slha_entry e;
        for (slha_line line = slha_header(r->document, b);
             slha_next_entry(r->document, b, &line, 1, &e);) {
            const long row = e.indexed ? row_of_label(slha_comment(e.rest), &s->is_positive) : 0;
            if (row < 2 || row > s->rows)
                continue;
            const double mass = table_has(r->mass, e.index[0])
                                    ? table_need(r, r->mass, e.index[0], NO_INPUT)
                                    : slha_value(e.rest);
            if (!(mass > 0) || (s->mass[row - 1] != 0 && s->mass[row - 1] != mass))
                reader_fail(r, line.number,
                            "the charged scalar at line %u is massless, tachyonic or given twice; "
                            "choose other inputs",
                            line.number);
            s->mass[row - 1] = mass;
            any = true;
        }
    }
    return any;
}

static void guess_masses(reader *r, charged_sector *s)
{
    static const long codes[] = {37, 38, 43, 47};
    enum { CODES = sizeof codes / sizeof *codes };
    long found[CODES];
    int count = 0;
    for (int i = 0; i < CODES; i++)
        if (table_has(r->mass, codes[i]))
            found[count++] = codes[i];
    if (count != s->rows - 1)
        return;
    for (int i = 0; i < count; i++)
        s->mass[i + 1] = table_need(r, r->mass, found[i], NO_INPUT);
    reader_warn(r, WARN_FALLBACK, line_of(r->mass, found[0]),
                "MASS has no comments like Hm_2; the rows of CHARGEMIX are taken to be in the "
                "order of the codes %ld to %ld",
                found[0], found[count - 1]);
}

static void read_masses(reader *r, charged_sector *s)
{
    if (!read_labelled_masses(r, s))
        guess_masses(r, s);
    const double set[] = {r->request->model.susy.mHp, r->request->scalars->second.mass};
    for (int row = 1; row < s->rows; row++)
        if (s->mass[row] == 0 && (row > 2 || is_open(set[row - 1])))
            reader_refuse_model(
                r, 0,
                "MASS has no entry for row %d of CHARGEMIX; supply one with the comment Hm_%d%s",
                row + 1, row + 1, s->rows == 3 ? ", or set susy.mHp and thdm.mHp2" : "");
}

static bool is_unitary(const charged_sector *s)
{
    for (int i = 0; i < s->rows; i++)
        for (int j = 0; j <= i; j++) {
            double complex product = 0;
            for (int a = 0; a < s->rows; a++)
                product += mixing(s, i, a) * conj(mixing(s, j, a));
            if (!(cabs(product - (i == j)) < UNITARY))
                return false;
        }
    return true;
}

static double distance_to_mass(const charged_sector *s, int column, double yukawa, double mass)
{
    return fabs(log(yukawa * HIGGS_VEV / M_SQRT2 * cabs(mixing(s, 0, column)) / mass));
}

/* The size of entry 3 3, or 0. */
static double third_generation(reader *r, const char *real, const char *imaginary)
{
    return cabs(named_matrix3(r, real, imaginary).at[2][2]);
}

/* The one column whose vev gives the quark its mass. */
static int doublet_of(reader *r, const charged_sector *s, const char *block, double yukawa,
                      double mass)
{
    if (yukawa == 0) {
        reader_refuse_model(
            r, 0, "%s 3 3 is missing, which tells the quarks' doublet in CHARGEMIX; supply it%s",
            block, s->rows == 3 ? ", or " SETTINGS : "");
        return 0;
    }
    int found = 0, count = 0;
    for (int a = 0; a < s->rows; a++)
        if (distance_to_mass(s, a, yukawa, mass) < log(MASS_WINDOW)) {
            found = a;
            count++;
        }
    if (count != 1)
        reader_refuse_model(r, 0,
                            "%s of the vevs in CHARGEMIX gives the quark's mass with %s 3 3, so "
                            "its doublet is unknown; %s",
                            count == 0 ? "none" : "more than one", block,
                            s->rows == 3 ? SETTINGS : "supply FWCOEF");
    return found;
}

static void take_couplings(const charged_sector *s, int row, int up, int down, charged_scalar *h)
{
    take_complex(&h->zeta_u, &h->phase_u,
                 without_round_off(mixing(s, row, up) / mixing(s, 0, up), SMALLEST_PHASE));
    take_complex(&h->zeta_d, &h->phase_d,
                 without_round_off(mixing(s, row, down) / mixing(s, 0, down), SMALLEST_PHASE));
}

static bool settings_have_couplings(const reader *r, const charged_sector *s)
{
    const susybsg_model *m = &r->request->model;
    const charged_scalar *second = &r->request->scalars->second;
    const bool has_first =
        m->thdm_type == SUSYBSG_TYPE_ALIGNED ? !is_open(m->zeta_u + m->zeta_d) : m->thdm_type != 0;
    return s->rows == 3 && has_first && !is_open(second->zeta_u + second->zeta_d);
}

static void read_couplings(reader *r, charged_sector *s, charged_scalar *scalars)
{
    named_matrix(r, "CHARGEMIX", "IMCHARGEMIX", s->rows, s->z);
    if (!is_unitary(s))
        reader_fail(r, r->file->blocks.of[REAL_PART][BLOCK_CHARGEMIX].first->line,
                    "CHARGEMIX is not unitary; check that it and IMCHARGEMIX are whole");
    const slha_block *yu = named_block(r, "YU");
    const double scale = yu != NULL ? block_scale(r->document, yu) : 0;
    const double top = third_generation(r, "YU", "IMYU"),
                 bottom = third_generation(r, "YD", "IMYD");
    const running_sm at = running_six(&r->result->sm, scale > 0 ? scale : r->result->sm.mtpole);
    /* Without loop corrections SARAH's modules take mt(pole) and mb(mb), which shows in the top's.
     */
    const susybsg_sminputs *sm = &r->result->sm;
    const int up = doublet_of(r, s, "YU", top, at.mt);
    const bool at_tree_level = distance_to_mass(s, up, top, sm->mtpole) < 0.01;
    const int down = doublet_of(r, s, "YD", bottom, at_tree_level ? sm->mbmb : at.mb);
    for (int row = 1; row < s->rows && !r->failed; row++)
        take_couplings(s, row, up, down, &scalars[row]);
}

void read_charged_scalars(reader *r)
{
    charged_sector s = {.rows = r->charged_rows};
    read_masses(r, &s);
    susybsg_model *m = &r->result->model;
    charged_scalar scalars[MOST_CHARGED_ROWS];
    for (int row = 0; row < MOST_CHARGED_ROWS; row++)
        scalars[row] = (charged_scalar){s.mass[row], NAN, NAN, NAN, NAN};
    if (settings_have_couplings(r, &s))
        scalars[2].phase_u = scalars[2].phase_d = 0;
    else
        read_couplings(r, &s, scalars);
    take(&m->susy.mHp, scalars[1].mass);
    take(&m->zeta_u, scalars[1].zeta_u);
    take(&m->zeta_d, scalars[1].zeta_d);
    take(&m->phase_u, scalars[1].phase_u);
    take(&m->phase_d, scalars[1].phase_d);
    m->thdm_type = m->thdm_type == 0 ? SUSYBSG_TYPE_ALIGNED : m->thdm_type;
    if (m->thdm_type != SUSYBSG_TYPE_ALIGNED && is_open(m->susy.tanb))
        reader_fail(r, 0,
                    "a model with several charged scalars has no one tan(beta); leave out "
                    "thdm_type, or set susy.tanb");
    r->result->scalars.count = s.rows - 2;
    memcpy(r->result->scalars.further, scalars + 2, sizeof *scalars * (size_t)(s.rows - 2));
}
