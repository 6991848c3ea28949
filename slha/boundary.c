/* SLHA has no mark for the end of a spectrum. Blocks that come again show that a second one has
 * begun, and its start lies at or before the first of them. docs/scans.md states the rules for
 * users. */
#include "slha/boundary.h"

#include "slha/opening.h"
#include "slha/seam.h"

void slha_boundary_clear(slha_boundary *boundary)
{
    memset(boundary, 0, offsetof(slha_boundary, outline.first_of));
}

/* ---- Where it starts ------------------------------------------------------------------------ */

/* A second spectrum that is laid out like the first is the same generator's, and starts as that
 * does. Otherwise it takes the opening blocks that stand before. */
static bool compare_layouts(slha_boundary *b, bool at_end)
{
    const slha_outline *o = &b->outline;
    const size_t size = b->if_alike < SLHA_LAYOUT_SIZE ? b->if_alike : SLHA_LAYOUT_SIZE;
    size_t i = 0;
    while (i < size && b->if_alike + i < o->count &&
           slha_is_named(o, b->if_alike + i, o->layout[i].name))
        i++;
    if (i < size && b->if_alike + i == o->count && !at_end)
        return false;
    b->start = i == size ? b->if_alike : b->otherwise;
    b->doubtful = i < size && !slha_is_clear_start(o, b->start);
    /* A verdict of the generator must not go to the wrong point. */
    for (i = b->otherwise; i < b->if_alike && b->generator_failed; i++)
        b->doubtful = b->doubtful ||
                      (slha_role_at(o, i) == SLHA_ROLE_PROGRAM && !slha_heading_at(o, i)->repeats);
    return true;
}

/* Whether the blocks from `start` to the first block's repeat can be the end of the first spectrum.
 * None ends with DCINFO, and QNUMBERS has moved only if it opened the first one. */
static bool may_be_one_generator(const slha_boundary *b, size_t start, size_t repeat)
{
    const slha_outline *o = &b->outline;
    const slha_heading *first = &o->layout[0];
    if (!slha_is_first_name(o, repeat) || slha_heading_at(o, repeat)->style != first->style)
        return false;
    if (start == repeat)
        return true;
    if (slha_is_named(o, start, "DCINFO") || slha_is_named(o, start, "QNUMBERS") ||
        (slha_role_at(o, start) == SLHA_ROLE_PROGRAM && slha_heading_at(o, start)->repeats))
        return false;
    return slha_role_at(o, start - 1) < SLHA_ROLE_TABLE || !slha_has_banner(o, first);
}

/* The second spectrum holds the heading `repeat`. False if its start is not yet known. */
static bool locate(slha_boundary *b, size_t repeat)
{
    const slha_outline *o = &b->outline;
    b->start = slha_find_banner(o, repeat);
    if (b->start != 0)
        return true;
    const bool opened_before = !slha_opens(o, repeat) && b->late_opening < repeat &&
                               b->late_opening >= slha_earliest_start(o, repeat);
    b->start = slha_start_of_opening(o, opened_before ? b->late_opening : repeat);
    b->doubtful = !slha_is_clear_start(o, b->start);
    b->undecided = (b->start < repeat || b->doubtful) && may_be_one_generator(b, b->start, repeat);
    b->if_alike = repeat;
    b->otherwise = b->start;
    return !b->undecided || compare_layouts(b, false);
}

/* ---- Whether there is one ------------------------------------------------------------------- */

/* A flavour program that appends its results repeats the inputs between its own blocks. */
static void count_repeats(slha_boundary *b, size_t number)
{
    const slha_outline *o = &b->outline;
    const slha_heading *h = slha_heading_at(o, number);
    const bool once_only = h->role >= SLHA_ROLE_PROGRAM && h->role <= SLHA_ROLE_MIXING;
    if (h->role == SLHA_ROLE_FLAVOUR || number - b->first_repeat >= SLHA_HEADINGS_KEPT / 2)
        b->repeats = b->repeated_results = 0;
    if (h->role == SLHA_ROLE_FLAVOUR)
        b->late_opening = 0;
    b->in_flavour_part =
        h->role == SLHA_ROLE_FLAVOUR ||
        (b->in_flavour_part && slha_opens(o, number) && h->role > SLHA_ROLE_PROGRAM);
    if (o->has_mass && slha_opens(o, number) && slha_opens(o, number - 1))
        b->late_opening = number - 1;
    if (!h->repeats || !once_only)
        return;
    b->first_repeat = b->repeats++ == 0 ? number : b->first_repeat;
    b->repeated_results += h->role == SLHA_ROLE_PROGRAM || slha_is_result(h->role);
}

