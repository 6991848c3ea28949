/* libsusybsg: BR(B -> Xs gamma) at NLO and NNLO in the SM, the two-Higgs-doublet model and the
 * MSSM.
 *
 * Names follow the SusyBSG manual (arXiv:0712.3265); masses and scales are in GeV. Every function
 * is re-entrant, and none prints, exits, or depends on the locale or on the floating-point state,
 * which it leaves as it was. To work with SLHA text and the program's settings, go to
 * susybsg_evaluator at the end.
 *
 * Start each input struct from its susybsg_default_* function, or from zeros. Later versions give
 * meaning to the `reserved` members, and zero there will always mean today's behaviour. They may
 * also add statuses, warnings and sources. */
#ifndef SUSYBSG_H
#define SUSYBSG_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(__GNUC__)
#define SUSYBSG_API __attribute__((visibility("default")))
#else
#define SUSYBSG_API
#endif

/* ---- Statuses and warnings ------------------------------------------------------------------ */

typedef enum {
    SUSYBSG_OK = 0,
    SUSYBSG_BAD_IMOD = 1,
    SUSYBSG_BAD_OPTION = 2,
    SUSYBSG_NEEDS_FLAVOUR = 3,
    SUSYBSG_NEEDS_DRBAR = 4, /* no longer given */
    SUSYBSG_NOT_FINITE = 6,
    SUSYBSG_NEGATIVE_RATE = 7,
    SUSYBSG_SCALE_MISMATCH = 8,
    SUSYBSG_NO_MEMORY = 9,
    SUSYBSG_RATE_TOO_LARGE = 10,
    SUSYBSG_NEEDS_ESTIMATE = 11,

    SUSYBSG_TACHYONIC_STOP = 20,
    SUSYBSG_TACHYONIC_SBOTTOM = 21,
    SUSYBSG_TACHYONIC_SQUARK = 22,
    SUSYBSG_MASSLESS_CHARGINO = 23,
    SUSYBSG_NO_BOTTOM_YUKAWA = 24,
    SUSYBSG_LARGE_BOTTOM_YUKAWA = 25,
    SUSYBSG_NO_THRESHOLDS = 26,
    SUSYBSG_MASS_HIERARCHY = 30,
    SUSYBSG_NOT_PERTURBATIVE = 31,
    SUSYBSG_YUKAWA_TOO_LARGE = 32,

    /* An input that is not finite or out of range. The message gives its name and the range. */
    SUSYBSG_BAD_MZ = 100,
    SUSYBSG_BAD_MW,
    SUSYBSG_BAD_MTPOLE,
    SUSYBSG_BAD_MBMB,
    SUSYBSG_BAD_HSM,
    SUSYBSG_BAD_ASMZ,
    SUSYBSG_BAD_AZINV,

    SUSYBSG_BAD_A0INV = 120,
    SUSYBSG_BAD_MCMC,
    SUSYBSG_BAD_RBS,
    SUSYBSG_BAD_HLAM,
    SUSYBSG_BAD_CCSL,
    SUSYBSG_BAD_BSL,
    SUSYBSG_BAD_WOLFENSTEIN,
    SUSYBSG_BAD_FIT,

    SUSYBSG_BAD_MUW = 140,
    SUSYBSG_BAD_MUT,
    SUSYBSG_BAD_MUB,
    SUSYBSG_BAD_MUC,
    SUSYBSG_BAD_E0,
    SUSYBSG_BAD_MUSUSY,
    SUSYBSG_BAD_MUMFV,
    SUSYBSG_BAD_MUHEAVY,
    SUSYBSG_BAD_MUOUT,

    SUSYBSG_BAD_SQUARK_MASS = 160,
    SUSYBSG_BAD_TRILINEAR,
    SUSYBSG_BAD_MHP,
    SUSYBSG_BAD_MG,
    SUSYBSG_BAD_M2,
    SUSYBSG_BAD_MU,
    SUSYBSG_BAD_TANB,
    SUSYBSG_BAD_MTDRBAR,
    SUSYBSG_BAD_FLAVOUR,
    SUSYBSG_BAD_CKM,
    SUSYBSG_BAD_M1,
    SUSYBSG_BAD_PHASE,
    SUSYBSG_BAD_ALIGNED,

    SUSYBSG_BAD_ERRORS = 180,
    SUSYBSG_BAD_REFERENCE,
    SUSYBSG_BAD_COEFFICIENTS,

    /* From an evaluator. susybsg_error explains the first three. */
    SUSYBSG_BAD_SETTING = 200,
    SUSYBSG_BAD_SPECTRUM,
    SUSYBSG_CANNOT_READ,
    SUSYBSG_UNKNOWN_NAME,
    SUSYBSG_NO_RESULT,
    SUSYBSG_INTERRUPTED,
    SUSYBSG_NEEDS_EVALUATOR,
    SUSYBSG_COMPRESSED /* only in the column "status" of susybsg_evaluate_many */
} susybsg_status;

