/* Prints the quantities of reference.tsv, by their names there, for the inputs of 2015 with the
 * changes that the arguments NAME=VALUE make. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "model/running.h"
#include "points.h"
#include "rate/nnlo/observables.h"
#include "rate/workspace.h"
#include "wilson/higgs/charged_higgs.h"
#include "wilson/higgs/three_loops.h"
#include "wilson/three_loop/matching.h"

#define SHOW(value, ...) (printf("%.12g\t", (double)(value)), printf(__VA_ARGS__), putchar('\n'))

static void set(point *p, susybsg_coefficients *np, const char *argument)
{
    susybsg_scales *s = &p->rate.scales;
    susybsg_brinputs *b = &p->rate.brinputs;
    susybsg_fit *f = &p->rate.fit;
    const struct {
        const char *name;
        double *value;
    } inputs[] = {{"mu0=", &s->mut},
                  {"mub=", &s->mub},
                  {"muc=", &s->muc},
                  {"E0=", &s->E0},
                  {"mb/mq=", &b->rbs},
                  {"lambda=", &b->lambda},
                  {"A=", &b->A},
                  {"rhobar=", &b->rhobar},
                  {"etabar=", &b->etabar},
                  {"alpha_s(mZ)=", &p->sm.asmz},
                  {"mtpole=", &p->sm.mtpole},
                  {"mb_kin=", &f->mb},
                  {"mc(2)=", &f->mc},
                  {"muG2=", &f->muG2},
                  {"rhoD3=", &f->rhoD3},
                  {"mupi2=", &f->mupi2},
                  {"mH+=", &p->model.susy.mHp},
                  {"tanb=", &p->model.susy.tanb},
                  {"dC7=", &np->c7[0].re},
                  {"dC8=", &np->c8[0].re},
                  {"dC7'=", &np->c7p[0].re},
                  {"dC8'=", &np->c8p[0].re},
                  {"C7(0)=", &np->c7[0].re},
                  {"C8(0)=", &np->c8[0].re},
                  {"C7(1)=", &np->c7[1].re},
                  {"C8(1)=", &np->c8[1].re},
                  {"C4(1)=", &np->ci[3]}};
    for (size_t i = 0; i < COUNT(inputs); i++)
        if (strncmp(argument, inputs[i].name, strlen(inputs[i].name)) == 0) {
            char *end;
            const double value = strtod(argument + strlen(inputs[i].name), &end);
            if (*end == 'i')
                (inputs[i].value == &np->c7[0].re ? np->c7 : np->c8)->im = value;
            else
                *inputs[i].value = value;
        }
    if (strcmp(argument, "I") == 0 || strcmp(argument, "II") == 0) {
        p->model.imod = SUSYBSG_IMOD_THDM;
        p->model.thdm_type = argument[1] ? SUSYBSG_TYPE_II : SUSYBSG_TYPE_I;
    }
    p->model.mu0 = s->mut;
}

static void show_parameters(const point *p, const nnlo_stages *s)
{
    const running_sm weak = running_four_loops(&p->sm, p->rate.scales.mut);
    const double threshold = run_alphas_four_loops(p->sm.asmz, p->sm.mz, CHARM_MATCHING);
    const rate_factors *f = &s->factors[0];
    SHOW(weak.alphas, "alpha_s(mu0)");
    SHOW(weak.mt, "mt(mu0)");
    SHOW(4 * M_PI * s->forms[0].a, "alpha_s(mub)");
    SHOW(run_alphas_four_loops(p->sm.asmz, p->sm.mz, 4.6), "alpha_s(4.6)");
    SHOW(s->running[0].eta, "eta");
    SHOW(p->rate.fit.mc * charm_mass_ratio(threshold, 2, 1.25), "mc(1.25)");
    SHOW(p->rate.fit.mc * charm_mass_ratio(threshold, 2, 5), "mc(5)");
    SHOW(s->kernels[0].decay.z, "z");
    SHOW(s->kernels[0].decay.delta, "delta");
    SHOW(s->kernels[0].decay.xm, "x_m");
    SHOW(6 / (p->rate.brinputs.a0inv * M_PI * f->factor), "C");
    SHOW(f->bsl * f->factor * s->ckm[0][TO_STRANGE].ratio, "prefactor");
    for (int q = 0; q < CHANNELS; q++) {
        SHOW(s->ckm[0][q].ratio, "|Vt%c Vtb/Vcb|^2", "sd"[q]);
        SHOW(creal(s->ckm[0][q].kappa), "Re kappa_%c", "sd"[q]);
        SHOW(cimag(s->ckm[0][q].kappa), "Im kappa_%c", "sd"[q]);
    }
}

static void show_coefficients(const nnlo_stages *s)
{
    for (int i = 0; i < OPERATORS; i++) {
        real_orders unit = {0};
        unit.c[0][i] = 1;
        const real_orders modes = to_modes(&unit), image = run_modes(&s->running[0], &modes);
        for (int n = 0; n < ORDERS; n++) {
            SHOW(s->matching.c[n][i], "C%d(%d)(mu0)%s", i + 1, n, i < Q7 ? "" : " plain");
            SHOW(s->standard[0].effective.c[n][i], "C%d(%d) effective", i + 1, n);
            SHOW(image.c[n][Q7], "U(%d)_7%d", n, i + 1);
        }
    }
}

static void show_charged_higgs(const point *p)
{
    const running_sm at = running_four_loops(&p->sm, p->rate.scales.mut);
    const charged_higgs_terms h =
        charged_higgs_matching(&at, p->model.susy.mHp, 1, SUSYBSG_TYPE_II);
    const charged_higgs_order_two second = charged_higgs_three_loops(&at, p->model.susy.mHp);
    SHOW(h.c4, "C4(1)(mu0) plain, uu part");
    SHOW(second.c3, "C3(2)(mu0) plain, uu part");
    SHOW(second.c4, "C4(2)(mu0) plain, uu part");
    for (int n = 0; n < ORDERS; n++) {
        const split_dipole d = n < 2 ? h.order[n] : second.dipoles;
        SHOW(d.rest.c7, "C7(%d)(mu0) plain, uu part", n);
        SHOW(d.rest.c8, "C8(%d)(mu0) plain, uu part", n);
        SHOW(d.yukawa.c7, "C7(%d)(mu0) plain, du part", n);
        SHOW(d.yukawa.c8, "C8(%d)(mu0) plain, du part", n);
    }
}

static void show_matrix_elements(const kernel *k)
{
    for (int i = 0; i < OPERATORS; i++)
        for (int j = 0; j < OPERATORS; j++) {
            SHOW(k->K[1][i][j], "Re K(1)_%d%d", i + 1, j + 1);
            SHOW(k->K[2][i][j], "K(2)_%d%d", i + 1, j + 1);
        }
    SHOW(k->absorptive[Q2].c7, "Im K(1)_27 (multiplies C2 C7*)");
    SHOW(k->absorptive[Q2].c8, "Im K(1)_28 (multiplies C2 C8*)");
    SHOW(k->absorptive[Q8].c7, "Im K(1)_87 (multiplies C8 C7*)");
    SHOW(k->tree.T1, "T1");
    SHOW(k->tree.T2, "T2");
    SHOW(k->tree.T3, "T3");
}

static void show_pieces(const nnlo_stages *s)
{
    const rate_pieces *p = &s->standard_pieces[0];
    const rate_factors *f = &s->factors[0];
    const double complex kappa = s->ckm[0][TO_STRANGE].kappa;
    SHOW(p->left + creal(kappa * (p->up + conj(kappa) * p->up_squared)), "P(E0)");
    SHOW(creal(p->up), "dP/d(Re kappa)");
    SHOW(p->up_squared, "dP/d|kappa|^2");
    SHOW(f->n27 * creal(p->charm_c7), "N, Q1,2-Q7");
    SHOW(f->n77 * p->of_n77, "N, Q7-Q7");
    const channel_rate down = rate_of(s, s->standard_pieces, TO_DOWN, 0);
    SHOW(100 * down.difference / down.br, "A_CP(Xd), per cent");
}

/* The reference has one number for the SM's electroweak term, whatever mub is. */
static susybsg_status fix_electroweak_term(nnlo_stages *s, const point *p)
{
    const susybsg_status status = update_stages(s, MOVES, &p->sm, &p->rate);
    for (int m = 0; m < FORM_MOVES; m++)
        s->standard[m].c7_electroweak = 4.868;
    pieces_with(s, MOVES, &(susybsg_coefficients){0}, 0, NULL, s->standard_pieces);
    return status;
}

