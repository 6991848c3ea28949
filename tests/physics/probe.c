/* Gives the Python tests the library's inner functions. Each input line is a name and up to four
 * arguments; each output line holds the results. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "numerics/dilog.h"
#include "numerics/integrals.h"
#include "rate/bremsstrahlung.h"
#include "rate/charm_loop.h"
#include "wilson/generated/loop_functions.h"

#define ENTRY(name) {#name, name},
static const struct {
    const char *name;
    double (*function)(const loop_argument *);
} loop_functions[] = {EACH_OF_LOOP_FUNCTIONS(ENTRY)};

static void answer(const char *name, const double x[4])
{
    if (strcmp(name, "dilog_one_minus") == 0) {
        printf("%.17g", dilog_one_minus(x[0]));
    } else if (strcmp(name, "polylogarithms") == 0) {
        printf("%.17g %.17g", dilog(x[0]), trilog(x[0]));
    } else if (strcmp(name, "clausen") == 0) {
        printf("%.17g", clausen(x[0]));
    } else if (strcmp(name, "triangle") == 0) {
        printf("%.17g", triangle(x[0], x[1], x[2]));
    } else if (strcmp(name, "two_point") == 0) {
        const two_point b = two_point_functions(x[0], x[1], x[2], x[3]);
        printf("%.17g %.17g", b.B0, b.B1);
    } else if (strcmp(name, "charm_loop") == 0) {
        const double complex a = charm_loop_a(x[0]), b = charm_loop_b(x[0]);
        printf("%.17g %.17g %.17g %.17g", creal(a), cimag(a), creal(b), cimag(b));
    } else if (strcmp(name, "phi") == 0) {
        const bremsstrahlung p = bremsstrahlung_functions(x[0], x[1], x[2]);
        printf("%.17g %.17g %.17g %.17g %.17g", p.phi22, p.phi27, p.phi77, p.phi78, p.phi88);
    }
    for (size_t i = 0; i < sizeof loop_functions / sizeof *loop_functions; i++)
        if (strcmp(name, loop_functions[i].name) == 0) {
            const loop_argument argument = two_loop_argument(x[0]);
            printf("%.17g", loop_functions[i].function(&argument));
        }
    putchar('\n');
}

int main(void)
{
    char line[256];
    while (fgets(line, sizeof line, stdin)) {
        char *const end_of_name = line + strcspn(line, " "), *rest = end_of_name;
        double x[4];
        for (int i = 0; i < 4; i++)
            x[i] = strtod(rest, &rest);
        *end_of_name = '\0';
        answer(line, x);
    }
    return 0;
}