/* Bits of a `warnings` member. The result stands, but deserves less trust. */
enum {
    SUSYBSG_WARN_MUMFV = 1 << 0,           /* mumfv is far from mususy */
    SUSYBSG_WARN_LARGE_LOG = 1 << 1,       /* superpartners too heavy for fixed order */
    SUSYBSG_WARN_LARGE_MIXING = 1 << 2,    /* too much flavour mixing for the MFV two-loop terms */
    SUSYBSG_WARN_YUKAWA = 1 << 3,          /* a Yukawa coupling is not perturbative */
    SUSYBSG_WARN_REFERENCE_E0 = 1 << 4,    /* no anchored prediction at this E0 */
    SUSYBSG_WARN_ANCHORED_ZERO = 1 << 5,   /* the anchored prediction was raised to zero */
    SUSYBSG_WARN_SMALL_RATE = 1 << 6,      /* new physics cancels most of the SM amplitude */
    SUSYBSG_WARN_MUSUSY = 1 << 7,          /* mususy is far from the squark masses */
    SUSYBSG_WARN_LIGHT_SPECTRUM = 1 << 8,  /* a new particle is too light to integrate out */
    SUSYBSG_WARN_ENDPOINT = 1 << 9,        /* E0 is too high for the local expansion */
    SUSYBSG_WARN_HEAVY_HIGGS = 1 << 10,    /* mHp is too far above the squark masses */
    SUSYBSG_WARN_LARGE_TWO_LOOP = 1 << 11, /* the gluino's terms are no small correction */
    SUSYBSG_WARN_THRESHOLDS = 1 << 12,     /* appendix B alone misleads: use the full thresholds */
    SUSYBSG_WARN_NNLO_SCALES = 1 << 13,    /* mub or muc lies outside 1.25 to 5 GeV */
    SUSYBSG_WARN_NNLO_CUT = 1 << 14,       /* E0 lies outside 0.9 to 1.8 GeV */
    SUSYBSG_WARN_DOUBLETS = 1 << 15, /* without an alignment, 1% of the rate does not decouple */
    SUSYBSG_WARN_HEAVY_GLUINO = 1 << 16, /* ln(mg / stop masses) is large, and not summed */
    SUSYBSG_WARN_LARGE_ERROR = 1 << 17,  /* the new-physics error exceeds 0.23e-4 */
    SUSYBSG_WARN_CHARM_LOOP = 1 << 18,   /* H+ has a loop with the charm, known at one loop only */
    SUSYBSG_WARN_NEUTRAL_SCALARS = 1 << 19 /* their loops would matter, and are left out */
};

/* One line of static text each, without a full stop; never NULL. `warning` is a single bit. */
SUSYBSG_API const char *susybsg_status_message(susybsg_status status);
SUSYBSG_API const char *susybsg_warning_message(unsigned warning);
SUSYBSG_API const char *susybsg_version(void);

/* ---- Inputs --------------------------------------------------------------------------------- */

typedef struct {
    double re, im;
} susybsg_complex;

