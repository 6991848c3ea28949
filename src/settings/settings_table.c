/* Every setting, in the order of config/paper.yaml. The defaults are the library's. */
#include "settings/settings.h"

static const choice imods[] = {
    {"auto", IMOD_AUTO}, {"0", 0}, {"1", 1}, {"2", 2}, {"3", 3}, {"4", 4},
    {"coefficients", 5}, {"5", 5}, {NULL, 0}};
static const choice schemes[] = {{"drbar", SUSYBSG_DRBAR},
                                 {"onshell", SUSYBSG_ONSHELL},
                                 {"on-shell", SUSYBSG_ONSHELL},
                                 {NULL, 0}};
static const choice switches[] = {{"false", 0}, {"true", 1}, {"no", 0}, {"yes", 1}, {"off", 0},
                                  {"on", 1},    {"0", 0},    {"1", 1},  {NULL, 0}};
static const choice observables[] = {
    {"computed", FOBS_COMPUTED}, {"anchored", FOBS_ANCHORED}, {NULL, 0}};
static const choice yukawa_types[] = {{"auto", 0},
                                      {"I", SUSYBSG_TYPE_I},
                                      {"II", SUSYBSG_TYPE_II},
                                      {"X", SUSYBSG_TYPE_X},
                                      {"Y", SUSYBSG_TYPE_Y},
                                      {"aligned", SUSYBSG_TYPE_ALIGNED},
                                      {"general", TYPE_GENERAL},
                                      {NULL, 0}};
static const choice orders[] = {{"nlo", SUSYBSG_NLO}, {"nnlo", SUSYBSG_NNLO}, {NULL, 0}};
static const choice sources[] = {{"auto", PARAMETERS_AUTO},
                                 {"running", PARAMETERS_RUNNING},
                                 {"poles", PARAMETERS_POLES},
                                 {"best", PARAMETERS_BEST},
                                 {NULL, 0}};
static const choice thresholds[] = {{"auto", SUSYBSG_THRESHOLDS_AUTO},
                                    {"manual", SUSYBSG_THRESHOLDS_MANUAL},
                                    {"full", SUSYBSG_THRESHOLDS_FULL},
                                    {NULL, 0}};
static const choice alignments[] = {{"manual", SUSYBSG_ALIGNMENT_MANUAL},
                                    {"up", SUSYBSG_ALIGNMENT_UP},
                                    {"down", SUSYBSG_ALIGNMENT_DOWN},
                                    {"best", ALIGNMENT_BEST},
                                    {NULL, 0}};
static const choice estimated[] = {{"auto", (int)SUSYBSG_AUTO}, {NULL, 0}};

/* clang-format off */
#define AT(member) offsetof(parameters, member)
#define REAL(key, member, low, high) {key, AT(member), SETTING_REAL, false, false, low, high, NULL}
#define AUTO(key, member, low, high) {key, AT(member), SETTING_REAL, true, false, low, high, NULL}
#define READ(key, member, low, high) {key, AT(member), SETTING_REAL, true, true, low, high, NULL}
#define WORD(key, member, words)     {key, AT(member), SETTING_CHOICE, false, false, 0, 0, words}
#define AUTO_WORD(key, member, words) {key, AT(member), SETTING_CHOICE, true, false, 0, 0, words}
#define ESTIMABLE(key, member, low, high) {key, AT(member), SETTING_REAL, false, false, low, high, estimated}
#define TEXT(key, member)            {key, AT(member), SETTING_TEXT, false, false, 0, 0, NULL}

