/* Joins the derived gluino terms and the published gluon terms. */
#include "wilson/mssm/full_nlo.h"

#include "numerics/elementary.h"
#include "wilson/generated/loop_functions.h"
#include "wilson/mssm/chargino.h"

/* With MSbar parameters at the matching scale. The gluino's counterterms convert the inputs to
 * these. */
static void add_chargino_gluon(const running_sm *at, const chargino_pair *p, double complex kappa,
                               susybsg_coefficients *sum)
{
    const double ratio = at->mw / p->chargino_mass;
    const double LL = p->ckm * abs_squared(p->L * ratio);
    const double complex LR = p->ckm * ratio * conj(p->L * kappa) * p->R;

    const loop_argument x = two_loop_argument(p->squark_mass2 / square(p->chargino_mass));
    const double scale = log(square(at->mu) / p->squark_mass2);
    add_to_order(sum, 1, -LL / 4,
                 (dipole){chargino_h11(&x) + scale * chargino_h11_log(&x),
                          chargino_h51(&x) + scale * chargino_h51_log(&x)});
    add_phased(sum, 1, -LR / 4,
               (dipole){chargino_h21(&x) + scale * chargino_h21_log(&x),
                        chargino_h61(&x) + scale * chargino_h61_log(&x)});
    sum->ci[3] += LL / 2 * chargino_h40(&x);
}

static susybsg_coefficients chargino_gluon(const running_sm *at, const mssm_spectrum *s)
{
    chargino_pair pairs[CHARGINO_PAIRS];
    chargino_pairs(at, s, pairs);
    susybsg_coefficients sum = {0};
    for (int i = 0; i < CHARGINO_PAIRS; i++)
        add_chargino_gluon(at, &pairs[i], s->eps.kappa, &sum);
    return sum;
}

static complex_dipole as_dipole(gluino_pair pair)
{
    return (complex_dipole){pair.c[0], pair.c[1]};
}

/* The gluino's loops in the terms of the top quark do not depend on the matching scale. Like the
 * epsilons, they take the strong coupling at the superpartners' scale. */
static void add_top_loops(const gluino_pair part[PART_COUNT], double coupling_ratio,
                          full_nlo_terms *terms)
{
    for (int i = PART_W; i <= PART_SCALARS; i++)
        add_complex(&terms->top_loops, 1, coupling_ratio, as_dipole(part[i]));
    for (int i = 0; i < 2; i++)
        terms->top_loops.ci[i] = coupling_ratio * creal(part[PART_FOUR_QUARK].c[i]);
    terms->c1_im = coupling_ratio * cimag(part[PART_FOUR_QUARK].c[0]);
}

susybsg_status full_nlo_matching(const running_sm *weak, const running_sm *heavy,
                                 const mssm_spectrum *spectrum, const gluino_scheme *scheme,
                                 known_integrals *known, full_nlo_terms *terms)
{
    const gluino_inputs in = make_gluino_inputs(heavy, weak->mt, spectrum, scheme);
    gluino_pair part[PART_COUNT];
    const susybsg_status status = gluino_terms(&in, known, part);
    if (status)
        return status;
    *terms = (full_nlo_terms){.chargino = chargino_gluon(heavy, spectrum)};
    add_complex(&terms->squark_loops, 1, 1, as_dipole(part[PART_HEAVY]));
    add_top_loops(part, heavy->alphas / weak->alphas, terms);
    return SUSYBSG_OK;
}
