/* Expected masses with generous errors. They only ever decide on a warning. */
#include "spectrum/checks/mass_windows.h"

#include "model/spectrum.h"
#include "numerics/elementary.h"

#define SQUARK_ERROR 0.17 /* of a mass squared */
#define LIGHTEST 60.0     /* GeV; the size of what is left out near the weak scale */

/* A mass squared, and the size of its loops. */
typedef struct {
    double m2, loops;
} estimate;

static estimate shifted(double soft, expected_shift by)
{
    return (estimate){signed_square(soft) + by.shift, by.size};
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

void squark_windows(const window_inputs *in, const expected_shifts *loops, window up[6],
                    window down[6])
{
    const soft_terms *s = in->soft;
    estimate left[3], ups[3], downs[3];
    for (int i = 0; i < 3; i++) {
        left[i] = shifted(s->left[i], loops->left[i]);
        ups[i] = shifted(s->up[i], loops->up[i]);
        downs[i] = shifted(s->down[i], loops->down[i]);
    }
    /* Heavy first generations enter at two loops, and through the CKM matrix. */
    const double common =
        (isnan(s->left[1]) ? 0 : 0.005 * square(s->left[1])) + 2 * s->flavour_mixing;
    const double tanb2 = square(in->tanb), mt = rough_top_mass(in), mb = rough_bottom_mass(in);
    const d_terms d = tree_level_d_terms(in->sm, (1 - tanb2) / (1 + tanb2));
    const left_right top = {mt, mt * sqrt(abs_squared(s->At - conj(s->mu) / in->tanb)), 0.3};
    const left_right bottom = {mb, mb * sqrt(abs_squared(s->Ab - conj(s->mu) * in->tanb)),
                               in->bottom_yukawa > 0 ? 0.5 : 1};
    sector_windows(left, ups, d.up_left, d.up_right, top, common, up);
    sector_windows(left, downs, d.down_left, d.down_right, bottom, common, down);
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
