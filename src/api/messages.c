/* The text of each status and warning, and the version. */
#include <stddef.h>

#include "susybsg.h"

static const struct {
    susybsg_status status;
    const char *text;
} status_messages[] = {
    {SUSYBSG_OK, "no error"},
    {SUSYBSG_BAD_IMOD, "imod must be 0, 1, 2, 3 or 4"},
    {SUSYBSG_BAD_OPTION, "a scheme, an order, the Yukawa type or a switch has an unknown value"},
    {SUSYBSG_NEEDS_FLAVOUR, "imod 4 needs the squark flavour matrices of SLHA2; use imod 3"},
    {SUSYBSG_NEEDS_DRBAR, "imod 4 needs squark parameters in the DRbar scheme; use imod 3"},
    {SUSYBSG_NOT_FINITE, "the result is not finite at this point"},
    {SUSYBSG_NEGATIVE_RATE,
     "the rate is negative: E0 is too near the endpoint, or the corrections too large"},
    {SUSYBSG_SCALE_MISMATCH, "the coefficients must be matched at mu0 = mut"},
    {SUSYBSG_NO_MEMORY, "out of memory"},
    {SUSYBSG_RATE_TOO_LARGE,
     "the branching ratio would exceed 1: the new-physics terms are far too large"},
    {SUSYBSG_NEEDS_ESTIMATE,
     "the automatic new-physics error needs coefficients matched with estimate = 1"},
    {SUSYBSG_TACHYONIC_STOP, "a stop is tachyonic; check msq3, mstr and At - mu/tanb"},
    {SUSYBSG_TACHYONIC_SBOTTOM, "a sbottom is tachyonic; check msq3, msbr and Ab - mu*tanb"},
    {SUSYBSG_TACHYONIC_SQUARK, "a squark is tachyonic; check msql and the squark mass matrices"},
    {SUSYBSG_MASSLESS_CHARGINO, "a chargino is massless; check M2 and mu"},
    {SUSYBSG_NO_BOTTOM_YUKAWA,
     "no bottom Yukawa coupling gives mb: eps_b tan(beta) is too near -1, or a sbottom tachyonic"},
    {SUSYBSG_LARGE_BOTTOM_YUKAWA, "1 + eps_b tan(beta) is so small here that the bottom Yukawa "
                                  "coupling makes a sbottom tachyonic"},
    {SUSYBSG_NO_THRESHOLDS, "no Yukawa couplings and bare CKM matrix give the measured ones: the "
                            "thresholds are too large"},
    {SUSYBSG_NOT_PERTURBATIVE,
     "the two-loop terms exceed all one-loop terms together, so perturbation theory fails"},
    {SUSYBSG_YUKAWA_TOO_LARGE, "the top or bottom Yukawa coupling exceeds 7.26, so perturbation "
                               "theory fails; check tan(beta)"},
    {SUSYBSG_MASS_HIERARCHY, "the masses lie too far apart for the two-loop terms to be accurate"},
    {SUSYBSG_BAD_MZ, "mz must lie between 70 and 120 GeV"},
    {SUSYBSG_BAD_MW, "mw must lie between 60 GeV and 0.99 mz"},
    {SUSYBSG_BAD_MTPOLE, "mtpole must lie between 120 and 250 GeV"},
    {SUSYBSG_BAD_MBMB, "mbmb must lie between 3.5 and 5.5 GeV"},
    {SUSYBSG_BAD_HSM, "the Higgs mass hsm must lie between 1 and 2000 GeV"},
    {SUSYBSG_BAD_ASMZ, "asmz must lie between 0.09 and 0.135"},
    {SUSYBSG_BAD_AZINV, "azinv must lie between 110 and 150"},
    {SUSYBSG_BAD_A0INV, "a0inv must lie between 110 and 150"},
    {SUSYBSG_BAD_MCMC, "mcmc must lie between 0.9 and 1.8 GeV"},
    {SUSYBSG_BAD_RBS, "rbs must lie between 1 and 1e4"},
    {SUSYBSG_BAD_HLAM, "hlam must lie between 0 and 1 GeV^2"},
    {SUSYBSG_BAD_CCSL, "ccsl must lie between 0.1 and 1"},
    {SUSYBSG_BAD_BSL, "bsl must lie between 0.01 and 1"},
    {SUSYBSG_BAD_WOLFENSTEIN,
     "lambda must lie between 0.01 and 0.4, A between 0.1 and 1.5, rhobar and etabar within +-1"},
    {SUSYBSG_BAD_FIT, "the semileptonic fit must have bsl in 0.01 to 1, mb in 4 to 5 GeV, mc in "
                      "0.8 to 1.5 GeV, and the other four within +-1"},
    {SUSYBSG_BAD_MUW, "muw must lie between 10 and 1e5 GeV"},
    {SUSYBSG_BAD_MUT, "the matching scale mut (mu0) must lie between 10 and 1e5 GeV, and at NNLO "
                      "leave mt(mut) above 0.82 mW"},
    {SUSYBSG_BAD_MUB, "mub must lie between 1 and 20 GeV, and at NNLO leave alpha_s below 1"},
    {SUSYBSG_BAD_MUC,
     "muc must lie between 0.7 and 200 GeV, and give mc(muc)/mb(1S) between 0.1 and 0.45"},
    {SUSYBSG_BAD_E0,
     "E0 must be positive and below half the bottom mass: about 2.36 GeV, or at NNLO 2.28 GeV"},
    {SUSYBSG_BAD_MUSUSY, "mususy must lie between 10 and 1e7 GeV"},
    {SUSYBSG_BAD_MUMFV, "mumfv must lie between 10 and 1e19 GeV"},
    {SUSYBSG_BAD_MUHEAVY, "muheavy must lie between 10 and 1e7 GeV"},
    {SUSYBSG_BAD_MUOUT, "muout must lie between 2 and 1000 GeV"},
    {SUSYBSG_BAD_SQUARK_MASS, "msq3, mstr, msbr and msql must lie within +-1e7 GeV"},
    {SUSYBSG_BAD_TRILINEAR, "At and Ab must lie within +-1e7 GeV"},
    {SUSYBSG_BAD_MHP, "mHp must lie between 1 and 1e7 GeV"},
    {SUSYBSG_BAD_MG, "the size of the gluino mass mg must lie between 1 and 1e7 GeV"},
    {SUSYBSG_BAD_M2, "M2 must lie within +-1e7 GeV"},
    {SUSYBSG_BAD_MU, "mu must lie within +-1e7 GeV"},
    {SUSYBSG_BAD_TANB, "tanb must lie between 0.01 and 1e4"},
    {SUSYBSG_BAD_MTDRBAR, "the DRbar top mass must lie between 50 and 240 GeV"},
    {SUSYBSG_BAD_FLAVOUR,
     "the squark flavour matrices must be finite, the masses Hermitian, the vev 150 to 350 GeV"},
    {SUSYBSG_BAD_CKM, "the CKM matrix must be unitary within 1%, with |Vts Vtb| above 0.001"},
    {SUSYBSG_BAD_M1, "M1 must lie within +-1e7 GeV"},
    {SUSYBSG_BAD_PHASE, "each phase must lie within +-10 radians"},
    {SUSYBSG_BAD_ALIGNED, "zeta_u and zeta_d must lie within +-1e4"},
    {SUSYBSG_BAD_ERRORS, "each input error must lie between 0 and 100"},
    {SUSYBSG_BAD_REFERENCE, "the reference rates must lie between 1e-5 and 1e-2, with a positive "
                            "E0 and errors that are not negative and not both zero"},
    {SUSYBSG_BAD_COEFFICIENTS, "a Wilson coefficient is not finite"},
    {SUSYBSG_BAD_SETTING, "a setting is unknown, invalid or missing"},
    {SUSYBSG_BAD_SPECTRUM, "the spectrum cannot be used"},
    {SUSYBSG_CANNOT_READ, "a file cannot be read"},
    {SUSYBSG_UNKNOWN_NAME, "there is no result, coefficient or format of this name"},
    {SUSYBSG_NO_RESULT, "the point has no such result, or has not been evaluated"},
    {SUSYBSG_INTERRUPTED, "the scan was interrupted"},
    {SUSYBSG_COMPRESSED, "the input is compressed"},
    {SUSYBSG_NEEDS_EVALUATOR, "a susybsg_model cannot hold given coefficients, several charged "
                              "scalars or general Yukawa couplings; use susybsg_evaluate"},
};

