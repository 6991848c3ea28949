/* The table of generators. They are known by SPINFO 1, or else by blocks of their own. */
#include "spectrum/entries/generator.h"

#include <string.h>

#include "slha/entry.h"

/* The first row whose word is part of the name counts. Plain SPheno is not ONLY_SUSY: the modules
 * that SARAH writes for other models once went by that name too. */
static const struct {
    const char *word;
    generator is;
} generators[] = {
    {"SOFTSUSY", {ONLY_SUSY, MU_IS_SUM}},
    {"SARAH", {VERSION_AS_REMARK | MINPAR_IS_FREE | FLAVORKIT, MU_FROM_VEV}},
    {"SPHENO", {COEFFICIENTS_AT_160, MU_UNKNOWN}},
    {"FLEXIBLESUSY", {0, MU_IN_NMSSMRUN}},
    {"NMSSMTOOLS", {ONLY_SUSY | T_HOLDS_A | MATRICES_WITHOUT_Q | SIGNED_MODULI, MU_IN_HMIX}},
    {"FEYNHIGGS", {ONLY_SUSY | ON_SHELL_WITHOUT_Q | EXTPAR_AT_LOW_SCALE, MU_UNKNOWN}},
    {"ISA", {ONLY_SUSY | STRAY_NUMBER_AFTER_A | REVERSED_STOP_ANGLE | OLD_GMSB_INPUTS, MU_UNKNOWN}},
    {"SUSPECT", {ONLY_SUSY, MU_UNKNOWN}},
    {"CPSUPERH", {ONLY_SUSY, MU_UNKNOWN}},
    {"2HDMC", {TYPE_3_IS_Y, MU_UNKNOWN}},
    {"GM2CALC", {TYPE_3_IS_X, MU_UNKNOWN}},
};

static bool contains(slha_span text, const char *word)
{
    for (; text.size > 0; text.start++, text.size--) {
        if (slha_upper(*text.start) == *word && slha_starts_with(text, word))
            return true;
    }
    return false;
}

static generator by_name(slha_span name)
{
    for (size_t i = 0; i < sizeof generators / sizeof *generators; i++) {
        if (contains(name, generators[i].word))
            return generators[i].is;
    }
    return (generator){0};
}

/* The rest of the first line with this index; empty if there is none. */
static slha_span first_entry(const block_index *index, block_id id, long key)
{
    const slha_document *d = index->document;
    const slha_block *block = index->of[REAL_PART][id].first;
    if (block == NULL)
        return (slha_span){d->text, 0};
    slha_entry e;
    for (slha_line line = slha_header(d, block); slha_next_entry(d, block, &line, 1, &e);) {
        if (e.indexed && e.index[0] == key)
            return e.rest;
    }
    return (slha_span){d->text, 0};
}

/* The name of a program that may write no SPINFO, or "". */
static const char *name_from_blocks(const block_index *index)
{
    const block_range *of = index->of[REAL_PART];
    const slha_document *d = index->document;
    if (of[BLOCK_THDM].first != NULL || of[BLOCK_FMODSEL].first != NULL ||
        of[BLOCK_UCOUPL].first != NULL)
        return "2HDMC";
    if (of[BLOCK_HMIX].first != NULL && slha_scale(d, of[BLOCK_HMIX].first) == SLHALIB_UNSET)
        return "FeynHiggs";
    for (size_t i = 0; i < d->block_count; i++) {
        if (memcmp(d->blocks[i].name, "GM2CALC", 7) == 0)
            return "GM2Calc";
    }
    return slha_value(first_entry(index, BLOCK_MODSEL, 0)) == 10 ? "2HDMC" : "";
}

generator identify_generator(const block_index *index)
{
    const generator named = by_name(slha_data(first_entry(index, BLOCK_SPINFO, 1)));
    if (named.quirks & ONLY_SUSY)
        return named;
    const char *name = name_from_blocks(index);
    return (generator){named.quirks | by_name((slha_span){name, strlen(name)}).quirks, named.mu};
}

/* 4.5.8, v3.1b or SARAH 4.9. */
static bool is_version(slha_span text)
{
    size_t i = slha_starts_with(text, "SARAH") ? 5 : 0;
    while (i < text.size && (slha_is_blank(text.start[i]) || slha_upper(text.start[i]) == 'V'))
        i++;
    slha_span rest = {text.start + i, text.size - i}, number, more;
    return slha_next_field(&rest, &number) && slha_is_digit(*number.start) &&
           contains(number, ".") && !slha_next_field(&rest, &more);
}

/* SARAHVER is the placeholder that a SARAH release leaves where it fails to fill in its number. */
bool is_version_remark(generator by, slha_span remark)
{
    const slha_span data = slha_data(remark);
    return slha_equals(data, "SARAHVER") ||
           (((by.quirks & VERSION_AS_REMARK) || contains(remark, "SARAH")) && is_version(data));
}
