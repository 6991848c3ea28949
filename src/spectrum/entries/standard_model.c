/* The SM inputs, from SMINPUTS and MASS. */
#include "spectrum/entries/standard_model.h"

#include "spectrum/entries/sm_higgs.h"
#include "spectrum/entries/value.h"

#define HEAVIEST_HIGGS 2000.0 /* GeV; the most that the library takes */

/* Stands for no other place. */
static const table nowhere;
static const place none = {&nowhere, 0};

static void read_input(reader *r, input_id input, place usual, place other, double *value)
{
    if (!is_open(*value))
        return;
    if (table_has(usual.in, usual.key) || has_lost_entry(r, usual.in, usual.key)) {
        *value = table_need(r, usual.in, usual.key, input);
        return;
    }
    const uint32_t line = usual.in->block != NULL ? usual.in->block->line : 0;
    const citation name = entry_name(usual.in, usual.key);
    if (table_has(other.in, other.key)) {
        *value = table_need(r, other.in, other.key, input);
        reader_warn(r, line, "%s is missing; %s is taken from %s", name.text, input_setting(input),
                    cite(other.in, other.key).text);
        return;
    }
    susybsg_sminputs defaults;
    susybsg_default_sminputs(&defaults);
    *value = input_value(&defaults, NULL, input);
    reader_warn(r, line, "%s is missing; %s takes its default", name.text, input_setting(input));
}

/* Simplified models decouple the Higgs boson by hand. The rate hardly depends on its mass. */
static void read_higgs_mass(reader *r, double *hsm)
{
    const long code = is_open(*hsm) ? sm_like_higgs(r) : 25;
    if (is_open(*hsm) && table_peek(r->mass, code) > HEAVIEST_HIGGS) {
        susybsg_sminputs defaults;
        susybsg_default_sminputs(&defaults);
        *hsm = defaults.hsm;
        reader_warn(r, line_of(r->mass, code),
                    "%s is too heavy for the SM-like Higgs boson; sminputs.hsm takes its default",
                    cite(r->mass, code).text);
    }
    read_input(r, INPUT_HSM, (place){r->mass, code}, none, hsm);
}

void read_standard_model(reader *r)
{
    const table *inputs = real_table(r, BLOCK_SMINPUTS), *mass = r->mass;
    susybsg_sminputs *sm = &r->result->sm;
    read_input(r, INPUT_AZINV, (place){inputs, 1}, none, &sm->azinv);
    read_input(r, INPUT_ASMZ, (place){inputs, 3}, none, &sm->asmz);
    read_input(r, INPUT_MZ, (place){inputs, 4}, (place){mass, 23}, &sm->mz);
    read_input(r, INPUT_MBMB, (place){inputs, 5}, none, &sm->mbmb);
    read_input(r, INPUT_MTPOLE, (place){inputs, 6}, (place){mass, 6}, &sm->mtpole);
    read_input(r, INPUT_MW, (place){mass, 24}, (place){inputs, 9}, &sm->mw);
    read_higgs_mass(r, &sm->hsm);
}
