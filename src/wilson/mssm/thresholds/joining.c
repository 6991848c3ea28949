/* The squarks' loops run at leading logarithm. The loop of H+ only has new couplings, so it keeps
 * the scale and the gluon corrections of type II. */
#include "wilson/mssm/thresholds/joining.h"

#include "wilson/evolution.h"

static const dipole_matrix no_running = {1, 0, 1};

static dipole_matrix running_to(const mssm_point *p, const running_sm *from, double mu0)
{
    if (p->model->resum)
        return p->heavy->to_mu0.leading;
    if (from->mu == mu0)
        return no_running;
    return evolution_between(from->alphas, alphas6(p->sm, mu0), 6).leading;
}

static complex_dipole run_dipole(dipole_matrix u, complex_dipole d)
{
    return (complex_dipole){u.m77 * d.c7 + u.m78 * d.c8, u.m88 * d.c8};
}

static chiral_dipole run_dipoles(dipole_matrix u, chiral_dipole d)
{
    return (chiral_dipole){run_dipole(u, d.plain), run_dipole(u, d.primed)};
}

static void add_chiral(susybsg_coefficients *c, int order, chiral_dipole d)
{
    add_complex(c, order, 1, d.plain);
    complex_add(&c->c7p[order], 1, to_public(d.primed.c7));
    complex_add(&c->c8p[order], 1, to_public(d.primed.c8));
}

static complex_dipole higgs_loop(const mssm_point *p, higgs_factors factors, int order)
{
    complex_dipole sum = {0};
    complex_dipole_add(&sum, factors.rest, p->higgs->order[order].rest);
    complex_dipole_add(&sum, factors.yukawa, p->higgs->order[order].yukawa);
    return sum;
}

static void add_higgs_loop(const mssm_point *p, const tally *t, susybsg_coefficients *c)
{
    for (int i = 0; i < 2; i++)
        add_chiral(
            c, i,
            (chiral_dipole){higgs_loop(p, t->plain.higgs, i), higgs_loop(p, t->primed.higgs, i)});
}

void join_tally(const mssm_point *p, const running_sm *at, const tally *t, double mu0)
{
    const dipole_matrix u = p->model->resum ? no_running : running_to(p, at, mu0);
    add_chiral(&p->heavy->source[SUSYBSG_SOURCE_FLAVOUR], 0, run_dipoles(u, squark_dipoles(*t)));
    p->heavy->one_loop_only[SUSYBSG_SOURCE_FLAVOUR] = true;
    p->heavy->size2 += square(u.m77) * t->plain.size2;
    add_higgs_loop(p, t, &p->top->source[SUSYBSG_SOURCE_FLAVOUR]);
}

/* To next-to-leading logarithm, as the terms of p->top are run. */
static chiral_dipole higgs_at_mu0(const mssm_point *p, const tally *t)
{
    susybsg_coefficients c = {0};
    add_higgs_loop(p, t, &c);
    double alphas = p->top->at.alphas;
    if (p->model->resum) {
        alphas /= p->top->to_mu0.eta;
        c = evolve(&p->top->to_mu0, &c);
    }
    return whole_dipoles(&c, alphas);
}

weak_tally tally_at_mu0(const mssm_point *p, const running_sm *at, const tally *t, double mu0)
{
    const dipole_matrix u = running_to(p, at, mu0);
    const chiral_dipole higgs = higgs_at_mu0(p, t);
    return (weak_tally){.sum = chiral_combination(higgs, 1, run_dipoles(u, squark_dipoles(*t))),
                        .size2 = square(u.m77) * t->plain.size2 + complex_dipole_size2(higgs.plain),
                        .primed_size2 =
                            square(u.m77) * t->primed.size2 + complex_dipole_size2(higgs.primed)};
}
