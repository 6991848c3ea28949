/* Gathers the matrix elements. */
#include "rate/nnlo/kernel.h"

#include <string.h>

#include "rate/nnlo/qed.h"
#include "rate/nnlo/second_order.h"

static void second_order(const kinematics *d, const first_order *first,
                         double K[OPERATORS][OPERATORS])
{
    const charm_interference charm = k17_k27_second(d, first);
    K[Q2][Q2] = k22_second(d, first);
    K[Q1][Q1] = K[Q2][Q2] / 36;
    K[Q1][Q2] = K[Q2][Q1] = -K[Q2][Q2] / 6;
    K[Q1][Q7] = K[Q7][Q1] = charm.k17;
    K[Q2][Q7] = K[Q7][Q2] = charm.k27;
    K[Q2][Q8] = K[Q8][Q2] = k28_second(d, first);
    K[Q1][Q8] = K[Q8][Q1] = -K[Q2][Q8] / 6;
    K[Q7][Q7] = k77_second(d, first);
    K[Q7][Q8] = K[Q8][Q7] = k78_second(d);
    K[Q8][Q8] = k88_second(d, first);
}

void compute_kernel(const decay_inputs *in, kernel *k)
{
    const kinematics d = kinematics_of(in);
    first_order first;
    compute_first_order(&d, &first);
    *k = (kernel){.inputs = *in,
                  .decay = d,
                  .K[0][Q7][Q7] = 1,
                  .tree = four_body_tree(&d),
                  .up = compute_up_quark_terms(&d, &first),
                  .n77 = compute_n77_weights(&d, first.K[Q7][Q7])};
    add_penguin_tree(&k->tree, k->K[0]);
    memcpy(k->K[1], first.K, sizeof first.K);
    second_order(&d, &first, k->K[2]);
    memcpy(k->absorptive, first.absorptive, sizeof first.absorptive);
    k88_collinear(&d, k->collinear88);
    qed_weights(&d, &first, k->qed);
}
