/* The SM inputs, from SMINPUTS and MASS. */
#include "spectrum/entries/standard_model.h"

#include "spectrum/entries/sm_higgs.h"
#include "spectrum/entries/thdm_layouts.h"
#include "spectrum/entries/value.h"

#define HEAVIEST_HIGGS 2000.0 /* GeV; the most that the library takes */

/* Stands for no other place. */
static const table nowhere;
static const place none = {&nowhere, 0};

typedef struct {
    input_id input;
    place usual, other;
    double *value;
} sm_input;

static double default_of(input_id input)
{
    susybsg_sminputs defaults;
    susybsg_default_sminputs(&defaults);
    return input_value(&defaults, NULL, input);
}

static uint32_t header_line(place p)
{
    return p.in->block != NULL ? p.in->block->line : 0;
}

/* False if it is needed, and the file lacks it. */
static bool read_input(reader *r, const sm_input *in)
{
    const place usual = in->usual, other = in->other;
    if (!is_open(*in->value))
        return true;
    if (table_has(usual.in, usual.key) || has_lost_entry(r, usual.in, usual.key)) {
        *in->value = table_need(r, usual.in, usual.key, in->input);
        return true;
    }
    if (!table_has(other.in, other.key))
        return false;
    *in->value = table_need(r, other.in, other.key, in->input);
    reader_warn(r, WARN_FALLBACK, header_line(usual), "%s is missing; %s is taken from %s",
                entry_name(usual.in, usual.key).text, input_setting(in->input),
                cite(other.in, other.key).text);
    return true;
}

static void take_defaults(reader *r, const sm_input *const absent[], size_t count)
{
    spectrum_message entries = {0}, keys = {0};
    for (size_t i = 0; i < count; i++) {
        const sm_input *in = absent[i];
        *in->value = default_of(in->input);
        message_add(&entries, "%s%s", list_separator(i, count),
                    entry_name(in->usual.in, in->usual.key).text);
        message_add(&keys, "%s%s", list_separator(i, count), input_setting(in->input));
    }
    if (!r->expects_no_sm_inputs)
        reader_warn(r, WARN_SM_DEFAULT, header_line(absent[0]->usual), "%s %s missing; %s %s",
                    entries.text, count == 1 ? "is" : "are", keys.text,
                    count == 1 ? "takes its default" : "take their defaults");
}

/* Simplified models decouple the Higgs boson by hand. The rate hardly depends on its mass. */
static place higgs_mass_place(reader *r, double *hsm)
{
    const thdm_layout *layout = layout_of(r);
    if (layout != NULL && layout->light.id != BLOCK_MASS &&
        table_has(real_table(r, layout->light.id), layout->light.key))
        return (place){real_table(r, layout->light.id), layout->light.key};
    const long code = is_open(*hsm) ? sm_like_higgs(r) : 25;
    if (is_open(*hsm) && table_peek(r->mass, code) > HEAVIEST_HIGGS) {
        *hsm = default_of(INPUT_HSM);
        reader_warn(r, WARN_SM_DEFAULT, line_of(r->mass, code),
                    "%s is too heavy for the SM-like Higgs boson; sminputs.hsm takes its default",
                    cite(r->mass, code).text);
    }
    return (place){r->mass, code};
}

/* The accord has no W mass in SMINPUTS. GM2Calc's is entry 9, which others use for a quark mass. */
static place other_w_mass(const table *inputs)
{
    const double mass = table_peek(inputs, 9);
    return mass > 60 && mass < 100 ? (place){inputs, 9} : none;
}

void read_standard_model(reader *r)
{
    const table *inputs = real_table(r, BLOCK_SMINPUTS), *mass = r->mass;
    susybsg_sminputs *sm = &r->result->sm;
    const sm_input all[] = {
        {INPUT_AZINV, {inputs, 1}, none, &sm->azinv},
        {INPUT_ASMZ, {inputs, 3}, none, &sm->asmz},
        {INPUT_MZ, {inputs, 4}, {mass, 23}, &sm->mz},
        {INPUT_MBMB, {inputs, 5}, none, &sm->mbmb},
        {INPUT_MTPOLE, {inputs, 6}, {mass, 6}, &sm->mtpole},
        {INPUT_MW, has_block(r, BLOCK_2HDMINPUTS) ? (place){inputs, 11} : (place){mass, 24},
         other_w_mass(inputs), &sm->mw},
        {INPUT_HSM, higgs_mass_place(r, &sm->hsm), none, &sm->hsm}};
    const sm_input *absent[sizeof all / sizeof *all];
    size_t count = 0;
    for (size_t i = 0; i < sizeof all / sizeof *all; i++) {
        if (!read_input(r, &all[i]))
            absent[count++] = &all[i];
    }
    if (count > 0)
        take_defaults(r, absent, count);
}