typedef struct {
    double mz, mw; /* pole masses */
    double mtpole;
    double mbmb;  /* MSbar mb(mb) */
    double hsm;   /* mass of the SM-like Higgs boson */
    double asmz;  /* MSbar alpha_s(mZ) */
    double azinv; /* MSbar 1/alpha(mZ) */
    double reserved[5];
} susybsg_sminputs;

typedef struct {
    double a0inv;                     /* 1/alpha(0) */
    double mcmc;                      /* MSbar mc(mc) */
    double rbs;                       /* mb/ms */
    double hlam;                      /* HQET lambda_2, GeV^2 */
    double ccsl;                      /* semileptonic phase-space factor C */
    double bsl;                       /* BR(B -> Xc e nu) */
    double lambda, A, rhobar, etabar; /* Wolfenstein parameters */
    double reserved[6];
} susybsg_brinputs;

/* The fit to semileptonic moments, in the kinetic scheme at 1 GeV. The NNLO rate takes these in
 * place of mbmb, mcmc, hlam, ccsl and bsl. They are correlated, so change them together. */
typedef struct {
    double bsl;    /* BR(B -> Xc e nu) */
    double mb;     /* kinetic mass */
    double mc;     /* MSbar mc(2 GeV) */
    double mupi2;  /* GeV^2 */
    double rhoD3;  /* GeV^3 */
    double muG2;   /* GeV^2 */
    double rhoLS3; /* GeV^3 */
} susybsg_fit;

/* The scales and the photon-energy cut of getBR. */
typedef struct {
    double muw; /* matching scale of the light quarks; 0 for 2 mW */
    double mut; /* that of the top quark and of new physics; 0 for 2 mW */
    double mub, muc;
    double E0;
    double reserved[3];
} susybsg_scales;

/* The quarks for which the doublets' mass matrix is diagonal, where msq3 differs from msql. MANUAL
 * takes it as diagonal for both, which SU(2) forbids. */
enum { SUSYBSG_ALIGNMENT_MANUAL = 0, SUSYBSG_ALIGNMENT_UP = 1, SUSYBSG_ALIGNMENT_DOWN = 2 };

/* SLHA sign conventions. A negative squark mass parameter m stands for the mass squared -m^2. */
typedef struct {
    double msq3, mstr, msbr;
    double msql; /* doublets of the first two generations; where they differ, the second */
    double At, Ab;
    double mHp;
    double mg; /* gluino mass, with the sign of M3 */
    double M2, mu, tanb;
    double mtdrbar; /* DRbar top mass at mususy for the stop matrix; 0 to have it computed */
    double M1;      /* for the full thresholds; 0 for 5/3 tan^2(theta_W) M2, with M2's phase */
    /* In radians. Each parameter is its real member above times exp(i phase). */
    double phase_mu, phase_At, phase_Ab, phase_M1, phase_M2, phase_mg;
    /* A SUSYBSG_ALIGNMENT_*. msq3 and msql are the entries in the basis where the matrix is
     * diagonal. In imod 4 it says how msq2 was made, and MANUAL takes msq2 as it stands. */
    int alignment;
    int reserved_flags[1];
} susybsg_susy;

/* SLHA2 matrices at mususy in the super-CKM basis: [i][j] is entry (i + 1, j + 1) of the block,
 * with both triangles filled. What susybsg_susy also holds is taken from there, not from here:
 * [2][2] of all five squark matrices, and msq2[1][1]. */
typedef struct {
    susybsg_complex msq2[3][3], msu2[3][3], msd2[3][3];
    susybsg_complex tu[3][3], td[3][3];
    susybsg_complex vckm[3][3]; /* in the phase convention of the matrices above */
    double vev;                 /* HMIX 3, about 246; 0 to have it computed */
    /* The measured CKM matrix, to which the coefficients are normalised; vckm is then the
     * generator's. With lambda = 0, vckm is taken for the measured matrix. */
    double lambda, A, rhobar, etabar;
    double reserved[3];
} susybsg_flavour;

