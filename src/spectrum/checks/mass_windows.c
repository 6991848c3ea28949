/* Rough one-loop masses, with generous errors. They only ever decide on a warning. Each self-energy
 * is taken with B0 = 1 + ln(Q^2 / m^2), for the largest mass m of its loop and its external leg. */
#include "spectrum/checks/mass_windows.h"

#include "model/spectrum.h"
#include "numerics/elementary.h"

#define SQUARK_ERROR 0.17 /* of a mass squared */
#define LOOP_ERROR 0.3    /* of each loop */
#define LIGHTEST 60.0     /* GeV; the size of what is left out near the weak scale */

/* A mass squared, and B0 for it. One that the file lacks counts as 0. */
typedef struct {
    double m2, b0;
} loop_mass;

/* A mass squared, and the sum of the sizes of its loops. */
typedef struct {
    double m2, loops;
} estimate;

static loop_mass in_loop(double m2, double scale)
{
    m2 = m2 > 0 ? m2 : 0;
    return (loop_mass){m2, 1 + log(square(scale) / (m2 + square(LIGHTEST)))};
}

static double b0(loop_mass a, loop_mass b)
{
    return a.b0 < b.b0 ? a.b0 : b.b0;
}

static void add(estimate *e, double loop)
{
    e->m2 += loop;
    e->loops += fabs(loop);
}

/* The gauginos, each with alpha / pi. */
typedef struct {
    loop_mass gluino, wino, bino;
    double strong;
} gauge_loops;

/* Each adds alpha C / pi (M^2 B0 + m^2), with the Casimir C. */
static estimate with_gauge_loops(const gauge_loops *g, double soft, loop_mass squark,
                                 bool is_doublet, double hypercharge)
{
    estimate e = {signed_square(soft), 0};
    add(&e, 4.0 / 3 * g->strong * (g->gluino.m2 * b0(g->gluino, squark) + squark.m2));
    add(&e, is_doublet * 0.75 * 0.0104 * g->wino.m2 * b0(g->wino, squark));
    add(&e, square(hypercharge) * 0.0033 * g->bino.m2 * b0(g->bino, squark));
    e.loops += g->strong * g->gluino.m2; /* for where its B0 vanishes */
    return e;
}

/* One Yukawa coupling, with the squares of its trilinear couplings to the light and the heavy Higgs
 * doublet, and the share of the heavy one in its quartic coupling. */
typedef struct {
    double strength; /* y^2 / (16 pi^2) */
    double light, heavy, share;
    loop_mass higgs, higgsino;
} yukawa_loops;

static void add_yukawa_loops(estimate *e, const yukawa_loops *y, double factor, loop_mass squark,
                             loop_mass partner)
{
    const double k = factor * y->strength, inner = b0(squark, partner);
    add(e, -k * (partner.m2 * partner.b0 + y->share * y->higgs.m2 * y->higgs.b0));
    add(e, -k * (y->light * inner + y->heavy * (inner < y->higgs.b0 ? inner : y->higgs.b0)));
    add(e, k * ((y->higgsino.m2 - squark.m2) * b0(squark, y->higgsino) +
                y->higgsino.m2 * y->higgsino.b0));
    e->loops += k * (y->light + y->heavy + y->higgsino.m2 + partner.m2);
}

static double or_zero(double x)
{
    return isnan(x) ? 0 : x;
}

/* `own` and `other` are sin(beta) and cos(beta) for the top, and the reverse for the bottom. */
static yukawa_loops yukawa_sector(double yukawa, double complex a, double complex mu, double own,
                                  double other, const loop_mass partners[2])
{
    return (yukawa_loops){square(yukawa / (4 * M_PI)),
                          or_zero(abs_squared(a * own - conj(mu) * other)),
                          or_zero(abs_squared(a * other + conj(mu) * own)),
                          square(other),
                          partners[0],
                          partners[1]};
}

typedef struct {
    estimate left[3], up[3], down[3];
    double mt, mb, sinb, cosb;
} squark_estimates;

static void add_loops(const window_inputs *in, squark_estimates *e)
{
    const soft_terms *s = in->soft;
    const double q = in->scale, alphas = 1 / (8.5 + 1.1 * log(fmax(q / 91, 1)));
    const gauge_loops g = {in_loop(abs_squared(s->M3), q), in_loop(abs_squared(s->M2), q),
                           in_loop(square(in->M1), q), alphas / M_PI};
    loop_mass left, up, down;
    for (int i = 0; i < 3; i++) {
        left = in_loop(square(s->left[i]), q);
        up = in_loop(square(s->up[i]), q);
        down = in_loop(square(s->down[i]), q);
        e->left[i] = with_gauge_loops(&g, s->left[i], left, true, 1.0 / 6);
        e->up[i] = with_gauge_loops(&g, s->up[i], up, false, 2.0 / 3);
        e->down[i] = with_gauge_loops(&g, s->down[i], down, false, 1.0 / 3);
    }
    const loop_mass partners[2] = {in_loop(square(in->mHp), q), in_loop(abs_squared(s->mu), q)};
    const yukawa_loops top =
        yukawa_sector(e->mt / (174 * e->sinb), s->At, s->mu, e->sinb, e->cosb, partners);
    const yukawa_loops bottom =
        yukawa_sector(e->mb / (174 * e->cosb), s->Ab, s->mu, e->cosb, e->sinb, partners);
    add_yukawa_loops(&e->left[2], &top, 1, left, up);
    add_yukawa_loops(&e->left[2], &bottom, 1, left, down);
    add_yukawa_loops(&e->up[2], &top, 2, up, left);
    add_yukawa_loops(&e->down[2], &bottom, 2, down, left);
}

