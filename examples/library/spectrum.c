/* Evaluates an SLHA file with the preset `modern`, and then with a CP phase.
 *
 *     cc spectrum.c $(pkg-config --cflags --libs susybsg) && ./a.out FILE */
#include <stdio.h>
#include <susybsg.h>

static void print_results(const susybsg_evaluator *e)
{
    const char *const names[] = {"susy.phase_At", "br", "br_error", "br_d", "acp"};
    for (int i = 0; i < 5; i++) {
        double value;
        susybsg_number(e, names[i], &value); /* NaN for a result that this point lacks */
        printf("%s = %.4e%s", names[i], value, i < 4 ? ", " : "\n");
    }
    for (size_t i = 0; susybsg_warning(e, i, NULL) != NULL; i++)
        fprintf(stderr, "warning: %s\n", susybsg_warning(e, i, NULL));
}

int main(int argc, char **argv)
{
    susybsg_evaluator *e = susybsg_evaluator_new();
    if (e == NULL)
        return 1;
    /* For text in memory, there is susybsg_load. */
    int failed = susybsg_configure(e, "modern") || susybsg_set(e, "scales.mub=2") ||
                 susybsg_load_file(e, argc > 1 ? argv[1] : "SLHA.in");
    for (int i = 0; i < 2 && !failed; i++) {
        failed = susybsg_set_number(e, "susy.phase_At", i) || susybsg_evaluate(e);
        if (!failed)
            print_results(e);
    }
    if (failed)
        fprintf(stderr, "error: %s\n", susybsg_error(e, NULL));
    susybsg_evaluator_free(e);
    return failed;
}
