/* A density is a divided difference of exp(-s m^2) in the masses squared. Let z be s times the
 * spread of these. For z < 1 it comes from its Taylor series in z, and for z >= 1 from the
 * recurrence of divided differences, which loses less than four digits there. */
#include "wilson/gluino/densities.h"

/* 1 / 18! is below the rounding error. */
enum { SERIES_TERMS = 18 };

/* One family at one point. */
typedef struct {
    const gluino_family *family;
    const grid *s;
    lanes *rho;
    int lightest, middle, heaviest; /* places in the family; `middle` only among three masses */
    double spread;
    int series_blocks;
} family_view;

static lanes *row(const family_view *view, int density)
{
    return view->rho + view->s->blocks * density;
}

static int propagator_count(const gluino_density *density)
{
    return density->power[0] + density->power[1] + density->power[2];
}

/* s^(n - 1) exp(-s m^2) / (n - 1)! */
static void single_mass(const family_view *view, double m2)
{
    const gluino_family *family = view->family;
    for (int block = 0; block < view->s->blocks; block++) {
        const lanes s = view->s->x[block];
        lanes rho = lanes_exp(-m2 * s);
        for (int n = 1; n <= family->longest; n++) {
            row(view, family->first + n - 1)[block] = rho;
            rho *= s * (1.0 / n);
        }
    }
}

static void sort_masses(const gluino_inputs *in, family_view *view)
{
    const uint8_t *state = view->family->state;
    int lightest = 0, heaviest = view->family->count - 1;
    for (int i = 0; i < view->family->count; i++) {
        if (in->m2[state[i]] < in->m2[state[lightest]])
            lightest = i;
        if (in->m2[state[i]] > in->m2[state[heaviest]])
            heaviest = i;
    }
    view->lightest = lightest;
    view->heaviest = heaviest;
    view->middle = 3 - lightest - heaviest;
    view->spread = in->m2[state[heaviest]] - in->m2[state[lightest]];
}

/* h[a][b][k] is the complete symmetric polynomial of degree k in a copies of r and b copies of 1.
 */
typedef double symmetric_polynomials[GLUINO_MOST_PROPAGATORS][GLUINO_MOST_PROPAGATORS]
                                    [SERIES_TERMS];

static void fill_symmetric_polynomials(int most_a, int most_sum, double r, symmetric_polynomials h)
{
    for (int k = 0; k < SERIES_TERMS; k++)
        h[0][0][k] = k == 0;
    for (int a = 0; a <= most_a; a++)
        for (int b = a == 0; a + b <= most_sum; b++) {
            const double *before = b > 0 ? h[a][b - 1] : h[a - 1][0], x = b > 0 ? 1 : r;
            double value = 0;
            for (int k = 0; k < SERIES_TERMS; k++)
                h[a][b][k] = value = before[k] + x * value;
        }
}

/* With n propagators, rho = s^(n - 1) exp(-s m_lightest^2) sum of (-z)^k h_k / (n - 1 + k)!.
 * That is summed for the longest products only: s rho is the sum of the densities with one of the
 * propagators doubled. */
static void from_series(const gluino_inputs *in, const family_view *view, const lanes *decay)
{
    const gluino_family *family = view->family;
    const int triple = family->count == 3, n = family->longest;
    double r = 0, factorials[SERIES_TERMS], factorial = 1;
    if (triple && view->spread > 0)
        r = (in->m2[family->state[view->middle]] - in->m2[family->state[view->lightest]]) /
            view->spread;
    symmetric_polynomials h;
    fill_symmetric_polynomials(triple ? n - 2 : 0, n - 1, r, h);
    for (int k = 1; k < n + SERIES_TERMS; k++) {
        if (k >= n)
            factorials[k - n] = 1 / factorial;
        factorial *= k;
    }

    lanes minus_z[MOST_BLOCKS], prefactor[MOST_BLOCKS], inverse_s[MOST_BLOCKS];
    for (int block = 0; block < view->series_blocks; block++) {
        const lanes s = view->s->x[block], z = s * view->spread;
        minus_z[block] = lanes_choose(z < 1, -z, lanes_all(0));
        inverse_s[block] = 1 / s;
        prefactor[block] = decay[block];
        for (int k = 1; k < n; k++)
            prefactor[block] *= s;
    }

    for (int i = family->end - 1; i >= family->first; i--) {
        const gluino_density *density = &gluino_densities[i];
        const uint8_t *power = density->power;
        lanes *rho = row(view, i);
        if (propagator_count(density) < n) {
            const lanes *a = row(view, density->more[0]), *b = row(view, density->more[1]);
            const lanes *c = triple ? row(view, density->more[2]) : b;
            const double na = power[0], nb = power[1], nc = power[2];
            for (int block = 0; block < view->series_blocks; block++)
                rho[block] = (na * a[block] + nb * b[block] + nc * c[block]) * inverse_s[block];
            continue;
        }
        const double *polynomial = h[triple ? power[view->middle] : 0][power[view->heaviest]];
        double coefficient[SERIES_TERMS];
        for (int k = 0; k < SERIES_TERMS; k++)
            coefficient[k] = polynomial[k] * factorials[k];
        for (int block = 0; block < view->series_blocks; block++) {
            const lanes z2 = minus_z[block] * minus_z[block];
            lanes even = {0}, odd = {0};
#pragma GCC unroll 9
            for (int k = SERIES_TERMS - 2; k >= 0; k -= 2) {
                even = even * z2 + coefficient[k];
                odd = odd * z2 + coefficient[k + 1];
            }
            rho[block] = (even + odd * minus_z[block]) * prefactor[block];
        }
    }
}

/* Takes over from the series within its last block. */
static void from_recurrence(const family_view *view)
{
    const int shared = view->series_blocks - 1;
    const lane_bits small = view->s->x[shared] * view->spread < 1;
    const double inverse = 1 / view->spread;
    for (int i = view->family->first; i < view->family->end; i++) {
        const lanes *lighter = row(view, gluino_densities[i].fewer[view->heaviest]);
        const lanes *heavier = row(view, gluino_densities[i].fewer[view->lightest]);
        lanes *rho = row(view, i);
        rho[shared] =
            lanes_choose(small, rho[shared], (lighter[shared] - heavier[shared]) * inverse);
        for (int block = shared + 1; block < view->s->blocks; block++)
            rho[block] = (lighter[block] - heavier[block]) * inverse;
    }
}

void FOR_LANES(gluino_schwinger_densities)(const gluino_inputs *in, unsigned parts, const grid *s,
                                           lanes *rho)
{
    int single[STATE_COUNT] = {0};
    for (int i = 0; i < GLUINO_FAMILIES; i++) {
        const gluino_family *family = &gluino_families[i];
        family_view view = {.family = family, .s = s, .rho = rho};
        if (!(family->parts & parts))
            continue;
        if (family->count == 1) {
            single[family->state[0]] = family->first;
            single_mass(&view, in->m2[family->state[0]]);
            continue;
        }
        sort_masses(in, &view);
        view.series_blocks = view.spread > 0 ? blocks_below(s, 1 / view.spread) : s->blocks;
        from_series(in, &view, row(&view, single[family->state[view.lightest]]));
        if (view.spread > 0)
            from_recurrence(&view);
    }
}
