/* The imod and the Yukawa type that settings select, and what else they then need. */
#include "point/settings_model.h"

#include "point/further_settings.h"

int type_of_settings(const settings *s)
{
    const int type = s->values.model.thdm_type;
    if (type != 0 && type != TYPE_GENERAL)
        return type;
    return s->gives_zeta ? SUSYBSG_TYPE_ALIGNED : 0;
}

bool has_only_rho(const settings *s)
{
    return has_rho(&s->values.scalars) && type_of_settings(s) == 0 &&
           !SETTING_GIVEN(s, model.susy.tanb);
}

/* The lowest imod that uses a setting under `susy`. */
static int imod_needing(const setting *which)
{
    const bool higgs = SETTING_IN(which, model.susy.mHp) || SETTING_IN(which, model.susy.tanb);
    return higgs ? SUSYBSG_IMOD_THDM : SUSYBSG_IMOD_EFFECTIVE;
}

int imod_of_settings(const settings *s)
{
    if (s->values.model.imod != IMOD_AUTO)
        return s->values.model.imod;
    if (SETTING_GIVEN(s, np))
        return SUSYBSG_IMOD_COEFFICIENTS;
    if (SETTING_GIVEN(s, insertions))
        return SUSYBSG_IMOD_FLAVOUR;
    int imod = type_of_settings(s) == SUSYBSG_TYPE_ALIGNED || SETTING_GIVEN(s, scalars)
                   ? SUSYBSG_IMOD_THDM
                   : SUSYBSG_IMOD_SM;
    for (size_t i = 0; i < setting_count; i++) {
        if (!s->given[i] || !SETTING_IN(&setting_table[i], model.susy))
            continue;
        if (imod_needing(&setting_table[i]) > SUSYBSG_IMOD_THDM)
            return SUSYBSG_IMOD_FULL;
        imod = SUSYBSG_IMOD_THDM;
    }
    return imod;
}

/* Of those under `susy`, the ones from mtdrbar on have defaults. */
static bool is_required(const setting *which, int imod, bool aligned, bool only_rho)
{
    if (SETTING_IN(which, model.zeta_u) || SETTING_IN(which, model.zeta_d))
        return aligned;
    if (SETTING_IN(which, model.susy.tanb) && (aligned || only_rho))
        return false;
    return SETTING_IN(which, model.susy) &&
           which->offset < offsetof(parameters, model.susy.mtdrbar) && imod >= imod_needing(which);
}

static bool coefficients_suffice(const settings *s, text *why)
{
    const bool enough = has_dipoles(&s->values.np);
    if (!enough)
        text_string(
            why,
            "without a spectrum, imod 5 needs np.c7, np.c8, np.c7p or np.c8p; add with -s or -c");
    return enough;
}

static bool scalars_suffice(const settings *s, text *why)
{
    if (s->values.model.thdm_type != TYPE_GENERAL || has_rho(&s->values.scalars))
        return second_scalar_is_whole(&s->values.scalars.second, why);
    text_string(why, "thdm_type general needs a spectrum with its couplings, or thdm.rho_tt and "
                     "its like; leave out -n, or add with -s or -c");
    return false;
}

bool settings_suffice(const settings *s, text *why)
{
    const int imod = imod_of_settings(s);
    if (imod == SUSYBSG_IMOD_COEFFICIENTS)
        return coefficients_suffice(s, why);
    if (imod == SUSYBSG_IMOD_THDM && !scalars_suffice(s, why))
        return false;
    if (imod == SUSYBSG_IMOD_FLAVOUR && !SETTING_GIVEN(s, insertions) &&
        !(SETTING_SINGLED_OUT(s, alignment) && s->values.alignment != SUSYBSG_ALIGNMENT_MANUAL)) {
        text_string(why, "imod 4 needs an SLHA2 spectrum or insertions; leave out -n, use imod 3, "
                         "or set insertions.d_ll");
        return false;
    }
    const bool aligned = imod == SUSYBSG_IMOD_THDM && type_of_settings(s) == SUSYBSG_TYPE_ALIGNED;
    const bool only_rho = imod == SUSYBSG_IMOD_THDM && has_only_rho(s);
    int missing = 0;
    for (size_t i = 0; i < setting_count; i++) {
        const setting *which = &setting_table[i];
        if (s->given[i] || !is_required(which, imod, aligned, only_rho))
            continue;
        if (missing++ == 0)
            text_printf(why, "without a spectrum, imod %d needs %s", imod, which->key);
        else
            text_printf(why, ", %s", which->key);
    }
    if (missing > 0)
        text_string(why, "; add with -s or -c");
    return missing == 0;
}
