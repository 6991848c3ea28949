/* FWCOEF and IMFWCOEF of the Flavour Les Houches Accord, arXiv:1008.0762. */
#include "formats/coefficient_blocks.h"

#include "formats/blocks.h"
#include "text/status.h"

static double component(susybsg_complex z, bool imaginary)
{
    return imaginary ? z.im : z.re;
}

static bool is_complex(const susybsg_series *series, int from, int to)
{
    for (int i = from; i < to; i++) {
        if (series->c[0][i].im != 0 || series->c[1][i].im != 0 || series->c[2][i].im != 0)
            return true;
    }
    return false;
}

static void write_coefficient(text *out, const susybsg_evolved *c, int i, int order, bool imaginary)
{
    static const char *const parts[] = {", SM\n", ", new physics\n", ", sum\n"};
    const double sm = component(c->sm.c[order][i], imaginary);
    const double np = component(c->np.c[order][i], imaginary);
    const double values[] = {sm, np, sm + np};
    for (int part = 0; part < 3; part++) {
        text_string(out, flha_operators[i].id);
        text_string(out, "   0");
        text_count(out, (unsigned)order);
        text_string(out, "   ");
        text_count(out, (unsigned)part);
        blocks_write_value(out, values[part]);
        text_string(out, "   # ");
        text_string(out, flha_operators[i].name);
        text_string(out, parts[part]);
    }
}

static void write_block(text *out, const susybsg_evolved *c, bool imaginary)
{
    text_string(out, imaginary ? "Block IMFWCOEF Q= " : "Block FWCOEF Q= ");
    text_real(out, c->mu);
    text_string(out, "   # " PROGRAM ": Wilson coefficients");
    if (imaginary) {
        text_string(out, ", imaginary parts\n");
    } else {
        text_string(out,
                    "\n# H = -4 GF/sqrt(2) Vts* Vtb sum Ci Qi, as in eq. (1) of arXiv:0712.3265.\n"
                    "# Ci = (order 00) + alpha_s(Q)/(4 pi) (order 01)");
        text_string(out, c->orders > 2 ? " + (alpha_s(Q)/(4 pi))^2 (order 02).\n#" : ".");
        text_string(out, " C7 and C8 are not the effective ones.\n");
    }
    const bool four_quark = !imaginary || is_complex(&c->np, 0, SUSYBSG_C7);
    for (int i = four_quark ? 0 : SUSYBSG_C7; i < SUSYBSG_OPERATORS; i++) {
        for (int order = 0; order < c->orders; order++)
            write_coefficient(out, c, i, order, imaginary);
    }
}

void blocks_write_coefficients(text *out, const point *p)
{
    susybsg_evolved c;
    point_coefficients(p, &c);
    if (is_complex(&c.np, 0, SUSYBSG_OPERATORS))
        write_block(out, &c, true);
    write_block(out, &c, false);
}