enum {
    SUSYBSG_IMOD_SM = 0,
    SUSYBSG_IMOD_THDM = 1,
    SUSYBSG_IMOD_EFFECTIVE = 2,
    SUSYBSG_IMOD_FULL = 3,
    SUSYBSG_IMOD_FLAVOUR = 4,
    SUSYBSG_IMOD_COEFFICIENTS = 5 /* for an evaluator only */
};

enum { SUSYBSG_DRBAR = 0, SUSYBSG_ONSHELL = 1 };

enum { SUSYBSG_NLO = 0, SUSYBSG_NNLO = 1 };

/* MANUAL: appendices B and C alone. FULL: also the flavour-changing and electroweak thresholds, and
 * the neutralino loops. AUTO: FULL in imod 4, and MANUAL otherwise. */
enum { SUSYBSG_THRESHOLDS_AUTO = 0, SUSYBSG_THRESHOLDS_MANUAL = 1, SUSYBSG_THRESHOLDS_FULL = 2 };

/* Yukawa types. The first four are numbered as by 2HDMC. */
enum {
    SUSYBSG_TYPE_I = 1,
    SUSYBSG_TYPE_II = 2,
    SUSYBSG_TYPE_Y = 3,
    SUSYBSG_TYPE_X = 4,
    SUSYBSG_TYPE_ALIGNED = 5
};

/* What WilsonCoeff takes. Members that the imod does not use are not looked at. */
typedef struct {
    int imod;
    int thdm_type;      /* imod 1 only; 0 for type II */
    int scheme_squarks; /* SUSYBSG_DRBAR or SUSYBSG_ONSHELL */
    int scheme_mfv;     /* likewise */
    int resum;          /* 1: match heavy particles at their own scales, and run to mu0 at NLL */
    int thresholds;     /* a SUSYBSG_THRESHOLDS_* */
    int order;      /* SUSYBSG_NNLO: imod 1 is matched at three loops, at mu0 whatever resum says */
    int estimate;   /* 1: estimate the missing orders, for errors.new_physics = SUSYBSG_AUTO */
    double mu0;     /* matching scale; 0 for 2 mW */
    double mususy;  /* scale of the DRbar parameters; 0 for that of the stop mass parameters */
    double mumfv;   /* scale of the MFV condition; 0 for mususy */
    double muheavy; /* the superpartners' scale for resum; 0 for the stops' geometric mean */
    /* SUSYBSG_TYPE_ALIGNED: H+ couples with zeta exp(i phase). Type II is zeta_u = cot(beta),
     * zeta_d = -tan(beta). */
    double zeta_u, zeta_d, phase_u, phase_d;
    susybsg_susy susy;              /* imod 1 needs only mHp and tanb */
    const susybsg_flavour *flavour; /* imod 4 only */
} susybsg_model;

/* For errors.new_physics: take the estimate that WilsonCoeff made for the point. */
#define SUSYBSG_AUTO (-1.0)

/* Standard deviations: relative where a comment says so, or else in the units of their inputs. */
typedef struct {
    double intrinsic;   /* relative, of the NLO rate */
    double new_physics; /* relative, of each new-physics term of the amplitude; or SUSYBSG_AUTO */
    double mtpole, mbmb, asmz;
    double mcmc, hlam, ccsl, bsl, lambda, A, rhobar, etabar;
    double nonperturbative, higher_orders, interpolation; /* relative, of the NNLO rate */
    double reserved[4];
} susybsg_errors;

/* The published SM prediction and the measured average, both for the cut E0. */
typedef struct {
    double sm, sm_error;
    double measured, measured_error;
    double E0;
    double reserved[3];
} susybsg_reference;

/* Section 4 of the manual. The default model is the SM, with all else zero. */
SUSYBSG_API void susybsg_default_sminputs(susybsg_sminputs *sm);
SUSYBSG_API void susybsg_default_brinputs(susybsg_brinputs *b);
SUSYBSG_API void susybsg_default_scales(susybsg_scales *scales);
SUSYBSG_API void susybsg_default_model(susybsg_model *model);
SUSYBSG_API void susybsg_default_errors(susybsg_errors *errors);
SUSYBSG_API void susybsg_default_reference(susybsg_reference *reference);

