/* The keys that matter to b -> s gamma. */
#include "spectrum/given/wcxf_keys.h"

#include <stdlib.h>
#include <string.h>

#include "susybsg.h"

const char *const wcxf_basis_names[] = {"flavio", "EOS", "JMS"};

const wcxf_dipole wcxf_dipoles[] = {{"C7_bs", BASIS_FLAVIO, SUSYBSG_C7, false},
                                    {"C8_bs", BASIS_FLAVIO, SUSYBSG_C8, false},
                                    {"C7p_bs", BASIS_FLAVIO, SUSYBSG_C7P, false},
                                    {"C8p_bs", BASIS_FLAVIO, SUSYBSG_C8P, false},
                                    {"b->s::Re{c7}", BASIS_EOS, SUSYBSG_C7, false},
                                    {"b->s::Im{c7}", BASIS_EOS, SUSYBSG_C7, true},
                                    {"b->s::c8", BASIS_EOS, SUSYBSG_C8, false},
                                    {"b->s::Re{c7'}", BASIS_EOS, SUSYBSG_C7P, false},
                                    {"b->s::Im{c7'}", BASIS_EOS, SUSYBSG_C7P, true},
                                    {"b->s::c8'", BASIS_EOS, SUSYBSG_C8P, false},
                                    {"dgamma_23", BASIS_JMS, SUSYBSG_C7, false},
                                    {"dG_23", BASIS_JMS, SUSYBSG_C8, false},
                                    {"dgamma_32", BASIS_JMS, SUSYBSG_C7P, false},
                                    {"dG_32", BASIS_JMS, SUSYBSG_C8P, false}};

/* As in V8udLR_2223 and S1udduRR_2322: two currents, each of an antiquark and a quark. */
static bool is_jms_four_quark(const char *key, const char *generations)
{
    const char *quarks = key + 1 + strspn(key + 1, "18");
    const size_t letters = strspn(quarks, "ud");
    if ((*key != 'V' && *key != 'S') || (letters != 2 && letters != 4) ||
        quarks + letters + 3 != generations || strlen(generations) != 4 ||
        strspn(generations, "123") != 4)
        return false;
    int net[2][3] = {{0}};
    for (int i = 0; i < 4; i++)
        net[quarks[letters == 4 ? i : i / 2] == 'd'][generations[i] - '1'] += i % 2 ? -1 : 1;
    return abs(net[1][2]) == 1 && net[1][1] == -net[1][2] && net[0][0] == 0 && net[0][1] == 0;
}

bool is_four_quark_key(const char *key)
{
    if (strncmp(key, "b->s::c", 7) == 0)
        return key[7] >= '1' && key[7] <= '6' && key[8] == '\0';
    const char *last = strrchr(key, '_');
    if (last == NULL)
        return false;
    if (strncmp(last, "_bs", 3) == 0)
        return strlen(last) == 5 && last[3] == last[4] && strchr("udscb", last[3]) != NULL;
    return is_jms_four_quark(key, last + 1);
}
