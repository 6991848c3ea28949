/* SuperIso takes any word outside a comment that spells a block's name for the start of that block,
 * and the numbers after it for its data. So no such word may stand alone in a message in FCINFO. */
#include "formats/block_words.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>

#include "slha/line.h"

static bool is_block_name(slha_span word)
{
    static const char *const names[] = {
        "AD",      "AE",       "ALPHA",   "AU",     "DCOUPL",   "DSQMIX", "EXTPAR", "FWCOEF",
        "GAUGE",   "HMIX",     "IMVCKM",  "LCOUPL", "MASS",     "MINPAR", "MODSEL", "MSD2",
        "MSE2",    "MSL2",     "MSOFT",   "MSQ2",   "MSU2",     "NMAMIX", "NMHMIX", "NMIX",
        "NMNMIX",  "NMSSMRUN", "SBOTMIX", "SELMIX", "SMINPUTS", "SNUMIX", "SPINFO", "STAUMIX",
        "STOPMIX", "TD",       "TE",      "TU",     "UCOUPL",   "UMIX",   "UPMNS",  "UPMNSIN",
        "USQMIX",  "VCKM",     "VCKMIN",  "VMIX",   "YD",       "YE",     "YU"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        if (*names[i] == toupper((unsigned char)*word.start) && slha_equals(word, names[i]))
            return true;
    }
    return false;
}

void write_without_block_words(text *out, const char *message)
{
    for (const char *word = message; *word != '\0';) {
        const size_t size = strcspn(word, " ");
        const bool name = is_block_name((slha_span){word, size});
        const bool in_prose =
            word - message > 1 && word[-2] != ' ' && islower((unsigned char)*word);
        if (name && in_prose && !out->failed)
            out->bytes[out->size - 1] = '-';
        const char *quote = name && !in_prose ? "'" : "";
        text_string(out, quote);
        text_append(out, word, size);
        text_string(out, quote);
        word += size;
        if (*word == ' ')
            text_char(out, *word++);
    }
}
