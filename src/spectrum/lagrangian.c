/* The squark and chargino parameters from the running blocks of SLHA1 or SLHA2. */
#include "spectrum/lagrangian.h"

#include "model/running.h"
#include "spectrum/ending.h"
#include "spectrum/higgs.h"
#include "spectrum/soft_matrices.h"
#include "spectrum/value.h"

/* The same squark parameter as SLHA1 and SLHA2 write it. */
typedef struct {
    const char *setting;
    long soft_key;
    block_id matrix;
    long matrix_key;
} soft_mass;

/* What tells the top sector from the bottom one. */
typedef struct {
    const char *setting;
    block_id a, t, y;
} sector;

static const sector tops = {"susy.At", BLOCK_AU, BLOCK_TU, BLOCK_YU};
static const sector bottoms = {"susy.Ab", BLOCK_AD, BLOCK_TD, BLOCK_YD};

static bool in_chosen_set(const reader *r, block_id id)
{
    double scale;
    return running_block(&r->blocks, &r->set, &r->blocks.of[REAL_PART][id], &scale) != NULL;
}

static double read_soft_mass(reader *r, const table *msoft, soft_mass which)
{
    table t;
    table_read(r, which.matrix, REAL_PART, &t);
    const bool in_msoft = table_entry(msoft, which.soft_key) != NULL;
    const bool is_slha2 = t.block != NULL || in_chosen_set(r, BLOCK_MSQ2);
    if (!is_slha2 || (in_msoft && table_entry(&t, which.matrix_key) == NULL))
        return table_need(r, msoft, which.soft_key, which.setting);
    const double m = signed_root(table_need(r, &t, which.matrix_key, which.setting));
    if (fabs(fabs(table_peek(msoft, which.soft_key)) - fabs(m)) > 0.02 * fabs(m) + 5)
        reader_fail(r, table_entry(msoft, which.soft_key)->line,
                    "MSOFT %ld contradicts its duplicate in %s; correct one, or set %s",
                    which.soft_key, block_name(which.matrix), which.setting);
    return m;
}

/* About 246 GeV; NaN where the file has no such number. */
static double file_vev(reader *r)
{
    const double from_parts = hypot(table_peek(&r->hmix, 102), table_peek(&r->hmix, 103));
    if (isnan(from_parts) && has_lost_entry(r, &r->hmix, 3))
        return table_need(r, &r->hmix, 3, NULL);
    const double vev = table_get(r, &r->hmix, 3, from_parts);
    return vev > 200 && vev < 300 ? vev : NAN;
}

/* The Yukawa couplings belong to the file's own tan(beta), which a setting may have replaced. */
static double yukawa_tanb(reader *r)
{
    const double used = r->result->model.susy.tanb;
    const double own = is_open(r->request->model.susy.tanb) ? used : file_tanb(r);
    return isnan(own) ? used : own;
}

static double estimated_yukawa(reader *r, const sector *s)
{
    const running_sm at = running_six(&r->result->sm, r->set.target);
    const double tanb = yukawa_tanb(r), vd = HIGGS_VEV / sqrt(2 + 2 * tanb * tanb);
    reader_warn(r, 0, "%s 3 3 is missing; %s is %s 3 3 over the Yukawa coupling of the SM's mass",
                block_name(s->y), s->setting, block_name(s->t));
    return s == &tops ? at.mt / (vd * tanb) : at.mb / vd;
}

