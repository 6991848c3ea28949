/* Tells the lines of the shared blocks apart. */
#include "spectrum/entries/flha.h"

#include <string.h>

#include "slha/number.h"

enum { MOST_FIELDS = 9 };

const char *const flha_block_names[] = {"FOBS", "FOBSSM", "FOBSERR", "FWCOEF", "IMFWCOEF"};

const flha_operator flha_operators[] = {
    {3040405, 6161, " 03040405 6161", "C1"}, {3040405, 4141, " 03040405 4141", "C2"},
    {3050707, 4133, " 03050707 4133", "C3"}, {3050707, 6153, " 03050707 6153", "C4"},
    {3050707, 4536, " 03050707 4536", "C5"}, {3050707, 6556, " 03050707 6556", "C6"},
    {305, 4422, "     0305 4422", "C7"},     {305, 6421, "     0305 6421", "C8"},
    {305, 4322, "     0305 4322", "C7'"},    {305, 6321, "     0305 6321", "C8'"}};

const flha_observable flha_observables[] = {
    [FLHA_BR_S] = {1, 3}, [FLHA_BR_D] = {1, 1}, [FLHA_ACP] = {3, 3}};

flha_block flha_block_of(const slha_block *block)
{
    if (block->name[0] != 'F' && block->name[0] != 'I')
        return FLHA_OTHER;
    flha_block kind = FLHA_FOBS;
    while (kind < FLHA_OTHER && strcmp(block->name, flha_block_names[kind]) != 0)
        kind++;
    return kind;
}

/* Fields, structure, order, and 0 to 2 for the SM, new physics or the sum. */
static flha_quantity coefficient_of(const long *id, size_t n)
{
    const bool known = n >= 4 && id[2] >= 0 && id[2] <= 2 && id[3] >= 0 && id[3] <= 2;
    for (int i = 0; known && i < SUSYBSG_OPERATORS; i++) {
        if (flha_operators[i].fields == id[0] && flha_operators[i].structure == id[1])
            return (flha_quantity){i, (int)id[2]};
    }
    return (flha_quantity){.which = -1};
}

/* Parent, type, the values, and two daughters of which one is the photon. */
static flha_quantity observable_of(const long *id, size_t n)
{
    const bool radiative =
        n >= 6 && id[0] == 5 && id[n - 3] == 2 && (id[n - 1] == 22 || id[n - 2] == 22);
    for (int i = 0; radiative && i < FLHA_OBSERVABLES; i++) {
        if (flha_observables[i].type == id[1] &&
            flha_observables[i].quark == id[n - 1] + id[n - 2] - 22)
            return (flha_quantity){.which = i};
    }
    return (flha_quantity){.which = -1};
}

flha_quantity flha_quantity_of(flha_block kind, slha_span line)
{
    long id[MOST_FIELDS] = {0};
    size_t n = 0;
    for (slha_span field; n < MOST_FIELDS && slha_next_field(&line, &field); n++) {
        if (!slha_integer(field, &id[n]))
            id[n] = -1;
    }
    return holds_coefficients(kind) ? coefficient_of(id, n) : observable_of(id, n);
}
