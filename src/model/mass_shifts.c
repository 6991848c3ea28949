/* The squarks' self-energies on shell, in the functions of hep-ph/9606211. All arguments are masses
 * squared in units of mususy^2. */
#include "model/mass_shifts.h"

#include "numerics/elementary.h"
#include "numerics/integrals.h"

#define CF (4.0 / 3)
#define LOOP (1 / (16 * M_PI * M_PI))

static double tadpole(double m)
{
    return m > 0 ? m * (1 - log(m)) : 0;
}

static double bubble(double p, double a, double b)
{
    return two_point_functions(p, a, b, 1).B0;
}

/* A fermion of mass m beside a massless one: -G(p, m, 0). */
static double fermion_loop(double p, double m)
{
    const double gap = m - p, ratio = gap / p;
    return 2 * gap + (gap == 0 ? 0 : gap * ratio * log(fabs(gap))) + m -
           (m == 0 ? 0 : m * (1 + ratio) * log(m));
}

/* A massless gauge boson and its gaugino, for g^2 C = 1 and a squark that does not mix. */
static double unmixed_gauge_loops(double p, double gaugino)
{
    return 2 * fermion_loop(p, gaugino) + 4 * p * (2 - log(p));
}

/* One Yukawa coupling. Its Higgs doublet is `heavy` times that of mass mHp, and `light` times the
 * SM's. */
typedef struct {
    double h2, heavy, light;
    double complex A;
} yukawa;

typedef struct {
    double complex mu;
    double mH, mW;
} higgs_sector;

/* The higgsino, and the scalars beside the squark `other`, for one component of the doublet. */
static double yukawa_loops(double p, double other, const yukawa *y, const higgs_sector *h)
{
    const double complex mu = conj(h->mu);
    return y->h2 *
           (fermion_loop(p, abs_squared(mu)) - tadpole(other) - square(y->heavy) * tadpole(h->mH) -
            abs_squared(y->A * y->heavy + mu * y->light) * bubble(p, other, h->mH) -
            abs_squared(y->A * y->light - mu * y->heavy) * bubble(p, other, h->mW));
}

/* The stop entries of x^+ diag(f) x. */
static squark_matrices from_eigenbasis(const eigensystem2 *stop, double f0, double f1)
{
    const double complex(*x)[2] = stop->x;
    return (squark_matrices){.left = abs_squared(x[0][0]) * f0 + abs_squared(x[1][0]) * f1,
                             .right = abs_squared(x[0][1]) * f0 + abs_squared(x[1][1]) * f1,
                             .mixed = conj(x[0][1]) * x[0][0] * f0 + conj(x[1][1]) * x[1][0] * f1};
}

squark_matrices squark_matrices_of(const mssm_spectrum *s)
{
    squark_matrices m = from_eigenbasis(&s->stop, s->stop.m2[0], s->stop.m2[1]);
    m.bottom_right = from_eigenbasis(&s->sbottom, s->sbottom.m2[0], s->sbottom.m2[1]).right;
    m.light = s->sup_left2;
    return m;
}

squark_matrices shifted_matrices(const squark_matrices *m, double factor,
                                 const squark_matrices *shift)
{
    return (squark_matrices){m->left + factor * shift->left, m->right + factor * shift->right,
                             m->mixed + factor * shift->mixed,
                             m->bottom_right + factor * shift->bottom_right,
                             m->light + factor * shift->light};
}

static squark_matrices scaled(double factor, const squark_matrices *m)
{
    return shifted_matrices(&(squark_matrices){0}, factor, m);
}

/* For g_s^2 C_F = 1. The D-term vertex has opposite signs for left and right. */
static squark_matrices strong_loops(const mssm_spectrum *s, const squark_matrices *m, double unit)
{
    const double mg = abs_squared(s->M3) * unit, mt = square(s->mt_stop) * unit;
    const double m0 = s->stop.m2[0] * unit, m1 = s->stop.m2[1] * unit;
    const squark_matrices gauge =
        from_eigenbasis(&s->stop, unmixed_gauge_loops(m0, mg), unmixed_gauge_loops(m1, mg));
    const squark_matrices quartic = from_eigenbasis(&s->stop, tadpole(m0), tadpole(m1));
    const double complex flip =
        -2 * s->mt_stop * s->M3 * unit * (bubble(m0, mg, mt) + bubble(m1, mg, mt));
    return (squark_matrices){.left = gauge.left,
                             .right = gauge.right,
                             .mixed = gauge.mixed + 2 * quartic.mixed + flip,
                             .bottom_right = unmixed_gauge_loops(m->bottom_right, mg),
                             .light = unmixed_gauge_loops(m->light, mg)};
}

/* Of hypercharge, only the right stop's bino loop counts: the other squarks' charges are small, and
 * the D-term's tadpole needs the sleptons. A bino that follows M2 is too light to matter. */
static squark_matrices weak_loops(const running_sm *at, const mssm_spectrum *s,
                                  const squark_matrices *m, double mususy)
{
    const double v2 = square(HIGGS_VEV), su2 = 3 * square(at->mw) / v2;
    const higgs_sector h = {s->mu / mususy, square(s->susy.mHp / mususy), square(at->mw / mususy)};
    const yukawa top = {2 * square(at->mt / s->sinb) / v2, s->cosb, s->sinb, s->At / mususy};
    const yukawa bottom = {2 * abs_squared(s->mb_sbottom / s->cosb) / v2, s->sinb, s->cosb,
                           s->Ab / mususy};
    const double u1 = square(2.0 / 3) * 4 * (square(at->mz) - square(at->mw)) / v2;
    const double wino = abs_squared(s->M2 / mususy), bino = square(s->susy.M1 / mususy);
    return (squark_matrices){.left = yukawa_loops(m->left, m->right, &top, &h) +
                                     yukawa_loops(m->left, m->bottom_right, &bottom, &h) +
                                     su2 * unmixed_gauge_loops(m->left, wino),
                             .right = 2 * yukawa_loops(m->right, m->left, &top, &h) +
                                      u1 * unmixed_gauge_loops(m->right, bino),
                             .bottom_right =
                                 2 * yukawa_loops(m->bottom_right, m->left, &bottom, &h),
                             .light = su2 * unmixed_gauge_loops(m->light, wino)};
}

mass_shifts one_loop_mass_shifts(const running_sm *at, const mssm_spectrum *s, double mususy)
{
    const double q2 = square(mususy);
    const squark_matrices given = squark_matrices_of(s), m = scaled(1 / q2, &given);
    const squark_matrices strong = strong_loops(s, &m, 1 / q2),
                          weak = weak_loops(at, s, &m, mususy);
    return (mass_shifts){scaled(4 * M_PI * at->alphas * CF * LOOP * q2, &strong),
                         scaled(LOOP * q2, &weak)};
}

void light_squark_shifts(const running_sm *at, double m2, double gluino, double gaugino,
                         double coupling, double *strong, double *weak)
{
    const double q2 = square(at->mu);
    *strong =
        4 * M_PI * at->alphas * CF * LOOP * q2 * unmixed_gauge_loops(m2 / q2, square(gluino) / q2);
    *weak = coupling * LOOP * q2 * unmixed_gauge_loops(m2 / q2, square(gaugino) / q2);
}