static double read_trilinear(reader *r, const sector *s)
{
    table a, t, y;
    table_read(r, s->a, REAL_PART, &a);
    table_read(r, s->t, REAL_PART, &t);
    const bool has_a = table_entry(&a, 33) != NULL, has_t = table_entry(&t, 33) != NULL;
    if (!has_t) {
        const bool is_slha2 = t.block != NULL || in_chosen_set(r, BLOCK_MSQ2);
        return table_need(r, is_slha2 && !has_a ? &t : &a, 33, s->setting);
    }
    table_read(r, s->y, REAL_PART, &y);
    const bool has_y = table_entry(&y, 33) != NULL && table_peek(&y, 33) != 0;
    if (has_a && !has_y)
        return table_need(r, &a, 33, s->setting);
    const double yukawa = has_y ? table_need(r, &y, 33, s->setting) : estimated_yukawa(r, s);
    const double value = table_need(r, &t, 33, s->setting) / yukawa;
    if (has_a && fabs(table_peek(&a, 33) - value) > 0.02 * fabs(value) + 5)
        reader_fail(r, table_entry(&a, 33)->line,
                    "%s 3 3 contradicts its duplicate in %s; correct one, or set %s",
                    block_name(s->a), block_name(s->t), s->setting);
    return value;
}

/* 0 to have the library compute it. `rotated` is NULL for a file in the super-CKM basis. */
static double running_top_mass_of_file(reader *r, const squark_matrices *rotated)
{
    table yu;
    table_read(r, BLOCK_YU, REAL_PART, &yu);
    if (has_lost_entry(r, &yu, 33))
        return table_need(r, &yu, 33, "susy.mtdrbar");
    const bool usable = yu.block != NULL && is_in_set(&r->set, yu.scale);
    const double yukawa = rotated != NULL ? creal(rotated->yu.at[2][2])
                          : usable        ? fabs(table_get(r, &yu, 33, NAN))
                                          : NAN;
    const double vev = file_vev(r);
    if (yukawa > 0 && vev > 0) {
        const double tanb = yukawa_tanb(r), mt = yukawa * vev * tanb / sqrt(2 + 2 * tanb * tanb);
        if (mt >= 50 && mt <= 240)
            return mt;
    }
    reader_warn(r, 0, "%s; the running top mass is computed from the pole mass",
                !(yukawa > 0) ? "YU 3 3 is missing at the scale of MSOFT"
                : !(vev > 0)  ? "HMIX 3 is missing or far from 246"
                              : "YU 3 3 gives no top mass");
    return 0;
}

static void take_rotated(susybsg_susy *p, const squark_matrices *m)
{
    take(&p->msq3, signed_root(creal(m->msq2.at[2][2])));
    take(&p->msql, signed_root(creal(m->msq2.at[1][1])));
    take(&p->mstr, signed_root(creal(m->msu2.at[2][2])));
    take(&p->msbr, signed_root(creal(m->msd2.at[2][2])));
    take(&p->At, creal(m->tu.at[2][2]) / creal(m->yu.at[2][2]));
    take(&p->Ab, creal(m->td.at[2][2]) / creal(m->yd.at[2][2]));
}

static void need_third_generation(reader *r)
{
    static const block_id ids[] = {BLOCK_MSQ2, BLOCK_MSU2, BLOCK_MSD2, BLOCK_TU,
                                   BLOCK_TD,   BLOCK_YU,   BLOCK_YD};
    for (size_t i = 0; i < sizeof ids / sizeof *ids; i++) {
        table t;
        table_read(r, ids[i], REAL_PART, &t);
        table_need(r, &t, 33, NULL);
    }
}

static void read_squarks(reader *r, const table *msoft)
{
    susybsg_susy *p = &r->result->model.susy;
    if (is_open(p->msq3))
        p->msq3 = read_soft_mass(r, msoft, (soft_mass){"susy.msq3", 43, BLOCK_MSQ2, 33});
    if (is_open(p->msql))
        p->msql = read_soft_mass(r, msoft, (soft_mass){"susy.msql", 42, BLOCK_MSQ2, 22});
    if (is_open(p->mstr))
        p->mstr = read_soft_mass(r, msoft, (soft_mass){"susy.mstr", 46, BLOCK_MSU2, 33});
    if (is_open(p->msbr))
        p->msbr = read_soft_mass(r, msoft, (soft_mass){"susy.msbr", 49, BLOCK_MSD2, 33});
    if (is_open(p->At))
        p->At = read_trilinear(r, &tops);
    if (is_open(p->Ab))
        p->Ab = read_trilinear(r, &bottoms);
}