const setting setting_table[] = {
    AUTO_WORD("imod",      model.imod,           imods),
    REAL("E0",             rate.scales.E0,       0.001, 2.5),
    WORD("resum",          model.resum,          switches),
    WORD("fobs",           fobs,                 observables),
    AUTO_WORD("thdm_type", model.thdm_type,      yukawa_types),
    WORD("rate",           rate.order,           orders),
    WORD("parameters",     source,               sources),
    WORD("thresholds",     model.thresholds,     thresholds),
    WORD("alignment",      alignment,            alignments),
    WORD("up_loop_squared", later.up_loop_squared, switches),

    {"warnings.ignore", AT(ignored), SETTING_WARNINGS, false, false, 0, 0, NULL},

    WORD("scheme.squarks", model.scheme_squarks, schemes),
    WORD("scheme.mfv",     model.scheme_mfv,     schemes),

    AUTO("scales.mut",     rate.scales.mut, 10, 1e5),
    AUTO("scales.muw",     rate.scales.muw, 10, 1e5),
    REAL("scales.mub",     rate.scales.mub, 1, 20),
    AUTO("scales.muc",     rate.scales.muc, 0.7, 200),
    READ("scales.mususy",  model.mususy,    10, 1e7),
    AUTO("scales.mumfv",   model.mumfv,     10, 1e19),
    AUTO("scales.muheavy", model.muheavy,   10, 1e7),
    AUTO("scales.muout",   muout,           2, 1000),

    READ("sminputs.mz",     sm.mz,     70, 120),
    READ("sminputs.mw",     sm.mw,     60, 100),
    READ("sminputs.mtpole", sm.mtpole, 120, 250),
    READ("sminputs.mbmb",   sm.mbmb,   3.5, 5.5),
    READ("sminputs.hsm",    sm.hsm,    1, 2000),
    READ("sminputs.asmz",   sm.asmz,   0.09, 0.135),
    READ("sminputs.azinv",  sm.azinv,  110, 150),

    REAL("brinputs.a0inv",  rate.brinputs.a0inv,  110, 150),
    REAL("brinputs.mcmc",   rate.brinputs.mcmc,   0.9, 1.8),
    REAL("brinputs.rbs",    rate.brinputs.rbs,    1, 1e4),
    REAL("brinputs.hlam",   rate.brinputs.hlam,   0, 1),
    REAL("brinputs.ccsl",   rate.brinputs.ccsl,   0.1, 1),
    REAL("brinputs.bsl",    rate.brinputs.bsl,    0.01, 1),
    REAL("brinputs.lambda", rate.brinputs.lambda, 0.01, 0.4),
    REAL("brinputs.A",      rate.brinputs.A,      0.1, 1.5),
    REAL("brinputs.rhobar", rate.brinputs.rhobar, -1, 1),
    REAL("brinputs.etabar", rate.brinputs.etabar, -1, 1),

    REAL("fit.bsl",    rate.fit.bsl,    0.01, 1),
    REAL("fit.mb",     rate.fit.mb,     4, 5),
    REAL("fit.mc",     rate.fit.mc,     0.8, 1.5),
    REAL("fit.mupi2",  rate.fit.mupi2,  -1, 1),
    REAL("fit.rhoD3",  rate.fit.rhoD3,  -1, 1),
    REAL("fit.muG2",   rate.fit.muG2,   -1, 1),
    REAL("fit.rhoLS3", rate.fit.rhoLS3, -1, 1),

    REAL("resolved.kappa_V",        later.resolved.kappa_V, -10, 10),
    REAL("resolved.kappa_V_error",  later.errors.kappa_V, 0, 10),
    REAL("resolved.kappa_88",       later.resolved.kappa_88, 0, 10),
    REAL("resolved.kappa_88_error", later.errors.kappa_88, 0, 10),
    REAL("resolved.d",              later.resolved.d, -0.2, 0.2),
    REAL("resolved.d_error",        later.errors.d, 0, 0.2),
    REAL("resolved.Lu",             later.resolved.Lu, -5, 5),
    REAL("resolved.Lu_error",       later.errors.Lu, 0, 5),
    REAL("resolved.Lc",             later.resolved.Lc, -1, 1),
    REAL("resolved.Lc_error",       later.errors.Lc, 0, 1),
    REAL("resolved.L78",            later.resolved.L78, -1, 1),
    REAL("resolved.L78_error",      later.errors.L78, 0, 1),

    READ("thdm.zeta_u",  model.zeta_u,  -1e4, 1e4),
    READ("thdm.zeta_d",  model.zeta_d,  -1e4, 1e4),
    READ("thdm.phase_u", model.phase_u, -10, 10),
    READ("thdm.phase_d", model.phase_d, -10, 10),
    AUTO("thdm.mHp2",     scalars.second.mass,    1, 1e7),
    AUTO("thdm.zeta_u2",  scalars.second.zeta_u,  -1e4, 1e4),
    AUTO("thdm.zeta_d2",  scalars.second.zeta_d,  -1e4, 1e4),
    AUTO("thdm.phase_u2", scalars.second.phase_u, -10, 10),
    AUTO("thdm.phase_d2", scalars.second.phase_d, -10, 10),
    AUTO("thdm.rho_tt",   scalars.rho[RHO_TT], -10, 10),
    AUTO("thdm.rho_ct",   scalars.rho[RHO_CT], -10, 10),
    AUTO("thdm.rho_tc",   scalars.rho[RHO_TC], -10, 10),
    AUTO("thdm.rho_cc",   scalars.rho[RHO_CC], -10, 10),
    AUTO("thdm.rho_bb",   scalars.rho[RHO_BB], -10, 10),
    AUTO("thdm.rho_sb",   scalars.rho[RHO_SB], -10, 10),
    AUTO("thdm.rho_bs",   scalars.rho[RHO_BS], -10, 10),
    AUTO("thdm.phase_tt", scalars.rho_phase[RHO_TT], -10, 10),
    AUTO("thdm.phase_ct", scalars.rho_phase[RHO_CT], -10, 10),
    AUTO("thdm.phase_tc", scalars.rho_phase[RHO_TC], -10, 10),
    AUTO("thdm.phase_cc", scalars.rho_phase[RHO_CC], -10, 10),
    AUTO("thdm.phase_bb", scalars.rho_phase[RHO_BB], -10, 10),
    AUTO("thdm.phase_sb", scalars.rho_phase[RHO_SB], -10, 10),
    AUTO("thdm.phase_bs", scalars.rho_phase[RHO_BS], -10, 10),

    AUTO("np.c7",     np.dipoles[0].re, -100, 100),
    AUTO("np.c8",     np.dipoles[1].re, -100, 100),
    AUTO("np.c7p",    np.dipoles[2].re, -100, 100),
    AUTO("np.c8p",    np.dipoles[3].re, -100, 100),
    AUTO("np.c7_im",  np.dipoles[0].im, -100, 100),
    AUTO("np.c8_im",  np.dipoles[1].im, -100, 100),
    AUTO("np.c7p_im", np.dipoles[2].im, -100, 100),
    AUTO("np.c8p_im", np.dipoles[3].im, -100, 100),
    AUTO("np.scale",  np.scale, 2, 1e5),

    READ("susy.msq3",    model.susy.msq3,    -1e7, 1e7),
    READ("susy.mstr",    model.susy.mstr,    -1e7, 1e7),
    READ("susy.msbr",    model.susy.msbr,    -1e7, 1e7),
    READ("susy.msql",    model.susy.msql,    -1e7, 1e7),
    READ("susy.At",      model.susy.At,      -1e7, 1e7),
    READ("susy.Ab",      model.susy.Ab,      -1e7, 1e7),
    READ("susy.mHp",     model.susy.mHp,     1, 1e7),
    READ("susy.mg",      model.susy.mg,      -1e7, 1e7),
    READ("susy.M2",      model.susy.M2,      -1e7, 1e7),
    READ("susy.mu",      model.susy.mu,      -1e7, 1e7),
    READ("susy.tanb",    model.susy.tanb,    0.01, 1e4),
    READ("susy.mtdrbar", model.susy.mtdrbar, 50, 240),
    READ("susy.M1",      model.susy.M1,      -1e7, 1e7),
    READ("susy.phase_mu", model.susy.phase_mu, -10, 10),
    READ("susy.phase_At", model.susy.phase_At, -10, 10),
    READ("susy.phase_Ab", model.susy.phase_Ab, -10, 10),
    READ("susy.phase_M1", model.susy.phase_M1, -10, 10),
    READ("susy.phase_M2", model.susy.phase_M2, -10, 10),
    READ("susy.phase_mg", model.susy.phase_mg, -10, 10),

    AUTO("insertions.d_ll", insertions.size[INSERTION_D_LL], -1, 1),
    AUTO("insertions.d_rr", insertions.size[INSERTION_D_RR], -1, 1),
    AUTO("insertions.d_lr", insertions.size[INSERTION_D_LR], -1, 1),
    AUTO("insertions.d_rl", insertions.size[INSERTION_D_RL], -1, 1),
    AUTO("insertions.u_rr", insertions.size[INSERTION_U_RR], -1, 1),
    AUTO("insertions.u_lr", insertions.size[INSERTION_U_LR], -1, 1),
    AUTO("insertions.u_rl", insertions.size[INSERTION_U_RL], -1, 1),
    AUTO("insertions.phase_d_ll", insertions.phase[INSERTION_D_LL], -10, 10),
    AUTO("insertions.phase_d_rr", insertions.phase[INSERTION_D_RR], -10, 10),
    AUTO("insertions.phase_d_lr", insertions.phase[INSERTION_D_LR], -10, 10),
    AUTO("insertions.phase_d_rl", insertions.phase[INSERTION_D_RL], -10, 10),
    AUTO("insertions.phase_u_rr", insertions.phase[INSERTION_U_RR], -10, 10),
    AUTO("insertions.phase_u_lr", insertions.phase[INSERTION_U_LR], -10, 10),
    AUTO("insertions.phase_u_rl", insertions.phase[INSERTION_U_RL], -10, 10),

    REAL("errors.intrinsic",   rate.errors.intrinsic,   0, 1),
    ESTIMABLE("errors.new_physics", rate.errors.new_physics, 0, 1),
    REAL("errors.mtpole",      rate.errors.mtpole,      0, 10),
    REAL("errors.mbmb",        rate.errors.mbmb,        0, 0.3),
    REAL("errors.asmz",        rate.errors.asmz,        0, 0.01),
    REAL("errors.mcmc",        rate.errors.mcmc,        0, 0.2),
    REAL("errors.hlam",        rate.errors.hlam,        0, 0.2),
    REAL("errors.ccsl",        rate.errors.ccsl,        0, 0.1),
    REAL("errors.bsl",         rate.errors.bsl,         0, 0.02),
    REAL("errors.lambda",      rate.errors.lambda,      0, 0.05),
    REAL("errors.A",           rate.errors.A,           0, 0.2),
    REAL("errors.rhobar",      rate.errors.rhobar,      0, 0.3),
    REAL("errors.etabar",      rate.errors.etabar,      0, 0.3),
    REAL("errors.nonperturbative", rate.errors.nonperturbative, 0, 1),
    REAL("errors.higher_orders",   rate.errors.higher_orders,   0, 1),
    REAL("errors.interpolation",   rate.errors.interpolation,   0, 1),

    REAL("fit_errors.bsl",    rate.fit_errors.bsl,    0, 0.02),
    REAL("fit_errors.mb",     rate.fit_errors.mb,     0, 0.3),
    REAL("fit_errors.mc",     rate.fit_errors.mc,     0, 0.2),
    REAL("fit_errors.mupi2",  rate.fit_errors.mupi2,  0, 1),
    REAL("fit_errors.rhoD3",  rate.fit_errors.rhoD3,  0, 1),
    REAL("fit_errors.muG2",   rate.fit_errors.muG2,   0, 1),
    REAL("fit_errors.rhoLS3", rate.fit_errors.rhoLS3, 0, 1),

    REAL("reference.E0",              rate.reference.E0,             0.001, 2.5),
    REAL("reference.sm",              rate.reference.sm,             1e-5, 1e-2),
    REAL("reference.sm_error",        rate.reference.sm_error,       0, 1e-3),
    TEXT("reference.sm_source",       sm_source),
    REAL("reference.measured",        rate.reference.measured,       1e-5, 1e-2),
    REAL("reference.measured_error",  rate.reference.measured_error, 1e-8, 1e-3),
    TEXT("reference.measured_source", measured_source),
};
/* clang-format on */

const size_t setting_count = sizeof setting_table / sizeof *setting_table;
_Static_assert(sizeof setting_table / sizeof *setting_table <= SETTINGS_MAX, "raise SETTINGS_MAX");
