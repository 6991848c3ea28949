/* Resums the thresholds: iterates the Yukawa couplings, the bare CKM matrix and the phases of the
 * measured one, with the squarks rebuilt at each step (arXiv:1103.4272, as quoted in SUSY_FLAVOR).
 */
#include "wilson/mssm/thresholds/bare.h"

#include "numerics/anderson.h"

/* At any one scale. */
#define DOWN_OVER_BOTTOM 0.00093

enum { MAX_STEPS = 40 };
#define TOLERANCE 1e-9

/* Brings angles and relative changes to the size of their effect on Vts. */
#define WEIGHT 0.04

/* A generator's matrix is a bare one if it gives the measured mixing angles this well. */
#define SAME_ANGLE 0.25

typedef union {
    struct {
        matrix3 ckm;                      /* V0 */
        double angle[CONVENTION_ENTRIES]; /* of V from the generator's convention, times WEIGHT */
        double strange, bottom;           /* Yukawa coupling times vev, over mb, times WEIGHT */
    };
    double flat[ANDERSON_SIZE];
} unknowns;

_Static_assert(sizeof(unknowns) == sizeof(double[ANDERSON_SIZE]), "all unknowns are iterated");

typedef struct {
    const threshold_model *model;
    const generated_terms *generated;
    const matrix3 *pdg;
    ckm_convention convention;
    double complex slope; /* 1 + eps_s tan(beta) */
} problem;

/* What the quarks' masses come to at one step. */
typedef struct {
    double complex strange; /* light_entry(1, 1) of the down-type quarks */
    double strange_room, charm_room;
} light_masses;

static double complex strange_slope(const threshold_model *m, const soft_terms *soft)
{
    const mssm_spectrum *s = m->spectrum;
    const double left = s->sstrange_left2;
    const double right = creal(soft->down_right.at[STRANGE][STRANGE]) + s->d.down_right;
    const double complex epsilon = s->mu * gluino_kernel(m, left, right) +
                                   electroweak_epsilon(m, DOWN_MASS, left, right) +
                                   wino_kernel(m, s->sup_left2);
    return 1 + epsilon * s->susy.tanb;
}

static susybsg_status build_squarks(const problem *p, const unknowns *x, squark_sector *s)
{
    const soft_terms soft = soft_terms_for(p->generated, &x->ckm);
    const double mb = p->model->at->mb;
    const double masses[3] = {DOWN_OVER_BOTTOM * mb / sqrt(abs_squared(p->slope)),
                              x->strange * mb / WEIGHT, x->bottom * mb / WEIGHT};
    s->ckm = x->ckm;
    s->up = up_squark_blocks(&soft, p->model->spectrum, &x->ckm);
    s->down = down_squark_blocks(&soft, p->model->spectrum, masses);
    return diagonalise_blocks(s);
}

/* Next to nothing but md depends on the Yukawa coupling of d. So it is not iterated, and the first
 * entry is set to give md. */
static light_masses find_quarks(const problem *p, bare_solution *b)
{
    const running_sm *at = p->model->at;
    const down_self_energy sigma = down_quark_self_energy(p->model, &b->squarks);
    matrix3 down, up = up_quark_self_energy(p->model, &b->squarks);
    for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++)
            down.at[i][j] = sigma.own.at[i][j] + sigma.other.at[i][j];
        down.at[i][i] += b->squarks.down.quark[i];
    }
    down.at[DOWN][DOWN] +=
        DOWN_OVER_BOTTOM * at->mb * unit_phase(p->slope) - light_entry(&down, DOWN, DOWN);
    up.at[TOP][TOP] = at->mt;
    up.at[CHARM][CHARM] = CHARM_OVER_TOP * at->mt;
    b->other_vev = sigma.other;
    b->down = diagonalise_quarks(&down);
    b->up = diagonalise_quarks(&up);
    return (light_masses){light_entry(&down, STRANGE, STRANGE),
                          room_for_second(&down, STRANGE_OVER_BOTTOM * at->mb),
                          room_for_second(&up, CHARM_OVER_TOP * at->mt)};
}

/* The real coupling that gives ms. Where a complex self-energy exceeds ms, the one that comes
 * nearest: the rate does not depend on ms. */
static double next_strange(const problem *p, double now, const light_masses *light)
{
    const double complex ratio = light->strange * reciprocal(p->slope);
    const double real2 = light->strange_room / abs_squared(p->slope) - square(cimag(ratio));
    return now + (sqrt(fmax(real2, 0)) - creal(ratio)) * WEIGHT / p->model->at->mb;
}