/* These squarks do not enter the loops, so the library cannot refuse them. */
static void screen_other_squarks(reader *r, const table *msoft)
{
    static const long keys[] = {41, 44, 45, 47, 48};
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) {
        if (table_peek(msoft, keys[i]) < -r->result->sm.mz / M_SQRT2)
            reader_fail(r, table_entry(msoft, keys[i])->line,
                        "a squark is tachyonic (MSOFT %ld is negative); choose other inputs",
                        keys[i]);
    }
}

static void warn_of_negative_squares(reader *r)
{
    const susybsg_susy *p = &r->result->model.susy;
    if (p->msq3 < 0 || p->mstr < 0 || p->msbr < 0 || p->msql < 0)
        reader_warn(r, 0, "a soft squark mass squared is negative, so the vacuum may break colour");
}

/* Simplified models are often made by editing MASS alone. */
static void compare_with_pole_masses(reader *r)
{
    static const long sups[] = {1000002, 1000004, 1000006, 2000002, 2000004, 2000006};
    const susybsg_susy *p = &r->result->model.susy, *set = &r->request->model.susy;
    double lightest = INFINITY, heaviest = 0;
    for (int i = 0; i < 6; i++) {
        const double m = table_peek(&r->mass, sups[i]);
        lightest = m < lightest ? m : lightest;
        heaviest = m > heaviest ? m : heaviest;
    }
    const double soft = p->msq3 > p->mstr ? p->msq3 : p->mstr;
    const double stop = sqrt(soft * soft + r->result->sm.mtpole * r->result->sm.mtpole);
    const double gaugino = fabs(p->M2) > fabs(p->mu) ? p->M2 : p->mu;
    const double chargino = fabs(table_peek(&r->mass, 1000037)) /
                            sqrt(gaugino * gaugino + r->result->sm.mw * r->result->sm.mw);
    if ((is_open(set->msq3) && is_open(set->mstr) && heaviest > 0 &&
         (stop < lightest / 2 || stop > 2 * heaviest)) ||
        (is_open(set->M2) && is_open(set->mu) && (chargino < 0.5 || chargino > 2)))
        reader_warn(r, r->mass.block->line,
                    "the squark or chargino masses in MASS are far from those of MSOFT and HMIX, "
                    "which are the ones used");
}

static void settle_scheme(reader *r, const squark_matrices *rotated)
{
    susybsg_model *model = &r->result->model;
    if (is_open(model->mususy)) {
        model->mususy = r->set.scale;
        if (r->set.scale == 0)
            reader_warn(r, 0, "the running blocks have no Q; scales.mususy is set by the stops");
    }
    if (model->scheme_squarks == SUSYBSG_ONSHELL)
        reader_warn(r, 0,
                    "the file's running squark parameters are taken as on-shell ones, as "
                    "scheme.squarks asks");
    else if (is_open(model->susy.mtdrbar))
        model->susy.mtdrbar = running_top_mass_of_file(r, rotated);
    if (model->flavour != NULL && file_vev(r) > 0)
        r->result->flavour.vev = file_vev(r);
}

void read_lagrangian(reader *r, const table *msoft)
{
    susybsg_model *model = &r->result->model;
    if (is_open(model->susy.mu))
        model->susy.mu = table_need(r, &r->hmix, 1, "susy.mu");
    if (is_open(model->susy.M2))
        model->susy.M2 = table_need(r, msoft, 2, "susy.M2");

    squark_matrices m;
    const bool rotated = in_chosen_set(r, BLOCK_MSQ2) && read_flavour(r, &m);
    if (rotated) {
        need_third_generation(r);
        take_rotated(&model->susy, &m);
    }
    read_squarks(r, msoft);
    screen_other_squarks(r, msoft);
    warn_of_negative_squares(r);
    settle_scheme(r, rotated ? &m : NULL);
    compare_with_pole_masses(r);
}
