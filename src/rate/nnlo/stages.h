/* The stages of the NNLO rate that do not depend on new physics, at the central inputs and with
 * each uncertain input moved by a small step. A stage is computed again only when its inputs
 * change. */
#ifndef RATE_NNLO_STAGES_H
#define RATE_NNLO_STAGES_H

#include <stdbool.h>

#include "rate/later_terms.h"
#include "rate/nnlo/quadratic_form.h"
#include "wilson/three_loop/modes.h"

/* Which input is moved. Those that enter the earlier stages come first. */
typedef enum {
    MOVE_NOTHING,
    MOVE_ASMZ,
    MOVE_MB,
    MOVE_MC,
    MOVE_MTPOLE,
    MOVE_BSL,
    MOVE_MUPI2,
    MOVE_RHOD3,
    MOVE_MUG2,
    MOVE_RHOLS3,
    MOVE_LAMBDA,
    MOVE_A,
    MOVE_RHOBAR,
    MOVE_ETABAR,
    MOVES,
    RUNNING_MOVES = MOVE_ASMZ + 1,
    KERNEL_MOVES = MOVE_MC + 1,
    FORM_MOVES = MOVE_MTPOLE + 1
} nnlo_move;

/* The inputs, by the first stage that needs them. */
typedef struct {
    struct {
        double lambda, A, rhobar, etabar;
    } ckm;
    struct {
        susybsg_fit fit;
        double mz, asmz, azinv, a0inv, rbs, mub, muc, E0;
    } low;
    struct {
        double mw, mtpole, mu0;
    } weak;
} nnlo_inputs;

enum { TO_STRANGE, TO_DOWN, CHANNELS };

typedef struct {
    double ratio;         /* |Vtq Vtb / Vcb|^2 */
    double complex kappa; /* Vuq* Vub / (Vtq* Vtb) */
} ckm_factors;

/* BR = bsl factor ratio (P + N) */
typedef struct {
    double bsl, factor, n27, n77;
} rate_factors;

typedef struct {
    bool filled; /* the stages below belong to these inputs */
    int moves;   /* MOVES, or 1 for the central values alone */
    nnlo_inputs inputs;
    later_terms terms; /* no stage depends on them; update_stages leaves those of 2015 */

    ckm_factors ckm[MOVES][CHANNELS];

    kernel kernels[KERNEL_MOVES];
    quadratic_form forms[KERNEL_MOVES];
    rate_factors factors[MOVES];
    double electroweak; /* the SM's */

    double alphas;        /* at mu0 */
    real_orders matching; /* the SM at mu0 */
    mode_factors running[RUNNING_MOVES];
    dipole qed[RUNNING_MOVES];
    low_part standard[FORM_MOVES]; /* the SM at mub */
    rate_pieces standard_pieces[FORM_MOVES];
    double curvature; /* of P in C7(0) at mu0 */
} nnlo_stages;

/* The inputs must have passed check_rate_inputs and check_fit. */
susybsg_status update_stages(nnlo_stages *s, int moves, const susybsg_sminputs *sm,
                             const susybsg_rate_settings *settings);

/* The pieces of the SM plus np, for the first `moves` moves, as far as they are below FORM_MOVES.
 */
void pieces_with(const nnlo_stages *s, int moves, const susybsg_coefficients *np, double c1_im,
                 const complex_orders *extra, rate_pieces pieces[FORM_MOVES]);

/* Gives the SM's matching and alpha_s at mu0, if the stages have them for these inputs. */
bool find_matching(const nnlo_stages *s, const susybsg_sminputs *sm, double mu0, real_orders *c,
                   double *alphas);

#endif