/* ---- WilsonCoeff ---------------------------------------------------------------------------- */

/* C = C[0] + alpha_s(mu0) / (4 pi) C[1] in the manual's eq. (1). C7 and C8 are the plain
 * coefficients, not the effective ones. At leading order C1..C6 vanish, but for the SM's C2 = 1. */
typedef struct {
    double ci[6]; /* order 1 of C1..C6 */
    susybsg_complex c7[2], c8[2];
    susybsg_complex c7p[2], c8p[2]; /* opposite chirality, also normalised to mb */
    /* The factors of (alpha_s(mu0) / (4 pi))^2 in new physics. Only the NNLO rate uses them. */
    double c3_nnlo, c4_nnlo;
    susybsg_complex c7_nnlo, c8_nnlo;
} susybsg_coefficients;

/* The parts of the new-physics coefficients. */
enum {
    SUSYBSG_SOURCE_CHARGED_HIGGS = 0, /* as in the two-Higgs-doublet model */
    SUSYBSG_SOURCE_CHARGINO = 1,      /* with its gluon corrections */
    SUSYBSG_SOURCE_GLUINO = 2,        /* two-loop gluino and four-squark terms */
    SUSYBSG_SOURCE_TANBETA = 3,       /* all that the epsilons of appendix C change */
    SUSYBSG_SOURCE_FLAVOUR = 4,       /* squark flavour mixing, and the full thresholds */
    SUSYBSG_SOURCE_COUNT = 5,
    SUSYBSG_SOURCE_SLOTS = 8 /* those not in use are zero */
};

/* The order of `masses` and `eqmass`. */
enum {
    SUSYBSG_MASS_TOP,
    SUSYBSG_MASS_W,
    SUSYBSG_MASS_GLUINO,
    SUSYBSG_MASS_CHARGED_HIGGS,
    SUSYBSG_MASS_STOP1,
    SUSYBSG_MASS_STOP2,
    SUSYBSG_MASS_SBOTTOM1,
    SUSYBSG_MASS_SBOTTOM2,
    SUSYBSG_MASS_SUP_LEFT,
    SUSYBSG_MASS_SSTRANGE_LEFT,
    SUSYBSG_MASS_CHARGINO1,
    SUSYBSG_MASS_CHARGINO2,
    SUSYBSG_MASS_COUNT
};

typedef struct {
    susybsg_coefficients sm, np;
    susybsg_coefficients source[SUSYBSG_SOURCE_SLOTS]; /* these add up to np */
    double mu0, mususy, mumfv, muheavy;                /* as used; 0 where not used */
    double alphas;                                     /* alpha_s(mu0), five flavours */
    double eps_b, delta_b;                             /* appendix C; delta_b is 0 but in imod 2 */
    double term_size; /* root sum of squares of the new-physics terms of C7 + C8/4 */
    double masses[SUSYBSG_MASS_COUNT]; /* in the loops; 0 for a particle that the imod lacks */
    /* What b -> d has beyond np, in units of Vtd* Vtb: C7, C8, C7', C8' at order 0. */
    susybsg_complex b_to_d[4];
    /* With model.estimate, the missing orders of C7 + C8/4, and of C7' + C8'/4. */
    double missing, missing_primed;
    double eps_b_im;                /* with CP phases; eps_b and delta_b are real parts */
    double c1_im;                   /* of order 1 of the new-physics C1; the other five stay real */
    int eqmass[SUSYBSG_MASS_COUNT]; /* 1 for a mass within 1% of another */
    int prob;                       /* 1 if any eqmass is; the result is accurate all the same */
    unsigned warnings;
    int has_b_to_d;  /* 0 where the new physics of b -> d is not computed */
    int has_missing; /* 1 with model.estimate */
    int reserved_flags[4];
} susybsg_wilson;

/* The matching conditions at mu0. On failure *wilson is all zero. */
SUSYBSG_API susybsg_status susybsg_wilson_coeff(const susybsg_sminputs *sm,
                                                const susybsg_model *model, susybsg_wilson *wilson);

