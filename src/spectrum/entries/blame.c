/* The inputs that each status is about. */
#include "spectrum/entries/blame.h"

#include "spectrum/entries/citation.h"

enum { MOST_SUSPECTS = 6 };

typedef struct {
    susybsg_status status;
    input_id inputs[MOST_SUSPECTS];
    bool only_largest; /* for a range that they share */
} suspects;

static const suspects statuses[] = {
    {SUSYBSG_BAD_MZ, {INPUT_MZ}, false},
    {SUSYBSG_BAD_MW, {INPUT_MW, INPUT_MZ}, false},
    {SUSYBSG_BAD_MTPOLE, {INPUT_MTPOLE}, false},
    {SUSYBSG_BAD_MBMB, {INPUT_MBMB}, false},
    {SUSYBSG_BAD_HSM, {INPUT_HSM}, false},
    {SUSYBSG_BAD_ASMZ, {INPUT_ASMZ}, false},
    {SUSYBSG_BAD_AZINV, {INPUT_AZINV}, false},
    {SUSYBSG_BAD_MHP, {INPUT_MHP}, false},
    {SUSYBSG_BAD_TANB, {INPUT_TANB}, false},
    {SUSYBSG_BAD_ALIGNED, {INPUT_ZETA_U, INPUT_ZETA_D}, true},
    {SUSYBSG_BAD_SQUARK_MASS, {INPUT_MSQ3, INPUT_MSQL, INPUT_MSTR, INPUT_MSBR}, true},
    {SUSYBSG_BAD_TRILINEAR, {INPUT_AT, INPUT_AB}, true},
    {SUSYBSG_BAD_MG, {INPUT_MG}, false},
    {SUSYBSG_BAD_M2, {INPUT_M2}, false},
    {SUSYBSG_BAD_MU, {INPUT_MU}, false},
    {SUSYBSG_BAD_MTDRBAR, {INPUT_MG, INPUT_AT, INPUT_MSQ3, INPUT_MSTR}, false},
    {SUSYBSG_TACHYONIC_STOP, {INPUT_MSQ3, INPUT_MSTR, INPUT_AT, INPUT_MU, INPUT_TANB}, false},
    {SUSYBSG_TACHYONIC_SBOTTOM, {INPUT_MSQ3, INPUT_MSBR, INPUT_AB, INPUT_MU, INPUT_TANB}, false},
    {SUSYBSG_TACHYONIC_SQUARK, {INPUT_MSQL}, false},
    {SUSYBSG_MASSLESS_CHARGINO, {INPUT_M2, INPUT_MU}, false},
    {SUSYBSG_NO_BOTTOM_YUKAWA, {INPUT_TANB, INPUT_MU, INPUT_MG}, false},
    {SUSYBSG_LARGE_BOTTOM_YUKAWA, {INPUT_TANB, INPUT_MU, INPUT_MG}, false},
    {SUSYBSG_NO_THRESHOLDS, {INPUT_TANB, INPUT_MU, INPUT_MG}, false},
    {SUSYBSG_MASS_HIERARCHY,
     {INPUT_MG, INPUT_MSQ3, INPUT_MSTR, INPUT_MSQL, INPUT_MHP, INPUT_MU},
     false},
    {SUSYBSG_RATE_TOO_LARGE, {INPUT_MHP, INPUT_TANB, INPUT_ZETA_U, INPUT_ZETA_D, INPUT_MG}, false},
    {SUSYBSG_NOT_PERTURBATIVE,
     {INPUT_MSQ3, INPUT_MSTR, INPUT_AT, INPUT_MU, INPUT_MHP, INPUT_TANB},
     false},
};

static const suspects heavy_gluino = {
    SUSYBSG_NOT_PERTURBATIVE, {INPUT_MG, INPUT_MSQ3, INPUT_MSTR}, false};

static bool has_heavy_gluino(const susybsg_susy *p)
{
    return fabs(p->mg) > 3 * fmin(fabs(p->msq3), fabs(p->mstr));
}

