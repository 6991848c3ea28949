/* The names of the coefficients in the bases of WET that can be read (arXiv:1712.05298). */
#ifndef SPECTRUM_GIVEN_WCXF_KEYS_H
#define SPECTRUM_GIVEN_WCXF_KEYS_H

#include <stdbool.h>

typedef enum { BASIS_FLAVIO, BASIS_EOS, BASIS_JMS, BASES } wcxf_basis;
extern const char *const wcxf_basis_names[BASES];

typedef struct {
    const char *name;
    wcxf_basis basis;
    int which; /* SUSYBSG_C7 and so on */
    bool is_imaginary_part;
} wcxf_dipole;

enum { WCXF_DIPOLES = 14 };
extern const wcxf_dipole wcxf_dipoles[WCXF_DIPOLES];

/* Whether it is an operator of b -> s q qbar, in any of those bases. */
bool is_four_quark_key(const char *key);

#endif
