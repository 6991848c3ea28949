/* Checks the EFT and the basis, and brings the dipoles to the manual's normalisation. */
#include "spectrum/given/wcxf.h"

#include <string.h>
#include <strings.h>

#include "slha/number.h"
#include "spectrum/given/units.h"
#include "spectrum/given/wcxf_file.h"

/* BASES after a refusal. */
static wcxf_basis basis_of(reader *r, const wcxf_file *f)
{
    const char *absent = f->eft.line == 0      ? "eft"
                         : f->basis.line == 0  ? "basis"
                         : f->values.line == 0 ? "values"
                                               : NULL;
    wcxf_basis basis = BASIS_FLAVIO;
    while (basis < BASES && strcasecmp(f->basis.text, wcxf_basis_names[basis]) != 0)
        basis++;
    if (absent != NULL)
        reader_fail(r, 0,
                    "the input is no SLHA, and as WCxf it lacks the key %s; give a whole WCxf file",
                    absent);
    else if (strcasecmp(f->eft.text, "WET") != 0)
        reader_fail(r, f->eft.line,
                    "the coefficients are for the EFT '%s'; match them to WET first, as with the "
                    "package wilson",
                    f->eft.text);
    else if (strcasecmp(f->basis.text, "FlavorKit") == 0)
        reader_fail(r, f->basis.line,
                    "a file in the basis FlavorKit lacks C7 and C8; give the spectrum of the same "
                    "run, with its block FWCOEF");
    else if (basis == BASES)
        reader_fail(r, f->basis.line,
                    "the basis '%s' is not supported; translate to flavio, EOS or JMS, as with the "
                    "package wilson",
                    f->basis.text);
    return r->failed ? BASES : basis;
}

/* JMS has the gauge couplings and the mass in its coefficients, and the primed ones for s -> b. */
static double complex from_jms(const reader *r, int which, double complex value, double scale)
{
    const susybsg_sminputs *sm = &r->result->sm;
    const running_sm at = running_five(sm, scale);
    const bool photon = which == SUSYBSG_C7 || which == SUSYBSG_C7P;
    const double coupling = sqrt(4 * M_PI * (photon ? 1 / sm->azinv : at.alphas));
    return (which >= SUSYBSG_C7P ? conj(value) : value) / (dipole_unit(r) * at.mb * coupling);
}

static void take_dipoles(reader *r, const wcxf_file *f, wcxf_basis basis)
{
    given_coefficients *given = &r->result->given;
    bool any = false;
    for (int i = 0; i < WCXF_DIPOLES; i++) {
        const wcxf_dipole *key = &wcxf_dipoles[i];
        if (f->dipoles[i].line == 0)
            continue;
        if (key->basis != basis)
            reader_fail(
                r, f->dipoles[i].line,
                "line %u has a coefficient of the basis %s, but the file's is %s; correct one",
                f->dipoles[i].line, wcxf_basis_names[key->basis], wcxf_basis_names[basis]);
        double complex value = from_public(f->dipoles[i].value) * (key->is_imaginary_part ? I : 1);
        if (basis == BASIS_JMS)
            value = from_jms(r, key->which, value, given->scale);
        given->series.c[0][key->which] =
            to_public(from_public(given->series.c[0][key->which]) + value);
        any = true;
    }
    if (!any && !has_dipoles(r->request->np))
        reader_warn(r, WARN_COEFFICIENTS, f->values.line,
                    "the file has none of C7, C8, C7' and C8' of b to s, so the rate is the SM's");
}

void read_wcxf(reader *r)
{
    const wcxf_file *f = r->file->wcxf;
    if (f->fault.text[0] != '\0')
        reader_fail(r, f->fault.line, "%s", f->fault.text);
    const wcxf_basis basis = basis_of(r, f);
    if (basis == BASES)
        return;
    double scale = NAN;
    (void)slha_real((slha_span){f->scale.text, strlen(f->scale.text)}, &scale);
    r->result->given.scale = given_scale(r, scale, f->scale.line, "the scale of the WCxf input");
    r->result->given.five_flavours = strcmp(f->generator.text, "susybsg-slha") == 0;
    take_dipoles(r, f, basis);
    if (f->four_quark.line != 0)
        reader_warn(r, WARN_OTHER_OPERATORS, f->four_quark.line,
                    "four-quark coefficients mix into C7, and are left out (%s at line %u)",
                    f->four_quark.text, f->four_quark.line);
}