const char *susybsg_status_message(susybsg_status status)
{
    for (size_t i = 0; i < sizeof status_messages / sizeof *status_messages; i++)
        if (status_messages[i].status == status)
            return status_messages[i].text;
    return "unknown status";
}

const char *susybsg_warning_message(unsigned warning)
{
    switch (warning) {
    case SUSYBSG_WARN_MUMFV:
        return "mumfv is over 10 times above or below mususy, too far for a fixed order; "
               "run the flavour mixing with the generator and use imod 4";
    case SUSYBSG_WARN_LARGE_LOG:
        return "the stops are over 10 times heavier than the matching scale, so the logarithm is "
               "too large for a fixed order; turn the resummation on";
    case SUSYBSG_WARN_LARGE_MIXING:
        return "squark flavour mixing is large (a mass insertion or its effect on C7 exceeds 0.1), "
               "so the two-loop "
               "terms, which assume minimal flavour violation, do not apply";
    case SUSYBSG_WARN_YUKAWA:
        return "the top or bottom Yukawa coupling exceeds 2.5, so perturbation theory is doubtful";
    case SUSYBSG_WARN_REFERENCE_E0:
        return "E0 differs from that of the reference values, so the anchored prediction and the "
               "pull are left out";
    case SUSYBSG_WARN_ANCHORED_ZERO:
        return "the new-physics shift exceeds the reference SM value, so the anchored prediction "
               "is set to zero";
    case SUSYBSG_WARN_SMALL_RATE:
        return "new physics cancels most of the SM amplitude, so higher orders matter";
    case SUSYBSG_WARN_MUSUSY:
        return "mususy is over 10 times above or below the stop masses, too far for a fixed order";
    case SUSYBSG_WARN_LIGHT_SPECTRUM:
        return "a new particle is lighter than 45 GeV, too light to integrate out at the weak "
               "scale";
    case SUSYBSG_WARN_ENDPOINT:
        return "E0 is above 2 GeV, where the rate depends on the shape function, which is left out";
    case SUSYBSG_WARN_LARGE_TWO_LOOP:
        return "the two-loop terms are too large to be a correction";
    case SUSYBSG_WARN_HEAVY_HIGGS:
        return "mHp is so far above the squark masses that its loops mix their flavours strongly, "
               "so the two-loop terms are unreliable";
    case SUSYBSG_WARN_THRESHOLDS:
        return "the flavour-changing thresholds that appendix B leaves out matter here, and can "
               "reverse the sign of the mixing's effect";
    case SUSYBSG_WARN_NNLO_SCALES:
        return "a scale lies outside the range for which the NNLO error holds: 1.25 to 5 GeV for "
               "mub and muc, 40 to 1000 GeV for mut";
    case SUSYBSG_WARN_NNLO_CUT:
        return "E0 lies outside 0.9 to 1.8 GeV, where the NNLO terms are known and the shape "
               "function can be left out";
    case SUSYBSG_WARN_DOUBLETS:
        return "msq3 differs from msql, and the manual's mass matrices then break SU(2): over 1% "
               "of the "
               "rate does not decouple; choose an alignment";
    case SUSYBSG_WARN_HEAVY_GLUINO:
        return "the gluino is over 10 times heavier than the stops, and that logarithm is not "
               "summed";
    case SUSYBSG_WARN_CHARM_LOOP:
        return "the loop of H+ with a charm or up quark lacks a leading logarithm, and has an "
               "error of 200%";
    case SUSYBSG_WARN_NEUTRAL_SCALARS:
        return "rho_sb or rho_bs is so large that the loops of the neutral scalars would matter, "
               "and they are left out";
    case SUSYBSG_WARN_LARGE_ERROR:
        return "the uncertainty of the new physics exceeds 0.23e-4, the SM's whole error of 2015";
    default:
        return "unknown warning";
    }
}

const char *susybsg_version(void)
{
    return PACKAGE_VERSION;
}
