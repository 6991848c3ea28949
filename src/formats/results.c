/* The one table of a point's numbers. */
#include "formats/results.h"

#include <math.h>
#include <string.h>

struct result_number {
    const char *name;
    size_t offset;                    /* in a point, of a double */
    size_t flag;                      /* of the int that says whether it holds, or 0 for always */
    double (*formula)(const point *); /* or NULL, for the double at `offset` */
};

static double status_of(const point *p)
{
    return point_status(p);
}

static double imod_of(const point *p)
{
    return p->used.model.imod;
}

static double ratio_of(const point *p)
{
    return p->prediction.br / p->prediction.br_sm;
}

static double at_matching_scale(const point *p, const susybsg_complex c[2], susybsg_complex nnlo)
{
    const double a = p->wilson.alphas / (4 * M_PI);
    return c[0].re + a * (c[1].re + a * nnlo.re);
}

static double c7_of(const point *p)
{
    return at_matching_scale(p, p->wilson.np.c7, p->wilson.np.c7_nnlo);
}

static double c8_of(const point *p)
{
    return at_matching_scale(p, p->wilson.np.c8, p->wilson.np.c8_nnlo);
}

static double no_number(const point *p)
{
    (void)p;
    return NAN;
}

/* clang-format off */
enum {
    E0, BR, BR_ERROR, INTRINSIC, PARAMETRIC, NEW_PHYSICS, BR_SM, BR_SM_ERROR, RATIO,
    BR_D, BR_D_ERROR, BR_D_SM, ACP, ACP_ERROR, ACP_SM, R_GAMMA, R_GAMMA_ERROR, R_GAMMA_SM,
    ACP_TOTAL, ACP_TOTAL_ERROR, ACP_TOTAL_SM, DELTA_ACP, DELTA_ACP_ERROR, BR_ALIGNMENT,
    ANCHORED, ANCHORED_ERROR, PULL, REFERENCE, REFERENCE_ERROR, MEASURED, MEASURED_ERROR, MU0,
    C7_NP, C8_NP, MEMBERS, STATUS = MEMBERS, IMOD, MESSAGE, WARNING_NAMES, NUMBERS
};

#define ALWAYS(name, member)   {name, offsetof(point, member), 0, NULL}
#define IF(flag, name, member) {name, offsetof(point, member), offsetof(point, prediction.flag), NULL}
#define FORMULA(name, formula) {name, 0, 0, formula}

static const result_number numbers[NUMBERS] = {
    [E0]              = ALWAYS("E0",                   used.rate.scales.E0),
    [BR]              = ALWAYS("br",                   prediction.br),
    [BR_ERROR]        = ALWAYS("br_error",             prediction.br_error),
    [INTRINSIC]       = ALWAYS("br_error_intrinsic",   prediction.error_intrinsic),
    [PARAMETRIC]      = ALWAYS("br_error_parametric",  prediction.error_parametric),
    [NEW_PHYSICS]     = ALWAYS("br_error_new_physics", prediction.error_new_physics),
    [BR_SM]           = ALWAYS("br_sm",                prediction.br_sm),
    [BR_SM_ERROR]     = ALWAYS("br_sm_error",          prediction.br_sm_error),
    [RATIO]           = FORMULA("ratio", ratio_of),
    [BR_D]            = IF(has_br_d, "br_d",          prediction.br_d),
    [BR_D_ERROR]      = IF(has_br_d, "br_d_error",    prediction.br_d_error),
    [BR_D_SM]         = IF(has_br_d, "br_d_sm",       prediction.br_d_sm),
    [ACP]             = IF(has_acp,  "acp",           prediction.acp),
    [ACP_ERROR]       = IF(has_acp,  "acp_error",     prediction.acp_error),
    [ACP_SM]          = IF(has_acp,  "acp_sm",        prediction.acp_sm),
    [R_GAMMA]         = IF(has_br_d, "r_gamma",       prediction.r_gamma),
    [R_GAMMA_ERROR]   = IF(has_br_d, "r_gamma_error", prediction.r_gamma_error),
    [R_GAMMA_SM]      = IF(has_br_d, "r_gamma_sm",    prediction.r_gamma_sm),
    [ACP_TOTAL]       = IF(has_acp, "acp_total",       later.acp_total),
    [ACP_TOTAL_ERROR] = IF(has_acp, "acp_total_error", later.acp_total_error),
    [ACP_TOTAL_SM]    = IF(has_acp, "acp_total_sm",    later.acp_total_sm),
    [DELTA_ACP]       = IF(has_acp, "delta_acp",       later.delta_acp),
    [DELTA_ACP_ERROR] = IF(has_acp, "delta_acp_error", later.delta_acp_error),
    [BR_ALIGNMENT]    = {"br_alignment", offsetof(point, later.br_alignment), offsetof(point, later.has_alignment), NULL},
    [ANCHORED]        = IF(has_anchored, "br_anchored",           prediction.anchored),
    [ANCHORED_ERROR]  = IF(has_anchored, "br_anchored_error",     prediction.anchored_error),
    [PULL]            = IF(has_anchored, "pull",                  prediction.pull),
    [REFERENCE]       = IF(has_anchored, "br_reference_sm",       used.rate.reference.sm),
    [REFERENCE_ERROR] = IF(has_anchored, "br_reference_sm_error", used.rate.reference.sm_error),
    [MEASURED]        = IF(has_anchored, "br_measured",           used.rate.reference.measured),
    [MEASURED_ERROR]  = IF(has_anchored, "br_measured_error", used.rate.reference.measured_error),
    [MU0]             = ALWAYS("mu0", wilson.mu0),
    [STATUS]          = FORMULA("status",  status_of),
    [IMOD]            = FORMULA("imod",    imod_of),
    [C7_NP]           = FORMULA("c7_np",   c7_of),
    [C8_NP]           = FORMULA("c8_np",   c8_of),
    [MESSAGE]         = FORMULA("message", no_number),
    [WARNING_NAMES]   = FORMULA("warning_names", no_number),
};

