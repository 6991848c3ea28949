/* Looks back from a heading for the top of its file: for the comments that head a file, or else
 * through the blocks that generators open with. */
#include "slha/opening.h"

#include "slha/seam.h"

const char *slha_seam_before(const slha_outline *o, size_t number)
{
    const size_t from = slha_heading_at(o, number - 1)->line,
                 to = slha_heading_at(o, number)->start.bytes;
    if (o->encoding != SLHA_BYTES)
        return NULL;
    return slha_glued_header((slha_span){o->bytes + from, to - from}, slha_heading_at(o, number));
}

/* Programs that add decays or observables introduce themselves too, within the file. */
bool slha_heads_a_file(const slha_outline *o, size_t number)
{
    const bool heads_decays = slha_role_at(o, number) == SLHA_ROLE_PREFACE &&
                              number + 1 < o->count &&
                              slha_role_at(o, number + 1) == SLHA_ROLE_TABLE;
    if (heads_decays || slha_role_at(o, number) == SLHA_ROLE_FLAVOUR)
        return false;
    return slha_has_banner(o, slha_heading_at(o, number)) ||
           (slha_opens(o, number) && slha_seam_before(o, number) != NULL);
}

size_t slha_earliest_start(const slha_outline *o, size_t number)
{
    const size_t twin =
        slha_heading_at(o, number)->repeats ? o->first_of[slha_heading_at(o, number)->known] : 0;
    const size_t oldest = o->count > SLHA_HEADINGS_KEPT ? o->count - SLHA_HEADINGS_KEPT : 0;
    return 1 + (twin > oldest ? twin : oldest);
}

/* Whether the headings from `from` can lead up to `to` within one file. */
static bool can_lead_to(const slha_outline *o, size_t from, size_t to)
{
    bool all_open = true, has_results = false;
    for (size_t i = from; i < to; i++) {
        all_open = all_open && slha_opens(o, i);
        has_results = has_results || slha_is_result(slha_role_at(o, i));
    }
    if (all_open)
        return slha_role_at(o, from) <= slha_role_at(o, to) || !slha_opens(o, from - 1);
    if (slha_role_at(o, to) <= SLHA_ROLE_PROGRAM && slha_is_first_name(o, to))
        return false;
    return has_results || !slha_opens(o, to);
}

/* The one nearest to the latest heading, or the first of several in one opening. */
size_t slha_find_banner(const slha_outline *o, size_t repeat)
{
    const size_t last = slha_role_at(o, repeat) <= SLHA_ROLE_PROGRAM ? repeat : o->count - 1;
    size_t found = 0;
    for (size_t i = last, earliest = slha_earliest_start(o, repeat); i >= earliest; i--) {
        if (found != 0 && (!slha_opens(o, i) || slha_role_at(o, i) > slha_role_at(o, found)))
            break;
        if ((i > repeat ? slha_opens(o, i) : can_lead_to(o, i, repeat)) && slha_heads_a_file(o, i))
            found = i;
    }
    return found;
}

/* Whether the block before this one belongs to the same opening. */
static bool opening_goes_back(const slha_outline *o, size_t number)
{
    const slha_heading *h = slha_heading_at(o, number), *before = slha_heading_at(o, number - 1);
    if (slha_is_named(o, number - 1, "QNUMBERS"))
        return strcmp(o->layout[0].name, "QNUMBERS") == 0;
    const bool before_decay_info =
        before->role == SLHA_ROLE_PROGRAM && slha_is_named(o, number, "DCINFO");
    if (before->role > SLHA_ROLE_INPUT || (before->role > h->role && !before_decay_info) ||
        (before->role == h->role && !o->has_mass))
        return false;
    /* Some generators end with SPINFO, and others with DCINFO or a block of inputs. */
    if (before->role == SLHA_ROLE_SETUP ||
        (h->role == SLHA_ROLE_SETUP && !slha_is_named(o, number, "MODSEL")))
        return true;
    return before->style == h->style || before->style != slha_heading_at(o, number - 2)->style;
}

size_t slha_start_of_opening(const slha_outline *o, size_t number)
{
    size_t earliest = slha_earliest_start(o, number);
    while (number > earliest && opening_goes_back(o, number)) {
        const size_t bound = slha_earliest_start(o, --number);
        earliest = bound > earliest ? bound : earliest;
    }
    return number;
}

/* Without a banner, a file that does not open as generators do must at least follow a clear end:
 * decays, observables or a change of style, and no stray results before it. */
bool slha_is_clear_start(const slha_outline *o, size_t number)
{
    if (slha_role_at(o, number) <= SLHA_ROLE_SETUP || slha_is_named(o, number, "QNUMBERS"))
        return true;
    const slha_heading *before = slha_heading_at(o, number - 1);
    if (slha_is_first_name(o, number))
        return !(before->repeats && slha_is_result(before->role));
    if (slha_role_at(o, number) > SLHA_ROLE_MASS)
        return false;
    if (slha_is_named(o, number - 1, "FCINFO")) /* as after a refusal at this very place */
        return false;
    return before->role == SLHA_ROLE_TABLE || before->role == SLHA_ROLE_FLAVOUR ||
           before->style != slha_heading_at(o, number)->style;
}