static window around(double m2, double error)
{
    error += SQUARK_ERROR * fabs(m2) + square(LIGHTEST);
    return (window){m2, m2 - error, m2 + error};
}

/* The third generation's quark mass, the LR entry, and the relative error of the latter's square.
 */
typedef struct {
    double quark, mixing, doubt;
} left_right;

static void sector_windows(const estimate *left, const estimate *right, double d_left,
                           double d_right, left_right lr, double common, window out[6])
{
    for (int i = 0; i < 2; i++) {
        out[i] = around(left[i].m2 + d_left, LOOP_ERROR * left[i].loops + common);
        out[3 + i] = around(right[i].m2 + d_right, LOOP_ERROR * right[i].loops + common);
    }
    const double half = (left[2].m2 + d_left - right[2].m2 - d_right) / 2;
    const double mean = right[2].m2 + d_right + half + square(lr.quark),
                 gap = sqrt(square(half) + square(lr.mixing));
    const double heavy_is_left = (1 + half / (gap + 1)) / 2;
    common += lr.doubt * square(lr.mixing) / (gap + 1);
    out[2] = around(mean - gap, common + LOOP_ERROR * (heavy_is_left * right[2].loops +
                                                       (1 - heavy_is_left) * left[2].loops));
    out[5] = around(mean + gap, common + LOOP_ERROR * (heavy_is_left * left[2].loops +
                                                       (1 - heavy_is_left) * right[2].loops));
}

void squark_windows(const window_inputs *in, bool with_loops, window up[6], window down[6])
{
    const soft_terms *s = in->soft;
    const double cosb = 1 / sqrt(1 + square(in->tanb)), sinb = in->tanb * cosb;
    const bool has_yukawa = in->bottom_yukawa > 0;
    squark_estimates e = {.mt = 0.88 * in->sm->mtpole,
                          .mb = has_yukawa ? 174 * cosb * in->bottom_yukawa : 2.7,
                          .sinb = sinb,
                          .cosb = cosb};
    for (int i = 0; i < 3; i++) {
        e.left[i].m2 = signed_square(s->left[i]);
        e.up[i].m2 = signed_square(s->up[i]);
        e.down[i].m2 = signed_square(s->down[i]);
    }
    if (with_loops)
        add_loops(in, &e);
    /* Heavy first generations enter at two loops, and through the CKM matrix. */
    const double common = 0.005 * or_zero(square(s->left[1])) + 2 * s->flavour_mixing;
    const d_terms d = tree_level_d_terms(in->sm, square(cosb) - square(sinb));
    const left_right top = {e.mt, e.mt * sqrt(abs_squared(s->At - conj(s->mu) / in->tanb)), 0.3};
    const left_right bottom = {e.mb, e.mb * sqrt(abs_squared(s->Ab - conj(s->mu) * in->tanb)),
                               has_yukawa ? 0.5 : 1};
    sector_windows(e.left, e.up, d.up_left, d.up_right, top, common, up);
    sector_windows(e.left, e.down, d.down_left, d.down_right, bottom, common, down);
}

void chargino_masses(double complex M2, double complex mu, double mw, double tanb, double masses[2])
{
    const double squares = abs_squared(M2) + abs_squared(mu) + 2 * square(mw);
    const double product = sqrt(abs_squared(M2 * mu - 2 * square(mw) * tanb / (1 + square(tanb))));
    masses[1] = (sqrt(squares + 2 * product) + sqrt(fabs(squares - 2 * product))) / 2;
    masses[0] = product / masses[1];
}

void chargino_windows(const window_inputs *in, window charginos[2])
{
    double tree[2];
    chargino_masses(in->soft->M2, in->soft->mu, in->sm->mw, in->tanb, tree);
    for (int i = 0; i < 2; i++) {
        const double error = 0.12 * tree[i] + 0.005 * tree[1] + 8;
        charginos[i] = (window){square(tree[i]), signed_square(tree[i] - error),
                                square(tree[i] + 1.5 * error)};
    }
}

/* The loops add about alpha_s / (4 pi) (12 + 9 ln(Q^2 / M3^2) + 6 ln(m^2 / Q^2)) M3, where m is the
 * larger of M3 and the squark mass. */
window gluino_window(const window_inputs *in)
{
    const soft_terms *s = in->soft;
    const double m3 = sqrt(abs_squared(s->M3)), q = in->scale;
    const double squarks = fmax(fmax(s->left[1], s->left[2]), m3);
    const double loops = 0.01 * (12 + 18 * log(q / (m3 + 1)) + 12 * log(squarks / q));
    return (window){m3 * m3, signed_square((0.87 + fmin(loops, 0)) * m3 - 15),
                    square((1.1 + 1.2 * fmax(loops, 0.05)) * m3 + 15)};
}