/* One repeated block alone may be an addition to the file, so it needs a second sign. */
static bool repeats_suffice(const slha_boundary *b, size_t number)
{
    const slha_outline *o = &b->outline;
    const slha_heading *h = slha_heading_at(o, number);
    if (b->repeats == 0 || !h->repeats || h->role > SLHA_ROLE_MIXING)
        return false;
    if (b->repeats > 1 && b->repeated_results > 0)
        return true;
    if (slha_is_result(h->role) && b->late_opening != 0)
        return true;
    if (b->in_flavour_part)
        return false;
    const size_t start = slha_start_of_opening(o, number);
    return (o->has_mass && start < number && slha_role_at(o, start) <= SLHA_ROLE_PROGRAM) ||
           slha_find_banner(o, b->first_repeat) != 0;
}

/* A generator that gave up has written little but its inputs, so that little can repeat. */
static bool follows_failure(const slha_boundary *b, size_t number)
{
    const slha_outline *o = &b->outline;
    if (!b->generator_failed || o->has_mass)
        return false;
    if (!slha_opens(o, number))
        return slha_heads_a_file(o, number);
    return slha_heading_at(o, number)->repeats || (slha_role_at(o, number) <= SLHA_ROLE_SETUP &&
                                                   slha_role_at(o, number - 1) >= SLHA_ROLE_INPUT);
}

/* SPINFO and inputs after a whole spectrum, with which they may have no block in common. */
static bool follows_new_program(const slha_boundary *b, size_t number)
{
    const slha_outline *o = &b->outline;
    if (!o->has_mass || slha_role_at(o, number - 1) != SLHA_ROLE_PROGRAM || !slha_opens(o, number))
        return false;
    return slha_heads_a_file(o, number - 1) ||
           (slha_role_at(o, number - 2) == SLHA_ROLE_TABLE && !slha_heads_a_file(o, number));
}

/* A heading that belongs to a second spectrum, or 0. */
static size_t sign_of_second(const slha_boundary *b, size_t number)
{
    const slha_outline *o = &b->outline;
    if (slha_role_at(o, number) == SLHA_ROLE_RUNNING &&
        slha_is_named(o, number - 1, slha_heading_at(o, number)->name))
        return 0; /* at its next scale */
    if (slha_is_first_name(o, number))
        return slha_opens(o, number) || b->repeats == 0 ? number : b->first_repeat;
    if (repeats_suffice(b, number))
        return b->first_repeat;
    if (follows_failure(b, number))
        return number;
    return follows_new_program(b, number) ? number - 1 : 0;
}

bool slha_boundary_add(slha_boundary *boundary, const slha_heading *heading)
{
    slha_boundary *b = boundary;
    slha_outline *o = &b->outline;
    const size_t number = o->count;
    slha_outline_add(o, heading);
    if (b->undecided)
        return compare_layouts(b, false);

    count_repeats(b, number);
    const size_t repeat = o->first[0] == '\0' ? 0 : sign_of_second(b, number);
    if (o->first[0] == '\0' && !slha_is_named(o, number, "QNUMBERS"))
        memcpy(o->first, heading->name, SLHA_NAME_SIZE);
    if (repeat != 0)
        return locate(b, repeat);
    o->has_mass = o->has_mass || heading->role == SLHA_ROLE_MASS;
    return false;
}

slha_place slha_boundary_place(slha_boundary *boundary)
{
    slha_boundary *b = boundary;
    const slha_outline *o = &b->outline;
    const slha_heading *h = slha_heading_at(o, b->start);
    const char *seam = slha_has_banner(o, h) ? NULL : slha_seam_before(o, b->start);
    b->doubtful = b->doubtful && seam == NULL;
    return slha_move_back(h->start, o->bytes, seam);
}

bool slha_boundary_finish(slha_boundary *boundary)
{
    return boundary->undecided && compare_layouts(boundary, true);
}