/* Holds scratch memory, and what one call can reuse of the last. It changes the time taken, never
 * a bit of a result. Use one for each thread. _new gives NULL without memory, and _free accepts
 * NULL. */
typedef struct susybsg_workspace susybsg_workspace;
SUSYBSG_API susybsg_workspace *susybsg_workspace_new(void);
SUSYBSG_API void susybsg_workspace_free(susybsg_workspace *workspace);

/* susybsg_wilson_coeff with a workspace, which may be NULL. */
SUSYBSG_API susybsg_status susybsg_match(const susybsg_sminputs *sm, const susybsg_model *model,
                                         susybsg_workspace *workspace, susybsg_wilson *wilson);

/* ---- The coefficients at another scale ------------------------------------------------------- */

enum { SUSYBSG_C7 = 6, SUSYBSG_C8, SUSYBSG_C7P, SUSYBSG_C8P, SUSYBSG_OPERATORS };

/* C = sum over n of (alpha_s / (4 pi))^n c[n], for C1..C8, C7', C8'; not the effective ones. */
typedef struct {
    susybsg_complex c[3][SUSYBSG_OPERATORS];
} susybsg_series;

typedef struct {
    susybsg_series sm, np, source[SUSYBSG_SOURCE_SLOTS];
    double mu, alphas; /* alpha_s(mu), five flavours */
    double reserved[6];
    int orders; /* 2 at NLO, 3 at NNLO; c[2] is zero at NLO */
    int reserved_flags[3];
} susybsg_evolved;

/* Runs the coefficients from wilson->mu0 to mu, 2 to 1000 GeV or 0 for mu0, with five flavours.
 * `order` is SUSYBSG_NLO or SUSYBSG_NNLO. `workspace` may be NULL. On failure *evolved is all zero.
 */
SUSYBSG_API susybsg_status susybsg_evolve(const susybsg_sminputs *sm, const susybsg_wilson *wilson,
                                          int order, double mu, susybsg_workspace *workspace,
                                          susybsg_evolved *evolved);

/* ---- getBR ---------------------------------------------------------------------------------- */

/* The branching ratio, averaged over B and anti-B, for new-physics coefficients at the scale mut
 * from any origin. `np` may be NULL for the SM. On failure *br is zero. */
SUSYBSG_API susybsg_status susybsg_get_br(const susybsg_sminputs *sm, const susybsg_brinputs *b,
                                          const susybsg_scales *scales,
                                          const susybsg_coefficients *np, double *br);

/* ---- getBR with the SM value, the uncertainty and the anchored prediction -------------------- */

typedef struct {
    susybsg_brinputs brinputs;
    susybsg_scales scales;
    susybsg_errors errors;
    susybsg_reference reference;
    susybsg_fit fit, fit_errors; /* for the NNLO rate, which has the correlations of the 2015 fit */
    int order;                   /* SUSYBSG_NLO or SUSYBSG_NNLO */
    int reserved_options[1];
    double reserved[1];
} susybsg_rate_settings;

SUSYBSG_API void susybsg_default_rate_settings(susybsg_rate_settings *settings);

/* The inputs, scales and errors of arXiv:1503.01789, for the NNLO rate. It matches all at mut. */
SUSYBSG_API void susybsg_nnlo2015(susybsg_sminputs *sm, susybsg_rate_settings *settings);

/* As susybsg_get_br, at NNLO whatever settings->order says. */
SUSYBSG_API susybsg_status susybsg_get_br_nnlo(const susybsg_sminputs *sm,
                                               const susybsg_rate_settings *settings,
                                               const susybsg_coefficients *np, double *br);

