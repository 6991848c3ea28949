/* Masses, couplings and matrix elements at the scale of the bottom quark: appendix D. */
#include "rate/low_energy.h"

#include <math.h>

#include "model/running.h"
#include "numerics/elementary.h"
#include "rate/charm_loop.h"

low_energy_inputs select_low_energy_inputs(const susybsg_sminputs *sm, const susybsg_brinputs *b,
                                           const susybsg_scales *scales)
{
    return (low_energy_inputs){sm->mz, sm->asmz,    sm->mbmb,    b->mcmc,
                               b->rbs, scales->mub, scales->muc, scales->E0};
}

susybsg_status compute_low_energy(const low_energy_inputs *in, low_energy *low)
{
    const susybsg_sminputs sm = {.mz = in->mz, .asmz = in->asmz, .mbmb = in->mbmb};
    low->m1s = bottom_mass_1s(&sm, in->mcmc);
    low->mc = running_charm_mass(&sm, in->mcmc, in->muc);
    low->alphas = alphas5(&sm, in->mub);
    low->log_m1s = log(low->m1s / in->mub);
    low->log_mz = log(in->mz / in->mub);

    /* The manual prints this logarithm upside down: mb(mub) must fall as mub grows. */
    const double at_1s = alphas5(&sm, low->m1s);
    low->upsilon = 2.0 / 9 * square(at_1s);
    low->mass_shift = 1 - at_1s / (4 * M_PI) * (16.0 / 3 - 8 * low->log_m1s) + low->upsilon;

    const double z = square(low->mc / low->m1s), delta = 1 - 2 * in->E0 / low->m1s;
    if (!(delta > 0))
        return SUSYBSG_BAD_E0;
    low->a = charm_loop_a(z);
    low->b = charm_loop_b(z);
    low->phi = bremsstrahlung_functions(delta, z, in->rbs);
    return z >= SMALLEST_Z && z <= LARGEST_Z ? SUSYBSG_OK : SUSYBSG_BAD_MUC;
}
