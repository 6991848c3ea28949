/* A user's program of release 1.0.0: it calls every function, and prints "name value" lines. Each
 * struct lies alone on the heap, so that a sanitizer sees a library that writes beyond it. */
#include <stdio.h>
#include <stdlib.h>

#include <susybsg.h>

#define SHOW(value) printf("%s %.12e\n", #value, (double)(value))

static void *zeros(size_t size)
{
    void *memory = calloc(1, size);
    if (memory == NULL)
        exit(EXIT_FAILURE);
    return memory;
}

static void show_coefficients(const susybsg_coefficients *c)
{
    SHOW(c->ci[0]), SHOW(c->ci[1]), SHOW(c->ci[3]);
    SHOW(c->c7[0].re), SHOW(c->c7[1].re), SHOW(c->c8[0].re), SHOW(c->c8[1].re);
}

static void show_point(const susybsg_sminputs *sm, const susybsg_model *model,
                       const susybsg_rate_settings *rate, susybsg_workspace *workspace)
{
    susybsg_wilson *w = zeros(sizeof *w);
    susybsg_prediction *p = zeros(sizeof *p);
    double br = 0;
    SHOW(susybsg_wilson_coeff(sm, model, w));
    SHOW(susybsg_get_br(sm, &rate->brinputs, &rate->scales, &w->np, &br));
    SHOW(susybsg_predict(sm, rate, w, workspace, p));
    if (model->imod == SUSYBSG_IMOD_SM)
        show_coefficients(&w->sm);
    show_coefficients(&w->np);
    SHOW(w->source[SUSYBSG_SOURCE_CHARGINO].c7[0].re), SHOW(w->alphas), SHOW(w->eps_b);
    SHOW(w->masses[SUSYBSG_MASS_STOP1]), SHOW(w->prob), SHOW(w->warnings);
    SHOW(br), SHOW(p->br), SHOW(p->br_error), SHOW(p->br_sm), SHOW(p->anchored), SHOW(p->pull);
    SHOW(p->has_anchored), SHOW(p->warnings);
    free(p);
    free(w);
}

static void show_models(const susybsg_sminputs *sm, const susybsg_rate_settings *rate)
{
    susybsg_model *model = zeros(sizeof *model);
    susybsg_workspace *workspace = susybsg_workspace_new();
    susybsg_default_model(model);
    model->susy = (susybsg_susy){.msq3 = 490.3,
                                 .mstr = 405.8,
                                 .msbr = 521.9,
                                 .msql = 546.2,
                                 .At = -594.4,
                                 .Ab = -981.4,
                                 .mHp = 430.1,
                                 .mg = 612.1,
                                 .M2 = 191.7,
                                 .mu = 391.3,
                                 .tanb = 9.768};
    for (model->imod = SUSYBSG_IMOD_SM; model->imod <= SUSYBSG_IMOD_FULL; model->imod++)
        show_point(sm, model, rate, workspace);
    /* From zeros, as the header allows. */
    *model = (susybsg_model){.imod = SUSYBSG_IMOD_FULL, .resum = 1, .susy = model->susy};
    show_point(sm, model, rate, NULL);

    susybsg_wilson *w = zeros(sizeof *w);
    model->susy.At = -6e4;
    SHOW(susybsg_wilson_coeff(sm, model, w));
    model->imod = SUSYBSG_IMOD_FLAVOUR;
    model->resum = 0;
    model->susy.At = 0;
    SHOW(susybsg_wilson_coeff(sm, model, w));
    free(w);
    susybsg_workspace_free(workspace);
    free(model);
}

int main(void)
{
    susybsg_sminputs *sm = zeros(sizeof *sm);
    susybsg_rate_settings *whole = zeros(sizeof *whole), *parts = zeros(sizeof *parts);
    susybsg_default_sminputs(sm);
    susybsg_default_rate_settings(whole);
    susybsg_default_brinputs(&parts->brinputs);
    susybsg_default_scales(&parts->scales);
    susybsg_default_errors(&parts->errors);
    susybsg_default_reference(&parts->reference);
    show_models(sm, whole);
    show_point(sm, &(susybsg_model){.imod = SUSYBSG_IMOD_SM}, parts, NULL);
    SHOW(*susybsg_version() != '\0');
    SHOW(*susybsg_status_message(SUSYBSG_BAD_TANB) != '\0');
    SHOW(*susybsg_warning_message(SUSYBSG_WARN_YUKAWA) != '\0');
    free(parts);
    free(whole);
    free(sm);
    return EXIT_SUCCESS;
}
