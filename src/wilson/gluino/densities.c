/* A density is a divided difference of exp(-s m^2) in the masses squared. Let z be s times the
 * spread of these. For z < 1 it comes from its Taylor series in z, and for z >= 1 from the
 * recurrence of divided differences, which loses less than four digits there. */
#include "wilson/gluino/densities.h"

/* The series are exact to rounding: the long one for z < 1, the short one for z < SHORT_RANGE. */
enum { SERIES_TERMS = 18, SHORT_TERMS = 6 };
#define SHORT_RANGE 0.005

static const double inverse_factorials[] = {1.0 / 1,
                                            1.0 / 1,
                                            1.0 / 2,
                                            1.0 / 6,
                                            1.0 / 24,
                                            1.0 / 120,
                                            1.0 / 720,
                                            1.0 / 5040,
                                            1.0 / 40320,
                                            1.0 / 362880,
                                            1.0 / 3628800,
                                            1.0 / 39916800,
                                            1.0 / 479001600,
                                            1.0 / 6227020800.0,
                                            1.0 / 87178291200.0,
                                            1.0 / 1307674368000.0,
                                            1.0 / 20922789888000.0,
                                            1.0 / 355687428096000.0,
                                            1.0 / 6402373705728000.0,
                                            1.0 / 121645100408832000.0,
                                            1.0 / 2432902008176640000.0,
                                            1.0 / 51090942171709440000.0,
                                            1.0 / 1124000727777607680000.0};
_Static_assert(sizeof inverse_factorials ==
                   (GLUINO_MOST_PROPAGATORS + SERIES_TERMS - 1) * sizeof(double),
               "one for each term");

/* One family at one point. */
typedef struct {
    const gluino_family *family;
    const grid *s;
    const lanes *inverse_s;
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

/* h[k][a][b] is the complete symmetric polynomial of degree k in a copies of r and b of 1. */
typedef double symmetric_polynomials[SERIES_TERMS][GLUINO_MOST_PROPAGATORS]
                                    [GLUINO_MOST_PROPAGATORS];

static void fill_symmetric_polynomials(int most_a, double r, symmetric_polynomials h)
{
    for (int a = 0; a <= most_a; a++)
        for (int b = 0; b < GLUINO_MOST_PROPAGATORS; b++)
            h[0][a][b] = 1;
    for (int k = 1; k < SERIES_TERMS; k++) {
        double first = 0;
        for (int a = 0; a <= most_a; a++) {
            double value = h[k][a][0] = first += a > 0 ? r * h[k - 1][a][0] : 0;
#pragma GCC unroll 8
            for (int b = 1; b < GLUINO_MOST_PROPAGATORS; b++)
                h[k][a][b] = value += h[k - 1][a][b];
        }
    }
}

/* An even number of terms, in two chains. */
static inline lanes polynomial(const double *coefficient, int terms, lanes x)
{
    lanes even = lanes_all(coefficient[terms - 2]), odd = lanes_all(coefficient[terms - 1]);
#pragma GCC unroll 9
    for (int k = terms - 4; k >= 0; k -= 2) {
        even = even * (x * x) + coefficient[k];
        odd = odd * (x * x) + coefficient[k + 1];
    }
    return even + odd * x;
}

/* With n propagators, rho = s^(n - 1) exp(-s m_lightest^2) sum of (-z)^k h_k / (n - 1 + k)!.
 * This sets the densities with the family's largest n, from the density `decay` of its lightest
 * mass alone, and gives the place of the first of them. */
static int longest_from_series(const gluino_inputs *in, const family_view *view, const lanes *decay)
{
    const gluino_family *family = view->family;
    const int triple = family->count == 3, n = family->longest;
    double r = 0;
    if (triple && view->spread > 0)
        r = (in->m2[family->state[view->middle]] - in->m2[family->state[view->lightest]]) /
            view->spread;
    symmetric_polynomials h;
    fill_symmetric_polynomials(triple ? n - 2 : 0, r, h);

    lanes minus_z[MOST_BLOCKS], prefactor[MOST_BLOCKS];
    int short_blocks = 0;
    for (int block = 0; block < view->series_blocks; block++) {
        const lanes s = view->s->x[block], z = s * view->spread;
        short_blocks += z[LANES - 1] < SHORT_RANGE;
        minus_z[block] = lanes_choose(z < 1, -z, lanes_all(0));
        prefactor[block] = decay[block];
        for (int k = 1; k < n; k++)
            prefactor[block] *= s;
    }

    int i = family->end - 1;
    for (; i >= family->first && propagator_count(&gluino_densities[i]) == n; i--) {
        const uint8_t *power = gluino_densities[i].power;
        const int a = triple ? power[view->middle] : 0, b = power[view->heaviest];
        double coefficient[SERIES_TERMS];
#pragma GCC unroll 18
        for (int k = 0; k < SERIES_TERMS; k++)
            coefficient[k] = h[k][a][b] * inverse_factorials[n - 1 + k];
        lanes *rho = row(view, i);
        for (int block = 0; block < short_blocks; block++)
            rho[block] = polynomial(coefficient, SHORT_TERMS, minus_z[block]) * prefactor[block];
        for (int block = short_blocks; block < view->series_blocks; block++)
            rho[block] = polynomial(coefficient, SERIES_TERMS, minus_z[block]) * prefactor[block];
    }
    return i + 1;
}

/* s rho is the sum of the densities with one of the propagators doubled. */
static void shorter_from_longer(const family_view *view, int first_longest)
{
    for (int i = first_longest - 1; i >= view->family->first; i--) {
        const gluino_density *density = &gluino_densities[i];
        const lanes *a = row(view, density->more[0]), *b = row(view, density->more[1]);
        const lanes *c = view->family->count == 3 ? row(view, density->more[2]) : b;
        const double na = density->power[0], nb = density->power[1], nc = density->power[2];
        lanes *rho = row(view, i);
        for (int block = 0, end = view->series_blocks; block < end; block++)
            rho[block] = (na * a[block] + nb * b[block] + nc * c[block]) * view->inverse_s[block];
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
        for (int block = shared + 1, end = view->s->blocks; block < end; block++)
            rho[block] = (lighter[block] - heavier[block]) * inverse;
    }
}

void FOR_LANES(gluino_schwinger_densities)(const gluino_inputs *in, unsigned parts, const grid *s,
                                           lanes *rho)
{
    lanes inverse_s[MOST_BLOCKS];
    for (int block = 0; block < s->blocks; block++)
        inverse_s[block] = 1 / s->x[block];
    int single[STATE_COUNT] = {0};
    for (int i = 0; i < GLUINO_FAMILIES; i++) {
        const gluino_family *family = &gluino_families[i];
        family_view view = {.family = family, .s = s, .inverse_s = inverse_s, .rho = rho};
        if (!(family->parts & parts))
            continue;
        if (family->count == 1) {
            single[family->state[0]] = family->first;
            single_mass(&view, in->m2[family->state[0]]);
            continue;
        }
        sort_masses(in, &view);
        view.series_blocks = view.spread > 0 ? blocks_below(s, 1 / view.spread) : s->blocks;
        const lanes *decay = row(&view, single[family->state[view.lightest]]);
        shorter_from_longer(&view, longest_from_series(in, &view, decay));
        if (view.spread > 0)
            from_recurrence(&view);
    }
}
