/* A program of release 2.0.0: calls each function that it added, and prints names and numbers. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <susybsg.h>

static void need(int status)
{
    if (status != 0)
        exit(1);
}

static void print_columns(susybsg_evaluator *e)
{
    enum { RELEASED_COLUMNS = 18 };
    for (size_t i = 0; i < RELEASED_COLUMNS; i++) {
        double value;
        if (susybsg_number(e, susybsg_column(i), &value) == SUSYBSG_OK)
            printf("%s %.10e\n", susybsg_column(i), value);
    }
}

static void use_structures(susybsg_evaluator *e)
{
    susybsg_sminputs sm;
    susybsg_model model;
    susybsg_flavour flavour;
    susybsg_rate_settings rate;
    susybsg_wilson wilson;
    susybsg_evolved evolved;
    double br;
    susybsg_nnlo2015(&sm, &rate);
    need(susybsg_read(e, &sm, &model, &flavour));
    model.mu0 = rate.scales.mut;
    need(susybsg_match(&sm, &model, NULL, &wilson));
    need(susybsg_evolve(&sm, &wilson, SUSYBSG_NNLO, 5, NULL, &evolved));
    need(susybsg_get_br_nnlo(&sm, &rate, &wilson.np, &br));
    printf("c7_np %.10e\nbr %.10e\n", evolved.np.c[0][SUSYBSG_C7].re, br);
}

static void scan(susybsg_evaluator *e)
{
    const char *const keys[] = {"susy.mHp"}, *messages[2];
    const double masses[] = {500, -1}, *const numbers[] = {masses};
    double status[2], br[2], *const columns[] = {status, NULL, br};
    need(susybsg_scan(e, 2, 1, keys, numbers, NULL, 3, columns, messages));
    printf("br %.10e\nstatus %g\nmessage %d\n", br[0], status[1], *messages[1] != '\0');
    susybsg_interrupt(e);
    printf("status %d\n", susybsg_scan(e, 2, 1, keys, numbers, NULL, 3, columns, NULL));
}

int main(void)
{
    susybsg_evaluator *e = susybsg_evaluator_new();
    need(susybsg_configure(e, "modern.printed.yaml") || susybsg_load_file(e, "sps1ap.in") ||
         susybsg_set_number(e, "susy.phase_mu", 0.3) || susybsg_evaluate(e));
    print_columns(e);
    susybsg_complex sm, np;
    need(susybsg_coefficient(e, SUSYBSG_C7, &sm, &np));
    printf("c7_np %.10e\nwarning %d\n", np.im, susybsg_warning(e, 0, NULL) != NULL);
    use_structures(e);

    const char *preset = susybsg_preset("nnlo2015"), *bytes;
    susybsg_reset_settings(e);
    need(susybsg_configure_yaml(e, preset, strlen(preset)) || susybsg_load(e, NULL, 0, NULL) ||
         susybsg_set(e, "susy.tanb=4") || susybsg_output(e, "config", &bytes, NULL));
    scan(e);
    printf("status %d\n", susybsg_set(e, "susy.tanb=0"));
    printf("message %d\n", *susybsg_error(e, NULL) != '\0');
    susybsg_evaluator_free(e);
    return 0;
}
