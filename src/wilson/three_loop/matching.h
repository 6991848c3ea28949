/* The SM's matching conditions of order 2: C1..C6 at two loops, and the plain C7 and C8 at three.
 */
#ifndef WILSON_THREE_LOOP_MATCHING_H
#define WILSON_THREE_LOOP_MATCHING_H

#include "model/running.h"
#include "wilson/three_loop/orders.h"

/* All three orders of the SM. The series need mt(mu) above 0.82 mW, or SUSYBSG_BAD_MUT is given. */
susybsg_status sm_three_loops(const running_sm *at, real_orders *c);

#endif