/* All errors are absolute. */
typedef struct {
    double br, br_error;
    double br_sm, br_sm_error;
    double error_intrinsic, error_parametric, error_new_physics; /* br_error, in quadrature */
    double anchored, anchored_error;  /* reference.sm + br - br_sm, not below zero */
    double pull;                      /* (anchored - measured) / their combined error */
    double muw, mut;                  /* as used */
    double br_d, br_d_error, br_d_sm; /* BR(B -> Xd gamma) */
    double acp, acp_error, acp_sm;    /* the short-distance CP asymmetry of B -> Xs gamma */
    double r_gamma, r_gamma_error, r_gamma_sm; /* (br + br_d) / BR(B -> Xc l nu) */
    double reserved[3];
    int has_anchored;  /* 0 at an E0 other than the reference's; then those three are zero */
    unsigned warnings; /* of the rate alone; see also susybsg_wilson.warnings */
    int has_acp;       /* 1 at NNLO */
    int has_br_d;      /* 1 at NNLO with wilson.has_b_to_d; then r_gamma holds too */
} susybsg_prediction;

/* `wilson` must be matched at mu0 = mut. `workspace` may be NULL. On failure *prediction is all
 * zero. */
SUSYBSG_API susybsg_status susybsg_predict(const susybsg_sminputs *sm,
                                           const susybsg_rate_settings *settings,
                                           const susybsg_wilson *wilson,
                                           susybsg_workspace *workspace,
                                           susybsg_prediction *prediction);

/* ---- SLHA text and settings in, any output format out ---------------------------------------- */

/* The program susybsg-slha as an object: its settings, one spectrum or none, and the outcome of the
 * last call that changed or evaluated them. Use one for each thread, and keep it from point to
 * point. What it returns by pointer holds until the next call that takes it without const.
 * _new gives the default settings and no spectrum, or NULL without memory; _free accepts NULL. */
typedef struct susybsg_evaluator susybsg_evaluator;
SUSYBSG_API susybsg_evaluator *susybsg_evaluator_new(void);
SUSYBSG_API void susybsg_evaluator_free(susybsg_evaluator *e);

/* Each call goes on top of the settings so far, and changes none if it fails. _configure is the
 * option -c, for a preset or a YAML file, and _set is -s, for "KEY=VALUE". */
SUSYBSG_API susybsg_status susybsg_configure(susybsg_evaluator *e, const char *name);
SUSYBSG_API susybsg_status susybsg_configure_yaml(susybsg_evaluator *e, const char *yaml,
                                                  size_t size);
SUSYBSG_API susybsg_status susybsg_set(susybsg_evaluator *e, const char *assignment);
SUSYBSG_API susybsg_status susybsg_set_number(susybsg_evaluator *e, const char *key, double value);
SUSYBSG_API void susybsg_reset_settings(susybsg_evaluator *e);

/* The option --strict, for 1: a warning fails its point. _reset_settings switches it off. */
SUSYBSG_API void susybsg_set_strict(susybsg_evaluator *e, int strict);

/* The YAML of a preset, such as "modern"; NULL for another name. */
SUSYBSG_API const char *susybsg_preset(const char *name);

/* Copies one spectrum, or with `slha` NULL goes back to settings alone. `source` names it in the
 * output, and may be NULL. Faults of the text show when it is evaluated. After a failure here,
 * nothing can be evaluated until a load succeeds. */
SUSYBSG_API susybsg_status susybsg_load(susybsg_evaluator *e, const char *slha, size_t size,
                                        const char *source);
SUSYBSG_API susybsg_status susybsg_load_file(susybsg_evaluator *e, const char *path);

SUSYBSG_API susybsg_status susybsg_evaluate(susybsg_evaluator *e);

/* Gives the inputs that the spectrum and the settings make, and computes nothing. In imod 4,
 * model->flavour points to *flavour. Given coefficients, several charged scalars and general
 * Yukawa couplings do not fit, and give SUSYBSG_NEEDS_EVALUATOR. On failure all three are zero. */
SUSYBSG_API susybsg_status susybsg_read(susybsg_evaluator *e, susybsg_sminputs *sm,
                                        susybsg_model *model, susybsg_flavour *flavour);

/* The program's messages for the outcome, which may repeat any bytes of the input. _error gives ""
 * where there is none, and _warning NULL past the last. `line` may be NULL; it gets the line of the
 * spectrum or the YAML, or 0. */