static matrix3 measured_at(const problem *p, const double angle[CONVENTION_ENTRIES])
{
    if (!p->pdg)
        return p->generated->ckm;
    ckm_convention c = p->convention;
    for (int k = 0; k < CONVENTION_ENTRIES; k++)
        c.phase[k] *= with_phase(1, angle[k] / WEIGHT);
    return in_convention(p->pdg, &c);
}

/* Newton's step towards the generator's phases, up to their signs: an entry of V0 may pass through
 * zero as the mixing grows. */
static void turn_phases(const problem *p, const bare_solution *b, double angle[CONVENTION_ENTRIES])
{
    const matrix3 measured = measured_at(p, angle);
    const matrix3 bare = matrix_rotated(&b->up.left, &measured, &b->down.left);
    for (int k = 0; k < CONVENTION_ENTRIES; k++) {
        const double complex back = conj(p->convention.phase[k]);
        angle[k] -= WEIGHT * cimag(back * convention_entry(&bare, k)) /
                    creal(back * convention_entry(&measured, k));
    }
}

static bool has_same_angle(const matrix3 *a, const matrix3 *b, int i, int j)
{
    return fabs(sqrt(abs_squared(a->at[i][j]) / abs_squared(b->at[i][j])) - 1) < SAME_ANGLE;
}

/* A rotation by more than Vcb has two solutions. The one that is continuous with no rotation is
 * taken, unless the generator's own matrix is a solution. */
static void follow_generator(const problem *p, const bare_solution *b, double angle[])
{
    const matrix3 implied = matrix_in_basis(&b->up.left, &p->generated->ckm, &b->down.left);
    if (has_same_angle(&implied, p->pdg, CHARM, BOTTOM) &&
        has_same_angle(&implied, p->pdg, UP, BOTTOM) && has_same_angle(&implied, p->pdg, TOP, DOWN))
        for (int k = 0; k < CONVENTION_ENTRIES; k++)
            angle[k] = WEIGHT * carg(convention_entry(&implied, k) * conj(p->convention.phase[k]));
}

static unknowns image_of(const problem *p, const unknowns *x, const light_masses *light,
                         bare_solution *b)
{
    unknowns next = *x;
    if (p->pdg)
        turn_phases(p, b, next.angle);
    b->measured = measured_at(p, next.angle);
    next.ckm = matrix_rotated(&b->up.left, &b->measured, &b->down.left);
    next.bottom *= p->model->at->mb / b->down.mass[BOTTOM];
    next.strange = next_strange(p, x->strange, light);
    return next;
}

/* The squarks' loops cancel between the generations, so they need a V0 that is unitary. */
static susybsg_status finish(const problem *p, const unknowns *x, const light_masses *light,
                             bare_solution *b)
{
    if (light->strange_room < 0 || light->charm_room < 0 || !(x->bottom > 0))
        return SUSYBSG_NO_THRESHOLDS;
    b->slip = tan(x->angle[CB_ENTRY] / WEIGHT);
    return build_squarks(p, x, &b->squarks);
}

susybsg_status solve_bare(const threshold_model *m, const generated_terms *generated,
                          const matrix3 *pdg, bare_solution *b)
{
    const problem p = {m, generated, pdg, convention_of(&generated->ckm),
                       strange_slope(m, &generated->soft)};
    unknowns x = {.ckm = generated->ckm,
                  .strange = WEIGHT * STRANGE_OVER_BOTTOM / sqrt(abs_squared(p.slope)),
                  .bottom = WEIGHT * sqrt(abs_squared(m->spectrum->eps.kappa))};
    anderson history;
    history.steps = history.known = 0;
    for (int step = 0; step < MAX_STEPS; step++) {
        const susybsg_status status = build_squarks(&p, &x, &b->squarks);
        if (status)
            return step == 0 ? status : SUSYBSG_NO_THRESHOLDS;
        const light_masses light = find_quarks(&p, b);
        if (step == 0 && pdg)
            follow_generator(&p, b, x.angle);
        const unknowns next = image_of(&p, &x, &light, b);
        if (anderson_step(&history, x.flat, next.flat, TOLERANCE))
            return finish(&p, &next, &light, b);
    }
    return SUSYBSG_NO_THRESHOLDS;
}
