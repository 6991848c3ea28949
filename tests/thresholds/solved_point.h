/* A point as the thresholds take it, and comparisons of their terms. */
#ifndef TESTS_THRESHOLDS_SOLVED_POINT_H
#define TESTS_THRESHOLDS_SOLVED_POINT_H

#include "../physics/flavour_points.h"
#include "model/epsilons.h"
#include "wilson/mssm/flavour.h"
#include "wilson/mssm/thresholds/minimal.h"

/* Its members point at each other, so it is not copied. */
typedef struct {
    running_sm at;
    mssm_spectrum spectrum;
    chargino_terms chargino;
    threshold_model model;
    minimal_model minimal;
    held_terms held; /* by imod 3 */
} solved_point;

static inline void solve_point(point p, running_sm at, solved_point *s)
{
    s->at = at;
    assert_ok(build_spectrum(&p.sm, &p.model.susy, SUSYBSG_DRBAR, 1000, &s->spectrum));
    assert_ok(solve_bottom_sector(&s->at, &s->spectrum));
    s->chargino = chargino_matching(&s->at, &s->spectrum);
    s->model = make_threshold_model(&s->at, &s->spectrum);
    s->minimal = make_minimal_model(&s->model, &s->chargino);
    s->held = terms_held(&s->minimal);
    s->held.gluino = gluino_held(&s->minimal);
}

static inline flavour_inputs inputs_of(const susybsg_flavour *f, const solved_point *s)
{
    flavour_inputs inputs;
    assert_ok(read_flavour_inputs(f, &s->spectrum, &inputs));
    return inputs;
}

static inline flavour_terms full_terms(const solved_point *s, const susybsg_flavour *f)
{
    const flavour_inputs inputs = inputs_of(f, s);
    flavour_terms terms;
    assert_ok(full_flavour_terms(&s->model, &inputs, &s->held, &terms));
    return terms;
}

static inline bare_solution bare_of(const solved_point *s, const susybsg_flavour *f)
{
    const flavour_inputs in = inputs_of(f, s);
    bare_solution bare;
    assert_ok(solve_bare(&s->model, &in.generated, in.has_measured ? &in.measured : NULL, &bare));
    return bare;
}

/* spectra/mfv-tb50.slha, with the full thresholds and the resummation. */
static inline point large_tanb(int imod)
{
    point p = tev_point(imod, 50);
    p.model.resum = 1;
    p.model.thresholds = SUSYBSG_THRESHOLDS_FULL;
    p.model.mususy = 0;
    p.model.susy.mtdrbar = 141.36;
    p.model.susy.M1 = 300;
    return p;
}

static inline point with_phases(point p)
{
    susybsg_susy *s = &p.model.susy;
    s->phase_mu = 0.9, s->phase_At = -0.4, s->phase_Ab = 2, s->phase_M1 = 1.3;
    s->phase_M2 = -0.2, s->phase_mg = 0.3;
    return p;
}

/* Universal soft masses, with a measured CKM matrix that is not the generator's. */
static inline susybsg_flavour universal_flavour(const point *p)
{
    susybsg_flavour f = diagonal_flavour(&p->model.susy, 1.2);
    f.lambda = 0.225, f.A = 0.82, f.rhobar = 0.15, f.etabar = 0.35;
    return f;
}

static inline susybsg_wilson wilson_with(point p, const susybsg_flavour *f)
{
    p.model.flavour = f;
    return wilson_at(p);
}

/* C(0) + alpha_s / (4 pi) C(1) of the source of flavour. */
static inline chiral_dipole added(susybsg_wilson w)
{
    return whole_dipoles(&w.source[SUSYBSG_SOURCE_FLAVOUR], w.alphas);
}

static inline chiral_dipole b_to_d(susybsg_wilson w)
{
    return (chiral_dipole){{from_public(w.b_to_d[0]), from_public(w.b_to_d[1])},
                           {from_public(w.b_to_d[2]), from_public(w.b_to_d[3])}};
}

static inline double size(chiral_dipole d)
{
    return cabs(d.plain.c7) + cabs(d.plain.c8) + cabs(d.primed.c7) + cabs(d.primed.c8);
}

static inline double distance(chiral_dipole a, chiral_dipole b)
{
    return size(chiral_combination(a, -1, b));
}

#endif