int main(int count, char **arguments)
{
    static susybsg_workspace workspace;
    const nnlo_stages *stages = &workspace.nnlo;
    point p = base_point();
    susybsg_coefficients np = {0};
    for (int i = 1; i < count; i++)
        set(&p, &np, arguments[i]);
    susybsg_wilson wilson;
    susybsg_prediction result;
    if (susybsg_wilson_coeff(&p.sm, &p.model, &wilson))
        return 1;
    coefficients_add(&wilson.np, 1, &np);
    if (strcmp(arguments[count - 1], "dropped") == 0) {
        wilson.np.c3_nnlo = wilson.np.c4_nnlo = 0;
        wilson.np.c7_nnlo = wilson.np.c8_nnlo = (susybsg_complex){0, 0};
    }
    if (fix_electroweak_term(&workspace.nnlo, &p) ||
        susybsg_predict(&p.sm, &p.rate, &wilson, &workspace, &result))
        return 1;
    show_parameters(&p, stages);
    show_coefficients(stages);
    if (p.model.susy.mHp != 0)
        show_charged_higgs(&p);
    show_matrix_elements(&stages->kernels[0]);
    show_pieces(stages);
    SHOW(1e4 * result.br, "BR x 1e4");
    SHOW(1e5 * result.br_d, "BR x 1e5");
    SHOW(1e3 * result.r_gamma, "R_gamma x 1e3");
    SHOW(100 * result.acp, "A_CP(Xs), per cent");
    return 0;
}
