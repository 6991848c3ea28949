/* The class of each byte. */
#include "slha/characters.h"

/* Line ends are no blanks, so that skipping blanks stays within a line. The high bytes are those of
 * the byte-order mark, which `cat` leaves inside a stream, and of the no-break space. */
const unsigned char slha_character_class[256] = {
    [' '] = SLHA_BLANK,  ['\t'] = SLHA_BLANK, ['\v'] = SLHA_BLANK, ['\f'] = SLHA_BLANK,
    [0x1a] = SLHA_BLANK, [0xef] = SLHA_BLANK, [0xbb] = SLHA_BLANK, [0xbf] = SLHA_BLANK,
    [0xc2] = SLHA_BLANK, [0xa0] = SLHA_BLANK, ['#'] = SLHA_HASH};