SUSYBSG_API const char *susybsg_error(const susybsg_evaluator *e, long *line);
SUSYBSG_API const char *susybsg_warning(const susybsg_evaluator *e, size_t index, long *line);

/* That warning's stable name, which the setting warnings.ignore takes. NULL past the last. */
SUSYBSG_API const char *susybsg_warning_name(const susybsg_evaluator *e, size_t index);

/* A result by its name in CSV or JSON, such as "br" or "acp_error"; or by its key, the value used
 * for a real setting. On failure *value is NaN. */
SUSYBSG_API susybsg_status susybsg_number(const susybsg_evaluator *e, const char *name,
                                          double *value);

/* The sum of the orders at scales.muout. `which` is 0 to 5 for C1 to C6, or SUSYBSG_C7 and so on.
 * On failure both are NaN. */
SUSYBSG_API susybsg_status susybsg_coefficient(susybsg_evaluator *e, int which, susybsg_complex *sm,
                                               susybsg_complex *np);

/* What the program writes for the point, good or bad, in the format "slha", "csv", "json", "wcxf"
 * or "report"; or with "config" or "settings", for --print-config or --list-settings. A zero
 * follows the bytes, and `size` may be NULL. On failure they are empty. */
SUSYBSG_API susybsg_status susybsg_output(susybsg_evaluator *e, const char *format,
                                          const char **bytes, size_t *size);

/* The names of the CSV columns from "status" on; NULL past the last. New ones come last. */
SUSYBSG_API const char *susybsg_column(size_t index);

/* Evaluates many points, and leaves the settings as they were. At point i, the setting keys[a] is
 * numbers[a][i], or where numbers[a] is NULL the text words[a][i]; `words` may otherwise be NULL.
 *
 * For c below `width`, columns[c][i] gets the value of susybsg_column(c), unless columns[c] is
 * NULL: for "status" a susybsg_status, and NaN where CSV has no number. messages[i] gets the column
 * "message", unless `messages` is NULL. A bad value or point fails only itself, and not the call.
 */
SUSYBSG_API susybsg_status susybsg_scan(susybsg_evaluator *e, size_t points, size_t axes,
                                        const char *const keys[], const double *const numbers[],
                                        const char *const *const words[], size_t width,
                                        double *const columns[], const char *messages[]);

/* In place of a size: the input is the path of a file, or a spectrum whose ends are unclear. */
#define SUSYBSG_PATH ((size_t)-1)
#define SUSYBSG_UNCLEAR ((size_t)-2)

/* As susybsg_scan, for many spectra under the present settings. Point i has the sizes[i] bytes at
 * inputs[i], or for NULL the settings alone. The evaluator's own spectrum stays loaded. */
SUSYBSG_API susybsg_status susybsg_evaluate_many(susybsg_evaluator *e, size_t points,
                                                 const char *const inputs[], const size_t sizes[],
                                                 size_t width, double *const columns[],
                                                 const char *messages[]);

/* The option --stream, for one stream. _new gives NULL without memory, and _free accepts NULL. */
typedef struct susybsg_splitter susybsg_splitter;
SUSYBSG_API susybsg_splitter *susybsg_splitter_new(void);
SUSYBSG_API void susybsg_splitter_free(susybsg_splitter *s);

/* Finds up to `most` whole spectra at the start of `bytes`, as the `inputs` and `sizes` of
 * susybsg_evaluate_many, and returns their number. They take *used bytes. The next call must start
 * with the rest, and with all that has arrived since; `at_end` is 1 once no more will. */
SUSYBSG_API size_t susybsg_split(susybsg_splitter *s, const char *bytes, size_t size, int at_end,
                                 size_t most, const char *inputs[], size_t sizes[], size_t *used);

/* The column "warning_names" for one of the `messages` of many points. */
SUSYBSG_API const char *susybsg_scan_warning_names(const char *message);

/* Ends the running call for many points, or else the next, with SUSYBSG_INTERRUPTED. Any thread or
 * signal handler may call this at any time. */
SUSYBSG_API void susybsg_interrupt(susybsg_evaluator *e);

#ifdef __cplusplus
}
#endif

#endif