static void list_places(const place *places, size_t count, spectrum_message *m)
{
    for (size_t i = 0; i < count; i++)
        message_add(m, "%s%s", list_separator(i, count), cite(places[i].in, places[i].key).text);
    m->line = count > 0 ? table_entry(places[0].in, places[0].key)->line : 0;
}

static void list_inputs(const spectrum *s, const suspects *who, spectrum_message *m)
{
    place places[MOST_SUSPECTS];
    size_t count = 0;
    double largest = -1;
    for (size_t i = 0; i < MOST_SUSPECTS && who->inputs[i] != NO_INPUT; i++) {
        const double size = fabs(input_value(&s->sm, &s->model, who->inputs[i]));
        if (who->only_largest && size <= largest)
            continue;
        largest = size;
        count = who->only_largest ? 0 : count;
        if (s->origins[who->inputs[i]].in != NULL)
            places[count++] = s->origins[who->inputs[i]];
    }
    list_places(places, count, m);
}

/* The library checks the matrices of imod 4 as wholes. */
static void list_entries(spectrum_file *file, block_id id, const long *keys, size_t most,
                         spectrum_message *m)
{
    place places[MOST_SUSPECTS];
    size_t count = 0;
    const table *t = file_table(file, id, REAL_PART);
    for (size_t i = 0; i < most; i++) {
        if (table_has(t, keys[i]))
            places[count++] = (place){t, keys[i]};
    }
    list_places(places, count, m);
}

/* The entry between generations that is largest, in GeV^2. */
static void list_largest_mixing(spectrum_file *file, double tanb, spectrum_message *m)
{
    const double vd = 174 / sqrt(1 + tanb * tanb);
    const struct {
        block_id id;
        double unit;
    } blocks[] = {
        {BLOCK_MSQ2, 1}, {BLOCK_MSU2, 1}, {BLOCK_MSD2, 1}, {BLOCK_TU, vd * tanb}, {BLOCK_TD, vd}};
    static const long keys[] = {12, 13, 21, 23, 31, 32};
    place worst = {0};
    double largest = 0;
    for (size_t b = 0; b < 2 * sizeof blocks / sizeof *blocks; b++) {
        const table *t = file_table(file, blocks[b / 2].id, b % 2 ? IMAGINARY_PART : REAL_PART);
        for (size_t k = 0; k < sizeof keys / sizeof *keys; k++) {
            const double size = blocks[b / 2].unit * fabs(table_peek(t, keys[k]));
            worst = size > largest ? (place){t, keys[k]} : worst;
            largest = fmax(size, largest);
        }
    }
    list_places(&worst, largest > 0, m);
}

static void list_flavour(spectrum_file *file, const spectrum *s, susybsg_status status,
                         spectrum_message *m)
{
    if (status == SUSYBSG_BAD_WOLFENSTEIN)
        list_entries(file, BLOCK_VCKMIN, (const long[]){1, 2, 3, 4}, 4, m);
    else if (status == SUSYBSG_BAD_CKM)
        list_entries(file, BLOCK_VCKM, (const long[]){11, 12, 22, 23, 32, 33}, 6, m);
    else if (status == SUSYBSG_BAD_FLAVOUR ||
             (status == SUSYBSG_TACHYONIC_SQUARK && s->model.susy.msql > s->sm.mz))
        list_largest_mixing(file, s->model.susy.tanb, m);
}

spectrum_message blame_entries(spectrum_file *file, const spectrum *s, susybsg_status status)
{
    spectrum_message m = {0};
    if (s->model.flavour != NULL)
        list_flavour(file, s, status, &m);
    const bool too_large = status == SUSYBSG_NOT_PERTURBATIVE || status == SUSYBSG_RATE_TOO_LARGE;
    if (too_large && has_heavy_gluino(&s->model.susy)) {
        message_add(&m, "the gluino is far heavier than a stop: ");
        list_inputs(s, &heavy_gluino, &m);
    }
    for (size_t i = 0; i < sizeof statuses / sizeof *statuses && m.text[0] == '\0'; i++) {
        if (statuses[i].status == status)
            list_inputs(s, &statuses[i], &m);
    }
    return m;
}