static const int columns[] = {
    [COLUMN_STATUS] = STATUS, [COLUMN_IMOD] = IMOD,
    BR, BR_ERROR, BR_SM, RATIO, ANCHORED, ANCHORED_ERROR, PULL, C7_NP, C8_NP,
    [COLUMN_MESSAGE] = MESSAGE,
    BR_D, BR_D_ERROR, ACP, ACP_ERROR, R_GAMMA, R_GAMMA_ERROR,
    [COLUMN_WARNING_NAMES] = WARNING_NAMES,
    BR_ALIGNMENT, ACP_TOTAL, ACP_TOTAL_ERROR, DELTA_ACP, DELTA_ACP_ERROR, BR_SM_ERROR};
/* clang-format on */

const result_number *result_named(const char *name)
{
    for (const result_number *which = numbers; which < numbers + NUMBERS; which++) {
        if (strcmp(which->name, name) == 0)
            return which;
    }
    return NULL;
}

const result_number *result_member(size_t index)
{
    return index < MEMBERS ? &numbers[index] : NULL;
}

const result_number *result_column(size_t index)
{
    return index < sizeof columns / sizeof *columns ? &numbers[columns[index]] : NULL;
}

const char *result_name(const result_number *which)
{
    return which->name;
}

double result_value(const result_number *which, const point *p)
{
    const char *base = (const char *)p;
    if (!p->ok && which != &numbers[STATUS])
        return NAN;
    if (which->formula != NULL)
        return which->formula(p);
    const bool holds = which->flag == 0 || *(const int *)(base + which->flag);
    return holds ? *(const double *)(base + which->offset) : NAN;
}

void result_message(text *out, const point *p)
{
    const size_t start = out->size;
    for (const note *n = p->notes; n < p->notes + p->note_count; n++) {
        if (n->error == p->ok)
            continue;
        text_string(out, out->size > start ? " | " : "");
        text_string(out, n->text);
    }
}

void result_warning_names(text *out, const point *p)
{
    const size_t start = out->size;
    for (const note *n = p->notes; n < p->notes + p->note_count; n++) {
        if (n->kind == NO_WARNING)
            continue;
        text_string(out, out->size > start ? " " : "");
        text_string(out, warning_name(n->kind));
    }
}

further_result further_result_of(const point *p, int which)
{
    const susybsg_prediction *r = &p->prediction;
    const later_results *l = &p->later;
    const further_result all[FURTHER_RESULTS] = {
        {"BR(B -> Xd gamma)", 11, r->has_br_d, r->br_d, r->br_d_error, r->br_d_sm},
        {"short-distance A_CP(B -> Xs gamma)", 13, r->has_acp, r->acp, r->acp_error, r->acp_sm},
        {"R_gamma", 15, r->has_br_d, r->r_gamma, r->r_gamma_error, r->r_gamma_sm},
        {"A_CP with resolved photons", 18, r->has_acp, l->acp_total, l->acp_total_error,
         l->acp_total_sm},
        {"A_CP(B-) - A_CP(B0bar)", 20, r->has_acp, l->delta_acp, l->delta_acp_error, 0}};
    return all[which];
}
